use lincomp_ff::{Field, Gf, integer};

use crate::samples::{Source, fields, message};

#[test]
fn prime_fields_agree_with_wide_integers() {
    let mut source = Source::new(1);
    for field in fields().filter(|field| field.degree() == 1) {
        let p = u128::from(field.p());
        for _ in 0..2000 {
            let (a, b) = (source.element(&field), source.element(&field));
            let (x, y) = (u128::from(a), u128::from(b));
            let found = [field.add(a, b), field.sub(a, b), field.mul(a, b)].map(u128::from);
            assert_eq!(found, [(x + y) % p, (x + p - y) % p, x * y % p]);
            assert_eq!(field.inv(a).map(|inverse| field.mul(a, inverse)), (a != 0).then_some(1));
        }
        assert_eq!(field.order(1).unwrap(), 1u8.into());
        assert_eq!(field.reduce(-1), field.p() - 1);
    }
}

#[test]
fn what_is_not_a_field_is_refused_with_its_cause() {
    assert!(message(Gf::new(42)).contains("42 is not a prime power (2 · 3 · 7)"));
    assert!(message(Gf::new(0)).contains("at least the two elements"));
    assert!(message(Gf::new(1)).contains("at least the two elements"));
    assert!(message(Gf::extension(4, 2)).contains("4 is not a prime"));
    assert!(message(Gf::extension(2, 64)).contains("2^64 elements or more"));
    assert!(message(Gf::with_modulus(2, &[1, 0, 1])).contains("z^2 + 1 is reducible over GF(2)"));
    assert!(message(Gf::with_modulus(3, &[1, 0, 2])).contains("not monic"));
    assert!(message(Gf::with_modulus(3, &[])).contains("not monic"));
    assert!(message(Gf::with_modulus(3, &[5, 0, 1])).contains("5 is not an element of GF(3)"));
}

#[test]
fn the_irreducible_moduli_are_as_many_as_gauss_counts() {
    for (p, r, count) in [(2u64, 6, 9), (2, 8, 30), (3, 4, 18), (3, 6, 116), (5, 3, 40)] {
        let modulus = |n: u64| (0..r).map(|i| n / p.pow(i) % p).chain([1]).collect::<Vec<_>>();
        let accepted = (0..p.pow(r)).filter(|&n| Gf::with_modulus(p, &modulus(n)).is_ok());
        assert_eq!(accepted.count(), count);
    }
}

#[test]
fn a_modulus_need_not_be_primitive() {
    let aes = Gf::with_modulus(2, &[1, 1, 0, 1, 1, 0, 0, 0, 1]).unwrap();
    assert_eq!([aes.order(2).unwrap(), aes.order(3).unwrap()], [51u8.into(), 255u8.into()]);
    assert_eq!(aes.primitive_element().unwrap(), 3);
    assert!(message(aes.check_primitive(2)).contains("only 51 of the non-zero elements; 3 is"));
    assert!(message(aes.check_primitive(0)).contains("0 is not a primitive element"));

    let field = Gf::with_modulus(7, &[4, 6, 1]).unwrap();
    assert_eq!([field.order(7).unwrap(), field.order(9).unwrap()], [24u8.into(), 48u8.into()]);
}

#[test]
fn the_generator_of_a_prime_field_is_its_least_primitive_root() {
    for (p, root) in [(2, 1), (3, 2), (7, 3), (29, 2), (41, 6), (998244353, 3)] {
        assert_eq!(Gf::new(p).unwrap().primitive_element().unwrap(), root);
    }
}

#[test]
fn the_quadratic_character_marks_the_squares() {
    for field in [2, 7, 8, 9, 25, 27].map(|q| Gf::new(q).unwrap()) {
        let squares: Vec<_> = (1..field.q()).map(|a| field.mul(a, a)).collect();
        for a in 1..field.q() {
            assert_eq!(field.quadratic_character(a), if squares.contains(&a) { 1 } else { -1 });
        }
        assert_eq!(field.quadratic_character(0), 0);
    }
}

#[test]
#[should_panic(expected = "7 is not an element of GF(7)")]
fn an_operator_refuses_an_integer_outside_the_field() {
    let _ = Gf::new(7).unwrap().mul(7, 1);
}

#[test]
fn factors_are_prime_and_multiply_back() {
    let mut source = Source::new(2);
    let primes = [3u64, 251, 1031, 65521, 2097143, 4294967291];
    let powers = primes.into_iter().flat_map(|p| (1..9).filter_map(move |e| p.checked_pow(e)));
    let mixed = [1031 * 1031 * 1033, 65521 * 65521 * 65519 * 65519, u64::MAX];
    for n in powers.chain(mixed).chain(1..3000).chain((0..300).map(|_| source.word())) {
        let factors = integer::factor(n);
        assert!(factors.iter().all(|&(prime, _)| integer::is_prime(prime)), "{n}");
        assert!(factors.is_sorted_by(|a, b| a.0 < b.0), "{n}");
        assert_eq!(factors.iter().map(|&(prime, e)| prime.pow(e)).product::<u64>(), n);
    }
    assert_eq!(integer::divisors(36), [1, 2, 3, 4, 6, 9, 12, 18, 36]);
}
