//! GF(p^r) for odd p and r ≥ 2, of any size. An element is worked on as the vector of its digits,
//! over the fastest representation `B` of GF(p).
//!
//! A vector over GF(p^r) is also one over GF(p), r times as long, so sums run at the speed of the
//! prime field.

use num_bigint::BigUint;

use super::modulus;
use super::vectors::Arithmetic;
use crate::convolution::{MatrixProduct, kronecker};
use crate::field::{coordinates, from_coordinates, square_and_multiply, to_element};
use crate::kernels::bits;
use crate::vector::Combinations;
use crate::{BigGf, Field, Matrix, Slice, Vector, cutoffs};

pub(super) struct OddExtension<B> {
    base: B,
    p: BigUint,
    degree: usize,
    modulus: Vector<B>,
    /// The digits of z^r, without the zeros at the end.
    wrapped: Vector<B>,
}

impl<B: Field> OddExtension<B> {
    pub(super) fn new(base: B, coefficients: &[BigUint]) -> Self {
        let degree = coefficients.len() - 1;
        let modulus =
            Vector::from_fn(&base, degree + 1, |i| to_element::<B>(coefficients[i].clone()));
        let wrapped = modulus.slice(..degree).trimmed().scaled(base.reduce(-1));
        Self { p: base.size(), base, degree, modulus, wrapped }
    }

    fn digits(&self, a: &BigUint) -> Vector<B> {
        coordinates(&self.base, a, self.degree)
    }

    /// The r digits of the remainder of a polynomial.
    fn reduce(&self, mut wide: Vector<B>) -> Vector<B> {
        // So many terms fall below the lowest of them, and can go in one product.
        let block = self.degree + 1 - self.wrapped.len();
        while block.min(wide.len().saturating_sub(self.degree)) >= cutoffs::REDUCED_TERMS {
            let start = (wide.len() - block).max(self.degree);
            let high = wide.slice(start..).to_vector();
            wide.resize(start);
            wide.add_convolution(start - self.degree, &high, &self.wrapped);
        }
        for i in (self.degree..wide.len()).rev() {
            wide.add_scaled(i - self.degree, wide.entry(i), &self.wrapped);
        }
        wide.resize(self.degree);
        wide
    }

    fn product(&self, a: &Vector<B>, b: &Vector<B>) -> Vector<B> {
        self.reduce(a.as_slice().trimmed().convolve(b.as_slice().trimmed()))
    }

    /// The digits of `len` entries of `words`, from entry `start`.
    fn view<'a>(&'a self, words: &'a [u64], start: usize, len: usize) -> Slice<'a, B> {
        Slice { field: &self.base, words, start: start * self.degree, len: len * self.degree }
    }

    fn entries<'a>(&'a self, slice: Slice<'a, BigGf>) -> impl Iterator<Item = Slice<'a, B>> {
        self.view(slice.words, slice.start, slice.len).chunks(self.degree)
    }
}

impl<B: Field> Arithmetic for OddExtension<B> {
    fn add(&self, a: &BigUint, b: &BigUint) -> BigUint {
        let mut sum = self.digits(a);
        sum.add_at(0, &self.digits(b));
        from_coordinates(sum.as_slice())
    }

    fn sub(&self, a: &BigUint, b: &BigUint) -> BigUint {
        let mut difference = self.digits(a);
        difference.sub_at(0, &self.digits(b));
        from_coordinates(difference.as_slice())
    }

    fn mul(&self, a: &BigUint, b: &BigUint) -> BigUint {
        from_coordinates(self.product(&self.digits(a), &self.digits(b)).as_slice())
    }

    fn inv(&self, a: &BigUint) -> Option<BigUint> {
        let inverse = modulus::inverse(self.digits(a).as_slice(), self.modulus.as_slice())?;
        Some(from_coordinates(inverse.as_slice()))
    }

    fn pow(&self, a: &BigUint, exponent: &BigUint) -> BigUint {
        let (one, a) = (self.digits(&BigUint::ONE), self.digits(a));
        from_coordinates(
            square_and_multiply(one, &a, exponent, |a, b| self.product(a, b)).as_slice(),
        )
    }

