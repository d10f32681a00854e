//! Orders that need large primes.

use lincomp_polys::ff::{self, BigUint, Gf, Random};
use lincomp_polys::{Error, Poly};

fn binary(text: &str) -> Poly<Gf> {
    Poly::parse(&Gf::binary(), text).unwrap()
}

fn mersenne(exponent: usize) -> BigUint {
    (BigUint::ONE << exponent) - 1u8
}

#[test]
fn published_binary_polynomials_are_primitive() {
    let f = binary("x^149 + x^10 + x^9 + x^7 + 1");
    let g = binary("x^256 + x^241 + x^178 + x^121 + 1");
    assert_eq!((f.is_primitive(), g.is_primitive()), (Ok(true), Ok(true)));
    assert_eq!((&f * &g * &g).order(), Ok(mersenne(149) * mersenne(256) * 2u8));
}

#[test]
fn extensions_of_the_binary_field_use_the_same_primes() {
    let f = Poly::random_primitive(&Gf::new(256).unwrap(), 32, &mut Random::new(1)).unwrap();
    assert_eq!(f.order(), Ok(mersenne(256)));
}

#[test]
fn supplied_primes_settle_a_degree_beyond_the_tables() {
    // The three smaller primes of the tenth Fermat number.
    let primes = ["45592577", "6487031809", "4659775785220018543264560743076778192897"];
    let primes = primes.map(|prime| prime.parse().unwrap());
    let f = binary("x^2048 + x^19 + x^14 + x^13 + 1");
    assert_eq!(f.is_primitive_with(&primes), Ok(true));
    assert_eq!((f * binary("x^3 + x + 1")).order_with(&primes), Ok(mersenne(2048) * 7u8));
}

#[test]
fn a_supplied_composite_is_refused_whatever_the_polynomial() {
    for f in ["1", "x^2", "x^4 + x + 1"].map(binary) {
        for error in [f.order_with(&[15u8.into()]).err(), f.is_primitive_with(&[15u8.into()]).err()]
        {
            assert!(matches!(error, Some(Error::Field(ff::Error::UnusablePrime { .. }))));
        }
    }
}
