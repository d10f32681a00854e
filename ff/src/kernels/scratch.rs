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
    /// Oldest first.
    static SPARE: RefCell<Vec<CacheAligned<u32>>> = const { RefCell::new(Vec::new()) };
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
        let len = len * (size_of::<T>() / size_of::<u32>());
        let best_fit = |spare: &RefCell<Vec<CacheAligned<u32>>>| {
            let mut spare = spare.borrow_mut();
            let fitting = (0..spare.len()).filter(|&i| spare[i].len() >= len);
            fitting.min_by_key(|&i| spare[i].len()).map(|i| spare.remove(i))
        };
        let buffer = SPARE.try_with(best_fit).ok().flatten();
        Self { buffer: buffer.unwrap_or_else(|| CacheAligned::zeros(len)), len, entry: PhantomData }
    }
}

impl<T> Drop for Scratch<T> {
    fn drop(&mut self) {
        // While the thread ends there is no list, and the buffer is simply freed.
        let _ = SPARE.try_with(|spare| {
            let mut spare = spare.borrow_mut();
            spare.push(std::mem::take(&mut self.buffer));
            while spare.len() > KEPT_BUFFERS
                || spare.iter().map(|kept| kept.len()).sum::<usize>() > KEPT
            {
                spare.remove(0);
            }
        });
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
