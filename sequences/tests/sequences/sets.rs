//! The correlation of a set, against that of each pair and against the published peaks.

use std::ops::ControlFlow::{Break, Continue};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use lincomp_sequences::ff::{Field, Random};
use lincomp_sequences::*;

use crate::correlation::plain;
use crate::cutoffs;
use crate::samples::*;

fn magnitude(coefficients: &[i64]) -> f64 {
    let angle = std::f64::consts::TAU / (coefficients.len() + 1) as f64;
    let part = |f: fn(f64) -> f64| {
        coefficients.iter().zip(0..).map(|(&c, k)| c as f64 * f(angle * f64::from(k))).sum::<f64>()
    };
    part(f64::cos).hypot(part(f64::sin))
}

#[test]
fn the_peaks_are_the_first_largest_of_the_plain_sums() {
    let mut random = Random::new(20);
    let long = cutoffs::CORRELATION_LONG_AXIS;
    let periods: [&[usize]; 8] =
        [&[2], &[long - 1], &[long], &[32], &[1, 5, 1], &[long, 3], &[2, long], &[2, 3, 4]];
    let phases = [2, 3, 4, 5, 9].map(|q| (q, Signal::Phases));
    for (q, signal) in phases.into_iter().chain([2, 3, 16777259].map(|q| (q, Signal::Integers))) {
        for period in periods {
            let members = Vec::from_iter((0..3).map(|_| random_array(&mut random, &gf(q), period)));
            let found = set_correlation(&members, signal).unwrap();
            let largest = |pairs: &[[usize; 2]]| {
                let mut best: Option<([usize; 2], Vec<usize>, Vec<i64>)> = None;
                for &[i, j] in pairs {
                    for shift in indices(period).into_iter().skip(usize::from(i == j)) {
                        let value = plain(&members[i], &members[j], signal, &shift);
                        if best.as_ref().is_none_or(|b| magnitude(&value) > magnitude(&b.2) + 1e-9)
                        {
                            best = Some(([i, j], shift, value));
                        }
                    }
                }
                best.unwrap()
            };
            for (peak, pairs) in [
                (found.auto_peak().unwrap(), &[[0, 0], [1, 1], [2, 2]][..]),
                (found.cross_peak().unwrap(), &[[0, 1], [0, 2], [1, 2]]),
                (found.peak(), &[[0, 0], [0, 1], [0, 2], [1, 1], [1, 2], [2, 2]]),
            ] {
                let ((pair, shift, value), [i, j]) = (largest(pairs), peak.pair());
                let there = plain(&members[i], &members[j], signal, peak.shift());
                assert_eq!(peak.value().coefficients(), there, "{q} {period:?}");
                assert!((magnitude(&there) - magnitude(&value)).abs() < 1e-9, "{q} {period:?}");
                // In characteristic 5, rounding breaks the ties.
                assert!(q == 5 || (peak.pair(), peak.shift()) == (pair, &shift), "{q} {period:?}");
            }
            assert!(found.welch_bound() <= found.peak().magnitude() + 1e-9, "{q} {period:?}");
        }
    }
}

#[test]
fn a_planted_shift_is_found_among_threads_and_along_long_axes() {
    let (mut random, n) = (Random::new(21), cutoffs::CORRELATION_BLUESTEIN);
    for (count, period, shift) in [(60, [5, 31], [2, 30]), (8, [n, n + 1], [n - 1, 7])] {
        let mut members =
            Vec::from_iter((0..count).map(|_| random_array(&mut random, &gf(2), &period)));
        members[count - 2] = members[3].shifted(&shift).unwrap();
        assert!(count * count / 2 * members[0].size() >= cutoffs::PARALLEL_VALUES);
        let found = set_correlation(&members, Signal::Phases).unwrap();
        assert_eq!((found.peak().pair(), found.peak().shift()), ([3, count - 2], &shift[..]));
        assert_eq!(found.peak().value().to_integer(), Some(members[0].size() as i64));
    }
}

/// The sequences Tr(αᵗ + c · α^(dt)) for the `factors` c, over GF(2^n).
fn trace_set(n: u32, d: u64, factors: impl Iterator<Item = u64>) -> Vec<Array> {
    let (field, period) = (gf(1 << n), (1 << n) - 1);
    let power = |t: u64| field.pow(2, t);
    let term = |c: u64, t: u64| field.trace(field.add(power(t), field.mul(c, power(d * t))));
    factors.map(|c| Array::from_fn(&gf(2), &[period], |t| term(c, t[0] as u64)).unwrap()).collect()
}

