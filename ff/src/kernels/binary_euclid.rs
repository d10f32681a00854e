//! Divisions and gcds of polynomials over GF(2), a word at a time.

use std::array::from_fn;
use std::hint::select_unpredictable;

use smallvec::SmallVec;

use super::bits::{self, Bits};
use super::carryless::{self, ROW_BITS};
use super::{Backend, Simd, dispatch};

/// The matrix of n steps has degree n at most, and a word holds degree 63.
pub const STEPS_IN_WORD: usize = 63;

/// `count` [division steps](crate::DivisionSteps) on the low words of the series. Returns their matrix, and the bits of
/// their discrepancies. Each turn takes a run of zero discrepancies at once, and then cancels a one.
#[inline(always)]
pub fn in_word([f, g]: [u64; 2], weights: &mut [usize; 2], count: usize) -> ([[u64; 2]; 2], u64) {
    debug_assert!(count <= STEPS_IN_WORD);
    // Each row is its series, and then its two entries of the matrix.
    let (mut f_row, mut g_row) = ([f, 1, 0], [g, 0, 1]);
    // The weight of g less that of f. A swap negates it, and each step then lowers it.
    let mut excess = weights[1] as i64 - weights[0] as i64;
    let (mut discrepancies, mut done) = (0, 0);
    // The series of g is divided by x. In the matrix, the row of f is multiplied instead.
    loop {
        let zeros = g_row[0].trailing_zeros();
        if done + zeros >= count as u32 {
            break;
        }
        g_row[0] >>= zeros;
        f_row = [f_row[0], f_row[1] << zeros, f_row[2] << zeros];
        (excess, done) = (excess - i64::from(zeros), done + zeros);
        discrepancies |= 1 << done;
        let cancelled = from_fn(|i| g_row[i] ^ f_row[i]);
        f_row = from_fn(|i| select_unpredictable(excess < 0, g_row[i], f_row[i]));
        (g_row, excess) = (cancelled, excess.abs());
    }
    let zeros = count as u32 - done;
    f_row = [f_row[0], f_row[1] << zeros, f_row[2] << zeros];
    excess -= i64::from(zeros);
    let total = weights[0] + weights[1] + count;
    let weight_of_g = total.wrapping_add_signed(excess as isize) / 2;
    *weights = [total - weight_of_g, weight_of_g];
    ([[f_row[1], f_row[2]], [g_row[1], g_row[2]]], discrepancies)
}

/// Shows `report` the gcd of two polynomials, of which the first has a constant term.
///
/// Division steps keep that gcd, since x is prime to it. With the lengths for weights, each
/// lowers their sum, so they end with g = 0. The rows are not shifted down as they go.
pub fn gcd<R>(backend: Backend, pair: [Bits<'_>; 2], report: impl FnOnce(Bits<'_>) -> R) -> R {
    let len = (pair[0].len + pair[1].len + 3 * STEPS_IN_WORD).next_multiple_of(ROW_BITS) / 64;
    let mut rows = SmallVec::<[u64; 16]>::from_elem(0, 2 * len);
    let (f, g) = rows.split_at_mut(len);
    let (mut start, mut ends) = (0, pair.map(|bits| bits.len));
    dispatch!(carryless backend, |simd| {
        bits::copy_inline(f, 0, pair[0]);
        bits::copy_inline(g, 0, pair[1]);
        // A single term of f is the gcd 1.
        while ends[1] > start && ends[0] > start + 1 {
            let series = [bits::read(f, start, 64), bits::read(g, start, 64)];
            let matrix = in_word(series, &mut ends.clone(), STEPS_IN_WORD).0;
            let end = ends[0].max(ends[1]) + STEPS_IN_WORD;
            let words = start / ROW_BITS * ROW_BITS / 64..end.next_multiple_of(ROW_BITS) / 64;
            carryless::mix_rows(simd, [&mut f[words.clone()], &mut g[words]], matrix);
            start += STEPS_IN_WORD;
            ends = [&f, &g].map(|row| bits::length(&row[..end.div_ceil(64)]));
        }
    });
    report(Bits { words: f, start, len: ends[0] - start })
}

/// The quotient of x^(d + 64) by a polynomial of degree d, less its term x^64.
pub fn reciprocal(divisor: Bits<'_>) -> u64 {
    let below = (divisor.len - 1).min(64);
    let tail = bits::read(divisor.words, divisor.start + divisor.len - 1 - below, below)
        .unbounded_shl(64 - below as u32);
    // Long division, in which each bit of the quotient leaves the remainder at the top.
    let step = |(quotient, rest): (u64, u64), _| {
        (quotient << 1 | rest >> 63, rest << 1 ^ tail & (rest >> 63).wrapping_neg())
    };
    (0..64).fold((0, tail), step).0
}

/// Long division of `len` bits in place, which leaves the quotient above the remainder. Each of its
/// words is Barrett's estimate from the divisor's [`reciprocal`], which is exact for polynomials.
pub fn divide(
    backend: Backend,
    (rest, len): (&mut [u64], usize),
    divisor: &[u64],
    reciprocal: u64,
) {
    let degree = bits::length(divisor) - 1;
    dispatch!(carryless backend, |simd| {
        for k in (0..len.saturating_sub(degree).div_ceil(64)).rev() {
            let top = bits::read(rest, degree + 64 * k, 64);
            let quotient = top ^ (simd.clmul(top, reciprocal) >> 64) as u64;
            carryless::add_multiple(simd, &mut rest[k..], quotient, divisor);
            bits::xor_word(rest, degree + 64 * k, quotient);
        }
    });
}
