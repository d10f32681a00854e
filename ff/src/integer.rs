//! Primes, factors and divisors of integers below 2^64. Every answer is exact.

use num_integer::{ExtendedGcd, Integer};

/// Whether `n` is a prime.
///
/// ```
/// assert!((20..32).filter(|&n| lincomp_ff::integer::is_prime(n)).eq([23, 29, 31]));
/// ```
#[must_use]
pub fn is_prime(n: u64) -> bool {
    machine_prime::is_prime(n)
}

/// The primes that divide `n`, ascending, each with its exponent. 0 and 1 have none.
///
/// ```
/// assert_eq!(lincomp_ff::integer::factor(360), [(2, 3), (3, 2), (5, 1)]);
/// ```
#[must_use]
pub fn factor(n: u64) -> Vec<(u64, u32)> {
    if n < 2 {
        return Vec::new();
    }
    let found = machine_factor::factorize(n);
    let mut factors: Vec<_> =
        (0..found.len).map(|i| (found.factors[i], u32::from(found.powers[i]))).collect();
    factors.sort_unstable();
    factors
}

/// The prime p and the exponent r ≥ 1 with `n` = p^r, if there are such.
///
/// ```
/// assert_eq!([81, 82].map(lincomp_ff::integer::prime_power), [Some((3, 4)), None]);
/// ```
#[must_use]
pub fn prime_power(n: u64) -> Option<(u64, u32)> {
    if is_prime(n) {
        return Some((n, 1));
    }
    match factor(n)[..] {
        [only] => Some(only),
        _ => None,
    }
}

/// The divisors of `n`, ascending. The list is empty for 0.
///
/// ```
/// assert_eq!(lincomp_ff::integer::divisors(12), [1, 2, 3, 4, 6, 12]);
/// ```
#[must_use]
pub fn divisors(n: u64) -> Vec<u64> {
    let mut divisors = if n == 0 { Vec::new() } else { vec![1] };
    for (prime, exponent) in factor(n) {
        for i in 0..divisors.len() * exponent as usize {
            divisors.push(divisors[i] * prime);
        }
    }
    divisors.sort_unstable();
    divisors
}

/// The least x with x ≡ a modulo m and x ≡ b modulo n, if there is one, and lcm(m, n).
/// The least common multiple must be below 2^63.
pub(crate) fn chinese_remainder((a, m): (u64, u64), (b, n): (u64, u64)) -> Option<(u64, u64)> {
    let [a, m, b, n] = [a, m, b, n].map(i128::from);
    let ExtendedGcd { gcd, x, .. } = m.extended_gcd(&n);
    let (steps, misfit) = (b - a).div_rem(&gcd);
    let lcm = m / gcd * n;
    (misfit == 0).then(|| ((a + m * (steps * x % n)).rem_euclid(lcm) as u64, lcm as u64))
}
