//! Primes and factors of integers of any size, as far as the big fields need them.

mod cunningham;
mod elliptic_curves;
mod factoring;
mod group_order;
mod primality;

pub use group_order::GroupOrder;
pub(crate) use group_order::least_exponent;
use num_bigint::BigUint;
pub(crate) use primality::is_prime;

use crate::integer;

/// The b and the greatest e with n = b^e, for n ≥ 2.
pub(crate) fn perfect_power(n: &BigUint) -> (BigUint, u32) {
    for prime in (2..n.bits() as u32).filter(|&e| integer::is_prime(e.into())) {
        let root = n.nth_root(prime);
        if root.pow(prime) == *n {
            let (base, exponent) = perfect_power(&root);
            return (base, exponent * prime);
        }
    }
    (n.clone(), 1)
}

/// `base`^`exponent`, if it has at most `bits` bits. The base must not be zero.
pub(crate) fn bounded_power(base: &BigUint, exponent: usize, bits: u64) -> Option<BigUint> {
    let exponent = u32::try_from(exponent).ok()?;
    let may_fit = (base.bits() - 1).saturating_mul(exponent.into()) < bits;
    may_fit.then(|| base.pow(exponent)).filter(|power| power.bits() <= bits)
}
