//! The default engine, which makes a basis cost about what it takes to write down.
//!
//! The delta set lies in a [box](bounding_box), and the *defect* δ is the size of the box less L.
//!
//! | Route | Where it wins |
//! |---|---|
//! | The box itself | δ = 0 |
//! | [An idle axis](idle_axis) | The delta set fills the box along that axis |
//! | [Linkage](linkage) | δ is small |
//! | [The module method](crate::module_method) | Everywhere else. It too works inside the box |

mod bounding_box;
mod extension;
mod idle_axis;
pub(crate) mod linkage;
#[cfg(test)]
mod tests;

pub(crate) use bounding_box::BoundingBox;
use lincomp_ff::Field;

use crate::family::Family;
use crate::order::Order;
use crate::splitting::Summand;
use crate::{Basis, Result, Solver, cutoffs, module_method, splitting};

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
    let one_splitting = cutoffs::SPLITTING_COST * (family.size() * family.count()) as f64;
    if module_method::cost(bounds, bounds.size() * family.count()) < one_splitting {
        return module_method::basis(family, bounds, None, order, solver);
    }

    let summands = linkage::linked_quotient(family, bounds, solver)?;
    let complexity = bounds.size() - summands.iter().map(Summand::dimension).sum::<usize>();
    if complexity == bounds.size() {
        return bounds.as_basis(order);
    }
    let by_linkage = linkage::walk_cost(&summands)
        + linkage::cost_of_linking(bounds, bounds.size() - complexity);
    let by_module = module_method::cost(bounds, complexity);
    for (variable, &side) in bounds.shape().iter().enumerate() {
        if complexity.is_multiple_of(side) && by_linkage.min(by_module) > one_splitting {
            let slices = family.without(variable);
            if splitting::dimension(&slices, &solver.job(slices.size()))? * side == complexity {
                return idle_axis::basis(family, bounds, variable, order, solver);
            }
        }
    }
    if by_linkage < by_module {
        linkage::basis(bounds, &linkage::small_basis(&summands, bounds, order, solver)?, solver)
    } else {
        drop(summands);
        module_method::basis(family, bounds, Some(complexity), order, solver)
    }
}
