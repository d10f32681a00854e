//! The standard sequences and arrays, against their definitions and their published properties.

use std::collections::BTreeSet;

use lincomp_constructions::ff::{Field, Random, integer};
use lincomp_constructions::polys::Poly;
use lincomp_constructions::sequences::{Signal, autocorrelation, is_costas, periodic_complexity};
use lincomp_constructions::{PrimitiveElement, column, floor, random};
use num_integer::Integer;

use crate::samples::{Array, assert_refused, entries, gf, log, primitive_elements};

fn complexity(sequence: &Array) -> u64 {
    periodic_complexity(sequence).unwrap() as u64
}

fn has_ideal_autocorrelation(sequence: &Array) -> bool {
    let values = autocorrelation(sequence, Signal::Phases).unwrap().integers();
    values.is_some_and(|values| values[1..].iter().all(|&value| value == -1))
}

/// The different windows of this shape.
fn windows(array: &Array, shape: &[usize]) -> BTreeSet<Vec<u64>> {
    array.indexed_iter().map(|(at, _)| entries(&array.window(&at, shape).unwrap())).collect()
}

fn subdegrees(alpha: &PrimitiveElement) -> impl Iterator<Item = usize> {
    integer::divisors(alpha.field().degree() as u64).into_iter().map(|m| m as usize)
}

#[test]
fn a_decimation_takes_every_dth_entry() {
    for period in [&[1][..], &[63], &[130], &[6, 1], &[1, 7], &[4, 9, 5]] {
        for (q, step) in [(2, 0), (2, 3), (9, 1), (9, 14), (65537, u64::MAX)] {
            let array = random::array(&gf(q), period, &mut Random::new(step)).unwrap();
            let times = |(&i, &n): (&usize, &usize)| i * (step % n as u64) as usize;
            let entry = |i: &[usize]| array.get(&Vec::from_iter(i.iter().zip(period).map(times)));
            let expected = Array::from_fn(&gf(q), period, |i| entry(i).unwrap()).unwrap();
            assert_eq!(column::decimation(&array, step).unwrap(), expected);
        }
    }
}

#[test]
fn a_gmw_sequence_is_a_trace_of_a_power_of_a_trace() {
    for alpha in primitive_elements().chain([(&gf(64)).into()]) {
        let (field, n) = (alpha.field(), alpha.field().degree());
        for m in subdegrees(&alpha) {
            let units = field.p().pow(m as u32) - 1;
            let r = (3..).find(|r| r.gcd(&units) == 1).unwrap();
            let trace = |a, degree, step| {
                (0..degree).step_by(step).fold(0, |sum, k| field.add(sum, field.frobenius(a, k)))
            };
            let term = |t| trace(field.pow(trace(field.pow(alpha.value(), t), n, m), r), m, 1);
            assert!(column::gmw(&alpha, m, r).unwrap().iter().eq((0..field.q() - 1).map(term)));
        }
    }
}

#[test]
fn gmw_sequences_have_the_complexity_of_scholtz_and_welch() {
    let at_1023 = [3, 7, 15].map(|r| complexity(&column::gmw(&gf(1024), 5, r).unwrap()));
    assert_eq!(at_1023, [20, 40, 80]);
    for (n, m) in [(6_u64, 3_u64), (8, 4), (9, 3), (10, 5), (12, 3), (12, 4), (12, 6)] {
        for r in (1..1 << m).filter(|r: &u64| r.gcd(&((1 << m) - 1)) == 1) {
            let sequence = column::gmw(&gf(1 << n), m as usize, r).unwrap();
            assert_eq!(complexity(&sequence), m * (n / m).pow(r.count_ones()));
            assert!(has_ideal_autocorrelation(&sequence));
        }
    }
    assert!(has_ideal_autocorrelation(&column::gmw(&gf(81), 2, 5).unwrap()));
}

#[test]
fn a_cyclotomic_sequence_follows_the_logarithm() {
    for alpha in primitive_elements().filter(|alpha| alpha.field().degree() == 1) {
        let p = alpha.field().q();
        for order in integer::divisors(p - 1) {
            let values: Vec<_> = (1..=order).collect();
            let term = |i| log(&alpha, i).map_or(0, |k| k as u64 % order + 1);
            let sequence = column::cyclotomic(&gf(257), &alpha, &values).unwrap();
            assert!(sequence.iter().eq((0..p).map(term)));
        }
    }
}

