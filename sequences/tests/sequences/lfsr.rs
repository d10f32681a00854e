//! Shift registers against their recurrence.

use lincomp_sequences::Lfsr;
use lincomp_sequences::ff::{BigUint, Field, Random};
use lincomp_sequences::polys::Poly;

use crate::cutoffs;
use crate::samples::*;

/// A quotient of this length is found by Newton's iteration, not term by term.
const LONG_DIVISION: usize = 300;

fn register(
    q: u64,
    polynomial: &[u64],
    start: &[u64],
) -> lincomp_sequences::Result<Lfsr<lincomp_sequences::ff::Gf>> {
    Lfsr::new(&Poly::new(&gf(q), polynomial.to_vec()).unwrap(), start)
}

#[test]
fn the_polynomial_is_not_taken_reversed() {
    assert!(register(2, &[1, 1, 0, 1], &[1, 0, 1]).unwrap().take(7).eq(digits("1011100")));
}

#[test]
fn signs_are_right_in_odd_characteristic() {
    let terms = register(3, &[2, 1, 0, 0, 1], &[1; 4]).unwrap().generate(240).unwrap();
    assert!(terms.iter().take(12).eq(digits("111100010021")));
    assert_eq!(Array::from_vector(terms, &[240]).unwrap().minimal_period(), [80]);
}

#[test]
fn steps_runs_and_jumps_all_follow_the_recurrence() {
    let mut random = Random::new(3);
    let len = cutoffs::LFSR_JUMP + LONG_DIVISION + 100;
    for field in fields() {
        for degree in [0, 1, 2, 31, 64, 65, LONG_DIVISION + 1] {
            let mut m = random.vector(&field, degree).unwrap().to_vec();
            m.push(field.q() - 1);
            let start = random.vector(&field, degree).unwrap().to_vec();
            let fresh = register(field.q(), &m, &start).unwrap();
            let terms = fresh.clone().generate(len).unwrap().to_vec();
            assert!(terms.starts_with(&start) && obeys(&field, &terms, &m), "{field} {degree}");
            assert!(fresh.clone().take(200).eq(terms[..200].iter().copied()));
            for at in [0, 1, degree, cutoffs::LFSR_JUMP - 1, cutoffs::LFSR_JUMP] {
                let [mut jumped, mut skipped, mut run] = [(); 3].map(|()| fresh.clone());
                jumped.jump(at as u64);
                assert_eq!(jumped.state().to_vec(), terms[at..at + degree]);
                assert_eq!((fresh.term(at as u64), skipped.nth(at)), (terms[at], Some(terms[at])));
                run.generate(at + 1).unwrap();
                assert_eq!(run, skipped);
            }
        }
    }
}

#[test]
fn long_runs_join_up() {
    for (q, m) in [(2, vec![1, 0, 1, 0, 0, 1]), (5, vec![0, 2, 1, 3, 0, 1])] {
        let terms = register(q, &m, &[0, 1, 1, 0, 1]).unwrap().generate(2 * cutoffs::LFSR_RUN + 1);
        let terms = terms.unwrap().to_vec();
        assert!(terms.starts_with(&[0, 1, 1, 0, 1]) && obeys(&gf(q), &terms, &m));
    }
}

#[test]
fn a_jump_of_a_whole_period_beyond_a_word_returns_to_the_start() {
    // x¹²⁷ + x + 1 is primitive.
    let m: Vec<_> = (0..=127).map(|i| u64::from([0, 1, 127].contains(&i))).collect();
    let fresh = register(2, &m, &Random::new(4).vector(&gf(2), 127).unwrap().to_vec()).unwrap();
    let mut later = fresh.clone();
    let far = (BigUint::from(1u8) << 127) - 2u8;
    let term = later.term_big(&far);
    later.jump_big(&far);
    assert_eq!(later.term(0), term);
    assert_ne!(later, fresh);
    later.next();
    assert_eq!(later, fresh);
}

#[test]
fn a_connection_polynomial_may_be_shorter_than_the_register() {
    let connection = Poly::new(&gf(5), [2, 1]).unwrap();
    let register = Lfsr::from_connection_polynomial(&connection, &[4, 4, 1]).unwrap();
    assert_eq!(coefficients(register.polynomial()), [0, 0, gf(5).inv(2).unwrap(), 1]);
    assert!(register.take(6).eq([4, 4, 1, 2, 4, 3]));
}

#[test]
fn the_period_is_that_of_the_terms_and_not_of_the_polynomial() {
    // x(x + 1)²(x² + x + 1)
    for start in words(2, 5) {
        let mut register = register(2, &[0, 1, 1, 0, 1, 1], &start).unwrap();
        let period = register.period().unwrap();
        register.next();
        let terms = Array::from_vector(register.generate(6).unwrap(), &[6]).unwrap();
        assert_eq!(period, terms.minimal_period()[0].into());
    }
}

#[test]
fn bad_registers_are_refused() {
    assert_refused(register(2, &[], &[]), "zero polynomial");
    assert_refused(register(2, &[1, 1, 1], &[1]), "starts from 2 terms, but 1 were given");
    assert_refused(register(2, &[1, 1], &[2]), "not an element of GF(2)");
    assert_refused(register(3, &[1, 1], &[1]).unwrap().generate(usize::MAX), "not enough memory");
    let x = Poly::x(&gf(2));
    assert_refused(Lfsr::from_connection_polynomial(&x, &[1]), "non-zero constant term");
    assert_refused(Lfsr::from_connection_polynomial(&(x + Poly::one(&gf(2))), &[]), "degree 1");
}
