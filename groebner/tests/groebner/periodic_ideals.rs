//! Ideals with a period, against published values and the same ideals without one.

use lincomp_constructions::Family;
use lincomp_groebner::ff::Gf;
use lincomp_groebner::polys::{Grevlex, Grlex, Lex, Monomial, MultiPoly};
use lincomp_groebner::sequences::period::index_at;
use lincomp_groebner::{Error, Ideal, Solver, complexity, is_valid, recurrence_basis};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::general_ideals::{Polynomial, assert_is_watched, parse, search};
use crate::samples::{arrays, config, orders};

fn ideal(q: u64, period: &[usize], list: &str) -> Ideal<Gf> {
    Ideal::periodic(&Gf::new(q).unwrap(), period, &parse(q, period.len(), list), Grlex).unwrap()
}

/// The generators, followed by xᵢ^nᵢ − 1 for each axis.
fn with_period(field: &Gf, period: &[usize], generators: &[Polynomial]) -> Vec<Polynomial> {
    let power = |(axis, &n)| MultiPoly::variable(field, period.len(), axis)?.pow(n as u64);
    let powers = period.iter().enumerate().map(|axis| power(axis).unwrap());
    let binomials = powers.map(|power| power - MultiPoly::one(field, period.len()));
    generators.iter().cloned().chain(binomials).collect()
}

#[test]
fn bicycle_codes_encode_their_published_numbers_of_qubits() {
    let rows: Vec<_> = include_str!("../data/bicycle-codes.csv").lines().skip(1).collect();
    assert_eq!(rows.len(), 22);
    for row in rows {
        let [q, l, m, a, b, k] = row.split(',').collect::<Vec<_>>()[..] else {
            panic!("a row has six cells");
        };
        let (q, list) = (q.parse().unwrap(), format!("{a},{b}"));
        let (period, half) = ([l, m].map(|n| n.parse().unwrap()), k.parse::<usize>().unwrap() / 2);
        let code = ideal(q, &period, &list);
        assert_eq!(code.dimension(), Ok(Some(half)), "{row}");
        assert_eq!(code.recurrences().unwrap().complexity(), half, "{row}");
        let generators = with_period(code.field(), &period, &parse(q, 2, &list));
        let general = Ideal::new(code.field(), 2, &generators, Grlex).unwrap();
        assert_eq!(general.reduced_basis(), code.reduced_basis(), "{row}");
    }
}

/// OEIS A165738. The rule is 1 + x + 1/x + y + 1/y, times the unit xy.
#[test]
fn lights_out_on_a_torus_has_its_published_dimensions() {
    let dimensions = [
        0, 0, 4, 0, 8, 8, 0, 0, 4, 16, 0, 16, 0, 0, 12, 0, 16, 8, 0, 32, 4, 0, 0, 32, 8, 0, 4, 0,
        0, 24, 40,
    ];
    for (n, dimension) in (1..).zip(dimensions) {
        let rule = ideal(2, &[n, n], "x*y + x^2*y + y + x*y^2 + x");
        assert_eq!(rule.dimension(), Ok(Some(dimension)), "{n}");
    }
}

/// A period, generators that are seldom units, and one more polynomial.
fn cases() -> impl Strategy<Value = (Vec<usize>, Vec<Polynomial>, Polynomial)> {
    let fields = prop::sample::select(&[2, 3, 4, 5, 7][..]);
    (fields, vec(1..=6usize, 1..=3)).prop_flat_map(|(q, period)| {
        let (field, variables) = (Gf::new(q).unwrap(), period.len());
        let term = (0..q, vec(0..8usize, variables).prop_map(Monomial::from_iter));
        let polynomial = vec(term, 1..4)
            .prop_map(move |terms| MultiPoly::new(&field, variables, terms).unwrap());
        let balanced = polynomial.clone().prop_map(move |f| {
            let sum = f.evaluate(&vec![1; variables]).unwrap();
            &f - MultiPoly::constant(f.field(), variables, sum).unwrap()
        });
        (Just(period), vec(prop_oneof![4 => balanced, 1 => polynomial.clone()], 0..3), polynomial)
    })
}

