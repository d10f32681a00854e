//! The standard monomials of an ideal: those that no leading monomial of its basis divides.

use std::rc::Rc;

use lincomp_ff::Field;
use lincomp_polys::{Monomial, MonomialOrder, MultiPoly};

use super::monomials::divides;
use super::ring::monomials_bytes;
use crate::job::Job;
use crate::{Error, Result, Solver};

/// The monomials outside the ideal of some leading monomials.
#[derive(PartialEq, Eq)]
pub(super) struct Staircase {
    variables: usize,
    leading: Vec<Monomial>,
}

impl Staircase {
    pub(super) fn of<F: Field>(
        basis: &[MultiPoly<F>],
        variables: usize,
        order: &dyn MonomialOrder,
    ) -> Result<Self> {
        let mut leading = Vec::new();
        for f in basis {
            leading.extend(f.leading_term(order)?.map(|(_, monomial)| monomial.clone()));
        }
        Ok(Self { variables, leading })
    }

    /// The leading monomials, in the sequence of the basis.
    pub(super) fn leading(&self) -> &[Monomial] {
        &self.leading
    }

    /// Checks that the staircase is finite, which it is if a power of each variable leads.
    pub(super) fn check_finite(&self) -> Result<()> {
        let mut is_bounded = vec![false; self.variables];
        for monomial in &self.leading {
            let mut occurring = (0..self.variables).filter(|&i| monomial.exponents()[i] > 0);
            match (occurring.next(), occurring.next()) {
                (None, _) => return Ok(()),
                (Some(only), None) => is_bounded[only] = true,
                _ => {}
            }
        }
        let unbounded = is_bounded.iter().position(|is_bounded| !is_bounded);
        unbounded.map_or(Ok(()), |variable| Err(Error::InfiniteDimension { variable }))
    }

    /// The number of standard monomials, found without listing them.
    ///
    /// Fix the exponents one variable at a time, and keep the leading monomials that may still
    /// divide. These stay the same from one of their exponents to the next, so that whole interval
    /// is one case, weighted by its width.
    pub(super) fn count(&self, job: &Job<'_>) -> Result<usize> {
        self.check_finite()?;
        if self.leading.iter().any(Monomial::is_one) {
            return Ok(0);
        }
        let last_variable = |m: &Monomial| m.exponents().iter().rposition(|&e| e > 0);
        let all: Rc<[_]> = self.leading.iter().map(|m| (m.exponents(), last_variable(m))).collect();
        // A case is the next variable, the monomials that are kept as the start of a list, and a weight.
        let (mut cases, mut count) = (vec![(0, all, self.leading.len(), 1usize)], 0usize);
        while let Some((variable, list, len, weight)) = cases.pop() {
            if variable == self.variables {
                count = count.checked_add(weight).ok_or(Error::DimensionOverflow)?;
                continue;
            }
            job.advance(0)?;
            let mut kept = list[..len].to_vec();
            kept.sort_by_key(|(exponents, _)| exponents[variable]);
            let (kept, mut from) = (Rc::<[_]>::from(kept), 0);
            for (len, &(exponents, last)) in kept.iter().enumerate() {
                if let width @ 1.. = exponents[variable] - from {
                    let weight = weight.checked_mul(width).ok_or(Error::DimensionOverflow)?;
                    cases.push((variable + 1, Rc::clone(&kept), len, weight));
                    from += width;
                }
                // From here on this monomial divides, whatever the later exponents.
                if last == Some(variable) {
                    break;
                }
            }
        }
        Ok(count)
    }

    /// The standard monomials, ascending in lex.
    pub(super) fn monomials(&self, solver: &Solver<'_>) -> Result<Vec<Monomial>> {
        let count = self.count(&solver.job(1))?;
        let job = solver.job(count);
        job.require_memory(monomials_bytes(self.variables, count))?;
        let (mut monomials, mut point) = (Vec::new(), vec![0; self.variables]);
        while monomials.len() < count {
            monomials.push(Monomial::new(&point));
            // Count upwards, and carry from a variable whose step leaves the staircase.
            for variable in (0..self.variables).rev() {
                point[variable] += 1;
                if !self.leading.iter().any(|leading| divides(leading.exponents(), &point)) {
                    break;
                }
                point[variable] = 0;
            }
            job.advance(1)?;
        }
        Ok(monomials)
    }
}
