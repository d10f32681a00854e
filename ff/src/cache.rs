//! A value that a field works out when it is first needed.
//!
//! No cache takes part in comparing or hashing a field. But were the cell visible in the field's
//! type, Clippy's `mutable_key_type` would warn each user who keeps vectors, polynomials or arrays
//! in a set. So it lies behind a trait object.

use std::borrow::Borrow;
use std::fmt;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// The value, and the work that was done without it.
type Cell<T> = (OnceLock<T>, AtomicUsize);

pub(crate) struct Cache<T>(Box<dyn Borrow<Cell<T>> + Send + Sync + UnwindSafe + RefUnwindSafe>);

impl<T: Send + Sync + UnwindSafe + RefUnwindSafe + 'static> Cache<T> {
    pub(crate) fn new() -> Self {
        Self(Box::new(Cell::default()))
    }

    #[inline]
    pub(crate) fn get_or_init(&self, compute: impl FnOnce() -> T) -> &T {
        (*self.0).borrow().0.get_or_init(compute)
    }

    /// The value, if it is known, or if this `work` brings all that it would have saved up to its
    /// `cost`. With no work nothing is computed, so `compute` itself may ask in that way.
    #[inline]
    pub(crate) fn get_once_repaid(
        &self,
        work: usize,
        cost: usize,
        compute: impl FnOnce() -> T,
    ) -> Option<&T> {
        let (value, spent) = (*self.0).borrow();
        value.get().or_else(|| {
            let is_repaid = work > 0 && spent.fetch_add(work, Relaxed) + work >= cost;
            is_repaid.then(|| value.get_or_init(compute))
        })
    }
}

impl<T: fmt::Debug> fmt::Debug for Cache<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (*self.0).borrow().0.fmt(f)
    }
}
