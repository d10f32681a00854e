//! How [`BigGf`] lays out a vector, and what each kind of big field supplies.
//!
//! | Field | An entry is |
//! |---|---|
//! | GF(p), GF(2^r) | the words of its integer |
//! | GF(p^r), p odd | r entries over GF(p) |

use std::ops::Range;

use bytemuck::cast_slice;
use num_bigint::BigUint;

use crate::convolution::MatrixProduct;
use crate::field::{Representation, plain_entrywise_product, plain_product};
use crate::kernels::Backend;
use crate::vector::Combinations;
use crate::{BigGf, Result, Slice, Vector, cutoffs, euclid};

/// The operations of [`Field`] and [`Representation`] for one kind of big field, on checked
/// operands. The modulus may be reducible, and then `inv` gives `None` for what is not a unit.
pub(super) trait Arithmetic: Send + Sync {
    fn add(&self, a: &BigUint, b: &BigUint) -> BigUint;

    fn sub(&self, a: &BigUint, b: &BigUint) -> BigUint;

    fn mul(&self, a: &BigUint, b: &BigUint) -> BigUint;

    fn inv(&self, a: &BigUint) -> Option<BigUint>;

    fn pow(&self, a: &BigUint, exponent: &BigUint) -> BigUint;

    fn entry_width(&self) -> usize;

    fn read_entry(&self, words: &[u64], index: usize) -> BigUint {
        let len = self.entry_width() / 64;
        from_words(&words[index * len..][..len])
    }

    fn write_entry(&self, words: &mut [u64], index: usize, value: &BigUint) {
        let (len, mut digits) = (self.entry_width() / 64, value.iter_u64_digits());
        words[index * len..][..len].fill_with(|| digits.next().unwrap_or(0));
    }

    /// The factor is not zero.
    fn add_multiple(
        &self,
        target: &mut [u64],
        at: usize,
        factor: &BigUint,
        source: Slice<'_, BigGf>,
    );

    /// A product of matrices that are large enough to repay their packing.
    fn add_combinations(&self, task: Combinations<'_, '_, BigGf>);

    fn dot_product(&self, a: Slice<'_, BigGf>, b: Slice<'_, BigGf>) -> BigUint;

    fn multiply_entries(&self, target: &mut Vector<BigGf>, factors: Slice<'_, BigGf>) {
        plain_entrywise_product(target, factors);
    }

    fn convolution_cutoffs(&self) -> cutoffs::Convolution;

    fn add_schoolbook_product(
        &self,
        target: &mut Vector<BigGf>,
        at: usize,
        operands: [Slice<'_, BigGf>; 2],
        window: Range<usize>,
    ) {
        plain_product(target, at, operands, window);
    }

    fn fast_product(&self, product: &MatrixProduct<'_, BigGf>) -> Vec<Vector<BigGf>>;

    fn last_remainder(&self, pair: [Vector<BigGf>; 2]) -> Vector<BigGf> {
        euclid::last_remainder(pair)
    }
}

pub(super) fn from_words(words: &[u64]) -> BigUint {
    BigUint::from_slice(cast_slice(words))
}

impl Representation for BigGf {
    fn group_order_factors(field: &Self) -> Result<Vec<(BigUint, u32)>> {
        Ok(field.0.group_order.primes()?.to_vec())
    }

    fn known_primes(field: &Self) -> &[BigUint] {
        field.0.group_order.known_primes()
    }

    fn backend(field: &Self) -> Backend {
        field.0.backend
    }

    fn entry_width(field: &Self) -> usize {
        field.0.arithmetic.entry_width()
    }

    fn read_entry(field: &Self, words: &[u64], index: usize) -> BigUint {
        field.0.arithmetic.read_entry(words, index)
    }

    fn write_entry(field: &Self, words: &mut [u64], index: usize, value: &BigUint) {
        field.0.arithmetic.write_entry(words, index, value);
    }

    fn add_multiple(target: &mut [u64], at: usize, factor: &BigUint, source: Slice<'_, Self>) {
        if *factor != BigUint::ZERO {
            source.field.0.arithmetic.add_multiple(target, at, factor, source);
        }
    }

    fn add_combinations(combinations: Combinations<'_, '_, Self>) {
        if combinations.repays_packing() {
            combinations.field.0.arithmetic.add_combinations(combinations);
        } else {
            combinations.add_row_by_row();
        }
    }

    fn dot_product(a: Slice<'_, Self>, b: Slice<'_, Self>) -> BigUint {
        a.field.0.arithmetic.dot_product(a, b)
    }

    fn multiply_entries(target: &mut Vector<Self>, factors: Slice<'_, Self>) {
        factors.field.0.arithmetic.multiply_entries(target, factors);
    }

    fn convolution_cutoffs(field: &Self) -> cutoffs::Convolution {
        field.0.arithmetic.convolution_cutoffs()
    }

    fn add_schoolbook_product(
        target: &mut Vector<Self>,
        at: usize,
        operands: [Slice<'_, Self>; 2],
        window: Range<usize>,
    ) {
        operands[0].field.0.arithmetic.add_schoolbook_product(target, at, operands, window);
    }

    fn last_remainder(pair: [Vector<Self>; 2]) -> Vector<Self> {
        pair[0].field().clone().0.arithmetic.last_remainder(pair)
    }

    fn fast_product(product: &MatrixProduct<'_, Self>) -> Option<Vec<Vector<Self>>> {
        Some(product.field().0.arithmetic.fast_product(product))
    }
}
