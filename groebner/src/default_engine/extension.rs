//! Extending arrays from a small delta set to a whole box, a layer at a time.
//!
//! An entry is the dot product of the normal form of its monomial with the values on the delta set. So
//! one product of matrices gives, for all the arrays, the first layer across an axis and the border along
//! it. From the border come the values one step further, and from those the next layer in the same way.

use lincomp_ff::{Field, Matrix, Vector};

use super::BoundingBox;
use crate::Result;
use crate::job::Job;
use crate::quotient::{Quotient, unit};

pub(super) struct Extension<'a, F: Field> {
    quotient: Quotient<F>,
    bounds: &'a BoundingBox<F>,
    axis: usize,
    /// As columns, the normal forms of the first layer in row-major order, and then those of the border.
    forms: Matrix<F>,
}

impl<'a, F: Field> Extension<'a, F> {
    /// For a `quotient` of this `dimension`, with layers across `axis`.
    pub(super) fn new(
        quotient: Quotient<F>,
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
                forms.push_row(&quotient.times(other, &forms.row(earlier).to_vector()))?;
            }
        }
        forms.extend(quotient.border(axis));
        Ok(Self { quotient, bounds, axis, forms: forms.transposed() })
    }

    /// For each row of `values` on the delta set, the row-major entries of its array in the box.
    pub(super) fn arrays(&self, mut values: Matrix<F>, job: &Job<'_>) -> Result<Vec<Vector<F>>> {
        let Self { quotient, bounds, axis, forms } = self;
        let layer = bounds.size() / bounds.shape()[*axis];
        let mut arrays = vec![Vector::zeros(bounds.field(), bounds.size()); values.row_count()];
        for start in (0..bounds.size()).step_by(layer) {
            let entries = values.checked_mul(forms)?;
            for (array, row) in arrays.iter_mut().zip(entries.rows()) {
                array.copy_from(start, row.slice(..layer));
            }
            values = quotient.shifted(*axis, &values, &entries.submatrix(.., layer..))?;
            job.advance(1)?;
        }
        Ok(arrays
            .into_iter()
            .map(|array| bounds.with_axis_in_place(array.as_slice(), *axis))
            .collect())
    }
}
