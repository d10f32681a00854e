//! Division by a list of polynomials.
//!
//! The running dividend is a hash table of coefficients beside a queue of its monomials. A step
//! thus costs the terms of the divisor, not those of the dividend, and only a monomial that is new
//! is ever compared.

use std::iter::zip;

use hashbrown::HashMap;
use lincomp_ff::Field;
use lincomp_polys::{Monomial, MonomialOrder, MultiPoly};

use super::{Monic, Ring, Term};
use crate::Result;
use crate::basis::MonomialQueue;

/// The quotients qᵢ and the remainder r of `dividend` = Σ qᵢ · `divisors[i]` + r, where no leading
/// monomial of a divisor divides a term of r.
///
/// Each step cancels the greatest term that it can, by the first divisor that fits. The remainder
/// depends on the sequence of the divisors unless they are a Gröbner basis. A divisor of zero gets
/// the quotient zero. Each term of a quotient costs a pass over its divisor.
///
/// ```
/// use lincomp_groebner::polys::{Lex, MultiPoly};
/// use lincomp_groebner::{divide, ff::Gf};
///
/// let parse = |text| MultiPoly::parse(&Gf::new(7)?, 2, text);
/// let (quotients, remainder) = divide(&parse("x^2*y + y^3")?, &[parse("x - y")?], Lex)?;
/// assert_eq!(quotients, [parse("x*y + y^2")?]);
/// assert_eq!(remainder, parse("2*y^3")?);
/// # Ok::<(), lincomp_groebner::Error>(())
/// ```
///
/// # Errors
///
/// If the polynomials differ in field or number of variables, the order does not fit them, or an
/// exponent overflows.
pub fn divide<F: Field>(
    dividend: &MultiPoly<F>,
    divisors: &[MultiPoly<F>],
    order: impl MonomialOrder,
) -> Result<(Vec<MultiPoly<F>>, MultiPoly<F>)> {
    let ring = Ring::of(dividend, divisors, &order)?;
    let monic = ring.all_monic(divisors)?;
    let mut quotients = vec![Vec::new(); monic.len()];
    let remainder = Dividend::of(&ring, &ring.terms(dividend)?)?.divide(
        &Vec::from_iter(&monic),
        |i, term| {
            quotients[i].push(term);
            Ok(())
        },
    )?;

    let mut quotients = quotients.into_iter();
    let rescaled = divisors.iter().map(|divisor| {
        match divisor.leading_term(&order)?.and_then(|(c, _)| ring.field.inv(c)) {
            Some(inverse) => {
                Ok(ring.polynomial(quotients.next().unwrap_or_default())?.scaled(inverse))
            }
            None => Ok(divisor.clone()),
        }
    });
    Ok((rescaled.collect::<Result<_>>()?, ring.polynomial(remainder)?))
}

/// The polynomials made monic, with each tail reduced by all, and by ascending leading monomial.
pub(crate) fn reduce_tails<F: Field>(
    polynomials: &[MultiPoly<F>],
    order: &dyn MonomialOrder,
) -> Result<Vec<MultiPoly<F>>> {
    let Some(first) = polynomials.first() else { return Ok(Vec::new()) };
    let ring = Ring::of(first, polynomials, order)?;
    ring.reduce_tails(ring.all_monic(polynomials)?, || Ok(()))
}

impl<F: Field> Ring<'_, F> {
    /// As [`reduce_tails`], calling `on_step` at each step of a division.
    pub(super) fn reduce_tails(
        &self,
        mut basis: Vec<Monic<F>>,
        on_step: impl Fn() -> Result<()>,
    ) -> Result<Vec<MultiPoly<F>>> {
        basis.sort_by(|f, g| self.order.compare(f.leading.exponents(), g.leading.exponents()));
        for i in 0..basis.len() {
            let lower = Vec::from_iter(&basis[..i]);
            basis[i].tail = Dividend::of(self, &basis[i].tail)?.divide(&lower, |_, _| on_step())?;
        }
        let whole = |f: Monic<F>| f.tail.into_iter().chain([(self.field.one(), f.leading)]);
        basis.into_iter().map(|f| self.polynomial(whole(f))).collect()
    }
}

/// A sum of terms that gives up its greatest first.
pub(super) struct Dividend<'a, F: Field> {
    field: &'a F,
    coefficients: HashMap<Vec<usize>, F::Elem>,
    monomials: MonomialQueue<'a, ()>,
}

impl<'a, F: Field> Dividend<'a, F> {
    pub(super) fn of(ring: &'a Ring<'_, F>, terms: &[Term<F>]) -> Result<Self> {
        let monomials = MonomialQueue::new(&ring.descending);
        let mut sum = Self { field: ring.field, coefficients: HashMap::new(), monomials };
        sum.add_multiple(&ring.field.one(), &Monomial::one(ring.variables), terms)?;
        Ok(sum)
    }

    /// The S-polynomial of `f` and `g`. Their leading terms cancel, which leaves the tails.
    pub(super) fn s_polynomial(ring: &'a Ring<'_, F>, f: &Monic<F>, g: &Monic<F>) -> Result<Self> {
        let (lcm, mut sum) = (f.leading.lcm(&g.leading)?, Self::of(ring, &[])?);
        sum.add_multiple(&ring.field.one(), &(&lcm / &f.leading), &f.tail)?;
        sum.add_multiple(&ring.field.neg(ring.field.one()), &(&lcm / &g.leading), &g.tail)?;
        Ok(sum)
    }

    /// The remainder, descending. `on_step` gets each term of a quotient, with its divisor's index.
    pub(super) fn divide(
        mut self,
        divisors: &[&Monic<F>],
        mut on_step: impl FnMut(usize, Term<F>) -> Result<()>,
    ) -> Result<Vec<Term<F>>> {
        let mut remainder = Vec::new();
        while let Some((coefficient, monomial)) = self.pop() {
            let Some(i) = divisors.iter().position(|g| g.leading.divides(&monomial)) else {
                remainder.push((coefficient, monomial));
                continue;
            };
            let quotient = monomial / &divisors[i].leading;
            self.add_multiple(&self.field.neg(&coefficient), &quotient, &divisors[i].tail)?;
            on_step(i, (coefficient, quotient))?;
        }
        Ok(remainder)
    }

    fn add_multiple(&mut self, factor: &F::Elem, by: &Monomial, terms: &[Term<F>]) -> Result<()> {
        let mut exponents = vec![0; by.variables()];
        for (coefficient, monomial) in terms {
            for (sum, (a, &b)) in zip(&mut exponents, zip(monomial.exponents(), by.exponents())) {
                *sum = a.checked_add(b).ok_or(lincomp_polys::Error::ExponentOverflow)?;
            }
            let product = self.field.mul(factor, coefficient);
            if let Some(sum) = self.coefficients.get_mut(&exponents) {
                *sum = self.field.add(&*sum, product);
            } else {
                self.coefficients.insert(exponents.clone(), product);
                self.monomials.push(exponents.clone(), ());
            }
        }
        Ok(())
    }

    /// Removes the greatest term that is not zero.
    fn pop(&mut self) -> Option<Term<F>> {
        loop {
            let (exponents, ()) = self.monomials.pop()?;
            let coefficient = self.coefficients.remove(&exponents)?;
            if !self.field.is_zero(&coefficient) {
                return Some((coefficient, Monomial::new(&exponents)));
            }
        }
    }
}
