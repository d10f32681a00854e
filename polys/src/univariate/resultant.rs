//! Resultants, from the discrepancies of [Euclid's algorithm](super::euclid).
//!
//! Take the resultant of the divisor F and the dividend G at its formal degree. Adding a multiple of F
//! to G leaves it alone, and dropping a zero at the top of G divides it by the leading coefficient of
//! F. Exchanging them changes its sign if both degrees are odd, and scaling G by c scales it by
//! c^(deg F). Those are all that a step does.

use lincomp_ff::Field;

use super::euclid::Euclid;
use crate::{Poly, Result};

impl<F: Field> Poly<F> {
    /// The resultant: the determinant of the Sylvester matrix. For this polynomial of degree m with
    /// leading coefficient c, and `other` of degree n, it is cⁿ times the product of the values of
    /// `other` at the m roots.
    ///
    /// It is zero exactly if the two have a common root in some extension, or one is the zero
    /// polynomial. It costs one gcd.
    ///
    /// ```
    /// # use lincomp_polys::{Poly, ff::Gf};
    /// let parse = |text| Poly::parse(&Gf::new(101)?, text);
    /// assert_eq!(parse("(x - 1)*(x - 2)")?.resultant(&parse("x^2 + 3")?)?, 4 * 7);
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the fields differ.
    pub fn resultant(&self, other: &Self) -> Result<F::Elem> {
        let field = self.field();
        field.check_same(other.field())?;
        let (Some(m), Some(n)) = (self.degree(), other.degree()) else { return Ok(field.zero()) };
        let lead = self.leading_coefficient();
        if n < m.saturating_sub(1) {
            let exchanged = other.resultant(self)?;
            return Ok(if m * n % 2 == 1 { field.neg(exchanged) } else { exchanged });
        }
        // The remainder has the formal degree m − 1.
        let mut tally = Tally {
            factor: field.pow(&lead, (n + 1 - m) as u64),
            lead,
            divisor_degree: m,
            dividend_len: m,
        };
        Euclid::new(self, &(other % self)).finish(|steps| {
            steps.discrepancies().iter().for_each(|top| tally.step(field, top));
        })?;
        Ok(tally.resultant(field))
    }
}

/// The resultant sought is `factor` times that of the divisor and the dividend. That of a constant c
/// and a dividend of `len` coefficients is c^(len − 1), which for `len` = 0 is read as 1/c.
struct Tally<F: Field> {
    factor: F::Elem,
    /// The leading coefficient of the divisor.
    lead: F::Elem,
    divisor_degree: usize,
    /// One more than the formal degree of the dividend.
    dividend_len: usize,
}

impl<F: Field> Tally<F> {
    /// Follows a step in which the dividend had this `top` coefficient.
    fn step(&mut self, field: &F, top: F::Elem) {
        let Some(degree) = self.dividend_len.checked_sub(1) else { return };
        if !field.is_zero(&top) && degree < self.divisor_degree {
            // The steps scale the next remainder by −top/lead. Its sign and that of the exchange
            // together make (−1)^(degree · (deg F + 1)).
            let ratio = field.div(&self.lead, &top).expect("it is not zero");
            let ratio =
                if self.divisor_degree.is_multiple_of(2) { field.neg(ratio) } else { ratio };
            self.factor = field.mul(&self.factor, field.pow(ratio, degree as u64));
            (self.lead, self.dividend_len) = (top, self.divisor_degree + 1);
            self.divisor_degree = degree;
        }
        self.factor = field.mul(&self.factor, &self.lead);
        self.dividend_len -= 1;
    }

    /// The resultant, when the dividend is zero.
    fn resultant(self, field: &F) -> F::Elem {
        if self.divisor_degree > 0 {
            return field.zero();
        }
        let multiple = field.mul(self.factor, field.pow(&self.lead, self.dividend_len as u64));
        field.div(multiple, self.lead).expect("a leading coefficient is not zero")
    }
}
