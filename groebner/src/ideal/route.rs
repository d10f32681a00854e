//! The choice of a route to the reduced basis of a general ideal.
//!
//! Buchberger's algorithm is at its best in a graded order, and can be hopeless in lex. So the usual
//! route is a detour: the basis in grevlex, and then a change of order. But some ideals are plain
//! in lex and hard in grevlex, and nothing tells which beforehand. Hence the direct run goes on
//! beside each leg of the detour, with a small share of the work, and the first to end is taken.

use std::iter::zip;

use lincomp_ff::Field;
use lincomp_polys::{Grevlex, Monomial, MonomialOrder, MultiPoly};

use super::hilbert::Deficit;
use super::homogeneous::{Homogenized, dehomogenized, homogenized};
use super::pairs::is_graded;
use super::quotient;
use super::run::Run;
use super::staircase::Staircase;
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
    match first_basis(generators, order, solver)? {
        Found::Wanted(basis) => Ok(basis),
        Found::InGrevlex(basis) => convert(generators, &basis, &Grevlex, order, solver),
    }
}

/// The first reduced basis on the route to that in `order`.
pub(super) fn first_basis<F: Field>(
    generators: &[MultiPoly<F>],
    order: &dyn MonomialOrder,
    solver: &Solver<'_>,
) -> Result<Found<F>> {
    let Some(first) = generators.first() else { return Ok(Found::Wanted(Vec::new())) };
    let direct = Run::new(generators, order, solver)?;
    if is_graded(order, first.variables()) {
        return direct.finish().map(Found::Wanted);
    }
    match race(direct, Run::new(generators, &Grevlex, solver)?)? {
        Winner::Direct(run) => run.finish().map(Found::Wanted),
        Winner::Detour(run) => run.finish().map(Found::InGrevlex),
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
    let mut direct = Run::new(generators, to, solver)?;
    let dimension = match staircase.count(&solver.job(1)) {
        Err(Error::InfiniteDimension { .. } | Error::DimensionOverflow) => None,
        count => Some(count?),
    };
    let memory = |dimension| quotient::memory(field, variables, dimension);
    match dimension.filter(|&dimension| solver.job(0).require_memory(memory(dimension)).is_ok()) {
        Some(dimension) => {
            // FGLM passes over its memory about once for each standard monomial.
            let bytes = memory(dimension).saturating_mul(dimension as u64);
            match direct.proceed(bytes / cutoffs::FGLM_BYTES_AN_OPERATION) {
                Ok(true) => direct.finish(),
                Ok(false) | Err(Error::MemoryLimit { .. }) => {
                    drop(direct);
                    quotient::change_order(basis, &staircase, to, solver)
                }
                Err(error) => Err(error),
            }
        }
        None if is_graded(to, variables) => direct.finish(),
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
        let graded = match race(direct, Run::new(basis, &Grevlex, solver)?)? {
            Winner::Direct(run) => return run.finish(),
            Winner::Detour(run) => run.finish()?,
        };
        return convert(basis, &graded, &Grevlex, order, solver);
    }
    // It fails only if a degree or the number of variables passes its limit.
    let Ok(homogeneous) = basis.iter().map(homogenized).collect::<Result<Vec<_>>>() else {
        return direct.finish();
    };
    let (wider, deficit) = (Homogenized(order), Deficit::new(staircase.leading(), &solver.job(1))?);
    match race(direct, Run::new(&homogeneous, &wider, solver)?.driven_by(deficit))? {
        Winner::Direct(run) => run.finish(),
        Winner::Detour(run) => dehomogenized(run.into_minimal()?, order, solver),
    }
}

/// The run that ended first, or the one that is left.
enum Winner<'a, 'b, F: Field> {
    Direct(Run<'a, F>),
    Detour(Run<'b, F>),
}

/// Gives the runs ever longer turns. One that outgrows the memory limit drops out.
fn race<'a, 'b, F: Field>(
    mut direct: Run<'a, F>,
    mut detour: Run<'b, F>,
) -> Result<Winner<'a, 'b, F>> {
    let mut turn = cutoffs::FIRST_TURN;
    loop {
        match direct.proceed(turn) {
            Ok(false) => {}
            Ok(true) => return Ok(Winner::Direct(direct)),
            Err(Error::MemoryLimit { .. }) => {
                drop(direct);
                return detour.proceed(u64::MAX).map(|_| Winner::Detour(detour));
            }
            Err(error) => return Err(error),
        }
        match detour.proceed(turn.saturating_mul(cutoffs::DETOUR_SHARE)) {
            Ok(false) => turn = turn.saturating_mul(2),
            Ok(true) => return Ok(Winner::Detour(detour)),
            Err(Error::Cancelled) => return Err(Error::Cancelled),
            Err(_) => return Ok(Winner::Direct(direct)),
        }
    }
}
