//! Division, S-polynomials and Buchberger's algorithm, against their definitions and Singular.

use std::ops::ControlFlow;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use lincomp_groebner::ff::{Field, Gf};
use lincomp_groebner::polys::{
    self, Grevlex, Grlex, Lex, Monomial, MonomialOrder, MultiPoly, Weighted,
};
use lincomp_groebner::{
    Error, Progress, Solver, buchberger, divide, is_groebner_basis, recurrence_basis, s_polynomial,
};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::samples::{arrays, config, orders};

type Polynomial = MultiPoly<Gf>;

fn parse<const N: usize>(q: u64, texts: [&str; N]) -> [Polynomial; N] {
    texts.map(|text| MultiPoly::parse(&Gf::new(q).unwrap(), 3, text).unwrap())
}

/// Lists of two to five polynomials in three variables.
fn lists() -> impl Strategy<Value = Vec<Polynomial>> {
    prop::sample::select(&[2, 3, 4, 32003][..]).prop_flat_map(|q| {
        let term = (0..q, vec(0..3usize, 3).prop_map(Monomial::from_iter));
        let polynomial = move |terms| MultiPoly::new(&Gf::new(q).unwrap(), 3, terms).unwrap();
        vec(vec(term, 1..4).prop_map(polynomial), 2..=5)
    })
}

fn leading(f: &Polynomial, order: &dyn MonomialOrder) -> Option<Monomial> {
    f.leading_term(order).unwrap().map(|(_, monomial)| monomial.clone())
}

/// Buchberger's criterion on every pair.
fn passes_plain_test(list: &[Polynomial], order: &dyn MonomialOrder) -> bool {
    let reduces =
        |f, g| divide(&s_polynomial(f, g, order).unwrap(), list, order).unwrap().1.is_zero();
    list.iter().enumerate().all(|(i, f)| list[..i].iter().all(|g| reduces(f, g)))
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn division_leaves_a_remainder_that_no_divisor_reduces(list in lists(), order in 0..4usize) {
        let (order, f, divisors) = (&orders()[order], &list[0] * &list[1] + &list[0], &list[1..]);
        let (quotients, remainder) = divide(&f, divisors, order)?;
        let products = quotients.iter().zip(divisors).map(|(q, g)| q * g);
        prop_assert_eq!(products.fold(remainder.clone(), |sum, product| sum + product), f);
        for lead in divisors.iter().filter_map(|g| leading(g, order)) {
            prop_assert!(remainder.terms().all(|(_, monomial)| !lead.divides(monomial)));
        }
    }

    #[test]
    fn an_s_polynomial_is_as_defined(list in lists(), order in 0..4usize) {
        let (order, f, g) = (&orders()[order], &list[0], &list[1]);
        let (Some(a), Some(b)) = (leading(f, order), leading(g, order)) else {
            prop_assert!(s_polynomial(f, g, order)?.is_zero());
            return Ok(());
        };
        let raised = |f: &Polynomial, lead: &Monomial| {
            let factor = f.field().inv(f.coefficient(lead)).unwrap();
            f * MultiPoly::new(f.field(), 3, [(factor, a.lcm(&b).unwrap() / lead)]).unwrap()
        };
        prop_assert_eq!(s_polynomial(f, g, order)?, raised(f, &a) - raised(g, &b));
    }

    #[test]
    fn the_criteria_drop_no_pair_that_matters(mut list in lists(), order in 0..4usize) {
        let order = &orders()[order];
        prop_assert_eq!(is_groebner_basis(&list, order)?, passes_plain_test(&list, order));
        let basis = buchberger(&list, order)?;
        prop_assert!(passes_plain_test(&basis, order));
        for f in &list {
            prop_assert!(divide(f, &basis, order)?.1.is_zero());
        }
        list.reverse();
        prop_assert_eq!(&buchberger(&list, order)?, &basis);
        list.extend(basis);
        prop_assert!(is_groebner_basis(&list, order)?);
        list.pop();
        prop_assert_eq!(is_groebner_basis(&list, order)?, passes_plain_test(&list, order));
    }

    #[test]
    fn the_basis_of_an_array_passes_the_test_and_converts(array in arrays(40), from in 0..4usize, to in 0..4usize) {
        let basis = |i: usize| Vec::from_iter(recurrence_basis(&array, orders()[i].clone()).unwrap().polynomials());
        prop_assert!(is_groebner_basis(&basis(from), &orders()[from])?);
        prop_assert_eq!(buchberger(&basis(from), &orders()[to])?, basis(to));
    }
}

