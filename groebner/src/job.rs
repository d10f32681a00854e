//! Progress, cancellation and the memory limit of one computation.

use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

use lincomp_ff::{Field, Vector};

use crate::{Error, Result};

/// How far the current stage of a computation has come.
///
/// A computation may have several stages, such as the complexity and then the basis, and each
/// counts from zero in its own unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Progress {
    /// The work done.
    pub done: usize,
    /// A bound on the work of the stage, which may end sooner.
    pub total: usize,
}

/// Watches a long computation, and may stop it. Any `Fn(Progress) -> ControlFlow<()>` is one.
///
/// It is called often, and from every thread that works, so it should be quick. The calls come
/// between the steps of an algorithm: one gcd of polynomials, for instance, is not interrupted.
pub trait Observer: Sync {
    /// Returns `Break` to make the computation end with [`Error::Cancelled`].
    fn observe(&self, progress: Progress) -> ControlFlow<()>;
}

impl<T: Fn(Progress) -> ControlFlow<()> + Sync> Observer for T {
    fn observe(&self, progress: Progress) -> ControlFlow<()> {
        self(progress)
    }
}

/// One stage of a computation, shared by its threads.
pub(crate) struct Job<'a> {
    observer: Option<&'a dyn Observer>,
    memory_limit: u64,
    total: usize,
    done: AtomicUsize,
    is_cancelled: AtomicBool,
}

impl<'a> Job<'a> {
    pub(crate) fn new(observer: Option<&'a dyn Observer>, memory_limit: u64, total: usize) -> Self {
        Self { observer, memory_limit, total, done: 0.into(), is_cancelled: false.into() }
    }

    /// Reports `work` more units done, which may be none.
    pub(crate) fn advance(&self, work: usize) -> Result<()> {
        let Some(observer) = self.observer else { return Ok(()) };
        let progress =
            Progress { done: self.done.fetch_add(work, Relaxed) + work, total: self.total };
        if self.is_cancelled.load(Relaxed) || observer.observe(progress).is_break() {
            self.is_cancelled.store(true, Relaxed);
            return Err(Error::Cancelled);
        }
        Ok(())
    }

    /// Refuses to go on if that would take `needed` bytes, more than the limit.
    pub(crate) fn require_memory(&self, needed: u64) -> Result<()> {
        let limit = self.memory_limit;
        if needed > limit { Err(Error::MemoryLimit { needed, limit }) } else { Ok(()) }
    }
}

/// The memory of `rows` vectors of `len` entries.
pub(crate) fn matrix_bytes<F: Field>(field: &F, rows: usize, len: usize) -> u64 {
    let row = (len as u64).saturating_mul(Vector::bits_per_entry(field) as u64).div_ceil(8);
    row.saturating_add(size_of::<Vector<F>>() as u64).saturating_mul(rows as u64)
}
