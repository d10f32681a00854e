//! Buffers for transforms, kept for reuse by each thread.
//!
//! The allocator gives large blocks back to the system, and touching fresh pages costs several
//! times as much as the transform that fills them.

use std::cell::RefCell;
use std::marker::PhantomData;
use std::ops::{Deref, DerefMut};

use bytemuck::{Pod, cast_slice, cast_slice_mut};

use super::CacheAligned;

/// The most lanes that a thread keeps: 64 MiB.
const KEPT: usize = 1 << 24;
/// The most buffers that a thread keeps.
const KEPT_BUFFERS: usize = 64;

thread_local! {
    static SPARE: RefCell<Spare> = const { RefCell::new(Spare { buffers: Vec::new(), lanes: 0, keeps_all: false }) };
}

struct Spare {
    /// Oldest first.
    buffers: Vec<CacheAligned<u32>>,
    /// The sum of their lengths.
    lanes: usize,
    /// Whether a [`KeepAll`] is alive.
    keeps_all: bool,
}

impl Spare {
    /// The shortest buffer with from `len` to `most` lanes. Most often one of the last has just `len`.
    fn take(&mut self, len: usize, most: usize) -> Option<CacheAligned<u32>> {
        let buffers = &self.buffers;
        let best_fit = || {
            (0..buffers.len())
                .filter(|&i| (len..=most).contains(&buffers[i].len()))
                .min_by_key(|&i| buffers[i].len())
        };
        let index = buffers.iter().rposition(|buffer| buffer.len() == len).or_else(best_fit)?;
        self.lanes -= buffers[index].len();
        Some(self.buffers.remove(index))
    }

    fn keep(&mut self, buffer: CacheAligned<u32>) {
        self.lanes += buffer.len();
        self.buffers.push(buffer);
        self.shed();
    }

    fn shed(&mut self) {
        while self.buffers.len() > KEPT_BUFFERS || self.lanes > KEPT && !self.keeps_all {
            self.lanes -= self.buffers.remove(0).len();
        }
    }
}

/// While this lives, the thread keeps buffers of any size, for work that is about to need them again.
pub(crate) struct KeepAll(());

impl KeepAll {
    pub(crate) fn begin() -> Self {
        let _ = SPARE.try_with(|spare| spare.borrow_mut().keeps_all = true);
        Self(())
    }
}

impl Drop for KeepAll {
    fn drop(&mut self) {
        let _ = SPARE.try_with(|spare| {
            let mut spare = spare.borrow_mut();
            spare.keeps_all = false;
            spare.shed();
        });
    }
}

/// A buffer whose first contents are arbitrary.
pub(crate) struct Scratch<T = u32> {
    buffer: CacheAligned<u32>,
    /// In lanes of 32 bits.
    len: usize,
    entry: PhantomData<T>,
}

impl<T> Scratch<T> {
    pub(crate) fn new(len: usize) -> Self {
        Self::from_spare(len, false)
    }

    /// A buffer that may be held for long, and so must not tie up a larger one.
    pub(crate) fn exact(len: usize) -> Self {
        Self::from_spare(len, true)
    }

    fn from_spare(len: usize, is_exact: bool) -> Self {
        let len = len * (size_of::<T>() / size_of::<u32>());
        let most = if is_exact { len } else { usize::MAX };
        let buffer = SPARE.try_with(|spare| spare.borrow_mut().take(len, most)).ok().flatten();
        Self { buffer: buffer.unwrap_or_else(|| CacheAligned::zeros(len)), len, entry: PhantomData }
    }
}

impl<T> Drop for Scratch<T> {
    fn drop(&mut self) {
        // While the thread ends there is no list, and the buffer is simply freed.
        let _ = SPARE.try_with(|spare| spare.borrow_mut().keep(std::mem::take(&mut self.buffer)));
    }
}

impl<T: Pod> Deref for Scratch<T> {
    type Target = [T];

    #[inline(always)]
    fn deref(&self) -> &[T] {
        cast_slice(&self.buffer[..self.len])
    }
}

impl<T: Pod> DerefMut for Scratch<T> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [T] {
        cast_slice_mut(&mut self.buffer[..self.len])
    }
}
