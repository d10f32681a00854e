//! Aperiodic correlation, and the merit factor.
//!
//! With each axis filled up by zeros from n to 2n − 1, no shift from −(n − 1) to n − 1 wraps around,
//! so the periodic correlation is the aperiodic one.

use lincomp_ff::Field;

use super::{Correlation, CyclotomicInteger, Signal, correlate, value};
use crate::period::check_coordinates;
use crate::{PeriodicArray, Result};

/// The values C(τ) = Σ a\[i + τ\] · conj(b\[i\]), summed over the i for which both indices lie in the
/// first period. Along an axis of period n, τ runs from −(n − 1) to n − 1.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct AperiodicCorrelation {
    /// Of period 2n − 1 along each axis, with the negative shifts after the others.
    pub(crate) padded: Correlation,
}

/// The aperiodic correlation of an array with itself; see [`aperiodic_cross_correlation`].
///
/// ```
/// use lincomp_sequences::{PeriodicArray, Signal, aperiodic_autocorrelation, ff::Gf};
///
/// let barker = PeriodicArray::sequence(&Gf::binary(), &[0, 0, 0, 0, 0, 1, 1, 0, 0, 1, 0, 1, 0])?;
/// let correlation = aperiodic_autocorrelation(&barker, Signal::Phases)?;
/// assert_eq!(correlation.peak_sidelobe().unwrap().1.to_integer(), Some(1));
/// assert_eq!(correlation.merit_factor(), Some(169. / 12.));
/// # Ok::<(), lincomp_sequences::Error>(())
/// ```
///
/// # Errors
///
/// As for [`aperiodic_cross_correlation`].
pub fn aperiodic_autocorrelation<F: Field>(
    array: &PeriodicArray<F>,
    signal: Signal,
) -> Result<AperiodicCorrelation> {
    aperiodic_cross_correlation(array, array, signal)
}

/// The aperiodic correlation of one period of `a` with one of `b`, at every shift at once.
///
/// It is exact, and costs what a [periodic one](crate::cross_correlation) does for twice the period
/// along each axis.
///
/// ```
/// use lincomp_sequences::{PeriodicArray, Signal, aperiodic_cross_correlation, ff::Gf};
///
/// let field = Gf::new(7)?;
/// let a = PeriodicArray::sequence(&field, &[1, 2, 3])?;
/// let b = PeriodicArray::sequence(&field, &[0, 1, 1])?;
/// let correlation = aperiodic_cross_correlation(&a, &b, Signal::Integers)?;
/// assert_eq!(correlation.integers(), Some(vec![1, 3, 5, 3, 0]));
/// assert_eq!(correlation.get(&[-2])?.to_integer(), Some(1));
/// # Ok::<(), lincomp_sequences::Error>(())
/// ```
///
/// # Errors
///
/// As for [`cross_correlation`](crate::cross_correlation).
pub fn aperiodic_cross_correlation<F: Field>(
    a: &PeriodicArray<F>,
    b: &PeriodicArray<F>,
    signal: Signal,
) -> Result<AperiodicCorrelation> {
    let period = Vec::from_iter(a.period().iter().map(|n| n.saturating_add(n - 1)));
    Ok(AperiodicCorrelation { padded: correlate([a, b], signal, &period)? })
}

impl AperiodicCorrelation {
    /// The number of shifts along each axis, which is 2n − 1 for a period n.
    #[must_use]
    pub fn shape(&self) -> &[usize] {
        &self.padded.period
    }

    /// The value at `shift`, which is zero where the arrays no longer overlap.
    ///
    /// # Errors
    ///
    /// If the shift does not have one coordinate for each axis.
    pub fn get(&self, shift: &[isize]) -> Result<CyclotomicInteger> {
        check_coordinates(shift.len(), self.shape())?;
        let steps = shift.iter().zip(self.shape());
        if steps.clone().any(|(step, n)| step.unsigned_abs() > n / 2) {
            return Ok(CyclotomicInteger { coefficients: vec![0; self.padded.degree] });
        }
        let wrapped = steps.map(|(&step, &n)| n.wrapping_add_signed(step));
        self.padded.get(&Vec::from_iter(wrapped))
    }

    /// The values for all shifts in ascending row-major order, so that shift zero is in the middle.
    pub fn values(&self) -> impl ExactSizeIterator<Item = CyclotomicInteger> + Clone {
        (0..self.padded.coefficients.len() / self.padded.degree).map(|mut place| {
            let (mut at, mut stride) = (0, 1);
            for n in self.shape().iter().rev() {
                at += (place % n + n.div_ceil(2)) % n * stride;
                (place, stride) = (place / n, stride * n);
            }
            self.padded.value(at)
        })
    }

    /// The same values as integers, if they all are; see [`Correlation::integers`].
    #[must_use]
    pub fn integers(&self) -> Option<Vec<i64>> {
        self.values().map(|value| value.to_integer()).collect()
    }

    /// A shift with the largest magnitude, and its value. Magnitudes are compared as by
    /// [`Correlation::peak`]. Of several, it is the first in the order 0, 1, …, n − 1, −(n − 1), …, −1.
    #[must_use]
    pub fn peak(&self) -> (Vec<isize>, CyclotomicInteger) {
        self.signed(self.padded.peak())
    }

    /// The [`AperiodicCorrelation::peak`] among the shifts other than zero. An array of one entry has none.
    #[must_use]
    pub fn peak_sidelobe(&self) -> Option<(Vec<isize>, CyclotomicInteger)> {
        self.padded.peak_sidelobe().map(|peak| self.signed(peak))
    }

    /// The merit factor of an autocorrelation, rounded: |C(0)|² over the sum of |C(τ)|² for all other
    /// τ. There is none if that sum is zero.
    ///
    /// See Golay, "Sieves for low autocorrelation binary sequences" (1977).
    #[must_use]
    pub fn merit_factor(&self) -> Option<f64> {
        let Correlation { degree, coefficients, .. } = &self.padded;
        let mut squares = coefficients.chunks(*degree).map(value::square(*degree));
        let (main_lobe, sidelobes) = (squares.next()?, squares.sum::<f64>());
        (sidelobes > 0.).then(|| main_lobe / sidelobes)
    }

    fn signed<T>(&self, (wrapped, value): (Vec<usize>, T)) -> (Vec<isize>, T) {
        let signed = |(&step, &n): (&usize, &usize)| {
            if step > n / 2 { step.wrapping_sub(n) } else { step }.cast_signed()
        };
        (wrapped.iter().zip(self.shape()).map(signed).collect(), value)
    }
}