#[test]
fn cyclotomic_sequences_include_the_classical_difference_sets() {
    assert_eq!(column::cyclotomic(&gf(2), &gf(43), &[1, 0]), column::legendre(43));
    for p in [31, 43, 127] {
        let has_3_in_class_1 = |alpha: &_| log(alpha, 3).unwrap() % 6 == 1;
        let alpha = PrimitiveElement::all(&gf(p)).find(has_3_in_class_1).unwrap();
        let hall = column::cyclotomic(&gf(2), alpha, &[1, 1, 0, 1, 0, 0]).unwrap();
        assert!(has_ideal_autocorrelation(&hall));
    }
}

#[test]
fn two_prime_sequences_have_the_complexity_of_ding() {
    let primes = || (3..62).filter(|&p| integer::is_prime(p));
    let mut cases = BTreeSet::new();
    for (p, q) in primes().flat_map(|q| primes().filter(move |&p| p != q).map(move |p| (p, q))) {
        let (sequence, fields) = (column::two_prime(p, q).unwrap(), [gf(p), gf(q)]);
        let jacobi =
            |i: u64| fields.iter().map(|f| f.quadratic_character(i % f.q())).product::<i8>();
        let term = |i| u64::from(i % q != 0 && (i % p == 0 || jacobi(i) == -1));
        assert!(sequence.iter().eq((0..p * q).map(term)));
        assert!(q != p + 2 || has_ideal_autocorrelation(&sequence));
        if p < q && (p - 1).gcd(&(q - 1)) == 2 {
            let expected = match (p % 8, q % 8) {
                (1, 3) | (5, 7) => p * q - 1,
                (7, 3) | (3, 7) => (p - 1) * q,
                (7, 5) | (3, 1) => (p - 1) * (q - 1),
                (1, 7) | (5, 3) => (p * q + p + q - 3) / 2,
                (7, 1) | (3, 5) => (p - 1) * (q - 1) / 2,
                _ => (p - 1) * (q + 1) / 2,
            };
            assert_eq!(complexity(&sequence), expected, "{p}, {q}");
            cases.insert((p % 8, q % 8));
        }
    }
    assert_eq!(cases.len(), 12);
}

#[test]
fn a_de_bruijn_sequence_shows_each_run_once() {
    for alpha in primitive_elements() {
        let (sequence, field) = (column::de_bruijn(&alpha).unwrap(), alpha.field());
        let runs = windows(&sequence, &[field.degree()]).len();
        assert_eq!([runs, sequence.size()], [field.q() as usize; 2]);
    }
    let over_gf4 = Poly::primitives(&gf(4), 3).unwrap().next().unwrap();
    assert_eq!(windows(&column::de_bruijn_of(&over_gf4).unwrap(), &[3]).len(), 64);
}

#[test]
fn de_bruijn_sequences_keep_the_bounds_of_chan_games_and_key() {
    for n in 3..=10 {
        for polynomial in Poly::primitives(&gf(2), n as usize).unwrap() {
            let complexity = complexity(&column::de_bruijn_of(&polynomial).unwrap());
            assert!(((1 << (n - 1)) + n..1 << n).contains(&complexity));
        }
    }
}

#[test]
fn a_pseudo_random_array_shows_each_nonzero_window_once() {
    for alpha in primitive_elements().chain([64, 256, 512, 729, 1024].map(|q| (&gf(q)).into())) {
        let (field, sequence) = (alpha.field(), column::m_sequence(&alpha).unwrap());
        for m in subdegrees(&alpha) {
            let (array, rows) = (floor::pseudo_random(&alpha, m), field.p().pow(m as u32) - 1);
            if rows.gcd(&((field.q() - 1) / rows)) > 1 {
                assert_refused(array, "common factor");
                continue;
            }
            let array = array.unwrap();
            assert_eq!((array.period()[0], array.size()), (rows as usize, sequence.size()));
            assert!(sequence.iter().eq((0..array.size()).map(|t| array.get(&[t, t]).unwrap())));
            let windows = windows(&array, &[m, field.degree() / m]);
            assert!(windows.len() == array.size() && !windows.contains(&vec![0; field.degree()]));
        }
    }
}

