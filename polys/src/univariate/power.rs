//! Powers, and powers and inverses modulo a polynomial.

use lincomp_ff::{BigUint, Field, Vector, square_and_multiply};

use super::Divisor;
use crate::{Error, Poly, Result};

impl<F: Field> Poly<F> {
    /// The power, with 0⁰ = 1. It costs a few products of the size of the result.
    ///
    /// ```
    /// # use lincomp_polys::{Poly, ff::Gf};
    /// let parse = |text| Poly::parse(&Gf::new(5)?, text);
    /// assert_eq!(parse("x + 2")?.pow(5)?, parse("x^5 + 2")?);
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the degree of the result overflows, or is too high for the memory.
    pub fn pow(&self, exponent: u64) -> Result<Self> {
        let Some(order) = self.coefficients().first_nonzero() else {
            return Ok(if exponent == 0 { Self::one(self.field()) } else { self.clone() });
        };
        let mut power = self.room_for_power(exponent)?;
        // A factor x^order only moves the coefficients.
        let (one, rest) = (Self::one(self.field()), Self::from(self.coefficients().slice(order..)));
        let rest = square_and_multiply(one, &rest, &exponent.into(), |a, b| a * b);
        power.copy_from(power.len() - rest.len(), rest.coefficients());
        Ok(power.into())
    }

    /// The remainder of the power modulo `modulus`; see [`Poly::pow_mod_big`].
    ///
    /// # Errors
    ///
    /// If the modulus is zero or the fields differ.
    pub fn pow_mod(&self, exponent: u64, modulus: &Self) -> Result<Self> {
        self.pow_mod_big(&exponent.into(), modulus)
    }

    /// The remainder of a power of any size modulo `modulus`. The base need not be reduced. It
    /// costs at most two products and remainders for each bit of the exponent.
    ///
    /// ```
    /// # use lincomp_polys::{Poly, ff::{BigUint, Gf}};
    /// let field = Gf::binary();
    /// let (x, modulus) = (Poly::x(&field), Poly::parse(&field, "x^233 + x^74 + 1")?);
    /// assert_eq!(x.pow_mod_big(&(BigUint::ONE << 233), &modulus)?, x);
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the modulus is zero or the fields differ.
    pub fn pow_mod_big(&self, exponent: &BigUint, modulus: &Self) -> Result<Self> {
        self.field().check_same(modulus.field())?;
        Ok(Divisor::new(modulus.clone())?.pow(self, exponent))
    }

    /// The inverse modulo `modulus`, or `None` if the two have a common factor. It costs one
    /// extended gcd.
    ///
    /// ```
    /// # use lincomp_polys::{Poly, ff::Gf};
    /// let parse = |text| Poly::parse(&Gf::new(5)?, text);
    /// assert_eq!(parse("x")?.inv_mod(&parse("x^2 + 1")?)?, Some(parse("-x")?));
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the modulus is zero or the fields differ.
    pub fn inv_mod(&self, modulus: &Self) -> Result<Option<Self>> {
        let (gcd, inverse, _) = self.div_rem(modulus)?.1.extended_gcd(modulus)?;
        Ok(gcd.is_one().then_some(inverse))
    }

    /// As many zeros as the power has coefficients.
    pub(super) fn room_for_power(&self, exponent: u64) -> Result<Vector<F>> {
        let degree = self.degree().unwrap_or(0) as u128 * u128::from(exponent);
        let len = usize::try_from(degree + 1).map_err(|_| Error::ExponentOverflow)?;
        Ok(Vector::try_zeros(self.field(), len)?)
    }
}

/// The ring of polynomials modulo the divisor. Operands are over its field.
impl<F: Field> Divisor<F> {
    pub(super) fn field(&self) -> &F {
        self.polynomial().field()
    }

    pub(super) fn reduce(&self, a: &Poly<F>) -> Poly<F> {
        self.rem(a.coefficients())
    }

    pub(super) fn mul(&self, a: &Poly<F>, b: &Poly<F>) -> Poly<F> {
        self.reduce(&(a * b))
    }

    pub(super) fn pow(&self, base: &Poly<F>, exponent: &BigUint) -> Poly<F> {
        let one = self.reduce(&Poly::one(self.field()));
        square_and_multiply(one, &self.reduce(base), exponent, |a, b| self.mul(a, b))
    }
}
