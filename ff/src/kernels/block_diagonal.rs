//! Multiples of vectors over GF(p^r), p odd: one small matrix modulo p, applied to each block of r lanes.
//!
//! Column j of the matrix holds the digits of factor · z^j. A block of several lanes is the sum of the columns
//! times its digits, in a few registers. Short blocks would leave those mostly empty. But the map on the whole
//! vector is a band of 2r − 1 diagonals, each of period r, and summing along those fills every lane.

use std::array::from_fn;

use super::residues::Lane;
use super::{Backend, dispatch};

/// The longest blocks that are summed along diagonals.
const BANDED: usize = 4;
/// The lanes of a diagonal that are summed at once: whole blocks, and whole registers.
const RUN: usize = 96;
/// Longer blocks are summed this many at a time.
const BLOCKS: usize = 4;
/// About so many lanes are widened at once.
const BATCH: usize = 4 * RUN;

/// Whether lanes of type `W` hold a sum of `r` products modulo `p`.
pub fn holds_sums<W: Lane>(r: usize, p: u64) -> bool {
    (r as u128 * u128::from(p - 1).pow(2)) >> W::BITS == 0
}

/// An element of the field, by which to multiply.
pub struct Factor<'a> {
    pub p: u64,
    pub digits: &'a [u64],
    /// The r low coefficients of the modulus.
    pub tail: &'a [u64],
}

impl Factor<'_> {
    /// Adds the multiple of `source` to `target`. The sums are taken in `N` ≥ r lanes of type `W`.
    pub fn add_multiple<T: Lane, W: Lane, const N: usize>(
        &self,
        backend: Backend,
        target: &mut [T],
        source: &[T],
    ) {
        let (r, p) = (self.tail.len(), self.p);
        debug_assert!(r <= N && holds_sums::<W>(r, p));
        let modulus = Barrett {
            p: W::truncate(p),
            reciprocal: W::truncate((u64::MAX >> (64 - W::BITS)) / p),
        };
        let batch = BATCH - BATCH % (BLOCKS * r);
        dispatch!(backend, |_| {
            let columns = &self.columns::<W, N>(modulus)[..r];
            let diagonals = (N <= 16 && r <= BANDED).then(|| diagonals(columns));
            let [mut wide, mut images] = [[W::zeroed(); BATCH + RUN]; 2];
            for (target, source) in target.chunks_mut(batch).zip(source.chunks(batch)) {
                for (wide, &lane) in wide[r - 1..].iter_mut().zip(source) {
                    *wide = W::truncate(lane.into());
                }
                if let Some(diagonals) = &diagonals {
                    for at in (0..source.len()).step_by(RUN) {
                        let mut sums = [W::zeroed(); RUN];
                        for (diagonal, window) in
                            diagonals[..2 * r - 1].iter().zip(wide[at..].windows(RUN))
                        {
                            sums =
                                from_fn(|i| sums[i].add_wrapping(diagonal[i].mul_low(window[i])));
                        }
                        images[at..][..RUN].copy_from_slice(&sums);
                    }
                } else {
                    for at in (0..source.len()).step_by(BLOCKS * r) {
                        let digits: [_; BLOCKS] = from_fn(|k| &wide[at + k * r + r - 1..][..r]);
                        let mut sums = [[W::zeroed(); N]; BLOCKS];
                        for j in 0..r {
                            // Left to itself, the compiler would vectorise across the columns.
                            let column = *std::hint::black_box(&columns[j]);
                            for k in 0..BLOCKS {
                                sums[k] = from_fn(|i| {
                                    sums[k][i].add_wrapping(column[i].mul_low(digits[k][j]))
                                });
                            }
                        }
                        // Each block overwrites what the one before has left beyond its r lanes.
                        for k in 0..BLOCKS {
                            images[at + k * r..][..N].copy_from_slice(&sums[k]);
                        }
                    }
                }
                for (sum, &image) in target.iter_mut().zip(&images) {
                    *sum = sum.add_mod(T::truncate(modulus.reduce(image).into()), T::truncate(p));
                }
            }
        });
    }

    /// The first r are those of the matrix. Each is the last one times z, in which z^r is −tail.
    #[inline(always)]
    fn columns<W: Lane, const N: usize>(&self, modulus: Barrett<W>) -> [[W; N]; N] {
        let (r, mut columns) = (self.tail.len(), [[W::zeroed(); N]; N]);
        let (mut tail, mut shifted) = ([W::zeroed(); N], [W::zeroed(); RUN]);
        for i in 0..r {
            (columns[0][i], tail[i]) = (W::truncate(self.digits[i]), W::truncate(self.tail[i]));
        }
        for j in 1..r {
            let top = W::zeroed().sub_mod(columns[j - 1][r - 1], modulus.p);
            // Lanes from r on hold what no block reads.
            shifted[1..=N].copy_from_slice(&columns[j - 1]);
            for i in 0..N {
                columns[j][i] = modulus.reduce(shifted[i].add_wrapping(top.mul_low(tail[i])));
            }
        }
        columns
    }
}

/// Diagonal d multiplies the lane that is d − (r − 1) further on.
fn diagonals<W: Lane, const N: usize>(columns: &[[W; N]]) -> [[W; RUN]; 2 * BANDED - 1] {
    let (r, mut diagonals) = (columns.len(), [[W::zeroed(); RUN]; _]);
    for (j, column) in columns.iter().enumerate() {
        for (i, &entry) in column[..r].iter().enumerate() {
            diagonals[j + r - 1 - i][i..].iter_mut().step_by(r).for_each(|lane| *lane = entry);
        }
    }
    diagonals
}

#[derive(Clone, Copy)]
struct Barrett<W> {
    p: W,
    /// The greatest lane, over p.
    reciprocal: W,
}

impl<W: Lane> Barrett<W> {
    /// The quotient is at most one too small.
    #[inline(always)]
    fn reduce(self, sum: W) -> W {
        let rest = sum.sub_wrapping(sum.mul_high(self.reciprocal).mul_low(self.p));
        rest.min(rest.sub_wrapping(self.p))
    }
}
