//! Sums, products, powers and derivatives of sparse polynomials, and the operators.

use std::borrow::Borrow;
use std::collections::HashMap;
use std::ops::{Add, AddAssign, Mul, MulAssign, Sub, SubAssign};

use lincomp_ff::{Field, square_and_multiply};

use super::{check_index, check_variables};
use crate::operators::{operator, scaling};
use crate::{Error, MonomialOrder, MultiPoly, Result};

/// The most pairs of terms in one product of an expansion. A few characters, such as
/// `(x + y + 1)^1000000`, can ask for more terms than any memory holds.
pub(crate) const MAX_PAIRS: usize = 1 << 24;

impl<F: Field> MultiPoly<F> {
    /// The sum; the checked twin of `+`. It takes linear time.
    ///
    /// # Errors
    ///
    /// If the fields or the numbers of variables differ.
    pub fn checked_add(&self, other: &Self) -> Result<Self> {
        self.check_alike(other)?;
        Ok(Self::sum_of(&self.field, self.variables, [&self.terms[..], &other.terms].concat()))
    }

    /// The difference; the checked twin of `-`.
    ///
    /// # Errors
    ///
    /// If the fields or the numbers of variables differ.
    pub fn checked_sub(&self, other: &Self) -> Result<Self> {
        self.checked_add(&-other)
    }

    /// The product; the checked twin of `*`. It takes a step for each pair of terms, and memory
    /// for each distinct monomial.
    ///
    /// # Errors
    ///
    /// If the fields or the numbers of variables differ, or an exponent overflows.
    pub fn checked_mul(&self, other: &Self) -> Result<Self> {
        self.check_alike(other)?;
        let field = &self.field;
        let products = self.terms().flat_map(|(a, s)| {
            other.terms().map(move |(b, t)| Ok((field.mul(a, b), s.checked_mul(t)?)))
        });
        if self.terms.len() == 1 || other.terms.len() == 1 {
            return Ok(Self::sum_of(field, self.variables, products.collect::<Result<_>>()?));
        }
        let mut sums = HashMap::new();
        for product in products {
            let (coefficient, monomial) = product?;
            let sum = sums.entry(monomial).or_insert_with(|| field.zero());
            *sum = field.add(&*sum, coefficient);
        }
        let terms = sums.into_iter().map(|(monomial, sum)| (sum, monomial));
        Ok(Self::sum_of(field, self.variables, terms.collect()))
    }

    /// The power, by repeated squaring, with 0⁰ = 1.
    ///
    /// ```
    /// # use lincomp_polys::{MultiPoly, ff::Gf};
    /// let f = MultiPoly::parse(&Gf::new(3)?, 2, "x + y")?;
    /// assert_eq!(f.pow(4)?.to_string(), "x^4 + x^3*y + x*y^3 + y^4");
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If an exponent overflows, or one of the products has more than 2²⁴ pairs of terms.
    pub fn pow(&self, exponent: u64) -> Result<Self> {
        self.bounded_pow(exponent, MAX_PAIRS)
    }

    /// The partial derivative by the variable `index`, counted from 0. Each term c · xᵉ becomes
    /// e · c · xᵉ⁻¹, with the factor e taken modulo the characteristic. It takes linear time.
    ///
    /// ```
    /// # use lincomp_polys::{MultiPoly, ff::Gf};
    /// let f = MultiPoly::parse(&Gf::new(3)?, 2, "x^3*y + x^2*y^2 + y")?;
    /// assert_eq!(f.derivative(0)?.to_string(), "2*x*y^2");
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If there is no such variable.
    pub fn derivative(&self, index: usize) -> Result<Self> {
        check_index(index, self.variables)?;
        let (field, p) = (&self.field, u64::try_from(self.field.characteristic()));
        let terms = self.terms().filter_map(|(coefficient, monomial)| {
            let exponent = monomial.exponents()[index];
            let lowered = monomial.with_exponent(index, exponent.checked_sub(1)?);
            let factor = p.as_ref().map_or(exponent as u64, |p| exponent as u64 % p);
            Some((field.mul(coefficient, F::Elem::from(factor)), lowered))
        });
        Ok(Self::sum_of(field, self.variables, terms.collect()))
    }

    /// The product with a constant.
    ///
    /// # Panics
    ///
    /// If `factor` is not an element of the field; see [`Field::element`].
    #[must_use]
    pub fn scaled(&self, factor: impl Borrow<F::Elem>) -> Self {
        let terms = self.terms().map(|(c, m)| (self.field.mul(c, factor.borrow()), m.clone()));
        Self::sum_of(&self.field, self.variables, terms.collect())
    }

    /// The multiple whose leading coefficient in `order` is 1. The zero polynomial stays zero.
    ///
    /// # Errors
    ///
    /// If the order is for another number of variables.
    pub fn monic(&self, order: impl MonomialOrder) -> Result<Self> {
        let inverse = self.leading_term(order)?.and_then(|(c, _)| self.field.inv(c));
        Ok(inverse.map_or_else(|| self.clone(), |inverse| self.scaled(inverse)))
    }

    /// Checks that `other` is in the same ring, as the operators need: over the same field, and in
    /// the same number of variables.
    ///
    /// ```
    /// # use lincomp_polys::{MultiPoly, ff::Gf};
    /// let f = MultiPoly::parse(&Gf::binary(), 2, "x + y")?;
    /// assert!(f.check_alike(&MultiPoly::one(f.field(), 2)).is_ok());
    /// assert!(f.check_alike(&MultiPoly::one(f.field(), 3)).is_err());
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`lincomp_ff::Error::FieldMismatch`] or [`Error::VariableCount`].
    pub fn check_alike(&self, other: &Self) -> Result<()> {
        self.field.check_same(&other.field)?;
        check_variables(self.variables, other.variables)
    }

    /// The product, unless it has more than `limit` pairs of terms.
    pub(crate) fn bounded_mul(&self, other: &Self, limit: usize) -> Result<Self> {
        let (left, right) = (self.terms.len(), other.terms.len());
        if left.saturating_mul(right) > limit {
            return Err(Error::ExpansionTooLarge { left, right, limit });
        }
        self.checked_mul(other)
    }

    /// The power, unless one of its products has more than `limit` pairs of terms.
    pub(crate) fn bounded_pow(&self, exponent: u64, limit: usize) -> Result<Self> {
        let mul = |a: &Result<Self>, b: &Result<Self>| match (a, b) {
            (Ok(a), Ok(b)) => a.bounded_mul(b, limit),
            (Err(error), _) | (_, Err(error)) => Err(error.clone()),
        };
        let one = Self::one(&self.field, self.variables);
        square_and_multiply(Ok(one), &Ok(self.clone()), &exponent.into(), mul)
    }
}

operator!([F: Field] MultiPoly<F>, Add add, AddAssign add_assign, checked_add, "Where [`MultiPoly::checked_add`] gives an error.");
operator!([F: Field] MultiPoly<F>, Sub sub, SubAssign sub_assign, checked_sub, "Where [`MultiPoly::checked_sub`] gives an error.");
operator!([F: Field] MultiPoly<F>, Mul mul, MulAssign mul_assign, checked_mul, "Where [`MultiPoly::checked_mul`] gives an error.");

scaling!(MultiPoly<F>);
