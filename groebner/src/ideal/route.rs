//! The choice of a route to the reduced basis of a general ideal.
//!
//! Buchberger's algorithm is at its best in a graded order, and can be hopeless in lex. So the usual
//! route is a detour: the basis in grevlex, and then a change of order. But some ideals are plain
//! in lex and hard in grevlex, and nothing tells which beforehand. Hence the direct run goes on
//! beside each leg of the detour, with a share of the work, and the first to end is taken.
//!
//! Generators that [have a period](super::period) may go by splitting, in any order.

use std::iter::zip;

use lincomp_ff::Field;
use lincomp_polys::{Grevlex, Monomial, MonomialOrder, MultiPoly};

use super::hilbert::Deficit;
use super::homogeneous::{Homogenized, dehomogenized, homogenized};
use super::run::Run;
use super::staircase::Staircase;
use super::{fglm, if_it_fits, period};
use crate::{Error, Result, Solver, cutoffs};

/// A reduced basis.
pub(super) enum Found<F: Field> {
    /// In the order that was asked for.
    Wanted(Vec<MultiPoly<F>>),
    InGrevlex(Vec<MultiPoly<F>>),
}

/// The reduced basis in `order`.
pub(super) fn basis<F: Field>(
    generators: &[MultiPoly<F>],
    order: &dyn MonomialOrder,
    solver: &Solver<'_>,
) -> Result<Vec<MultiPoly<F>>> {
    match first_leg(generators, order, solver)? {
        (Found::Wanted(basis), _) => Ok(basis),
        (Found::InGrevlex(basis), direct) => {
            second_leg(direct, generators, &basis, &Grevlex, order, solver)
        }
    }
}

/// The first reduced basis on the route to that in `order`.
pub(super) fn first_basis<F: Field>(
    generators: &[MultiPoly<F>],
    order: &dyn MonomialOrder,
    solver: &Solver<'_>,
) -> Result<Found<F>> {
    Ok(first_leg(generators, order, solver)?.0)
}

/// The same, with the direct run if that can go on.
fn first_leg<'a, F: Field>(
    generators: &'a [MultiPoly<F>],
    order: &'a dyn MonomialOrder,
    solver: &Solver<'a>,
) -> Result<(Found<F>, Option<Run<'a, F>>)> {
    let wanted = |basis| (Found::Wanted(basis), None);
    if generators.is_empty() {
        return Ok(wanted(Vec::new()));
    }
    let mut direct = Run::new(generators, order, solver)?;
    if let Some(basis) = period::basis(&mut direct, generators, order, solver)? {
        return Ok(wanted(basis));
    } else if direct.is_graded() {
        return direct.finish().map(wanted);
    }
    match race(direct, || Run::new(generators, &Grevlex, solver))? {
        Winner::Direct(run) => run.finish().map(wanted),
        Winner::Detour(run, direct) => Ok((Found::InGrevlex(run.finish()?), direct)),
    }
}

/// The reduced basis of `generators` in the order `to`, given their reduced `basis` in `from`.
pub(super) fn convert<F: Field>(
    generators: &[MultiPoly<F>],
    basis: &[MultiPoly<F>],
    from: &dyn MonomialOrder,
    to: &dyn MonomialOrder,
    solver: &Solver<'_>,
) -> Result<Vec<MultiPoly<F>>> {
    second_leg(None, generators, basis, from, to, solver)
}

/// The same, where a `direct` run may have begun.
fn second_leg<'a, F: Field>(
    direct: Option<Run<'a, F>>,
    generators: &'a [MultiPoly<F>],
    basis: &[MultiPoly<F>],
    from: &dyn MonomialOrder,
    to: &'a dyn MonomialOrder,
    solver: &Solver<'a>,
) -> Result<Vec<MultiPoly<F>>> {
    let Some(first) = basis.first() else { return Ok(Vec::new()) };
    let (field, variables) = (first.field(), first.variables());
    let staircase = Staircase::of(basis, variables, from)?;
    // With the same leading monomials it is a reduced basis already, and needs only sorting.
    if staircase == Staircase::of(basis, variables, to)? {
        let mut places = Vec::from_iter(0..basis.len());
        let leading = |place: usize| staircase.leading()[place].exponents();
        places.sort_by(|&a, &b| to.compare(leading(a), leading(b)));
        return Ok(places.into_iter().map(|place| basis[place].clone()).collect());
    }
    let mut direct = direct.map_or_else(|| Run::new(generators, to, solver), Ok)?;
    let dimension = match staircase.count(&solver.job(1)) {
        Err(Error::InfiniteDimension { .. } | Error::DimensionOverflow) => None,
        count => Some(count?),
    };
    let memory = |dimension| fglm::memory(field, variables, dimension);
    match dimension.filter(|&dimension| solver.job(0).require_memory(memory(dimension)).is_ok()) {
        Some(dimension) => {
            // FGLM passes over its memory about once for each standard monomial.
            let bytes = memory(dimension).saturating_mul(dimension as u64);
            if if_it_fits(direct.proceed(bytes / cutoffs::FGLM_BYTES_AN_OPERATION))? == Some(true) {
                return direct.finish();
            }
            drop(direct);
            fglm::change_order(basis, &staircase, to, solver)
        }
        None if direct.is_graded() => direct.finish(),
        None => by_hilbert_series(direct, basis, &staircase, to, solver),
    }
}

