//! The order of a polynomial, which is the order of x modulo it.
//!
//! Modulo the irreducible factors of degree d, that order divides q^d − 1. The order of coprime
//! factors is the lcm of theirs, and a multiplicity m adds the least power of p that is m or more.
//! See Lidl and Niederreiter, *Finite Fields*, Theorem 3.11.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use lincomp_ff::{BigUint, Field, GroupOrder};
use num_integer::Integer;

use super::Modulus;
use super::factoring::distinct_degree;
use super::frobenius::Frobenius;
use crate::{Error, Poly, Result};

impl<F: Field> Poly<F> {
    /// The least e ≥ 1 for which the polynomial, less any factors x, divides x^e − 1. It is the
    /// eventual period of a sequence with this minimal polynomial.
    ///
    /// It costs a distinct-degree factoring, and factoring q^d − 1 for each degree d that occurs,
    /// in the way and with the limits that [`GroupOrder`] describes. Over GF(2), every degree up
    /// to 672 is in reach.
    ///
    /// ```
    /// # use lincomp_polys::{Poly, ff::Gf};
    /// assert_eq!(Poly::parse(&Gf::new(3)?, "x^4 + x + 2")?.order()?, 80u8.into());
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::ZeroPolynomial`] for zero, and [`lincomp_ff::Error::FactoringOutOfReach`] if the
    /// order has a prime that could not be found.
    pub fn order(&self) -> Result<BigUint> {
        self.order_with(&[])
    }

    /// [`Poly::order`], with `primes` to try before any search for those of q^d − 1; see
    /// [`GroupOrder::with_primes`].
    ///
    /// ```
    /// # use lincomp_polys::{Poly, ff::Gf};
    /// let f = Poly::parse(&Gf::new(3)?, "x^4 + x + 2")?;
    /// assert_eq!(f.order_with(&[5u8.into()])?, 80u8.into());
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Those of [`Poly::order`], and [`lincomp_ff::Error::UnusablePrime`].
    pub fn order_with(&self, primes: &[BigUint]) -> Result<BigUint> {
        let (field, mut groups) = (self.field(), BTreeMap::new());
        // The primes are checked even if the polynomial is constant.
        groups.insert(1, GroupOrder::new(field, 1)?.with_primes(primes)?);
        let lowest = self.coefficients().first_nonzero().ok_or(Error::ZeroPolynomial)?;
        let (mut order, mut power_of_p) = (BigUint::ONE, BigUint::ONE);
        for (part, multiplicity) in
            Self::from(self.coefficients().slice(lowest..)).squarefree_factors()?
        {
            let ring = Modulus::new(part)?;
            for (product, degree) in distinct_degree(&ring, &Frobenius::new(&ring))? {
                let group = match groups.entry(degree) {
                    Entry::Occupied(known) => known.into_mut(),
                    Entry::Vacant(new) => {
                        new.insert(GroupOrder::new(field, degree)?.with_primes(primes)?)
                    }
                };
                order = order.lcm(&order_of_x(&product, group)?);
            }
            while power_of_p < multiplicity.into() {
                power_of_p *= field.characteristic();
            }
        }
        Ok(order * power_of_p)
    }
}

/// The order of x modulo `f`, which divides that of the `group`.
pub(super) fn order_of_x<F: Field>(f: &Poly<F>, group: &GroupOrder) -> Result<BigUint> {
    let (ring, x) = (Modulus::new(f.clone())?, Poly::x(f.field()));
    Ok(group.order_of(|exponent| ring.power(&x, exponent).is_one())?)
}
