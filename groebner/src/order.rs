//! The monomial order of a computation, tried against the laws before it is trusted.

use std::sync::Arc;

use lincomp_polys::MonomialOrder;

use crate::{Error, Result};

/// The most variables that are tried, since the trial compares every pair.
const TRIED_VARIABLES: usize = 32;

pub(crate) type Order = Arc<dyn MonomialOrder>;

pub(crate) fn checked(order: impl MonomialOrder + 'static, variables: usize) -> Result<Order> {
    check_order(&order, variables)?;
    Ok(Arc::new(order))
}

/// Checks that the order fits this many variables, and puts 1 and the variables in a strict
/// sequence with 1 first.
pub(crate) fn check_order(order: &dyn MonomialOrder, variables: usize) -> Result<()> {
    order.check_variables(variables)?;
    let monomial = |k| (1..=variables).map(|i| usize::from(i == k)).collect();
    let monomials: Vec<Vec<_>> = (0..=variables.min(TRIED_VARIABLES)).map(monomial).collect();
    for (i, a) in monomials.iter().enumerate() {
        for b in &monomials[i + 1..] {
            let ordering = order.compare(a, b);
            let is_strict = ordering.is_ne() && ordering == order.compare(b, a).reverse();
            if !is_strict || (i == 0 && ordering.is_gt()) {
                return Err(Error::NotAMonomialOrder);
            }
        }
    }
    Ok(())
}
