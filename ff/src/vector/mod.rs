//! Dense vectors over a field, packed at a fixed number of bits for each entry.

mod arithmetic;
mod combinations;
mod conversion;
mod cutting;
mod iteration;
mod rearrange;
mod slice;

use std::array::from_fn;
use std::borrow::Borrow;
use std::fmt;
use std::ops::RangeBounds;

pub use combinations::Combinations;
pub use conversion::BitOrder;
pub(crate) use cutting::WIDEST_CUT;
pub use iteration::{Entries, IntoEntries};
pub use slice::Slice;
pub(crate) use slice::within;
use smallvec::SmallVec;

use crate::kernels::bits;
use crate::{Error, Field, Result};

/// A short vector needs no allocation.
pub(crate) type Words = SmallVec<[u64; 4]>;

/// A dense vector over a field: one bit for each entry over GF(2), one byte over a small field.
///
/// Reading goes through a borrowed [`Slice`], which may start at any entry. The methods that
/// change a vector work on a range of it, named by its first index `at`. The operators `+` and `-`
/// take vectors and slices of one length, and `*` scales by an [`Element`](crate::Element).
///
/// ```
/// use lincomp_ff::{Gf, Vector};
///
/// let field = Gf::new(5)?;
/// let mut a = Vector::new(&field, [1, 2, 3, 4])?;
/// let b = Vector::new(&field, [1, 1])?;
/// a.add_scaled(2, 3, &b);
/// assert_eq!(a.to_vec(), [1, 2, 1, 2]);
/// assert_eq!(a.slice(..2).dot(&b), 3);
/// assert_eq!((a.slice(2..) - &b).to_string(), "[0, 1]");
/// # Ok::<(), lincomp_ff::Error>(())
/// ```
///
/// # Panics
///
/// Vectors are the indexing and operator layer. Like those of `[T]`, their methods panic on a
/// range that is out of bounds; they also panic on operands over different fields, and on a scalar
/// that is not an element. [`Vector::new`], [`Vector::get`], [`Vector::checked_add`],
/// [`Field::check_same`] and [`Field::element`] are the checks.
#[derive(PartialEq, Eq, Hash)]
pub struct Vector<F> {
    field: F,
    /// As few words as hold the entries. The bits beyond the last entry are zero.
    pub(crate) words: Words,
    len: usize,
}

impl<F: Field> Vector<F> {
    /// The vector with the given entries, by value or by reference.
    ///
    /// # Errors
    ///
    /// [`Error::EntryNotInField`] for the first entry that is not an element of `field`, and
    /// [`Error::OutOfMemory`] if the iterator promises more entries than fit.
    pub fn new(field: &F, entries: impl IntoIterator<Item: Borrow<F::Elem>>) -> Result<Self> {
        let entries = entries.into_iter();
        let mut vector = Self::try_zeros(field, entries.size_hint().0)?;
        let mut len = 0;
        for entry in entries {
            let entry = entry.borrow();
            if !field.contains(entry) {
                let (value, last) = (entry.clone().into(), field.size() - 1u8);
                let field = field.to_string();
                return Err(Error::EntryNotInField { index: len, value, field, last });
            }
            if len == vector.len {
                vector.resize(len + 1024);
            }
            F::write_entry(field, &mut vector.words, len, entry);
            len += 1;
        }
        vector.resize(len);
        Ok(vector)
    }

    /// The vector whose entry i is `entry(i)`. Each is set as by [`Vector::set`].
    #[must_use]
    #[track_caller]
    pub fn from_fn(field: &F, len: usize, mut entry: impl FnMut(usize) -> F::Elem) -> Self {
        let mut vector = Self::zeros(field, len);
        if F::entry_width(field) > 1 {
            (0..len).for_each(|i| vector.set(i, entry(i)));
            return vector;
        }
        // A word of bits is gathered in a register.
        for (first, word) in (0..).step_by(64).zip(&mut vector.words) {
            let mut bits = 0;
            for i in first..len.min(first + 64) {
                let value = entry(i);
                assert_element(field, &value);
                bits |= u64::from(!field.is_zero(&value)) << (i % 64);
            }
            *word = bits;
        }
        vector
    }

