use lincomp_ff::{BigGf, BigUint, Error, Field, Gf, Random};

use crate::samples::{SIZES, Source, mersenne, message};

#[test]
fn below_a_word_a_big_field_agrees_with_the_word_field() {
    for q in SIZES {
        let (word, big) = (Gf::new(q).unwrap(), BigGf::new(q).unwrap());
        assert_eq!(BigGf::extension(word.p(), word.degree()).unwrap(), big);
        assert_eq!(big.primitive_element(), word.primitive_element().map(BigUint::from));
        let (a, x) =
            (Random::new(q).vector(&word, 40).unwrap(), Random::new(q).vector(&big, 40).unwrap());
        let square = a.as_slice().convolve(&a);
        assert!(square.iter().map(BigUint::from).eq(&x.as_slice().convolve(&x)), "{word}");
        assert!(a.iter().zip(&x).all(|(a, x)| word.inv(a).map(BigUint::from) == big.inv(x)));
    }
}

#[test]
fn the_irreducible_moduli_are_those_of_the_word_field() {
    for (p, r) in [(2u64, 8), (3, 4), (5, 3)] {
        for n in 0..p.pow(r) {
            let modulus: Vec<_> = (0..r).map(|i| n / p.pow(i) % p).chain([1]).collect();
            assert_eq!(
                BigGf::with_modulus(p, &modulus),
                Gf::with_modulus(p, &modulus).map(BigGf::from)
            );
        }
    }
}

#[test]
fn the_default_modulus_beyond_a_word_is_the_first_irreducible_one() {
    let name = |p: BigUint, r| BigGf::new(p.pow(r)).unwrap().to_string();
    assert_eq!(name(2u8.into(), 64), "GF(2^64) modulo z^64 + z^4 + z^3 + z + 1");
    assert_eq!(name(2u8.into(), 128), "GF(2^128) modulo z^128 + z^7 + z^2 + z + 1");
    assert_eq!(name(mersenne(61), 2), "GF(2305843009213693951^2) modulo z^2 + 1");
    // No z^4 + c is irreducible, since p ≡ 3 modulo 4.
    assert!(name(mersenne(127), 4).contains("modulo z^4 + z + "));
}

#[test]
fn orders_and_logarithms_work_beyond_a_word() {
    let field = BigGf::with_binary_modulus(&[233, 74, 0]).unwrap();
    assert_eq!(field.order(BigUint::from(2u8)), Ok(mersenne(233)));
    assert_eq!(field.order(field.pow(BigUint::from(2u8), 1399)), Ok(mersenne(233) / 1399u32));
    let far = field.log(BigUint::from(3u8), BigUint::from(2u8));
    assert!(matches!(far, Err(Error::LogarithmOutOfReach { .. })));

    let field = BigGf::with_modulus(mersenne(61), &[1u8, 0, 1]).unwrap();
    assert_eq!(
        [field.order(mersenne(61)), field.order(field.one())],
        [Ok(4u8.into()), Ok(BigUint::ONE)]
    );
    for field in [field, BigGf::new(mersenne(89)).unwrap(), BigGf::extension(2u8, 120).unwrap()] {
        let (alpha, n) = (field.primitive_element().unwrap(), Random::new(1).element(&field));
        assert_eq!(field.log(field.pow_big(&alpha, &n), alpha), Ok(Some(n)));
    }
}

#[test]
fn a_field_is_made_even_if_its_group_order_cannot_be_factored() {
    // 2^1277 − 1 is composite, and no factor of it is known.
    let field = BigGf::with_binary_modulus(&[1277, 18, 11, 10, 0]).unwrap();
    let z = BigUint::from(2u8);
    assert_eq!(field.sqrt(field.mul(&z, &z)).as_ref(), Some(&z));
    assert!(message(field.order(&z)).starts_with("2^1277 − 1 is too hard to factor"));
    assert!(matches!(field.primitive_element(), Err(Error::FactoringOutOfReach { .. })));
}

#[test]
fn what_is_not_a_big_field_is_refused_with_its_cause() {
    // Each of these is a strong pseudoprime to base 2.
    for n in [mersenne(67), mersenne(64) + 2u8, "3317044064679887385961981".parse().unwrap()] {
        assert!(message(BigGf::extension(n.clone(), 1)).contains("is not a prime,"));
        assert!(message(BigGf::new(n.pow(2))).contains("is not a prime power"));
    }
    assert!(message(BigGf::new(42u8)).contains("2 · 3 · 7"));
    assert!(message(BigGf::extension(0u8, 2)).contains("0 is not a prime"));
    assert!(message(BigGf::extension(mersenne(89), 0)).contains("at least the two elements"));
    assert!(message(BigGf::new(BigUint::ONE << 8192)).contains("fewer than 2^8192"));
    assert!(message(BigGf::extension(3u8, usize::MAX)).contains("fewer than 2^8192"));
    assert!(message(BigGf::with_binary_modulus(&[usize::MAX, 0])).contains("fewer than 2^8192"));
    assert!(
        message(BigGf::with_binary_modulus(&[233, 73, 0]))
            .contains("z^233 + z^73 + 1 is reducible")
    );
    assert!(message(BigGf::with_binary_modulus(&[])).contains("not monic"));
    assert!(message(BigGf::with_modulus(mersenne(89), &[1u8, 0, 2])).contains("not monic"));
    assert!(message(BigGf::with_modulus(3u8, &[3u8, 0, 1])).contains("3 is not an element"));
}

#[test]
fn a_big_random_element_is_made_of_words_lowest_first() {
    let element = Random::new(0).element(&BigGf::extension(2u8, 72).unwrap());
    assert_eq!(element, 0xF4_E220_A839_7B1D_CDAF_u128.into());
}

#[test]
#[should_panic(expected = "7 is not an element of GF(7)")]
fn an_operator_refuses_an_integer_outside_a_big_field() {
    let _ = BigGf::new(7u8).unwrap().pow(BigUint::from(7u8), 1);
}

#[test]
fn inverses_are_right_for_residues_of_every_length() {
    let field = BigGf::new(mersenne(521)).unwrap();
    let a = Random::new(1).element(&field) | BigUint::ONE << 520;
    for b in (0..520).flat_map(|shift| [&a >> shift, field.neg(&a >> shift), mersenne(shift + 1)]) {
        assert_eq!(field.inv(&b), b.modinv(&field.size()));
    }
}

#[test]
fn multiples_over_big_odd_extensions_are_right_entry_by_entry_and_by_planes() {
    let mut source = Source::new(31);
    for (p, degree) in [(3u8.into(), 41), (mersenne(61), 2), (mersenne(127), 2)] {
        let field = BigGf::extension(p, degree).unwrap();
        let least = crate::cutoffs::plane_entries(degree);
        for len in [least - 1, least, 70] {
            let (a, factor) = (source.vector(&field, len + 1), field.size() - 2u8);
            let mut sums = a.clone();
            sums.add_scaled(1, &factor, a.slice(..len));
            let sum = |i: usize| field.add(a.entry(i + 1), field.mul(&factor, a.entry(i)));
            assert!(sums.slice(1..).iter().eq((0..len).map(sum)), "{len} over {field}");
        }
    }
}
