//! The default engine, which makes a basis cost about what it takes to write down.
//!
//! The delta set lies in a [box](bounding_box), and the *defect* δ is the size of the box less L.
//!
//! | Route | Where it wins |
//! |---|---|
//! | The box itself | δ = 0 |
//! | [An idle axis](idle_axis) | The delta set fills the box along that axis |
//! | [Linkage](linkage) | δ is small |
//! | [RST](crate::rst) inside the box | L is small, or all the axes are short |
//! | [The module method](crate::module_method) | Everywhere else. It too works inside the box |

mod bounding_box;
mod costs;
mod extension;
mod idle_axis;
pub(crate) mod linkage;
#[cfg(test)]
mod tests;

pub(crate) use bounding_box::BoundingBox;
pub(crate) use costs::Costs;
use lincomp_ff::Field;

use crate::family::Family;
use crate::order::Order;
use crate::splitting::Summand;
use crate::{Basis, Result, Solver, module_method, rst};

/// The reduced basis of the polynomials that are valid on all the slices of `family`.
pub(crate) fn basis<F: Field>(
    family: &Family<'_, F>,
    order: Order,
    solver: &Solver<'_>,
) -> Result<Basis<F>> {
    // A tiny array is walked through in less time than it takes to learn its box and its L.
    let (period, size, count) = (family.period(), family.size(), family.count());
    let costs = Costs::new(family.field(), period, period);
    if period.len() > 1 && costs.walk_in_box(size, count) < 1.5 * costs.splitting(size * count) {
        return walk(family, period, size, order, solver);
    }
    in_box(family, &BoundingBox::of(family, &solver.job(0))?, order, solver)
}

fn in_box<F: Field>(
    family: &Family<'_, F>,
    bounds: &BoundingBox<F>,
    order: Order,
    solver: &Solver<'_>,
) -> Result<Basis<F>> {
    let (shape, size, count) = (bounds.shape(), bounds.size(), family.count());
    if size == 0 || shape.len() == 1 {
        return bounds.as_basis(order);
    }
    if let Some(variable) = shape.iter().position(|&side| side == 1) {
        return idle_axis::basis(family, bounds, variable, order, solver);
    }
    // In a small box, L is not worth another pass over all the entries.
    let costs = Costs::new(family.field(), shape, bounds.period());
    let one_splitting = costs.splitting(family.size() * count);
    if costs.walk_in_box(size, count) < one_splitting {
        return walk(family, shape, size, order, solver);
    } else if costs.module(size * count) < one_splitting {
        return module_method::basis(family, bounds, None, order, solver);
    }

    // Where the box is the period, the linked quotient costs no more than L, which it gives.
    let linked_quotient = || linkage::linked_quotient(family, bounds, solver);
    let summands = (size == family.size()).then(linked_quotient).transpose()?;
    let complexity = match &summands {
        Some(summands) => size - summands.iter().map(Summand::dimension).sum::<usize>(),
        None => solver.by_splitting(family)?,
    };
    if complexity == size {
        return bounds.as_basis(order);
    }
    let (by_walk, by_module) = (costs.walk_in_box(complexity, count), costs.module(complexity));
    let (by_either, linking) = (by_walk.min(by_module), costs.linking(size - complexity));
    let least_linkage = costs.least_walk(size - complexity) + linking;
    // The test for an idle axis is a splitting, so it is made only where that costs little beside the rest.
    if by_either.min(least_linkage) > costs.testing_idle_axes(family.size() * count) {
        for (variable, &side) in shape.iter().enumerate() {
            if complexity.is_multiple_of(side)
                && solver.by_splitting(&family.without(variable))? * side == complexity
            {
                return idle_axis::basis(family, bounds, variable, order, solver);
            }
        }
    }
    let still_to_split = if summands.is_some() { 0.0 } else { one_splitting };
    if still_to_split + least_linkage < by_either {
        let summands = summands.map_or_else(linked_quotient, Ok)?;
        if costs.walk_in(&summands) + linking < by_either {
            let small = linkage::small_basis(&summands, bounds, order, solver)?;
            return linkage::basis(bounds, &small, solver);
        }
    } else {
        drop(summands);
    }
    if by_walk < by_module {
        return walk(family, shape, complexity, order, solver);
    }
    module_method::basis(family, bounds, Some(complexity), order, solver)
}

/// RST within a box of this `shape`, for a family whose L is at most `rank`.
fn walk<F: Field>(
    family: &Family<'_, F>,
    shape: &[usize],
    rank: usize,
    order: Order,
    solver: &Solver<'_>,
) -> Result<Basis<F>> {
    let (job, len) = (solver.job(rank), shape.iter().product::<usize>() * family.count());
    job.require_memory(rst::memory(family.field(), rank, len))?;
    job.advance(0)?;
    rst::basis(family, shape, order, &job)
}