    /// `len` zeros. Like `vec!`, this aborts without the memory; [`Vector::try_zeros`] does not.
    #[must_use]
    #[inline]
    pub fn zeros(field: &F, len: usize) -> Self {
        Self { field: field.clone(), words: zero_words(words_for(field, len)), len }
    }

    /// `len` zeros, for a length that comes from outside the program.
    ///
    /// # Errors
    ///
    /// [`Error::OutOfMemory`] if the allocator refuses.
    pub fn try_zeros(field: &F, len: usize) -> Result<Self> {
        let mut words = Vec::new();
        let bits = len.checked_mul(F::entry_width(field));
        if bits.is_none_or(|bits| words.try_reserve_exact(bits.div_ceil(64)).is_err()) {
            return Err(Error::OutOfMemory { len, field: field.to_string() });
        }
        words.resize(words_for(field, len), 0);
        Ok(Self { field: field.clone(), words: words.into(), len })
    }

    /// The vector over GF(2) of the first `len` bits of `words`.
    pub(crate) fn from_bits(field: &F, words: Vec<u64>, len: usize) -> Self {
        assert!(F::entry_width(field) == 1, "{field} is not packed as bits");
        let mut vector = Self { field: field.clone(), len: 64 * words.len(), words: words.into() };
        vector.resize(len);
        vector
    }

    /// The vector of `len` entries in these words, whose other bits are zero.
    #[inline]
    pub(crate) fn from_words(field: &F, mut words: Words, len: usize) -> Self {
        words.truncate(words_for(field, len));
        Self { field: field.clone(), words, len }
    }

    /// The bits of memory that each entry takes over `field`. A later version may pack a field
    /// differently, so use this for estimates and for choosing between algorithms.
    #[must_use]
    pub fn bits_per_entry(field: &F) -> usize {
        F::entry_width(field)
    }

    /// The field of the entries.
    #[must_use]
    pub fn field(&self) -> &F {
        &self.field
    }

    /// The number of entries.
    #[must_use]
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether there are no entries.
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// Whether every entry is zero.
    #[must_use]
    pub fn is_zero(&self) -> bool {
        self.as_slice().is_zero()
    }

    /// The Hamming weight: the number of entries that are not zero.
    #[must_use]
    pub fn weight(&self) -> usize {
        self.as_slice().weight()
    }

