//! Dense polynomials in one variable.

mod arithmetic;
mod collections;
mod composition;
mod cyclotomic;
mod division;
mod euclid;
mod evaluation;
mod factoring;
mod frobenius;
mod gcd;
mod irreducible;
mod modulus;
mod order;
mod power;
mod rational_reconstruction;
mod resultant;
#[cfg(feature = "serde")]
mod serialization;

use std::borrow::Borrow;

use lincomp_ff::{Field, Slice, Vector};
pub use modulus::Modulus;

use crate::Result;

/// A dense polynomial in one variable over a finite field.
///
/// The operators `+`, `-`, `*`, `/` and `%` work on values and on references, and `*` also
/// scales by an [`Element`](lincomp_ff::Element). Products, quotients and greatest common divisors
/// take quasi-linear time over every field.
///
/// ```
/// use lincomp_polys::{Poly, ff::Gf};
///
/// let field = Gf::new(2)?;
/// let a = Poly::new(&field, [1, 1])?; // 1 + x
/// assert_eq!(&a * &a, Poly::new(&field, [1, 0, 1])?);
/// # Ok::<(), lincomp_polys::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Poly<F: Field> {
    /// Ascending. The last is not zero.
    coefficients: Vector<F>,
}

impl<F: Field> Poly<F> {
    /// The polynomial with the given coefficients, from the constant term up.
    ///
    /// # Errors
    ///
    /// If a coefficient is not an element of `field`.
    pub fn new(field: &F, coefficients: impl IntoIterator<Item: Borrow<F::Elem>>) -> Result<Self> {
        Ok(Vector::new(field, coefficients)?.into())
    }

    /// The polynomial 0.
    #[must_use]
    pub fn zero(field: &F) -> Self {
        Self { coefficients: Vector::zeros(field, 0) }
    }

    /// The polynomial 1.
    #[must_use]
    pub fn one(field: &F) -> Self {
        Self { coefficients: Vector::from_fn(field, 1, |_| field.one()) }
    }

    /// The constant polynomial with this `value`.
    ///
    /// # Errors
    ///
    /// If it is not an element of `field`.
    pub fn constant(field: &F, value: F::Elem) -> Result<Self> {
        Self::term(field, value, 0)
    }

    /// The polynomial x.
    #[must_use]
    pub fn x(field: &F) -> Self {
        Self { coefficients: Vector::from_fn(field, 2, |i| (i as u64).into()) }
    }

    /// The polynomial `coefficient` · x^`degree`.
    ///
    /// # Errors
    ///
    /// If the coefficient is not an element of `field`, or the degree is too high for the memory.
    pub fn term(field: &F, coefficient: F::Elem, degree: usize) -> Result<Self> {
        let mut coefficients = Vector::try_zeros(field, degree.saturating_add(1))?;
        coefficients.set(degree, field.element(coefficient)?);
        Ok(coefficients.into())
    }

    /// The field of the coefficients.
    #[must_use]
    pub fn field(&self) -> &F {
        self.coefficients.field()
    }

    /// The degree, or `None` for the zero polynomial.
    #[must_use]
    pub fn degree(&self) -> Option<usize> {
        self.coefficients.len().checked_sub(1)
    }

    /// Whether this is the polynomial 0.
    #[must_use]
    pub fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    /// Whether this is the polynomial 1.
    #[must_use]
    pub fn is_one(&self) -> bool {
        self.degree() == Some(0) && self.coefficient(0) == self.field().one()
    }

    /// The coefficient of x^`exponent`, which is zero above the degree.
    #[must_use]
    pub fn coefficient(&self, exponent: usize) -> F::Elem {
        self.coefficients.get(exponent).unwrap_or_else(|| self.field().zero())
    }

    /// The coefficients from the constant term to the leading one. The zero polynomial has none.
    #[must_use]
    pub fn coefficients(&self) -> Slice<'_, F> {
        self.coefficients.as_slice()
    }

    /// The coefficient of the highest power, or zero for the zero polynomial.
    #[must_use]
    pub fn leading_coefficient(&self) -> F::Elem {
        self.coefficient(self.degree().unwrap_or(0))
    }

    /// The multiple with leading coefficient 1. The zero polynomial stays zero.
    #[must_use]
    pub fn monic(&self) -> Self {
        let inverse = self.field().inv(self.leading_coefficient());
        inverse.map_or_else(|| self.clone(), |inverse| self.scaled(inverse))
    }

    /// The product with a constant.
    ///
    /// # Panics
    ///
    /// If `factor` is not an element of the field; see [`Field::element`].
    #[must_use]
    pub fn scaled(&self, factor: impl Borrow<F::Elem>) -> Self {
        self.coefficients().scaled(factor).into()
    }

    /// The reciprocal polynomial xⁿ · f(1/x), where n is the degree.
    #[must_use]
    pub fn reciprocal(&self) -> Self {
        self.coefficients().reversed().into()
    }

    /// The number of coefficients.
    fn len(&self) -> usize {
        self.coefficients.len()
    }
}

/// The polynomial with these ascending coefficients.
impl<F: Field> From<Vector<F>> for Poly<F> {
    fn from(mut coefficients: Vector<F>) -> Self {
        coefficients.trim();
        Self { coefficients }
    }
}

/// The polynomial with these ascending coefficients.
impl<F: Field> From<Slice<'_, F>> for Poly<F> {
    fn from(coefficients: Slice<'_, F>) -> Self {
        Self { coefficients: coefficients.trimmed().to_vector() }
    }
}

/// The ascending coefficients.
impl<F: Field> From<Poly<F>> for Vector<F> {
    fn from(polynomial: Poly<F>) -> Self {
        polynomial.coefficients
    }
}

/// The ascending coefficients.
impl<'a, F: Field> From<&'a Poly<F>> for Slice<'a, F> {
    fn from(polynomial: &'a Poly<F>) -> Self {
        polynomial.coefficients()
    }
}
