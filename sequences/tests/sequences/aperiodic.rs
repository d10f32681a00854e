//! Aperiodic correlations, against the sums that define them and the published merit factors.

use lincomp_sequences::ff::{Field, Random};
use lincomp_sequences::*;

use crate::correlation::sum_of_products;
use crate::samples::*;

#[test]
fn each_shift_agrees_with_the_definition() {
    let mut random = Random::new(22);
    let periods: [&[usize]; 8] = [&[1], &[2], &[8], &[9], &[70], &[1, 4], &[9, 3], &[2, 10, 2]];
    let phases = [2, 3, 4, 5, 9].map(|q| (q, Signal::Phases));
    for (q, signal) in phases.into_iter().chain([2, 3, 16777259].map(|q| (q, Signal::Integers))) {
        for period in periods {
            let [a, b] = [(); 2].map(|()| random_array(&mut random, &gf(q), period));
            let found = aperiodic_cross_correlation(&a, &b, signal).unwrap();
            assert_eq!(found.values().len(), indices(found.shape()).len());
            for (place, value) in indices(found.shape()).iter().zip(found.values()) {
                let steps = place.iter().zip(period).map(|(&at, &n)| at as isize + 1 - n as isize);
                let shift = Vec::from_iter(steps);
                let pairs = indices(period).into_iter().filter_map(|i| {
                    let moved =
                        |k: usize| i[k].checked_add_signed(shift[k]).filter(|&j| j < period[k]);
                    let moved: Option<Vec<_>> = (0..i.len()).map(moved).collect();
                    Some((a.get(&moved?).unwrap(), b.get(&i).unwrap()))
                });
                let plain = sum_of_products(a.field(), signal, pairs);
                assert_eq!(value.coefficients(), plain, "{q} {period:?} {shift:?}");
                assert_eq!(found.get(&shift).unwrap(), value);
            }
            let (shift, peak) = found.peak();
            assert!(found.values().all(|value| value.magnitude() <= peak.magnitude() + 1e-9));
            assert_eq!(found.get(&shift).unwrap(), peak);
        }
    }
}

#[test]
fn the_sidelobe_and_merit_factor_come_from_the_values_off_the_centre() {
    let mut random = Random::new(23);
    for q in [2, 3, 7, 8] {
        let array = random_array(&mut random, &gf(q), &[4, 11]);
        let found = aperiodic_autocorrelation(&array, Signal::Phases).unwrap();
        let mut sizes = Vec::from_iter(found.values().map(|value| value.magnitude()));
        assert_eq!(sizes.remove(sizes.len() / 2), 44.);
        let (shift, sidelobe) = found.peak_sidelobe().unwrap();
        assert!((sidelobe.magnitude() - sizes.iter().fold(0., |a, &b| b.max(a))).abs() < 1e-9);
        assert_eq!(found.get(&shift).unwrap(), sidelobe);
        let energy: f64 = sizes.iter().map(|size| size * size).sum();
        assert!((found.merit_factor().unwrap() - 44. * 44. / energy).abs() < 1e-9);
        assert_eq!(found.get(&[0, -11]).unwrap().to_integer(), Some(0));
        assert_eq!(found.get(&[isize::MIN, 0]).unwrap().to_integer(), Some(0));
        assert_refused(found.get(&[0]), "1 coordinates");
    }
}

#[test]
fn barker_and_rudin_shapiro_sequences_have_their_merit_factors() {
    let of = |array: &Array| aperiodic_autocorrelation(array, Signal::Phases).unwrap();
    let barker = of(&Array::sequence(&gf(2), &digits("0000011001010")).unwrap());
    assert_eq!(barker.merit_factor(), Some(169. / 12.));
    assert_eq!(barker.integers().unwrap()[12..], [13, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1]);
    for m in 1..=14 {
        let term = |i: &[usize]| u64::from((i[0] & i[0] >> 1).count_ones() % 2);
        let found = of(&Array::from_fn(&gf(2), &[1 << m], term).unwrap());
        assert!((found.merit_factor().unwrap() - 3. / (1. - (-0.5f64).powi(m))).abs() < 1e-12);
    }
}

#[test]
fn an_array_without_sidelobes_has_no_merit_factor() {
    for terms in [&[1][..], &[0, 1, 0], &[0; 40]] {
        let array = Array::sequence(&gf(2), terms).unwrap();
        assert_eq!(
            aperiodic_autocorrelation(&array, Signal::Integers).unwrap().merit_factor(),
            None
        );
    }
    let [a, b] = [1, 2].map(|n| Array::from_fn(&gf(4), &[n], |_| gf(4).one()).unwrap());
    assert_refused(aperiodic_cross_correlation(&a, &b, Signal::Phases), "[1] and [2] differ");
    assert_refused(aperiodic_autocorrelation(&b, Signal::Integers), "not a prime field");
}
