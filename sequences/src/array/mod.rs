//! Periodic arrays: one period of entries, row-major.

mod arithmetic;
mod display;
mod iteration;
#[cfg(feature = "ndarray")]
mod ndarrays;
mod parts;
pub mod period;
mod rearrange;

use lincomp_ff::{Field, Slice, Vector};

pub use period::MAX_DIMENSIONS;
use period::{advance, entry_count, position};

use crate::{Error, Result};

/// An infinite periodic array over a finite field, of 1 to [`MAX_DIMENSIONS`] dimensions. A
/// periodic sequence is an array of one dimension.
///
/// One period is stored, packed and row-major: the last index runs fastest. The period is the shape
/// as given, whether or not it is minimal. The operators `+` and `-` take arrays of one period, and `*`
/// scales by an [`Element`](lincomp_ff::Element). Bytes and signed integers come in through a [`Vector`] and
/// [`PeriodicArray::from_vector`], and go out through [`PeriodicArray::entries`].
///
/// ```
/// use lincomp_sequences::{PeriodicArray, ff::Gf};
///
/// let field = Gf::new(3)?;
/// let array = PeriodicArray::from_rows(&field, [[0, 1, 2], [1, 2, 0]])?;
/// assert_eq!(array, PeriodicArray::from_fn(&field, &[2, 3], |i| (i[0] + i[1]) as u64 % 3)?);
/// assert_eq!(array.get(&[3, 4])?, 2);
/// assert_eq!((&array + &array).to_string(), "[0 2 1]\n[2 1 0]");
/// # Ok::<(), lincomp_sequences::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct PeriodicArray<F: Field> {
    period: Vec<usize>,
    entries: Vector<F>,
}

impl<F: Field> PeriodicArray<F> {
    /// The array with the given period and row-major entries.
    ///
    /// # Errors
    ///
    /// If an entry is not in the field, and those of [`PeriodicArray::from_vector`].
    pub fn new(field: &F, period: &[usize], entries: &[F::Elem]) -> Result<Self> {
        Self::from_vector(Vector::new(field, entries)?, period)
    }

    /// The periodic sequence with one period of `terms`.
    ///
    /// # Errors
    ///
    /// If there are no terms, or one is not in the field.
    pub fn sequence(field: &F, terms: &[F::Elem]) -> Result<Self> {
        Self::new(field, &[terms.len()], terms)
    }

    /// The array with the given period and packed, row-major entries.
    ///
    /// # Errors
    ///
    /// If the period has no axis or too many, has a zero, overflows, or does not match the number
    /// of entries.
    pub fn from_vector(entries: Vector<F>, period: &[usize]) -> Result<Self> {
        let (expected, found, period) = (entry_count(period)?, entries.len(), period.to_vec());
        if expected != found {
            return Err(Error::EntryCount { period, expected, found });
        }
        Ok(Self { period, entries })
    }

    /// The array of two dimensions with `rows[i][j]` at (i, j). [`PeriodicArray::stack`] nests
    /// deeper.
    ///
    /// # Errors
    ///
    /// If there are no entries, the rows differ in length, or an entry is not in the field.
    pub fn from_rows(field: &F, rows: impl IntoIterator<Item: AsRef<[F::Elem]>>) -> Result<Self> {
        let rows: Vec<_> = rows.into_iter().collect();
        let expected = rows.first().map_or(0, |row| row.as_ref().len());
        if let Some(row) = rows.iter().position(|row| row.as_ref().len() != expected) {
            return Err(Error::RaggedRows { row, expected, found: rows[row].as_ref().len() });
        }
        let entries = Vector::new(field, rows.iter().flat_map(|row| row.as_ref()))?;
        Self::from_vector(entries, &[rows.len(), expected])
    }

    /// The array with one more axis, the first, along which it runs through `layers`.
    ///
    /// ```
    /// # use lincomp_sequences::{PeriodicArray, ff::Gf};
    /// let floor = PeriodicArray::from_rows(&Gf::new(3)?, [[0, 1, 2], [1, 2, 0]])?;
    /// assert_eq!(PeriodicArray::stack(&[floor.clone(), floor])?.period(), [2, 2, 3]);
    /// # Ok::<(), lincomp_sequences::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If there are no layers, or they differ in field or period, or have the most dimensions.
    pub fn stack(layers: &[Self]) -> Result<Self> {
        let first = layers.first().ok_or(Error::ZeroPeriod { axis: 0 })?;
        let mut entries = Vector::zeros(first.field(), 0);
        for layer in layers {
            first.check_alike(layer)?;
            entries.append(layer.entries());
        }
        Self::from_vector(entries, &[&[layers.len()], first.period()].concat())
    }

    /// The array with `entry(index)` at each index of one period, called in row-major order.
    ///
    /// # Errors
    ///
    /// If the period is not valid, memory is short, or an entry is not in the field.
    pub fn from_fn(
        field: &F,
        period: &[usize],
        mut entry: impl FnMut(&[usize]) -> F::Elem,
    ) -> Result<Self> {
        let mut index = vec![0; period.len()];
        let entries = (0..entry_count(period)?).map(|_| {
            let value = entry(&index);
            advance(&mut index, period);
            value
        });
        Self::from_vector(Vector::new(field, entries)?, period)
    }

    /// The field of the entries.
    #[must_use]
    pub fn field(&self) -> &F {
        self.entries.field()
    }

    /// The period along each axis.
    #[must_use]
    pub fn period(&self) -> &[usize] {
        &self.period
    }

    /// The number of axes.
    #[must_use]
    pub fn dimensions(&self) -> usize {
        self.period.len()
    }

    /// The number of entries in one period.
    #[must_use]
    pub fn size(&self) -> usize {
        self.entries.len()
    }

    /// The entries of one period, row-major.
    #[must_use]
    pub fn entries(&self) -> Slice<'_, F> {
        self.entries.as_slice()
    }

    /// The entry at `index`, which may lie beyond the first period.
    ///
    /// # Errors
    ///
    /// If the index does not have one coordinate for each axis.
    pub fn get(&self, index: &[usize]) -> Result<F::Elem> {
        Ok(self.entries.entry(position(index, &self.period)?))
    }

    /// The distance in memory between neighbours along `axis`.
    pub(crate) fn stride(&self, axis: usize) -> usize {
        self.period[axis + 1..].iter().product()
    }

    pub(crate) fn check_axis(&self, axis: usize) -> Result<()> {
        let dimensions = self.dimensions();
        if axis < dimensions { Ok(()) } else { Err(Error::NoSuchAxis { axis, dimensions }) }
    }

    pub(crate) fn check_sequence(&self) -> Result<()> {
        match self.dimensions() {
            1 => Ok(()),
            _ => Err(Error::NotASequence { period: self.period.clone() }),
        }
    }

    pub(crate) fn check_coordinates(&self, found: usize) -> Result<()> {
        period::check_coordinates(found, &self.period)
    }

    /// Checks that `other` has the same field and period.
    pub(crate) fn check_alike(&self, other: &Self) -> Result<()> {
        self.field().check_same(other.field())?;
        if self.period == other.period {
            return Ok(());
        }
        Err(Error::PeriodMismatch { left: self.period.clone(), right: other.period.clone() })
    }
}
