//! Periodic sequences and arrays of shifts.
//!
//! A shift is stored as the row-major position at which it puts the origin of the column or floor,
//! so it takes one word in any dimension.

use std::fmt;
use std::num::NonZeroUsize;

use lincomp_sequences::period::{entry_count, index_at, position};

use crate::tables::reserve;
use crate::{Error, Result, Shift};

/// A periodic sequence or array of shifts.
///
/// It has a period of its own, and *moduli*: the period of the column or floor that it shifts. It
/// prints as one period, row-major, with commas between the shifts.
///
/// ```
/// use lincomp_constructions::{Shift, Shifts};
///
/// let shifts = Shifts::new(&[3], &[2, 5], [Some([1, 4]), None, Some([0, 2])])?;
/// assert_eq!(shifts.to_string(), "(1,4),*,(0,2)");
/// assert_eq!(shifts.get(&[1])?, Shift::Undetermined);
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Shifts {
    period: Vec<usize>,
    moduli: Vec<usize>,
    /// One more than each offset.
    entries: Vec<Option<NonZeroUsize>>,
}

impl Shifts {
    /// The array of the given period with these shifts, row-major, each below the `moduli`.
    ///
    /// # Errors
    ///
    /// If the period or the moduli are not valid as a period, a shift is out of range, or the
    /// number of shifts is not that of the period.
    pub fn new(
        period: &[usize],
        moduli: &[usize],
        shifts: impl IntoIterator<Item: Into<Shift>>,
    ) -> Result<Self> {
        let expected = entry_count(period)?;
        entry_count(moduli)?;
        let offsets = shifts.into_iter().enumerate().map(|(index, shift)| match shift.into() {
            Shift::Undetermined => Ok(None),
            Shift::By(by)
                if by.len() == moduli.len() && by.iter().zip(moduli).all(|(s, n)| s < n) =>
            {
                Ok(Some(position(&by, moduli)?))
            }
            shift => Err(Error::ShiftOutOfRange { index, shift, moduli: moduli.to_vec() }),
        });
        let offsets = offsets.collect::<Result<Vec<_>>>()?;
        if offsets.len() != expected {
            return Err(Error::ShiftCount {
                period: period.to_vec(),
                expected,
                found: offsets.len(),
            });
        }
        Self::from_offsets(period, moduli, offsets)
    }

    /// The sequence with one period of `shifts`, for a column of period `modulus`.
    ///
    /// # Errors
    ///
    /// If there are no shifts, or one is not below the modulus.
    pub fn sequence(modulus: usize, shifts: impl IntoIterator<Item: Into<Shift>>) -> Result<Self> {
        let shifts: Vec<Shift> = shifts.into_iter().map(Into::into).collect();
        Self::new(&[shifts.len()], &[modulus], shifts)
    }

    /// The first shifts of `offsets`, which has enough, each a position within the moduli.
    pub(crate) fn from_offsets(
        period: &[usize],
        moduli: &[usize],
        offsets: impl IntoIterator<Item = Option<usize>>,
    ) -> Result<Self> {
        let size = entry_count(period)?;
        entry_count(moduli)?;
        let mut entries = reserve(size)?;
        entries.extend(offsets.into_iter().take(size).map(|at| NonZeroUsize::new(at? + 1)));
        debug_assert_eq!(entries.len(), size);
        Ok(Self { period: period.to_vec(), moduli: moduli.to_vec(), entries })
    }

    /// The period along each axis.
    #[must_use]
    pub fn period(&self) -> &[usize] {
        &self.period
    }

    /// The period of the columns or floors that these shifts apply to.
    #[must_use]
    pub fn moduli(&self) -> &[usize] {
        &self.moduli
    }

    /// The number of shifts in one period.
    #[must_use]
    pub fn size(&self) -> usize {
        self.entries.len()
    }

    /// The shift at `index`, which may lie beyond the first period.
    ///
    /// # Errors
    ///
    /// If the index does not have one coordinate for each axis.
    pub fn get(&self, index: &[usize]) -> Result<Shift> {
        Ok(self.shift(self.entries[position(index, &self.period)?].map(|entry| entry.get() - 1)))
    }

    /// The shifts of one period, row-major.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Shift> + Clone {
        self.offsets().map(|offset| self.shift(offset))
    }

    /// The shifts whose entry k is the index at which k occurs here, or undetermined if it does
    /// not. The period and the moduli change places, so a shift array gives a sequence of vector
    /// shifts.
    ///
    /// ```
    /// # use lincomp_constructions::Shifts;
    /// let array = Shifts::new(&[2, 2], &[3], [None, Some(0), Some(2), Some(1)])?;
    /// assert_eq!(array.inverse()?.to_string(), "(0,1),(1,1),(1,0)");
    /// # Ok::<(), lincomp_constructions::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a shift occurs twice, or the result is too large for the memory.
    pub fn inverse(&self) -> Result<Self> {
        let mut inverse = Self::from_offsets(&self.moduli, &self.period, std::iter::repeat(None))?;
        for (at, offset) in self.offsets().enumerate() {
            let Some(k) = offset else { continue };
            if std::mem::replace(&mut inverse.entries[k], NonZeroUsize::new(at + 1)).is_some() {
                return Err(Error::RepeatedShift { shift: self.shift(offset) });
            }
        }
        Ok(inverse)
    }

    /// For each shift, the row-major position at which it puts the origin.
    pub(crate) fn offsets(&self) -> impl ExactSizeIterator<Item = Option<usize>> + Clone {
        self.entries.iter().map(|entry| entry.map(|entry| entry.get() - 1))
    }

    fn shift(&self, offset: Option<usize>) -> Shift {
        offset.map_or(Shift::Undetermined, |at| Shift::By(index_at(at, &self.moduli)))
    }
}

impl fmt::Display for Shifts {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let separator = |i| if i == 0 { "" } else { "," };
        self.iter().enumerate().try_for_each(|(i, shift)| write!(f, "{}{shift}", separator(i)))
    }
}

impl fmt::Debug for Shifts {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "[{self}] of period {:?} modulo {:?}", self.period, self.moduli)
    }
}
