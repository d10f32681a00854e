//! The trait that all representations of a finite field share.

mod conjugates;
mod digits;
mod elements;
mod group;
mod irreducible;
mod logarithm;
mod notation;
mod representation;
mod square_root;

use std::borrow::Borrow;
use std::fmt::{Debug, Display};
use std::hash::Hash;

use num_bigint::BigUint;

pub(crate) use conjugates::conjugates;
pub(crate) use digits::{coordinates, digits, from_coordinates};
pub use elements::Elements;
pub use group::square_and_multiply;
pub(crate) use group::{has_order, powers};
pub(crate) use irreducible::is_field;
pub use irreducible::rabin_test;
pub use notation::Notation;
pub(crate) use notation::polynomial_text;
pub(crate) use representation::{
    Representation, plain_entrywise_product, plain_product, plain_sum_of_windows,
};

use crate::vector::assert_element;
use crate::{Error, Result, Slice, Vector};

/// A finite field GF(p^r), chosen at run time.
///
/// A field is a value that acts on bare elements. With z the root of the field's modulus, the
/// element c₀ + c₁z + c₂z² + … is the integer c₀ + c₁p + c₂p² + …, so the elements are the
/// integers below q = p^r. Methods take elements by value or by reference. A field is cheap to
/// clone, and two fields are equal when they have the same size and modulus.
///
/// The trait is sealed: use it as a bound. Its supertrait `Representation` is no part of the API,
/// so that types of field, and methods here, can be added without a break.
///
/// ```
/// use lincomp_ff::{Field, Gf};
///
/// fn sum_of_squares<F: Field>(field: &F, values: &[F::Elem]) -> F::Elem {
///     values.iter().fold(field.zero(), |sum, a| field.add(sum, field.mul(a, a)))
/// }
///
/// assert_eq!(sum_of_squares(&Gf::new(7)?, &[2, 3]), 6);
/// # Ok::<(), lincomp_ff::Error>(())
/// ```
///
/// # Panics
///
/// The arithmetic operators (`add`, `sub`, `neg`, `mul`, `inv`, `div`, `pow` and those built on
/// them) panic on an integer that is not an element. [`Field::element`] is the check.
pub trait Field:
    Representation + Clone + Debug + Display + Eq + Hash + Send + Sync + 'static
{
    /// An element, as an integer below the size of the field.
    type Elem: Clone
        + Debug
        + Display
        + Ord
        + Hash
        + Send
        + Sync
        + From<u64>
        + Into<BigUint>
        + TryFrom<BigUint>
        + 'static;

    /// Whether this type is [`Gf`](crate::Gf). Generic code is compiled again in each program that uses it.
    /// A library can test this constant, and call code that it has compiled once for that type.
    const IS_GF: bool = false;

    /// The prime p.
    #[must_use]
    fn characteristic(&self) -> BigUint;

    /// The degree r over the prime field.
    #[must_use]
    fn degree(&self) -> usize;

    /// The number of elements, q = p^r.
    #[must_use]
    fn size(&self) -> BigUint;

    /// The coefficients of the monic modulus, ascending. A prime field has none.
    #[must_use]
    fn modulus(&self) -> Option<&[Self::Elem]>;

    /// The subfield GF(p), whose elements are the integers below p.
    #[must_use]
    fn prime_subfield(&self) -> Self;

    /// Whether the integer `a` is an element, that is, below q.
    #[must_use]
    fn contains(&self, a: impl Borrow<Self::Elem>) -> bool;

    /// a + b.
    #[must_use]
    fn add(&self, a: impl Borrow<Self::Elem>, b: impl Borrow<Self::Elem>) -> Self::Elem;

    /// a − b.
    #[must_use]
    fn sub(&self, a: impl Borrow<Self::Elem>, b: impl Borrow<Self::Elem>) -> Self::Elem;

    /// a · b.
    #[must_use]
    fn mul(&self, a: impl Borrow<Self::Elem>, b: impl Borrow<Self::Elem>) -> Self::Elem;

    /// 1 / a, or `None` for zero.
    #[must_use]
    fn inv(&self, a: impl Borrow<Self::Elem>) -> Option<Self::Elem>;

    /// The element 0.
    #[must_use]
    fn zero(&self) -> Self::Elem {
        0.into()
    }

    /// The element 1.
    #[must_use]
    fn one(&self) -> Self::Elem {
        1.into()
    }

    /// Whether `a` is zero.
    #[must_use]
    fn is_zero(&self, a: impl Borrow<Self::Elem>) -> bool {
        *a.borrow() == self.zero()
    }

    /// −a.
    #[must_use]
    fn neg(&self, a: impl Borrow<Self::Elem>) -> Self::Elem {
        self.sub(self.zero(), a)
    }

    /// a / b, or `None` if b is zero.
    #[must_use]
    fn div(&self, a: impl Borrow<Self::Elem>, b: impl Borrow<Self::Elem>) -> Option<Self::Elem> {
        Some(self.mul(a, self.inv(b)?))
    }

    /// a to the power `exponent`, with 0⁰ = 1. It costs at most two products for each bit.
    #[must_use]
    fn pow(&self, a: impl Borrow<Self::Elem>, exponent: u64) -> Self::Elem {
        self.pow_big(a, &exponent.into())
    }

    /// a to the power of an exponent of any size.
    #[must_use]
    fn pow_big(&self, a: impl Borrow<Self::Elem>, exponent: &BigUint) -> Self::Elem {
        assert_element(self, a.borrow());
        square_and_multiply(self.one(), a.borrow(), exponent, |a, b| self.mul(a, b))
    }

    /// The integer `a`, checked to be an element.
    ///
    /// # Errors
    ///
    /// [`Error::NotInField`] if it is q or more.
    fn element(&self, a: Self::Elem) -> Result<Self::Elem> {
        if self.contains(&a) {
            return Ok(a);
        }
        Err(Error::NotInField { value: a.into(), field: self.to_string(), last: self.size() - 1u8 })
    }

    /// All the elements, as the integers from 0 to q − 1. [`Random`](crate::Random) draws them at
    /// random.
    fn elements(&self) -> Elements<Self> {
        Elements::new(self)
    }

    /// The image of the integer `n` in the prime field: n modulo p.
    #[must_use]
    fn reduce(&self, n: i64) -> Self::Elem {
        let magnitude = to_element::<Self>(n.unsigned_abs() % self.characteristic());
        if n < 0 { self.neg(magnitude) } else { magnitude }
    }

    /// Checks that `other` is the same field.
    ///
    /// # Errors
    ///
    /// [`Error::FieldMismatch`] if the size or the modulus differs.
    #[inline]
    fn check_same(&self, other: &Self) -> Result<()> {
        #[cold]
        fn mismatch(left: &dyn Display, right: &dyn Display) -> Error {
            Error::FieldMismatch { left: left.to_string(), right: right.to_string() }
        }
        if self == other { Ok(()) } else { Err(mismatch(self, other)) }
    }

    /// The multiplicative order of `a`: the least n ≥ 1 with aⁿ = 1. This factors q − 1, and
    /// then costs a power for each of its prime factors.
    ///
    /// ```
    /// # use lincomp_ff::{Field, Gf};
    /// assert_eq!(Gf::new(7)?.order(2)?, 3u8.into());
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::ZeroNotInvertible`] for zero, and an error if `a` is not an element or q − 1
    /// cannot be factored.
    fn order(&self, a: impl Borrow<Self::Elem>) -> Result<BigUint> {
        group::order(self, &self.element(a.borrow().clone())?)
    }

    /// The default primitive element α: the least integer that generates the multiplicative
    /// group. With a primitive modulus, such as the default below 2^64, it is the root of the
    /// modulus. This factors q − 1.
    ///
    /// ```
    /// # use lincomp_ff::{Field, Gf};
    /// assert_eq!(Gf::new(29)?.primitive_element()?, 2);
    /// assert_eq!(Gf::new(9)?.primitive_element()?, 3);
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If q − 1 cannot be factored, which never happens below 2^64.
    fn primitive_element(&self) -> Result<Self::Elem> {
        group::primitive_element(self)
    }

    /// Checks that `a` generates the multiplicative group.
    ///
    /// # Errors
    ///
    /// [`Error::NotPrimitive`] if it does not, and the errors of [`Field::order`].
    fn check_primitive(&self, a: impl Borrow<Self::Elem>) -> Result<()> {
        group::check_primitive(self, a.borrow())
    }

    /// An element ω whose multiplicative order is exactly `order`, as [`Dft`](crate::Dft) needs.
    ///
    /// It is g^((q − 1)/`order`). Below 2^64, g is the [primitive element](Field::primitive_element).
    /// In a larger field, g is the least integer that gives such an ω, from z on in an extension. So
    /// q − 1 need not be factored there, and the cost is a few powers.
    ///
    /// ```
    /// # use lincomp_ff::{Field, Gf};
    /// let field = Gf::new(13)?;
    /// assert_eq!(field.root_of_unity(4)?, 8);
    /// assert!(field.root_of_unity(5).is_err());
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::NoRootOfUnity`] unless the order divides q − 1.
    fn root_of_unity(&self, order: u64) -> Result<Self::Elem> {
        group::root_of_unity(self, order)
    }

    /// The discrete logarithm: the least n ≥ 0 with `base`ⁿ = a. It is `None` if a is zero or is no
    /// power of the base, which need not be primitive.
    ///
    /// This factors q − 1. Then the methods of Pohlig-Hellman and baby-step giant-step take about
    /// √ℓ products and table entries, for the largest prime ℓ that divides the order of a.
    ///
    /// ```
    /// # use lincomp_ff::{Field, Gf};
    /// let field = Gf::new(11)?;
    /// assert_eq!(field.log(7, 2)?, Some(7u8.into()));
    /// assert_eq!(field.log(7, 9)?, None);
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::LogarithmOutOfReach`] if it needs a search for a prime ℓ above 2^44, and an error
    /// if an operand is not an element or q − 1 cannot be factored.
    fn log(
        &self,
        a: impl Borrow<Self::Elem>,
        base: impl Borrow<Self::Elem>,
    ) -> Result<Option<BigUint>> {
        let (a, base) = (self.element(a.borrow().clone())?, self.element(base.borrow().clone())?);
        logarithm::log(self, &a, &base)
    }

    /// The quadratic character χ(a): 0 for zero, 1 for the other squares, −1 for non-squares.
    /// It costs one power, by Euler's criterion.
    ///
    /// ```
    /// # use lincomp_ff::{Field, Gf};
    /// let field = Gf::new(7)?;
    /// assert_eq!([0, 2, 3].map(|a| field.quadratic_character(a)), [0, 1, -1]);
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    #[must_use]
    fn quadratic_character(&self, a: impl Borrow<Self::Elem>) -> i8 {
        group::quadratic_character(self, a.borrow())
    }

    /// The square root that is the lesser integer, or `None` if `a` is no square. It costs a few
    /// powers, by Cipolla's method.
    ///
    /// ```
    /// # use lincomp_ff::{Field, Gf};
    /// let field = Gf::new(13)?;
    /// assert_eq!((field.sqrt(10), field.sqrt(5)), (Some(6), None));
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    #[must_use]
    fn sqrt(&self, a: impl Borrow<Self::Elem>) -> Option<Self::Elem> {
        square_root::sqrt(self, a.borrow())
    }

    /// The Frobenius map a ↦ a^p, applied `times` times. It costs one power.
    ///
    /// ```
    /// # use lincomp_ff::{Field, Gf};
    /// let field = Gf::new(9)?;
    /// assert_eq!([1, 2].map(|times| field.frobenius(3, times)), [7, 3]);
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    #[must_use]
    fn frobenius(&self, a: impl Borrow<Self::Elem>, times: usize) -> Self::Elem {
        conjugates::frobenius(self, a.borrow(), times)
    }

    /// The trace to the prime field: the sum of the r conjugates a, a^p, a^p², …. It costs r − 1
    /// powers with exponent p.
    #[must_use]
    fn trace(&self, a: impl Borrow<Self::Elem>) -> Self::Elem {
        conjugates::trace(self, a.borrow())
    }

    /// The norm to the prime field: the product of the r conjugates. It costs one power.
    #[must_use]
    fn norm(&self, a: impl Borrow<Self::Elem>) -> Self::Elem {
        conjugates::norm(self, a.borrow())
    }

    /// The ascending coefficients of the monic polynomial of least degree d over the prime field
    /// that has the root `a`. It costs d products and an elimination over the prime field.
    ///
    /// ```
    /// # use lincomp_ff::{Field, Gf};
    /// let field = Gf::new(9)?;
    /// assert_eq!(field.minimal_polynomial(3), [2, 2, 1]);
    /// assert_eq!((field.norm(3), field.trace(3)), (2, 1));
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    #[must_use]
    fn minimal_polynomial(&self, a: impl Borrow<Self::Elem>) -> Vec<Self::Elem> {
        conjugates::minimal_polynomial(self, a.borrow())
    }

    /// The r coefficients of a = c₀ + c₁z + c₂z² + …, over the [prime field](Field::prime_subfield).
    /// They are the digits of `a` in base p. [`Embedding`](crate::Embedding) has the coordinates,
    /// trace and norm over any other subfield.
    ///
    /// ```
    /// # use lincomp_ff::{Field, Gf};
    /// let field = Gf::new(27)?;
    /// let coordinates = field.coordinates(field.parse("2z + 1")?)?;
    /// assert_eq!(coordinates.to_vec(), [1, 2, 0]);
    /// assert_eq!(field.element_from(&coordinates)?, 7);
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::NotInField`] if `a` is not an element.
    fn coordinates(&self, a: impl Borrow<Self::Elem>) -> Result<Vector<Self>> {
        let a = self.element(a.borrow().clone())?;
        Ok(coordinates(&self.prime_subfield(), &a.into(), self.degree()))
    }

    /// The element with these [`coordinates`](Field::coordinates).
    ///
    /// # Errors
    ///
    /// Unless they are r entries over the prime field.
    fn element_from<'a>(&self, coordinates: impl Into<Slice<'a, Self>>) -> Result<Self::Elem> {
        let coordinates = coordinates.into().fitting(&self.prime_subfield(), self.degree())?;
        Ok(to_element::<Self>(from_coordinates(coordinates)))
    }

    /// The element as text, which [`Field::parse`] reads back.
    ///
    /// ```
    /// # use lincomp_ff::{Field, Gf, Notation};
    /// let field = Gf::new(9)?;
    /// assert_eq!(field.format(7, Notation::Polynomial)?, "2*z + 1");
    /// assert_eq!(field.format(7, Notation::Power)?, "α^3");
    /// assert_eq!(field.parse("a^3")?, field.parse("2z + 1")?);
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If `a` is not an element, and for [`Notation::Power`] the errors of [`Field::log`].
    fn format(&self, a: impl Borrow<Self::Elem>, notation: Notation) -> Result<String> {
        notation::format(self, self.element(a.borrow().clone())?, notation)
    }

    /// The element written in any [`Notation`].
    ///
    /// A lone integer, decimal or hexadecimal after `0x`, names an element. Anything else is a
    /// signed sum of terms such as `2`, `z`, `2*z^3` or `α^-1`, whose coefficients are below p. The
    /// `*` may be left out, and α may be spelled `a` or `alpha`.
    ///
    /// # Errors
    ///
    /// [`Error::ElementSyntax`] with the position of the mistake, [`Error::NotInField`], and
    /// for text with α the errors of [`Field::primitive_element`].
    fn parse(&self, text: &str) -> Result<Self::Elem> {
        notation::parse(self, text)
    }
}

/// The element named by an integer that is known to be below the size of a field of type `F`.
pub(crate) fn to_element<F: Field>(n: BigUint) -> F::Elem {
    F::Elem::try_from(n).ok().expect("an integer below the size of the field fits its elements")
}
