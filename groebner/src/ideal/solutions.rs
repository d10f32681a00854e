//! The solutions of an ideal in its own field, by substitution back through a lex basis.
//!
//! The polynomials of a lex basis that have only the last k variables generate all such polynomials
//! of the ideal. So the values that extend a solution of these to one more variable are the common
//! roots of the next polynomials, once that solution is put in.

use std::iter::zip;
use std::sync::Arc;

use lincomp_ff::{Field, Vector};
use lincomp_polys::{Lex, MultiPoly, Poly};
use num_integer::gcd;

use super::Kind;
use super::ring::element_bytes;
#[cfg(doc)]
use crate::Error;
use crate::job::{Job, matrix_bytes};
use crate::{Ideal, Result, Solver};

/// The copies of a polynomial that a gcd or a search for its roots may hold, with their transforms.
const WORKING_COPIES: usize = 64;

impl<F: Field> Ideal<F> {
    /// The points with coordinates in the field at which the whole ideal vanishes, ascending. Each
    /// is listed once, whatever its multiplicity. It costs a basis in lex, and the roots of one
    /// polynomial for each partial solution.
    ///
    /// The dimension must be finite. If it is not, add x^q − x to the generators for each variable
    /// x, which keeps just the solutions in GF(q).
    ///
    /// # Errors
    ///
    /// [`Error::InfiniteDimension`], and those of [`Ideal::reduced_basis`].
    pub fn solutions(&self) -> Result<Vec<Vec<F::Elem>>> {
        Solver::new().solutions(self)
    }

    /// The lex basis of an ideal with the same solutions in the field.
    fn triangular(&self, solver: &Solver<'_>) -> Result<Vec<MultiPoly<F>>> {
        let lexical = match &self.kind {
            Kind::General(general) => {
                general
                    .any_basis(&self.order, solver)?
                    .staircase(self.variables)?
                    .check_finite()?;
                self.in_order(Arc::new(Lex))
            }
            // The nth roots of unity in GF(q) are those of the order gcd(n, q − 1).
            Kind::Periodic(periodic) => {
                let units = self.field.size() - 1u8;
                let in_field =
                    |&n: &usize| gcd(n, usize::try_from(&units % n).expect("it is below n"));
                let period = Vec::from_iter(periodic.period().iter().map(in_field));
                Self::periodic(&self.field, &period, &periodic.generators(solver)?, Lex)?
            }
        };
        solver.reduced_basis(&lexical)
    }
}

impl Solver<'_> {
    /// See [`Ideal::solutions`]. The search for the roots of one polynomial is a single step, which an
    /// observer cannot interrupt.
    ///
    /// # Errors
    ///
    /// As there, and [`Error::Cancelled`].
    pub fn solutions<F: Field>(&self, ideal: &Ideal<F>) -> Result<Vec<Vec<F::Elem>>> {
        let (field, variables) = (&ideal.field, ideal.variables);
        let basis = ideal.triangular(self)?;
        if basis.iter().any(MultiPoly::is_one) {
            return Ok(Vec::new());
        }
        let point_bytes =
            size_of::<Vec<F::Elem>>() as u64 + variables as u64 * element_bytes(field);
        // A partial solution has the values of the variables after the current one.
        let (mut points, mut rest) = (vec![Vec::new()], &basis[..]);
        for variable in (0..variables).rev() {
            let lacks_earlier = |f: &MultiPoly<F>| {
                f.terms().take(1).all(|(_, m)| m.exponents()[..variable].iter().all(|&e| e == 0))
            };
            let (equations, later) = rest.split_at(rest.partition_point(lacks_earlier));
            let (job, mut extended) = (self.job(points.len()), Vec::new());
            for point in &points {
                let roots = common_roots(field, equations, point, &job)?;
                let count = points.len() + 2 * (extended.len() + roots.len());
                job.require_memory(point_bytes.saturating_mul(count as u64))?;
                extended.extend(roots.into_iter().map(|(root, _)| [&[root], &point[..]].concat()));
                job.advance(1)?;
            }
            (points, rest) = (extended, later);
        }
        points.sort();
        Ok(points)
    }
}

/// The values of the variable before those of `point` at which all the `equations` vanish.
fn common_roots<F: Field>(
    field: &F,
    equations: &[MultiPoly<F>],
    point: &[F::Elem],
    job: &Job<'_>,
) -> Result<Vec<(F::Elem, usize)>> {
    let mut divisor = Poly::zero(field);
    for f in equations {
        divisor = divisor.gcd(&specialized(f, point, job)?)?;
        job.advance(0)?;
    }
    if divisor.is_zero() {
        // One equation is monic, and vanishes only as a function. So the field is no larger than its degree.
        let size = usize::try_from(field.size()).unwrap_or(usize::MAX);
        job.require_memory((size_of::<(F::Elem, usize)>() as u64).saturating_mul(size as u64))?;
        return Ok(field.elements().map(|root| (root, 1)).collect());
    }
    Ok(divisor.roots()?)
}

/// `f` with `point` in the place of its last variables, as a function of the variable x before them:
/// that is, modulo x^q − x.
fn specialized<F: Field>(f: &MultiPoly<F>, point: &[F::Elem], job: &Job<'_>) -> Result<Poly<F>> {
    let (field, variable) = (f.field(), f.variables() - point.len() - 1);
    let units = usize::try_from(field.size() - 1u8).unwrap_or(usize::MAX);
    let folded =
        |exponents: &[usize]| exponents[variable].checked_sub(1).map_or(0, |e| e % units + 1);
    let degree = f.terms().map(|(_, m)| folded(m.exponents())).max().unwrap_or(0);
    let len = degree.saturating_add(1);
    job.require_memory(matrix_bytes(field, WORKING_COPIES, len))?;

    let mut coefficients = Vector::try_zeros(field, len)?;
    for (coefficient, monomial) in f.terms() {
        let powers = zip(point, &monomial.exponents()[variable + 1..]).filter(|(_, e)| **e > 0);
        let value =
            powers.fold(coefficient.clone(), |c, (a, &e)| field.mul(c, field.pow(a, e as u64)));
        let place = folded(monomial.exponents());
        coefficients.set(place, field.add(coefficients.entry(place), value));
    }
    Ok(coefficients.into())
}
