//! Powers, values, interpolation and composition against their definitions.

use lincomp_polys::ff::{BigUint, Field, Gf, Random};
use lincomp_polys::{Error, Poly};

use crate::cutoffs;
use crate::samples::{binary, monic, on_every_field};

on_every_field!(
    powers_are_repeated_products,
    the_derivative_follows_leibniz,
    values_are_those_of_horners_rule,
    interpolation_undoes_evaluation,
    composition_is_horners_rule_on_polynomials,
);

fn powers_are_repeated_products<F: Field>(field: &F) {
    let mut random = Random::new(1);
    let f = monic(&mut random, field, 5) * Poly::x(field);
    for modulus in [0, 1, 4, 9].map(|degree| -monic(&mut random, field, degree)) {
        let mut power = Poly::one(field);
        for exponent in 0..8 {
            assert_eq!(f.pow(exponent).unwrap(), power);
            assert_eq!(f.pow_mod(exponent, &modulus).unwrap(), &power % &modulus);
            power *= &f;
        }
        let product = f.inv_mod(&modulus).unwrap().map(|inverse| inverse * &f % &modulus);
        assert_eq!(product, f.gcd(&modulus).unwrap().is_one().then(|| Poly::one(field) % &modulus));
    }
    let zero = Poly::zero(field);
    assert_eq!([zero.pow(0), zero.pow(u64::MAX)], [Ok(Poly::one(field)), Ok(zero.clone())]);
}

fn the_derivative_follows_leibniz<F: Field>(field: &F) {
    let mut random = Random::new(2);
    let [f, g] = [9, 20].map(|degree| monic(&mut random, field, degree));
    assert_eq!((&f * &g).derivative(), f.derivative() * &g + f * g.derivative());
    assert!(Poly::x(field).derivative().is_one() && Poly::zero(field).derivative().is_zero());
}

fn values_are_those_of_horners_rule<F: Field>(field: &F) {
    let (mut random, edge) = (Random::new(3), cutoffs::MULTIPOINT_EVALUATION);
    for (len, count) in
        [(0, 3), (1, 1), (5, 0), (edge - 1, edge), (edge, 2 * edge + 1), (3 * edge, 2 * edge)]
    {
        let f = Poly::from(random.vector(field, len).unwrap());
        let points = random.vector(field, count).unwrap().to_vec();
        let values = f.evaluate_many(&points).unwrap();
        assert_eq!(values.len(), count);
        for (point, value) in points.iter().zip(values).step_by(8) {
            let terms = f.coefficients().iter().rev();
            assert_eq!(
                value,
                terms.fold(field.zero(), |sum, c| field.add(field.mul(sum, point), c))
            );
            assert_eq!(f.evaluate(point), Ok(value));
        }
    }
}

fn interpolation_undoes_evaluation<F: Field>(field: &F) {
    let mut random = Random::new(4);
    for count in [0, 1, 2, 7, 2 * cutoffs::MULTIPOINT_EVALUATION + 3] {
        let points: Vec<_> = field.elements().rev().take(count).collect();
        let f = Poly::from(random.vector(field, points.len()).unwrap());
        assert_eq!(Poly::interpolate(field, &points, &f.evaluate_many(&points).unwrap()), Ok(f));
    }
}

fn composition_is_horners_rule_on_polynomials<F: Field>(field: &F) {
    let mut random = Random::new(5);
    for (outer, inner) in [(0, 3), (1, 3), (4, 0), (4, 1), (2, 9), (8, 3), (9, 2), (33, 4)] {
        let [f, g] = [outer, inner].map(|len| Poly::from(random.vector(field, len).unwrap()));
        let terms = f.coefficients().iter().rev().map(|c| Poly::new(field, [c]).unwrap());
        let expected = terms.fold(Poly::zero(field), |sum, term| sum * &g + term);
        for modulus in [0, 1, 7].map(|degree| monic(&mut random, field, degree)) {
            assert_eq!(f.compose_mod(&g, &modulus).unwrap(), &expected % modulus);
        }
        assert_eq!(f.compose(&g).unwrap(), expected);
    }
}

#[test]
fn the_base_of_a_modular_power_need_not_be_reduced() {
    let (base, modulus) = (binary("x^2 + 1"), binary("x^2 + x + 1"));
    assert_eq!(base.pow_mod(2, &modulus), Ok(binary("x + 1")));
    assert_eq!(base.pow_mod_big(&(BigUint::ONE << 201), &modulus), Ok(binary("x + 1")));
}

#[test]
fn an_exponent_never_wraps() {
    // The square of x^(2^31) is right while it is sparse, and is refused as a dense polynomial.
    let text = "(x^2147483648)^2";
    match lincomp_polys::MultiPoly::parse(&Gf::binary(), 1, text) {
        Ok(square) => assert_eq!(square.degree(), Some(1 << 32)),
        Err(error) => assert!(usize::BITS < 64 && error.to_string().contains("exponent")),
    }
    assert!(Poly::parse(&Gf::binary(), text).is_err());
    assert_eq!(binary("x^2 + 1").pow(1 << 63), Err(Error::ExponentOverflow));
    assert!(binary("x + 1").pow(1 << 62).is_err());
}

#[test]
fn bad_points_and_moduli_are_refused_with_their_cause() {
    let (field, f) = (Gf::binary(), binary("x + 1"));
    let other = Poly::x(&Gf::new(3).unwrap());
    for (error, cause) in [
        (f.evaluate(2).err(), "2 is not an element of GF(2)"),
        (f.evaluate_many(&[0, 2]).err(), "entry 1 is 2"),
        (Poly::from_roots(&field, &[2]).err(), "entry 0 is 2"),
        (Poly::interpolate(&field, &[0], &[2]).err(), "entry 0 is 2"),
        (Poly::interpolate(&field, &[1, 1], &[0, 0]).err(), "the point 1 is given twice"),
        (Poly::interpolate(&field, &[0, 1], &[0]).err(), "2 points but 1 values"),
        (f.pow_mod(2, &binary("0")).err(), "zero polynomial"),
        (f.inv_mod(&binary("0")).err(), "zero polynomial"),
        (f.compose_mod(&f, &binary("0")).err(), "zero polynomial"),
        (f.pow_mod(2, &other).err(), "over GF(3)"),
        (f.compose(&other).err(), "over GF(3)"),
        (f.compose_mod(&f, &other).err(), "over GF(3)"),
    ] {
        assert!(error.is_some_and(|error| error.to_string().contains(cause)), "{cause}");
    }
}