    /// All the entries, borrowed. The slice has the other methods that only read, such as `convolve`.
    #[must_use]
    pub fn as_slice(&self) -> Slice<'_, F> {
        Slice { field: &self.field, words: &self.words, start: 0, len: self.len }
    }

    /// The entries in `range`, borrowed.
    #[must_use]
    #[track_caller]
    pub fn slice(&self, range: impl RangeBounds<usize>) -> Slice<'_, F> {
        self.as_slice().slice(range)
    }

    /// Entry `index`, or `None` beyond the end.
    #[must_use]
    pub fn get(&self, index: usize) -> Option<F::Elem> {
        self.as_slice().get(index)
    }

    /// Entry `index`, which must exist.
    #[must_use]
    #[track_caller]
    pub fn entry(&self, index: usize) -> F::Elem {
        self.as_slice().entry(index)
    }

    /// The entries in order.
    pub fn iter(&self) -> Entries<'_, F> {
        self.as_slice().iter()
    }

    /// The entries, unpacked.
    #[must_use]
    pub fn to_vec(&self) -> Vec<F::Elem> {
        self.as_slice().to_vec()
    }

    /// Replaces entry `index`.
    #[track_caller]
    pub fn set(&mut self, index: usize, value: impl Borrow<F::Elem>) {
        assert!(index < self.len, "index {index} is beyond {} entries", self.len);
        assert_element(&self.field, value.borrow());
        F::write_entry(&self.field, &mut self.words, index, value.borrow());
    }

    /// Appends an entry.
    #[track_caller]
    pub fn push(&mut self, value: impl Borrow<F::Elem>) {
        assert_element(&self.field, value.borrow());
        self.resize(self.len + 1);
        self.set(self.len - 1, value);
    }

    /// Appends the entries of `source`.
    #[track_caller]
    pub fn append<'a>(&mut self, source: impl Into<Slice<'a, F>>) {
        let (source, at) = (source.into(), self.len);
        self.resize(at + source.len);
        self.copy_from(at, source);
    }

    /// Overwrites the entries from `at` with those of `source`.
    #[track_caller]
    pub fn copy_from<'a>(&mut self, at: usize, source: impl Into<Slice<'a, F>>) {
        let source = source.into();
        self.assert_fits(at, source.len, source.field);
        let at = at * F::entry_width(&self.field);
        bits::copy(F::backend(&self.field), &mut self.words, at, source.bits());
    }

    /// Cuts the vector to `len` entries, or pads it with zeros.
    pub fn resize(&mut self, len: usize) {
        let count = words_for(&self.field, len);
        if count > self.words.len() {
            self.extend_words(count);
        }
        self.words.truncate(count);
        let spare = (len * F::entry_width(&self.field)).wrapping_neg() % 64;
        if let Some(last) = self.words.last_mut() {
            *last &= u64::MAX >> spare;
        }
        self.len = len;
    }

    #[inline(never)]
    fn extend_words(&mut self, count: usize) {
        let had = self.words.len();
        if count > self.words.capacity() {
            self.words.grow(count.max(2 * had));
        }
        for start in (had..count).step_by(256) {
            self.words.extend_from_slice(&[0; 256][..(count - start).min(256)]);
        }
    }

    /// Drops the zeros at the end.
    pub fn trim(&mut self) {
        let (bits, width) = (bits::length(&self.words), F::entry_width(&self.field));
        // Most vectors lose nothing, which shows without a division.
        if bits + width <= self.len * width {
            self.len = if width == 1 { bits } else { bits.div_ceil(width) };
            self.words.truncate((self.len * width).div_ceil(64));
        }
    }

    /// Checks that `len` entries over `field` can go at index `at`.
    #[track_caller]
    #[inline]
    pub(crate) fn assert_fits(&self, at: usize, len: usize, field: &F) {
        assert_same(&self.field, field);
        let fits = at <= self.len && len <= self.len - at;
        assert!(fits, "{len} entries at index {at} do not fit in {}", self.len);
    }
}

#[inline]
pub(crate) fn zero_words(count: usize) -> Words {
    static ZEROS: [u64; 128] = [0; _];
    match count {
        ..=4 => SmallVec::from_buf_and_len([0; 4], count),
        // Allocators keep their quickest lists for memory that need not be zero.
        5..=128 => SmallVec::from_vec(std::hint::black_box(&ZEROS)[..count].to_vec()),
        _ => vec![0; count].into(),
    }
}

#[inline]
fn words_for<F: Field>(field: &F, len: usize) -> usize {
    len.checked_mul(F::entry_width(field)).expect("capacity overflow").div_ceil(64)
}

#[track_caller]
#[inline]
pub(crate) fn assert_same<F: Field>(a: &F, b: &F) {
    assert!(a == b, "one operand is over {a} and the other over {b}");
}

#[track_caller]
#[inline]
pub(crate) fn assert_element<F: Field>(field: &F, a: &F::Elem) {
    assert!(field.contains(a), "{a} is not an element of {field}");
}

impl<F: Clone> Clone for Vector<F> {
    fn clone(&self) -> Self {
        Self { field: self.field.clone(), words: copy_words(&self.words), len: self.len }
    }
}

/// A derived clone would copy the words one by one, and a call of `memcpy` is slow for a few.
#[inline]
fn copy_words(words: &[u64]) -> Words {
    match words.len() {
        ..=4 => {
            SmallVec::from_buf_and_len(from_fn(|i| words.get(i).copied().unwrap_or(0)), words.len())
        }
        _ => SmallVec::from_vec(words.to_vec()),
    }
}

impl<F: Field> fmt::Debug for Vector<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&self.as_slice(), f)
    }
}

/// As [`Slice`] prints.
impl<F: Field> fmt::Display for Vector<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.as_slice(), f)
    }
}
