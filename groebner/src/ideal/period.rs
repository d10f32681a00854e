//! Generators that give themselves a period, by having some xᵢ^nᵢ − 1 for each variable.
//!
//! Splitting then finds the quotient in a time that does not depend on their degrees, and a walk in
//! it gives the basis. Buchberger's algorithm may still be quicker, so before each of these two steps
//! it gets as much time as that step will take.

use lincomp_ff::Field;
use lincomp_polys::{MonomialOrder, MultiPoly};
use lincomp_sequences::period::entry_count;

use super::run::Run;
use super::{fglm, if_it_fits};
use crate::default_engine::{Costs, linkage};
use crate::{Result, Solver, cutoffs, periodic_ideal};

/// The reduced basis by splitting, unless there is no period, memory is short, or the `direct` run ends first.
pub(super) fn basis<'a, F: Field>(
    direct: &mut Run<'a, F>,
    generators: &'a [MultiPoly<F>],
    order: &'a dyn MonomialOrder,
    solver: &Solver<'a>,
) -> Result<Option<Vec<MultiPoly<F>>>> {
    let Some(period) = period(generators) else { return Ok(None) };
    let Some(size) = entry_count(&period).ok().filter(|&size| size <= cutoffs::SPLIT_PERIOD) else {
        return Ok(None);
    };
    let (field, variables) = (generators[0].field(), period.len());
    let of_period =
        |f: &MultiPoly<F>| binomial(f).is_some_and(|(variable, n)| n == period[variable]);
    let others = Vec::from_iter(generators.iter().filter(|f| !of_period(f)).cloned());
    let costs = Costs::new(field, &period, &period);
    // An operation on a term takes about a nanosecond.
    let mut outlasts = |time: f64| match if_it_fits(direct.proceed(time as u64))? {
        Some(is_complete) => Ok(!is_complete),
        // A run cannot go on after an error.
        None => Run::new(generators, order, solver).map(|run| *direct = run).map(|()| true),
    };
    let splitting = costs.splitting(size * others.len());
    if !outlasts(splitting)? {
        return Ok(None);
    }
    let Some(summands) = if_it_fits(periodic_ideal::quotient(field, &period, &others, solver))?
    else {
        return Ok(None);
    };
    // A large quotient is left to the usual route, whose detour may end long before the direct run.
    let walking = costs.walk_in(&summands);
    if walking > cutoffs::WALK_TO_SPLITTING * splitting || !outlasts(walking)? {
        return Ok(None);
    }
    let walk = linkage::walk_in(&summands, field, variables, order, solver);
    if_it_fits(walk.and_then(|walk| fglm::polynomials(&walk, variables, 0, &solver.job(0))))
}

/// The least such nᵢ for each variable.
fn period<F: Field>(generators: &[MultiPoly<F>]) -> Option<Vec<usize>> {
    let least = |variable: usize| {
        generators.iter().filter_map(binomial).filter(|it| it.0 == variable).map(|it| it.1).min()
    };
    let variables = generators[0].variables();
    (generators.len() > variables && variables > 1).then(|| (0..variables).map(least).collect())?
}

/// The i and n of a multiple of xᵢⁿ − 1 by a constant.
fn binomial<F: Field>(f: &MultiPoly<F>) -> Option<(usize, usize)> {
    let mut terms = f.terms();
    let (Some((a, power)), Some((b, one)), None) = (terms.next(), terms.next(), terms.next())
    else {
        return None;
    };
    let mut occurring = power.exponents().iter().copied().enumerate().filter(|&(_, n)| n > 0);
    let is_binomial = one.is_one() && f.field().is_zero(f.field().add(a, b));
    occurring.next().filter(|_| is_binomial && occurring.next().is_none())
}
