//! The entries of one period in row-major order, alone or with their indices.

use lincomp_ff::{Entries, Field, IntoEntries, Slice, Vector};

use super::period::index_at;
use crate::PeriodicArray;

impl<F: Field> PeriodicArray<F> {
    /// The entries of one period, in row-major order.
    pub fn iter(&self) -> Entries<'_, F> {
        self.entries.iter()
    }

    /// The entries of one period in row-major order, each after its index.
    ///
    /// ```
    /// # use lincomp_sequences::{PeriodicArray, ff::Gf};
    /// let array = PeriodicArray::from_rows(&Gf::binary(), [[0, 1, 0], [0, 0, 1]])?;
    /// let dots = array.indexed_iter().filter(|&(_, entry)| entry == 1).map(|(index, _)| index);
    /// assert!(dots.eq([[0, 1], [1, 2]]));
    /// # Ok::<(), lincomp_sequences::Error>(())
    /// ```
    pub fn indexed_iter(
        &self,
    ) -> impl ExactSizeIterator<Item = (Vec<usize>, F::Elem)> + DoubleEndedIterator + Clone {
        self.iter().enumerate().map(|(position, entry)| (index_at(position, &self.period), entry))
    }
}

/// The entries of one period, in row-major order.
impl<F: Field> IntoIterator for PeriodicArray<F> {
    type Item = F::Elem;
    type IntoIter = IntoEntries<F>;

    fn into_iter(self) -> IntoEntries<F> {
        self.entries.into_iter()
    }
}

impl<'a, F: Field> IntoIterator for &'a PeriodicArray<F> {
    type Item = F::Elem;
    type IntoIter = Entries<'a, F>;

    fn into_iter(self) -> Entries<'a, F> {
        self.iter()
    }
}

/// The entries of one period, in row-major order.
impl<F: Field> From<PeriodicArray<F>> for Vector<F> {
    fn from(array: PeriodicArray<F>) -> Self {
        array.entries
    }
}

/// The entries of one period, in row-major order.
impl<'a, F: Field> From<&'a PeriodicArray<F>> for Slice<'a, F> {
    fn from(array: &'a PeriodicArray<F>) -> Self {
        array.entries()
    }
}
