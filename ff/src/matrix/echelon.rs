//! Gaussian elimination, a row at a time.

use std::ops::Range;

use crate::kernels::bit_matrix;
use crate::operators::or_panic;
use crate::{Error, Field, Result, Slice, Vector};

/// A growing set of independent vectors, which finds how any other depends on them.
///
/// Inserting into an echelon of rank k with n columns costs O(k · (n + k)) field operations. Where all
/// the vectors are known beforehand, a [`Matrix`](crate::Matrix) is several times faster.
///
/// ```
/// use lincomp_ff::{Echelon, Gf, Vector};
///
/// let field = Gf::new(5)?;
/// let mut echelon = Echelon::new(&field, 3);
/// assert_eq!(echelon.insert(&Vector::new(&field, [1, 2, 0])?), None);
/// assert_eq!(echelon.insert(&Vector::new(&field, [0, 1, 1])?), None);
/// let combination = echelon.insert(&Vector::new(&field, [2, 0, 1])?);
/// assert_eq!(combination.unwrap().to_vec(), [2, 1]);
/// assert_eq!(echelon.express(&Vector::new(&field, [0, 0, 1])?)?, None);
/// # Ok::<(), lincomp_ff::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Echelon<F: Field> {
    /// The rows, end to end. After the columns, a row has the coefficients that make it from the
    /// inserted vectors, and it is padded to whole cache lines.
    rows: Vector<F>,
    columns: usize,
    /// For each column up to the last pivot, the place of the row whose first non-zero entry is a 1 there, or an empty
    /// range.
    pivots: Vec<Range<usize>>,
    /// Over GF(2), the word of each of those rows that holds its pivot.
    leads: Vec<u64>,
    rank: usize,
}

impl<F: Field> Echelon<F> {
    /// An empty set, for vectors of up to `columns` entries. A shorter one counts as padded with zeros.
    #[must_use]
    pub fn new(field: &F, columns: usize) -> Self {
        Self {
            rows: Vector::zeros(field, 0),
            columns,
            pivots: Vec::new(),
            leads: Vec::new(),
            rank: 0,
        }
    }

    /// The number of vectors kept.
    #[must_use]
    pub fn rank(&self) -> usize {
        self.rank
    }

    /// Keeps `vector` if it is independent of those kept. If not, returns the coefficients that
    /// give it as their combination, in the order in which they were kept.
    ///
    /// # Panics
    ///
    /// Where [`Echelon::checked_insert`] gives an error.
    #[track_caller]
    pub fn insert<'a>(&mut self, vector: impl Into<Slice<'a, F>>) -> Option<Vector<F>> {
        or_panic(self.checked_insert(vector))
    }

    /// The checked twin of [`Echelon::insert`].
    ///
    /// # Errors
    ///
    /// If the vector is over another field or longer than the number of columns, or memory is short.
    pub fn checked_insert<'a>(
        &mut self,
        vector: impl Into<Slice<'a, F>>,
    ) -> Result<Option<Vector<F>>> {
        let mut row = self.row_of(vector.into())?;
        let Some(column) = self.eliminate(&mut row) else {
            return Ok(Some(self.combination(&row)));
        };
        self.keep(row, column);
        Ok(None)
    }

    /// The coefficients that give `vector` as a combination of those kept, or `None` if it is
    /// outside their span. Nothing is kept.
    ///
    /// # Errors
    ///
    /// As for [`Echelon::checked_insert`].
    pub fn express<'a>(&self, vector: impl Into<Slice<'a, F>>) -> Result<Option<Vector<F>>> {
        let mut row = self.row_of(vector.into())?;
        Ok(self.eliminate(&mut row).is_none().then(|| self.combination(&row)))
    }

    /// `vector`, laid out as a row.
    fn row_of(&self, vector: Slice<'_, F>) -> Result<Vector<F>> {
        let field = self.rows.field();
        field.check_same(vector.field())?;
        if vector.len() > self.columns {
            return Err(Error::LengthMismatch { expected: self.columns, found: vector.len() });
        }
        let line = (512 / F::entry_width(field)).max(1);
        let len = self.columns.saturating_add(self.rank + line) / line * line;
        let mut row = Vector::try_zeros(field, len)?;
        row.copy_from(0, vector);
        Ok(row)
    }

    /// The combination that was taken from a row to leave its columns zero.
    fn combination(&self, row: &Vector<F>) -> Vector<F> {
        -row.slice(self.columns..self.columns + self.rank)
    }

    /// Keeps a row whose first entry that is not zero is in `column`, which has no pivot yet.
    fn keep(&mut self, mut row: Vector<F>, column: usize) {
        let (field, columns) = (self.rows.field(), self.columns);
        row.set(columns + self.rank, field.one());
        let inverse = field.inv(row.entry(column)).expect("a leading entry is not zero");
        if inverse != field.one() {
            row = row.as_slice().scaled(inverse);
        }
        self.pivots.resize(self.pivots.len().max(column + 1), 0..0);
        self.pivots[column] = self.rows.len()..self.rows.len() + row.len();
        if F::entry_width(field) == 1 {
            self.leads.resize(self.pivots.len(), 0);
            self.leads[column] = row.words[column / 64];
        }
        self.rows.append(&row);
        self.rank += 1;
    }

    /// Cancels leading entries until one has no pivot, and returns its column.
    fn eliminate(&self, row: &mut Vector<F>) -> Option<usize> {
        let (field, columns) = (self.rows.field(), self.columns);
        if F::entry_width(field) == 1 {
            let words = &self.rows.words[..];
            let pivot_row = |column: usize| {
                &words[self.pivots[column].start / 64..self.pivots[column].end / 64]
            };
            return bit_matrix::eliminate(
                F::backend(field),
                &mut row.words,
                columns,
                &self.leads,
                pivot_row,
            );
        }
        let mut column = 0;
        loop {
            column += row.slice(column..columns).first_nonzero()?;
            let pivot = self.rows.slice(self.pivots.get(column).cloned().unwrap_or(0..0));
            if pivot.is_empty() {
                return Some(column);
            }
            let factor = field.neg(row.entry(column));
            F::add_multiple(&mut row.words, column, &factor, pivot.slice(column..));
        }
    }
}
