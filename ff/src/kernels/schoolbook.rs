//! Schoolbook products of polynomials modulo an odd prime, with one reduction for each coefficient.
//!
//! Each function adds to `target` as many coefficients of the product as it has room for, from number `first`
//! on. They lie within the product. A *run* of them is summed in registers, where term i of the short operand
//! meets the terms of the long one from k − i on, if the run starts at k.

use std::array::from_fn;
use std::ops::Range;

use super::residues::{Lane, sum_of_products};
use super::{Backend, Prime, Simd, dispatch};

/// The largest prime for which [`add_in_bytes`] can sum 32 products in 16 bits.
pub const TINY_PRIME: u64 = 43;

/// The terms of the short operand that meet the long one in the run of `len` coefficients from `k`.
#[inline(always)]
fn terms_of_run([short, long]: [usize; 2], k: usize, len: usize) -> Range<usize> {
    (k + 1).saturating_sub(long)..short.min(k + len)
}

/// The `terms` in wider lanes, between two `margin`s of zeros.
#[inline(always)]
fn padded<T: Lane, W: Lane>(terms: &[T], margin: usize) -> Vec<W> {
    let mut padded = vec![W::zeroed(); terms.len() + 2 * margin];
    padded[margin..]
        .iter_mut()
        .zip(terms)
        .for_each(|(wide, &term)| *wide = W::truncate(term.into()));
    padded
}

/// For p ≤ [`TINY_PRIME`]. The sums have 16 bits, and are reduced whenever they could overflow.
pub fn add_in_bytes(
    backend: Backend,
    target: &mut [u8],
    [short, long]: [&[u8]; 2],
    first: usize,
    prime: &Prime,
) {
    const RUN: usize = 64;
    debug_assert!(prime.p() <= TINY_PRIME);
    let p = prime.p() as u16;
    let (reciprocal, batch) = (u16::MAX / p, usize::from(u16::MAX / (p - 1).pow(2)));
    dispatch!(backend, |_| {
        let padded = &padded::<u8, u16>(long, RUN)[..];
        for (k, run) in (first..).step_by(RUN).zip(target.chunks_mut(RUN)) {
            let terms = terms_of_run([short.len(), long.len()], k, RUN);
            for start in terms.clone().step_by(batch) {
                let end = terms.end.min(start + batch);
                let windows = padded[RUN + k + 1 - end..2 * RUN + k - start].windows(RUN);
                let mut sums = [0u16; RUN];
                for (&a, window) in short[start..end].iter().rev().zip(windows) {
                    sums = from_fn(|i| sums[i] + u16::from(a) * window[i]);
                }
                // Barrett's quotient is at most one too small.
                let mut residues = [0; RUN];
                for (residue, sum) in residues.iter_mut().zip(sums) {
                    let rest = sum - sum.mul_high(reciprocal) * p;
                    *residue = rest.min(rest.wrapping_sub(p)) as u8;
                }
                u8::zip(run, &residues[..run.len()], |a, b| a.add_mod(b, p as u8));
            }
        }
    });
}

/// For p < 2^32. The sums have 64 bits. If whole products could overflow them, the two halves of each
/// short term have their own.
pub fn add_in_halves<T: Lane>(
    backend: Backend,
    target: &mut [T],
    operands: [&[T]; 2],
    first: usize,
    prime: &Prime,
) {
    #[inline(always)]
    fn kernel<S: Simd, T: Lane, const PARTS: usize>(
        simd: S,
        target: &mut [T],
        [short, long]: [&[T]; 2],
        first: usize,
        prime: &Prime,
    ) {
        const REGISTERS: usize = 4;
        let run = REGISTERS * S::LANES / 2;
        let padded = &padded::<T, u64>(long, run)[..];
        for (k, target) in (first..).step_by(run).zip(target.chunks_mut(run)) {
            let terms = terms_of_run([short.len(), long.len()], k, run);
            let windows = padded[run + k + 1 - terms.end..2 * run + k - terms.start].windows(run);
            let mut sums = [[simd.splat(0); REGISTERS]; PARTS];
            for (&a, window) in short[terms].iter().rev().zip(windows) {
                let (a, window) = (a.into() as u32, bytemuck::cast_slice(window));
                for (sums, part) in
                    sums.iter_mut().zip(if PARTS == 1 { [a, 0] } else { [a & 0xFFFF, a >> 16] })
                {
                    for (i, sum) in sums.iter_mut().enumerate() {
                        *sum = simd.add_wide_products(
                            *sum,
                            simd.splat(part),
                            simd.load(&window[i * S::LANES..]),
                        );
                    }
                }
            }
            let mut words = [[0u64; 32]; 2];
            for (words, sums) in words.iter_mut().zip(sums) {
                for (i, sum) in sums.into_iter().enumerate() {
                    simd.store(&mut bytemuck::cast_slice_mut(words)[i * S::LANES..], sum);
                }
            }
            for (entry, (low, high)) in target.iter_mut().zip(words[0].into_iter().zip(words[1])) {
                let high = if PARTS == 1 { 0 } else { prime.reduce(high) << 16 };
                *entry = T::truncate(prime.reduce(high + low + (*entry).into()));
            }
        }
    }
    let terms = operands[0].len() as u64;
    debug_assert!(prime.p() >> 32 == 0 && terms < 1 << 15, "sums of halves stay below 2^63");
    let fits_whole = prime.p().pow(2).checked_mul(terms).is_some();
    dispatch!(backend, |simd| match fits_whole {
        true => kernel::<_, T, 1>(simd, target, operands, first, prime),
        false => kernel::<_, T, 2>(simd, target, operands, first, prime),
    });
}

/// For any p. Products of words do not vectorise, so a run is one coefficient.
pub fn add_in_words(
    backend: Backend,
    target: &mut [u64],
    [short, long]: [&[u64]; 2],
    first: usize,
    prime: &Prime,
) {
    let fits_two_words = u128::from(prime.p()).pow(2).checked_mul(short.len() as u128).is_some();
    dispatch!(backend, |_| {
        for (k, sum) in (first..).zip(target) {
            let terms = terms_of_run([short.len(), long.len()], k, 1);
            let reversed = long[k + 1 - terms.end..=k - terms.start].iter().rev().copied();
            let pairs = short[terms].iter().copied().zip(reversed);
            let total = match fits_two_words {
                true => {
                    let mut total = 0;
                    for (a, b) in pairs {
                        total += u128::from(a) * u128::from(b);
                    }
                    (total, 0)
                }
                false => sum_of_products(pairs),
            };
            *sum = prime.add(*sum, prime.reduce_wide(total));
        }
    });
}