#[test]
fn cyclic_and_katsura_ideals_have_the_bases_that_singular_finds() {
    let field = Gf::new(32003).unwrap();
    let lines: Vec<_> = include_str!("../data/ideals.txt").lines().collect();
    assert_eq!(lines.len(), 5);
    for line in lines {
        let [name, order, names, generators, basis] = line.split(';').collect::<Vec<_>>()[..]
        else {
            panic!("a line has five parts");
        };
        let order: &dyn MonomialOrder = match order {
            "lex" => &Lex,
            "grlex" => &Grlex,
            _ => &Grevlex,
        };
        let names: Vec<_> = names.split(',').collect();
        let [generators, basis] = [generators, basis].map(|list| {
            Vec::from_iter(
                list.split(',').map(|f| MultiPoly::parse_with(&field, &names, f).unwrap()),
            )
        });
        assert!(buchberger(&generators, order).unwrap() == basis, "{name}");
        assert!(is_groebner_basis(&basis, order).unwrap(), "{name}");
        assert!(!is_groebner_basis(&generators, order).unwrap(), "{name}");
    }
}

#[test]
fn the_unit_ideal_has_the_basis_one_and_the_zero_ideal_none() {
    for order in orders() {
        let generators = parse(2, ["x^2 + 1", "x*y", "y*z + 1"]);
        assert_eq!(buchberger(&generators, &order).unwrap(), parse(2, ["1"]));
        assert_eq!(buchberger(&parse(2, ["0", "0"]), &order).unwrap(), []);
        assert_eq!(buchberger::<Gf>(&[], &order).unwrap(), []);
    }
}

#[test]
fn a_remainder_depends_on_the_sequence_of_the_divisors() {
    let [f, g, h, y, zero] = parse(5, ["x*y*z", "x*z - 1", "x*y", "y", "0"]);
    assert_eq!(divide(&f, &[g.clone(), h.clone()], Lex).unwrap().1, y);
    assert_eq!(divide(&f, &[h, g], Lex).unwrap().1, zero);
}

#[test]
fn bad_input_and_overflow_are_errors() {
    let [f, g] = parse(2, ["x*y", &format!("x + y^{}", usize::MAX)]);
    let overflow = Error::Polynomial(polys::Error::ExponentOverflow);
    assert_eq!(buchberger(&[g, f.clone()], Lex), Err(overflow));
    assert!(matches!(divide(&f, &parse(3, ["x"]), Lex), Err(Error::Field(_))));
    assert!(is_groebner_basis(&[f.clone(), MultiPoly::one(f.field(), 2)], Lex).is_err());
    assert!(s_polynomial(&f, &f, Weighted::new(&[1, 2], Lex).unwrap()).is_err());
}

#[test]
fn buchberger_obeys_the_observer_and_the_memory_limit() {
    let generators = parse(7, ["x^2 + y*z + 1", "x*y + z^2", "y^2 + x + z"]);
    let run = |generators: &[Polynomial], allowed: usize| {
        let calls = AtomicUsize::new(0);
        let observer = |progress: Progress| {
            assert!(progress.done <= progress.total);
            let goes_on = calls.fetch_add(1, Relaxed) < allowed;
            if goes_on { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        };
        (Solver::new().observer(&observer).buchberger(generators, Grlex), calls.into_inner())
    };
    let calls = run(&generators, usize::MAX).1;
    assert!(calls > 5);
    (0..calls).for_each(|n| assert_eq!(run(&generators, n), (Err(Error::Cancelled), n + 1)));
    assert_eq!(run(&parse(7, ["x + 1", "x^4000000000"]), 100).0, Err(Error::Cancelled));
    let limited = Solver::new().memory_limit(500).buchberger(&generators, Lex);
    assert!(matches!(limited, Err(Error::MemoryLimit { limit: 500, .. })));
}
