//! The basis where one axis is idle: no recurrence needs its variable, but for its minimal polynomial.
//!
//! Let J be the ideal of the slices in which that variable x is fixed, and m its minimal polynomial.
//! Then J and m are valid, and the quotient by both has the dimension of that by J, times deg m. If
//! this is L, they generate the whole ideal. They share no variable, so their bases together are its basis.

use std::cmp::Ordering;
use std::sync::Arc;

use lincomp_ff::{Field, Vector};
use lincomp_polys::{Monomial, MonomialOrder};
use lincomp_sequences::MAX_DIMENSIONS;

use super::{BoundingBox, in_box};
use crate::family::Family;
use crate::job::matrix_bytes;
use crate::order::Order;
use crate::{Basis, Result, Solver};

pub(super) fn basis<F: Field>(
    family: &Family<'_, F>,
    bounds: &BoundingBox<F>,
    variable: usize,
    order: Order,
    solver: &Solver<'_>,
) -> Result<Basis<F>> {
    let (field, side) = (family.field(), bounds.shape()[variable]);
    let restricted = Arc::new(Restricted { order: order.clone(), variable });
    let of_slices =
        in_box(&family.without(variable), &bounds.without(variable), restricted, solver)?;

    let widened = |monomial: &Monomial| {
        Monomial::new(&with_zero(monomial.exponents(), variable)[..=monomial.variables()])
    };
    let leading: Vec<_> = of_slices.leading_monomials().iter().map(widened).collect();
    let delta = bounds.delta_set(&leading, of_slices.complexity() * side)?;
    solver.job(0).require_memory(matrix_bytes(field, leading.len() + 2, delta.len()))?;

    // A tail has terms only where the idle variable has the exponent 0.
    let is_last = variable == of_slices.variables();
    let runs =
        delta.lines().filter(|(line, _)| !is_last && line[variable] == 0).map(|(_, run)| run);
    let runs: Vec<_> = runs.collect();
    let spread = |form: &Vector<F>| {
        let mut spread = Vector::zeros(field, delta.len());
        if is_last {
            spread.copy_from(0, form);
            return spread.as_slice().transposed(side, form.len());
        }
        runs.iter().fold(0, |at, run| {
            spread.copy_from(run.start, form.slice(at..at + run.len()));
            at + run.len()
        });
        spread
    };
    let inside =
        leading.into_iter().enumerate().filter(|(_, lead)| bounds.contains(lead.exponents()));
    let elements = inside.map(|(i, lead)| (lead, spread(of_slices.leading_form(i)))).collect();
    Ok(bounds.basis(order, delta, elements))
}

/// An order on the monomials that lack one variable.
struct Restricted {
    order: Order,
    variable: usize,
}

impl MonomialOrder for Restricted {
    fn compare(&self, a: &[usize], b: &[usize]) -> Ordering {
        let [wide_a, wide_b] = [a, b].map(|exponents| with_zero(exponents, self.variable));
        self.order.compare(&wide_a[..=a.len()], &wide_b[..=b.len()])
    }
}

/// The `exponents` with a 0 put in at `variable`, and more after them.
fn with_zero(exponents: &[usize], variable: usize) -> [usize; MAX_DIMENSIONS] {
    let mut wide = [0; MAX_DIMENSIONS];
    wide[..variable].copy_from_slice(&exponents[..variable]);
    wide[variable + 1..=exponents.len()].copy_from_slice(&exponents[variable..]);
    wide
}
