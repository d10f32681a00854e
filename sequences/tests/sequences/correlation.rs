//! Correlations, against the sums that define them.

use lincomp_sequences::ff::{Field, Gf, Random};
use lincomp_sequences::polys::Poly;
use lincomp_sequences::*;

use crate::cutoffs;
use crate::samples::*;

/// The coefficients of the correlation at one shift.
pub fn plain(a: &Array, b: &Array, signal: Signal, shift: &[usize]) -> Vec<i64> {
    let pairs = indices(a.period())
        .into_iter()
        .map(|i| (a.get(&sum(&i, shift)).unwrap(), b.get(&i).unwrap()));
    sum_of_products(a.field(), signal, pairs)
}

/// The coefficients of Σ a · conj(b) over the pairs of entries.
pub fn sum_of_products(
    field: &Gf,
    signal: Signal,
    pairs: impl Iterator<Item = (u64, u64)>,
) -> Vec<i64> {
    let p = field.p();
    if signal == Signal::Integers {
        let centred = |n: u64| if n > p / 2 { -((p - n) as i64) } else { n as i64 };
        return vec![pairs.map(|(a, b)| centred(a) * centred(b)).sum()];
    }
    let mut counts = vec![0; p as usize];
    pairs.for_each(|(a, b)| counts[field.trace(field.sub(a, b)) as usize] += 1);
    let last = counts.pop().unwrap();
    counts.iter().map(|count| count - last).collect()
}

#[test]
fn short_and_long_axes_agree_with_the_definition() {
    let mut random = Random::new(14);
    let long = cutoffs::CORRELATION_LONG_AXIS;
    let periods: [&[usize]; 13] = [
        &[1],
        &[2],
        &[long - 1],
        &[long],
        &[300],
        &[1, 5, 1],
        &[long, 3],
        &[long + 1, long],
        &[long, 40],
        &[3, 1, long, 4],
        &[2, 2, 2, 2, 2],
        &[7, 11, 13],
        &[long, 2, long + 2, long],
    ];
    let phases = [2, 3, 4, 5, 9, 19].map(|q| (q, Signal::Phases));
    for (q, signal) in
        phases.into_iter().chain([2, 3, 65537, 16777259].map(|q| (q, Signal::Integers)))
    {
        for period in periods {
            let [a, b] = [(); 2].map(|()| random_array(&mut random, &gf(q), period));
            let (found, shifts) = (cross_correlation(&a, &b, signal).unwrap(), indices(period));
            assert_eq!(found.values().len(), shifts.len());
            let step = (shifts.len().pow(2) / 10_000).clamp(1, shifts.len() / 3 + 1);
            for (shift, value) in shifts.iter().zip(found.values()).step_by(step) {
                assert_eq!(
                    value.coefficients(),
                    plain(&a, &b, signal, shift),
                    "{q} {period:?} {shift:?}"
                );
                assert_eq!(found.get(&sum(shift, period)).unwrap(), value);
            }
        }
    }
}

#[test]
fn a_second_axis_agrees_with_the_definition_by_either_transform() {
    let (mut random, n) = (Random::new(17), cutoffs::CORRELATION_BLUESTEIN);
    for period in [[n - 1, n], [n + 1, n]] {
        let [a, b] = [(); 2].map(|()| random_array(&mut random, &gf(3), &period));
        let found = cross_correlation(&a, &b, Signal::Phases).unwrap();
        for shift in [[0, 0], [1, 0], [n - 2, 37]] {
            assert_eq!(
                found.get(&shift).unwrap().coefficients(),
                plain(&a, &b, Signal::Phases, &shift)
            );
        }
    }
}

#[test]
fn an_autocorrelation_is_the_correlation_with_a_copy() {
    let mut random = Random::new(16);
    for (q, period) in [(2, &[31, 31][..]), (2, &[3, 50, 20]), (3, &[18, 5]), (4, &[100])] {
        let array = random_array(&mut random, &gf(q), period);
        let with_copy = cross_correlation(&array, &array.clone(), Signal::Phases).unwrap();
        assert_eq!(autocorrelation(&array, Signal::Phases).unwrap(), with_copy, "{period:?}");
    }
}

