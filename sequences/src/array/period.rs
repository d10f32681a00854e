//! Periods, and the row-major positions of the indices within one.
//!
//! The entry of an array at an index is that of [`entries`](crate::PeriodicArray::entries) at its
//! position.
//!
//! ```
//! use lincomp_sequences::period::{entry_count, index_at, position};
//!
//! assert_eq!(entry_count(&[2, 3])?, 6);
//! assert_eq!(position(&[1, 5], &[2, 3])?, 5);
//! assert_eq!(index_at(5, &[2, 3]), [1, 2]);
//! # Ok::<(), lincomp_sequences::Error>(())
//! ```

use crate::{Error, Result};

/// The most dimensions that an array may have.
pub const MAX_DIMENSIONS: usize = 32;

/// The number of entries in a period.
///
/// # Errors
///
/// If the period has no axis or too many, has a zero, or overflows.
pub fn entry_count(period: &[usize]) -> Result<usize> {
    if !(1..=MAX_DIMENSIONS).contains(&period.len()) {
        return Err(Error::Dimensions { dimensions: period.len() });
    }
    if let Some(axis) = period.iter().position(|&n| n == 0) {
        return Err(Error::ZeroPeriod { axis });
    }
    let count = period.iter().try_fold(1, |count: usize, &n| count.checked_mul(n));
    count.ok_or_else(|| Error::PeriodOverflow { period: period.to_vec() })
}

/// Moves to the next index in row-major order, and from the last to the first.
pub(super) fn advance(index: &mut [usize], period: &[usize]) {
    for (i, &n) in index.iter_mut().zip(period).rev() {
        *i += 1;
        if *i < n {
            return;
        }
        *i = 0;
    }
}

/// The row-major position within one period of `index`, which may lie beyond it.
///
/// # Errors
///
/// If the index does not have one coordinate for each axis, and those of [`entry_count`].
pub fn position(index: &[usize], period: &[usize]) -> Result<usize> {
    check_coordinates(index.len(), period)?;
    entry_count(period)?;
    Ok(index.iter().zip(period).fold(0, |at, (i, n)| at * n + i % n))
}

/// The index at a row-major position, which may lie beyond the first period.
///
/// # Panics
///
/// If a period is 0; [`entry_count`] is the check.
#[must_use]
pub fn index_at(mut position: usize, period: &[usize]) -> Vec<usize> {
    let mut index = period.to_vec();
    for n in index.iter_mut().rev() {
        (position, *n) = (position / *n, position % *n);
    }
    index
}

pub(crate) fn check_coordinates(found: usize, period: &[usize]) -> Result<()> {
    let expected = period.len();
    if found == expected { Ok(()) } else { Err(Error::CoordinateCount { expected, found }) }
}
