//! Sums and products, and the operators.

use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Rem, RemAssign, Sub, SubAssign};

use lincomp_ff::Field;

use crate::operators::{operator, scaling};
use crate::{Poly, Result};

impl<F: Field> Poly<F> {
    /// The sum; the checked twin of `+`.
    ///
    /// # Errors
    ///
    /// If the fields differ.
    pub fn checked_add(&self, other: &Self) -> Result<Self> {
        self.plus_multiple(self.field().one(), other)
    }

    /// The difference; the checked twin of `-`.
    ///
    /// # Errors
    ///
    /// If the fields differ.
    pub fn checked_sub(&self, other: &Self) -> Result<Self> {
        self.plus_multiple(self.field().neg(self.field().one()), other)
    }

    /// The product; the checked twin of `*`. It takes quasi-linear time.
    ///
    /// # Errors
    ///
    /// If the fields differ.
    #[inline]
    pub fn checked_mul(&self, other: &Self) -> Result<Self> {
        self.field().check_same(other.field())?;
        Ok(Self { coefficients: self.coefficients().convolve(other.coefficients()) })
    }

    fn plus_multiple(&self, factor: F::Elem, other: &Self) -> Result<Self> {
        self.field().check_same(other.field())?;
        let mut sum = self.coefficients.clone();
        sum.resize(self.len().max(other.len()));
        sum.add_scaled(0, factor, other.coefficients());
        Ok(sum.into())
    }
}

operator!([F: Field] Poly<F>, Add add, AddAssign add_assign, checked_add, "If the fields differ; see [`Poly::checked_add`].");
operator!([F: Field] Poly<F>, Sub sub, SubAssign sub_assign, checked_sub, "If the fields differ; see [`Poly::checked_sub`].");
operator!([F: Field] Poly<F>, Mul mul, MulAssign mul_assign, checked_mul, "If the fields differ; see [`Poly::checked_mul`].");
operator!([F: Field] Poly<F>, Div div, DivAssign div_assign, quotient, "Where [`Poly::div_rem`] gives an error.");
operator!([F: Field] Poly<F>, Rem rem, RemAssign rem_assign, remainder, "Where [`Poly::div_rem`] gives an error.");

scaling!(Poly<F>);
