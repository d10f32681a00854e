//! Periodic auto- and cross-correlation, exactly.
//!
//! Everything comes down to a [correlation of integer arrays](cyclic). Phases in odd characteristic
//! get one more axis, of length p, with a 1 at the trace of each entry. The correlation along it
//! then counts, for each shift, how often each power of ω occurs in the sum.

mod cyclic;
mod value;

use std::collections::BTreeMap;

use cyclic::{Correlator, MAX_VALUE, Spectrum};
use lincomp_ff::{BigUint, Field};
pub use value::CyclotomicInteger;

use crate::period::position;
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

/// The values C(τ) = Σ a\[i + τ\] · conj(b\[i\]), summed over one period, for each shift τ.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Correlation {
    pub(crate) period: Vec<usize>,
    /// The coefficients of a value.
    pub(crate) degree: usize,
    /// Those of each value in turn, row-major.
    pub(crate) coefficients: Vec<i64>,
}

/// The periodic correlation of an array with itself; see [`cross_correlation`].
///
/// ```
/// use lincomp_sequences::{PeriodicArray, Signal, autocorrelation, ff::Gf};
///
/// let sequence = PeriodicArray::sequence(&Gf::new(2)?, &[1, 0, 1, 1, 1, 0, 0])?;
/// let correlation = autocorrelation(&sequence, Signal::Phases)?;
/// assert_eq!(correlation.integers(), Some(vec![7, -1, -1, -1, -1, -1, -1]));
/// assert_eq!(correlation.peak_sidelobe().unwrap().1.magnitude(), 1.);
/// # Ok::<(), lincomp_sequences::Error>(())
/// ```
///
/// # Errors
///
/// As for [`cross_correlation`].
pub fn autocorrelation<F: Field>(array: &PeriodicArray<F>, signal: Signal) -> Result<Correlation> {
    cross_correlation(array, array, signal)
}

/// The periodic correlation of `a` with `b`, at every shift at once. If `a` is `b` moved forward by
/// τ, the peak is at τ.
///
/// It is exact, and for each axis costs up to three products of polynomials with as many
/// coefficients as the array has entries. It takes 12 to 24 bytes for each entry, and more for a
/// long sequence. Phases in odd characteristic p count as one more axis, of length p.
///
/// ```
/// use lincomp_sequences::{PeriodicArray, Signal, cross_correlation, ff::Gf};
///
/// let moved = PeriodicArray::from_rows(&Gf::new(3)?, [[0, 1, 2], [1, 1, 0]])?;
/// let original = moved.shifted(&[1, 2])?;
/// let (shift, value) = cross_correlation(&moved, &original, Signal::Integers)?.peak();
/// assert_eq!((shift, value.to_integer()), (vec![1, 2], Some(4)));
/// # Ok::<(), lincomp_sequences::Error>(())
/// ```
///
/// # Errors
///
/// If the fields or periods differ, the work does not fit in memory, or for
/// [`Signal::Integers`], the field is not prime or a value could exceed 2^62.
pub fn cross_correlation<F: Field>(
    a: &PeriodicArray<F>,
    b: &PeriodicArray<F>,
    signal: Signal,
) -> Result<Correlation> {
    a.check_alike(b)?;
    let (field, period) = (a.field(), a.period().to_vec());
    let p = field.characteristic();
    let (degree, coefficients) = match signal {
        Signal::Integers if field.degree() > 1 => {
            return Err(Error::NotAPrimeField { field: field.to_string() });
        }
        Signal::Integers => (1, of_integers([a, b], |entry| centred(entry.into(), &p))?),
        Signal::Phases if p == 2u8.into() => {
            let sign = |entry| Some(if field.is_zero(field.trace(entry)) { 1 } else { -1 });
            (1, of_integers([a, b], sign)?)
        }
        Signal::Phases => {
            let p = usize::try_from(p).unwrap_or(usize::MAX);
            (p - 1, of_phases([a, b], p)?)
        }
    };
    Ok(Correlation { period, degree, coefficients })
}

/// The integer nearest to 0 that is `residue` modulo p, the positive one of two, if it is small.
fn centred(residue: BigUint, p: &BigUint) -> Option<i64> {
    let below = p - &residue;
    if residue <= below { residue.try_into().ok() } else { i64::try_from(below).ok().map(|n| -n) }
}

/// The image of each element that occurs, so that none is computed twice.
fn images<F: Field, T>(
    arrays: [&PeriodicArray<F>; 2],
    image: impl Fn(F::Elem) -> T,
) -> BTreeMap<F::Elem, T> {
    let elements = arrays.into_iter().flat_map(|array| array.balance().counts.into_keys());
    elements.map(|element| (element.clone(), image(element))).collect()
}

