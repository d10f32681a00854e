//! Parts of an array: a layer, a window, and the least period that repeats to give it all.

use lincomp_ff::{Field, Slice, Vector, integer};

use super::period::entry_count;
use crate::{PeriodicArray, Result};

impl<F: Field> PeriodicArray<F> {
    /// The array of one dimension fewer, with the coordinate along `axis` fixed at `index`, which
    /// may lie beyond the first period.
    ///
    /// ```
    /// # use lincomp_sequences::{PeriodicArray, ff::Gf};
    /// let array = PeriodicArray::from_rows(&Gf::new(7)?, [[1, 2, 3], [4, 5, 6]])?;
    /// assert_eq!(array.layer(1, 2)?.entries().to_vec(), [3, 6]);
    /// # Ok::<(), lincomp_sequences::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If there is no such axis, or no other.
    pub fn layer(&self, axis: usize, index: usize) -> Result<Self> {
        self.check_axis(axis)?;
        let period = [&self.period[..axis], &self.period[axis + 1..]].concat();
        Self::from_vector(self.cut(axis, index, 1)?.entries, &period)
    }

    /// The array whose period is the block of the given `shape` with its first entry at `start`.
    /// The block may reach beyond the first period.
    ///
    /// ```
    /// # use lincomp_sequences::{PeriodicArray, ff::Gf};
    /// let array = PeriodicArray::from_rows(&Gf::new(7)?, [[1, 2, 3], [4, 5, 6]])?;
    /// assert_eq!(array.window(&[1, 2], &[2, 2])?.entries().to_vec(), [6, 4, 3, 1]);
    /// # Ok::<(), lincomp_sequences::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If either list does not have one number for each axis, or the shape has a zero or is too
    /// large for the memory.
    pub fn window(&self, start: &[usize], shape: &[usize]) -> Result<Self> {
        self.check_coordinates(start.len())?;
        self.check_coordinates(shape.len())?;
        entry_count(shape)?;
        // Axes shrink before any grows, so no step is larger than both the array and the result.
        let is_changed =
            |&k: &usize| shape[k] != self.period[k] || !start[k].is_multiple_of(shape[k]);
        let mut axes: Vec<_> = (0..self.dimensions()).filter(is_changed).collect();
        axes.sort_by_key(|&axis| shape[axis] > self.period[axis]);
        let mut window = None;
        for axis in axes {
            window = Some(window.as_ref().unwrap_or(self).cut(axis, start[axis], shape[axis])?);
        }
        Ok(window.unwrap_or_else(|| self.clone()))
    }

    /// The least period along each axis, which divides the one given. It costs a comparison of the
    /// entries for each prime factor of a period.
    ///
    /// ```
    /// # use lincomp_sequences::{PeriodicArray, ff::Gf};
    /// let array = PeriodicArray::from_rows(&Gf::new(2)?, [[0, 1, 0, 1], [0, 1, 0, 1]])?;
    /// assert_eq!(array.minimal_period(), [1, 2]);
    /// assert_eq!(array.window(&[0, 0], &array.minimal_period())?.entries().to_vec(), [0, 1]);
    /// # Ok::<(), lincomp_sequences::Error>(())
    /// ```
    #[must_use]
    pub fn minimal_period(&self) -> Vec<usize> {
        let along = |(axis, &n): (usize, &usize)| {
            let (stride, mut least) = (self.stride(axis), n);
            let repeats = |d: usize| {
                let agrees =
                    |run: Slice<'_, F>| run.slice(d * stride..) == run.slice(..(n - d) * stride);
                self.entries().chunks(n * stride).all(agrees)
            };
            for prime in integer::factor(n as u64).into_iter().map(|(prime, _)| prime as usize) {
                while least.is_multiple_of(prime) && repeats(least / prime) {
                    least /= prime;
                }
            }
            least
        };
        self.period.iter().enumerate().map(along).collect()
    }

    /// The array with `len` layers along `axis`, from layer `start` on and round again.
    fn cut(&self, axis: usize, start: usize, len: usize) -> Result<Self> {
        let mut period = self.period.clone();
        let (n, stride) = (std::mem::replace(&mut period[axis], len), self.stride(axis));
        let mut entries = Vector::try_zeros(self.field(), entry_count(&period)?)?;
        let mut at = 0;
        for run in self.entries().chunks(n * stride) {
            let (end, mut from) = (at + len * stride, start % n * stride);
            while at < end {
                let piece = run.slice(from..).clamped(0..end - at);
                entries.copy_from(at, piece);
                (at, from) = (at + piece.len(), 0);
            }
        }
        Ok(Self { period, entries })
    }
}
