//! Convolution, the product of polynomials, and the choice of an algorithm for it.
//!
//! Short operands are multiplied by the field's schoolbook kernel, middling ones by Karatsuba's
//! method, and long ones by the field's quasi-linear method. That is a [`Transform`] over GF(2),
//! [`cyclic`] products modulo one prime or [several](multimodular) over the other prime fields, and a
//! [`kronecker`] substitution into a prime field over the rest.

pub(crate) mod cyclic;
mod karatsuba;
mod kept;
pub(crate) mod kronecker;
mod matrix;
pub(crate) mod multimodular;

pub(crate) use kept::Kept;
pub(crate) use matrix::Transform;
pub use matrix::{MatrixProduct, convolve_matrices, convolve_tables};

use std::ops::Range;

use crate::vector::assert_same;
use crate::{Field, Slice, Vector};

impl<F: Field> Slice<'_, F> {
    /// The convolution with `other`: entry k is the sum of aᵢ · bⱼ over i + j = k. It is empty if
    /// either operand is. The cost is quasi-linear in the length, over every field.
    ///
    /// ```
    /// # use lincomp_ff::{Gf, Vector};
    /// let a = Vector::new(&Gf::new(7)?, [1, 2, 3])?;
    /// assert_eq!(a.as_slice().convolve(&a).to_vec(), [1, 4, 3, 5, 2]);
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    #[must_use]
    #[track_caller]
    #[inline]
    pub fn convolve<'b>(self, other: impl Into<Slice<'b, F>>) -> Vector<F> {
        let other = other.into();
        assert_same(self.field, other.field);
        F::convolve(self, other)
    }

    /// The entries in `window` of the convolution with `other`, which is zero beyond its end. This
    /// gives truncated and middle products, for less than the whole would cost.
    ///
    /// ```
    /// # use lincomp_ff::{Gf, Vector};
    /// let a = Vector::new(&Gf::new(7)?, [1, 2, 3])?;
    /// assert_eq!(a.as_slice().convolve_window(&a, 1..4).to_vec(), [4, 3, 5]);
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    #[must_use]
    #[track_caller]
    pub fn convolve_window<'b>(
        self,
        other: impl Into<Slice<'b, F>>,
        window: Range<usize>,
    ) -> Vector<F> {
        let [[entries]] = convolve_matrices([[self]], [[other.into()]], window);
        entries
    }
}

impl<F: Field> Vector<F> {
    /// Adds `a[i] · b[j]` to entry `at + i + j`; see [`Slice::convolve`].
    #[track_caller]
    pub fn add_convolution<'a, 'b>(
        &mut self,
        at: usize,
        a: impl Into<Slice<'a, F>>,
        b: impl Into<Slice<'b, F>>,
    ) {
        let (a, b) = (a.into(), b.into());
        assert_same(a.field, b.field);
        self.assert_fits(at, product_len(a.len, b.len), a.field);
        F::add_convolution(self, at, a, b);
    }
}

pub(crate) fn product<F: Field>(a: Slice<'_, F>, b: Slice<'_, F>) -> Vector<F> {
    let (short, len) = (a.len.min(b.len), product_len(a.len, b.len));
    if short >= F::convolution_cutoffs(a.field).transform && len < 4 * short {
        // One transform gives all of it, with nothing to add up.
        return a.convolve_window(b, 0..len);
    }
    let mut product = Vector::zeros(a.field, len);
    add_product(&mut product, 0, a, b);
    product
}

fn product_len(a: usize, b: usize) -> usize {
    if a == 0 || b == 0 { 0 } else { a + b - 1 }
}

pub(crate) fn add_product<F: Field>(
    target: &mut Vector<F>,
    at: usize,
    a: Slice<'_, F>,
    b: Slice<'_, F>,
) {
    let (short, long) = if a.len <= b.len { (a, b) } else { (b, a) };
    let cutoffs = F::convolution_cutoffs(a.field);
    if short.is_empty() {
    } else if short.len < cutoffs.karatsuba {
        F::add_schoolbook_product(target, at, [short, long], 0..product_len(short.len, long.len));
    } else if short.len < cutoffs.transform || add_fast_product(target, at, short, long).is_none() {
        karatsuba::add_product(target, at, short, long);
    }
}

/// Multiplies `short` by pieces of `long` a few times its length, transforming it only once for
/// each batch of them. Changes nothing if the pieces are too long for the field's method.
fn add_fast_product<F: Field>(
    target: &mut Vector<F>,
    at: usize,
    short: Slice<'_, F>,
    long: Slice<'_, F>,
) -> Option<()> {
    const BATCH: usize = 32;
    let points = (4 * short.len).next_power_of_two().max(1024);
    let piece = long.len.min(points - short.len + 1);
    for (batch, part) in long.chunks(BATCH * piece).enumerate() {
        let left: Vec<_> = part.chunks(piece).collect();
        let window = 0..product_len(short.len, piece);
        let products = F::fast_product(&MatrixProduct::new(&left, &[short], 1, window))?;
        for (i, (product, factor)) in products.iter().zip(left).enumerate() {
            let product = product.slice(..product_len(short.len, factor.len));
            F::add_entries(&mut target.words, at + (BATCH * batch + i) * piece, product);
        }
    }
    Some(())
}
