//! Roots and factors: a polynomial is split by multiplicity, then by the degree of its irreducible
//! factors, and then into those.

mod distinct_degree;
mod equal_degree;
mod squarefree;

pub(super) use distinct_degree::distinct_degree;
use equal_degree::equal_degree;
use lincomp_ff::Field;

use super::Modulus;
use super::frobenius::Frobenius;
use crate::{Poly, Result};

impl<F: Field> Poly<F> {
    /// The monic irreducible factors with their multiplicities, by degree and then by their
    /// coefficients from the top. With the leading coefficient they multiply to the polynomial.
    ///
    /// For degree n, Kaltofen and Shoup's method takes O(n + log q) products and O(√n) modular
    /// compositions. Cantor and Zassenhaus's method then parts factors of equal degree, in an
    /// expected O(log q) products and O(log n) compositions for each halving. Its random choices
    /// are seeded, and affect only the time.
    ///
    /// ```
    /// # use lincomp_polys::{Poly, ff::Gf};
    /// let field = Gf::binary();
    /// let factors = Poly::parse(&field, "x^5 + x^3 + x^2 + 1")?.factor()?;
    /// assert_eq!(factors[0], (Poly::parse(&field, "x + 1")?, 3));
    /// assert_eq!(factors[1], (Poly::parse(&field, "x^2 + x + 1")?, 1));
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::ZeroPolynomial`](crate::Error::ZeroPolynomial) for zero.
    pub fn factor(&self) -> Result<Vec<(Self, usize)>> {
        let mut factors = Vec::new();
        for (part, multiplicity) in self.squarefree_factors()? {
            let ring = Modulus::new(part)?;
            let frobenius = Frobenius::new(&ring);
            for (product, degree) in distinct_degree(&ring, &frobenius)? {
                let irreducibles = equal_degree(product, degree, frobenius.image())?;
                factors.extend(irreducibles.into_iter().map(|factor| (factor, multiplicity)));
            }
        }
        factors.sort_by_cached_key(|(f, _)| (f.len(), f.coefficients().reversed().to_vec()));
        Ok(factors)
    }

    /// The roots in the field, ascending, with their multiplicities. They are split out of the gcd
    /// with x^q − x, in an expected O(log q · log n) products for degree n.
    ///
    /// ```
    /// # use lincomp_polys::{Poly, ff::Gf};
    /// let f = Poly::parse(&Gf::new(7)?, "x^4 + 5*x^2")?;
    /// assert_eq!(f.roots()?, [(0, 2), (3, 1), (4, 1)]);
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::ZeroPolynomial`](crate::Error::ZeroPolynomial) for zero.
    pub fn roots(&self) -> Result<Vec<(F::Elem, usize)>> {
        let (field, mut roots) = (self.field(), Vec::new());
        let x = Self::x(field);
        for (part, multiplicity) in self.squarefree_factors()? {
            let product = part.gcd(&(x.pow_mod_big(&field.size(), &part)? - &x))?;
            let linear = equal_degree(product, 1, &x)?;
            roots.extend(linear.iter().map(|f| (field.neg(f.coefficient(0)), multiplicity)));
        }
        roots.sort();
        Ok(roots)
    }
}
