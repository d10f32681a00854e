//! Elimination of variables.
//!
//! Take an order in which any monomial with an eliminated variable is above all those without. A
//! polynomial whose leading monomial has none of them has none at all, so the first polynomials of
//! the reduced basis are the reduced basis of what remains.

use std::sync::Arc;

use lincomp_ff::Field;
use lincomp_polys::{Block, Grevlex, Monomial, MonomialOrder, MultiPoly, Permuted};

use super::Kind;
use super::general::General;
use super::periodic::{self, Periodic};
use crate::order::{self, Order};
use crate::{Error, Ideal, Result, Solver};

impl<F: Field> Ideal<F> {
    /// The polynomials of this ideal in which the `variables`, counted from 0, do not occur. They
    /// are an ideal in the other variables, which keep their sequence and their periods, and
    /// `order` is for those. They are numbered from 0 again, so the first of them prints as x. It
    /// costs a basis in an order that is not graded.
    ///
    /// ```
    /// use lincomp_groebner::polys::{Grlex, MultiPoly};
    /// use lincomp_groebner::{Ideal, ff::Gf};
    ///
    /// // The equation of the curve (z², z³)
    /// let field = Gf::new(7)?;
    /// let parse = |text| MultiPoly::parse(&field, 3, text);
    /// let curve = Ideal::new(&field, 3, &[parse("x - z^2")?, parse("y - z^3")?], Grlex)?;
    /// let equations = curve.eliminate(&[2], Grlex)?.reduced_basis()?;
    /// assert_eq!(equations, [MultiPoly::parse(&field, 2, "x^3 - y^2")?]);
    /// # Ok::<(), lincomp_groebner::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a variable does not exist or is listed twice, the order does not fit the others, and
    /// those of [`Ideal::reduced_basis`].
    pub fn eliminate(
        &self,
        variables: &[usize],
        order: impl MonomialOrder + 'static,
    ) -> Result<Self> {
        Solver::new().eliminate(self, variables, order)
    }

    /// The variables that are not `eliminated`, ascending.
    fn others(&self, eliminated: &[usize]) -> Result<Vec<usize>> {
        let mut stays = vec![true; self.variables];
        for &variable in eliminated {
            if variable >= self.variables {
                MultiPoly::variable(&self.field, self.variables, variable)?;
            }
            if !std::mem::take(&mut stays[variable]) {
                return Err(Error::RepeatedVariable { variable });
            }
        }
        Ok((0..self.variables).filter(|&variable| stays[variable]).collect())
    }

    fn restricted(
        &self,
        eliminated: &[usize],
        others: &[usize],
        order: Order,
        solver: &Solver<'_>,
    ) -> Result<Self> {
        let blocks = Block::new((eliminated.len(), Grevlex), (others.len(), order.clone()))?;
        let whole = self.in_order(Arc::new(Permuted::new(&[eliminated, others].concat(), blocks)?));
        let is_free =
            |m: &Monomial| eliminated.iter().all(|&variable| m.exponents()[variable] == 0);
        let in_others = |f: &MultiPoly<F>| {
            let project =
                |m: &Monomial| others.iter().map(|&variable| m.exponents()[variable]).collect();
            MultiPoly::new(
                &self.field,
                others.len(),
                f.terms().map(|(c, m)| (c.clone(), project(m))),
            )
        };
        let basis: Result<Vec<_>, _> = match &whole.kind {
            Kind::General(general) => {
                let all = general.basis(&whole.order, solver)?.polynomials.iter();
                all.take_while(|f| f.terms().all(|(_, m)| is_free(m))).map(in_others).collect()
            }
            Kind::Periodic(_) => {
                let packed = solver.recurrences(&whole)?;
                let count = packed.leading_monomials().partition_point(is_free);
                periodic::unpacked(packed, count, solver)?.iter().map(in_others).collect()
            }
        };
        let kind = match self.period() {
            Some(period) if !others.is_empty() => {
                let period = Vec::from_iter(others.iter().map(|&axis| period[axis]));
                Kind::Periodic(Periodic::new(&period, &basis?))
            }
            _ => Kind::General(General::of_basis(basis?, order.clone())),
        };
        Ok(Self { field: self.field.clone(), variables: others.len(), order, kind })
    }
}

impl Solver<'_> {
    /// See [`Ideal::eliminate`].
    ///
    /// # Errors
    ///
    /// As there, and [`Error::Cancelled`].
    pub fn eliminate<F: Field>(
        &self,
        ideal: &Ideal<F>,
        variables: &[usize],
        order: impl MonomialOrder + 'static,
    ) -> Result<Ideal<F>> {
        let others = ideal.others(variables)?;
        ideal.restricted(variables, &others, order::checked(order, others.len())?, self)
    }
}
