//! What a representation of a field supplies, so that everything above it is written once.
//!
//! Every vector is a string of bits with a fixed width for each entry, and zero is all zeros. So
//! moving entries needs no knowledge of the field, and only arithmetic is left to this trait. The
//! provided methods are the plain definitions; a representation overrides those it can do faster.
//! Callers have checked lengths and fields.

use std::ops::Range;

use num_bigint::BigUint;

use crate::convolution::{self, MatrixProduct};
use crate::kernels::Backend;
use crate::vector::Combinations;
use crate::{DivisionSteps, Field, Result, Slice, Vector, cutoffs};

/// The private half of [`Field`].
#[doc(hidden)]
pub trait Representation: Sized {
    /// The primes of q − 1 with their exponents.
    fn group_order_factors(field: &Self) -> Result<Vec<(BigUint, u32)>>;

    /// The primes that the user has supplied for factoring.
    fn known_primes(_field: &Self) -> &[BigUint] {
        &[]
    }

    /// The instructions that the kernels may use.
    fn backend(field: &Self) -> Backend;

    /// The bits that one entry of a vector takes.
    fn entry_width(field: &Self) -> usize;

    fn read_entry(field: &Self, words: &[u64], index: usize) -> Self::Elem
    where
        Self: Field;

    fn write_entry(field: &Self, words: &mut [u64], index: usize, value: &Self::Elem)
    where
        Self: Field;

    fn convolution_cutoffs(field: &Self) -> cutoffs::Convolution;

    /// A quasi-linear product, or `None` if the operands are too long for it.
    fn fast_product(product: &MatrixProduct<'_, Self>) -> Option<Vec<Vector<Self>>>
    where
        Self: Field;

    /// `target[at + i] += source[i]`, on the words of a vector.
    fn add_entries(target: &mut [u64], at: usize, source: Slice<'_, Self>)
    where
        Self: Field,
    {
        Self::add_multiple(target, at, &source.field().one(), source);
    }

    /// `target[at + i] += factor · source[i]`, on the words of a vector.
    fn add_multiple(target: &mut [u64], at: usize, factor: &Self::Elem, source: Slice<'_, Self>)
    where
        Self: Field;

    /// The sum of the runs of `len` entries of `source` that begin at the `starts`.
    fn sum_of_windows(source: Slice<'_, Self>, starts: &[usize], len: usize) -> Vector<Self>
    where
        Self: Field,
    {
        plain_sum_of_windows(source, starts, len)
    }

    /// A product of matrices.
    fn add_combinations(combinations: Combinations<'_, '_, Self>)
    where
        Self: Field;

    fn dot_product(a: Slice<'_, Self>, b: Slice<'_, Self>) -> Self::Elem
    where
        Self: Field,
    {
        plain_dot_product(a, b)
    }

    /// `target[i] *= factors[i]`, for vectors of one length.
    fn multiply_entries(target: &mut Vector<Self>, factors: Slice<'_, Self>)
    where
        Self: Field,
    {
        plain_entrywise_product(target, factors);
    }

    /// Adds the coefficients in `window` of the product of two polynomials to `target`, from index `at`.
    /// The window lies within the product.
    fn add_schoolbook_product(
        target: &mut Vector<Self>,
        at: usize,
        [short, long]: [Slice<'_, Self>; 2],
        window: Range<usize>,
    ) where
        Self: Field,
    {
        plain_product(target, at, [short, long], window);
    }

    /// The whole product of two polynomials.
    fn convolve(a: Slice<'_, Self>, b: Slice<'_, Self>) -> Vector<Self>
    where
        Self: Field,
    {
        convolution::product(a, b)
    }

    /// A gcd of two polynomials that do not end in zeros, of which the first is no shorter.
    fn last_remainder(pair: [Vector<Self>; 2]) -> Vector<Self>
    where
        Self: Field;

    // The methods below are the same for every field. One that repeats them in its own `impl` has
    // them compiled once, in this crate, and not again in each program that uses it.

    /// `target[at + i + j] += a[i] · b[j]`, by the best algorithm.
    fn add_convolution(target: &mut Vector<Self>, at: usize, a: Slice<'_, Self>, b: Slice<'_, Self>)
    where
        Self: Field,
    {
        convolution::add_product(target, at, a, b);
    }

    /// The product, by the best algorithm.
    fn convolve_matrices(product: MatrixProduct<'_, Self>) -> Vec<Vector<Self>>
    where
        Self: Field,
    {
        product.evaluate_window()
    }

    /// See [`DivisionSteps::new`].
    fn division_steps(
        series: [Slice<'_, Self>; 2],
        weights: [usize; 2],
        n: usize,
    ) -> DivisionSteps<Self>
    where
        Self: Field,
    {
        DivisionSteps::take(series, weights, n)
    }
}

pub(crate) fn plain_sum_of_windows<F: Field>(
    source: Slice<'_, F>,
    starts: &[usize],
    len: usize,
) -> Vector<F> {
    let mut sum = Vector::zeros(source.field, len);
    starts
        .iter()
        .for_each(|&start| F::add_entries(&mut sum.words, 0, source.slice(start..start + len)));
    sum
}

fn plain_dot_product<F: Field>(a: Slice<'_, F>, b: Slice<'_, F>) -> F::Elem {
    let field = a.field();
    a.iter().zip(b).fold(field.zero(), |sum, (a, b)| field.add(sum, field.mul(a, b)))
}

pub(crate) fn plain_entrywise_product<F: Field>(target: &mut Vector<F>, factors: Slice<'_, F>) {
    for (i, factor) in factors.iter().enumerate() {
        target.set(i, factors.field().mul(target.entry(i), factor));
    }
}

pub(crate) fn plain_product<F: Field>(
    target: &mut Vector<F>,
    at: usize,
    [short, long]: [Slice<'_, F>; 2],
    window: Range<usize>,
) {
    for (i, factor) in short.iter().enumerate() {
        let part = long.clamped(window.start.saturating_sub(i)..window.end.saturating_sub(i));
        if !part.is_empty() {
            F::add_multiple(&mut target.words, at + i.saturating_sub(window.start), &factor, part);
        }
    }
}
