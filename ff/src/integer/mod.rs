//! Primes, factors and divisors of integers below 2^64. Every answer is exact.

mod miller_rabin;
mod montgomery;
mod pollard_rho;

pub(crate) use montgomery::inverse_in_word;
use num_integer::{ExtendedGcd, Integer};

/// The primes that are tried by division.
const SMALL_PRIMES: [u64; 18] =
    [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61];
/// The square of the next prime, and so the least composite that none of them divides.
const LEAST_ROUGH_COMPOSITE: u64 = 67 * 67;

/// Whether `n` is a prime. It costs at most seven modular powers.
///
/// ```
/// assert!((20..32).filter(|&n| lincomp_ff::integer::is_prime(n)).eq([23, 29, 31]));
/// ```
#[must_use]
pub fn is_prime(n: u64) -> bool {
    match SMALL_PRIMES.iter().find(|&&prime| n.is_multiple_of(prime)) {
        Some(&prime) => n == prime,
        None => n > 1 && (n < LEAST_ROUGH_COMPOSITE || miller_rabin::is_prime(n)),
    }
}

/// The primes that divide `n`, ascending, each with its exponent. 0 and 1 have none. It costs
/// about √ℓ modular products, for the second largest prime factor ℓ.
///
/// ```
/// assert_eq!(lincomp_ff::integer::factor(360), [(2, 3), (3, 2), (5, 1)]);
/// ```
#[must_use]
pub fn factor(n: u64) -> Vec<(u64, u32)> {
    if n < 2 {
        return Vec::new();
    }
    let (mut primes, mut rest) = (Vec::new(), n);
    for prime in SMALL_PRIMES {
        while rest.is_multiple_of(prime) {
            rest /= prime;
            primes.push(prime);
        }
    }
    push_large_primes(rest, &mut primes);
    primes.sort_unstable();
    primes.chunk_by(|a, b| a == b).map(|run| (run[0], run.len() as u32)).collect()
}

/// Lists each prime of `n` as often as it occurs. No small prime divides n.
fn push_large_primes(n: u64, primes: &mut Vec<u64>) {
    if n >= LEAST_ROUGH_COMPOSITE && !miller_rabin::is_prime(n) {
        let divisor = pollard_rho::find_divisor(n);
        push_large_primes(divisor, primes);
        push_large_primes(n / divisor, primes);
    } else if n > 1 {
        primes.push(n);
    }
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
