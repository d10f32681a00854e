//! Factors, roots and orders: planted, found by exhaustion, and computed by another system.

use lincomp_polys::ff::{BigGf, BigUint, Field, Gf, Random};
use lincomp_polys::{Error, Poly};

use crate::samples::{binary, on_every_field};

on_every_field!(planted_factors_are_found, planted_roots_are_found, searches_end_soon);

fn planted_factors_are_found<F: Field>(field: &F) {
    let (mut random, mut planted) = (Random::new(1), Vec::<(Poly<F>, usize)>::new());
    let degrees =
        if field.size().bits() < 40 { &[1, 2, 2, 5, 7, 7, 7, 8, 30][..] } else { &[1, 2, 2, 2, 3] };
    for (&degree, multiplicity) in degrees.iter().zip([9, 3, 3, 4, 1, 1, 1, 1, 1]) {
        let factor = Poly::random_irreducible(field, degree, &mut random).unwrap();
        if planted.iter().all(|(other, _)| *other != factor) {
            planted.push((factor, multiplicity));
        }
    }
    let unit = Poly::new(field, field.elements().next_back()).unwrap();
    let product = planted.iter().fold(unit, |product, (f, e)| product * f.pow(*e as u64).unwrap());
    planted.sort_by_key(|(f, _)| (f.degree(), f.coefficients().reversed().to_vec()));
    assert_eq!(product.factor().unwrap(), planted);
}

fn planted_roots_are_found<F: Field>(field: &F) {
    let mut random = Random::new(2);
    let mut roots = random.vector(field, 6).unwrap().to_vec();
    roots.extend([field.zero(), field.zero(), roots[0].clone()]);
    let rootless = Poly::random_irreducible(field, 2, &mut random).unwrap();
    let f = Poly::from_roots(field, &roots).unwrap() * &rootless;
    roots.sort();
    let expected: Vec<_> =
        roots.chunk_by(|a, b| a == b).map(|run| (run[0].clone(), run.len())).collect();
    assert_eq!([f.roots(), rootless.roots()], [Ok(expected), Ok(vec![])]);
}

/// Over most of these fields, all xⁿ + c of one of these degrees are reducible.
fn searches_end_soon<F: Field>(field: &F) {
    for degree in [1, 3, 4] {
        let f = Poly::irreducibles(field, degree).unwrap().next().unwrap();
        assert_eq!((f.degree(), f.factor()), (Some(degree), Ok(vec![(f, 1)])));
    }
    if field.size().bits() <= 64 {
        let f = Poly::primitives(field, 2).unwrap().next().unwrap();
        assert_eq!(f.order().unwrap() + 1u8, field.size().pow(2));
    }
}

/// The monic polynomials of one degree, ascending.
fn all_monic(field: &Gf, degree: u32) -> impl Iterator<Item = Poly<Gf>> {
    let q = field.q();
    let digits = move |n: u64| (0..degree).map(move |i| n / q.pow(i) % q).chain([1]);
    (0..q.pow(degree)).map(move |n| Poly::new(field, digits(n)).unwrap())
}

fn trial_division(f: &Poly<Gf>) -> Vec<(Poly<Gf>, usize)> {
    let (mut rest, mut factors) = (f.clone(), Vec::new());
    let mut divisors = (1..).flat_map(|degree| all_monic(f.field(), degree));
    while !rest.is_one() {
        let divisor = divisors.next().unwrap();
        let divisor = if 2 * divisor.degree().unwrap() > rest.degree().unwrap() {
            rest.clone()
        } else {
            divisor
        };
        let mut multiplicity = 0;
        while (&rest % &divisor).is_zero() {
            (rest, multiplicity) = (rest / &divisor, multiplicity + 1);
        }
        factors.extend((multiplicity > 0).then_some((divisor, multiplicity)));
    }
    factors
}

/// The length of the cycle that the powers of x run into.
fn period_of_x(f: &Poly<Gf>) -> u64 {
    let x = Poly::x(f.field());
    let start = x.pow(f.degree().unwrap() as u64).unwrap() % f;
    let powers = std::iter::successors(Some(start.clone()), |power| Some(power * &x % f));
    1 + powers.skip(1).take_while(|power| *power != start).count() as u64
}

#[test]
fn every_small_polynomial_is_as_exhaustive_search_finds_it() {
    for (q, top) in [(2u64, 9), (3, 6), (4, 4), (5, 4), (7, 3), (9, 3)] {
        let field = Gf::new(q).unwrap();
        for degree in 1..=top {
            let (mut irreducibles, mut primitives) = (Vec::new(), Vec::new());
            for f in all_monic(&field, degree) {
                let (factors, period) = (trial_division(&f), period_of_x(&f));
                let is_irreducible = factors == [(f.clone(), 1)];
                let is_primitive = f.coefficient(0) != 0 && period == q.pow(degree) - 1;
                assert_eq!(f.is_squarefree(), factors.iter().all(|&(_, e)| e == 1), "{f}");
                assert_eq!((f.factor(), f.order()), (Ok(factors), Ok(period.into())), "{f}");
                assert_eq!(
                    (f.is_irreducible(), f.is_primitive()),
                    (is_irreducible, Ok(is_primitive))
                );
                irreducibles.extend(is_irreducible.then(|| f.clone()));
                primitives.extend(is_primitive.then_some(f));
            }
            let ascending = |mut list: Vec<Poly<Gf>>| {
                if field.degree() > 1 {
                    list.sort_by_key(|f| f.coefficients().reversed().to_vec());
                }
                list
            };
            let degree = degree as usize;
            assert_eq!(
                ascending(Poly::irreducibles(&field, degree).unwrap().collect()),
                irreducibles
            );
            assert_eq!(ascending(Poly::primitives(&field, degree).unwrap().collect()), primitives);
            let drawn = Poly::random_primitive(&field, degree, &mut Random::new(q)).unwrap();
            assert!(primitives.contains(&drawn));
        }
    }
}

