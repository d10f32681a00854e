//! Sums, products and powers of sparse polynomials, and the operators.

use std::borrow::Borrow;
use std::collections::HashMap;
use std::ops::{Add, AddAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use lincomp_ff::Field;

use super::check_variables;
use crate::operators::operator;
use crate::{Error, MonomialOrder, MultiPoly, Result};

/// The most pairs of terms in one product of an expansion. A few characters, such as
/// `(x + y + 1)^1000000`, can ask for more terms than any memory holds.
const MAX_PAIRS: usize = 1 << 24;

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
        let Some(top) = exponent.checked_ilog2() else {
            return Ok(Self::one(&self.field, self.variables));
        };
        (0..top).rev().try_fold(self.clone(), |power, bit| {
            let square = power.bounded_mul(&power)?;
            if exponent >> bit & 1 == 1 { square.bounded_mul(self) } else { Ok(square) }
        })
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

    /// Checks that `other` has the same field and number of variables. For the other lincomp crates.
    ///
    /// # Errors
    ///
    /// If either differs.
    #[doc(hidden)]
    pub fn check_alike(&self, other: &Self) -> Result<()> {
        self.field.check_same(&other.field)?;
        check_variables(self.variables, other.variables)
    }

    /// The product, as one step of an expansion.
    pub(crate) fn bounded_mul(&self, other: &Self) -> Result<Self> {
        let (left, right) = (self.terms.len(), other.terms.len());
        if left.saturating_mul(right) > MAX_PAIRS {
            return Err(Error::ExpansionTooLarge { left, right, limit: MAX_PAIRS });
        }
        self.checked_mul(other)
    }
}

operator!([F: Field] MultiPoly<F>, Add add, AddAssign add_assign, checked_add, "Where [`MultiPoly::checked_add`] gives an error.");
operator!([F: Field] MultiPoly<F>, Sub sub, SubAssign sub_assign, checked_sub, "Where [`MultiPoly::checked_sub`] gives an error.");
operator!([F: Field] MultiPoly<F>, Mul mul, MulAssign mul_assign, checked_mul, "Where [`MultiPoly::checked_mul`] gives an error.");

impl<F: Field> Neg for &MultiPoly<F> {
    type Output = MultiPoly<F>;

    fn neg(self) -> MultiPoly<F> {
        self.scaled(self.field.neg(self.field.one()))
    }
}

impl<F: Field> Neg for MultiPoly<F> {
    type Output = Self;

    fn neg(self) -> Self {
        -&self
    }
}
