//! Buffers for transforms, kept for reuse by each thread.
//!
//! The allocator gives large blocks back to the system, and touching fresh pages costs several
//! times as much as the transform that fills them.

use std::cell::RefCell;
use std::ops::{Deref, DerefMut};

use crate::kernels::CacheAligned;

/// The most lanes that a thread keeps: 64 MiB.
const KEPT: usize = 1 << 24;
/// The most buffers that a thread keeps.
const KEPT_BUFFERS: usize = 16;

thread_local! {
    /// Oldest first.
    static SPARE: RefCell<Vec<CacheAligned<u32>>> = const { RefCell::new(Vec::new()) };
}

/// A buffer whose first contents are arbitrary.
pub(super) struct Scratch {
    buffer: CacheAligned<u32>,
    len: usize,
}

impl Scratch {
    pub(super) fn new(len: usize) -> Self {
        let best_fit = |spare: &RefCell<Vec<CacheAligned<u32>>>| {
            let mut spare = spare.borrow_mut();
            let fitting = (0..spare.len()).filter(|&i| spare[i].len() >= len);
            fitting.min_by_key(|&i| spare[i].len()).map(|i| spare.remove(i))
        };
        let buffer = SPARE.try_with(best_fit).ok().flatten();
        Self { buffer: buffer.unwrap_or_else(|| CacheAligned::zeros(len)), len }
    }
}

impl Drop for Scratch {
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

impl Deref for Scratch {
    type Target = [u32];

    #[inline(always)]
    fn deref(&self) -> &[u32] {
        &self.buffer[..self.len]
    }
}

impl DerefMut for Scratch {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [u32] {
        &mut self.buffer[..self.len]
    }
}
