//! An element together with its field, so that formulas can use the ordinary operators.

use std::borrow::Borrow;
use std::fmt;
use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use crate::vector::assert_same;
use crate::{BigUint, Error, Field, Result};

/// An element that knows its field. `+`, `-`, `*` and `/` work on values and on references, and an
/// element of a [`Gf`](crate::Gf) is `Copy`.
///
/// ```
/// use lincomp_ff::{Element, Gf};
///
/// let field = Gf::new(7)?;
/// let (a, b) = (Element::new(&field, 3)?, Element::new(&field, 5)?);
/// assert_eq!((a + b) * (a - b), a.pow(2) - b.pow(2));
/// assert_eq!(a.pow_big(&u128::MAX.into()), a.pow(3));
/// assert_eq!((a / b).into_value(), 2);
/// # Ok::<(), lincomp_ff::Error>(())
/// ```
///
/// # Panics
///
/// The operators panic on operands over different fields, and `/` on a divisor of zero.
/// [`Field::check_same`] and [`Element::inv`] are the checks.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Element<'a, F: Field> {
    field: &'a F,
    value: F::Elem,
}

impl<F: Field<Elem: Copy>> Copy for Element<'_, F> {}

impl<'a, F: Field> Element<'a, F> {
    /// The element of `field` that the integer `value` names.
    ///
    /// # Errors
    ///
    /// [`Error::NotInField`] if it is q or more.
    pub fn new(field: &'a F, value: F::Elem) -> Result<Self> {
        Ok(Self { field, value: field.element(value)? })
    }

    /// The field.
    #[must_use]
    pub fn field(&self) -> &'a F {
        self.field
    }

    /// The bare element, for the methods of [`Field`].
    #[must_use]
    pub fn value(&self) -> &F::Elem {
        &self.value
    }

    /// The bare element, by value.
    #[must_use]
    pub fn into_value(self) -> F::Elem {
        self.value
    }

    /// The inverse, or `None` for zero.
    #[must_use]
    pub fn inv(&self) -> Option<Self> {
        Some(Self { field: self.field, value: self.field.inv(&self.value)? })
    }

    /// This element to the power `exponent`, with 0⁰ = 1.
    #[must_use]
    pub fn pow(&self, exponent: u64) -> Self {
        Self { field: self.field, value: self.field.pow(&self.value, exponent) }
    }

    /// This element to the power of an exponent of any size.
    #[must_use]
    pub fn pow_big(&self, exponent: &BigUint) -> Self {
        Self { field: self.field, value: self.field.pow_big(&self.value, exponent) }
    }
}

#[track_caller]
fn quotient<F: Field>(field: &F, a: &F::Elem, b: &F::Elem) -> F::Elem {
    let Some(quotient) = field.div(a, b) else { panic!("{}", Error::ZeroNotInvertible) };
    quotient
}

macro_rules! operator {
    ($op:ident $method:ident, $assign:ident $assign_method:ident, $apply:expr) => {
        impl<'a, F: Field, Rhs: Borrow<Element<'a, F>>> $op<Rhs> for &Element<'a, F> {
            type Output = Element<'a, F>;

            #[track_caller]
            fn $method(self, other: Rhs) -> Element<'a, F> {
                let (field, other) = (self.field, other.borrow());
                assert_same(field, other.field);
                Element { field, value: $apply(field, &self.value, &other.value) }
            }
        }

        impl<F: Field, Rhs: Borrow<Self>> $op<Rhs> for Element<'_, F> {
            type Output = Self;

            #[track_caller]
            fn $method(self, other: Rhs) -> Self {
                (&self).$method(other)
            }
        }

        impl<F: Field, Rhs: Borrow<Self>> $assign<Rhs> for Element<'_, F> {
            #[track_caller]
            fn $assign_method(&mut self, other: Rhs) {
                *self = (&*self).$method(other);
            }
        }
    };
}
operator!(Add add, AddAssign add_assign, Field::add);
operator!(Sub sub, SubAssign sub_assign, Field::sub);
operator!(Mul mul, MulAssign mul_assign, Field::mul);
operator!(Div div, DivAssign div_assign, quotient);

impl<'a, F: Field> Neg for &Element<'a, F> {
    type Output = Element<'a, F>;

    fn neg(self) -> Element<'a, F> {
        Element { field: self.field, value: self.field.neg(&self.value) }
    }
}

impl<F: Field> Neg for Element<'_, F> {
    type Output = Self;

    fn neg(self) -> Self {
        -&self
    }
}

/// The integer that names the element. [`Field::format`] has the other notations.
impl<F: Field> fmt::Display for Element<'_, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.value, f)
    }
}

impl<F: Field> fmt::Debug for Element<'_, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} in {}", self.value, self.field)
    }
}
