//! The residuals of the first polynomials of a module, on each column that is to be imposed.
//!
//! A residual is kept reversed. Applying a polynomial in y is then multiplying by it modulo yⁿ − 1.

use std::ops::Range;

use lincomp_ff::{Field, Slice, Vector};

use crate::Result;
use crate::default_engine::BoundingBox;
use crate::family::Family;

pub(super) struct Columns<F> {
    /// Residuals of n entries each.
    lines: Vector<F>,
    n: usize,
    /// The number of polynomials.
    rank: usize,
    count: usize,
    /// If the polynomials are monomials, many residuals are the same line of the array. This then has
    /// the side of the box and the extent of the lines along each other axis, innermost first.
    axes: Option<Vec<[usize; 2]>>,
}

impl<F: Field> Columns<F> {
    /// For the monomials of the box that are free of the variable of `axis`. The columns are the lines
    /// through those same points in each slice, which determine all others.
    pub(super) fn of_family(
        family: &Family<'_, F>,
        bounds: &BoundingBox<F>,
        axis: usize,
    ) -> Result<Self> {
        let (shape, period) = (bounds.shape(), bounds.period());
        let mut extent: Vec<_> =
            shape.iter().zip(period).map(|(side, &n)| n.min(2 * side - 1)).collect();
        extent[axis] = period[axis];
        let others = (0..shape.len()).filter(|&other| other != axis);
        let corner = family.corner(&extent)?;
        let forwards = corner.by_slices(&Vec::from_iter(others.clone().chain([axis])))?;
        let (n, rank) = (period[axis], bounds.size() / shape[axis]);
        let mut lines = Vector::zeros(family.field(), forwards.size());
        for (i, line) in forwards.entries().chunks(n).enumerate() {
            lines.copy_from(i * n, &line.reversed());
        }
        let axes = Some(others.rev().map(|other| [shape[other], extent[other]]).collect());
        Ok(Self { lines, n, rank, count: rank * family.count(), axes })
    }

    /// From residuals that are laid out as \[polynomial\]\[column\]\[y\].
    pub(super) fn of_lines(lines: Vector<F>, n: usize, rank: usize) -> Self {
        Self { count: lines.len() / (n * rank), lines, n, rank, axes: None }
    }

    /// Some of the columns, laid out in that way.
    pub(super) fn lines(&self, columns: Range<usize>) -> Vector<F> {
        let mut lines = Vector::zeros(self.field(), columns.len() * self.rank * self.n);
        for (k, (i, j)) in
            (0..self.rank).flat_map(|i| columns.clone().map(move |j| (i, j))).enumerate()
        {
            lines.copy_from(k * self.n, self.get(i, j));
        }
        lines
    }

    pub(super) fn field(&self) -> &F {
        self.lines.field()
    }

    pub(super) fn count(&self) -> usize {
        self.count
    }

    /// The residual of polynomial `i` on column `j`.
    pub(super) fn get(&self, mut i: usize, mut j: usize) -> Slice<'_, F> {
        debug_assert!(i < self.rank && j < self.count);
        let Some(axes) = &self.axes else { return self.line(i * self.count + j) };
        // It is the line at the sum of their indices. What is left of j is the number of its slice.
        let (mut line, mut stride) = (0, 1);
        for &[side, extent] in axes {
            let sum = i % side + j % side;
            line += if sum < extent { sum } else { sum - extent } * stride;
            (i, j, stride) = (i / side, j / side, stride * extent);
        }
        self.line(line + j * stride)
    }

    fn line(&self, index: usize) -> Slice<'_, F> {
        self.lines.slice(index * self.n..(index + 1) * self.n)
    }
}
