//! Correlation, exactly: periodic here, and from it the [aperiodic] one and that of a [set].
//!
//! A [signal] turns each array into an array of integers, and those are [correlated](cyclic).

mod aperiodic;
mod axis;
mod cyclic;
mod set;
mod signal;
mod value;

pub use aperiodic::{AperiodicCorrelation, aperiodic_autocorrelation, aperiodic_cross_correlation};
use cyclic::Correlator;
use lincomp_ff::Field;
pub use set::{Peak, SetCorrelation, SetCorrelator, set_correlation};
use signal::Encoding;
pub use signal::Signal;
pub use value::CyclotomicInteger;

use crate::period::position;
use crate::{PeriodicArray, Result};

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
    correlate([a, b], signal, a.period())
}

/// The periodic correlation of two arrays whose signals are filled up with zeros to `period`.
fn correlate<F: Field>(
    [a, b]: [&PeriodicArray<F>; 2],
    signal: Signal,
    period: &[usize],
) -> Result<Correlation> {
    a.check_alike(b)?;
    let encoding = Encoding::new(&[a, b], signal)?;
    let correlator = Correlator::new(&encoding.period(period), encoding.bound())?;
    correlator.check_memory()?;
    let spectrum = |array| correlator.spectrum(encoding.integers(array, period));
    // An array that is correlated with itself is transformed only once.
    let other = if std::ptr::eq(a, b) { None } else { Some(spectrum(b)?) };
    Ok(encoding.correlation(period, correlator.correlate(spectrum(a)?, other)?))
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

    /// The [magnitudes](CyclotomicInteger::magnitude) of the same values, rounded.
    pub fn magnitudes(&self) -> impl ExactSizeIterator<Item = f64> {
        let square = value::square(self.degree);
        self.coefficients.chunks(self.degree).map(move |value| square(value).sqrt())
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
        let at = first + value::largest(&self.coefficients[first * self.degree..], self.degree)?;
        Some((crate::period::index_at(at, &self.period), self.value(at)))
    }

    fn value(&self, at: usize) -> CyclotomicInteger {
        CyclotomicInteger {
            coefficients: self.coefficients[at * self.degree..][..self.degree].to_vec(),
        }
    }
}