    fn add_combinations(&self, task: Combinations<'_, '_, BigGf>) {
        task.add_over_prime_field(&self.base);
    }

    fn convolution_cutoffs(&self) -> cutoffs::Convolution {
        cutoffs::BIG_EXTENSIONS
    }

    fn entry_width(&self) -> usize {
        self.degree * B::entry_width(&self.base)
    }

    fn read_entry(&self, words: &[u64], index: usize) -> BigUint {
        from_coordinates(self.view(words, index, 1))
    }

    fn write_entry(&self, words: &mut [u64], index: usize, value: &BigUint) {
        let (at, digits) = (index * self.entry_width(), self.digits(value));
        bits::copy(B::backend(&self.base), words, at, digits.as_slice().bits());
    }

    /// Multiplication by the factor is a linear map, whose column j holds the digits of
    /// factor · z^j.
    fn add_multiple(
        &self,
        target: &mut [u64],
        at: usize,
        factor: &BigUint,
        source: Slice<'_, BigGf>,
    ) {
        let r = self.degree;
        if *factor < self.p {
            let factor = to_element::<B>(factor.clone());
            let source = self.view(source.words, source.start, source.len);
            return B::add_multiple(target, at * r, &factor, source);
        }
        let digits = self.digits(factor);
        if source.len < cutoffs::plane_entries(r) {
            for (i, entry) in (at..).zip(self.entries(source)) {
                let product = self.reduce(entry.convolve(&digits));
                B::add_entries(target, i * r, product.as_slice());
            }
            return;
        }
        let times_z = |column: &Vector<B>| {
            let mut shifted = Vector::zeros(&self.base, r + 1);
            shifted.copy_from(1, column);
            Some(self.reduce(shifted))
        };
        let columns: Vec<_> = std::iter::successors(Some(digits), times_z).take(r).collect();
        // With digit j of all the entries as row j, this is one product of matrices.
        let rows = Matrix::from_vector(joined(&self.base, &columns), r, r)
            .expect("it is square")
            .transposed();
        let planes = self.view(source.words, source.start, source.len).transposed(source.len, r);
        let planes = Vec::from_iter(planes.as_slice().chunks(source.len));
        let images = Vector::combinations(&Vec::from_iter(rows), &planes, source.len);
        let multiple = joined(&self.base, &images).as_slice().transposed(r, source.len);
        B::add_entries(target, at * r, multiple.as_slice());
    }

    fn dot_product(&self, a: Slice<'_, BigGf>, b: Slice<'_, BigGf>) -> BigUint {
        let mut sum = Vector::zeros(&self.base, 2 * self.degree - 1);
        self.entries(a).zip(self.entries(b)).for_each(|(a, b)| sum.add_convolution(0, a, b));
        from_coordinates(self.reduce(sum).as_slice())
    }

    /// Kronecker substitution, in slots of 2r − 1 digits.
    fn fast_product(&self, product: &MatrixProduct<'_, BigGf>) -> Vec<Vector<BigGf>> {
        let (base, slot) = (&self.base, 2 * self.degree - 1);
        let spread = |slots: &mut Vector<B>, entries: Slice<'_, BigGf>| {
            self.entries(entries)
                .enumerate()
                .for_each(|(i, entry)| slots.copy_from(i * slot, entry));
        };
        let gather = |target: &mut Vector<BigGf>, slots: &Vector<B>| {
            // A slot is low + high · z^r.
            let (r, mut highs) = (self.degree, target.clone());
            for (i, slot) in slots.as_slice().chunks(slot).enumerate() {
                let (backend, at) = (B::backend(base), i * self.entry_width());
                bits::copy(backend, &mut target.words, at, slot.slice(..r).bits());
                bits::copy(backend, &mut highs.words, at, slot.slice(r..).bits());
            }
            target.add_scaled(0, from_coordinates(self.wrapped.as_slice()), &highs);
        };
        kronecker::product(product, base, slot, spread, gather)
    }
}

fn joined<B: Field>(field: &B, parts: &[Vector<B>]) -> Vector<B> {
    let mut whole = Vector::zeros(field, 0);
    parts.iter().for_each(|part| whole.append(part));
    whole
}
