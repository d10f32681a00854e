//! Dense matrices over a field.

mod arithmetic;
mod echelon;
mod elimination;
mod solving;

use std::borrow::Borrow;
use std::fmt;
use std::ops::RangeBounds;

pub use echelon::Echelon;

use crate::operators::or_panic;
use crate::vector::within;
use crate::{Error, Field, Result, Slice, Vector};

/// A dense matrix over a field: the packed [`Vector`] of its entries, row by row.
///
/// The operators `+`, `-` and `*` work on values and on references. `*` also takes an
/// [`Element`](crate::Element) or a vector on either side. Either dimension may be 0.
///
/// ```
/// use lincomp_ff::{Gf, Matrix, Vector};
///
/// let field = Gf::new(7)?;
/// let a = Matrix::from_rows(&field, [[1, 2], [3, 4]])?;
/// assert_eq!((a.rank(), a.determinant()?), (2, 5));
/// assert_eq!(&a * a.inverse()?.unwrap(), Matrix::identity(&field, 2)?);
///
/// let b = Vector::new(&field, [5, 6])?;
/// let x = a.solve(&b)?.unwrap();
/// assert_eq!(&a * &x, b);
/// assert_eq!(a.transposed().to_string(), "[1 3]\n[2 4]");
/// # Ok::<(), lincomp_ff::Error>(())
/// ```
///
/// # Panics
///
/// The operators panic where their checked twins give an error. `entry`, `set`, `row`, `column` and
/// `submatrix` panic on an index out of bounds, and `set` and `scaled` on an integer that is not an
/// element. [`Matrix::get`] and [`Field::element`] are the checks.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Matrix<F> {
    rows: usize,
    columns: usize,
    entries: Vector<F>,
}

impl<F: Field> Matrix<F> {
    /// The matrix with the given rows, each a list of elements.
    ///
    /// # Errors
    ///
    /// If the rows differ in length, or an entry is not in the field.
    pub fn from_rows(
        field: &F,
        rows: impl IntoIterator<Item: IntoIterator<Item: Borrow<F::Elem>>>,
    ) -> Result<Self> {
        let mut matrix = Self::zeros(field, 0, 0)?;
        for row in rows {
            let row = Vector::new(field, row).map_err(|error| in_row(error, matrix.rows))?;
            if matrix.rows == 0 {
                matrix.columns = row.len();
            }
            matrix.push_row(&row)?;
        }
        Ok(matrix)
    }

    /// The matrix with these packed entries, row by row.
    ///
    /// # Errors
    ///
    /// If there are not `rows` · `columns` of them.
    pub fn from_vector(entries: Vector<F>, rows: usize, columns: usize) -> Result<Self> {
        let expected = rows.saturating_mul(columns);
        if entries.len() != expected {
            return Err(Error::LengthMismatch { expected, found: entries.len() });
        }
        Ok(Self { rows, columns, entries })
    }

    /// The matrix with `entry(i, j)` in row i and column j, called row by row.
    ///
    /// # Errors
    ///
    /// If an entry is not in the field, or the matrix is too large for the memory.
    pub fn from_fn(
        field: &F,
        rows: usize,
        columns: usize,
        mut entry: impl FnMut(usize, usize) -> F::Elem,
    ) -> Result<Self> {
        let entries = (0..rows.saturating_mul(columns)).map(|at| entry(at / columns, at % columns));
        Self::from_vector(Vector::new(field, entries)?, rows, columns)
    }

    /// The matrix of zeros.
    ///
    /// # Errors
    ///
    /// If it is too large for the memory.
    pub fn zeros(field: &F, rows: usize, columns: usize) -> Result<Self> {
        Self::from_vector(Vector::try_zeros(field, rows.saturating_mul(columns))?, rows, columns)
    }

    /// The identity matrix of `size` rows.
    ///
    /// # Errors
    ///
    /// If it is too large for the memory.
    pub fn identity(field: &F, size: usize) -> Result<Self> {
        let mut identity = Self::zeros(field, size, size)?;
        (0..size).for_each(|i| identity.set(i, i, field.one()));
        Ok(identity)
    }

