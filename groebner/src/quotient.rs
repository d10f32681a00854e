//! Multiplication by each variable in the quotient ring, on vectors over the delta set.
//!
//! A variable times a point of the delta set is another, or lies on its *border*. The normal forms of
//! the border are tabulated in ascending order, as Faugère, Gianni, Lazard and Mora do in "Efficient
//! computation of zero-dimensional Gröbner bases by change of ordering" (1993). Each is a leading
//! monomial, or a variable times an earlier one, whose normal form has only lower terms.

use std::ops::Range;

use hashbrown::HashMap;
use lincomp_ff::{Field, Matrix, Vector};
use lincomp_polys::MonomialOrder;

use crate::job::{Job, matrix_bytes};
use crate::{Basis, Error, Result};

pub(crate) struct Quotient<F: Field> {
    variables: Vec<Multiplication>,
    /// The normal form of each monomial of the border.
    forms: Vec<Vector<F>>,
}

/// Multiplication by one variable.
#[derive(Default)]
struct Multiplication {
    /// The runs of points that stay in the delta set, each with the place to which its first goes.
    inside: Vec<(Range<usize>, usize)>,
    /// Each point that leaves it, and the number of its product among the forms.
    border: Vec<(usize, usize)>,
}

impl<F: Field> Quotient<F> {
    /// The job may use `other_bytes` beside the table.
    pub(crate) fn new(basis: &Basis<F>, other_bytes: u64, job: &Job<'_>) -> Result<Self> {
        let (field, delta, last) = (basis.field(), basis.delta_set(), basis.variables() - 1);
        let mut variables: Vec<_> = (0..=last).map(|_| Multiplication::default()).collect();
        let mut numbers = HashMap::<Vec<usize>, usize>::new();
        for (line, run) in delta.lines() {
            for (axis, map) in variables.iter_mut().enumerate() {
                // The product of the first point of the line, and those that follow it in the set.
                let mut product = [&line[..], &[0]].concat();
                product[axis] += 1;
                let target = delta.run_from(&product);
                let staying = run.start + target.len();
                map.inside
                    .extend((!target.is_empty()).then_some((run.start..staying, target.start)));
                product[last] += target.len();
                for point in staying..run.end {
                    let next = numbers.len();
                    map.border.push((point, *numbers.entry(product.clone()).or_insert(next)));
                    product[last] += 1;
                }
            }
            job.require_memory(other_bytes.saturating_add(matrix_bytes(
                field,
                2 * numbers.len(),
                0,
            )))?;
        }
        job.require_memory(other_bytes.saturating_add(matrix_bytes(
            field,
            numbers.len(),
            delta.len(),
        )))?;

        let mut quotient = Self { variables, forms: vec![Vector::zeros(field, 0); numbers.len()] };
        let (mut ascending, order) = (Vec::from_iter(&numbers), basis.order());
        ascending.sort_by(|(a, _), (b, _)| order.compare(a, b));
        let mut elements = basis.elements().peekable();
        for (monomial, &number) in ascending {
            job.advance(0)?;
            let earlier = |axis: usize| {
                let mut divisor = monomial.clone();
                divisor[axis] = divisor[axis].checked_sub(1)?;
                Some(quotient.times(axis, &quotient.forms[*numbers.get(&divisor)?]))
            };
            quotient.forms[number] =
                match elements.next_if(|(lead, _)| lead.exponents() == *monomial) {
                    Some((_, form)) => form.clone(),
                    None => (0..=last).find_map(earlier).ok_or(Error::NotAMonomialOrder)?,
                };
        }
        Ok(quotient)
    }

    /// The normal form of a variable times the polynomial with these `coefficients`.
    pub(crate) fn times(&self, variable: usize, coefficients: &Vector<F>) -> Vector<F> {
        let (map, mut product) =
            (&self.variables[variable], Vector::zeros(coefficients.field(), coefficients.len()));
        for (run, to) in &map.inside {
            product.copy_from(*to, coefficients.slice(run.clone()));
        }
        for &(point, form) in &map.border {
            product.add_scaled(0, coefficients.entry(point), &self.forms[form]);
        }
        product
    }

    /// The normal forms of the products of `variable` that leave the delta set.
    pub(crate) fn border(&self, variable: usize) -> impl Iterator<Item = &Vector<F>> {
        self.variables[variable].border.iter().map(|&(_, form)| &self.forms[form])
    }

    /// The entries that some arrays have on the delta set one step further along an axis. Each array has a
    /// row of `values` on the delta set, and a row of those `on_border`, as [`Quotient::border`] lists it.
    pub(crate) fn shifted(
        &self,
        variable: usize,
        values: &Matrix<F>,
        on_border: &Matrix<F>,
    ) -> Result<Matrix<F>> {
        // The arrays move together if each point has its entries side by side.
        let (map, count) = (&self.variables[variable], values.row_count());
        let (values, on_border) = (values.transposed(), on_border.transposed());
        let mut shifted = Vector::zeros(values.field(), values.entries().len());
        for (run, from) in &map.inside {
            shifted.copy_from(
                run.start * count,
                values.entries().slice(from * count..).slice(..run.len() * count),
            );
        }
        for (&(point, _), entries) in map.border.iter().zip(on_border.rows()) {
            shifted.copy_from(point * count, entries);
        }
        Ok(Matrix::from_vector(shifted, values.row_count(), count)?.transposed())
    }
}

/// The vector of `len` entries that has a 1 at `index`, if there is such an index.
pub(crate) fn unit<F: Field>(field: &F, len: usize, index: usize) -> Vector<F> {
    let mut unit = Vector::zeros(field, len);
    if index < len {
        unit.set(index, field.one());
    }
    unit
}
