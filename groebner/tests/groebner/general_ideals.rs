//! Ideals without a period, against Singular, published values and the definitions.

use std::ops::ControlFlow;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use lincomp_groebner::ff::{BigGf, BigUint, Gf};
use lincomp_groebner::polys::{
    Grevlex, Grlex, Lex, Monomial, MonomialOrder, MultiPoly, Poly, Weighted,
};
use lincomp_groebner::sequences::period::index_at;
use lincomp_groebner::{
    Error, Ideal, Progress, Result, Solver, buchberger, divide, is_groebner_basis,
};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::cutoffs::{SQUARING_POWER, STEPS_BEFORE_SQUARING};
use crate::samples::{config, orders};

pub type Polynomial = MultiPoly<Gf>;

/// The polynomials of a list with commas.
pub fn parse(q: u64, variables: usize, list: &str) -> Vec<Polynomial> {
    let field = Gf::new(q).unwrap();
    list.split(',').map(|text| MultiPoly::parse(&field, variables, text).unwrap()).collect()
}

fn ideal(q: u64, variables: usize, list: &str, order: impl MonomialOrder + 'static) -> Ideal<Gf> {
    Ideal::new(&Gf::new(q).unwrap(), variables, &parse(q, variables, list), order).unwrap()
}

/// The points of a small field's space at which all the polynomials vanish, ascending.
pub fn search(field: &Gf, variables: usize, list: &[Polynomial]) -> Vec<Vec<u64>> {
    let shape = vec![field.q() as usize; variables];
    let point = |at| Vec::from_iter(index_at(at, &shape).into_iter().map(|i| i as u64));
    let is_solution = |point: &Vec<u64>| list.iter().all(|f| f.evaluate(point) == Ok(0));
    (0..shape.iter().product()).map(point).filter(is_solution).collect()
}

