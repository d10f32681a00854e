//! The one place that uses threads. Results are in order, so they never depend on the pool.

use lincomp_ff::cutoffs;

/// Applies `work` to each of 0..`count`, on the current pool if it touches enough `bits` in all.
pub(crate) fn map<T: Send>(
    count: usize,
    bits: usize,
    work: impl Fn(usize) -> T + Sync + Send,
) -> Vec<T> {
    if count > 1 && threads(bits) > 1 {
        #[cfg(feature = "parallel")]
        {
            use rayon::prelude::*;
            return (0..count).into_par_iter().map(work).collect();
        }
    }
    (0..count).map(work).collect()
}

/// Applies `work` to each item in place, on the current pool if each takes enough `bits`.
pub(crate) fn map_mut<I: Send, T: Send>(
    items: &mut [I],
    bits: usize,
    work: impl Fn(&mut I) -> T + Sync + Send,
) -> Vec<T> {
    if items.len() > 1 && threads(bits.saturating_mul(items.len())) > 1 {
        #[cfg(feature = "parallel")]
        {
            use rayon::prelude::*;
            return items.par_iter_mut().map(work).collect();
        }
    }
    items.iter_mut().map(work).collect()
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
