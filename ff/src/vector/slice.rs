//! Borrowed ranges of a vector, and reading their entries.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::iter::FusedIterator;
use std::ops::{Bound, Range, RangeBounds};

use crate::kernels::bits::Bits;
use crate::{Field, Vector};

/// A borrowed range of a [`Vector`]. Methods that take one also take `&Vector`.
///
/// # Panics
///
/// As for [`Vector`]: on a range out of bounds, and on operands over different fields.
pub struct Slice<'a, F> {
    pub(crate) field: &'a F,
    pub(crate) words: &'a [u64],
    /// The index in `words` of the first entry.
    pub(crate) start: usize,
    pub(crate) len: usize,
}

impl<'a, F: Field> Slice<'a, F> {
    /// The field of the entries.
    #[must_use]
    pub fn field(self) -> &'a F {
        self.field
    }

    /// The number of entries.
    #[must_use]
    pub fn len(self) -> usize {
        self.len
    }

    /// Whether there are no entries.
    #[must_use]
    pub fn is_empty(self) -> bool {
        self.len == 0
    }

    /// Entry `index`, or `None` beyond the end.
    #[must_use]
    #[inline]
    pub fn get(self, index: usize) -> Option<F::Elem> {
        (index < self.len).then(|| F::read_entry(self.field, self.words, self.start + index))
    }

    /// Entry `index`, which must exist.
    #[must_use]
    #[track_caller]
    #[inline]
    pub fn entry(self, index: usize) -> F::Elem {
        assert!(index < self.len, "index {index} is beyond {} entries", self.len);
        F::read_entry(self.field, self.words, self.start + index)
    }

    /// The entries in order.
    pub fn iter(self) -> Entries<'a, F> {
        Entries { slice: self, indices: 0..self.len }
    }

    /// The entries in `range`.
    #[must_use]
    #[track_caller]
    #[inline]
    pub fn slice(self, range: impl RangeBounds<usize>) -> Self {
        let start = match range.start_bound() {
            Bound::Included(&start) => start,
            Bound::Excluded(&before) => before.saturating_add(1),
            Bound::Unbounded => 0,
        };
        let end = match range.end_bound() {
            Bound::Included(&last) => last.saturating_add(1),
            Bound::Excluded(&end) => end,
            Bound::Unbounded => self.len,
        };
        assert!(start <= end && end <= self.len, "{start}..{end} is beyond {} entries", self.len);
        Self { start: self.start + start, len: end - start, ..self }
    }

    /// Those entries in `range` that exist. For the other lincomp crates.
    #[doc(hidden)]
    #[must_use]
    pub fn clamped(self, range: Range<usize>) -> Self {
        let end = range.end.min(self.len);
        self.slice(range.start.min(end)..end)
    }

    /// Consecutive pieces of `size` ≥ 1 entries. The last may be shorter.
    pub fn chunks(self, size: usize) -> impl ExactSizeIterator<Item = Self> + Clone {
        (0..self.len).step_by(size).map(move |at| self.slice(at..at + size.min(self.len - at)))
    }

    /// The entries, unpacked.
    #[must_use]
    pub fn to_vec(self) -> Vec<F::Elem> {
        self.iter().collect()
    }

    /// A packed copy of the entries.
    #[must_use]
    pub fn to_vector(self) -> Vector<F> {
        let mut copy = Vector::zeros(self.field, self.len);
        copy.copy_from(0, self);
        copy
    }

    /// Whether every entry is zero.
    #[must_use]
    pub fn is_zero(self) -> bool {
        self.bits().first_one().is_none()
    }

    /// The index of the first entry that is not zero.
    #[must_use]
    pub fn first_nonzero(self) -> Option<usize> {
        Some(self.bits().first_one()? / F::entry_width(self.field))
    }

    /// The entries without the zeros at the end.
    #[must_use]
    pub fn trimmed(self) -> Self {
        let len = self.bits().last_one().map_or(0, |bit| bit / F::entry_width(self.field) + 1);
        Self { len, ..self }
    }

    /// The Hamming weight: the number of entries that are not zero.
    #[must_use]
    pub fn weight(self) -> usize {
        if F::entry_width(self.field) == 1 {
            return (0..self.len)
                .step_by(64)
                .map(|at| self.bits_at(at).count_ones() as usize)
                .sum();
        }
        self.iter().filter(|entry| !self.field.is_zero(entry)).count()
    }

    /// Over GF(2), the 64 entries from `at`, with zeros beyond the end. For the other lincomp
    /// crates.
    #[doc(hidden)]
    #[must_use]
    #[inline]
    pub fn bits_at(self, at: usize) -> u64 {
        assert!(F::entry_width(self.field) == 1, "{} is not packed as bits", self.field);
        self.bits().word_at(at.min(self.len))
    }

    #[inline]
    pub(crate) fn bits(self) -> Bits<'a> {
        let width = F::entry_width(self.field);
        Bits { words: self.words, start: self.start * width, len: self.len * width }
    }
}

impl<F> Clone for Slice<'_, F> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<F> Copy for Slice<'_, F> {}

impl<F: Field> PartialEq for Slice<'_, F> {
    fn eq(&self, other: &Self) -> bool {
        self.field == other.field && self.bits().equals(other.bits())
    }
}

impl<F: Field> Eq for Slice<'_, F> {}

impl<F: Field> Hash for Slice<'_, F> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.to_vector().hash(state);
    }
}

impl<F: Field> fmt::Debug for Slice<'_, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()?;
        write!(f, " over {}", self.field)
    }
}

impl<'a, F: Field> From<&'a Vector<F>> for Slice<'a, F> {
    fn from(vector: &'a Vector<F>) -> Self {
        vector.as_slice()
    }
}

impl<'a, F: Field> IntoIterator for Slice<'a, F> {
    type Item = F::Elem;
    type IntoIter = Entries<'a, F>;

    fn into_iter(self) -> Entries<'a, F> {
        self.iter()
    }
}

/// An iterator over the entries of a [`Vector`] or a [`Slice`].
#[derive(Clone, Debug)]
#[must_use]
pub struct Entries<'a, F: Field> {
    slice: Slice<'a, F>,
    indices: Range<usize>,
}

impl<F: Field> Iterator for Entries<'_, F> {
    type Item = F::Elem;

    #[inline]
    fn next(&mut self) -> Option<F::Elem> {
        self.slice.get(self.indices.next()?)
    }

    fn nth(&mut self, n: usize) -> Option<F::Elem> {
        self.slice.get(self.indices.nth(n)?)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.indices.size_hint()
    }
}

impl<F: Field> DoubleEndedIterator for Entries<'_, F> {
    fn next_back(&mut self) -> Option<F::Elem> {
        self.slice.get(self.indices.next_back()?)
    }
}

impl<F: Field> ExactSizeIterator for Entries<'_, F> {}

impl<F: Field> FusedIterator for Entries<'_, F> {}