/// Checks that an observer can stop `work` at each of its calls, and that a limit of memory stops it.
pub fn assert_is_watched<T>(work: impl Fn(&Solver<'_>) -> Result<T>) {
    let run = |allowed: usize| {
        let calls = AtomicUsize::new(0);
        let observer = |progress: Progress| {
            assert!(progress.done <= progress.total);
            let goes_on = calls.fetch_add(1, Relaxed) < allowed;
            if goes_on { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        };
        (work(&Solver::new().observer(&observer)).err(), calls.into_inner())
    };
    let (None, calls @ 1..) = run(usize::MAX) else { panic!("it fails, or never reports") };
    for allowed in (0..calls).step_by(calls.div_ceil(100)).chain([calls - 1]) {
        assert_eq!(run(allowed), (Some(Error::Cancelled), allowed + 1));
    }
    let limited = work(&Solver::new().memory_limit(8)).err();
    assert!(matches!(limited, Some(Error::MemoryLimit { limit: 8, .. })), "{limited:?}");
}

/// Katsura's system of index n, in n + 1 variables.
fn katsura(n: usize) -> Vec<Polynomial> {
    let (field, n) = (Gf::new(32003).unwrap(), n as isize);
    let u = |i: isize| {
        let variable = MultiPoly::variable(&field, n as usize + 1, i.unsigned_abs());
        variable.unwrap_or_else(|_| MultiPoly::zero(&field, n as usize + 1))
    };
    let sum = |term: &dyn Fn(isize) -> Polynomial| (-n..=n).map(term).reduce(|a, b| a + b).unwrap();
    let quadrics = (0..n).map(|m| sum(&|l| u(l) * u(m - l)) - u(m));
    quadrics.chain([sum(&u) - MultiPoly::one(&field, n as usize + 1)]).collect()
}

#[test]
fn random_ideals_have_the_answers_of_singular_in_three_orders() {
    let lines: Vec<_> = include_str!("../data/random-ideals.txt").lines().collect();
    assert_eq!(lines.len(), 144);
    for line in lines {
        let [q, order, names, generators, f, basis, dimension, remainder, eliminated] =
            line.split(';').collect::<Vec<_>>()[..]
        else {
            panic!("a line has nine parts");
        };
        let place = ["lex", "grlex", "grevlex"].iter().position(|&name| name == order).unwrap();
        let (field, order) = (Gf::new(q.parse().unwrap()).unwrap(), &orders()[place]);
        let names: Vec<_> = names.split(',').collect();
        let read = |names: &[&str], text: &str| MultiPoly::parse_with(&field, names, text).unwrap();
        let list = |names: &[&str], texts: &str| {
            Vec::from_iter(texts.split(',').map(|text| read(names, text)).filter(|f| !f.is_zero()))
        };
        let (generators, basis) = (list(&names, generators), list(&names, basis));
        let (f, remainder) = (read(&names, f), read(&names, remainder));

        let ideal = Ideal::new(&field, names.len(), &generators, order.clone()).unwrap();
        assert_eq!(ideal.dimension(), Ok(dimension.parse().ok()), "{line}");
        assert!(ideal.reduced_basis().unwrap() == basis, "{line}");
        assert!(buchberger(&generators, order).unwrap() == basis, "{line}");
        assert!(ideal.normal_form(&f).unwrap() == remainder, "{line}");
        assert_eq!(ideal.contains(&f), Ok(remainder.is_zero()), "{line}");
        assert_eq!(ideal.contains(&(f - remainder)), Ok(true), "{line}");
        let rest = ideal.eliminate(&[0], order.clone()).unwrap().reduced_basis().unwrap();
        assert!(rest == list(&names[1..], eliminated), "{line}");
        for other in orders() {
            let start = Ideal::new(&field, names.len(), &generators, other).unwrap();
            start.reduced_basis().unwrap();
            assert!(start.change_order(order.clone()).unwrap().reduced_basis().unwrap() == basis);
        }
    }
}

#[test]
fn katsura_5_has_the_lex_basis_of_singular() {
    let basis = include_str!("../data/katsura-5-lex.txt").trim();
    assert_eq!(buchberger(&katsura(5), Lex).unwrap(), parse(32003, 6, basis));
}

#[test]
fn a_parametric_surface_has_one_equation_of_the_expected_degree() {
    let graph = "x3 - x1^2*x2 - x2 - 1, x4 - x1*x2^2 + x1 - 3, x5 - x1^2 - x2^2 - x1*x2";
    let images = parse(32003, 2, "x^2*y + y + 1, x*y^2 - x + 3, x^2 + y^2 + x*y");
    let surface = ideal(32003, 5, graph, Grevlex).eliminate(&[0, 1], Lex).unwrap();
    let [equation] = &surface.reduced_basis().unwrap()[..] else { panic!("it is principal") };
    assert!(equation.substitute(&images).unwrap().is_zero());
    // Singular's `eliminate` finds this degree, and so it is no multiple of the true equation.
    assert_eq!(equation.degree(), Some(7));
}

#[test]
fn an_ideal_that_is_plain_in_lex_does_not_wait_for_grevlex() {
    // The graph of the map whose coordinates are the polynomials of Katsura-11. In grevlex it is as
    // hard as that system, and outgrows this limit.
    let variable = |i| MultiPoly::variable(&Gf::new(32003).unwrap(), 24, i).unwrap();
    let later = Vec::from_iter((12..24).map(variable));
    let graph = |(i, f): (usize, &Polynomial)| variable(i) - f.substitute(&later).unwrap();
    let mut generators = Vec::from_iter(katsura(11).iter().enumerate().map(graph));
    generators.reverse();
    let basis = generators.clone();
    generators[11] += variable(5) * &basis[0];
    let solver = Solver::new().memory_limit(1 << 20);
    assert_eq!(solver.buchberger(&generators, Lex), Ok(basis));
    assert!(matches!(solver.buchberger(&generators, Grevlex), Err(Error::MemoryLimit { .. })));
}

/// From Liang et al., arXiv:2503.03827.
#[test]
fn a_generalized_toric_code_has_its_published_colength_and_basis() {
    let ideal = ideal(2, 2, "x*y^4 + x^2*y^4 + 1, y + y^2 + x^4", Lex);
    assert_eq!(ideal.dimension(), Ok(Some(20)));
    let basis = "y^20 + y^17 + 1, x + y^16 + y^13 + y^12 + y^9 + y^2 + y";
    assert_eq!(ideal.reduced_basis(), Ok(parse(2, 2, basis)));
}

/// Ideals in three variables whose dimension is finite, since a power of each variable leads in a
/// graded order. The last generator is a product, so that the ideal is seldom the whole ring.
fn finite_ideals() -> impl Strategy<Value = Vec<Polynomial>> {
    prop::sample::select(&[2, 3, 4, 5, 7][..]).prop_flat_map(|q| {
        let term = (0..q, vec(0..2usize, 3).prop_map(Monomial::from_iter));
        let polynomial = move |terms| MultiPoly::new(&Gf::new(q).unwrap(), 3, terms).unwrap();
        (vec(vec(term, 0..4).prop_map(polynomial), 5), any::<bool>()).prop_map(
            move |(tails, more)| {
                let powers = parse(q, 3, "x^4, y^4, z^5");
                let mut list =
                    Vec::from_iter(powers.iter().zip(&tails).map(|(power, tail)| power + tail));
                list.extend(more.then(|| &tails[3] * &tails[4]));
                list
            },
        )
    })
}

proptest! {
    #![proptest_config(config(60))]

    #[test]
    fn standard_monomials_and_solutions_are_as_defined(list in finite_ideals(), order in 0..4usize) {
        let (field, order) = (list[0].field(), &orders()[order]);
        let ideal = Ideal::new(field, 3, &list, order.clone())?;
        prop_assert_eq!(ideal.solutions()?, search(field, 3, &list));

        let (basis, standard) = (ideal.reduced_basis()?, ideal.standard_monomials()?);
        prop_assert!(is_groebner_basis(&basis, order)?);
        let leading = Vec::from_iter(basis.iter().map(|f| f.leading_term(order).unwrap().unwrap().1));
        let shape = [0, 1, 2].map(|i| leading.iter().map(|m| m.exponents()[i]).max().unwrap());
        let all = (0..shape.iter().product()).map(|at| Monomial::new(&index_at(at, &shape)));
        let outside = all.filter(|m| !leading.iter().any(|leading| leading.divides(m)));
        prop_assert_eq!(&standard, &Vec::from_iter(outside));
        // The basis lies in the ideal of grevlex and has its dimension, so it is the same ideal.
        let graded = Ideal::new(field, 3, &list, Grevlex)?;
        prop_assert_eq!(graded.dimension()?, Some(standard.len()));
        prop_assert!(basis.iter().all(|f| graded.contains(f).unwrap()));
    }
}

#[test]
fn high_powers_have_the_normal_forms_of_plain_division() {
    let edge = STEPS_BEFORE_SQUARING + SQUARING_POWER;
    let exponents = (edge - 2..edge + 3).chain([2 * edge, 3001, 4096]);
    let lists = ["x - 3, y^2 - y - 1", "x^2 - y, y^3 - x - 2", "x - y^40, y^2 - 3", "x*y - y, x^3"];
    for (n, list) in exponents.flat_map(|n| lists.map(|list| (n, list))) {
        for order in orders() {
            let ideal = ideal(7, 2, list, order.clone());
            let basis = ideal.reduced_basis().unwrap();
            for f in parse(7, 2, &format!("x^{n}, x^{n}*y^{n} + 2*x^{n}*y + y^{} + x", n / 3)) {
                assert_eq!(ideal.normal_form(&f).unwrap(), divide(&f, &basis, &order).unwrap().1);
            }
        }
    }
}

#[test]
fn an_exponent_of_a_trillion_takes_no_trillion_steps() {
    let (field, n) = (Gf::new(32003).unwrap(), 1_000_000_000_000);
    let modulus = Poly::parse(&field, "x^9 + 5*x^2 + 3").unwrap();
    let power = &parse(32003, 1, &format!("x^{n}"))[0];
    let remainder = MultiPoly::from(&Poly::x(&field).pow_mod(n, &modulus).unwrap());
    let principal = Ideal::new(&field, 1, &[(&modulus).into()], Lex).unwrap();
    assert_eq!(principal.normal_form(power), Ok(remainder));

    let list = parse(7, 1, &format!("x^{n} - 1, x - 1"));
    assert_eq!(buchberger(&list, Lex).unwrap(), list[1..]);
    assert_eq!(is_groebner_basis(&list, Lex), Ok(true));
    assert_eq!(is_groebner_basis(&parse(7, 1, &format!("x^{n}, x - 1")), Lex), Ok(false));
    // Here the high power appears only in the course of the division. 3 has order 6, and 6 | n − 4.
    let chain = ideal(7, 2, &format!("x - y^{n}, y - 3"), Lex);
    assert_eq!(chain.solutions(), Ok(vec![vec![4, 3]]));
}

#[test]
fn a_huge_quotient_is_counted_and_solved_but_not_listed() {
    for order in orders() {
        let huge = ideal(7, 2, "x^3000000 - 1, y^2000000 - x", order);
        assert_eq!(huge.dimension(), Ok(Some(6_000_000_000_000)));
        assert!(matches!(huge.standard_monomials(), Err(Error::MemoryLimit { .. })));
    }
    let list = "x^3000000000000 - 1, y^2 - 2";
    let solutions = ideal(7, 2, list, Grlex).solutions().unwrap();
    assert_eq!(
        (solutions.len(), solutions),
        (12, search(&Gf::new(7).unwrap(), 2, &parse(7, 2, list)))
    );
    let beyond = ideal(7, 2, "x^10000000000, y^10000000000", Lex);
    assert_eq!(beyond.dimension(), Err(Error::DimensionOverflow));
    let dense = ideal((1 << 61) - 1, 1, "x^1000000000000 + x + 1", Lex);
    assert!(matches!(dense.solutions(), Err(Error::MemoryLimit { .. })));
}

#[test]
fn the_field_equations_keep_the_solutions_in_the_field() {
    let q = (1u64 << 61) - 1;
    let circle = format!("x^2 + y^2 - 25, x*y - 12, x^{q} - x, y^{q} - y");
    let solutions = [[3, 4], [4, 3], [q - 4, q - 3], [q - 3, q - 4]];
    assert_eq!(ideal(q, 2, &circle, Lex).solutions().unwrap(), solutions);
    let line = ideal(5, 2, "x + y, x^5 - x, y^5 - y", Grlex);
    assert_eq!(line.solutions().unwrap(), [[0, 0], [1, 4], [2, 3], [3, 2], [4, 1]]);
}

#[test]
fn a_big_field_has_the_same_answers() {
    let p = BigUint::from(i128::MAX as u128);
    let field = BigGf::new(p.clone()).unwrap();
    let texts = ["x^2 + y^2 - 25", "x*y - 12"];
    let generators = texts.map(|text| MultiPoly::parse(&field, 2, text).unwrap());
    let ideal = Ideal::new(&field, 2, &generators, Grevlex).unwrap();
    let [three, four] = [3u8, 4].map(BigUint::from);
    let negated = [[&p - &four, &p - &three], [&p - &three, &p - &four]];
    let solutions = [[[three.clone(), four.clone()], [four, three]], negated].concat();
    assert_eq!(ideal.solutions().unwrap(), solutions);
}

#[test]
fn the_zero_ideal_and_the_whole_ring_answer_every_question() {
    let (field, x) = (Gf::new(5).unwrap(), &parse(5, 2, "x")[0]);
    let (zero, whole) = (Ideal::new(&field, 2, &[], Lex).unwrap(), ideal(5, 2, "x, x + 1", Lex));
    assert_eq!((zero.dimension(), whole.dimension()), (Ok(None), Ok(Some(0))));
    assert_eq!((zero.reduced_basis(), zero.normal_form(x)), (Ok(vec![]), Ok(x.clone())));
    assert_eq!((whole.standard_monomials(), whole.solutions()), (Ok(vec![]), Ok(vec![])));
    assert_eq!((zero.contains(x), whole.contains(x)), (Ok(false), Ok(true)));
    // Without variables the ring is the field, and its space is one point.
    let [zero, whole] = [zero, whole].map(|ideal| ideal.eliminate(&[1, 0], Lex).unwrap());
    assert_eq!((zero.dimension(), whole.dimension()), (Ok(Some(1)), Ok(Some(0))));
    assert_eq!((zero.solutions(), whole.solutions()), (Ok(vec![vec![]]), Ok(vec![])));
}

#[test]
fn each_mistake_is_named() {
    let expect = |error: Error, text: &str| assert!(error.to_string().contains(text), "{error}");
    let (field, curve) = (Gf::new(7).unwrap(), ideal(7, 2, "x^2 - 1, x*y - y", Lex));
    let infinite =
        "needs a quotient of finite dimension, but the ideal holds no polynomial in variable 1";
    expect(curve.standard_monomials().unwrap_err(), infinite);
    expect(curve.solutions().unwrap_err(), infinite);
    expect(curve.regenerate(&[]).unwrap_err(), "has no period");
    expect(curve.eliminate(&[2], Lex).unwrap_err(), "no variable 2 among 2");
    expect(curve.eliminate(&[1, 1], Lex).unwrap_err(), "variable 1 is listed twice");
    let weighted = Weighted::new(&[1, 2, 3], Lex).unwrap();
    expect(curve.change_order(weighted.clone()).unwrap_err(), "expected 3 variables but found 2");
    expect(curve.eliminate(&[0], weighted).unwrap_err(), "expected 3 variables but found 1");
    for (f, cause) in
        [(parse(5, 2, "x"), "GF(7) and the other over GF(5)"), (parse(7, 3, "x"), "found 3")]
    {
        expect(Ideal::new(&field, 2, &f, Lex).unwrap_err(), cause);
        expect(curve.normal_form(&f[0]).unwrap_err(), cause);
        expect(curve.contains(&f[0]).unwrap_err(), cause);
    }
}

#[test]
fn a_division_whose_quotient_outgrows_the_memory_is_refused() {
    let [f, g] = &parse(7, 1, "x^1000000000000, x - 1")[..] else { unreachable!() };
    let outcome = Solver::new().memory_limit(1 << 20).divide(f, std::slice::from_ref(g), Lex);
    assert!(matches!(outcome, Err(Error::MemoryLimit { .. })));
    // No power of the leading monomial divides this, so squaring cannot shorten the way.
    let (solver, f) = (Solver::new().memory_limit(1 << 20), parse(7, 2, "x^1000000000000*y"));
    let outcome = solver.normal_form(&ideal(7, 2, "x*y - y", Lex), &f[0]);
    assert!(matches!(outcome, Err(Error::MemoryLimit { .. })));
}

#[test]
fn a_tight_memory_limit_changes_no_result() {
    let (generators, mut limit) = (katsura(4), 1 << 12);
    let basis = loop {
        match Solver::new().memory_limit(limit).buchberger(&generators, Grevlex) {
            Err(Error::MemoryLimit { needed, .. }) => limit = needed + needed / 50,
            outcome => break outcome,
        }
    };
    assert!(limit > 1 << 12);
    assert_eq!(basis, buchberger(&generators, Grevlex));
}

#[test]
fn every_question_obeys_the_observer_and_the_memory_limit() {
    let list = katsura(3);
    let (f, basis) = (
        list[0].pow(2).unwrap() + &parse(32003, 4, "x4^100000")[0],
        buchberger(&list, Grlex).unwrap(),
    );
    let ideal = || Ideal::new(f.field(), 4, &list, Lex).unwrap();
    assert_is_watched(|solver| solver.divide(&list[0], &list[1..], Lex));
    assert_is_watched(|solver| solver.s_polynomial(&list[0], &list[1], Lex));
    assert_is_watched(|solver| solver.is_groebner_basis(&basis, Grlex));
    assert_is_watched(|solver| solver.dimension(&ideal()));
    assert_is_watched(|solver| solver.reduced_basis(&ideal()));
    assert_is_watched(|solver| solver.standard_monomials(&ideal()));
    assert_is_watched(|solver| solver.normal_form(&ideal(), &f));
    assert_is_watched(|solver| solver.contains(&ideal(), &f));
    assert_is_watched(|solver| solver.eliminate(&ideal(), &[1, 2], Grlex));
    assert_is_watched(|solver| solver.solutions(&ideal()));
}

#[test]
fn an_ideal_keeps_its_basis_but_not_a_failure() {
    let ideal = Ideal::new(&Gf::new(32003).unwrap(), 4, &katsura(3), Lex).unwrap();
    let refusing = |_| ControlFlow::Break(());
    let solver = Solver::new().observer(&refusing);
    assert_eq!(solver.reduced_basis(&ideal), Err(Error::Cancelled));
    let basis = ideal.reduced_basis().unwrap();
    assert_eq!(solver.reduced_basis(&ideal), Ok(basis));
}

#[test]
fn an_ideal_found_by_elimination_has_generators() {
    let field = Gf::new(7).unwrap();
    let curve = ["x - z^2", "y - z^3"].map(|text| MultiPoly::parse(&field, 3, text).unwrap());
    let plane = Ideal::new(&field, 3, &curve, Grlex).unwrap().eliminate(&[2], Grlex).unwrap();
    let again = Ideal::new(&field, 2, &plane.generators().unwrap(), Grlex).unwrap();
    assert_eq!(again.reduced_basis().unwrap(), [MultiPoly::parse(&field, 2, "x^3 - y^2").unwrap()]);
}

/// Products of coefficients are summed unreduced below 2^31, where they come nearest to overflow.
#[test]
fn long_divisions_are_exact_on_both_sides_of_31_bits() {
    for p in [(1 << 31) - 1, (1 << 31) + 11] {
        let [base, divisor, rest] = &parse(p, 2, "-x - 2*y - 3, -x^2 - x*y - y^2 - 1, y - 5")[..]
        else {
            panic!("there are three");
        };
        let power = |f: &Polynomial, n: usize| (1..n).fold(f.clone(), |product, _| product * f);
        let (quotient, divisor) = (power(base, 12), power(divisor, 5));
        let found = divide(&(&quotient * &divisor + rest), &[divisor], Grlex).unwrap();
        assert_eq!(found, (vec![quotient], rest.clone()));
    }
}

#[test]
fn generators_that_give_themselves_a_period_have_the_basis_of_buchberger() {
    for (q, list) in [
        (2, "x^30 + 1, y^30 + 1, x^2*y + x*y^2 + x*y + x + y"),
        (2, "x^62 + 1, y^31 + 1, x^124 + 1, x^9 + y^4 + y^13, x^2*y + x*y^2 + x*y + x + y"),
        (3, "2*x^26 + 1, y^39 - 1, x^7*y^3 + x^2*y^11 - y + 2"),
        (7, "x^24 - 1, y^24 + 1, x^7*y^3 + x^2*y^11 - y + 6"),
    ] {
        let generators = parse(q, 2, list);
        // With two multiples of x^n − 1 in its place, the ideal is the same but shows no period.
        let mut disguised = generators.clone();
        let [x, next] = &parse(q, 2, "x, x + 1")[..] else { panic!("there are two") };
        disguised.retain(|f| f.terms().any(|(_, m)| m.exponents()[1] > 0));
        disguised.extend([&generators[0] * x, &generators[0] * next]);
        for order in orders() {
            assert_eq!(buchberger(&generators, &order), buchberger(&disguised, &order), "{list}");
        }
    }
    let lights = parse(2, 2, "x^20 + 1, y^20 + 1, x^2*y + x*y^2 + x*y + x + y");
    assert_is_watched(|solver| solver.buchberger(&lights, Grevlex));
}
