//! Cyclotomic polynomials, as the power series Φₙ = ∏ (1 − x^(n/k))^μ(k) over k | n, for n > 1.

use lincomp_ff::{Field, Memory, Vector, integer};

use crate::{Error, Poly, Result};

impl<F: Field> Poly<F> {
    /// The cyclotomic polynomial Φₙ, of degree φ(n). Unless the characteristic divides n, its roots
    /// are the elements of order n. It takes O(2^k log n) vector sums, for k distinct primes in n.
    ///
    /// ```
    /// # use lincomp_polys::{Poly, ff::Gf};
    /// let field = Gf::new(5)?;
    /// assert_eq!(Poly::cyclotomic(&field, 6)?, Poly::new(&field, [1, 4, 1])?);
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If n is 0, or the degree is too high for the memory.
    pub fn cyclotomic(field: &F, n: usize) -> Result<Self> {
        if n == 0 {
            return Err(Error::ZeroCyclotomicOrder);
        }
        // Each n/k with k squarefree, and whether μ(k) = 1.
        let (mut exponents, mut degree) = (vec![(n, true)], n);
        for (prime, _) in integer::factor(n as u64) {
            let prime = prime as usize;
            degree -= degree / prime;
            for i in 0..exponents.len() {
                exponents.push((exponents[i].0 / prime, !exponents[i].1));
            }
        }
        let len = degree.saturating_add(1);
        (Memory::of_entries(field, len) * 2).check_available(field, len)?;
        let mut series = Vector::zeros(field, len);
        series.set(0, field.one());
        for (mut exponent, is_factor) in exponents {
            // 1/(1 − y) = (1 + y)(1 + y²)(1 + y⁴)…
            while exponent <= degree {
                let low = series.slice(..=degree - exponent).to_vector();
                if is_factor {
                    series.sub_at(exponent, &low);
                    break;
                }
                series.add_at(exponent, &low);
                exponent *= 2;
            }
        }
        Ok(if n == 1 { -Self::from(series) } else { series.into() })
    }
}