/// The reduced basis in `order`, from one in another order that has this `staircase`.
fn by_hilbert_series<F: Field>(
    direct: Run<'_, F>,
    basis: &[MultiPoly<F>],
    staircase: &Staircase,
    order: &dyn MonomialOrder,
    solver: &Solver<'_>,
) -> Result<Vec<MultiPoly<F>>> {
    let leads_in_degree =
        |(f, leading): (&MultiPoly<F>, &Monomial)| f.degree() == Some(leading.degree());
    if !zip(basis, staircase.leading()).all(leads_in_degree) {
        let graded = match race(direct, || Run::new(basis, &Grevlex, solver))? {
            Winner::Direct(run) => return run.finish(),
            Winner::Detour(run, _) => run.finish()?,
        };
        return convert(basis, &graded, &Grevlex, order, solver);
    }
    // It fails only if a degree or the number of variables passes its limit.
    let Ok(homogeneous) = basis.iter().map(homogenized).collect::<Result<Vec<_>>>() else {
        return direct.finish();
    };
    let (wider, deficit) = (Homogenized(order), Deficit::new(staircase.leading(), &solver.job(1))?);
    match race(direct, || Ok(Run::new(&homogeneous, &wider, solver)?.driven_by(deficit)))? {
        Winner::Direct(run) => run.finish(),
        Winner::Detour(run, _) => dehomogenized(run.into_minimal()?, order, solver),
    }
}

/// The run that ended first, or the one that is left.
#[allow(clippy::large_enum_variant, reason = "it is made once")]
enum Winner<'a, 'b, F: Field> {
    Direct(Run<'a, F>),
    /// With the direct run, unless that dropped out.
    Detour(Run<'b, F>, Option<Run<'a, F>>),
}

/// The work of a run in a race.
struct Turns {
    /// The operations that it has been given, and those of its next turn.
    given: u64,
    next: u64,
}

impl Turns {
    const NONE: Self = Self { given: 0, next: cutoffs::FIRST_TURN };

    /// Gives `run` its turn, and says whether it is complete. A division that a turn does not cover is
    /// made again, so turns grow with the work so far, and double if one division outlasts them.
    fn take<F: Field>(&mut self, run: &mut Run<'_, F>) -> Result<bool> {
        let before = run.steps();
        let is_complete = run.proceed(self.next)?;
        self.given = self.after_next();
        let least = if run.steps() == before { self.next.saturating_mul(2) } else { self.next };
        self.next = least.max(self.given / 4);
        Ok(is_complete)
    }

    fn after_next(&self) -> u64 {
        self.given.saturating_add(self.next)
    }
}

/// Gives the runs turns, in proportion to their shares. One that outgrows the memory limit drops out.
fn race<'a, 'b, F: Field>(
    mut direct: Run<'a, F>,
    start_detour: impl FnOnce() -> Result<Run<'b, F>>,
) -> Result<Winner<'a, 'b, F>> {
    let (mut of_direct, mut of_detour) = (Turns::NONE, Turns::NONE);
    let share = cutoffs::detour_share(direct.variables());
    let mut is_complete = if_it_fits(of_direct.take(&mut direct))?;
    if is_complete == Some(true) {
        return Ok(Winner::Direct(direct));
    }
    let mut detour = start_detour()?;
    while is_complete == Some(false) {
        while of_detour.after_next() <= of_direct.after_next().saturating_mul(share) {
            match of_detour.take(&mut detour) {
                Ok(false) => {}
                Ok(true) => return Ok(Winner::Detour(detour, Some(direct))),
                Err(Error::Cancelled) => return Err(Error::Cancelled),
                Err(_) => return Ok(Winner::Direct(direct)),
            }
        }
        is_complete = if_it_fits(of_direct.take(&mut direct))?;
    }
    if is_complete.is_some() {
        return Ok(Winner::Direct(direct));
    }
    drop(direct);
    detour.proceed(u64::MAX).map(|_| Winner::Detour(detour, None))
}
