//! The shortest common recurrence, against exhaustive search and against linear algebra.

use lincomp_sequences::ff::{Echelon, Gf, Random, Vector};
use lincomp_sequences::polys::Poly;
use lincomp_sequences::{Lfsr, shortest_common_recurrence};

use crate::samples::*;

/// The degree of the recurrence found, once that is checked to hold.
fn synthesize(field: &Gf, sequences: &[Vec<u64>]) -> usize {
    let packed: Vec<_> = sequences.iter().map(|s| Vector::new(field, s.clone()).unwrap()).collect();
    let m = coefficients(&shortest_common_recurrence(field, &packed).unwrap());
    assert_eq!(m.last(), Some(&1));
    assert!(sequences.iter().all(|terms| obeys(field, terms, &m)), "{sequences:?}");
    m.len() - 1
}

#[test]
fn all_short_sequences_of_unequal_lengths_agree_with_exhaustive_search() {
    let shapes: [(u64, &[usize]); 9] = [
        (2, &[]),
        (2, &[7]),
        (2, &[6, 6]),
        (2, &[3, 9]),
        (2, &[7, 5]),
        (2, &[4, 0, 6, 3]),
        (3, &[5, 3]),
        (3, &[2, 4, 2]),
        (4, &[2, 4]),
    ];
    for (q, lengths) in shapes {
        let field = gf(q);
        for mut word in words(q, lengths.iter().sum()) {
            let sequences: Vec<Vec<_>> =
                lengths.iter().map(|&n| word.drain(..n).collect()).collect();
            assert_eq!(
                synthesize(&field, &sequences),
                least_degree(&field, &sequences),
                "{sequences:?}"
            );
        }
    }
}

/// Whether the last column of the stacked Hankel matrices depends on the `degree` before it.
fn has_recurrence(field: &Gf, sequences: &[Vec<u64>], degree: usize) -> bool {
    let column = |j: usize| {
        let entries = sequences.iter().flat_map(|s| s.windows(degree + 1).map(move |run| run[j]));
        Vector::new(field, entries).unwrap()
    };
    let mut echelon = Echelon::new(field, column(0).len());
    (0..degree).for_each(|j| drop(echelon.insert(&column(j))));
    echelon.insert(&column(degree)).is_some()
}

#[test]
fn longer_structured_sequences_have_no_shorter_recurrence() {
    let mut random = Random::new(5);
    for field in fields() {
        for _ in 0..40 {
            let planted = below(&mut random, 40);
            let mut m = random.vector(&field, planted).unwrap();
            m.push(1);
            let m = Poly::from(m);
            let sequences: Vec<_> = (0..2 + below(&mut random, 4))
                .map(|_| {
                    let start = random.vector(&field, planted).unwrap().to_vec();
                    let len = 1 + below(&mut random, 140);
                    let mut terms = Lfsr::new(&m, &start).unwrap().generate(len).unwrap().to_vec();
                    match below(&mut random, 8) {
                        0 => terms[below(&mut random, len)] = 1,
                        1 => terms[..below(&mut random, len)].fill(0),
                        _ => {}
                    }
                    terms
                })
                .collect();
            let degree = synthesize(&field, &sequences);
            assert!(
                degree == 0 || !has_recurrence(&field, &sequences, degree - 1),
                "{sequences:?}"
            );
        }
    }
}

#[test]
fn a_sequence_over_another_field_is_refused() {
    let sequences = [Vector::zeros(&gf(2), 3), Vector::zeros(&gf(3), 3)];
    assert_refused(shortest_common_recurrence(&gf(2), &sequences), "both must be over one field");
}
