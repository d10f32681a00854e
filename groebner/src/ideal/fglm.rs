//! [FGLM](crate::fglm) for a basis of sparse polynomials. It needs no box round the staircase, which in
//! many variables is vast.

use std::iter::zip;

use lincomp_ff::{Field, Vector};
use lincomp_polys::{Monomial, MonomialOrder, MultiPoly};

use super::ring::{monomials_bytes, terms_bytes};
use super::staircase::Staircase;
use crate::job::{Job, matrix_bytes};
use crate::quotient::{Line, Quotient, unit};
use crate::rst::Walk;
use crate::{Error, Result, Solver, rst};

/// The memory of FGLM in a quotient of this `dimension`, before any normal form on the border.
pub(super) fn memory<F: Field>(field: &F, variables: usize, dimension: usize) -> u64 {
    // The walk's rows have twice the dimension, and it keeps a vector for each point.
    let vectors = matrix_bytes(field, dimension, dimension).saturating_mul(3);
    let products = dimension.saturating_mul(variables + 1);
    vectors.saturating_add(monomials_bytes(variables, products).saturating_mul(3))
}

/// The reduced basis in `order`, from a reduced `basis` in another with its finite `staircase`.
pub(super) fn change_order<F: Field>(
    basis: &[MultiPoly<F>],
    staircase: &Staircase,
    order: &dyn MonomialOrder,
    solver: &Solver<'_>,
) -> Result<Vec<MultiPoly<F>>> {
    let (field, variables) = (basis[0].field(), basis[0].variables());
    let dimension = staircase.count(&solver.job(1))?;
    let (job, memory) = (solver.job(dimension), memory(field, variables, dimension));
    job.require_memory(memory)?;
    let (standard, leading) = (staircase.monomials(solver)?, staircase.leading());
    let form = Box::new(|index: usize| negated_tail(&basis[index], &leading[index], &standard));
    let mut quotient = Quotient::new(&lines(&standard), leading, form, memory, &job)?;
    let times = &mut |_: &[usize], vector: &Vector<F>, variable| quotient.times(variable, vector);
    let walk = rst::walk(unit(field, dimension, 0), dimension, variables, order, times, &job)?;
    polynomials(&walk, variables, quotient.bytes(), &job)
}

/// The relations of a `walk`, for a job that holds `other_bytes` too.
pub(super) fn polynomials<F: Field>(
    walk: &Walk<F>,
    variables: usize,
    other_bytes: u64,
    job: &Job<'_>,
) -> Result<Vec<MultiPoly<F>>> {
    let field = walk.relations[0].1.field();
    let terms = walk.relations.iter().map(|(_, form)| form.as_slice().weight() + 1).sum();
    job.require_memory(other_bytes.saturating_add(terms_bytes(field, variables, terms)))?;
    let polynomial = |(leading, form): &(Monomial, Vector<F>)| {
        let tail = zip(form, &walk.points).filter(|(c, _)| !field.is_zero(c));
        let tail = tail.map(|(c, point)| (field.neg(c), Monomial::new(point)));
        Ok(MultiPoly::new(field, variables, tail.chain([(field.one(), leading.clone())]))?)
    };
    walk.relations.iter().map(polynomial).collect()
}

/// The lines of the `standard` monomials, which ascend in lex.
fn lines(standard: &[Monomial]) -> Vec<Line> {
    let mut lines = Vec::<Line>::new();
    for (place, monomial) in standard.iter().enumerate() {
        match (monomial.exponents(), lines.last_mut()) {
            ([line @ .., 0], _) => lines.push((line.to_vec(), place..place + 1)),
            (_, Some((_, run))) => run.end += 1,
            _ => unreachable!("the first standard monomial is 1"),
        }
    }
    lines
}

/// The normal form of the `leading` monomial of `f`.
fn negated_tail<F: Field>(
    f: &MultiPoly<F>,
    leading: &Monomial,
    standard: &[Monomial],
) -> Result<Vector<F>> {
    let mut form = Vector::zeros(f.field(), standard.len());
    for (coefficient, monomial) in f.terms().filter(|(_, monomial)| *monomial != leading) {
        let place = standard.binary_search(monomial).or(Err(Error::NotAMonomialOrder))?;
        form.set(place, f.field().neg(coefficient));
    }
    Ok(form)
}
