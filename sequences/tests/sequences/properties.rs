//! The window and Costas properties, against their definitions and the published counts.

use std::collections::HashMap;

use lincomp_sequences::ff::{Field, Random};
use lincomp_sequences::*;

use crate::samples::*;

fn plain(array: &Array, shape: &[usize]) -> WindowProperty {
    let mut seen = HashMap::new();
    for start in indices(array.period()) {
        if let Some(first) = seen.insert(array.window(&start, shape).unwrap(), start.clone()) {
            return WindowProperty::Repeated(first, start);
        }
    }
    let all = array.field().q().saturating_pow(shape.iter().product::<usize>() as u32);
    match all - seen.len() as u64 {
        0 => WindowProperty::EachOnce,
        1 if seen.keys().all(|window| !window.entries().is_zero()) => {
            WindowProperty::EachNonZeroOnce
        }
        _ => WindowProperty::Distinct,
    }
}

#[test]
fn every_short_sequence_agrees_with_the_definition() {
    for (q, len, side) in [(2, 1, 1), (2, 7, 3), (2, 8, 3), (2, 6, 9), (3, 2, 1), (3, 8, 2)] {
        for terms in words(q, len) {
            let sequence = Array::sequence(&gf(q), &terms).unwrap();
            assert_eq!(window_property(&sequence, &[side]).unwrap(), plain(&sequence, &[side]));
        }
    }
}

#[test]
fn windows_of_sparse_arrays_agree_with_the_definition() {
    let (mut random, mut distinct) = (Random::new(27), 0);
    for field in fields() {
        for period in [&[200][..], &[9, 14], &[4, 1, 5, 6]] {
            for rarity in [1, 2, 12] {
                let entry = |_: &_| {
                    if below(&mut random, rarity) == 0 { random.element(&field) } else { 0 }
                };
                let array = Array::from_fn(&field, period, entry).unwrap();
                let shape = Vec::from_iter(period.iter().map(|&n| 1 + below(&mut random, n + 1)));
                let found = window_property(&array, &shape).unwrap();
                assert_eq!(found, plain(&array, &shape), "{field} {period:?} {shape:?}");
                distinct += usize::from(found.is_distinct());
            }
        }
    }
    assert!((10..62).contains(&distinct), "{distinct}");
}

/// MacWilliams and Sloane, "Pseudo-random sequences and arrays" (1976).
#[test]
fn a_folded_m_sequence_shows_each_non_zero_window_once() {
    for (k1, k2) in [(2, 2), (3, 2), (2, 4), (5, 2)] {
        let (field, rows) = (gf(1 << (k1 * k2)), (1 << k1) - 1);
        let n = field.q() as usize - 1;
        let sequence = Array::from_fn(&gf(2), &[n], |t| field.trace(field.pow(2, t[0] as u64)));
        let array = fold(&sequence.unwrap(), &[rows, n / rows]).unwrap();
        assert_eq!(window_property(&array, &[k1, k2]).unwrap(), WindowProperty::EachNonZeroOnce);
    }
    let torus = Array::new(&gf(2), &[4, 4], &digits("0001001010110111")).unwrap();
    assert_eq!(window_property(&torus, &[2, 2]).unwrap(), WindowProperty::EachOnce);
    assert_eq!(window_property(&torus, &[usize::MAX; 2]).unwrap(), WindowProperty::Distinct);
    assert_refused(window_property(&torus, &[2]), "1 coordinates");
    assert_refused(window_property(&torus, &[2, 0]), "length 0 along axis 1");
}

/// OEIS A008404.
#[test]
fn there_are_as_many_costas_arrays_as_published() {
    let mut permutations = vec![vec![]];
    for (n, expected) in (1..).zip([1, 2, 4, 12, 40, 116, 200]) {
        let longer = |p: Vec<usize>| (0..n).map(move |at| [&p[..at], &[n - 1], &p[at..]].concat());
        permutations = permutations.into_iter().flat_map(longer).collect();
        let dots = |p: &Vec<usize>| Array::from_fn(&gf(2), &[n, n], |i| u64::from(p[i[0]] == i[1]));
        assert_eq!(
            permutations.iter().filter(|p| is_costas(&dots(p).unwrap()).unwrap()).count(),
            expected
        );
    }
    // Nothing but a permutation counts.
    let squares = words(2, 9).map(|bits| Array::new(&gf(2), &[3, 3], &bits).unwrap());
    assert_eq!(squares.filter(|square| is_costas(square).unwrap()).count(), 4);
}

#[test]
fn only_a_square_of_bits_can_be_costas() {
    let zeros = |q, period: &[usize]| Array::from_fn(&gf(q), period, |_| 0).unwrap();
    assert_refused(is_costas(&zeros(3, &[2, 2])), "the Costas property is defined for bits");
    assert_refused(is_costas(&zeros(2, &[2, 3])), "the period is [2, 3]");
    assert_refused(is_costas(&zeros(2, &[4])), "a square of two dimensions");
}
