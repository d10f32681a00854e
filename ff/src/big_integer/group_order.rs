//! The primes of p^r − 1, and the order of an element in a group of that size.
//!
//! The number is first split into the values Φ_d(p) of the cyclotomic polynomials for d | r. These
//! are split by trial division and then by elliptic curves. The effort is counted in operations,
//! not in time, so what is in reach is the same on every machine.

use std::collections::BTreeMap;

use num_bigint::BigUint;
use num_integer::Integer;

use super::{bounded_power, elliptic_curves, is_prime, perfect_power};
use crate::cache::Cache;
use crate::{Error, Result, integer};

/// The most bits of a number that is tried at all.
const MAX_BITS: u64 = 20_000;
const TRIAL_DIVISORS: u64 = 1 << 16;
/// A few seconds of elliptic curves, whatever the size of the number.
const EFFORT: u64 = 20_000_000;

/// The number p^r − 1, factored on demand as far as is in reach. For the other lincomp crates.
#[derive(Debug)]
pub struct GroupOrder {
    p: BigUint,
    degree: usize,
    without_curves: Cache<Factors>,
    with_curves: Cache<Factors>,
}

#[derive(Clone, Debug, Default, PartialEq)]
struct Factors {
    /// Ascending, with their exponents.
    primes: Vec<(BigUint, u32)>,
    is_complete: bool,
}

impl GroupOrder {
    /// The number p^`degree` − 1, for p ≥ 2 and a degree of 1 or more.
    #[must_use]
    pub fn new(p: BigUint, degree: usize) -> Self {
        Self { p, degree, without_curves: Cache::new(), with_curves: Cache::new() }
    }

    /// All the primes, ascending, with their exponents.
    ///
    /// # Errors
    ///
    /// [`Error::FactoringOutOfReach`] if some were not found.
    pub fn primes(&self) -> Result<&[(BigUint, u32)]> {
        self.enough_primes(|_| false)
    }

    /// The order of an element of the group, given the test of whether a power of it is 1.
    ///
    /// # Errors
    ///
    /// [`Error::FactoringOutOfReach`] if the order has a prime that was not found.
    pub fn order(&self, power_is_one: impl Fn(&BigUint) -> bool) -> Result<BigUint> {
        Ok(least_exponent(self.enough_primes(&power_is_one)?, &power_is_one))
    }

    /// All the primes, or some whose product is enough.
    fn enough_primes(&self, is_enough: impl Fn(&BigUint) -> bool) -> Result<&[(BigUint, u32)]> {
        for (known, effort) in [(&self.without_curves, 0), (&self.with_curves, EFFORT)] {
            let factors =
                known.get_or_init(|| match bounded_power(&self.p, self.degree, MAX_BITS) {
                    Some(_) => factor_all(cyclotomic_values(&self.p, self.degree as u64), effort),
                    None => Factors::default(),
                });
            if factors.is_complete || is_enough(&product(&factors.primes)) {
                return Ok(&factors.primes);
            }
        }
        Err(self.out_of_reach())
    }

    fn out_of_reach(&self) -> Error {
        let number = match self.degree {
            1 => format!("{} − 1", self.p),
            degree => format!("{}^{degree} − 1", self.p),
        };
        Error::FactoringOutOfReach { number }
    }
}

/// The order of an element, from the factors of a multiple of it. Each prime is taken out for as
/// long as the power stays 1.
pub(crate) fn least_exponent(
    multiple: &[(BigUint, u32)],
    power_is_one: impl Fn(&BigUint) -> bool,
) -> BigUint {
    let mut order = product(multiple);
    for (prime, exponent) in multiple {
        for _ in 0..*exponent {
            let smaller = &order / prime;
            if !power_is_one(&smaller) {
                break;
            }
            order = smaller;
        }
    }
    order
}

fn product(factors: &[(BigUint, u32)]) -> BigUint {
    factors.iter().map(|(prime, exponent)| prime.pow(*exponent)).product()
}

/// Φ_d(p) for each d | n: what is left of p^d − 1 without the values for the divisors of d.
fn cyclotomic_values(p: &BigUint, n: u64) -> Vec<BigUint> {
    let (divisors, mut values) = (integer::divisors(n), Vec::new());
    for &d in &divisors {
        let earlier = divisors.iter().zip(&values).filter(|&(&e, _)| d.is_multiple_of(e));
        values.push((p.pow(d as u32) - 1u8) / earlier.map(|(_, value)| value).product::<BigUint>());
    }
    values
}

/// The primes of the product of the `pending` numbers that this much `effort` finds.
fn factor_all(mut pending: Vec<BigUint>, mut effort: u64) -> Factors {
    let mut primes = BTreeMap::new();
    let mut record = |prime: BigUint, exponent| *primes.entry(prime).or_insert(0) += exponent;
    for n in pending.iter_mut().filter(|n| n.bits() > 64) {
        for prime in (2..TRIAL_DIVISORS).filter(|&d| integer::is_prime(d)).map(BigUint::from) {
            while n.is_multiple_of(&prime) {
                *n /= &prime;
                record(prime.clone(), 1);
            }
        }
    }
    // The small numbers are cheap, so they get their share of the effort first.
    pending.sort_by(|a, b| b.cmp(a));
    let mut is_complete = true;
    while let Some(n) = pending.pop() {
        if let Ok(word) = u64::try_from(&n) {
            integer::factor(word).into_iter().for_each(|(prime, e)| record(prime.into(), e));
        } else if is_prime(&n) {
            record(n, 1);
        } else if let (base, exponent @ 2..) = perfect_power(&n) {
            pending.extend(std::iter::repeat_n(base, exponent as usize));
        } else if let Some(divisor) = elliptic_curves::find_divisor(&n, &mut effort) {
            pending.extend([n / &divisor, divisor]);
        } else {
            is_complete = false;
        }
    }
    Factors { primes: primes.into_iter().collect(), is_complete }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn planted_primes_are_found() {
        let mersenne = |n: u32| (BigUint::ONE << n) - 1u8;
        let after = |n: u64| BigUint::from((n..).find(|&n| integer::is_prime(n)).unwrap());
        for planted in [
            (0..8).map(|i| (after(70_000 + 100 * i), 1)).collect(),
            vec![(after(2), 70), (after(1 << 20), 3), (after(1 << 38), 1), (mersenne(107), 1)],
            vec![(after(1 << 33), 1), (after(1 << 34), 1), (mersenne(89), 2)],
        ] {
            let found = factor_all(vec![product(&planted)], EFFORT);
            assert_eq!(found, Factors { primes: planted, is_complete: true });
        }
    }
}
