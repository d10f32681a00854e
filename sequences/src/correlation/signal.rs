//! The numbers that the entries of an array stand for, as arrays of integers.
//!
//! Phases in odd characteristic get one more axis, of length p, with a 1 at the trace of each entry.
//! The correlation along it then counts, for each shift, how often each power of ω occurs in the sum.

use std::collections::{BTreeMap, BTreeSet};

use lincomp_ff::{BigUint, Field};

use super::Correlation;
use super::cyclic::MAX_VALUE;
use crate::{Error, PeriodicArray, Result};

/// The complex number that each entry stands for in a correlation.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "lowercase"))]
#[non_exhaustive]
pub enum Signal {
    /// The root of unity ω^Tr(a), where ω = e^(2πi/p) and Tr is the trace to GF(p). Over GF(2), 0
    /// and 1 are +1 and −1, so a correlation is agreements less disagreements. An m-sequence over
    /// any field has −1 at every non-zero shift.
    #[default]
    Phases,
    /// The integer of least absolute value in the class of a, over a prime field. Over GF(3) these
    /// are the 0, 1 and −1 of ternary sequences. Over GF(2) they are 0 and 1, so a correlation
    /// counts the coinciding ones, as for optical codes and Costas arrays.
    Integers,
}

/// A [`Signal`] as integers, for some arrays of one field and period.
pub(super) struct Encoding<F: Field> {
    signal: Signal,
    /// For each element that occurs, its integer, or else its place along the axis of the phases.
    images: BTreeMap<F::Elem, i64>,
    /// The length of that axis, if there is one.
    phases: Option<usize>,
    bound: u64,
}

impl<F: Field> Encoding<F> {
    /// There must be an array.
    pub(super) fn new(arrays: &[&PeriodicArray<F>], signal: Signal) -> Result<Self> {
        let (field, size) = (arrays[0].field(), arrays[0].size());
        let p = field.characteristic();
        if signal == Signal::Integers && field.degree() > 1 {
            return Err(Error::NotAPrimeField { field: field.to_string() });
        }
        let phases = (signal == Signal::Phases && p.bit(0))
            .then(|| usize::try_from(&p).unwrap_or(usize::MAX));
        // An image beyond an `i64` is refused for its bound, or for the length of its axis.
        let image = |element: &F::Elem| match (signal, phases) {
            (Signal::Integers, _) => centred(element.clone().into(), &p),
            (Signal::Phases, None) => {
                Some(if field.is_zero(field.trace(element)) { 1 } else { -1 })
            }
            (Signal::Phases, Some(_)) => i64::try_from(field.trace(element).into()).ok(),
        };
        let elements: BTreeSet<_> =
            arrays.iter().flat_map(|array| array.balance().counts.into_keys()).collect();
        let images: BTreeMap<_, _> =
            elements.iter().map(|a| (a.clone(), image(a).unwrap_or(i64::MAX))).collect();

        let integers = images.values().filter(|_| phases.is_none());
        let largest = integers.fold(1, |largest, n| n.unsigned_abs().max(largest));
        let bound = largest.saturating_mul(largest).saturating_mul(size as u64);
        if bound > MAX_VALUE {
            return Err(Error::CorrelationOverflow { field: field.to_string(), entries: size });
        }
        Ok(Self { signal, images, phases, bound })
    }

    /// The most that a correlation of the integer arrays can be, in absolute value.
    pub(super) fn bound(&self) -> u64 {
        self.bound
    }

    /// The period of the integer arrays, for arrays of this one.
    pub(super) fn period(&self, period: &[usize]) -> Vec<usize> {
        period.iter().copied().chain(self.phases).collect()
    }

    /// Σ |a\[i\]|² over one period.
    pub(super) fn energy(&self, array: &PeriodicArray<F>) -> u64 {
        match self.signal {
            Signal::Phases => array.size() as u64,
            Signal::Integers => array.iter().map(|a| self.images[&a].pow(2).unsigned_abs()).sum(),
        }
    }

    /// The integers for the entries of `array`, each after its row-major position. The array lies in
    /// the first corner of `period`, and the integers that are left out are zeros.
    pub(super) fn integers(
        &self,
        array: &PeriodicArray<F>,
        period: &[usize],
    ) -> impl Iterator<Item = (usize, i64)> {
        let (&row_len, rows) = array.period().split_last().expect("an array has an axis");
        let start = move |mut row: usize| {
            let (mut start, mut stride) = (0, 1);
            for (axis, n) in rows.iter().enumerate().rev() {
                stride *= period[axis + 1];
                (start, row) = (start + row % n * stride, row / n);
            }
            start
        };
        let rows = array.entries().chunks(row_len).enumerate();
        rows.flat_map(move |(row, entries)| (start(row)..).zip(entries)).map(|(at, entry)| {
            let image = self.images[&entry];
            self.phases.map_or((at, image), |p| (at * p + image as usize, 1))
        })
    }

    /// The correlation of arrays of `period`, from that of their integer arrays.
    pub(super) fn correlation(&self, period: &[usize], sums: Vec<i64>) -> Correlation {
        let period = period.to_vec();
        let Some(p) = self.phases else {
            return Correlation { period, degree: 1, coefficients: sums };
        };
        // The last power of ω is minus the sum of the others.
        let mut coefficients = Vec::with_capacity(sums.len() / p * (p - 1));
        for counts in sums.chunks(p) {
            coefficients.extend(counts[..p - 1].iter().map(|n| n - counts[p - 1]));
        }
        Correlation { period, degree: p - 1, coefficients }
    }
}

/// The integer nearest to 0 that is `residue` modulo p, the positive one of two, if it is small.
fn centred(residue: BigUint, p: &BigUint) -> Option<i64> {
    let below = p - &residue;
    if residue <= below { residue.try_into().ok() } else { i64::try_from(below).ok().map(|n| -n) }
}