#[test]
fn the_extreme_values_do_not_wrap() {
    for (q, entry, signal, each) in
        [(2, 1, Signal::Phases, -1), (2147483647, 1 << 29, Signal::Integers, -1 << 58)]
    {
        let constant = |value| Array::from_fn(&gf(q), &[4, 4], |_| value).unwrap();
        let other = if q == 2 { 0 } else { q - entry };
        let found = cross_correlation(&constant(entry), &constant(other), signal).unwrap();
        assert_eq!(found.integers(), Some(vec![16 * each; 16]));
    }
}

#[test]
fn m_sequences_have_two_levels_over_every_field() {
    for (p, degree) in [(2, 16), (3, 7), (5, 3), (23, 2)] {
        let n = u64::pow(p, degree) - 1;
        let polynomial = Poly::new(&gf(p), gf(n + 1).modulus().unwrap().to_vec()).unwrap();
        let terms = Lfsr::new(&polynomial, &vec![1; degree as usize]).unwrap().generate(n as usize);
        let sequence = Array::from_vector(terms.unwrap(), &[n as usize]).unwrap();
        let found = autocorrelation(&sequence, Signal::default()).unwrap();
        let values = found.integers().unwrap();
        assert!(values[0] == n as i64 && values[1..].iter().all(|&value| value == -1));
        let (shift, sidelobe) = found.peak_sidelobe().unwrap();
        assert_eq!((found.peak().0, shift, sidelobe.to_string()), (vec![0], vec![1], "-1".into()));
        assert!(sequence.balance().is_balanced());
    }
}

#[test]
fn the_peak_sidelobe_is_the_largest_away_from_zero() {
    let mut random = Random::new(15);
    for q in [2, 3, 7] {
        let found =
            autocorrelation(&random_array(&mut random, &gf(q), &[6, 20]), Signal::Phases).unwrap();
        let (shift, peak) = found.peak_sidelobe().unwrap();
        let largest = found.values().skip(1).map(|value| value.magnitude()).fold(0., f64::max);
        let mut sizes = found.magnitudes().zip(found.values());
        assert!(sizes.all(|(size, value)| (size - value.magnitude()).abs() < 1e-9));
        assert!((peak.magnitude() - largest).abs() < 1e-9 && largest < 120.);
        assert_eq!((found.get(&shift).unwrap(), found.integers().is_some()), (peak, q == 2));
    }
    let single = Array::sequence(&gf(2), &[1]).unwrap();
    assert_eq!(autocorrelation(&single, Signal::Phases).unwrap().peak_sidelobe(), None);
}

#[test]
fn a_gauss_sum_prints_and_has_its_known_value() {
    let [squares, zeros] =
        [[0, 1, 4, 4, 1], [0; 5]].map(|terms| Array::sequence(&gf(5), &terms).unwrap());
    let value = cross_correlation(&squares, &zeros, Signal::Phases).unwrap().get(&[0]).unwrap();
    let (real, imaginary) = value.to_complex();
    assert_eq!(value.to_string(), "-1 - 2*w^2 - 2*w^3");
    assert!((real - 5f64.sqrt()).abs() < 1e-12 && imaginary.abs() < 1e-12);
}

#[test]
fn what_cannot_be_exact_is_refused() {
    let of = |q, terms: &[u64]| Array::sequence(&gf(q), terms).unwrap();
    let (signal, huge) = (Signal::Integers, u64::MAX - 58);
    assert_refused(cross_correlation(&of(2, &[1]), &of(3, &[1]), signal), "over one field");
    assert_refused(cross_correlation(&of(2, &[1]), &of(2, &[1, 0]), signal), "[1] and [2] differ");
    assert_refused(autocorrelation(&of(4, &[1]), signal), "GF(4) is not a prime field");
    assert_refused(autocorrelation(&of(huge, &[1 << 40]), signal), "could exceed 2^62");
    for terms in [&[1][..], &[1, 2]] {
        assert_refused(
            autocorrelation(&of(huge, terms), Signal::Phases),
            "too large for the memory",
        );
    }
    let small = autocorrelation(&of(huge, &[1, huge - 2]), signal).unwrap();
    assert_eq!(small.integers(), Some(vec![5, -4]));
    assert_refused(small.get(&[0, 0]), "2 coordinates");
}
