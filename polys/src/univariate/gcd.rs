//! Greatest common divisors. Their cofactors come from [Euclid's algorithm](super::euclid).

use lincomp_ff::{Field, polynomial_gcd};

use super::euclid::{Cofactors, Euclid};
use crate::{Poly, Result};

impl<F: Field> Poly<F> {
    /// The monic greatest common divisor, which is zero only if both polynomials are. For degree n
    /// it costs about log n products.
    ///
    /// ```
    /// # use lincomp_polys::{Poly, ff::Gf};
    /// let field = Gf::new(3)?;
    /// let (a, b) = (Poly::new(&field, [2, 0, 1])?, Poly::new(&field, [2, 0, 0, 1])?);
    /// assert_eq!(a.gcd(&b)?, Poly::new(&field, [2, 1])?);
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the fields differ.
    pub fn gcd(&self, other: &Self) -> Result<Self> {
        Ok(polynomial_gcd(self, other)?.into())
    }

    /// The monic greatest common divisor g, and s and t of least degree with
    /// s · `self` + t · `other` = g. If both polynomials are zero, so are all three. It costs
    /// about log n products.
    ///
    /// ```
    /// # use lincomp_polys::{Poly, ff::Gf};
    /// let parse = |text| Poly::parse(&Gf::new(5)?, text);
    /// let (a, b) = (parse("x^2 - 1")?, parse("x^3 - 1")?);
    /// let (g, s, t) = a.extended_gcd(&b)?;
    /// assert_eq!(g, parse("x - 1")?);
    /// assert_eq!(s * a + t * b, g);
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the fields differ.
    pub fn extended_gcd(&self, other: &Self) -> Result<(Self, Self, Self)> {
        let field = self.field();
        field.check_same(other.field())?;
        let (gcd, s, t) = if other.is_zero() {
            (self.clone(), Self::one(field), Self::zero(field))
        } else {
            let (quotient, rest) = self.div_rem(other)?;
            let (mut euclid, mut cofactors) = (Euclid::new(other, &rest), Cofactors::new(field));
            euclid.finish(|steps| cofactors.follow(steps))?;
            let [of_other, of_rest] = cofactors.of_divisor();
            (euclid.divisor(), of_rest.clone(), of_other - quotient * of_rest)
        };
        let scale = field.inv(gcd.leading_coefficient()).unwrap_or_else(|| field.zero());
        Ok((gcd.scaled(&scale), s.scaled(&scale), t.scaled(&scale)))
    }

    /// The monic least common multiple, which is zero if either polynomial is. It costs a gcd.
    ///
    /// ```
    /// # use lincomp_polys::{Poly, ff::Gf};
    /// let parse = |text| Poly::parse(&Gf::new(5)?, text);
    /// assert_eq!(parse("x^2 - 1")?.lcm(&parse("x^2 + x")?)?, parse("x^3 - x")?);
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the fields differ.
    pub fn lcm(&self, other: &Self) -> Result<Self> {
        let gcd = self.gcd(other)?;
        Ok(if gcd.is_zero() { gcd } else { (self / gcd * other).monic() })
    }
}