    /// The matrix of `rows`, each of which has `columns` entries.
    fn of<'a>(
        field: &F,
        columns: usize,
        rows: impl ExactSizeIterator<Item = Slice<'a, F>>,
    ) -> Self {
        let (count, mut entries) = (rows.len(), Vector::zeros(field, rows.len() * columns));
        rows.enumerate().for_each(|(i, row)| entries.copy_from(i * columns, row));
        Self { rows: count, columns, entries }
    }

    /// The field of the entries.
    #[must_use]
    pub fn field(&self) -> &F {
        self.entries.field()
    }

    /// The number of rows.
    #[must_use]
    pub fn row_count(&self) -> usize {
        self.rows
    }

    /// The number of columns.
    #[must_use]
    pub fn column_count(&self) -> usize {
        self.columns
    }

    /// Whether every entry is zero.
    #[must_use]
    pub fn is_zero(&self) -> bool {
        self.entries.is_zero()
    }

    /// All the entries, row by row.
    #[must_use]
    pub fn entries(&self) -> Slice<'_, F> {
        self.entries.as_slice()
    }

    /// The entry in this row and column, or `None` if there is none.
    #[must_use]
    pub fn get(&self, row: usize, column: usize) -> Option<F::Elem> {
        (row < self.rows && column < self.columns).then(|| self.entry(row, column))
    }

    /// The entry in this row and column, which must exist.
    #[must_use]
    #[track_caller]
    pub fn entry(&self, row: usize, column: usize) -> F::Elem {
        self.entries.entry(self.position(row, column))
    }

    /// Replaces the entry in this row and column.
    #[track_caller]
    pub fn set(&mut self, row: usize, column: usize, value: impl Borrow<F::Elem>) {
        self.entries.set(self.position(row, column), value);
    }

    /// Row `index`, borrowed.
    #[must_use]
    #[track_caller]
    pub fn row(&self, index: usize) -> Slice<'_, F> {
        assert!(index < self.rows, "row {index} is beyond {} rows", self.rows);
        self.entries.slice(index * self.columns..(index + 1) * self.columns)
    }

    /// The rows in order, borrowed.
    pub fn rows(
        &self,
    ) -> impl ExactSizeIterator<Item = Slice<'_, F>> + DoubleEndedIterator + Clone {
        (0..self.rows).map(|index| self.row(index))
    }

    /// A copy of column `index`. For all the columns, take the rows of the transpose.
    #[must_use]
    #[track_caller]
    pub fn column(&self, index: usize) -> Vector<F> {
        assert!(index < self.columns, "column {index} is beyond {} columns", self.columns);
        Vector::from_fn(self.field(), self.rows, |row| self.entry(row, index))
    }

    /// A copy of the entries in these `rows` and `columns`.
    #[must_use]
    #[track_caller]
    pub fn submatrix(
        &self,
        rows: impl RangeBounds<usize>,
        columns: impl RangeBounds<usize>,
    ) -> Self {
        let rows = within(rows, self.rows, "rows");
        let columns = within(columns, self.columns, "columns");
        Self::of(self.field(), columns.len(), rows.map(|i| self.row(i).slice(columns.clone())))
    }

    /// The matrix whose rows are the columns of this one.
    #[must_use]
    pub fn transposed(&self) -> Self {
        let entries = match self.entries.is_empty() {
            true => self.entries.clone(),
            false => self.entries().transposed(self.rows, self.columns),
        };
        Self { rows: self.columns, columns: self.rows, entries }
    }

    /// Adds a row at the bottom.
    ///
    /// # Errors
    ///
    /// If it is over another field, or does not have one entry for each column.
    pub fn push_row<'a>(&mut self, row: impl Into<Slice<'a, F>>) -> Result<()> {
        let row = row.into();
        self.field().check_same(row.field())?;
        if row.len() != self.columns {
            return Err(Error::RaggedRows {
                row: self.rows,
                expected: self.columns,
                found: row.len(),
            });
        }
        self.rows = self.longer(self.rows, 1)?;
        self.entries.append(row);
        Ok(())
    }

    /// The matrix with the columns of `right` after those of this one.
    ///
    /// # Errors
    ///
    /// If the fields or the numbers of rows differ.
    pub fn augmented(&self, right: &Self) -> Result<Self> {
        self.check_shapes(right, self.rows == right.rows, "join", "they need equally many rows")?;
        let columns = self.longer(self.columns, right.columns)?;
        let mut joined = Self::zeros(self.field(), self.rows, columns)?;
        // Without columns, no memory bounds the number of rows.
        for (i, (left, right)) in
            self.rows().zip(right.rows()).enumerate().take(joined.entries.len())
        {
            joined.entries.copy_from(i * joined.columns, left);
            joined.entries.copy_from(i * joined.columns + left.len(), right);
        }
        Ok(joined)
    }

    /// The sum of two sides, which can overflow where the other side is 0.
    fn longer(&self, side: usize, more: usize) -> Result<usize> {
        let too_long = || Error::OutOfMemory { len: usize::MAX, field: self.field().to_string() };
        side.checked_add(more).ok_or_else(too_long)
    }

    #[track_caller]
    fn position(&self, row: usize, column: usize) -> usize {
        let Self { rows, columns, .. } = *self;
        assert!(row < rows && column < columns, "({row}, {column}) is beyond {rows} × {columns}");
        row * columns + column
    }

    /// Checks that `other` is over the same field, and that the `rule` of an `operation` holds.
    fn check_shapes(
        &self,
        other: &Self,
        holds: bool,
        operation: &'static str,
        rule: &'static str,
    ) -> Result<()> {
        self.field().check_same(other.field())?;
        let [left, right] = [self, other].map(|matrix| [matrix.rows, matrix.columns]);
        if holds { Ok(()) } else { Err(Error::ShapeMismatch { operation, rule, left, right }) }
    }

    fn check_square(&self, what: &'static str) -> Result<()> {
        let Self { rows, columns, .. } = *self;
        if rows == columns { Ok(()) } else { Err(Error::NotSquare { rows, columns, what }) }
    }
}

