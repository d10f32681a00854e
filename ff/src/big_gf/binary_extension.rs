//! GF(2^r) for any r ≥ 2. An element is the bits of a polynomial, in whole words.
//!
//! Products are carry-less, and are reduced by Barrett's method, which is exact for polynomials.
//! Its two factors are kept without their term z^r, so a modulus with a short tail costs little.

use std::iter::repeat;
use std::ops::Range;

use num_bigint::BigUint;
use smallvec::{SmallVec, smallvec};

use super::vectors::{Arithmetic, from_words};
use crate::convolution::{MatrixProduct, kronecker};
use crate::field::{Representation, square_and_multiply};
use crate::kernels::binary_field::{self, Multiplier};
use crate::kernels::bits::{self, Bits};
use crate::kernels::{Backend, carryless, dispatch};
use crate::vector::Combinations;
use crate::{BigGf, DivisionSteps, Gf, Slice, Vector, cutoffs};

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
                carryless::add_multiple(simd, &mut target[i..], a, b);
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

    /// `target += factor · source`, on the words of as many entries.
    fn add_scaled(&self, target: &mut [u64], factor: &[u64], source: &[u64]) {
        // The quotient of c · z^r is enough, since an entry is below z^r. It is the part of
        // c · (z^r + `reciprocal`) from z^r on, and goes to the top of its words.
        let (mut wide, spare) = (self.wide(), 64 * self.len - self.degree);
        self.add_product(&mut wide, &self.reciprocal, factor);
        let mut quotient: Words = smallvec![0; self.len];
        for (i, &word) in factor.iter().enumerate() {
            let word = word ^ bits::read(&wide, self.degree + 64 * i, 64);
            bits::xor_word(&mut quotient, spare + 64 * i, word);
        }
        let modulus = &self.modulus.words[..self.len];
        Multiplier { factor, quotient: &quotient[..], modulus }.add_multiple(
            self.backend,
            target,
            source,
        );
    }

    fn words(&self, a: &BigUint) -> Words {
        a.iter_u64_digits().chain(repeat(0)).take(self.len).collect()
    }

    fn words_of<'a>(&self, slice: Slice<'a, BigGf>) -> &'a [u64] {
        &slice.words[slice.start * self.len..][..slice.len * self.len]
    }

    fn entries<'a>(&self, slice: Slice<'a, BigGf>) -> std::slice::Chunks<'a, u64> {
        self.words_of(slice).chunks(self.len)
    }

    /// Adds to each entry of `target` the remainder of a product of two, from slots of `slot` bits.
    fn add_remainders(&self, target: &mut [u64], slots: &[u64], slot: usize) {
        // A slot is low + high · z^r.
        let (r, mut highs) = (self.degree, vec![0; target.len()]);
        for (words, start, len) in [(&mut *target, 0, r), (&mut highs, r, r - 1)] {
            for (i, entry) in words.chunks_mut(self.len).enumerate() {
                let part = Bits { words: slots, start: i * slot + start, len };
                entry.iter_mut().zip(0..).for_each(|(word, k)| *word ^= part.word_at(64 * k));
            }
        }
        let mut tail = Words::from_slice(&self.tail);
        tail.resize(self.len, 0);
        self.add_scaled(target, &tail, &highs);
    }
}

impl Arithmetic for BinaryExtension {
    fn add(&self, a: &BigUint, b: &BigUint) -> BigUint {
        a ^ b
    }

    fn sub(&self, a: &BigUint, b: &BigUint) -> BigUint {
        a ^ b
    }

    fn mul(&self, a: &BigUint, b: &BigUint) -> BigUint {
        from_words(&self.product(&self.words(a), &self.words(b)))
    }

    /// Euclid's algorithm is 2r − 1 division steps on the reversed polynomials, which raise the
    /// second weight to r less the degree of the gcd. See section 6 of Bernstein and Yang's paper.
    fn inv(&self, a: &BigUint) -> Option<BigUint> {
        let (r, a) = (self.degree, self.words(a));
        let a = Slice { field: self.modulus.field(), words: &a, start: 0, len: r }.reversed();
        let modulus = self.modulus.as_slice().reversed();
        let steps = DivisionSteps::take([modulus.as_slice(), a.as_slice()], [1, 0], 2 * r - 1);
        let factor = steps.matrix()[0][1];
        (steps.weights() == [r, r]).then(|| from_words(&factor.reflected(r + 1).words))
    }

    fn pow(&self, a: &BigUint, exponent: &BigUint) -> BigUint {
        from_words(&square_and_multiply(smallvec![1], &self.words(a), exponent, |a, b| {
            self.product(a, b)
        }))
    }

