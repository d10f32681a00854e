//! Change of order through homogeneous polynomials, for a quotient that FGLM cannot hold.
//!
//! Raise each term of a polynomial to its degree with a new variable h. A basis whose leading terms
//! have the highest degree then becomes a basis of the homogeneous ideal, whose [Hilbert
//! series](super::hilbert) is thus known. Its basis in another order is found degree by degree, with
//! few divisions that leave nothing. Putting h = 1 in that gives a basis of the first ideal.

use std::cmp::Ordering;

use lincomp_ff::Field;
use lincomp_polys::{Error::ExponentOverflow, Monomial, MonomialOrder, MultiPoly};

use super::hilbert::minimal;
use super::ring::Ring;
use crate::{Result, Solver};

/// The order by total degree, and then by an order on all the variables but the last, which is h.
pub(super) struct Homogenized<'a>(pub(super) &'a dyn MonomialOrder);

impl MonomialOrder for Homogenized<'_> {
    fn compare(&self, a: &[usize], b: &[usize]) -> Ordering {
        let degree = |exponents: &[usize]| exponents.iter().map(|&e| e as u128).sum::<u128>();
        degree(a).cmp(&degree(b)).then_with(|| self.0.compare(&a[..a.len() - 1], &b[..b.len() - 1]))
    }
}

pub(super) fn homogenized<F: Field>(f: &MultiPoly<F>) -> Result<MultiPoly<F>> {
    let degree = f.degree().unwrap_or(0);
    usize::try_from(degree).or(Err(ExponentOverflow))?;
    let raised = |m: &Monomial| {
        m.exponents().iter().copied().chain([(degree - m.degree()) as usize]).collect()
    };
    Ok(MultiPoly::new(
        f.field(),
        f.variables() + 1,
        f.terms().map(|(c, m)| (c.clone(), raised(m))),
    )?)
}

/// The reduced basis in `order`, from a basis of the homogeneous ideal in its [`Homogenized`] form.
pub(super) fn dehomogenized<F: Field>(
    basis: Vec<MultiPoly<F>>,
    order: &dyn MonomialOrder,
    solver: &Solver<'_>,
) -> Result<Vec<MultiPoly<F>>> {
    let (field, variables) = (basis[0].field().clone(), basis[0].variables() - 1);
    let lowered = |m: &Monomial| Monomial::new(&m.exponents()[..variables]);
    let mut led = Vec::new();
    for f in basis {
        let leading = f.leading_term(Homogenized(order))?.map(|(_, m)| lowered(m));
        led.extend(leading.map(|leading| (leading, f)));
    }
    let zero = MultiPoly::zero(&field, variables);
    let (mut ring, mut list) = (Ring::of(&zero, &[], order, solver)?, Vec::new());
    for (_, f) in minimal(led, |(leading, _)| leading) {
        let terms = f.into_iter().map(|(c, m)| (c, lowered(&m)));
        list.push(ring.terms(&MultiPoly::new(&field, variables, terms)?)?);
    }
    ring.reduce_tails(list)
}
