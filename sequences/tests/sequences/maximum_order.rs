//! Maximum-order complexity, against its definition and the published values.

use std::collections::BTreeMap;

use lincomp_sequences::ff::{BigGf, Random, Vector};
use lincomp_sequences::*;

use crate::samples::*;

fn plain_profile(terms: &[u64]) -> Vec<usize> {
    let determines = |terms: &[u64], k: usize| {
        let mut next = BTreeMap::new();
        terms.windows(k + 1).all(|run| *next.entry(&run[..k]).or_insert(run[k]) == run[k])
    };
    let mut k = 0;
    let complexity = |n| {
        k = (k..).find(|&k| determines(&terms[..n], k)).unwrap();
        k
    };
    (1..=terms.len()).map(complexity).collect()
}

#[track_caller]
fn check(q: u64, terms: &[u64]) {
    let (packed, plain) = (Vector::new(&gf(q), terms).unwrap(), plain_profile(terms));
    assert_eq!(Vec::from_iter(maximum_order_profile(&packed).unwrap()), plain, "{terms:?}");
    assert_eq!(maximum_order_complexity(&packed).unwrap(), plain.last().copied().unwrap_or(0));
}

#[test]
fn every_short_word_agrees_with_the_definition() {
    for (q, longest) in [(2, 10), (3, 6)] {
        (0..=longest).flat_map(|len| words(q, len)).for_each(|terms| check(q, &terms));
    }
}

#[test]
fn repetitive_words_agree_with_the_definition_over_every_field() {
    let mut random = Random::new(24);
    for field in fields().into_iter().chain([256, 257].map(gf)) {
        for round in 0..6 {
            // Copies of earlier pieces make the long repeats that the sorting recurses on.
            let mut terms = vec![field.q() - 1];
            while terms.len() < 120 {
                let start = below(&mut random, terms.len());
                let end = start + below(&mut random, terms.len() - start + 1);
                terms.extend_from_within(start..end);
                terms
                    .extend((0..below(&mut random, 2 + round % 3)).map(|_| random.element(&field)));
            }
            check(field.q(), &terms);
        }
    }
    let (mut shorter, mut fibonacci) = (vec![0], vec![0, 1]);
    while fibonacci.len() < 300 {
        (fibonacci, shorter) = ([&fibonacci[..], &shorter].concat(), fibonacci);
    }
    check(2, &fibonacci);
}

/// Sun and Winterhof, arXiv:1910.13723.
#[test]
fn thue_morse_has_its_published_profile() {
    let terms = Vector::from_fn(&gf(2), 100_000, |n| u64::from(n.count_ones() % 2));
    for (n, found) in (1usize..).zip(maximum_order_profile(&terms).unwrap()).skip(5) {
        assert_eq!(found, n.div_ceil(5).next_power_of_two() + 1, "{n}");
    }
}

#[test]
fn a_late_change_forces_a_long_register_over_a_big_field_too() {
    let field = BigGf::new((1u128 << 89) - 1).unwrap();
    let terms = Vector::from_fn(&field, 50_000, |n| u8::from(n == 49_999).into());
    assert_eq!(maximum_order_complexity(&terms).unwrap(), 49_999);
    assert_eq!(maximum_order_complexity(terms.slice(..49_999)).unwrap(), 0);
}