proptest! {
    #![proptest_config(config(100))]

    #[test]
    fn a_period_gives_the_answers_of_its_binomials((period, list, f) in cases(), order in 0..4usize, axis in 0..3usize) {
        let (field, order, other) = (f.field(), orders()[order].clone(), orders()[(order + 1) % 4].clone());
        let generators = with_period(field, &period, &list);
        let periodic = Ideal::periodic(field, &period, &list, order.clone())?;
        let general = Ideal::new(field, period.len(), &generators, order)?;
        prop_assert_eq!(periodic.dimension()?, general.dimension()?);
        prop_assert_eq!(periodic.reduced_basis()?, general.reduced_basis()?);
        prop_assert_eq!(periodic.standard_monomials()?, general.standard_monomials()?);
        prop_assert_eq!(periodic.normal_form(&f)?, general.normal_form(&f)?);
        prop_assert_eq!(periodic.contains(&f)?, general.contains(&f)?);
        prop_assert_eq!(periodic.solutions()?, search(field, period.len(), &generators));
        let [a, b] = [&periodic, &general].map(|ideal| ideal.change_order(other.clone())?.reduced_basis());
        prop_assert_eq!(a?, b?);

        let (axis, mut rest) = (axis % period.len(), period.clone());
        rest.remove(axis);
        let [a, b] = [&periodic, &general].map(|ideal| ideal.eliminate(&[axis], Grevlex).unwrap());
        prop_assert_eq!(a.period().unwrap_or_default(), rest);
        prop_assert_eq!(a.reduced_basis()?, b.reduced_basis()?);
    }

    #[test]
    fn a_generated_array_obeys_the_recurrences_and_has_its_values((period, list, f) in cases(), seed in 0..1000u64) {
        let ideal = Ideal::periodic(f.field(), &period, &list, Grlex)?;
        let points = ideal.standard_monomials()?;
        let values = Vec::from_iter((1..).take(points.len()).map(|i| seed * i / 7 % f.field().q()));
        let array = ideal.regenerate(&values)?;
        prop_assert!(list.iter().all(|f| is_valid(f, &array).unwrap()));
        prop_assert!(points.iter().map(|point| array.get(point.exponents()).unwrap()).eq(values));
    }

    #[test]
    fn a_basis_converts_to_the_ideal_of_its_array(array in arrays(60), from in 0..4usize, to in 0..4usize) {
        let basis = |i: usize| recurrence_basis(&array, orders()[i].clone()).unwrap();
        let ideal = Ideal::from(basis(from));
        prop_assert_eq!((ideal.period(), ideal.dimension()?), (Some(array.period()), Some(basis(from).complexity())));
        prop_assert_eq!(ideal.recurrences()?, &basis(from));
        let changed = ideal.change_order(orders()[to].clone())?;
        prop_assert_eq!(changed.recurrences()?, &basis(to));
        for f in basis(to).polynomials() {
            prop_assert!(ideal.contains(&f)?);
            let square = f.clone() + MultiPoly::variable(f.field(), f.variables(), 0)?.pow(77)?;
            prop_assert_eq!(ideal.normal_form(&square)?, basis(from).normal_form(&square)?);
        }
        let general = Ideal::new(array.field(), array.dimensions(), &ideal.reduced_basis()?, Lex)?;
        prop_assert_eq!(ideal.solutions()?, general.solutions()?);
    }
}

#[test]
fn the_dimension_needs_no_basis() {
    // The coefficients of the generator are an array, whose complexity is the dimension of the ideal.
    let array = Family::F1.array(151).unwrap();
    let term = |(at, c)| (c, Monomial::new(&index_at(at, array.period())));
    let terms = array.entries().iter().enumerate().map(term);
    let generator = MultiPoly::new(array.field(), 2, terms).unwrap();
    let ideal = Ideal::periodic(array.field(), array.period(), &[generator], Grlex).unwrap();
    let solver = Solver::new().memory_limit(1 << 19);
    assert_eq!(solver.dimension(&ideal), Ok(Some(array.size() - complexity(&array).unwrap())));
    assert!(matches!(solver.recurrences(&ideal), Err(Error::MemoryLimit { .. })));
}

#[test]
fn each_mistake_is_named() {
    let expect = |error: Error, text: &str| assert!(error.to_string().contains(text), "{error}");
    let make = |period: &[usize], list: Vec<_>| Ideal::periodic(&Gf::binary(), period, &list, Lex);
    expect(make(&[3, 3], parse(3, 2, "x")).unwrap_err(), "GF(2) and the other over GF(3)");
    expect(make(&[3, 3], parse(2, 3, "x")).unwrap_err(), "expected 2 variables but found 3");
    expect(make(&[3, 0], vec![]).unwrap_err(), "axis 1");
    expect(make(&[], vec![]).unwrap_err(), "dimensions");
    let rule = ideal(2, &[3, 3], "x + y + 1");
    assert_eq!(rule.generators().unwrap(), parse(2, 2, "x + y + 1"));
    expect(rule.regenerate(&[1]).unwrap_err(), "2 points, but 1 values");
    expect(rule.normal_form(&parse(3, 2, "x")[0]).unwrap_err(), "GF(2) and the other over GF(3)");
    let vast = ideal(2, &[1 << 24, 1 << 24], "x + y");
    assert!(matches!(vast.dimension(), Err(Error::MemoryLimit { .. })));
}

#[test]
fn every_question_obeys_the_observer_and_the_memory_limit() {
    let (code, f) =
        (|| ideal(4, &[12, 6], "x^3 + y + y^2, y^3 + x + x^2"), &parse(4, 2, "x^9*y^5")[0]);
    assert_is_watched(|solver| solver.dimension(&code()));
    assert_is_watched(|solver| solver.recurrences(&code()).map(drop));
    assert_is_watched(|solver| solver.reduced_basis(&code()));
    assert_is_watched(|solver| solver.standard_monomials(&code()));
    assert_is_watched(|solver| solver.eliminate(&code(), &[0], Lex));
    assert_is_watched(|solver| solver.solutions(&code()));
    let known = code();
    known.recurrences().unwrap();
    assert_is_watched(|solver| solver.normal_form(&known, f));
}