#[test]
fn gold_and_kasami_sets_have_their_published_peaks() {
    for (n, d) in [(5, 3), (6, 5), (7, 3)] {
        let found = set_correlation(trace_set(n, d, 0..1 << n), Signal::Phases).unwrap();
        assert_eq!(found.peak().magnitude(), f64::from(1 + (1 << ((n + 2) / 2))));
        let (m, size) = (found.members() as f64, f64::from((1 << n) - 1));
        assert!(
            (found.welch_bound().powi(2) - size * size * (m - 1.) / (m * size - 1.)).abs() < 1e-9
        );
    }
    for n in [4, 6, 8] {
        // α times the subfield meets each class of the factors that give one sequence.
        let (field, d) = (gf(1 << n), (1 << (n / 2)) + 1);
        let factors = (0..d - 2).map(|k| field.pow(2, k * d + 1)).chain([0]);
        let found = set_correlation(trace_set(n, d, factors), Signal::Phases).unwrap();
        assert_eq!((found.members() as u64, found.peak().magnitude()), (d - 1, d as f64));
    }
}

#[test]
fn the_welch_bound_weighs_each_member_by_its_energy() {
    let members = [[1], [2], [3]].map(|terms| Array::sequence(&gf(7), &terms).unwrap());
    let found = set_correlation(&members, Signal::Integers).unwrap();
    // Members of one entry meet the bound in the mean: the products are 2, 3 and 6.
    assert!((found.welch_bound().powi(2) - 49. / 3.).abs() < 1e-9);
    assert_eq!((found.auto_peak(), found.peak().pair()), (None, [1, 2]));
    let alone =
        set_correlation([Array::sequence(&gf(2), &[0, 1]).unwrap()], Signal::Phases).unwrap();
    assert_eq!(
        (alone.cross_peak(), alone.peak().shift(), alone.welch_bound()),
        (None, &[1][..], 0.)
    );
}

#[test]
fn an_observer_sees_every_pair_and_stops_the_work() {
    let (members, most) = (trace_set(7, 3, 0..100), AtomicUsize::new(0));
    let run = |limit: usize| {
        most.store(0, Relaxed);
        let observer = |done, total| {
            assert_eq!(total, 5050);
            most.fetch_max(done, Relaxed);
            if done == limit { Break(()) } else { Continue(()) }
        };
        let result = SetCorrelator::new(Signal::Phases).observer(&observer).correlation(&members);
        (result, most.load(Relaxed))
    };
    assert_eq!(run(usize::MAX), (set_correlation(&members, Signal::Phases), 5050));
    assert_eq!(run(0), (Err(Error::Cancelled), 0));
    assert!(matches!(run(100), (Err(Error::Cancelled), 100..5050)));
}

#[test]
fn a_set_too_large_is_refused_before_its_second_member_is_made() {
    let members = |count: usize| {
        (0..count).map(|i| {
            assert_eq!(i, 0);
            Array::from_fn(&gf(2), &[1023], |_| 0).unwrap()
        })
    };
    let correlator = SetCorrelator::new(Signal::Phases);
    assert_refused(correlator.correlation(members(1 << 20)), "above the limit of 4 GiB");
    assert_refused(correlator.memory_limit(1 << 20).correlation(members(1025)), "1025 members");
    assert_refused(correlator.memory_limit(u64::MAX).correlation(members(usize::MAX)), "not grant");
}

#[test]
fn sets_without_a_meaning_are_refused() {
    let of = |q, terms: &[u64]| Array::sequence(&gf(q), terms).unwrap();
    let refused = |members: &[Array], cause| {
        assert_refused(set_correlation(members, Signal::Integers), cause);
    };
    refused(&[], "nothing to compare");
    refused(&[of(2, &[1])], "nothing to compare");
    refused(&[of(2, &[1]), of(2, &[0]), of(2, &[1, 0])], "member 2 has the period [2]");
    refused(&[of(2, &[1]), of(3, &[1])], "over one field");
    refused(&[of(4, &[1, 2])], "not a prime field");
    refused(&[of(u64::MAX - 58, &[1]), of(u64::MAX - 58, &[1 << 40])], "could exceed 2^62");
}