/// Adds the row to the place of an entry that is not in the field.
fn in_row(error: Error, row: usize) -> Error {
    let Error::EntryNotInField { index: column, value, field, last } = error else { return error };
    Error::MatrixEntryNotInField { row, column, value, field, last }
}

/// The entries, row by row.
impl<F: Field> From<Matrix<F>> for Vector<F> {
    fn from(matrix: Matrix<F>) -> Self {
        matrix.entries
    }
}

/// Adds each row at the bottom.
///
/// # Panics
///
/// Where [`Matrix::push_row`] gives an error.
impl<'a, F: Field, Row: Into<Slice<'a, F>>> Extend<Row> for Matrix<F> {
    #[track_caller]
    fn extend<I: IntoIterator<Item = Row>>(&mut self, rows: I) {
        for row in rows {
            or_panic(self.push_row(row));
        }
    }
}

/// The rows, each a vector of its own.
impl<F: Field> IntoIterator for Matrix<F> {
    type Item = Vector<F>;
    type IntoIter = std::vec::IntoIter<Vector<F>>;

    fn into_iter(self) -> Self::IntoIter {
        Vec::from_iter(self.rows().map(Slice::to_vector)).into_iter()
    }
}

/// The rows, borrowed.
impl<'a, F: Field> IntoIterator for &'a Matrix<F> {
    type Item = Slice<'a, F>;
    type IntoIter = std::vec::IntoIter<Slice<'a, F>>;

    fn into_iter(self) -> Self::IntoIter {
        Vec::from_iter(self.rows()).into_iter()
    }
}

/// One row a line, in brackets, with the integers that name the entries in aligned columns.
impl<F: Field> fmt::Display for Matrix<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(greatest) = self.entries.iter().max() else { return f.write_str("[]") };
        let width = greatest.to_string().len().max(f.width().unwrap_or(0));
        for (i, row) in self.rows().enumerate() {
            f.write_str(if i == 0 { "[" } else { "\n[" })?;
            for (j, entry) in row.iter().enumerate() {
                write!(f, "{}{entry:>width$}", if j == 0 { "" } else { " " })?;
            }
            f.write_str("]")?;
        }
        Ok(())
    }
}

impl<F: Field> fmt::Debug for Matrix<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} × {} over {}\n{self}", self.rows, self.columns, self.field())
    }
}
