//! Shifts, transposes and tilings. Each moves runs of entries, an axis at a time.

use lincomp_ff::{Field, Vector};

use crate::{Error, PeriodicArray, Result};

impl<F: Field> PeriodicArray<F> {
    /// The array whose entry at i is this one's at i + `offset`: the action of the monomial with
    /// those exponents.
    ///
    /// ```
    /// # use lincomp_sequences::{PeriodicArray, ff::Gf};
    /// let array = PeriodicArray::from_rows(&Gf::new(7)?, [[1, 2, 3], [4, 5, 6]])?;
    /// assert_eq!(array.shifted(&[1, 1])?.entries().to_vec(), [5, 6, 4, 2, 3, 1]);
    /// # Ok::<(), lincomp_sequences::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If there is not one offset for each axis.
    pub fn shifted(&self, offset: &[usize]) -> Result<Self> {
        self.window(offset, &self.period)
    }

    /// The array whose axis k is this one's axis `axes[k]`.
    ///
    /// ```
    /// # use lincomp_sequences::{PeriodicArray, ff::Gf};
    /// let array = PeriodicArray::from_rows(&Gf::new(7)?, [[1, 2, 3], [4, 5, 6]])?;
    /// assert_eq!(array.transposed(&[1, 0])?.entries().to_vec(), [1, 4, 2, 5, 3, 6]);
    /// # Ok::<(), lincomp_sequences::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If `axes` does not name each axis once.
    pub fn transposed(&self, axes: &[usize]) -> Result<Self> {
        let dimensions = self.dimensions();
        if axes.len() != dimensions || !(0..dimensions).all(|axis| axes.contains(&axis)) {
            return Err(Error::NotAPermutation { axes: axes.to_vec(), dimensions });
        }
        // Each axis, from the last, is brought to the front of those before it.
        let (mut order, mut entries): (Vec<_>, _) = ((0..dimensions).collect(), None::<Vector<F>>);
        let in_place = (1..dimensions).rev().take_while(|&k| axes[k - 1] < axes[k]).count() + 1;
        for &axis in axes[..dimensions - in_place].iter().rev() {
            let at = order.iter().take_while(|&&other| other != axis).count();
            let before = order[..at].iter().map(|&other| self.period[other]).product();
            let current = entries.as_ref().unwrap_or(&self.entries);
            entries = Some(current.as_slice().transposed(before, self.period[axis]));
            order[..=at].rotate_right(1);
        }
        let period = axes.iter().map(|&axis| self.period[axis]).collect();
        Ok(Self { period, entries: entries.unwrap_or_else(|| self.entries.clone()) })
    }

    /// The same infinite array, with its period along axis k taken `times[k]` times.
    ///
    /// ```
    /// # use lincomp_sequences::{PeriodicArray, ff::Gf};
    /// let sequence = PeriodicArray::sequence(&Gf::new(3)?, &[1, 2])?;
    /// assert_eq!(sequence.tiled(&[3])?.entries().to_vec(), [1, 2, 1, 2, 1, 2]);
    /// # Ok::<(), lincomp_sequences::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If there is not one count for each axis, or the new period is zero or too large.
    pub fn tiled(&self, times: &[usize]) -> Result<Self> {
        self.check_coordinates(times.len())?;
        let period: Option<Vec<_>> =
            self.period.iter().zip(times).map(|(n, &times)| n.checked_mul(times)).collect();
        let period = period.ok_or_else(|| Error::TilingOverflow {
            period: self.period.clone(),
            times: times.to_vec(),
        })?;
        self.window(&vec![0; period.len()], &period)
    }
}
