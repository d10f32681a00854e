//! The one place that uses threads. Results are in order, so they never depend on the pool.
//!
//! Tasks reach rayon as trait objects. Its code is thus compiled once, here, and not again for each
//! kind of task in each program that uses this crate.

use std::sync::{Mutex, OnceLock};

use lincomp_ff::{Field, Vector};

use crate::{Result, cutoffs};

/// The bits that count for work on this many `entries`. Arithmetic on a wide entry costs more for each bit.
pub(crate) fn bits<F: Field>(field: &F, entries: usize) -> usize {
    let width = Vector::bits_per_entry(field);
    entries.saturating_mul(width * width.div_ceil(64))
}

/// Applies `work` to each of 0..`count`, on the current pool if it touches enough `bits` in all.
pub(crate) fn map<T: Send + Sync>(
    count: usize,
    bits: usize,
    work: &(dyn Fn(usize) -> T + Sync),
) -> Vec<T> {
    if count < 2 || threads(bits) < 2 {
        return (0..count).map(work).collect();
    }
    let results: Vec<_> = (0..count).map(|_| OnceLock::new()).collect();
    share(count, &|i| drop(results[i].set(work(i))));
    results.into_iter().filter_map(OnceLock::into_inner).collect()
}

/// Applies `work` to each item in place, on the current pool if each takes enough `bits`.
pub(crate) fn map_mut<I: Send, T: Send + Sync>(
    items: &mut [I],
    bits: usize,
    work: &(dyn Fn(&mut I) -> T + Sync),
) -> Vec<T> {
    let items: Vec<_> = items.iter_mut().map(Mutex::new).collect();
    map(items.len(), bits.saturating_mul(items.len()), &|i| {
        work(&mut items[i].lock().expect("each item has one task"))
    })
}

/// The sum of the results of [`map`], or the first error.
#[inline(never)]
pub(crate) fn sum(
    count: usize,
    bits: usize,
    work: &(dyn Fn(usize) -> Result<usize> + Sync),
) -> Result<usize> {
    if count < 2 || threads(bits) < 2 {
        return (0..count).map(work).sum();
    }
    map(count, bits, work).into_iter().sum()
}

/// Runs `task` on each of 0..`count`.
#[inline(never)]
fn share(count: usize, task: &(dyn Fn(usize) + Sync)) {
    #[cfg(feature = "parallel")]
    rayon::iter::ParallelIterator::for_each(
        rayon::iter::IntoParallelIterator::into_par_iter(0..count),
        task,
    );
    #[cfg(not(feature = "parallel"))]
    (0..count).for_each(task);
}

/// The threads worth using for work that touches this many bits. Small work does not even start
/// the pool.
pub(crate) fn threads(bits: usize) -> usize {
    if bits >= cutoffs::PARALLEL_BITS {
        #[cfg(feature = "parallel")]
        return rayon::current_num_threads();
    }
    1
}
