//! Extending arrays from a small delta set to a whole box, a layer at a time.
//!
//! An entry is the dot product of the normal form of its monomial with the values on the delta set. So
//! one product of matrices gives, for all the arrays, the border along an axis, and from that come the
//! values one step further. Another takes those values to the layers across the axis, many at a time.

use lincomp_ff::{Field, Matrix, Vector};

use super::BoundingBox;
use crate::job::Job;
use crate::quotient::{Multiplication, Quotient, unit};
use crate::{Result, cutoffs};

pub(super) struct Extension<'a, F: Field> {
    /// That by the variable of the axis.
    step: Multiplication,
    bounds: &'a BoundingBox<F>,
    axis: usize,
    /// As columns, the normal forms of the first layer in row-major order.
    forms: Matrix<F>,
    /// And those of the border.
    border: Matrix<F>,
}

impl<'a, F: Field> Extension<'a, F> {
    /// For a `quotient` of this `dimension`, with layers across `axis`.
    pub(super) fn new(
        mut quotient: Quotient<'_, F>,
        bounds: &'a BoundingBox<F>,
        axis: usize,
        dimension: usize,
        job: &Job<'_>,
    ) -> Result<Self> {
        let mut forms = Matrix::from_vector(unit(bounds.field(), dimension, 0), 1, dimension)?;
        for other in (0..bounds.shape().len()).rev().filter(|&other| other != axis) {
            // Each new row is this variable times the row that is one stride before it.
            for earlier in 0..forms.row_count() * (bounds.shape()[other] - 1) {
                job.advance(0)?;
                forms.push_row(&quotient.times(other, &forms.row(earlier).to_vector())?)?;
            }
        }
        let (step, border_forms) = quotient.into_multiplication(axis)?;
        let mut border = Matrix::zeros(bounds.field(), 0, dimension)?;
        border.extend(&border_forms);
        Ok(Self { step, bounds, axis, forms: forms.transposed(), border: border.transposed() })
    }

    /// For each row of `values` on the delta set, the row-major entries of its array in the box.
    pub(super) fn arrays(&self, mut values: Matrix<F>, job: &Job<'_>) -> Result<Vec<Vector<F>>> {
        let Self { step, bounds, axis, forms, border } = self;
        let (field, side, count) = (bounds.field(), bounds.shape()[*axis], values.row_count());
        let (layer, batch) = (bounds.size() / side, cutoffs::EXTENDED_ROWS.div_ceil(count));
        let mut arrays = vec![Vector::zeros(field, bounds.size()); count];
        for first in (0..side).step_by(batch) {
            let (layers, mut all) = (batch.min(side - first), Vector::zeros(field, 0));
            for _ in 0..layers {
                all.append(values.entries());
                values = step.shifted(&values, &values.checked_mul(border)?)?;
                job.advance(1)?;
            }
            let all = Matrix::from_vector(all, layers * count, values.column_count())?;
            for (i, entries) in all.checked_mul(forms)?.rows().enumerate() {
                arrays[i % count].copy_from((first + i / count) * layer, entries);
            }
        }
        Ok(arrays
            .into_iter()
            .map(|array| bounds.with_axis_in_place(array.as_slice(), *axis))
            .collect())
    }
}
