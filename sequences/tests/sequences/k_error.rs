//! The k-error complexity, against exhaustive search.

use lincomp_sequences::ff::{Field, Gf, Random};
use lincomp_sequences::*;

use crate::samples::*;

fn complexity(field: &Gf, terms: &[u64]) -> usize {
    BerlekampMassey::from_terms(field, &terms.repeat(2)).unwrap().complexity()
}

/// The least complexity among the `rivals` at each distance from `terms` or nearer.
fn plain_spectrum(terms: &[u64], rivals: &[(Vec<u64>, usize)]) -> Vec<usize> {
    let mut least = vec![usize::MAX; terms.len() + 2];
    for (rival, complexity) in rivals {
        let distance = rival.iter().zip(terms).filter(|(a, b)| a != b).count();
        least[distance] = least[distance].min(*complexity);
    }
    (1..least.len()).for_each(|k| least[k] = least[k].min(least[k - 1]));
    least
}

#[track_caller]
fn assert_spectrum(sequence: &Array, expected: &[usize]) {
    let budget = Budget::default();
    let whole = error_spectrum(sequence, budget).unwrap();
    let falls = (0..expected.len()).filter(|&k| k == 0 || expected[k] < expected[k - 1]);
    let points: Vec<_> = falls.map(|k| (k, expected[k])).collect();
    assert_eq!(whole.critical_points(), points, "{sequence:?}");
    for (k, &complexity) in expected.iter().enumerate() {
        assert_eq!(k_error_complexity(sequence, k, budget), Ok(complexity), "{sequence:?} {k}");
        assert_eq!(whole.complexity(k), Some(complexity));
        let part = error_spectrum_up_to(sequence, k, budget).unwrap();
        assert_eq!(part.critical_points(), &points[..points.partition_point(|point| point.0 <= k)]);
        assert_eq!(part.complexity(k + 1), (complexity == 0).then_some(0));
    }
}

#[test]
fn short_periods_agree_with_exhaustive_search() {
    let mut random = Random::new(10);
    let powers = [(2, 1), (2, 2), (2, 8), (2, 16), (3, 3), (3, 9), (4, 8), (8, 4), (9, 3), (5, 5)];
    for (q, n) in powers.into_iter().chain([(2, 7), (2, 6), (3, 4), (4, 3), (5, 1)]) {
        let field = gf(q);
        let rivals: Vec<_> =
            words(q, n).map(|w| (complexity(&field, &w), w)).map(|(c, w)| (w, c)).collect();
        for i in 0..rivals.len().min(if rivals.len() > 256 { 40 } else { 256 }) {
            let (terms, _) =
                &rivals[if rivals.len() > 256 { below(&mut random, rivals.len()) } else { i }];
            assert_spectrum(
                &Array::sequence(&field, terms).unwrap(),
                &plain_spectrum(terms, &rivals),
            );
        }
    }
}

/// The sequences of period p and complexity at most L are the polynomials of degree below L.
#[test]
fn a_prime_period_gives_the_distances_to_the_reed_solomon_codes() {
    let (field, mut random) = (gf(7), Random::new(11));
    let values = |f: &[u64]| {
        (0..7).map(|x| f.iter().rfold(0, |v, c| field.add(field.mul(v, x), c))).collect()
    };
    let degree = |f: &[u64]| f.iter().rposition(|&c| c != 0).map_or(0, |degree| degree + 1);
    let mut rivals: Vec<(Vec<u64>, _)> = words(7, 6).map(|f| (values(&f), degree(&f))).collect();
    for _ in 0..4 {
        let terms = random.vector(&field, 7).unwrap().to_vec();
        rivals.push((terms.clone(), 7));
        assert_spectrum(
            &Array::sequence(&field, &terms).unwrap(),
            &plain_spectrum(&terms, &rivals),
        );
    }
}

/// Kurosawa, Sato, Sakata and Kishimoto: the first fall takes ∏ (dᵢ + 1) errors, for the digits dᵢ
/// of n − L in base p.
#[test]
fn long_periods_first_fall_where_the_formula_says() {
    let mut random = Random::new(12);
    for (q, n) in [(2, 4096), (3, 729), (4, 256), (5, 125), (7, 49), (9, 81)] {
        let (field, p) = (gf(q), gf(q).p() as usize);
        let mut sequence = random_array(&mut random, &field, &[n]);
        for _ in 0..12 {
            let full = games_chan(&sequence).unwrap();
            let fall: usize = (0..n.ilog(p)).map(|i| (n - full) / p.pow(i) % p + 1).product();
            let spectrum = error_spectrum(&sequence, Budget::default()).unwrap();
            let points = spectrum.critical_points();
            assert_eq!((points[0], points[1].0), ((0, full), fall));
            assert_eq!(points.last(), Some(&(sequence.entries().weight(), 0)));
            let k = below(&mut random, n / 2);
            assert_eq!(
                k_error_complexity(&sequence, k, Budget::default()).ok(),
                spectrum.complexity(k)
            );
            let at = |i| sequence.get(&[i]).unwrap();
            sequence = Array::from_fn(&field, &[n], |i| field.sub(at(i[0] + 1), at(i[0]))).unwrap();
        }
    }
}

#[test]
fn planted_errors_are_undone() {
    for (q, n, short) in [(2, 1 << 16, 8), (2, 45, 3), (3, 2187, 9), (13, 13, 1)] {
        let field = gf(q);
        let clean = Array::from_fn(&field, &[n], |i| u64::from(i[0] % short == 0)).unwrap();
        let noise =
            |i: &[usize]| field.add(clean.get(i).unwrap(), u64::from(i[0] == 5 || i[0] == 12));
        let noisy = Array::from_fn(&field, &[n], noise).unwrap();
        assert_eq!(k_error_complexity(&noisy, 2, Budget::new(1 << 18)), Ok(short));
    }
}

#[test]
fn work_beyond_the_budget_is_refused_at_once() {
    let mut random = Random::new(13);
    let sequence = random_array(&mut random, &gf(2), &[31]);
    let steps = 31 * (31 + 465);
    assert!(k_error_complexity(&sequence, 2, Budget::new(steps)).is_ok());
    assert_refused(k_error_complexity(&sequence, 2, Budget::new(steps - 1)), "at most 1 errors");
    assert_refused(error_spectrum(&sequence, Budget::default()), "raise the budget");
    assert_eq!(k_error_complexity(&sequence, usize::MAX, Budget::new(0)), Ok(0));
    for (q, n) in [(1 << 60, 8), (65537, 65537), (u64::MAX - 58, 5)] {
        let sequence = random_array(&mut random, &gf(q), &[n]);
        assert_refused(k_error_complexity(&sequence, 1, Budget::default()), "at most 0 errors");
    }
    let array = random_array(&mut random, &gf(2), &[4, 4]);
    assert_refused(error_spectrum(&array, Budget::default()), "not that of a sequence");
}
