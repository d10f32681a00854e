//! Greatest common divisors, by the steps of the [half-gcd](super::half_gcd).
//!
//! For deg b < deg a = d, start from f = x^d·a(1/x) and g = x^(d−1)·b(1/x). After any number of
//! steps, f and g are the reversals of two polynomials with the same gcd, f at the degree d less
//! the weight of g. When g is zero, f is that gcd.

use lincomp_ff::{Field, convolve_matrices};

use super::half_gcd::{Matrix, Steps, idle, product, slices};
use super::{reversed, trimmed};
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
        self.field().check_same(other.field())?;
        let (long, short) = if self.len() >= other.len() { (self, other) } else { (other, self) };
        if short.is_zero() {
            return Ok(long.monic());
        }
        let (gcd, _) =
            if long.len() > short.len() && long.len() <= short.len() + short.len() / 8 + 8 {
                euclid(long, short, None)
            } else {
                euclid(short, &(long % short), None)
            };
        Ok(gcd.monic())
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
            let mut matrix = idle(field, 0);
            let (gcd, steps) = euclid(other, &rest, Some(&mut matrix));
            let ([[u, v], _], weight) = (matrix, steps.other_weight());
            let of_other = Self::from(reversed(u.as_slice(), weight));
            let of_rest = Self::from(reversed(v.as_slice(), weight + 1));
            (gcd, of_rest.clone(), of_other - quotient * of_rest)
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

/// A gcd of `a` and `b`, for deg b < deg a. The steps are multiplied into `total` if it is given.
fn euclid<F: Field>(
    a: &Poly<F>,
    b: &Poly<F>,
    mut total: Option<&mut Matrix<F>>,
) -> (Poly<F>, Steps) {
    let mut steps = Steps::default();
    let mut f = trimmed(a.coefficients().reversed());
    let mut g = trimmed(reversed(b.coefficients(), a.len() - 1));
    while !g.is_empty() {
        // As many steps as there are terms halve the degrees, and twice as many finish.
        let len = f.len().max(g.len());
        let n = if len < 32 { 2 * len } else { len };
        let matrix = steps.take(f.as_slice(), g.as_slice(), n);
        let left = a.len() - steps.weight.min(steps.other_weight());
        let [[next_f], [next_g]] = convolve_matrices(
            slices(&matrix),
            [[f.as_slice()], [g.as_slice()]],
            n..n + left.min(len),
        );
        (f, g) = (trimmed(next_f), trimmed(next_g));
        if let Some(total) = &mut total {
            **total = product(&matrix, total);
        }
    }
    (reversed(f.as_slice(), a.len() - steps.weight).into(), steps)
}
