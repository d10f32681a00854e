//! The primes of qⁿ − 1, and the orders that come from them.

use lincomp_ff::{BigGf, BigUint, Error, Field, Gf, GroupOrder, integer};

use crate::samples::{mersenne, message};

fn product(group: &GroupOrder) -> BigUint {
    group.primes().unwrap().iter().map(|(prime, exponent)| prime.pow(*exponent)).product()
}

#[test]
fn the_primes_multiply_to_the_group_order() {
    for (q, degree) in [(2, 1), (2, 1024), (256, 75), (4, 149), (3, 120), (125, 20), (65537, 12)] {
        let group = GroupOrder::new(&Gf::new(q).unwrap(), degree).unwrap();
        assert_eq!(product(&group) + 1u8, BigUint::from(q).pow(degree as u32));
        let mut words = group.primes().unwrap().iter().flat_map(|(prime, _)| u64::try_from(prime));
        assert!(words.all(integer::is_prime));
    }
}

#[test]
fn binary_fields_know_their_orders() {
    for exponents in [[149, 10, 9, 7, 0], [256, 241, 178, 121, 0]] {
        let field = BigGf::with_binary_modulus(&exponents).unwrap();
        assert_eq!(field.order(BigUint::from(2u8)), Ok(mersenne(exponents[0])));
    }
}

#[test]
fn supplied_primes_reach_a_field_and_its_extensions() {
    let (a, b) = (mersenne(107), mersenne(127));
    let plain = BigGf::new(&a * &b * 52u32 + 1u8).unwrap();
    let field = plain.with_primes(std::slice::from_ref(&a)).unwrap();
    let field = field.with_primes(&[mersenne(89)]).unwrap();
    assert_eq!(field, plain);
    let element = field.pow_big(field.primitive_element().unwrap(), &(a * 52u32));
    assert_eq!(field.order(&element).as_ref(), Ok(&b));
    let extension = GroupOrder::new(&field, 2).unwrap();
    assert_eq!(extension.order_of(|e| field.pow_big(&element, e) == field.one()), Ok(b));
}

#[test]
fn mistakes_about_a_group_are_named() {
    let group = GroupOrder::new(&Gf::binary(), 67).unwrap();
    for composite in [BigUint::ZERO, BigUint::ONE, mersenne(67)] {
        let text = message(group.with_primes(&[3u8.into(), composite]));
        assert!(text.starts_with("entry 1 ") && text.ends_with("is not a prime"), "{text}");
    }
    assert!(message(group.with_primes(&[mersenne(1 << 20)])).contains("the limit is 20000"));
    assert!(matches!(group.order_of(|e| !e.bit(0)), Err(Error::NotInGroup { .. })));
    assert!(matches!(GroupOrder::new(&Gf::binary(), 0), Err(Error::NotPrimePower { .. })));
    let huge = GroupOrder::new(&Gf::new(4).unwrap(), usize::MAX).unwrap();
    assert!(matches!(huge.primes(), Err(Error::FactoringOutOfReach { .. })));
}
