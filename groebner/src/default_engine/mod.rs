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
    in_box(family, &BoundingBox::of(family, &solver.job(0))?, order, solver)
}

fn in_box<F: Field>(
    family: &Family<'_, F>,
    bounds: &BoundingBox<F>,
    order: Order,
    solver: &Solver<'_>,
) -> Result<Basis<F>> {
    if bounds.size() == 0 || bounds.shape().len() == 1 {
        return bounds.as_basis(order);
    }
    if let Some(variable) = bounds.shape().iter().position(|&side| side == 1) {
        return idle_axis::basis(family, bounds, variable, order, solver);
    }
    // In a small box, L is not worth another pass over all the entries.
    let (costs, count) = (Costs::new(bounds), family.count());
    let one_splitting = costs.splitting(family.size() * count);
    if costs.module(bounds.size() * count) < one_splitting {
        return module_method::basis(family, bounds, None, order, solver);
    }

    let summands = linkage::linked_quotient(family, bounds, solver)?;
    let defect: usize = summands.iter().map(Summand::dimension).sum();
    if defect == 0 {
        return bounds.as_basis(order);
    }
    let complexity = bounds.size() - defect;
    let by_linkage = costs.walk_in(&summands) + costs.linking(defect);
    let (by_walk, by_module) = (costs.walk_in_box(complexity, count), costs.module(complexity));
    let least = by_linkage.min(by_walk).min(by_module);
    // The test for an idle axis is a splitting, so it is made only where that costs little beside the rest.
    for (variable, &side) in bounds.shape().iter().enumerate() {
        if complexity.is_multiple_of(side) && least > costs.testing_idle_axes(family.size() * count)
        {
            let slices = family.without(variable);
            if solver.by_splitting(&slices)? * side == complexity {
                return idle_axis::basis(family, bounds, variable, order, solver);
            }
        }
    }
    if least == by_linkage {
        return linkage::basis(
            bounds,
            &linkage::small_basis(&summands, bounds, order, solver)?,
            solver,
        );
    }
    drop(summands);
    if least == by_walk {
        let job = solver.job(complexity);
        job.require_memory(rst::memory(family.field(), complexity, bounds.size() * count))?;
        return rst::basis(family, bounds.shape(), order, &job);
    }
    module_method::basis(family, bounds, Some(complexity), order, solver)
}
