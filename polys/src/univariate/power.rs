//! Powers, and powers and inverses modulo a polynomial.

use lincomp_ff::{BigUint, Field, Memory, Vector, square_and_multiply};

use crate::{Error, Modulus, Poly, Result};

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
        let mut power = Vector::try_zeros(self.field(), self.len_of_power(exponent)?)?;
        // A factor x^order only moves the coefficients.
        let (one, rest) = (Self::one(self.field()), Self::from(self.coefficients().slice(order..)));
        rest.check_room_for_power(exponent)?;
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
        Modulus::new(modulus.clone())?.pow_big(self, exponent)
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

    /// The coefficients that the power has.
    fn len_of_power(&self, exponent: u64) -> Result<usize> {
        let degree = self.degree().unwrap_or(0) as u128 * u128::from(exponent);
        usize::try_from(degree + 1).map_err(|_| Error::ExponentOverflow)
    }

    /// Checks that there is memory for a product of the size of the power, and for a few such
    /// polynomials beside it.
    pub(super) fn check_room_for_power(&self, exponent: u64) -> Result<()> {
        let (field, len) = (self.field(), self.len_of_power(exponent)?);
        let memory = Memory::of_convolution(field, len) + Memory::of_entries(field, len) * 3;
        Ok(memory.check_available(field, len)?)
    }
}
