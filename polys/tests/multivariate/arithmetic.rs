//! Arithmetic, evaluation and substitution.

use std::collections::HashSet;

use lincomp_polys::ff::{Field, Gf};
use lincomp_polys::{Error, Grlex, Lex, Monomial, MultiPoly, Poly};
use proptest::prelude::*;

use crate::samples::{config, parse, polynomials};

proptest! {
    #![proptest_config(config())]

    #[test]
    fn the_ring_laws_hold(([f, g, h], _) in polynomials()) {
        prop_assert_eq!((&f + &g) * &h, &h * &f + &g * &h);
        prop_assert_eq!(&f * &g * &h, &f * (&g * &h));
        prop_assert_eq!(&f - &g + &g, f.clone());
        prop_assert!((&f + -&f).is_zero() && f.pow(0)?.is_one());
        prop_assert_eq!(f.pow(5)?, &f * &f * &f * &f * &f);
    }

    #[test]
    fn evaluation_respects_sums_and_products(([f, g], point) in polynomials()) {
        let (field, a, b) = (f.field(), f.evaluate(&point)?, g.evaluate(&point)?);
        prop_assert_eq!((&f + &g).evaluate(&point)?, field.add(a, b));
        prop_assert_eq!((&f * &g).evaluate(&point)?, field.mul(a, b));
        let mut values = point.iter().enumerate();
        let constant = values.try_fold(f.clone(), |f, (i, &value)| f.evaluate_variable(i, value))?;
        prop_assert_eq!(constant, MultiPoly::constant(field, f.variables(), a)?);
    }

    #[test]
    fn substitution_composes_with_evaluation(([f, images @ ..], point) in polynomials::<6>()) {
        prop_assume!(f.variables() < 4);
        let images = &images[..f.variables()];
        let values: Vec<_> = images.iter().map(|g| g.evaluate(&point).unwrap()).collect();
        prop_assert_eq!(f.substitute(images)?.evaluate(&point)?, f.evaluate(&values)?);
    }
}

#[test]
fn terms_are_merged_and_ranked_in_the_order_asked_for() {
    let terms = [(2, [0, 2]), (1, [0, 0]), (3, [1, 0]), (4, [0, 0]), (2, [0, 2])];
    let f = MultiPoly::new(&Gf::new(5).unwrap(), 2, terms.map(|(c, e)| (c, e.into()))).unwrap();
    let (x, y2) = (Monomial::new(&[1, 0]), Monomial::new(&[0, 2]));
    assert_eq!(f.terms().collect::<Vec<_>>(), [(&3, &x), (&4, &y2)]);
    assert_eq!(f.sorted_terms(Grlex).unwrap(), [(&4, &y2), (&3, &x)]);
    assert_eq!((f.coefficient(&y2), f.coefficient(&Monomial::one(2)), f.degree()), (4, 0, Some(2)));
    assert_eq!(f.monic(Lex).unwrap(), parse(5, 2, "x + 3*y^2"));
}

#[test]
fn monomials_form_a_lattice_and_are_found_by_their_exponents() {
    let (a, b) = (Monomial::new(&[3, 0, 2]), Monomial::new(&[1, 4, 2]));
    assert_eq!(a.lcm(&b).unwrap() * a.gcd(&b).unwrap(), &a * &b);
    assert_eq!(a.lcm(&b).unwrap() / &a, [0, 4, 0].into());
    assert!(matches!(a.checked_div(&b), Err(Error::MonomialNotDivisible { .. })));
    assert!(!a.divides(&b) && !Monomial::one(2).divides(&b) && Monomial::one(3).divides(&b));
    assert!(HashSet::from([a]).contains(&[3, 0, 2][..]));
}

#[test]
fn exponents_never_wrap() {
    let f = parse(2, 1, "x^2147483648");
    match f.pow(2) {
        Ok(square) => assert_eq!(square.to_string(), "x^4294967296"),
        Err(error) => assert_eq!((error, usize::BITS), (Error::ExponentOverflow, 32)),
    }
    let top = parse(2, 2, &format!("x^{0}*y^{0}", usize::MAX));
    assert_eq!(top.degree(), Some(2 * usize::MAX as u128));
    assert_eq!(top.checked_mul(&parse(2, 2, "y + 1")), Err(Error::ExponentOverflow));
    assert_eq!(f.pow(u64::MAX), Err(Error::ExponentOverflow));
}

#[test]
fn operands_that_do_not_match_are_refused() {
    let (f, field) = (parse(5, 2, "x + y"), Gf::new(5).unwrap());
    let mismatch = Error::VariableCount { expected: 2, found: 3 };
    assert_eq!(f.checked_sub(&parse(5, 3, "z")).unwrap_err(), mismatch);
    assert_eq!(f.evaluate(&[1, 2, 3]).unwrap_err(), mismatch);
    assert_eq!(f.substitute(&[f.clone(), parse(5, 3, "z")]).unwrap_err(), mismatch);
    assert_eq!(MultiPoly::new(&field, 2, [(1, Monomial::one(3))]).unwrap_err(), mismatch);
    assert!(matches!(f.checked_mul(&parse(7, 2, "x")), Err(Error::Field(_))));
    assert!(matches!(f.evaluate(&[1, 5]), Err(Error::Field(_))));
    assert!(matches!(MultiPoly::constant(&field, 2, 5), Err(Error::Field(_))));
    assert!(matches!(f.evaluate_variable(2, 0), Err(Error::NoSuchVariable { .. })));
    assert!(matches!(Poly::try_from(&f), Err(Error::VariableCount { .. })));
}

#[test]
fn a_power_with_too_many_terms_is_refused() {
    let terms = (0..5000).map(|e| (1, [e].into()));
    let f = MultiPoly::new(&Gf::new(7).unwrap(), 1, terms).unwrap();
    assert!(matches!(f.pow(1000), Err(Error::ExpansionTooLarge { left: 5000, .. })));
}
