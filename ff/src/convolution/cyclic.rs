//! A product of matrices of polynomials modulo one prime, by number-theoretic transforms.

use std::ops::Range;

use smallvec::SmallVec;

use super::MatrixProduct;
use crate::Field;
use crate::kernels::Backend;
use crate::kernels::Scratch;
use crate::kernels::lazy::Residue;
use crate::kernels::ntt::{MIN_POINTS, Roots};

/// Writes the coefficients of an operand, by its number, modulo the prime.
pub(crate) type Load<'a, R> = &'a dyn Fn(usize, &mut [R]);

/// What the transforms need to know of a [`MatrixProduct`].
pub(crate) struct Plan {
    pub(crate) backend: Backend,
    /// The length of each of the [`MatrixProduct::operands`].
    lens: SmallVec<[usize; 8]>,
    /// How many of them are on the left.
    left: usize,
    inner: usize,
    /// Whether there are just two operands, which are the same.
    is_square: bool,
    pub(crate) points: usize,
    /// How many of the values are computed.
    values: usize,
    /// The part of the window that can be other than zero.
    pub(crate) window: Range<usize>,
}

impl Plan {
    pub(crate) fn new<F: Field>(product: &MatrixProduct<'_, F>) -> Self {
        let lens: SmallVec<_> = product.operands().map(|operand| operand.len).collect();
        let least_points = lens.iter().copied().fold(product.cyclic_len(), usize::max);
        let points = least_points.next_power_of_two().max(MIN_POINTS);
        // Finer steps would save less than their passes cost.
        let step = (points / 16).max(2 * MIN_POINTS);
        let end = product.window.end.min(product.full_len());
        Self {
            backend: F::backend(product.field()),
            lens,
            left: product.left.len(),
            inner: product.inner,
            is_square: matches!((product.left, product.right), ([a], [b])
                if std::ptr::eq(a.words, b.words) && (a.start, a.len) == (b.start, b.len)),
            points,
            values: product.full_len().max(1).next_multiple_of(step).min(points),
            window: product.window.start.min(end)..end,
        }
    }

    /// The coefficients of each entry of the product, by rows, over the [`Plan::scale`].
    pub(crate) fn multiply<R: Residue>(
        &self,
        roots: &Roots<R>,
        load: Load<'_, R>,
    ) -> Vec<Scratch<R>> {
        let forward = |operand: usize| {
            let (mut values, len) = (Scratch::new(self.points), self.lens[operand]);
            load(operand, &mut values[..len]);
            roots.forward(self.backend, &mut values, len, self.values);
            values
        };
        let entry = |mut sum: Scratch<R>,
                     first: Option<&[R]>,
                     row: &[Scratch<R>],
                     column: &[Scratch<R>]| {
            let row = std::iter::once(first).chain(row.iter().map(|a| Some(&a[..])));
            let pairs: SmallVec<[_; 2]> = row.zip(column.iter().map(|b| &b[..])).collect();
            roots.dot(self.backend, &mut sum[..self.values], &pairs);
            roots.backward(self.backend, &mut sum, self.values);
            sum
        };
        let columns: SmallVec<[_; 4]> = (self.left..self.lens.len()).map(forward).collect();
        if self.is_square {
            return vec![entry(Scratch::new(self.points), Some(&columns[0]), &[], &columns)];
        }
        let (others, last) = columns.split_at(columns.len() - self.inner);
        let mut entries = Vec::new();
        for start in (0..self.left).step_by(self.inner) {
            let first = forward(start);
            let rest: SmallVec<[_; 1]> = (start + 1..start + self.inner).map(forward).collect();
            for column in others.chunks(self.inner) {
                entries.push(entry(Scratch::new(self.points), Some(&first), &rest, column));
            }
            // The last entry of a row takes the place of its first operand.
            entries.push(entry(first, None, &rest, last));
        }
        entries
    }

    /// What undoes the scaling of [`Plan::multiply`] modulo p. It is not always reduced.
    pub(crate) fn scale<R: Residue>(&self, p: u64) -> u64 {
        match R::PRODUCT_SHIFT.checked_sub(self.points.ilog2()) {
            Some(shift) => 1 << shift,
            None => p - ((p - 1) >> (self.points.ilog2() - R::PRODUCT_SHIFT)),
        }
    }
}
