//! Minimal polynomials, joint complexity and Games-Chan, against Berlekamp-Massey and known values.

use lincomp_sequences::ff::{Field, Gf, Random, Vector, integer};
use lincomp_sequences::polys::Poly;
use lincomp_sequences::*;

use crate::cutoffs;
use crate::samples::*;

/// The lcm of what Berlekamp-Massey finds on two periods of each row.
fn plain_joint(field: &Gf, rows: &[Vec<u64>]) -> Poly<Gf> {
    let distinct: std::collections::BTreeSet<_> = rows.iter().collect();
    distinct.into_iter().fold(Poly::one(field), |lcm, row| {
        let found = BerlekampMassey::from_terms(field, &row.repeat(2)).unwrap();
        lcm.lcm(&found.minimal_polynomial()).unwrap()
    })
}

/// A period of a random multiple of `factor`, modulo xⁿ − 1.
fn multiple(random: &mut Random, factor: &Poly<Gf>, n: usize) -> Vec<u64> {
    let other = random.vector(factor.field(), n).unwrap();
    factor.coefficients().convolve(&other).as_slice().wrapped(n).to_vec()
}

#[test]
fn recorded_arrays_have_their_joint_and_unfolded_complexities() {
    let (mut arrays, mut unfolded) = (0, 0);
    for line in include_str!("../data/arrays.jsonl").lines() {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        let period: Vec<usize> = serde_json::from_value(case["period"].clone()).unwrap();
        let entries: Vec<u64> = serde_json::from_value(case["entries"].clone()).unwrap();
        let array = Array::new(&gf(case["field"].as_u64().unwrap()), &period, &entries).unwrap();
        assert_eq!(joint_complexity(&array, period.len() - 1).unwrap(), case["joint"], "{line}");
        if let Ok(sequence) = unfold(&array) {
            assert_eq!(periodic_complexity(&sequence).unwrap(), case["complexity"], "{line}");
            unfolded += 1;
        }
        arrays += 1;
    }
    assert!(arrays == 148 && unfolded > 30);
}

#[test]
fn legendre_sequences_obey_the_formula_of_ding_helleseth_and_shan() {
    for p in (3..300).filter(|&p| integer::is_prime(p)) {
        let is_square = |i: &[usize]| gf(p).quadratic_character(i[0] as u64) == 1;
        let sequence = Array::from_fn(&gf(2), &[p as usize], |i| is_square(i).into()).unwrap();
        let expected = [(p - 1) / 2, p, p - 1, p.div_ceil(2)][p as usize % 8 / 2];
        assert_eq!(periodic_complexity(&sequence).unwrap() as u64, expected, "{p}");
    }
}

#[test]
fn a_late_line_that_raises_the_joint_complexity_is_noticed() {
    let mut random = Random::new(7);
    let (long, dots) = (cutoffs::JOINT_LONG_LINE, cutoffs::JOINT_DOT_PRODUCTS);
    for field in [2, 3, 4, 998244353].map(gf) {
        // The lines are multiples of x^d − 1, but for one that is a multiple of a factor of that.
        let shapes = [(2, 2), (6, 3), (63, 21), (long - 1, 5), (long, long), (long, long / 2)];
        for (n, d) in shapes.into_iter().chain([dots - 1, dots].map(|d| (long / d * d + d, d))) {
            let factor = Poly::term(&field, 1, d).unwrap() - Poly::one(&field);
            let count = if n < long { cutoffs::JOINT_BATCH / n + 3 } else { 4 };
            let usual = [(); 2].map(|()| multiple(&mut random, &factor, n));
            for odd in [0, 1, count - 3, count - 2, count - 1, count] {
                let mut rows: Vec<_> = (0..count).map(|i| usual[i % 2].clone()).collect();
                if let Some(row) = rows.get_mut(odd) {
                    let part = Poly::cyclotomic(&field, [1, d][odd % 2]).unwrap();
                    *row = multiple(&mut random, &(&factor / part), n);
                }
                let (array, expected) =
                    (Array::from_rows(&field, &rows).unwrap(), plain_joint(&field, &rows));
                assert_eq!(
                    joint_minimal_polynomial(&array, 1).unwrap(),
                    expected,
                    "{field} {n} {odd}"
                );
                let across = array.transposed(&[1, 0]).unwrap();
                assert_eq!(joint_complexity(&across, 0).ok(), expected.degree());
            }
        }
    }
}

