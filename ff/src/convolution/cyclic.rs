//! A product of matrices of polynomials modulo one prime, by number-theoretic transforms.

use std::ops::Range;

use bytemuck::{cast_slice, cast_slice_mut};
use smallvec::SmallVec;

use super::kept::Shape;
use super::{Kept, MatrixProduct};
use crate::Field;
use crate::kernels::lazy::Residue;
use crate::kernels::ntt::{MIN_POINTS, Roots};
use crate::kernels::{Backend, Scratch};

/// Writes the coefficients of an operand, by its number, modulo the prime.
pub(crate) type Load<'a, R> = &'a dyn Fn(usize, &mut [R]);

/// What the transforms need to know of a [`MatrixProduct`].
pub(crate) struct Plan<'a> {
    pub(crate) backend: Backend,
    /// The length of each of the [`MatrixProduct::operands`].
    lens: SmallVec<[usize; 8]>,
    /// How many of them are on the left.
    left: usize,
    inner: usize,
    kept: &'a [&'a Kept],
    /// Whether there are just two operands, which are the same.
    is_square: bool,
    pub(crate) points: usize,
    /// How many of the values are computed.
    values: usize,
    /// The part of the window that can be other than zero.
    pub(crate) window: Range<usize>,
}

impl<'a> Plan<'a> {
    pub(crate) fn new<F: Field>(product: &MatrixProduct<'a, F>) -> Self {
        let lens: SmallVec<_> = product.operands().map(|operand| operand.len).collect();
        let points = points(lens.iter().copied().fold(product.cyclic_len(), usize::max));
        // Finer steps would save less than their passes cost.
        let step = (points / 16).max(2 * MIN_POINTS);
        let end = product.window.end.min(product.full_len());
        Self {
            backend: F::backend(product.field()),
            lens,
            left: product.left.len(),
            inner: product.inner,
            kept: product.kept,
            is_square: matches!((product.left, product.right), ([a], [b])
                if std::ptr::eq(a.words, b.words) && (a.start, a.len) == (b.start, b.len)),
            points,
            values: product.full_len().max(1).next_multiple_of(step).min(points),
            window: product.window.start.min(end)..end,
        }
    }

    /// The coefficients of each entry of the product, by rows, over the [`scale`].
    pub(crate) fn multiply<R: Residue>(
        &self,
        roots: &Roots<R>,
        load: Load<'_, R>,
    ) -> Vec<Scratch<R>> {
        let transform = |operand: usize, values: &mut [R]| {
            load(operand, &mut values[..self.lens[operand]]);
            roots.forward(self.backend, values, self.lens[operand], self.values);
        };
        let forward = |operand: usize| {
            let mut values = Scratch::new(self.points);
            transform(operand, &mut values);
            values
        };
        let entry =
            |mut sum: Scratch<R>, first: Option<&[R]>, row: &[Scratch<R>], column: &[&[R]]| {
                let row = std::iter::once(first).chain(row.iter().map(|a| Some(&a[..])));
                let pairs: SmallVec<[_; 2]> = row.zip(column.iter().copied()).collect();
                roots.dot(self.backend, &mut sum[..self.values], &pairs);
                roots.backward(self.backend, &mut sum, self.values);
                sum
            };
        let (instructions, lanes) = (self.backend.instructions(), self.points * size_of::<R>() / 4);
        let shape = Shape { prime: roots.prime(), instructions, lanes, values: self.values };
        let recall = |(operand, kept): (usize, &&Kept)| {
            kept.get(shape, |lanes| transform(operand, cast_slice_mut(lanes)))
        };
        let kept: SmallVec<[_; 4]> = (self.left..).zip(self.kept).map(recall).collect();
        let fresh: SmallVec<[_; 4]> =
            (self.left + kept.len()..self.lens.len()).map(forward).collect();
        let columns: SmallVec<[&[R]; 4]> = kept
            .iter()
            .map(|lanes| cast_slice(lanes))
            .chain(fresh.iter().map(|values| &values[..]))
            .collect();
        if self.is_square {
            return vec![entry(Scratch::new(self.points), Some(columns[0]), &[], &columns)];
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
}

/// The points of the shortest transform that holds `len` coefficients.
pub(crate) fn points(len: usize) -> usize {
    len.next_power_of_two().max(MIN_POINTS)
}

/// What undoes the scaling of a product by transforms modulo p. It is not always reduced.
pub(crate) fn scale<R: Residue>(points: usize, p: u64) -> u64 {
    match R::PRODUCT_SHIFT.checked_sub(points.ilog2()) {
        Some(shift) => 1 << shift,
        None => p - ((p - 1) >> (points.ilog2() - R::PRODUCT_SHIFT)),
    }
}
