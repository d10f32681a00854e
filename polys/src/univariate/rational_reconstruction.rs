//! Rational reconstruction: [Euclid's algorithm](super::euclid), stopped part of the way.
//!
//! The first remainder of m and a whose degree is below the bound, over its cofactor, is the one
//! candidate. See von zur Gathen and Gerhard, *Modern Computer Algebra*, theorem 5.16.

use lincomp_ff::Field;

use super::euclid::{Euclid, cofactors};
use crate::{Modulus, Poly, Result};

impl<F: Field> Poly<F> {
    /// The fraction r/t that is congruent to this polynomial modulo m = `modulus`, with
    /// deg r < `bound` and deg t ≤ deg m − `bound`, or `None` if there is none. The denominator is
    /// monic, and coprime to m and to r. A bound above deg m counts as deg m.
    ///
    /// For m = xⁿ this is the Padé approximant, and the key equation of a Reed-Solomon decoder. It is
    /// found by the half-gcd, in about log n products of degree n = deg m.
    ///
    /// ```
    /// # use lincomp_polys::{Poly, ff::Gf};
    /// let parse = |text| Poly::parse(&Gf::new(101)?, text);
    /// let fibonacci = parse("x + x^2 + 2x^3 + 3x^4 + 5x^5")?;
    /// let fraction = fibonacci.rational_reconstruction(&parse("x^6")?, 3)?;
    /// assert_eq!(fraction, Some((parse("-x")?, parse("x^2 + x - 1")?)));
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the modulus is zero or the fields differ.
    pub fn rational_reconstruction(
        &self,
        modulus: &Self,
        bound: usize,
    ) -> Result<Option<(Self, Self)>> {
        let ring = Modulus::new(modulus.clone())?;
        let (residue, most_degree) = (ring.rem(self)?, ring.degree().saturating_sub(bound));
        // The degrees of the divisor and the dividend then add up to 2 · bound − 1, so just one is
        // below the bound. That is the one of the lower weight.
        let steps = Euclid::new(modulus, &residue).steps(2 * most_degree)?;
        let row = usize::from(steps.weights()[1] < steps.weights()[0]);
        let [_, denominator] = cofactors(steps.matrix()[row], steps.weights()[row]);

        let denominator = denominator.monic();
        let numerator = ring.product(&residue, &denominator);
        // A common factor of these two divides the modulus.
        Ok(numerator.gcd(&denominator)?.is_one().then_some((numerator, denominator)))
    }
}
