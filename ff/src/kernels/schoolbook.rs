//! Schoolbook products of polynomials modulo an odd prime, with one reduction for each coefficient.
//!
//! Each function adds to `target` as many coefficients of the product as it has room for, from number `first`
//! on. They lie within the product. A *run* of them is summed in registers, where term i of the short operand
//! meets the terms of the long one from k − i on, if the run starts at k.

use std::ops::Range;

use super::residues::{Lane, WideSum};
use super::{Backend, Prime, Simd, dispatch};

/// The terms of the short operand that meet the long one in the run of `len` coefficients from `k`.
#[inline(always)]
pub fn terms_of_run([short, long]: [usize; 2], k: usize, len: usize) -> Range<usize> {
    (k + 1).saturating_sub(long)..short.min(k + len)
}

/// The `terms` in wider lanes, between two `margin`s of zeros.
#[inline(always)]
fn padded<T: Lane, W: Lane>(terms: &[T], margin: usize) -> Vec<W> {
    let mut padded = Vec::with_capacity(terms.len() + 2 * margin);
    padded.resize(margin, W::zeroed());
    padded.extend(terms.iter().map(|&term| W::truncate(term.into())));
    padded.resize(terms.len() + 2 * margin, W::zeroed());
    padded
}

/// For p < 2^8. The sums have 32 bits, and take two products at a time.
pub fn add_in_bytes(
    backend: Backend,
    target: &mut [u8],
    operands: [&[u8]; 2],
    first: usize,
    prime: &Prime,
) {
    #[inline(always)]
    fn kernel<S: Simd>(
        simd: S,
        target: &mut [u8],
        [short, long]: [&[u8]; 2],
        first: usize,
        p: u32,
    ) {
        const REGISTERS: usize = 4;
        let run = REGISTERS * S::LANES;
        // The high half of each lane has the term before, which meets the next of the short operand.
        let pairs = &mut padded::<u8, u32>(long, run + 1)[..];
        pairs[run + 2..]
            .iter_mut()
            .zip(long)
            .for_each(|(pair, &term)| *pair |= u32::from(term) << 16);
        let (reciprocal, modulus) = (simd.splat(u32::MAX / p), simd.splat(p));
        for (k, target) in (first..).step_by(run).zip(target.chunks_mut(run)) {
            let terms = terms_of_run([short.len(), long.len()], k, run);
            let mut sums = [simd.splat(0); REGISTERS];
            for i in terms.step_by(2) {
                let next = short.get(i + 1).copied().unwrap_or(0);
                let a = simd.splat(u32::from(short[i]) | u32::from(next) << 16);
                let window = &pairs[run + 1 + k - i..][..run];
                for (j, sum) in sums.iter_mut().enumerate() {
                    *sum = simd.add_pair_products(*sum, a, simd.load(&window[j * S::LANES..]));
                }
            }
            let mut residues = [0; 16 * REGISTERS];
            for (j, sum) in sums.into_iter().enumerate() {
                // Barrett's quotient is at most one too small.
                let rest = simd.sub(sum, simd.mul_low(simd.mul_high(sum, reciprocal), modulus));
                simd.store(&mut residues[j * S::LANES..], simd.min(rest, simd.sub(rest, modulus)));
            }
            let mut bytes = [0; 16 * REGISTERS];
            bytes.iter_mut().zip(residues).for_each(|(byte, residue)| *byte = residue as u8);
            target.iter_mut().zip(bytes).for_each(|(sum, byte)| *sum = sum.add_mod(byte, p as u8));
        }
    }
    debug_assert!(prime.p() >> 8 == 0 && operands[0].len() < 1 << 15, "the sums stay below 2^31");
    dispatch!(backend, |simd| kernel(simd, target, operands, first, prime.p() as u32));
}

/// For p < 2^32. The sums have 64 bits. If whole products could overflow them, the two halves of each
/// short term have their own.
pub fn add_in_halves(
    backend: Backend,
    target: &mut [u32],
    operands: [&[u32]; 2],
    first: usize,
    prime: &Prime,
) {
    #[inline(always)]
    fn kernel<S: Simd, const PARTS: usize>(
        simd: S,
        target: &mut [u32],
        [short, long]: [&[u32]; 2],
        first: usize,
        prime: &Prime,
    ) {
        const REGISTERS: usize = 4;
        let run = REGISTERS * S::LANES / 2;
        let padded = &padded::<u32, u64>(long, run)[..];
        for (k, target) in (first..).step_by(run).zip(target.chunks_mut(run)) {
            let terms = terms_of_run([short.len(), long.len()], k, run);
            let windows = padded[run + k + 1 - terms.end..2 * run + k - terms.start].windows(run);
            let mut sums = [[simd.splat(0); REGISTERS]; PARTS];
            for (&a, window) in short[terms].iter().rev().zip(windows) {
                let window = bytemuck::cast_slice(window);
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
                *entry = prime.reduce(high + low + u64::from(*entry)) as u32;
            }
        }
    }
    let terms = operands[0].len() as u64;
    debug_assert!(prime.p() >> 32 == 0 && terms < 1 << 15, "sums of halves stay below 2^63");
    let fits_whole = prime.p().pow(2).checked_mul(terms).is_some();
    dispatch!(backend, |simd| match fits_whole {
        true => kernel::<_, 1>(simd, target, operands, first, prime),
        false => kernel::<_, 2>(simd, target, operands, first, prime),
    });
}

/// For any p. Products of words do not vectorise, so a run is as many sums as the plain registers hold.
pub fn add_in_words(
    backend: Backend,
    target: &mut [u64],
    operands: [&[u64]; 2],
    first: usize,
    prime: &Prime,
) {
    #[inline(always)]
    fn kernel<const RUN: usize>(
        target: &mut [u64],
        [short, long]: [&[u64]; 2],
        first: usize,
        prime: &Prime,
        add: impl Fn(&mut WideSum, u64, u64),
    ) {
        let padded = &padded::<u64, u64>(long, RUN)[..];
        for (k, run) in (first..).step_by(RUN).zip(target.chunks_mut(RUN)) {
            let terms = terms_of_run([short.len(), long.len()], k, RUN);
            let windows = padded[RUN + k + 1 - terms.end..2 * RUN + k - terms.start].windows(RUN);
            let mut sums = [WideSum::default(); RUN];
            for (&a, window) in short[terms].iter().rev().zip(windows) {
                for i in 0..RUN {
                    add(&mut sums[i], a, window[i]);
                }
            }
            for (entry, sum) in run.iter_mut().zip(sums) {
                *entry = prime.add(*entry, prime.reduce_wide(sum));
            }
        }
    }
    let fits_two_words =
        u128::from(prime.p()).pow(2).checked_mul(operands[0].len() as u128).is_some();
    dispatch!(backend, |_| match fits_two_words {
        true => kernel::<4>(target, operands, first, prime, |sum, a, b| sum.low +=
            u128::from(a) * u128::from(b)),
        false => kernel::<2>(target, operands, first, prime, WideSum::add),
    });
}