#[test]
fn each_line_may_add_one_frequency() {
    for (q, n) in [(257, 16), (65537, cutoffs::JOINT_LONG_LINE)] {
        let field = gf(q);
        let root = field.pow(field.primitive_element().unwrap(), (q - 1) / n as u64);
        let entry = |i: &[usize]| field.pow(root, ((i[0] * 3 + i[2]) * i[1]) as u64);
        let array = Array::from_fn(&field, &[n / 4, n, 3], entry).unwrap();
        let linear = |k| Poly::new(&field, [field.neg(field.pow(root, k as u64)), 1]).unwrap();
        let expected = (0..n / 4 * 3).fold(Poly::one(&field), |product, k| product * linear(k));
        assert_eq!(joint_minimal_polynomial(&array, 1).unwrap(), expected);
    }
}

#[test]
fn minimal_polynomials_agree_with_berlekamp_massey() {
    let mut random = Random::new(8);
    for field in fields() {
        for n in [1, 2, 7, 12, 63, 64, 65, 210, 600] {
            for d in integer::divisors(n as u64) {
                let terms =
                    multiple(&mut random, &Poly::cyclotomic(&field, d as usize).unwrap(), n);
                let sequence = Array::sequence(&field, &terms).unwrap();
                assert_eq!(minimal_polynomial(&sequence).unwrap(), plain_joint(&field, &[terms]));
            }
        }
    }
}

#[test]
fn games_chan_finds_each_planted_complexity() {
    let mut random = Random::new(9);
    let is_prime = |&p: &usize| integer::is_prime(p as u64);
    let under = (0..cutoffs::GAMES_CHAN).rfind(is_prime).unwrap();
    let over = (cutoffs::GAMES_CHAN..).find(is_prime).unwrap();
    for (q, n) in
        [(2, 1), (2, 512), (3, 243), (4, 64), (9, 81), (5, 125), (under, under), (over, over)]
    {
        let field = gf(q as u64);
        // A sequence with a non-zero sum has full complexity, and each difference takes 1 off.
        let mut terms = random.vector(&field, n).unwrap();
        let total = terms.as_slice().wrapped(1).entry(0);
        terms.set(0, field.add(field.sub(terms.entry(0), total), 1));
        for complexity in (0..=n).rev() {
            let sequence = Array::from_vector(terms.clone(), &[n]).unwrap();
            if n < 1000 || complexity % 1000 < 2 || complexity == n {
                assert_eq!(
                    (games_chan(&sequence), joint_complexity(&sequence, 0)),
                    (Ok(complexity), Ok(complexity))
                );
            }
            terms =
                Vector::from_fn(&field, n, |i| field.sub(terms.entry((i + 1) % n), terms.entry(i)));
        }
    }
}

#[test]
fn normalized_complexities_are_exact() {
    let of = |value, size| Complexity::new(value, size).unwrap();
    assert_eq!(format!("{} against {}", of(19, 42), of(4, 7)), "19/42 against 4/7");
    assert_eq!(
        format!("{} {} {:>7}|{:<4}|", of(0, 9), of(9, 9), of(26, 30), of(1, 2)),
        "0 1   13/15|1/2 |"
    );
    assert!(of(2, 4) != of(1, 2) && of(2, 4).normalized() == of(1, 2).normalized());
    let (less, more) = (of(usize::MAX - 2, usize::MAX - 1), of(usize::MAX - 1, usize::MAX));
    assert!(
        less.normalized() < more.normalized()
            && less.normalized().to_f64() == more.normalized().to_f64()
    );
    assert_refused(Complexity::new(0, 0), "size must be positive");
    assert_refused(Complexity::new(5, 4), "5 of 4");
}

#[test]
fn the_wrong_shape_is_refused() {
    let array = Array::new(&gf(2), &[2, 3], &[0; 6]).unwrap();
    assert_refused(joint_complexity(&array, 2), "no axis 2");
    assert_refused(joint_minimal_polynomial(&array, usize::MAX), "axes count from 0");
    assert_refused(minimal_polynomial(&array), "not that of a sequence");
    assert_refused(periodic_complexity(&array), "not that of a sequence");
    assert_refused(
        games_chan(&unfold(&array).unwrap()),
        "6 is not a power of the characteristic 2",
    );
}
