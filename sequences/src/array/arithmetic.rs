//! Sums and multiples of arrays, entry by entry.

#![allow(clippy::extra_unused_lifetimes, reason = "the macro serves forms that borrow, and others")]

use std::borrow::Borrow;
use std::iter::Sum;
use std::ops::{Add, AddAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use lincomp_ff::{Element, Field, Vector};

use crate::{PeriodicArray, Result};

impl<F: Field> PeriodicArray<F> {
    /// The sum; the checked twin of `+`.
    ///
    /// # Errors
    ///
    /// If the fields or the periods differ. [`PeriodicArray::tiled`] brings arrays to one period.
    pub fn checked_add(&self, other: &Self) -> Result<Self> {
        self.check_alike(other)?;
        Ok(self.with_entries(&self.entries + &other.entries))
    }

    /// The difference; the checked twin of `-`.
    ///
    /// # Errors
    ///
    /// As for [`PeriodicArray::checked_add`].
    pub fn checked_sub(&self, other: &Self) -> Result<Self> {
        self.check_alike(other)?;
        Ok(self.with_entries(&self.entries - &other.entries))
    }

    /// Each entry times `factor`.
    ///
    /// # Panics
    ///
    /// If `factor` is not an element of the field; see [`Field::element`].
    #[must_use]
    #[track_caller]
    pub fn scaled(&self, factor: impl Borrow<F::Elem>) -> Self {
        self.with_entries(self.entries.scaled(factor))
    }

    fn with_entries(&self, entries: Vector<F>) -> Self {
        Self { period: self.period.clone(), entries }
    }
}

/// The operators with this form of an array as an operand.
macro_rules! operators {
    ($array:ty) => {
        operators!($array, Add add, checked_add);
        operators!($array, Sub sub, checked_sub);
        operators!($array, Element<'_, F>);
        operators!($array, &Element<'_, F>);

        impl<'a, F: Field> Neg for $array {
            type Output = PeriodicArray<F>;

            fn neg(self) -> PeriodicArray<F> {
                self.with_entries(-&self.entries)
            }
        }

        /// It is `None` if there are no arrays.
        impl<'a, F: Field> Sum<$array> for Option<PeriodicArray<F>> {
            #[track_caller]
            fn sum<I: Iterator<Item = $array>>(mut arrays: I) -> Self {
                let first = arrays.next()?.to_owned();
                Some(arrays.fold(first, |sum, array| sum + array))
            }
        }

        /// # Panics
        ///
        /// If there are no arrays, which leaves the field unknown. An `Option` takes that case.
        impl<'a, F: Field> Sum<$array> for PeriodicArray<F> {
            #[track_caller]
            fn sum<I: Iterator<Item = $array>>(arrays: I) -> Self {
                let sum: Option<Self> = arrays.sum();
                sum.expect("an empty iterator names no field; ask for an `Option`")
            }
        }
    };
    ($array:ty, $op:ident $method:ident, $checked:ident) => {
        /// # Panics
        ///
        /// If the fields or the periods differ; see [`PeriodicArray::checked_add`].
        impl<'a, F: Field, Rhs: Borrow<PeriodicArray<F>>> $op<Rhs> for $array {
            type Output = PeriodicArray<F>;

            #[track_caller]
            fn $method(self, other: Rhs) -> PeriodicArray<F> {
                match self.$checked(other.borrow()) {
                    Ok(result) => result,
                    Err(error) => panic!("{error}"),
                }
            }
        }
    };
    ($array:ty, $element:ty) => {
        /// # Panics
        ///
        /// If the fields differ; see [`Field::check_same`].
        impl<'a, F: Field> Mul<$element> for $array {
            type Output = PeriodicArray<F>;

            #[track_caller]
            fn mul(self, factor: $element) -> PeriodicArray<F> {
                self.with_entries(&self.entries * factor)
            }
        }

        impl<'a, F: Field> Mul<$array> for $element {
            type Output = PeriodicArray<F>;

            #[track_caller]
            fn mul(self, array: $array) -> PeriodicArray<F> {
                array * self
            }
        }
    };
}
operators!(PeriodicArray<F>);
operators!(&'a PeriodicArray<F>);

impl<F: Field, Rhs: Borrow<Self>> AddAssign<Rhs> for PeriodicArray<F> {
    #[track_caller]
    fn add_assign(&mut self, other: Rhs) {
        *self = &*self + other;
    }
}

impl<F: Field, Rhs: Borrow<Self>> SubAssign<Rhs> for PeriodicArray<F> {
    #[track_caller]
    fn sub_assign(&mut self, other: Rhs) {
        *self = &*self - other;
    }
}

impl<'a, F: Field, Rhs: Borrow<Element<'a, F>>> MulAssign<Rhs> for PeriodicArray<F> {
    #[track_caller]
    fn mul_assign(&mut self, factor: Rhs) {
        self.entries *= factor.borrow();
    }
}
