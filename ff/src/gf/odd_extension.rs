//! GF(p^r) for odd p and r ≥ 2. An element's digits in base p are its coefficients.
//!
//! In a vector each digit has a lane of its own. So a vector over GF(p^r) is also one over GF(p),
//! r times as long, and sums run at the speed of the prime field.

use bytemuck::{cast_slice, cast_slice_mut};

use super::prime_vectors;
use super::vectors::lanes;
use crate::convolution::{MatrixProduct, kronecker};
use crate::kernels::Prime;
use crate::kernels::block_diagonal::{Factor, holds_sums};
use crate::kernels::dispatch;
use crate::kernels::residues::{Lane, Multiplier, WideSum};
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

/// The element whose `r` digits start these bytes. In each word, neighbours are joined in pairs three times.
#[inline]
pub(super) fn from_bytes(p: u64, words: &[[u8; 8]], r: usize) -> u64 {
    let (square, fourth) = (p * p, p.pow(4));
    let (mut element, mut mask) = (0u64, u64::MAX >> ((8 * r).wrapping_neg() % 64));
    for &word in words.iter().rev() {
        let ones = u64::from_le_bytes(word) & std::mem::replace(&mut mask, u64::MAX);
        let twos = (ones & 0x00ff_00ff_00ff_00ff) + (ones >> 8 & 0x00ff_00ff_00ff_00ff) * p;
        let fours = (twos & 0xffff_0000_ffff) + (twos >> 16 & 0xffff_0000_ffff) * square;
        element = element * (fourth * fourth) + (fours & 0xffff_ffff) + (fours >> 32) * fourth;
    }
    element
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
        2 => mul_quadratic(prime, modulus, a, b),
        r @ ..=6 => mul_in::<6, 12>(prime, &modulus[..r], a, b),
        r @ ..=12 => mul_in::<12, 24>(prime, &modulus[..r], a, b),
        r => mul_in::<MAX_DEGREE, { 2 * MAX_DEGREE }>(prime, &modulus[..r], a, b),
    }
}

/// Here one product of digits may fill a word, and has room for one more digit.
fn mul_quadratic(prime: &Prime, modulus: &[u64], a: u64, b: u64) -> u64 {
    let ((a1, a0), (b1, b0)) = (prime.div_rem(a), prime.div_rem(b));
    let add_product = |sum: u64, a: u64, b: u64| prime.reduce(sum + a * b);
    let top = prime.sub(0, prime.mul(a1, b1));
    let high = add_product(add_product(prime.mul(a0, b1), a1, b0), top, modulus[1]);
    high * prime.p() + add_product(prime.mul(a0, b0), top, modulus[0])
}

/// The product modulo z^r + `tail`, for 3 ≤ r ≤ `R`. The sums have room for 2`R` coefficients, and each
/// is of at most 2r products below 2^43.
#[inline(always)]
fn mul_in<const R: usize, const SUMS: usize>(prime: &Prime, tail: &[u64], a: u64, b: u64) -> u64 {
    let r = tail.len();
    let (mut x, mut y, mut sums) = ([0u32; R], [0u32; R], [0; SUMS]);
    to_digits(prime, &mut x[..r], a);
    to_digits(prime, &mut y[..r], b);
    (0..r).for_each(|i| add_to_sums(&mut sums[i..i + R], x[i].into(), &y));
    reduce(prime, tail, &mut sums)
}

#[inline(always)]
fn add_to_sums<T: Lane>(sums: &mut [u64], c: u64, digits: &[T]) {
    sums.iter_mut().zip(digits).for_each(|(sum, &digit)| *sum += c * digit.into());
}

