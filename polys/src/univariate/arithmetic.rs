//! Sums and products, and the operators.

use std::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};

use lincomp_ff::Field;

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

    fn quotient(&self, divisor: &Self) -> Result<Self> {
        Ok(self.div_rem(divisor)?.0)
    }

    fn remainder(&self, divisor: &Self) -> Result<Self> {
        Ok(self.div_rem(divisor)?.1)
    }
}

macro_rules! operator {
    ($op:ident $method:ident, $assign:ident $assign_method:ident, $checked:ident, $panics:literal) => {
        /// # Panics
        ///
        #[doc = $panics]
        impl<F: Field, Rhs: std::borrow::Borrow<Poly<F>>> $op<Rhs> for &Poly<F> {
            type Output = Poly<F>;

            #[track_caller]
            fn $method(self, other: Rhs) -> Poly<F> {
                match self.$checked(other.borrow()) {
                    Ok(result) => result,
                    Err(error) => panic!("{error}"),
                }
            }
        }

        impl<F: Field, Rhs: std::borrow::Borrow<Self>> $op<Rhs> for Poly<F> {
            type Output = Self;

            #[track_caller]
            fn $method(self, other: Rhs) -> Self {
                (&self).$method(other)
            }
        }

        impl<F: Field, Rhs: std::borrow::Borrow<Self>> $assign<Rhs> for Poly<F> {
            #[track_caller]
            fn $assign_method(&mut self, other: Rhs) {
                *self = (&*self).$method(other);
            }
        }
    };
}
operator!(Add add, AddAssign add_assign, checked_add, "If the fields differ; see [`Poly::checked_add`].");
operator!(Sub sub, SubAssign sub_assign, checked_sub, "If the fields differ; see [`Poly::checked_sub`].");
operator!(Mul mul, MulAssign mul_assign, checked_mul, "If the fields differ; see [`Poly::checked_mul`].");
operator!(Div div, DivAssign div_assign, quotient, "Where [`Poly::div_rem`] gives an error.");
operator!(Rem rem, RemAssign rem_assign, remainder, "Where [`Poly::div_rem`] gives an error.");

impl<F: Field> Neg for &Poly<F> {
    type Output = Poly<F>;

    fn neg(self) -> Poly<F> {
        self.scaled(self.field().neg(self.field().one()))
    }
}

impl<F: Field> Neg for Poly<F> {
    type Output = Self;

    fn neg(self) -> Self {
        -&self
    }
}