    fn add_combinations(&self, task: Combinations<'_, '_, BigGf>) {
        task.add_over_prime_field(self.modulus.field());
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
        let entries = self.words_of(source);
        self.add_scaled(
            &mut target[at * self.len..][..entries.len()],
            &self.words(factor),
            entries,
        );
    }

    fn dot_product(&self, a: Slice<'_, BigGf>, b: Slice<'_, BigGf>) -> BigUint {
        let mut sum = self.wide();
        self.entries(a).zip(self.entries(b)).for_each(|(a, b)| self.add_product(&mut sum, a, b));
        from_words(&self.reduce(sum))
    }

    fn convolution_cutoffs(&self) -> cutoffs::Convolution {
        cutoffs::BIG_BINARY
    }

    fn add_schoolbook_product(
        &self,
        target: &mut Vector<BigGf>,
        at: usize,
        operands: [Slice<'_, BigGf>; 2],
        window: Range<usize>,
    ) {
        let mut sums = vec![0; window.len() * 2 * self.len];
        let operands = operands.map(|operand| self.words_of(operand));
        binary_field::add_unreduced_product(
            self.backend,
            &mut sums,
            operands,
            self.len,
            window.start,
        );
        self.add_remainders(
            &mut target.words[at * self.len..][..sums.len() / 2],
            &sums,
            128 * self.len,
        );
    }

    /// Kronecker substitution into GF(2), in slots of 2r − 1 bits.
    fn fast_product(&self, product: &MatrixProduct<'_, BigGf>) -> Vec<Vector<BigGf>> {
        let slot = 2 * self.degree - 1;
        let spread = |slots: &mut Vector<Gf>, entries: Slice<'_, BigGf>| {
            for (i, words) in self.entries(entries).enumerate() {
                for (k, &word) in words.iter().enumerate() {
                    bits::xor_word(&mut slots.words, i * slot + 64 * k, word);
                }
            }
        };
        let gather = |target: &mut Vector<BigGf>, slots: &Vector<Gf>| {
            self.add_remainders(&mut target.words, &slots.words, slot);
        };
        kronecker::product(product, self.modulus.field(), slot, spread, gather)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{InstructionSet, Random};

    /// Compares all but the first coefficient of a schoolbook product.
    fn check_product(ring: &BinaryExtension, long: &[u64], short: &[u64]) {
        let n = ring.len;
        let mut expected = vec![0; long.len() + short.len() - n];
        for (i, factor) in short.chunks(n).enumerate() {
            ring.add_scaled(&mut expected[i * n..][..long.len()], factor, long);
        }
        let (mut found, mut sums) =
            (vec![0; expected.len() - n], vec![0; 2 * (expected.len() - n)]);
        binary_field::add_unreduced_product(ring.backend, &mut sums, [short, long], n, 1);
        ring.add_remainders(&mut found, &sums, 128 * n);
        assert_eq!(found, expected[n..], "{} bits on {:?}", ring.degree, ring.backend);
    }

    /// A big field always takes the best instructions, so only here can the others be tried. The
    /// moduli need not be irreducible.
    #[test]
    fn multiples_and_products_are_those_of_entries_on_each_instruction_set() {
        let mut random = Random::new(1);
        for set in InstructionSet::supported() {
            let base = Gf::binary().with_instructions(set).unwrap();
            for r in [64, 65, 127, 128, 129, 192, 233, 571] {
                let is_dense = r % 3 != 2;
                let coefficient = |i| i == r || i < 2 || is_dense && random.word() & 1 == 1;
                let modulus: Vec<_> = (0..=r).map(coefficient).map(BigUint::from).collect();
                let ring = BinaryExtension::new(base.clone(), &modulus);
                let mut element = |k: usize| -> Vec<u64> {
                    let ones = if k.is_multiple_of(3) { u64::MAX } else { 0 };
                    let word = |i: usize| (ones | random.word()) & bits::mask((r - 64 * i).min(64));
                    (0..ring.len).map(word).collect()
                };
                for len in [0, 1, 7, 8, 9, 24] {
                    let source: Vec<_> = (0..len).flat_map(&mut element).collect();
                    let (factor, mut sums) = (element(len), source.clone());
                    ring.add_scaled(&mut sums, &factor, &source);
                    let products = source.chunks(ring.len).flat_map(|a| ring.product(a, &factor));
                    let expected: Vec<_> = products.zip(&source).map(|(a, b)| a ^ b).collect();
                    assert_eq!(sums, expected, "{len} entries of {r} bits on {set}");
                    if len > 0 {
                        check_product(&ring, &source, &sums[..len.min(9) * ring.len]);
                    }
                }
            }
        }
    }
}
