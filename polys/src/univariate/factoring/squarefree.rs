//! Squarefree factoring. Yun's algorithm sees multiplicities modulo the characteristic p. What it
//! leaves is a p-th power, whose root gives the rest of each multiplicity.

use lincomp_ff::{Field, Vector};

use crate::{Error, Poly, Result};

impl<F: Field> Poly<F> {
    /// For each multiplicity that occurs, ascending, the monic product of the irreducible factors
    /// that have it. With few distinct multiplicities it costs a few gcds.
    ///
    /// ```
    /// # use lincomp_polys::{Poly, ff::Gf};
    /// let field = Gf::new(3)?;
    /// let parts = Poly::parse(&field, "x^5 + x^3")?.squarefree_factors()?;
    /// assert_eq!(parts, [(Poly::parse(&field, "x^2 + 1")?, 1), (Poly::x(&field), 3)]);
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::ZeroPolynomial`] for zero.
    pub fn squarefree_factors(&self) -> Result<Vec<(Self, usize)>> {
        if self.is_zero() {
            return Err(Error::ZeroPolynomial);
        }
        let (mut parts, power) = yun(&self.monic())?;
        if !power.is_one() {
            let p = usize::try_from(self.field().characteristic()).expect("p divides the degree");
            let residues = parts.len();
            for (mut rest, quotient) in pth_root(&power, p).squarefree_factors()? {
                for i in 0..residues {
                    let common = rest.gcd(&parts[i].0)?;
                    rest /= &common;
                    parts[i].0 /= &common;
                    parts.push((common, p * quotient + parts[i].1));
                }
                parts.push((rest, p * quotient));
            }
        }
        parts.retain(|(part, _)| !part.is_one());
        parts.sort_by_key(|&(_, multiplicity)| multiplicity);
        Ok(parts)
    }

    /// Whether no square of a polynomial of positive degree divides this one. It costs one gcd.
    #[must_use]
    pub fn is_squarefree(&self) -> bool {
        self.gcd(&self.derivative()).is_ok_and(|gcd| gcd.is_one())
    }
}

type Parts<F> = Vec<(Poly<F>, usize)>;

/// The products aᵢ of the factors of f whose multiplicity is i modulo p, for 0 < i < p, and the
/// quotient of f by all the aᵢⁱ.
fn yun<F: Field>(f: &Poly<F>) -> Result<(Parts<F>, Poly<F>)> {
    let derivative = f.derivative();
    let mut power = f.gcd(&derivative)?;
    if power.is_one() {
        return Ok((vec![(f.clone(), 1)], power));
    }
    // At step i, `sum` / `rest` is the sum of (j − i) · aⱼ′/aⱼ over j ≥ i.
    let (mut rest, mut sum) = (f / &power, derivative / &power);
    let (mut parts, mut i) = (Vec::new(), 1);
    while !rest.is_one() {
        sum -= rest.derivative();
        let part = rest.gcd(&sum)?;
        if !part.is_one() {
            (rest, sum, power) = (rest / &part, sum / &part, power / part.pow(i as u64 - 1)?);
            parts.push((part, i));
        }
        i += 1;
    }
    Ok((parts, power))
}

fn pth_root<F: Field>(power: &Poly<F>, p: usize) -> Poly<F> {
    let field = power.field();
    let root = |i: usize| field.frobenius(power.coefficient(i * p), field.degree() - 1);
    Vector::from_fn(field, power.len().div_ceil(p), root).into()
}
