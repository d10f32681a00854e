//! Berlekamp-Massey: term by term against exhaustive search, and by runs against term by term.

use lincomp_sequences::ff::{BigGf, BigUint, Field, Gf, InstructionSet, Random, Vector};
use lincomp_sequences::polys::Poly;
use lincomp_sequences::{BerlekampMassey, Lfsr};

use crate::cutoffs;
use crate::samples::*;

fn of_bits(text: &str) -> BerlekampMassey<Gf> {
    BerlekampMassey::from_terms(&gf(2), &digits(text)).unwrap()
}

#[test]
fn complexity_may_exceed_half_the_length() {
    for (terms, complexity) in [("0000010001", 6), ("0001", 4)] {
        assert_eq!((of_bits(terms).complexity(), of_bits(terms).is_unique()), (complexity, false));
    }
}

#[test]
fn an_odd_number_of_terms_is_read_to_the_end() {
    let found = of_bits("1101011110001");
    assert_eq!((found.complexity(), found.is_unique()), (4, true));
    assert_eq!(coefficients(&found.connection_polynomial()), [1, 0, 0, 1, 1]);
}

#[test]
fn zeros_and_no_terms_have_the_polynomial_one() {
    for found in ["0000", ""].map(of_bits) {
        assert_eq!(found.complexity(), 0);
        assert!(found.minimal_polynomial().is_one() && found.connection_polynomial().is_one());
    }
}

#[test]
fn complexity_may_exceed_the_degree_of_the_connection_polynomial() {
    let found = of_bits("1000");
    assert_eq!((found.complexity(), found.minimal_polynomial()), (1, Poly::x(&gf(2))));
    assert!(found.connection_polynomial().is_one());
}

#[test]
fn rueppels_sequence_has_a_perfect_profile() {
    let terms = Vector::from_fn(&gf(2), 70_001, |i| (i + 1).is_power_of_two().into());
    assert!(
        BerlekampMassey::from_packed(&terms).profile().eq((1..=70_001usize).map(|n| n.div_ceil(2)))
    );
}

#[test]
fn every_short_sequence_gets_a_shortest_recurrence() {
    for (q, longest) in [(2, 10), (3, 6), (4, 5), (5, 4)] {
        let field = gf(q);
        for terms in (0..=longest).flat_map(|len| words(q, len)) {
            let found = BerlekampMassey::from_terms(&field, &terms).unwrap();
            let (m, degree) = (found.minimal_polynomial(), found.complexity());
            assert!(obeys(&field, &terms, &coefficients(&m)) && m.leading_coefficient() == 1);
            let rivals =
                words(q, degree).filter(|low| obeys(&field, &terms, &[low, &[1][..]].concat()));
            assert_eq!(found.is_unique(), rivals.count() == 1, "{terms:?}");
            assert_eq!((m.degree(), degree), (Some(degree), least_degree(&field, &[terms])));
        }
    }
}

/// Stretches that are random, zero, sparse, or as the terms before them predict.
fn structured(random: &mut Random, field: &Gf, len: usize) -> Vector<Gf> {
    let mut so_far = BerlekampMassey::new(field);
    while so_far.terms().len() < len {
        let start = so_far.terms().len();
        let longest = [3, 70, len / 2][below(random, 3)];
        let count = (1 + below(random, longest)).min(len - start);
        let stretch = match below(random, 5) {
            0 => random.vector(field, count).unwrap(),
            1 => Vector::zeros(field, count),
            2 => Vector::from_fn(field, count, |_| u64::from(below(random, 40) == 0)),
            _ => so_far.lfsr().generate(start + count).unwrap().slice(start..).to_vector(),
        };
        so_far.append(&stretch).unwrap();
    }
    so_far.terms().to_vector()
}

#[test]
fn runs_around_the_cut_offs_agree_with_single_terms() {
    let mut random = Random::new(1);
    let portable = [2, 3].map(|q| gf(q).with_instructions(InstructionSet::Portable).unwrap());
    for field in fields().into_iter().chain(portable) {
        let base = if field.q() == 2 { 4032 } else { 496 };
        let edges = [2, cutoffs::BERLEKAMP_MASSEY_RUN, 63, 126, base, 2 * base];
        for round in 0..12 {
            let len = 5 * base + below(&mut random, 100);
            let terms = match round {
                0 => random.vector(&field, len).unwrap(),
                _ => structured(&mut random, &field, len),
            };
            let (mut single, mut mixed) =
                (BerlekampMassey::new(&field), BerlekampMassey::new(&field));
            let mut profile = Vec::new();
            while profile.len() < len {
                let count = edges[below(&mut random, edges.len())] + below(&mut random, 4) - 2;
                let run = terms.as_slice().clamped(profile.len()..profile.len() + count);
                for term in run {
                    single.push(term).unwrap();
                    profile.push(single.complexity());
                }
                mixed.append(run).unwrap();
                assert_eq!(
                    mixed.minimal_polynomial(),
                    single.minimal_polynomial(),
                    "{field} {round}"
                );
            }
            let whole = BerlekampMassey::from_packed(&terms);
            assert_eq!(whole.minimal_polynomial(), single.minimal_polynomial(), "{field} {round}");
            assert!(
                [&single, &mixed, &whole].iter().all(|b| b.profile().eq(profile.iter().copied()))
            );
            assert_eq!(whole.lfsr().generate(len).unwrap(), terms);
        }
    }
}

#[test]
fn a_run_of_zeros_may_come_before_the_first_discrepancy() {
    for field in fields() {
        for (zeros, cut) in [(40, 40), (40, 41), (100, 50), (64, 65), (33, 0)] {
            let terms = Vector::from_fn(&field, 3 * zeros, |i| u64::from(i == zeros));
            let mut found = BerlekampMassey::from_packed(terms.slice(..cut));
            found.append(terms.slice(cut..)).unwrap();
            assert_eq!(found.minimal_polynomial(), Poly::term(&field, 1, zeros + 1).unwrap());
        }
    }
}

fn recovers_a_planted_register<F: Field>(field: &F, degree: usize) {
    let mut random = Random::new(2);
    let mut polynomial = random.vector(field, degree).unwrap();
    polynomial.push(field.one());
    let start = random.vector(field, degree).unwrap().to_vec();
    let register = Lfsr::new(&polynomial.into(), &start).unwrap();
    let found = BerlekampMassey::from_packed(&register.clone().generate(2 * degree).unwrap());
    assert_eq!(found.minimal_polynomial(), register.minimal_polynomial());
    assert!(found.complexity() > degree - 30);
}

#[test]
fn long_planted_registers_are_recovered() {
    recovers_a_planted_register(&gf(2), 300_000);
    recovers_a_planted_register(&gf(3), 20_000);
    recovers_a_planted_register(&gf(u64::MAX - 58), 10_000);
    recovers_a_planted_register(&BigGf::new((BigUint::from(1u8) << 127) - 1u8).unwrap(), 150);
}

#[test]
fn a_refused_term_leaves_the_state_alone() {
    let mut found = of_bits("101");
    assert_refused(found.push(2), "2 is not an element of GF(2)");
    assert_refused(found.append(&Vector::zeros(&gf(3), 50)), "over GF(2) and the other over GF(3)");
    assert!(found.terms().iter().eq([1, 0, 1]));
    assert_refused(BerlekampMassey::from_terms(&gf(2), &[1, 0, 2]), "entry 2 is 2");
}
