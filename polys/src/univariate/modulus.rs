//! The ring of polynomials modulo a fixed one.

use std::fmt;

use lincomp_ff::{BigUint, Divisor, Field, Slice, Vector, square_and_multiply};

use super::composition::Substitution;
use crate::{Error, Poly, Result};

/// A non-zero polynomial m, prepared for many products and remainders modulo it.
///
/// Much of the cost of a long division depends on the divisor alone. `%` and [`Poly::pow_mod`] pay
/// it at each call, and this type only once. Operands need not be reduced, and results are.
///
/// ```
/// use lincomp_polys::{Modulus, Poly, ff::Gf};
///
/// let parse = |text| Poly::parse(&Gf::new(5)?, text);
/// let ring = Modulus::new(parse("x^2 + 2")?)?;
/// let a = parse("x + 1")?;
/// assert_eq!(ring.mul(&a, &a)?, parse("2x + 4")?);
/// assert_eq!(ring.rem(&parse("x^3")?)?, parse("3x")?);
/// assert_eq!(ring.inv(&a)?, Some(ring.pow(&a, 23)?));
/// # Ok::<(), lincomp_polys::Error>(())
/// ```
#[derive(Clone)]
pub struct Modulus<F: Field> {
    polynomial: Poly<F>,
    divisor: Divisor<F>,
}

impl<F: Field> Modulus<F> {
    /// Prepares `polynomial`, which need not be monic.
    ///
    /// # Errors
    ///
    /// [`Error::DivisionByZero`] if it is zero.
    pub fn new(polynomial: Poly<F>) -> Result<Self> {
        Ok(Self { divisor: Divisor::new(&polynomial).ok_or(Error::DivisionByZero)?, polynomial })
    }

    /// The polynomial m.
    #[must_use]
    pub fn polynomial(&self) -> &Poly<F> {
        &self.polynomial
    }

    /// The degree of m.
    #[must_use]
    pub fn degree(&self) -> usize {
        self.polynomial.len() - 1
    }

    /// The field of the coefficients.
    #[must_use]
    pub fn field(&self) -> &F {
        self.polynomial.field()
    }

    /// The quotient and the remainder by m of a `&Poly`, or of a packed list of coefficients. It costs
    /// one or two products.
    ///
    /// # Errors
    ///
    /// If the fields differ.
    pub fn div_rem<'a>(&self, dividend: impl Into<Slice<'a, F>>) -> Result<(Poly<F>, Poly<F>)> {
        let dividend = dividend.into();
        self.field().check_same(dividend.field())?;
        Ok(Poly::quotient_and_remainder(dividend.to_vector(), &self.divisor))
    }

    /// The remainder of [`Modulus::div_rem`].
    ///
    /// # Errors
    ///
    /// If the fields differ.
    pub fn rem<'a>(&self, dividend: impl Into<Slice<'a, F>>) -> Result<Poly<F>> {
        let dividend = dividend.into();
        self.field().check_same(dividend.field())?;
        Ok(self.remainder(dividend.to_vector()))
    }

    /// a · b modulo m.
    ///
    /// # Errors
    ///
    /// If the fields differ.
    pub fn mul(&self, a: &Poly<F>, b: &Poly<F>) -> Result<Poly<F>> {
        a.field().check_same(b.field())?;
        self.field().check_same(a.field())?;
        Ok(self.product(a, b))
    }

    /// A power modulo m, by at most two products for each bit of the exponent.
    ///
    /// # Errors
    ///
    /// If the fields differ.
    pub fn pow(&self, base: &Poly<F>, exponent: u64) -> Result<Poly<F>> {
        self.pow_big(base, &exponent.into())
    }

    /// A power of any size modulo m.
    ///
    /// # Errors
    ///
    /// If the fields differ.
    pub fn pow_big(&self, base: &Poly<F>, exponent: &BigUint) -> Result<Poly<F>> {
        self.field().check_same(base.field())?;
        Ok(self.power(base, exponent))
    }

    /// The inverse modulo m, or `None` if `a` has a factor in common with m. It costs an extended gcd.
    ///
    /// # Errors
    ///
    /// If the fields differ.
    pub fn inv(&self, a: &Poly<F>) -> Result<Option<Poly<F>>> {
        self.rem(a)?.inv_mod(&self.polynomial)
    }

    /// f(g) modulo m; see [`Poly::compose_mod`].
    ///
    /// # Errors
    ///
    /// If the fields differ.
    pub fn compose(&self, f: &Poly<F>, g: &Poly<F>) -> Result<Poly<F>> {
        self.field().check_same(f.field())?;
        self.field().check_same(g.field())?;
        Ok(Substitution::new(self, g, f.len()).apply(self, f))
    }
}

/// The same operations, on operands that are known to be over the field.
impl<F: Field> Modulus<F> {
    pub(super) fn reduce(&self, a: &Poly<F>) -> Poly<F> {
        self.remainder(a.coefficients.clone())
    }

    pub(super) fn remainder(&self, dividend: Vector<F>) -> Poly<F> {
        Poly::remainder_by(dividend, &self.divisor)
    }

    pub(super) fn product(&self, a: &Poly<F>, b: &Poly<F>) -> Poly<F> {
        self.remainder(a.coefficients().convolve(b))
    }

    pub(super) fn power(&self, base: &Poly<F>, exponent: &BigUint) -> Poly<F> {
        let one = self.remainder(Poly::one(self.field()).into());
        square_and_multiply(one, &self.reduce(base), exponent, |a, b| self.product(a, b))
    }
}

impl<F: Field> PartialEq for Modulus<F> {
    fn eq(&self, other: &Self) -> bool {
        self.polynomial == other.polynomial
    }
}

impl<F: Field> Eq for Modulus<F> {}

impl<F: Field> fmt::Debug for Modulus<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Modulus").field(&self.polynomial).finish()
    }
}
