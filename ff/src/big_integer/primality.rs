//! The Baillie-PSW test: a strong test to base 2, then an extra strong Lucas test.
//!
//! Every prime passes. No composite is known to pass, but none is proved not to, so above 2^64
//! this is evidence and no proof. See Baillie and Wagstaff, "Lucas pseudoprimes", Math. Comp. 35
//! (1980), and for the extra strong test Grantham, "Frobenius pseudoprimes", Math. Comp. 70 (2001).

use num_bigint::BigUint;

use crate::integer;

pub(crate) fn is_prime(n: &BigUint) -> bool {
    match u64::try_from(n) {
        Ok(word) => integer::is_prime(word),
        Err(_) => n.bit(0) && passes_strong_test(n) && passes_lucas_test(n),
    }
}

/// The odd d and the s with n = d · 2^s.
fn odd_part(n: BigUint) -> (BigUint, u64) {
    let twos = n.trailing_zeros().unwrap_or(0);
    (n >> twos, twos)
}

/// With n − 1 = d · 2^s: whether 2^d is 1, or one of its first s repeated squares is −1.
fn passes_strong_test(n: &BigUint) -> bool {
    let minus_one = n - 1u8;
    let (d, s) = odd_part(minus_one.clone());
    let first = BigUint::from(2u8).modpow(&d, n);
    first == BigUint::ONE
        || std::iter::successors(Some(first), |a| Some(a * a % n))
            .take(s as usize)
            .any(|a| a == minus_one)
}

/// With n + 1 = d · 2^s, and the Lucas sequences for Q = 1 and the least P with (P² − 4 | n) = −1:
/// whether U_d = 0 and V_d = ±2, or V is 0 at one of d, 2d, …, 2^(s−2) d.
fn passes_lucas_test(n: &BigUint) -> bool {
    if n.sqrt().pow(2) == *n {
        return false;
    }
    let p = (3..).find(|p| jacobi(p * p - 4, n) != 1).expect("n is not a square");
    if jacobi(p * p - 4, n) == 0 {
        // Then P + 2 is the first number to share a factor with n.
        return *n == (p + 2).into();
    }
    let (d, s) = odd_part(n + 1u8);
    // The ladder keeps (V_k, V_(k+1)), by V_2k = V_k² − 2 and V_(2k+1) = V_k · V_(k+1) − P.
    let double = |v: &BigUint| (v * v + n - 2u8) % n;
    let (v, next) = (0..d.bits()).rev().fold((2u8.into(), p.into()), |(v, next), i| {
        let middle = (&v * &next + n * p - p) % n;
        if d.bit(i) { (middle, double(&next)) } else { (double(&v), middle) }
    });
    // (P² − 4) U_d = 2 V_(d+1) − P V_d.
    let u_is_zero = (next << 1u8) % n == &v * p % n;
    u_is_zero && (v == 2u8.into() || v == n - 2u8)
        || std::iter::successors(Some(v), |v| Some(double(v)))
            .take(s as usize - 1)
            .any(|v| v == BigUint::ZERO)
}

/// The Jacobi symbol (a | n) for odd n, by quadratic reciprocity.
fn jacobi(a: u64, n: &BigUint) -> i8 {
    debug_assert!(n.bit(0));
    if a == 0 {
        return (*n == BigUint::ONE).into();
    }
    let odd = a >> a.trailing_zeros();
    // (2 | n) = −1 for n ≡ ±3 modulo 8, and a swap changes the sign if both are 3 modulo 4.
    let two_flips = a.trailing_zeros() % 2 == 1 && n.bit(1) != n.bit(2);
    let swap_flips = odd % 4 == 3 && n.bit(1);
    let rest = u64::try_from(n % odd).expect("a remainder is below its divisor");
    jacobi(rest, &odd.into()) * if two_flips == swap_flips { 1 } else { -1 }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn composites_that_pass(test: fn(&BigUint) -> bool) -> Vec<u64> {
        let odd = (3..12_000u64).step_by(2);
        odd.filter(|&n| test(&n.into()) != integer::is_prime(n)).collect()
    }

    #[test]
    fn each_half_errs_on_its_known_pseudoprimes_alone() {
        assert_eq!(composites_that_pass(passes_strong_test), [2047, 3277, 4033, 4681, 8321]);
        assert_eq!(composites_that_pass(passes_lucas_test), [989, 3239, 5777, 10877]);
    }
}
