//! Borrowed ranges of a vector.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::{Bound, Range, RangeBounds};

use crate::kernels::bits::Bits;
use crate::{Entries, Field, Vector};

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
        Entries::new(self)
    }

    /// The entries in `range`.
    #[must_use]
    #[track_caller]
    #[inline]
    pub fn slice(self, range: impl RangeBounds<usize>) -> Self {
        let Range { start, end } = within(range, self.len, "entries");
        Self { start: self.start + start, len: end - start, ..self }
    }

    /// Those entries in `range` that exist. Unlike [`Slice::slice`], this takes any range.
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
        if let Some(words) = self.bits().as_words() {
            return Vector::from_words(self.field, super::copy_words(words), self.len);
        }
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
        self.bits().nonzero_blocks(F::entry_width(self.field))
    }

    #[inline]
    pub(crate) fn bits(self) -> Bits<'a> {
        let width = F::entry_width(self.field);
        Bits { words: self.words, start: self.start * width, len: self.len * width }
    }
}

/// The `range` of a list of `len` `items`, which must hold it.
#[track_caller]
#[inline]
pub(crate) fn within(range: impl RangeBounds<usize>, len: usize, items: &str) -> Range<usize> {
    let start = match range.start_bound() {
        Bound::Included(&start) => start,
        Bound::Excluded(&before) => before.saturating_add(1),
        Bound::Unbounded => 0,
    };
    let end = match range.end_bound() {
        Bound::Included(&last) => last.saturating_add(1),
        Bound::Excluded(&end) => end,
        Bound::Unbounded => len,
    };
    assert!(start <= end && end <= len, "{start}..{end} is beyond {len} {items}");
    start..end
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

/// The integers that name the entries, as in `[1, 0, 2]`.
impl<F: Field> fmt::Display for Slice<'_, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("[")?;
        for (i, entry) in self.iter().enumerate() {
            f.write_str(if i == 0 { "" } else { ", " })?;
            fmt::Display::fmt(&entry, f)?;
        }
        f.write_str("]")
    }
}

impl<'a, F: Field> From<&'a Vector<F>> for Slice<'a, F> {
    fn from(vector: &'a Vector<F>) -> Self {
        vector.as_slice()
    }
}