#[test]
fn factors_are_found_across_giant_steps_with_and_without_blocks_of_baby_steps() {
    let least_for_blocks = 2 * crate::cutoffs::BABY_BLOCKS.pow(2);
    for q in [2, 3, 4] {
        let (field, mut random) = (Gf::new(q).unwrap(), Random::new(q));
        for total in [least_for_blocks - 1, least_for_blocks, least_for_blocks + 150] {
            let mut degrees = vec![1, 15, 16, 17, 32, 33, 33, 64, 90];
            degrees.push(total - degrees.iter().sum::<usize>());
            let planted = degrees
                .iter()
                .map(|&degree| Poly::random_irreducible(&field, degree, &mut random).unwrap());
            let mut planted = Vec::from_iter(planted.map(|factor| (factor, 1)));
            planted.sort_by_key(|(f, _)| (f.degree(), f.coefficients().reversed().to_vec()));
            let product = planted.iter().fold(Poly::one(&field), |product, (f, _)| product * f);
            assert!(product.factor().unwrap() == planted, "degree {total} over {field}");
        }
    }
}

#[test]
fn long_binary_polynomials_are_classified() {
    let f = binary("x^233 + x^74 + 1");
    assert_eq!((f.is_irreducible(), f.is_primitive()), (true, Ok(true)));
    // Each has only factors whose degree divides its own.
    assert!(
        !(&f * f.reciprocal()).is_irreducible() && !binary("x^233 + x^73 + 1").is_irreducible()
    );

    let factors = binary("x^4096 + x").factor().unwrap();
    let count = |degree| factors.iter().filter(|(f, _)| f.degree() == Some(degree)).count();
    assert_eq!([1, 2, 3, 4, 6, 12].map(count), [2, 1, 2, 3, 9, 335]);
}

#[test]
fn an_order_needs_only_its_own_primes() {
    // The roots lie in GF(2^1018), the size of whose group has a composite part out of reach.
    assert_eq!(binary("x^2038 + 1").order(), Ok(2038u32.into()));
    let message = binary("x^1277 + x^18 + x^11 + x^10 + 1").is_primitive().unwrap_err().to_string();
    assert!(message.starts_with("2^1277 − 1 is too hard to factor"), "{message}");
    assert!(Poly::primitives(&Gf::binary(), 100_000).is_err());
}

#[test]
fn constants_have_no_factors_and_zero_is_refused() {
    let (one, zero) = (binary("1"), binary("0"));
    assert_eq!(
        (one.factor(), one.roots(), one.order()),
        (Ok(vec![]), Ok(vec![]), Ok(BigUint::ONE))
    );
    assert!(one.is_squarefree() && !zero.is_squarefree());
    assert!([&one, &zero].iter().all(|f| !f.is_irreducible() && f.is_primitive() == Ok(false)));
    for error in [zero.factor().err(), zero.roots().err(), zero.order().err()] {
        assert_eq!(error, Some(Error::ZeroPolynomial));
    }
    for degree in [0, usize::MAX] {
        assert!(matches!(Poly::irreducibles(one.field(), degree), Err(Error::SearchDegree { .. })));
    }
}

fn check_row<F: Field>(field: &F, lists: &[Vec<BigUint>]) {
    let poly = |list: &[BigUint]| {
        Poly::new(field, list.iter().map(|c| F::Elem::try_from(c.clone()).ok().unwrap())).unwrap()
    };
    let [a, b, gcd] = [0, 1, 2].map(|i| poly(&lists[i]));
    let factors = lists[3..].iter().map(|list| (poly(&list[1..]), (&list[0]).try_into().unwrap()));
    assert_eq!((a.gcd(&b), a.factor()), (Ok(gcd), Ok(factors.collect())));
}

#[test]
fn factors_and_gcds_agree_with_flint() {
    let rows: Vec<_> = include_str!("../data/flint.txt").lines().skip(2).collect();
    assert!(rows.len() >= 20);
    for row in rows {
        let lists: Vec<Vec<BigUint>> =
            row.split(';').map(|list| list.split(' ').flat_map(str::parse).collect()).collect();
        let big = BigGf::with_modulus(lists[0][0].clone(), &lists[1]).unwrap();
        if big.size().bits() > 64 {
            check_row(&big, &lists[2..]);
        } else {
            let [p, modulus] =
                [0, 1].map(|i| lists[i].iter().flat_map(u64::try_from).collect::<Vec<_>>());
            check_row(&Gf::with_modulus(p[0], &modulus).unwrap(), &lists[2..]);
        }
    }
}