/// An array that is correlated with itself is transformed only once.
fn correlate<F: Field>(
    correlator: &Correlator,
    [a, b]: [&PeriodicArray<F>; 2],
    spectrum: impl Fn(&PeriodicArray<F>) -> Result<Spectrum>,
) -> Result<Vec<i64>> {
    let other = if std::ptr::eq(a, b) { None } else { Some(spectrum(b)?) };
    correlator.correlate(spectrum(a)?, other)
}

fn of_integers<F: Field>(
    arrays: [&PeriodicArray<F>; 2],
    integer: impl Fn(F::Elem) -> Option<i64>,
) -> Result<Vec<i64>> {
    let integers = images(arrays, |element| integer(element).unwrap_or(i64::MAX));
    let largest = integers.values().fold(1, |largest, n| n.unsigned_abs().max(largest));
    let bound = largest.saturating_mul(largest).saturating_mul(arrays[0].size() as u64);
    if bound > MAX_VALUE {
        let (field, entries) = (arrays[0].field().to_string(), arrays[0].size());
        return Err(Error::CorrelationOverflow { field, entries });
    }
    let correlator = Correlator::new(arrays[0].period(), bound)?;
    correlate(&correlator, arrays, |array| {
        correlator.spectrum(array.entries().iter().map(|entry| integers[&entry]))
    })
}

fn of_phases<F: Field>(arrays: [&PeriodicArray<F>; 2], p: usize) -> Result<Vec<i64>> {
    let (field, period) = (arrays[0].field(), [arrays[0].period(), &[p]].concat());
    let correlator = Correlator::new(&period, arrays[0].size() as u64)?;
    let traces = images(arrays, |element| usize::try_from(field.trace(element).into()));
    let counts = correlate(&correlator, arrays, |array| {
        let traces = array.entries().iter().map(|entry| &traces[&entry]);
        correlator.spectrum(traces.flat_map(|trace| (0..p).map(move |t| (*trace == Ok(t)).into())))
    })?;
    // The last power of ω is minus the sum of the others.
    Ok(counts
        .chunks(p)
        .flat_map(|counts| counts[..p - 1].iter().map(|n| n - counts[p - 1]))
        .collect())
}

impl Correlation {
    /// The period of the arrays, and so of the correlation.
    #[must_use]
    pub fn period(&self) -> &[usize] {
        &self.period
    }

    /// The value at `shift`, which may lie beyond the first period.
    ///
    /// # Errors
    ///
    /// If the shift does not have one coordinate for each axis.
    pub fn get(&self, shift: &[usize]) -> Result<CyclotomicInteger> {
        Ok(self.value(position(shift, &self.period)?))
    }

    /// The values for the shifts of one period, row-major.
    pub fn values(&self) -> impl ExactSizeIterator<Item = CyclotomicInteger> + Clone {
        (0..self.coefficients.len() / self.degree).map(|at| self.value(at))
    }

    /// The same values as integers, if they all are. They are in characteristic 2, and for
    /// [`Signal::Integers`].
    #[must_use]
    pub fn integers(&self) -> Option<Vec<i64>> {
        let integer = |c: &[i64]| c[1..].iter().all(|&c| c == 0).then_some(c[0]);
        self.coefficients.chunks(self.degree).map(integer).collect()
    }

    /// The first shift with the largest magnitude, and its value.
    ///
    /// Magnitudes are compared exactly, except for phases in characteristic 5 or more, where they
    /// are irrational and are compared as `f64`. The value returned is exact in every case.
    #[must_use]
    pub fn peak(&self) -> (Vec<usize>, CyclotomicInteger) {
        self.peak_from(0).expect("a period has an entry")
    }

    /// The [`Correlation::peak`] among the shifts other than zero. An array of one entry has none.
    #[must_use]
    pub fn peak_sidelobe(&self) -> Option<(Vec<usize>, CyclotomicInteger)> {
        self.peak_from(1)
    }

    fn peak_from(&self, first: usize) -> Option<(Vec<usize>, CyclotomicInteger)> {
        let key = value::magnitude_key(self.degree);
        let values = self.coefficients.chunks(self.degree).enumerate().skip(first);
        let (at, _) = values.rev().max_by_key(|(_, value)| key(value))?;
        Some((crate::period::index_at(at, &self.period), self.value(at)))
    }

    fn value(&self, at: usize) -> CyclotomicInteger {
        CyclotomicInteger {
            coefficients: self.coefficients[at * self.degree..][..self.degree].to_vec(),
        }
    }
}
