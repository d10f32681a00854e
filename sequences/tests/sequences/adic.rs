//! 2-adic complexity and registers with carry, against plain arithmetic and the published values.

use lincomp_sequences::ff::{BigUint, Field, Random, Vector, integer};
use lincomp_sequences::*;
use num_integer::Integer;

use crate::samples::*;

fn to_integer(bits: impl DoubleEndedIterator<Item = u64>) -> BigUint {
    bits.rev().fold(BigUint::ZERO, |n, bit| n * 2u8 + bit)
}

fn random_integer(random: &mut Random, bits: usize) -> BigUint {
    to_integer((0..bits).map(|_| random.up_to(1)))
}

fn size(register: &Fcsr) -> BigUint {
    register.numerator().magnitude().max(register.connection_integer()).clone()
}

#[track_caller]
fn check_period(terms: &[u64]) {
    let (s, all) = (to_integer(terms.iter().copied()), (BigUint::ONE << terms.len()) - 1u8);
    let common = s.gcd(&all);
    let found = minimal_fcsr(&Array::sequence(&gf(2), terms).unwrap()).unwrap();
    assert_eq!(found, Fcsr::new(-BigInt::from(s / &common), all / common).unwrap());
    assert_eq!(found.first_bits(2 * terms.len()).unwrap().to_vec(), terms.repeat(2));
}

#[test]
fn a_period_gives_its_fraction_in_lowest_terms() {
    (1..=8).flat_map(|len| words(2, len)).for_each(|terms| check_period(&terms));
    let mut random = Random::new(25);
    for len in [63, 64, 127, 128, 129, 130, 255, 257, 600, 2520] {
        let terms = Vec::from_iter((0..len).map(|_| random.up_to(1)));
        // Repeats plant a large gcd, and runs a large quotient.
        for terms in [
            terms.repeat(3),
            [&terms[..], &vec![0; len]].concat(),
            [&vec![1; 2 * len][..], &terms].concat(),
            terms,
        ] {
            check_period(&terms);
        }
    }
}

/// Xiong, Qu and Li, arXiv:1309.1625.
#[test]
fn legendre_sequences_have_the_greatest_complexity() {
    for p in (5..200).chain([10007]).filter(|&p| integer::is_prime(p)) {
        let is_square = |i: &[usize]| u64::from(gf(p).pow(i[0] as u64, p / 2) == 1);
        let sequence = Array::from_fn(&gf(2), &[p as usize], is_square).unwrap();
        assert_eq!(
            *minimal_fcsr(&sequence).unwrap().connection_integer(),
            (BigUint::ONE << p) - 1u8
        );
        let expected = p as f64 + (1. - 0.5f64.powi(p as i32)).log2();
        assert!((adic_complexity(&sequence).unwrap() - expected).abs() < 1e-9);
    }
}

#[test]
fn no_smaller_fraction_starts_with_the_same_bits() {
    for len in 0..=10 {
        for (s, terms) in (0i64..).zip(words(2, len)) {
            let modulus = 1i64 << len;
            let least_size = |q: i64| (q * s % modulus).min(modulus - q * s % modulus).max(q);
            let least = (1..=modulus).step_by(2).map(least_size).min().unwrap();
            let found = shortest_fcsr(&Vector::new(&gf(2), &terms).unwrap()).unwrap();
            assert_eq!(size(&found), least.unsigned_abs().into(), "{terms:?}");
            assert_eq!(found.first_bits(len).unwrap().to_vec(), terms);
        }
    }
}

#[test]
fn twice_its_size_gives_a_register_away() {
    let mut random = Random::new(26);
    for (p_bits, q_bits) in [(62, 62), (64, 64), (65, 130), (3, 700), (700, 3), (3000, 3000)] {
        let (p, q) = (
            random_integer(&mut random, p_bits),
            random_integer(&mut random, q_bits) | BigUint::ONE,
        );
        let common = p.gcd(&q);
        for sign in [1, -1] {
            let secret = Fcsr::new(BigInt::from(&p / &common) * sign, &q / &common).unwrap();
            let enough = 2 * p_bits.max(q_bits) + 1;
            for len in [enough, enough + 1, 3 * enough] {
                assert_eq!(shortest_fcsr(&secret.first_bits(len).unwrap()).unwrap(), secret);
            }
            let few = secret.first_bits(enough / 2).unwrap();
            let found = shortest_fcsr(&few).unwrap();
            assert!(found.first_bits(few.len()).unwrap() == few && size(&found) <= size(&secret));
        }
    }
}

#[test]
fn a_register_generates_what_its_cells_and_carry_do() {
    // q + 1 = 2 + 4 + 32, so the taps are 1, 2 and 5 cells back.
    let (mut terms, mut carry) = (vec![1, 0, 0, 1, 1], 2);
    for n in 5..100 {
        let sum = terms[n - 1] + terms[n - 2] + terms[n - 5] + carry;
        terms.push(sum % 2);
        carry = sum / 2;
    }
    let found = shortest_fcsr(&Vector::new(&gf(2), &terms[..30]).unwrap()).unwrap();
    assert_eq!((found.connection_integer(), found.stages()), (&37u8.into(), 5));
    assert_eq!(found.first_bits(100).unwrap().to_vec(), terms);
}

#[test]
fn what_is_not_a_sequence_of_bits_is_refused() {
    for q in [3, 4] {
        let sequence = Array::sequence(&gf(q), &[1, 0]).unwrap();
        assert_refused(adic_complexity(&sequence), "2-adic complexity is defined for bits");
        assert_refused(shortest_fcsr(&sequence), &format!("over GF({q})"));
    }
    let square = Array::from_fn(&gf(2), &[2, 2], |_| 1).unwrap();
    assert_refused(adic_complexity(&square), "not that of a sequence");
    assert_refused(Fcsr::new(1.into(), 6u8.into()), "6 is even");
    assert_refused(Fcsr::new(1.into(), 3u8.into()).unwrap().first_bits(usize::MAX), "memory");
}
