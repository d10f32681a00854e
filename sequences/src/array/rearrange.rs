//! Shifts, transposes and tilings. Each moves runs of entries, an axis at a time.

use lincomp_ff::{Field, Vector};

use super::entry_count;
use crate::{Error, PeriodicArray, Result};

impl<F: Field> PeriodicArray<F> {
    /// The array whose entry at i is this one's at i + `offset`: the action of the monomial with
    /// those exponents.
    ///
    /// # Errors
    ///
    /// If there is not one offset for each axis.
    pub fn shifted(&self, offset: &[usize]) -> Result<Self> {
        self.check_coordinates(offset.len())?;
        let (mut entries, mut block) = (self.entries.clone(), self.size());
        for (&by, &n) in offset.iter().zip(&self.period) {
            let cut = by % n * (block / n);
            if cut > 0 {
                let mut rotated = Vector::zeros(self.field(), self.size());
                for (i, run) in entries.as_slice().chunks(block).enumerate() {
                    rotated.copy_from(i * block, run.slice(cut..));
                    rotated.copy_from((i + 1) * block - cut, run.slice(..cut));
                }
                entries = rotated;
            }
            block /= n;
        }
        Ok(Self { period: self.period.clone(), entries })
    }

    /// The array whose axis k is this one's axis `axes[k]`.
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
    /// # Errors
    ///
    /// If there is not one count for each axis, or the new period is zero or too large.
    pub fn tiled(&self, times: &[usize]) -> Result<Self> {
        self.check_coordinates(times.len())?;
        let period: Option<Vec<_>> =
            self.period.iter().zip(times).map(|(n, &times)| n.checked_mul(times)).collect();
        let period = period.ok_or_else(|| Error::PeriodOverflow { period: times.to_vec() })?;
        entry_count(&period)?;
        let (mut entries, mut block) = (self.entries.clone(), 1);
        for (&n, &times) in self.period.iter().zip(times).rev() {
            block *= n;
            let mut tiling = Vector::try_zeros(self.field(), entries.len() * times)?;
            let runs = entries.as_slice().chunks(block);
            for (i, run) in runs.flat_map(|run| std::iter::repeat_n(run, times)).enumerate() {
                tiling.copy_from(i * block, run);
            }
            (entries, block) = (tiling, block * times);
        }
        Ok(Self { period, entries })
    }
}
