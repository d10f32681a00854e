//! Primes and factors of words.

use lincomp_ff::integer::{factor, is_prime};
use lincomp_ff::{BigUint, Random};

#[test]
fn primes_agree_with_a_sieve_on_both_sides_of_each_bound() {
    const LEN: u64 = 70_000;
    for start in [0, (1 << 32) - LEN / 2, 4_759_123_141 - LEN / 2] {
        let mut sieve: Vec<_> = (start..start + LEN).map(|n| n > 1).collect();
        for d in 2..=(start + LEN).isqrt() {
            let multiples = (start.next_multiple_of(d).max(d * d)..start + LEN).step_by(d as usize);
            multiples.for_each(|n| sieve[(n - start) as usize] = false);
        }
        assert!((start..start + LEN).map(is_prime).eq(sieve), "{start}");
    }
    assert!(
        (u64::MAX - 256..=u64::MAX)
            .filter(|&n| is_prime(n))
            .map(u64::wrapping_neg)
            .eq([257, 189, 179, 95, 83, 59])
    );
}

#[test]
fn strong_pseudoprimes_are_composite() {
    // The least to the first 1, 2, … prime bases (OEIS A014233).
    let least = [2047, 1_373_653, 25_326_001, 3_215_031_751, 2_152_302_898_747, 3_474_749_660_383];
    let larger = [341_550_071_728_321, 3_825_123_056_546_413_051];
    assert!(!least.into_iter().chain(larger).any(is_prime));
    // A quarter of all bases are fooled by such a product.
    let primes = (1 << 31..(1 << 31) + 200_000).filter(|&p| is_prime(p) && is_prime(2 * p - 1));
    let products: Vec<_> = primes.map(|p| p * (2 * p - 1)).collect();
    let fools_two =
        |&&n: &&u64| BigUint::from(2u8).modpow(&(n - 1).into(), &n.into()) == BigUint::ONE;
    assert!(products.iter().filter(fools_two).count() > 100 && !products.into_iter().any(is_prime));
}

#[test]
fn factors_are_ascending_primes_whose_product_is_the_number() {
    let mut random = Random::new(1);
    for n in (1..30_000)
        .chain(u64::MAX - 50..=u64::MAX)
        .chain((0..640).map(|i| random.word() >> (i % 64) | 1))
    {
        let factors = factor(n);
        assert!(factors.is_sorted_by(|a, b| a.0 < b.0) && factors.iter().all(|f| is_prime(f.0)));
        assert_eq!(factors.iter().map(|&(prime, e)| prime.pow(e)).product::<u64>(), n);
    }
    assert_eq!(factor(0), []);
}

#[test]
fn prime_powers_and_products_of_close_primes_are_split() {
    for p in (2..3000).chain([65_521, 2_642_239, (1 << 32) - 5]).filter(|&p| is_prime(p)) {
        (1..=u64::MAX.ilog(p)).for_each(|e| assert_eq!(factor(p.pow(e)), [(p, e)]));
        let next = (2..p).rev().find(|&n| is_prime(n));
        next.into_iter().for_each(|below| assert_eq!(factor(below * p), [(below, 1), (p, 1)]));
    }
}
