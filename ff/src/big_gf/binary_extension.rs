//! GF(2^r) for any r ≥ 2. An element is the bits of a polynomial, in whole words.
//!
//! Products are carry-less, and are reduced by Barrett's method, which is exact for polynomials.
//! Its two factors are kept without their term z^r, so a modulus with a short tail costs little.

use num_bigint::BigUint;
use smallvec::{SmallVec, smallvec};

use super::modulus;
use super::vectors::{Arithmetic, from_words};
use crate::convolution::{MatrixProduct, kronecker};
use crate::field::{Representation, coordinates, square_and_multiply};
use crate::kernels::bits::{self, Bits};
use crate::kernels::{Backend, Simd, dispatch};
use crate::{BigGf, Gf, Slice, Vector};

/// Polynomials of the usual sizes stay on the stack.
type Words = SmallVec<[u64; 20]>;

pub(super) struct BinaryExtension {
    degree: usize,
    /// The words of an element.
    len: usize,
    backend: Backend,
    modulus: Vector<Gf>,
    /// The modulus, less z^r.
    tail: Vec<u64>,
    /// The quotient of z^2r by the modulus, less z^r.
    reciprocal: Vec<u64>,
}

impl BinaryExtension {
    pub(super) fn new(base: Gf, coefficients: &[BigUint]) -> Self {
        let degree = coefficients.len() - 1;
        let modulus = Vector::from_fn(&base, degree + 1, |i| coefficients[i].bit(0).into());
        let tail = modulus.slice(..degree).trimmed();
        // Long division in place leaves the quotient above the remainder.
        let mut rest = Vector::zeros(&base, 2 * degree + 1);
        rest.set(2 * degree, 1);
        (0..=degree).rev().for_each(|i| rest.add_scaled(i, rest.entry(i + degree), tail));
        let reciprocal = rest.slice(degree..2 * degree).trimmed().to_vector().words.into_vec();
        let (tail, backend) = (tail.to_vector().words.into_vec(), Gf::backend(&base));
        Self { degree, len: degree.div_ceil(64), backend, modulus, tail, reciprocal }
    }

    /// Room for a product.
    fn wide(&self) -> Words {
        smallvec![0; 2 * self.len]
    }

    /// `target += a · b`.
    fn add_product(&self, target: &mut [u64], a: &[u64], b: &[u64]) {
        dispatch!(self.backend, |simd| {
            for (i, &a) in a.iter().enumerate() {
                let mut carry = 0;
                for (sum, &b) in target[i..].iter_mut().zip(b) {
                    let product = simd.clmul(a, b);
                    *sum ^= product as u64 ^ carry;
                    carry = (product >> 64) as u64;
                }
                target[i + b.len()] ^= carry;
            }
        });
    }

    /// The remainder of a polynomial of degree below 2r.
    fn reduce(&self, mut wide: Words) -> Words {
        let high = |wide: &[u64]| -> Words {
            (0..self.len).map(|i| bits::read(wide, self.degree + 64 * i, 64)).collect()
        };
        let mut estimate = Words::from_slice(&wide);
        self.add_product(&mut estimate, &self.reciprocal, &high(&wide));
        self.add_product(&mut wide, &self.tail, &high(&estimate));
        wide.truncate(self.len);
        wide[self.len - 1] &= bits::mask(self.degree - 64 * (self.len - 1));
        wide
    }

    fn product(&self, a: &[u64], b: &[u64]) -> Words {
        let mut wide = self.wide();
        self.add_product(&mut wide, a, b);
        self.reduce(wide)
    }

    fn entries<'a>(&self, slice: Slice<'a, BigGf>) -> std::slice::Chunks<'a, u64> {
        slice.words[slice.start * self.len..][..slice.len * self.len].chunks(self.len)
    }
}

fn words(a: &BigUint) -> Words {
    a.iter_u64_digits().collect()
}

impl Arithmetic for BinaryExtension {
    fn add(&self, a: &BigUint, b: &BigUint) -> BigUint {
        a ^ b
    }

    fn sub(&self, a: &BigUint, b: &BigUint) -> BigUint {
        a ^ b
    }

    fn mul(&self, a: &BigUint, b: &BigUint) -> BigUint {
        from_words(&self.product(&words(a), &words(b)))
    }

    fn inv(&self, a: &BigUint) -> Option<BigUint> {
        let a = coordinates(self.modulus.field(), a, self.degree);
        Some(from_words(&modulus::inverse(a.as_slice(), self.modulus.as_slice())?.words))
    }

    fn pow(&self, a: &BigUint, exponent: &BigUint) -> BigUint {
        from_words(&square_and_multiply(smallvec![1], &words(a), exponent, |a, b| {
            self.product(a, b)
        }))
    }

    fn word_base(&self) -> Option<&Gf> {
        Some(self.modulus.field())
    }

    fn entry_width(&self) -> usize {
        64 * self.len
    }

    fn add_multiple(
        &self,
        target: &mut [u64],
        at: usize,
        factor: &BigUint,
        source: Slice<'_, BigGf>,
    ) {
        if *factor == BigUint::ONE {
            return bits::xor(self.backend, target, at * self.entry_width(), source.bits());
        }
        let (factor, sums) = (words(factor), target[at * self.len..].chunks_mut(self.len));
        for (sum, entry) in sums.zip(self.entries(source)) {
            sum.iter_mut().zip(&self.product(&factor, entry)).for_each(|(sum, word)| *sum ^= word);
        }
    }

    fn dot_product(&self, a: Slice<'_, BigGf>, b: Slice<'_, BigGf>) -> BigUint {
        let mut sum = self.wide();
        self.entries(a).zip(self.entries(b)).for_each(|(a, b)| self.add_product(&mut sum, a, b));
        from_words(&self.reduce(sum))
    }

    /// Kronecker substitution into GF(2), in slots of 2r − 1 bits.
    fn fast_product(&self, product: &MatrixProduct<'_, BigGf>) -> Vec<Vector<BigGf>> {
        let slot = 2 * self.degree - 1;
        let spread = |slots: &mut Vector<Gf>, entries: Slice<'_, BigGf>| {
            for (i, words) in self.entries(entries).enumerate() {
                let entry = Bits { words, start: 0, len: self.degree };
                bits::copy(self.backend, &mut slots.words, i * slot, entry);
            }
        };
        let gather = |target: &mut Vector<BigGf>, slots: &Vector<Gf>| {
            for (entry, slot) in
                target.words.chunks_mut(self.len).zip(slots.as_slice().chunks(slot))
            {
                let mut wide = self.wide();
                bits::copy(self.backend, &mut wide, 0, slot.bits());
                entry.copy_from_slice(&self.reduce(wide));
            }
        };
        kronecker::product(product, self.modulus.field(), slot, spread, gather)
    }
}
