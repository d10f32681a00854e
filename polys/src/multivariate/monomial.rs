//! Products of powers of the variables, as vectors of exponents that never wrap.

use std::borrow::Borrow;
use std::iter::zip;
use std::ops::{Div, DivAssign, Mul, MulAssign};

use smallvec::SmallVec;

use super::check_variables;
use crate::operators::operator;
use crate::{Error, Result};

/// A monomial x₁^e₁ ⋯ xₘ^eₘ in a fixed number m of variables.
///
/// It hashes and compares as its slice of exponents, so a map keyed by monomials can be searched
/// with a `&[usize]`. Hence [`Ord`] is [`Lex`](crate::Lex); for another order, see
/// [`MonomialOrder`](crate::MonomialOrder).
///
/// ```
/// use lincomp_polys::Monomial;
///
/// let (a, b) = (Monomial::new(&[2, 0]), Monomial::new(&[1, 3]));
/// assert_eq!(a.lcm(&b)?.exponents(), [2, 3]);
/// assert!(a.divides(&a.checked_mul(&b)?));
/// # Ok::<(), lincomp_polys::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Monomial {
    exponents: SmallVec<[usize; 4]>,
}

impl Monomial {
    /// The monomial with these exponents, one for each variable.
    #[must_use]
    pub fn new(exponents: &[usize]) -> Self {
        Self { exponents: SmallVec::from_slice(exponents) }
    }

    /// The monomial 1.
    #[must_use]
    pub fn one(variables: usize) -> Self {
        Self { exponents: SmallVec::from_elem(0, variables) }
    }

    /// The exponent of each variable.
    #[must_use]
    #[inline]
    pub fn exponents(&self) -> &[usize] {
        &self.exponents
    }

    /// The number of variables, those with exponent 0 included.
    #[must_use]
    #[inline]
    pub fn variables(&self) -> usize {
        self.exponents.len()
    }

    /// The sum of the exponents, in a type that it cannot overflow.
    #[must_use]
    pub fn degree(&self) -> u128 {
        degree(&self.exponents)
    }

    /// Whether this is the monomial 1.
    #[must_use]
    pub fn is_one(&self) -> bool {
        self.exponents.iter().all(|&e| e == 0)
    }

    /// Whether `other` is a multiple of this monomial, in the same number of variables.
    #[must_use]
    #[inline]
    pub fn divides(&self, other: &Self) -> bool {
        self.variables() == other.variables()
            && zip(self.exponents(), other.exponents()).all(|(a, b)| a <= b)
    }

    /// The least common multiple.
    ///
    /// # Errors
    ///
    /// If the numbers of variables differ.
    pub fn lcm(&self, other: &Self) -> Result<Self> {
        Ok(self.pairs(other)?.map(|(a, b)| a.max(b)).collect())
    }

    /// The greatest common divisor.
    ///
    /// # Errors
    ///
    /// If the numbers of variables differ.
    pub fn gcd(&self, other: &Self) -> Result<Self> {
        Ok(self.pairs(other)?.map(|(a, b)| a.min(b)).collect())
    }

    /// The product; the checked twin of `*`.
    ///
    /// # Errors
    ///
    /// If the numbers of variables differ, or an exponent would exceed `usize::MAX`.
    pub fn checked_mul(&self, other: &Self) -> Result<Self> {
        if self.pairs(other)?.any(|(a, b)| a.checked_add(b).is_none()) {
            return Err(Error::ExponentOverflow);
        }
        Ok(self.pairs(other)?.map(|(a, b)| a + b).collect())
    }

    /// The quotient; the checked twin of `/`.
    ///
    /// # Errors
    ///
    /// If the numbers of variables differ, or `divisor` does not divide this monomial.
    pub fn checked_div(&self, divisor: &Self) -> Result<Self> {
        if self.pairs(divisor)?.any(|(a, b)| a < b) {
            let (dividend, divisor) = (self.exponents.to_vec(), divisor.exponents.to_vec());
            return Err(Error::MonomialNotDivisible { dividend, divisor });
        }
        Ok(self.pairs(divisor)?.map(|(a, b)| a - b).collect())
    }

    /// This monomial with another exponent for the variable `index`.
    pub(crate) fn with_exponent(&self, index: usize, exponent: usize) -> Self {
        let mut changed = self.clone();
        changed.exponents[index] = exponent;
        changed
    }

    #[inline]
    fn pairs(&self, other: &Self) -> Result<impl Iterator<Item = (usize, usize)>> {
        check_variables(self.variables(), other.variables())?;
        Ok(zip(self.exponents(), other.exponents()).map(|(&a, &b)| (a, b)))
    }
}

operator!([] Monomial, Mul mul, MulAssign mul_assign, checked_mul, "Where [`Monomial::checked_mul`] gives an error.");
operator!([] Monomial, Div div, DivAssign div_assign, checked_div, "Where [`Monomial::checked_div`] gives an error.");

#[inline]
pub(super) fn degree(exponents: &[usize]) -> u128 {
    exponents.iter().map(|&e| e as u128).sum()
}

impl Borrow<[usize]> for Monomial {
    #[inline]
    fn borrow(&self) -> &[usize] {
        &self.exponents
    }
}

impl AsRef<[usize]> for Monomial {
    #[inline]
    fn as_ref(&self) -> &[usize] {
        &self.exponents
    }
}

/// The monomial with these exponents.
impl<const N: usize> From<[usize; N]> for Monomial {
    fn from(exponents: [usize; N]) -> Self {
        Self::new(&exponents)
    }
}

/// The monomial with these exponents.
impl FromIterator<usize> for Monomial {
    fn from_iter<I: IntoIterator<Item = usize>>(exponents: I) -> Self {
        Self { exponents: exponents.into_iter().collect() }
    }
}