/// The element for a polynomial with 2r − 1 integer coefficients, modulo z^r + `tail`. Each has room for
/// r − 1 more products of digits.
#[inline(always)]
fn reduce(prime: &Prime, tail: &[u64], sums: &mut [u64]) -> u64 {
    let r = tail.len();
    for i in (r..2 * r - 1).rev() {
        let top = prime.sub(0, prime.reduce(sums[i]));
        add_to_sums(&mut sums[i - r..], top, tail);
    }
    sums[..r].iter().rev().fold(0, |a, &sum| a * prime.p() + prime.reduce(sum))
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
    let (tail, mut sums) = (tail(field), [0u128; 2 * MAX_DEGREE - 1]);
    for (a, b) in a.chunks_exact(tail.len()).zip(b.chunks_exact(tail.len())) {
        for (i, &c) in a.iter().enumerate() {
            sums[i..]
                .iter_mut()
                .zip(b)
                .for_each(|(sum, &digit)| *sum += u128::from(c.into() * digit.into()));
        }
    }
    let mut residues = [0; 2 * MAX_DEGREE - 1];
    for (residue, &sum) in residues.iter_mut().zip(&sums[..2 * tail.len() - 1]) {
        *residue = field.prime().reduce_wide(WideSum { low: sum, high: 0 });
    }
    reduce(field.prime(), tail, &mut residues)
}

/// The modulus without its leading term.
fn tail(field: &Gf) -> &[u64] {
    &field.modulus().expect("the field is an extension")[..field.degree()]
}

/// `target += factor · source`, on the digits of whole entries.
pub(super) fn add_multiple<T: Lane>(field: &Gf, target: &mut [T], factor: u64, source: &[T]) {
    let (prime, r, backend, p) = (field.prime(), field.degree(), field.backend, field.p());
    if factor < p {
        return prime_vectors::add_multiple(field, target, factor, source);
    }
    if const { T::BITS == 8 } && r == 2 && p < 128 {
        return add_quadratic_multiple(field, cast_slice_mut(target), factor, cast_slice(source));
    }
    let digits = &mut [0; MAX_DEGREE][..r];
    to_digits(prime, digits, factor);
    let by = Factor { p, digits, tail: tail(field) };
    if const { T::BITS == 8 } && holds_sums::<u16>(r, p) {
        let (target, source) = (cast_slice_mut(target), cast_slice(source));
        return match r {
            ..=16 => by.add_multiple::<u8, u16, 16>(backend, target, source),
            _ => by.add_multiple::<u8, u16, 48>(backend, target, source),
        };
    } else if const { T::BITS <= 32 } && holds_sums::<u32>(r, p) {
        // Here p > 64, so r ≤ 10.
        return by.add_multiple::<T, u32, 16>(backend, target, source);
    }
    assert!(T::BITS == 32 && r <= 4, "the sums overflow only if p > 2^14");
    add_wide_multiple(field, cast_slice_mut(target), factor, cast_slice(source));
}

/// [`add_multiple`] for r = 2 and p < 128, where an entry is 16 bits and a digit's sum fits as many.
fn add_quadratic_multiple(field: &Gf, target: &mut [u16], factor: u64, source: &[u16]) {
    let (prime, tail, p) = (field.prime(), tail(field), field.p() as u16);
    let (high, low) = prime.div_rem(factor);
    let top = prime.sub(0, high);
    // The digits of the factor, and those of its product with z.
    let [a, b, c, d] = [low, high, prime.mul(top, tail[0]), prime.reduce(low + top * tail[1])]
        .map(|digit| digit as u16);
    let reciprocal = u16::MAX / p;
    dispatch!(field.backend, |_| {
        let reduce = |sum: u16| {
            let rest = sum - sum.mul_high(reciprocal) * p;
            rest.min(rest.wrapping_sub(p))
        };
        for (sum, &entry) in target.iter_mut().zip(source) {
            let (x, y) = (entry & 0xff, entry >> 8);
            *sum = reduce((*sum & 0xff) + a * x + c * y) | reduce((*sum >> 8) + b * x + d * y) << 8;
        }
    });
}

/// [`add_multiple`] where each product of digits must be reduced.
fn add_wide_multiple(field: &Gf, target: &mut [u32], factor: u64, source: &[u32]) {
    let (prime, r, backend, p) = (field.prime(), field.degree(), field.backend, field.p());
    let mut columns = [0u64; 16];
    let multiples = std::iter::successors(Some(factor), |&a| Some(field.mul(a, p)));
    columns
        .chunks_exact_mut(r)
        .take(r)
        .zip(multiples)
        .for_each(|(column, a)| to_digits(prime, column, a));
    // With the degree known to the compiler, the loop over the entries vectorises.
    let entry = |i: usize| prime.multiplier::<u32>(columns[i]);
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
