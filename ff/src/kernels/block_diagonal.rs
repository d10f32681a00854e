//! One small matrix modulo p, applied to each block of a long vector.
//!
//! The map on the whole vector is block diagonal, so with blocks of r lanes it is a band of 2r − 1
//! diagonals, each of period r. Summing along those vectorises whatever r is, and needs no shuffle.

use super::residues::Lane;
use super::{Backend, CacheAligned, dispatch};

/// The lanes that are summed at once, of which the whole blocks count. A block has at most as many.
const RUN: usize = 64;
/// The runs that are widened at once.
const BATCH: usize = 16;

/// Whether lanes of type `W` hold a sum of `r` products modulo `p`.
pub fn holds_sums<W: Lane>(r: usize, p: u64) -> bool {
    (r as u128 * u128::from(p - 1).pow(2)) >> W::BITS == 0
}

/// Adds to each `r` lanes of `target` the image of those of `source` under a matrix, which is given
/// by `columns`. The sums are taken in lanes of type `W`.
pub fn add_images<T: Lane, W: Lane>(
    backend: Backend,
    target: &mut [T],
    (columns, r): (&[u64], usize),
    source: &[T],
    p: u64,
) {
    debug_assert!(r <= RUN && holds_sums::<W>(r, p));
    let run = RUN / r * r;
    // Diagonal d multiplies the lane that is d − (r − 1) further on.
    let mut diagonals = CacheAligned::<W>::zeros((2 * r - 1) * RUN);
    let diagonals = diagonals.as_chunks_mut::<RUN>().0;
    for (j, column) in columns.chunks(r).enumerate() {
        for (i, &entry) in column.iter().enumerate().filter(|&(_, &entry)| entry != 0) {
            let (diagonal, mut lane) = (&mut diagonals[j + r - 1 - i], i);
            while lane < run {
                (diagonal[lane], lane) = (W::truncate(entry), lane + r);
            }
        }
    }
    let (wide_p, reciprocal) = (W::truncate(p), W::truncate((u64::MAX >> (64 - W::BITS)) / p));
    dispatch!(backend, |_| {
        let (mut wide, mut images) = ([W::zeroed(); (BATCH + 2) * RUN], [T::zeroed(); BATCH * RUN]);
        for (target, source) in target.chunks_mut(BATCH * run).zip(source.chunks(BATCH * run)) {
            for (wide, &lane) in wide[r - 1..].iter_mut().zip(source) {
                *wide = W::truncate(lane.into());
            }
            for at in (0..source.len()).step_by(run) {
                let mut sums = [W::zeroed(); RUN];
                for (diagonal, window) in diagonals.iter().zip(wide[at..].windows(RUN)) {
                    sums = std::array::from_fn(|i| {
                        sums[i].add_wrapping(diagonal[i].mul_low(window[i]))
                    });
                }
                for (image, sum) in images[at..][..RUN].iter_mut().zip(sums) {
                    // Barrett's quotient is at most one too small.
                    let rest = sum.sub_wrapping(sum.mul_high(reciprocal).mul_low(wide_p));
                    *image = T::truncate(rest.min(rest.sub_wrapping(wide_p)).into());
                }
            }
            T::zip(target, &images[..source.len()], |a, b| a.add_mod(b, T::truncate(p)));
        }
    });
}