/// The place of the dot in each row, checked to have the Costas property.
#[track_caller]
fn costas_permutation(array: &Array, order: u64) -> Vec<u64> {
    let dots: Vec<_> = array.indexed_iter().filter(|dot| dot.1 == 1).map(|dot| dot.0).collect();
    let places: Vec<_> = dots.iter().map(|dot| dot[1] as u64).collect();
    assert_eq!(array.period(), [order as usize; 2]);
    assert!(dots.iter().map(|dot| dot[0] as u64).eq(0..order));
    assert!(BTreeSet::from_iter(places.clone()).into_iter().eq(0..order));
    for gap in 1..places.len() {
        let rises = places.iter().zip(&places[gap..]).map(|(a, b)| b.wrapping_sub(*a));
        assert_eq!(BTreeSet::from_iter(rises).len(), places.len() - gap);
    }
    assert_eq!(is_costas(array), Ok(true));
    places
}

#[test]
fn costas_arrays_repeat_no_displacement() {
    for alpha in primitive_elements().filter(|alpha| alpha.field().q() < 100) {
        let (field, q) = (alpha.field(), alpha.field().q());
        let power = |base: &PrimitiveElement, exponent| field.pow(base.value(), exponent);
        if field.degree() == 1 {
            let places = costas_permutation(&floor::welch_costas(&alpha).unwrap(), q - 1);
            assert!((0..).zip(places).all(|(i, j)| power(&alpha, i) == j + 1));
        }
        for beta in [alpha.clone(), field.into()].into_iter().filter(|_| q > 2) {
            let places = costas_permutation(&floor::golomb_costas(&alpha, &beta).unwrap(), q - 2);
            let sum = |(i, j)| field.add(power(&alpha, i), power(&beta, j + 1));
            assert!((1..).zip(places).map(sum).all(|sum| sum == 1));
        }
    }
}

#[test]
fn parameters_that_give_no_such_sequence_or_array_are_refused() {
    for m in [0, 4, 7, usize::MAX] {
        assert_refused(column::gmw(&gf(64), m, 1), "choose a divisor of 6");
        assert_refused(floor::pseudo_random(&gf(64), m), "choose a divisor of 6");
    }
    assert_refused(column::gmw(&gf(64), 3, 14), "prime to 7");
    assert_refused(column::gmw(&gf(64), 1, 0), "positive");
    assert_refused(column::cyclotomic(&gf(2), &gf(7), &[1, 0, 0, 0]), "order 4 modulo 7");
    assert_refused(column::cyclotomic(&gf(2), &gf(7), &[]), "order 0 modulo 7");
    assert_refused(column::cyclotomic(&gf(2), &gf(7), &[0, 2]), "GF(2)");
    assert_refused(column::cyclotomic(&gf(2), &gf(9), &[0, 1]), "needs a prime");
    assert_refused(column::two_prime(5, 5), "different primes");
    assert_refused(column::two_prime(5, 9), "9 is not one");
    assert_refused(column::two_prime(2, 5), "odd");
    assert_refused(column::de_bruijn_of(&Poly::new(&gf(2), [1, 0, 1]).unwrap()), "not a primitive");
    assert_refused(floor::welch_costas(&gf(9)), "needs a prime");
    assert_refused(floor::golomb_costas(&gf(2), &gf(2)), "at least 3");
    assert_refused(floor::golomb_costas(&gf(5), &gf(7)), "GF(7)");
}

#[test]
fn a_sequence_or_array_beyond_the_memory_is_refused_at_once() {
    let (binary, prime) = (gf(1 << 62), gf((1 << 61) - 1));
    assert_refused(column::gmw(&binary, 31, 3), "memory");
    assert_refused(column::cyclotomic(&gf(2), &prime, &[1, 0]), "memory");
    assert_refused(column::two_prime(1_000_000_007, 1_000_000_009), "memory");
    assert_refused(column::de_bruijn(&binary), "memory");
    assert_refused(floor::pseudo_random(&binary, 31), "memory");
    assert_refused(floor::welch_costas(&gf(1_000_000_007)), "memory");
    assert_refused(floor::golomb_costas(&gf(1 << 30), &gf(1 << 30)), "memory");
}
