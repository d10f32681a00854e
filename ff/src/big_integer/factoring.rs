//! The search for the primes of p^r − 1.
//!
//! The number is the product of the values Φ_d(p) of the cyclotomic polynomials for d | r. From each
//! value the primes that are already known are divided out, then the small ones, and the rest goes
//! to elliptic curves. Their effort is counted in operations, not in time, so what is in reach is
//! the same on every machine.

use std::collections::BTreeMap;

use num_bigint::BigUint;
use num_integer::Integer;

use super::{cunningham, elliptic_curves, is_prime, perfect_power};
use crate::integer;

/// Trial division finds the primes below this.
const TRIAL_BOUND: u64 = 1 << 16;

/// The primes of a number, as far as they were found.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Factors {
    /// Ascending, with their exponents.
    pub(super) primes: Vec<(BigUint, u32)>,
    pub(super) is_complete: bool,
}

/// The primes of p^`degree` − 1 that this much `effort` finds, with the help of `known` primes.
pub(super) fn factor(p: &BigUint, degree: u64, known: &[BigUint], effort: u64) -> Factors {
    let (mut primes, mut cofactors) = (Vec::new(), Vec::new());
    for (d, mut value) in cyclotomic_values(p, degree) {
        if value.bits() > 64 {
            let listed = (*p == 2u8.into()).then(|| cunningham::primes(d)).into_iter().flatten();
            for divisor in known.iter().cloned().chain(listed).chain(trial_divisors(d)) {
                while value.is_multiple_of(&divisor) {
                    value /= &divisor;
                    primes.push(divisor.clone());
                }
            }
        }
        cofactors.push(value);
    }
    let is_complete = split(cofactors, effort, &mut primes);
    let mut exponents = BTreeMap::new();
    primes.into_iter().for_each(|prime| *exponents.entry(prime).or_insert(0) += 1);
    Factors { primes: exponents.into_iter().collect(), is_complete }
}

/// Each d | n with Φ_d(p), which is p^d − 1 over the values for the proper divisors of d.
fn cyclotomic_values(p: &BigUint, n: u64) -> Vec<(u64, BigUint)> {
    let mut values = Vec::<(u64, BigUint)>::new();
    for d in integer::divisors(n) {
        let proper = values.iter().filter(|&&(e, _)| d.is_multiple_of(e)).map(|(_, value)| value);
        values.push((d, (p.pow(d as u32) - 1u8) / proper.product::<BigUint>()));
    }
    values
}

/// A prime of Φ_d(p) divides d or is 1 modulo d. The composites in this list never divide what is
/// left of the value, since their primes come before them.
fn trial_divisors(d: u64) -> impl Iterator<Item = BigUint> {
    let of_order = integer::factor(d).into_iter().map(|(prime, _)| prime);
    of_order.chain((d + 1..TRIAL_BOUND).step_by(d as usize)).map(BigUint::from)
}

/// Adds the primes of the `pending` numbers to the list, each as often as it occurs, and says whether
/// the `effort` was enough to find them all.
fn split(mut pending: Vec<BigUint>, mut effort: u64, primes: &mut Vec<BigUint>) -> bool {
    // The small numbers are cheap, so they get their share of the effort first.
    pending.sort_by(|a, b| b.cmp(a));
    let mut is_complete = true;
    while let Some(n) = pending.pop() {
        if let Ok(word) = u64::try_from(&n) {
            for (prime, exponent) in integer::factor(word) {
                primes.extend(std::iter::repeat_n(prime.into(), exponent as usize));
            }
        } else if is_prime(&n) {
            primes.push(n);
        } else if let (base, exponent @ 2..) = perfect_power(&n) {
            pending.extend(std::iter::repeat_n(base, exponent as usize));
        } else if let Some(divisor) = elliptic_curves::find_divisor(&n, &mut effort) {
            pending.extend([n / &divisor, divisor]);
        } else {
            is_complete = false;
        }
    }
    is_complete
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::big_integer::group_order::{EFFORT, product};

    #[test]
    fn planted_primes_are_found() {
        let mersenne = |n: u32| (BigUint::ONE << n) - 1u8;
        let after = |n: u64| BigUint::from((n..).find(|&n| integer::is_prime(n)).unwrap());
        for planted in [
            (0..8).map(|i| (after(70_000 + 100 * i), 1)).collect(),
            vec![(after(2), 70), (after(1 << 20), 3), (after(1 << 38), 1), (mersenne(107), 1)],
            vec![(after(1 << 33), 1), (after(1 << 34), 1), (mersenne(89), 2)],
        ] {
            let found = factor(&(product(&planted) + 1u8), 1, &[], EFFORT);
            assert_eq!(found, Factors { primes: planted, is_complete: true });
        }
    }

    #[test]
    fn binary_degrees_up_to_672_need_no_curves() {
        for degree in 1..=672 {
            let Factors { primes, is_complete } = factor(&2u8.into(), degree, &[], 0);
            assert!(is_complete && product(&primes) + 1u8 == BigUint::ONE << degree, "{degree}");
        }
    }
}
