//! GF(p^r) for odd p and r ≥ 2. An element's digits in base p are its coefficients.
//!
//! In a vector each digit has a lane of its own. So a vector over GF(p^r) is also one over GF(p),
//! r times as long, and sums run at the speed of the prime field.

use bytemuck::{cast_slice, cast_slice_mut};

use super::prime_vectors;
use super::vectors::lanes;
use crate::convolution::{MatrixProduct, kronecker};
use crate::kernels::Prime;
use crate::kernels::residues::{Lane, Multiplier};
use crate::kernels::{block_diagonal, dispatch};
use crate::{Field, Gf, Slice, Vector};

/// 3^41 is beyond a word.
const MAX_DEGREE: usize = 40;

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
        r @ ..=12 => mul_in::<23>(prime, &modulus[..r], a, b),
        r => mul_in::<{ 2 * MAX_DEGREE - 1 }>(prime, &modulus[..r], a, b),
    }
}

/// The product modulo z^r + `tail`, in buffers of `N` ≥ 2r − 1 coefficients.
#[inline(always)]
fn mul_in<const N: usize>(prime: &Prime, tail: &[u64], a: u64, b: u64) -> u64 {
    let r = tail.len();
    let (mut x, mut y, mut sums) = ([0u64; N], [0u64; N], [0u128; N]);
    to_digits(prime, &mut x[..r], a);
    to_digits(prime, &mut y[..r], b);
    (0..r).filter(|&i| x[i] != 0).for_each(|i| add_to_sums(&mut sums[i..], x[i], &y[..r]));
    reduce(prime, tail, &mut sums)
}

/// Each product fits a word, since p² ≤ q.
#[inline(always)]
fn add_to_sums<T: Lane>(sums: &mut [u128], c: u64, digits: &[T]) {
    sums.iter_mut().zip(digits).for_each(|(sum, &digit)| *sum += u128::from(c * digit.into()));
}

/// The element for a polynomial with 2r − 1 integer coefficients, modulo z^r + `tail`.
#[inline(always)]
fn reduce(prime: &Prime, tail: &[u64], sums: &mut [u128]) -> u64 {
    let r = tail.len();
    for i in (r..2 * r - 1).rev() {
        let top = prime.reduce_wide((sums[i], 0));
        if top != 0 {
            add_to_sums(&mut sums[i - r..], prime.p() - top, tail);
        }
    }
    sums[..r].iter().rev().fold(0, |a, &sum| a * prime.p() + prime.reduce_wide((sum, 0)))
}

/// The inverse of a non-zero element, by Euclid's algorithm.
pub(super) fn inv(prime: &Prime, modulus: &[u64], a: u64) -> Option<u64> {
    let (p, r) = (prime.p(), modulus.len() - 1);
    // Each row is a remainder, and the cofactor of a that gives it.
    let [mut dividend, mut divisor] = [[[0; MAX_DEGREE + 1]; 2]; 2];
    dividend[0][..=r].copy_from_slice(modulus);
    to_digits(prime, &mut divisor[0][..r], a);
    divisor[1][0] = 1;
    let (mut dividend, mut divisor, mut top) = (&mut dividend, &mut divisor, r);
    loop {
        let degree = divisor[0][..top].iter().rposition(|&digit| digit != 0)?;
        let scale = prime.inv(divisor[0][degree])?;
        if degree == 0 {
            return Some(divisor[1][..r].iter().rev().fold(0, |a, &c| a * p + prime.mul(c, scale)));
        }
        for shift in (0..=top - degree).rev() {
            let factor = prime.mul(dividend[0][shift + degree], p - scale);
            for (part, len) in [(0, degree + 1), (1, r - top + 1)] {
                for (to, &digit) in dividend[part][shift..].iter_mut().zip(&divisor[part][..len]) {
                    *to = prime.reduce(*to + factor * digit);
                }
            }
        }
        (dividend, divisor, top) = (divisor, dividend, degree);
    }
}

/// The sum of the products of whole entries, which is reduced only once.
pub(super) fn dot_product<T: Lane>(field: &Gf, a: &[T], b: &[T]) -> u64 {
    let (tail, mut sums) = (tail(field), [0; 2 * MAX_DEGREE - 1]);
    for (a, b) in a.chunks_exact(tail.len()).zip(b.chunks_exact(tail.len())) {
        a.iter().enumerate().for_each(|(i, &c)| add_to_sums(&mut sums[i..], c.into(), b));
    }
    reduce(field.prime(), tail, &mut sums)
}

