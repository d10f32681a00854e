//! The ideal of some generators and the xᵢ^nᵢ − 1, by splitting.
//!
//! The generators are elements of the group algebra, like arrays. So splitting gives the quotient by
//! them, and its basis comes by whichever way is shortest:
//!
//! - A small quotient is walked through.
//! - A large one is [linked](linkage) to the small quotient by the recurrences of the reversed generators.
//! - Otherwise the ideal is that of the recurrences of its solutions.

use lincomp_ff::{Field, Vector};
use lincomp_polys::MultiPoly;
use lincomp_sequences::period::{entry_count, position};

use crate::default_engine::{self, BoundingBox, Costs, linkage};
use crate::family::Family;
use crate::job::matrix_bytes;
use crate::order::Order;
use crate::splitting::{self, Summand};
use crate::validity::check_dimensions;
use crate::{Basis, Result, Solver};

/// The dimension of the quotient.
pub(crate) fn dimension<F: Field>(
    field: &F,
    period: &[usize],
    generators: &[MultiPoly<F>],
    solver: &Solver<'_>,
) -> Result<usize> {
    let family = Family::of_slices(coefficients(field, period, generators, solver)?, period)?;
    Ok(family.size() - splitting::dimension(&family, &solver.job(family.size()))?)
}

/// The quotient, as a direct sum.
pub(crate) fn quotient<F: Field>(
    field: &F,
    period: &[usize],
    generators: &[MultiPoly<F>],
    solver: &Solver<'_>,
) -> Result<Vec<Summand<F>>> {
    let family = Family::of_slices(coefficients(field, period, generators, solver)?, period)?;
    splitting::quotient(&family, &solver.job(family.size()))
}

/// The reduced basis.
pub(crate) fn basis<F: Field>(
    field: &F,
    period: &[usize],
    generators: &[MultiPoly<F>],
    order: Order,
    solver: &Solver<'_>,
) -> Result<Basis<F>> {
    let summands = quotient(field, period, generators, solver)?;
    let bounds = BoundingBox::of_period(field, period)?;
    let dimension: usize = summands.iter().map(Summand::dimension).sum();

    let costs = Costs::new(field, period, period);
    let by_solutions = costs.module(dimension);
    if costs.walk_in(&summands) <= by_solutions {
        linkage::small_basis(&summands, &bounds, order, solver)
    } else if costs.linking(bounds.size() - dimension) < by_solutions {
        let reversed = coefficients(field, period, generators, solver)?.as_slice().reversed();
        let reversed = Family::of_slices(reversed, period)?;
        linkage::basis(&bounds, &default_engine::basis(&reversed, order, solver)?, solver)
    } else {
        default_engine::basis(&solutions(&summands, &bounds, solver)?, order, solver)
    }
}

/// The arrays of the coefficients of the generators, end to end. There is at least one.
fn coefficients<F: Field>(
    field: &F,
    period: &[usize],
    generators: &[MultiPoly<F>],
    solver: &Solver<'_>,
) -> Result<Vector<F>> {
    let (size, count) = (entry_count(period)?, generators.len().max(1));
    solver.job(0).require_memory(matrix_bytes(field, 2 * count, size))?;
    let mut arrays = Vector::try_zeros(field, size.saturating_mul(count))?;
    for (i, generator) in generators.iter().enumerate() {
        field.check_same(generator.field())?;
        check_dimensions(period.len(), generator.variables())?;
        for (c, monomial) in generator.terms() {
            let at = i * size + position(monomial.exponents(), period)?;
            arrays.set(at, field.add(arrays.entry(at), c));
        }
    }
    Ok(arrays)
}

/// Arrays on which exactly the ideal is valid. The summands are independent, so they can share arrays.
pub(crate) fn solutions<F: Field>(
    summands: &[Summand<F>],
    bounds: &BoundingBox<F>,
    solver: &Solver<'_>,
) -> Result<Family<'static, F>> {
    let (count, job) = (
        summands.iter().map(Summand::solution_count).max().unwrap_or(1),
        solver.job(summands.len()),
    );
    job.require_memory(matrix_bytes(bounds.field(), 2 * count + 2, bounds.size()))?;
    let mut sums = Vector::zeros(bounds.field(), count * bounds.size());
    for summand in summands {
        summand.solutions(&job)?.add_to(&mut sums, bounds.period());
        job.advance(1)?;
    }
    Family::of_slices(sums, bounds.period())
}
