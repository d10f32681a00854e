//! Primes of 2^n − 1, from the tables of the Cunningham Project: Brillhart, Lehmer, Selfridge,
//! Tuckerman and Wagstaff, "Factorizations of bⁿ ± 1", Contemporary Mathematics 22, and its updates.
//!
//! A line of `cunningham.txt` has an order d ≤ 1200 and then primes of the cyclotomic value Φ_d(2).
//! It leaves out what takes no search: the primes below 2^16, and the last prime of a value that is
//! fully factored. Every value is fully factored up to d = 672.

use num_bigint::BigUint;

const TABLE: &str = include_str!("cunningham.txt");

/// The listed primes of Φ_d(2).
pub(super) fn primes(d: u64) -> impl Iterator<Item = BigUint> {
    let label = format!("{d} ");
    let line = TABLE.lines().find_map(|line| line.strip_prefix(&label)).unwrap_or_default();
    line.split_whitespace().map(|prime| prime.parse().expect("the table holds integers"))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::big_integer::is_prime;

    #[test]
    fn each_entry_is_a_prime_that_divides_its_number() {
        for line in TABLE.lines() {
            let d = line.split(' ').next().unwrap().parse().unwrap();
            let number = (BigUint::ONE << d) - 1u8;
            assert_eq!(primes(d).count(), line.matches(' ').count());
            assert!(
                primes(d).all(|prime| &number % &prime == BigUint::ZERO && is_prime(&prime)),
                "{d}"
            );
        }
    }
}
