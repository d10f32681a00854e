//! GF(p^r) for odd p and r ≥ 2. An element's digits in base p are its coefficients.
//!
//! In a vector each digit has a lane of its own. So a vector over GF(p^r) is also one over GF(p),
//! r times as long, and sums run at the speed of the prime field.

use std::iter::repeat_n;

use bytemuck::{cast_slice, cast_slice_mut};

use super::vectors::lanes;
use super::{Prime, prime_vectors};
use crate::convolution::{MatrixProduct, kronecker};
use crate::kernels::dispatch;
use crate::kernels::residues::{Lane, Multiplier};
use crate::{Field, Gf, Slice, Vector};

/// Applies `op`, which takes (0, 0) to 0, to each pair of digits.
pub(super) fn digitwise(
    prime: &Prime,
    a: u64,
    b: u64,
    op: impl Fn(&Prime, u64, u64) -> u64,
) -> u64 {
    let (mut rest, mut place, mut result) = ((a, b), 1, 0);
    while rest != (0, 0) {
        let ((a_rest, a), (b_rest, b)) = (prime.div_rem(rest.0), prime.div_rem(rest.1));
        result += place * op(prime, a, b);
        (rest, place) = ((a_rest, b_rest), place * prime.p());
    }
    result
}

/// The element with these digits, lowest first.
#[inline]
pub(super) fn from_digits<T: Lane>(prime: &Prime, digits: &[T]) -> u64 {
    digits.iter().rev().fold(0, |a, &digit| a * prime.p() + digit.into())
}

#[inline]
pub(super) fn to_digits<T: Lane>(prime: &Prime, digits: &mut [T], mut a: u64) {
    for slot in digits {
        let digit;
        (a, digit) = prime.div_rem(a);
        *slot = T::truncate(digit);
    }
}

pub(super) fn mul(prime: &Prime, modulus: &[u64], a: u64, b: u64) -> u64 {
    match modulus.len() - 1 {
        2 => mul_in::<3>(prime, &modulus[..2], a, b),
        r @ ..=6 => mul_in::<11>(prime, &modulus[..r], a, b),
        // 3^41 is beyond a word.
        r => mul_in::<79>(prime, &modulus[..r], a, b),
    }
}

/// The product modulo z^r + `tail`, in buffers of `N` ≥ 2r − 1 coefficients.
#[inline(always)]
fn mul_in<const N: usize>(prime: &Prime, tail: &[u64], a: u64, b: u64) -> u64 {
    let r = tail.len();
    let (mut x, mut y, mut sums) = ([0u64; N], [0u64; N], [0u128; N]);
    to_digits(prime, &mut x[..r], a);
    to_digits(prime, &mut y[..r], b);
    // Each product fits a word, since p² ≤ q.
    let add_multiple = |sums: &mut [u128], c: u64, digits: &[u64]| {
        sums.iter_mut().zip(digits).for_each(|(sum, digit)| *sum += u128::from(c * digit));
    };
    (0..r).filter(|&i| x[i] != 0).for_each(|i| add_multiple(&mut sums[i..], x[i], &y[..r]));
    for i in (r..2 * r - 1).rev() {
        let top = prime.reduce_wide((sums[i], 0));
        add_multiple(&mut sums[i - r..], prime.p() - top, tail);
    }
    sums[..r].iter().rev().fold(0, |a, &sum| a * prime.p() + prime.reduce_wide((sum, 0)))
}

/// `target += factor · source`, on the digits of whole entries.
///
/// Multiplication by the factor is a linear map, whose column j holds the digits of factor · z^j.
pub(super) fn add_multiple<T: Lane>(field: &Gf, target: &mut [T], factor: u64, source: &[T]) {
    let (prime, r) = (field.prime(), field.degree());
    if factor < prime.p() {
        return prime_vectors::add_multiple(field, target, factor, source);
    }
    let mut matrix = Vec::with_capacity(r * r);
    let mut multiple = factor;
    for j in 0..r {
        let mut rest = multiple;
        matrix.extend((0..r).map(|_| {
            let digit;
            (rest, digit) = prime.div_rem(rest);
            prime.multiplier::<T>(digit)
        }));
        if j + 1 < r {
            multiple = field.mul(multiple, prime.p());
        }
    }
    // With the degree known to the compiler, the loop over the entries vectorises.
    dispatch!(field.backend, |_| match r {
        2 => add_images(target, &[matrix[0], matrix[1], matrix[2], matrix[3]], 2, source),
        3 => add_images(target, &std::array::from_fn::<_, 9, _>(|i| matrix[i]), 3, source),
        _ => add_images(target, &matrix, r, source),
    });
}

/// Adds to each `r` lanes of `target` the image of those of `source` under a matrix, by columns.
#[inline(always)]
fn add_images<T: Lane>(target: &mut [T], matrix: &[Multiplier<T>], r: usize, source: &[T]) {
    let p = matrix[0].p;
    for (sums, digits) in target.chunks_exact_mut(r).zip(source.chunks_exact(r)) {
        for i in 0..r {
            let image = |j: usize| Multiplier { p, ..matrix[j * r + i] }.apply(digits[j]);
            sums[i] = (0..r).fold(sums[i], |sum, j| sum.add_mod(image(j), p));
        }
    }
}

/// Kronecker substitution into GF(p), in slots of 2r − 1 digits.
pub(super) fn product<T: Lane>(product: &MatrixProduct<'_, Gf>) -> Vec<Vector<Gf>> {
    let field = product.field();
    let (base, r) = (field.prime_subfield(), field.degree());
    let slot = 2 * r - 1;
    let spread = |slots: &mut Vector<Gf>, entries: Slice<'_, Gf>| {
        let slots = cast_slice_mut::<_, T>(&mut slots.words).chunks_mut(slot);
        for (slot, digits) in slots.zip(lanes::<T>(entries).chunks(r)) {
            slot.iter_mut().zip(digits).for_each(|(to, &digit)| *to = digit);
        }
    };
    let gather = |target: &mut Vector<Gf>, slots: &Vector<Gf>| {
        let len = target.len();
        let slots = cast_slice::<_, T>(&slots.words).chunks(slot).take(len);
        let target = &mut cast_slice_mut::<_, T>(&mut target.words)[..len * r];
        // A slot is low + high · z^r.
        let mut highs = Vec::with_capacity(len * r);
        for (entry, slot) in target.chunks_mut(r).zip(slots) {
            entry.iter_mut().zip(slot).for_each(|(to, &digit)| *to = digit);
            highs.extend(slot[r..].iter().copied().chain(repeat_n(T::zeroed(), 1)));
        }
        add_multiple(field, target, field.pow(field.p(), r as u64), &highs);
    };
    kronecker::product(product, &base, slot, spread, gather)
}
