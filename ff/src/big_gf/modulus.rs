//! The modulus of a big extension: inverses modulo it, its irreducibility, and the default one.

use num_bigint::BigUint;

use crate::field::{self, digits};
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

/// Whether the quotient `ring` is a field.
pub(super) fn is_field(ring: &BigGf) -> bool {
    // Ruling out a degree early costs an inverse. For p = 2 that is far more than the square that
    // gives a conjugate, so only the low degrees repay it.
    let r = ring.degree();
    let early = if ring.0.p == 2u8.into() { 8 + r / 32 } else { r / 2 };
    field::is_field(ring, early, |a| ring.inv(a).is_some())
}

/// The inverse of the polynomial `a` modulo one of higher degree, if they are coprime.
///
/// This is Euclid's algorithm on pairs of a remainder and the factor that makes it from `a`.
pub(super) fn inverse<B: Field>(a: Slice<'_, B>, modulus: Slice<'_, B>) -> Option<Vector<B>> {
    let (base, r) = (a.field(), modulus.len() - 1);
    let (mut dividend, mut dividend_factor) = (modulus.to_vector(), Vector::zeros(base, 0));
    let (mut divisor, mut factor) =
        (a.trimmed().to_vector(), Vector::from_fn(base, 1, |_| base.one()));
    // Throughout, dividend ≡ dividend_factor · a and divisor ≡ factor · a.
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
