//! The NIST test on the digits of e, and against the formulas of the standard.

use lincomp_sequences::ff::{BigUint, Gf, Random, Vector};
use lincomp_sequences::{BerlekampMassey, LinearComplexityTest, Probabilities};

use crate::samples::*;

/// The sum of a!/k! over a < k ≤ b, as a fraction, by binary splitting.
fn series(a: u32, b: u32) -> (BigUint, BigUint) {
    if b == a + 1 {
        return (1u8.into(), b.into());
    }
    let ((p, q), (r, s)) = (series(a, a.midpoint(b)), series(a.midpoint(b), b));
    (p * &s + r, q * s)
}

/// The first million binary digits of e, the two before the point among them.
fn digits_of_e() -> Vector<Gf> {
    const DIGITS: u64 = 1_000_000;
    let (numerator, factorial) = series(0, 68_500);
    assert!(factorial.bits() > DIGITS + 64, "the rest of the series is too small to matter");
    let scaled = ((numerator + &factorial) << (DIGITS - 2)) / factorial;
    Vector::from_fn(&gf(2), DIGITS as usize, |i| scaled.bit(DIGITS - 1 - i as u64).into())
}

#[test]
fn the_digits_of_e_give_the_published_results() {
    let bits = digits_of_e();
    assert!(bits.iter().take(10).eq(digits("1010110111")));
    let test = LinearComplexityTest::run(&bits, 1000).unwrap();
    assert_eq!((test.counts(), test.blocks()), ([11, 31, 116, 501, 258, 57, 26], 1000));
    let printed = |set| format!("{:.6} {:.6}", test.chi_squared(set), test.p_value(set));
    assert_eq!(printed(Probabilities::Nist), "2.700348 0.845406");
    assert_eq!(printed(Probabilities::Exact), "2.706000 0.844738");
    assert!(test.meets_recommendations());
}

#[test]
fn classes_are_those_of_the_standard_for_odd_and_even_blocks() {
    let bits = Random::new(6).vector(&gf(2), 20_011).unwrap();
    for block in [1, 2, 7, 12, 13, 64, 501] {
        let (m, sign) = (block as f64, if block % 2 == 0 { 1. } else { -1. });
        let mean = m / 2. + (9. - sign) / 36. - (m / 3. + 2. / 9.) / m.exp2();
        let mut counts = [0; 7];
        for i in 0..bits.len() / block {
            let found = BerlekampMassey::from_packed(bits.slice(i * block..(i + 1) * block));
            let t = sign * (found.complexity() as f64 - mean) + 2. / 9.;
            counts[[-2.5, -1.5, -0.5, 0.5, 1.5, 2.5].iter().filter(|&&edge| t > edge).count()] += 1;
        }
        let test = LinearComplexityTest::run(&bits, block).unwrap();
        assert_eq!((test.counts(), test.meets_recommendations()), (counts, false), "{block}");
    }
}

#[test]
fn a_short_period_fails() {
    let bits = Vector::from_fn(&gf(2), 100_000, |i| u64::from(i % 101 < 17));
    assert!(LinearComplexityTest::run(&bits, 500).unwrap().p_value(Probabilities::Exact) < 1e-100);
}

#[test]
fn other_fields_and_empty_blocks_are_refused() {
    assert_refused(LinearComplexityTest::run(&Vector::zeros(&gf(4), 9), 3), "over GF(4)");
    for block in [0, 10] {
        assert_refused(
            LinearComplexityTest::run(&Vector::zeros(&gf(2), 9), block),
            "hold no block",
        );
    }
}
