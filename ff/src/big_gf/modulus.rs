//! The modulus of a big extension: inverses modulo it, its irreducibility, and the default one.

use num_bigint::BigUint;

use crate::field::digits;
use crate::{BigGf, Field, Slice, Vector};

/// The extension of the prime field `base` by the first irreducible polynomial of degree `r` ≥ 2.
///
/// The coefficients are kept small, since for a large p all of the first p polynomials in the
/// plain order, the z^r + c, may be reducible.
pub(super) fn default_extension(base: &BigGf, r: usize) -> BigGf {
    let below = |bound: BigUint| {
        let tails = (1u64..).map(move |rank| digits(&rank.into(), &bound));
        tails.take_while(|tail| tail.len() <= r).filter(|tail| tail[0] != BigUint::ZERO)
    };
    let ring = |mut modulus: Vec<BigUint>| {
        modulus.resize(r, BigUint::ZERO);
        modulus.push(BigUint::ONE);
        base.quotient_ring(modulus)
    };
    let bounds = (8u32..).map(|bits| base.size().min(BigUint::ONE << bits));
    bounds.flat_map(below).map(ring).find(is_field).expect("irreducible polynomials exist")
}

/// Ben-Or's test: the modulus has no factor of degree i if z^(p^i) − z is a unit. It stops at the
/// least degree of a factor, which is small for most polynomials.
pub(super) fn is_field(ring: &BigGf) -> bool {
    let (p, z) = (ring.characteristic(), ring.characteristic());
    let mut conjugate = z.clone();
    (0..ring.degree() / 2).all(|_| {
        conjugate = ring.pow_big(&conjugate, &p);
        ring.inv(ring.sub(&conjugate, &z)).is_some()
    })
}

/// The inverse of the polynomial `a` modulo one of higher degree, if they are coprime.
///
/// This is Euclid's algorithm on pairs of a remainder and the factor that makes it from `a`.
pub(super) fn inverse<B: Field>(a: Slice<'_, B>, modulus: Slice<'_, B>) -> Option<Vector<B>> {
    let (base, r) = (a.field(), modulus.len() - 1);
    let (mut dividend, mut dividend_factor) = (modulus.to_vector(), Vector::zeros(base, 0));
    let (mut divisor, mut factor) =
        (a.trimmed().to_vector(), Vector::from_fn(base, 1, |_| base.one()));
    loop {
        let degree = divisor.len().checked_sub(1)?;
        let scale = base.inv(divisor.entry(degree))?;
        if degree == 0 {
            factor.resize(r);
            return Some(factor.as_slice().scaled(scale));
        }
        let scale = base.neg(scale);
        dividend_factor.resize(dividend.len() - divisor.len() + factor.len());
        while let Some(shift) = dividend.len().checked_sub(divisor.len()) {
            let term = base.mul(dividend.entry(shift + degree), &scale);
            dividend.add_scaled(shift, &term, &divisor);
            dividend_factor.add_scaled(shift, &term, &factor);
            dividend.resize(dividend.as_slice().trimmed().len());
        }
        std::mem::swap(&mut dividend, &mut divisor);
        std::mem::swap(&mut dividend_factor, &mut factor);
    }
}
