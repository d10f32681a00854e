//! The order of a polynomial, which is the order of x modulo it.
//!
//! Modulo the irreducible factors of degree d, that order divides q^d − 1. The order of coprime
//! factors is the lcm of theirs, and a multiplicity m adds the least power of p that is m or more.

use std::collections::BTreeMap;

use lincomp_ff::{BigUint, Field, GroupOrder};
use num_integer::Integer;

use super::Divisor;
use super::factoring::distinct_degree;
use super::frobenius::Frobenius;
use crate::{Error, Poly, Result};

impl<F: Field> Poly<F> {
    /// The least e ≥ 1 for which the polynomial, less any factors x, divides x^e − 1. It is the
    /// eventual period of a sequence with this minimal polynomial.
    ///
    /// It costs a distinct-degree factoring, and factoring q^d − 1 for each degree d that occurs,
    /// in the way and with the limits that [`BigGf`](lincomp_ff::BigGf) describes. A number of more
    /// than 20,000 bits is not tried.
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
        let (field, mut groups) = (self.field(), BTreeMap::new());
        let lowest = self.coefficients().first_nonzero().ok_or(Error::ZeroPolynomial)?;
        let (mut order, mut power_of_p) = (BigUint::ONE, BigUint::ONE);
        for (part, multiplicity) in
            Self::from(self.coefficients().slice(lowest..)).squarefree_factors()?
        {
            let ring = Divisor::new(part)?;
            for (product, degree) in distinct_degree(&ring, &Frobenius::new(&ring))? {
                let group = groups.entry(degree).or_insert_with(|| group_order(field, degree));
                order = order.lcm(&order_of_x(&product, group)?);
            }
            while power_of_p < multiplicity.into() {
                power_of_p *= field.characteristic();
            }
        }
        Ok(order * power_of_p)
    }
}

/// q^`degree` − 1.
pub(super) fn group_order<F: Field>(field: &F, degree: usize) -> GroupOrder {
    GroupOrder::new(field.characteristic(), field.degree().saturating_mul(degree))
}

/// The order of x modulo `f`, which divides that of the `group`.
pub(super) fn order_of_x<F: Field>(f: &Poly<F>, group: &GroupOrder) -> Result<BigUint> {
    let (ring, x) = (Divisor::new(f.clone())?, Poly::x(f.field()));
    Ok(group.order(|exponent| ring.pow(&x, exponent).is_one())?)
}
