use lincomp_ff::{BigUint, Error, Field, Gf, Random};

#[test]
fn a_logarithm_is_the_least_exponent_for_every_base() {
    for field in [2, 3, 11, 16, 17, 27, 37, 49].map(|q| Gf::new(q).unwrap()) {
        for (a, base) in field.elements().flat_map(|a| field.elements().map(move |b| (a, b))) {
            let least = (0..field.q()).find(|&n| a != 0 && field.pow(base, n) == a);
            assert_eq!(field.log(a, base).unwrap(), least.map(BigUint::from), "{a}, {base}");
        }
    }
}

#[test]
fn a_logarithm_that_does_not_exist_is_none() {
    let field = Gf::new(11).unwrap();
    assert_eq!([field.log(7, 9), field.log(0, 2)], [Ok(None), Ok(None)]);
    assert!(matches!(field.log(11, 2), Err(Error::NotInField { .. })));
    assert!(matches!(field.log(1, 11), Err(Error::NotInField { .. })));
}

#[test]
fn a_planted_logarithm_is_found_in_a_large_field() {
    let mut random = Random::new(1);
    for q in [998244353, (1 << 32) - 5, (1 << 61) - 1, 1 << 31, 1 << 60, 3u64.pow(23)] {
        let field = Gf::new(q).unwrap();
        let alpha = field.primitive_element().unwrap();
        for n in [1, q - 2, random.up_to(q - 2)] {
            assert_eq!(field.log(field.pow(alpha, n), alpha).unwrap(), Some(n.into()));
        }
    }
}

#[test]
fn a_logarithm_out_of_reach_is_refused_with_the_prime() {
    let field = Gf::new(1 << 61).unwrap();
    let message = field.log(3, 2).unwrap_err().to_string();
    assert!(message.contains("prime order 2305843009213693951"), "{message}");
    assert!(message.contains("below 2^44"), "{message}");
}