/// The modulus without its leading term.
fn tail(field: &Gf) -> &[u64] {
    &field.modulus().expect("the field is an extension")[..field.degree()]
}

/// `target += factor · source`, on the digits of whole entries.
///
/// Multiplication by the factor is a linear map, whose column j holds the digits of factor · z^j.
pub(super) fn add_multiple<T: Lane>(field: &Gf, target: &mut [T], factor: u64, source: &[T]) {
    let (prime, r) = (field.prime(), field.degree());
    if factor < prime.p() {
        return prime_vectors::add_multiple(field, target, factor, source);
    }
    let (backend, p, mut columns) = (field.backend, prime.p(), vec![0u64; r * r]);
    to_digits(prime, &mut columns[..r], factor);
    for j in 1..r {
        let (last, next) = columns[(j - 1) * r..].split_at_mut(r);
        next[1..r].copy_from_slice(&last[..r - 1]);
        if last[r - 1] != 0 {
            for (digit, &c) in next.iter_mut().zip(tail(field)).filter(|&(_, &c)| c != 0) {
                *digit = prime.reduce(*digit + (p - last[r - 1]) * c);
            }
        }
    }
    if T::BITS == 8 && block_diagonal::holds_sums::<u16>(r, p) {
        return block_diagonal::add_images::<T, u16>(backend, target, (&columns, r), source, p);
    } else if T::BITS <= 32 && block_diagonal::holds_sums::<u32>(r, p) {
        return block_diagonal::add_images::<T, u32>(backend, target, (&columns, r), source, p);
    }
    assert!(T::BITS == 32 && r <= 4, "the sums overflow only if p > 2^14");
    // With the degree known to the compiler, the loop over the entries vectorises.
    let entry = |i: usize| prime.multiplier::<T>(columns[i]);
    dispatch!(backend, |_| match r {
        2 => add_images(target, &std::array::from_fn::<_, 4, _>(entry), 2, source),
        3 => add_images(target, &std::array::from_fn::<_, 9, _>(entry), 3, source),
        _ => add_images(target, &std::array::from_fn::<_, 16, _>(entry), 4, source),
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
        let slots = cast_slice_mut(&mut slots.words);
        copy_runs::<T>((slots, slot), (lanes(entries), r), r, entries.len);
    };
    let negated = |&c: &u64| field.prime().sub(0, c);
    let z_to_r = tail(field).iter().rev().fold(0, |a, c| a * field.p() + negated(c));
    let gather = |target: &mut Vector<Gf>, slots: &Vector<Gf>| {
        let (len, slots) = (target.len(), cast_slice::<_, T>(&slots.words));
        let target = &mut cast_slice_mut::<_, T>(&mut target.words)[..len * r];
        // A slot is low + high · z^r.
        let mut highs = vec![T::zeroed(); len * r];
        copy_runs((target, r), (slots, slot), r, len);
        copy_runs((&mut highs, r), (slots.get(r..).unwrap_or(&[]), slot), r - 1, len);
        add_multiple(field, target, z_to_r, &highs);
    };
    kronecker::product(product, &base, slot, spread, gather)
}

/// Copies `count` runs of `len` lanes to a `target` of zeros. Each side comes with the distance from
/// one run to the next.
fn copy_runs<T: Lane>(
    (target, to): (&mut [T], usize),
    (source, from): (&[T], usize),
    len: usize,
    count: usize,
) {
    let (target, source) = (cast_slice_mut::<_, u8>(target), cast_slice::<_, u8>(source));
    let [to, from, len] = [to, from, len].map(|lanes| lanes * size_of::<T>());
    let mask = u128::MAX >> (128 - 8 * len.min(16));
    for i in 0..count {
        let (target, source) = (&mut target[i * to..], &source[i * from..]);
        // One move of a fixed size is faster, and its zeros fall where no run has been written yet.
        match (target.first_chunk_mut(), source.first_chunk()) {
            (Some(target), Some(&source)) if len <= 16 => {
                *target = (u128::from_le_bytes(source) & mask).to_le_bytes();
            }
            _ => target[..len].copy_from_slice(&source[..len]),
        }
    }
}
