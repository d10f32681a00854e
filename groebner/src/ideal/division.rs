//! Division by a list of polynomials, and S-polynomials.

use std::slice;

use lincomp_ff::Field;
use lincomp_polys::{MonomialOrder, MultiPoly};

use super::monomials::quotient;
use super::ring::{Ring, Terms, terms_bytes};
#[cfg(doc)]
use crate::Error;
use crate::{Result, Solver};

/// The quotients qᵢ and the remainder r of `dividend` = Σ qᵢ · `divisors[i]` + r, where no leading
/// monomial of a divisor divides a term of r.
///
/// Each step cancels the greatest term that it can, by the first divisor that fits. The remainder
/// depends on the sequence of the divisors unless they are a Gröbner basis. A divisor of zero gets
/// the quotient zero. Each term of a quotient costs a pass over its divisor. If only the remainder
/// is wanted, [`Ideal::normal_form`](crate::Ideal::normal_form) is far faster on high powers.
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
/// exponent overflows. [`Error::MemoryLimit`] once the terms outgrow
/// [`Solver::DEFAULT_MEMORY_LIMIT`], as those of the quotient of x^(10^12) by x − 1 do.
pub fn divide<F: Field>(
    dividend: &MultiPoly<F>,
    divisors: &[MultiPoly<F>],
    order: impl MonomialOrder,
) -> Result<(Vec<MultiPoly<F>>, MultiPoly<F>)> {
    Solver::new().divide(dividend, divisors, order)
}

/// The S-polynomial m/lt(f) · f − m/lt(g) · g, where lt is the leading term and m is the least
/// common multiple of the leading monomials. It is zero if f or g is.
///
/// ```
/// use lincomp_groebner::polys::{Grlex, MultiPoly};
/// use lincomp_groebner::{ff::Gf, s_polynomial};
///
/// let parse = |text| MultiPoly::parse(&Gf::new(7)?, 2, text);
/// assert_eq!(s_polynomial(&parse("x^2 + y")?, &parse("2*x*y + 2")?, Grlex)?, parse("y^2 - x")?);
/// # Ok::<(), lincomp_groebner::Error>(())
/// ```
///
/// # Errors
///
/// As for [`divide`].
pub fn s_polynomial<F: Field>(
    f: &MultiPoly<F>,
    g: &MultiPoly<F>,
    order: impl MonomialOrder,
) -> Result<MultiPoly<F>> {
    Solver::new().s_polynomial(f, g, order)
}

impl Solver<'_> {
    /// The quotients and the remainder; see [`divide`]. The observer is called at each step, and
    /// the memory limit applies to the terms as they accumulate.
    ///
    /// # Errors
    ///
    /// As for [`divide`], and [`Error::Cancelled`].
    pub fn divide<F: Field>(
        &self,
        dividend: &MultiPoly<F>,
        divisors: &[MultiPoly<F>],
        order: impl MonomialOrder,
    ) -> Result<(Vec<MultiPoly<F>>, MultiPoly<F>)> {
        Ring::of(dividend, divisors, &order, self)?.divide(dividend, divisors)
    }

    /// The S-polynomial; see [`s_polynomial`].
    ///
    /// # Errors
    ///
    /// As for [`Solver::divide`].
    pub fn s_polynomial<F: Field>(
        &self,
        f: &MultiPoly<F>,
        g: &MultiPoly<F>,
        order: impl MonomialOrder,
    ) -> Result<MultiPoly<F>> {
        let mut ring = Ring::of(f, slice::from_ref(g), &order, self)?;
        if f.is_zero() || g.is_zero() {
            return Ok(MultiPoly::zero(f.field(), f.variables()));
        }
        [f, g].into_iter().try_for_each(|member| ring.push_divisors(slice::from_ref(member)))?;
        let terms = ring.s_polynomial([0, 1])?;
        ring.polynomial(&terms)
    }
}

impl<F: Field> Ring<'_, F> {
    fn divide(
        &mut self,
        dividend: &MultiPoly<F>,
        divisors: &[MultiPoly<F>],
    ) -> Result<(Vec<MultiPoly<F>>, MultiPoly<F>)> {
        let (field, variables) = (self.field, self.variables);
        // For each divisor that is not zero, its place in the list and the factor that makes it monic.
        let mut places = Vec::new();
        for (place, divisor) in divisors.iter().enumerate() {
            let inverse = divisor.leading_term(self.order)?.and_then(|(c, _)| field.inv(c));
            places.extend(inverse.map(|inverse| (place, inverse)));
        }
        self.push_divisors(divisors)?;
        let terms = self.terms(dividend)?;
        self.add(&field.one(), (&terms.coefficients, &terms.ids))?;

        let (mut quotients, mut remainder) = (vec![Vec::new(); divisors.len()], Terms::new());
        while let Some((coefficient, id)) = self.pop() {
            let Some(index) = self.replace(&coefficient, id)? else {
                remainder.push(coefficient, id);
                continue;
            };
            // The list of terms grows by doubling, and is copied once into its polynomial.
            self.hold(terms_bytes(field, variables, 3))?;
            let (place, inverse) = &places[index];
            let exponents = quotient(self.monomials.exponents(id), self.leading(index));
            quotients[*place]
                .push((field.mul(coefficient, inverse), exponents.into_iter().collect()));
        }
        let quotients = quotients.into_iter().map(|terms| MultiPoly::new(field, variables, terms));
        Ok((quotients.collect::<Result<_, _>>()?, self.polynomial(&remainder)?))
    }
}

/// The remainder of `f` by a Gröbner basis.
pub(super) fn normal_form<F: Field>(
    f: &MultiPoly<F>,
    basis: &[MultiPoly<F>],
    order: &dyn MonomialOrder,
    solver: &Solver<'_>,
) -> Result<MultiPoly<F>> {
    let mut ring = Ring::of(f, basis, order, solver)?;
    ring.push_divisors(basis)?;
    let terms = ring.terms(f)?;
    let remainder = ring.remainder(&terms, &mut |_, _| ())?;
    ring.polynomial(&remainder)
}

/// The polynomials made monic, with each tail reduced by all, and by ascending leading monomial.
/// There is no memory limit, so the caller must know that the tails stay small.
pub(crate) fn reduce_tails<F: Field>(
    polynomials: &[MultiPoly<F>],
    order: &dyn MonomialOrder,
) -> Result<Vec<MultiPoly<F>>> {
    let Some(first) = polynomials.first() else { return Ok(Vec::new()) };
    let mut ring = Ring::of(first, polynomials, order, &Solver::new().memory_limit(u64::MAX))?;
    let terms = polynomials.iter().filter(|f| !f.is_zero()).map(|f| ring.terms(f));
    let terms = terms.collect::<Result<_>>()?;
    ring.reduce_tails(terms)
}
