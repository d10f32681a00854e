//! How far the complexity of a periodic sequence falls when a few terms of its period may change.

mod search;
mod stamp_martin;
mod trellis;

use std::ops::RangeInclusive;

use lincomp_ff::Field;

use crate::{PeriodicArray, Result};

/// A limit on the work of [`k_error_complexity`] and [`error_spectrum`], which can be exponential.
///
/// A step is one term of one error pattern in a search, or 64 branches of a trellis in the
/// generalised algorithm of Stamp and Martin. Over GF(2), GF(3) and GF(4) that algorithm is free.
/// The default is 10⁸ steps. Work that would exceed the budget gives an error, never an estimate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Budget(u64);

impl Budget {
    /// A budget of this many steps.
    #[must_use]
    pub const fn new(steps: u64) -> Self {
        Self(steps)
    }

    /// The number of steps.
    #[must_use]
    pub const fn steps(self) -> u64 {
        self.0
    }
}

impl Default for Budget {
    fn default() -> Self {
        Self(100_000_000)
    }
}

/// The k-error linear complexity as a function of k, which falls in steps.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ErrorSpectrum {
    /// The errors rise from 0, and the complexities fall.
    pub(crate) points: Vec<(usize, usize)>,
    /// The most errors that were allowed, unless the complexity reached 0.
    pub(crate) limit: Option<usize>,
}

impl ErrorSpectrum {
    /// The critical points (k, L): k = 0, and each k at which the complexity falls, with its value.
    #[must_use]
    pub fn critical_points(&self) -> &[(usize, usize)] {
        &self.points
    }

    /// The complexity with up to `errors` changes, or `None` if the spectrum was cut off before.
    #[must_use]
    pub fn complexity(&self, errors: usize) -> Option<usize> {
        let (_, complexity) = self.points[self.points.partition_point(|&(k, _)| k <= errors) - 1];
        self.limit.is_none_or(|limit| errors <= limit).then_some(complexity)
    }
}

/// The k-error linear complexity for k = `errors`: the least complexity of the sequences of the
/// same period that differ from this one in at most k terms of a period.
///
/// If the period n is a power of the characteristic p, this is the algorithm of Stamp and Martin,
/// as Kaida, Uehara and Imamura extended it to GF(q). Its cost is linear in n and up to q^((p+1)/2)
/// for each term, which suits p up to 11. Otherwise it tries each of the Σ C(n, j)·(q − 1)ʲ error
/// patterns with j ≤ k, for a gcd each.
///
/// ```
/// use lincomp_sequences::{Budget, PeriodicArray, ff::Gf, k_error_complexity};
///
/// let sequence = PeriodicArray::sequence(&Gf::new(2)?, &[1, 0, 1, 0, 1, 0, 1, 1])?;
/// assert_eq!(k_error_complexity(&sequence, 0, Budget::default())?, 8);
/// assert_eq!(k_error_complexity(&sequence, 1, Budget::default())?, 2);
/// # Ok::<(), lincomp_sequences::Error>(())
/// ```
///
/// # Errors
///
/// If the array has more than one dimension, or the work would exceed the budget. The error then
/// says how many errors are within it.
pub fn k_error_complexity<F: Field>(
    sequence: &PeriodicArray<F>,
    errors: usize,
    budget: Budget,
) -> Result<usize> {
    let points = critical_points(sequence, errors..=errors, budget)?;
    Ok(points.last().expect("each number of errors has a complexity").1)
}

/// The [`k_error_complexity`] for every k.
///
/// If the period is a power of the characteristic, this is Lauder and Paterson's algorithm, which
/// takes O(n log² n) operations over GF(2). Otherwise the search is exponential in n, and
/// [`error_spectrum_up_to`] gives the part that is within reach.
///
/// ```
/// use lincomp_sequences::{Budget, PeriodicArray, error_spectrum, ff::Gf};
///
/// let sequence = PeriodicArray::sequence(&Gf::new(2)?, &[1, 0, 1, 0, 1, 0, 1, 1])?;
/// let spectrum = error_spectrum(&sequence, Budget::default())?;
/// assert_eq!(spectrum.critical_points(), [(0, 8), (1, 2), (3, 1), (5, 0)]);
/// # Ok::<(), lincomp_sequences::Error>(())
/// ```
///
/// # Errors
///
/// As for [`k_error_complexity`].
pub fn error_spectrum<F: Field>(
    sequence: &PeriodicArray<F>,
    budget: Budget,
) -> Result<ErrorSpectrum> {
    error_spectrum_up_to(sequence, sequence.size(), budget)
}

/// The [`error_spectrum`] for k from 0 to `errors`.
///
/// ```
/// use lincomp_sequences::{Budget, PeriodicArray, error_spectrum_up_to, ff::Gf};
///
/// let sequence = PeriodicArray::sequence(&Gf::new(2)?, &[0, 1, 1, 0, 1, 0, 0])?;
/// let spectrum = error_spectrum_up_to(&sequence, 1, Budget::default())?;
/// assert_eq!([0, 1, 2].map(|k| spectrum.complexity(k)), [Some(4), Some(3), None]);
/// # Ok::<(), lincomp_sequences::Error>(())
/// ```
///
/// # Errors
///
/// As for [`k_error_complexity`].
pub fn error_spectrum_up_to<F: Field>(
    sequence: &PeriodicArray<F>,
    errors: usize,
    budget: Budget,
) -> Result<ErrorSpectrum> {
    let points = critical_points(sequence, 0..=errors, budget)?;
    let limit = points.last().is_some_and(|&(_, complexity)| complexity > 0).then_some(errors);
    Ok(ErrorSpectrum { points, limit })
}

/// The critical points that decide the complexity for each number of errors in the range,
/// ascending. Some earlier ones may come with them.
fn critical_points<F: Field>(
    sequence: &PeriodicArray<F>,
    errors: RangeInclusive<usize>,
    budget: Budget,
) -> Result<Vec<(usize, usize)>> {
    sequence.check_sequence()?;
    let weight = sequence.entries().weight();
    if *errors.start() >= weight {
        return Ok(vec![(weight, 0)]);
    }
    let (least, most) = (*errors.start(), weight.min(*errors.end()));
    let fast = (most > 0).then(|| stamp_martin::critical_points(sequence, least..=most, budget));
    fast.flatten().map_or_else(|| search::critical_points(sequence, most, budget), Ok)
}
