//! Matrices of polynomials in one variable.

mod product;

use std::borrow::Borrow;
use std::fmt;
use std::ops::{Add, AddAssign, Mul, MulAssign, Sub, SubAssign};

use lincomp_ff::{Field, Matrix, Slice, Vector};

use crate::operators::{operator, scaling};
use crate::{Error, Poly, Result};

/// A matrix of polynomials in x, or equally a polynomial whose coefficients are matrices.
///
/// The operators `+`, `-` and `*` work on values and on references. A product costs far less than the
/// products of its entries would.
///
/// ```
/// use lincomp_polys::{Poly, PolyMatrix, ff::Gf};
///
/// let field = Gf::new(5)?;
/// let (x, one, zero) = (Poly::x(&field), Poly::one(&field), Poly::zero(&field));
/// let step = PolyMatrix::from_rows([[&x, &one], [&one, &zero]])?;
/// let cube = &step * &step * &step;
/// assert_eq!(cube.to_string(), "[x^3 + 2*x, x^2 + 1]\n[x^2 + 1, x]");
/// assert_eq!(cube.evaluate(1)?.to_string(), "[3 2]\n[2 1]");
/// # Ok::<(), lincomp_polys::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct PolyMatrix<F: Field> {
    rows: usize,
    columns: usize,
    /// The matrices of 1, x, x², …, each row by row. The last is not zero.
    coefficients: Vector<F>,
}

impl<F: Field> PolyMatrix<F> {
    /// The matrix with the given rows, each a list of polynomials.
    ///
    /// # Errors
    ///
    /// If there is no entry, the rows differ in length, the fields differ, or memory is short.
    pub fn from_rows(
        rows: impl IntoIterator<Item: IntoIterator<Item: Borrow<Poly<F>>>>,
    ) -> Result<Self> {
        let rows: Vec<Vec<_>> = rows.into_iter().map(Vec::from_iter).collect();
        let columns = rows.first().map_or(0, Vec::len);
        if let Some(row) = rows.iter().position(|row| row.len() != columns) {
            return Err(Error::RaggedRows { row, expected: columns, found: rows[row].len() });
        }
        let entries: Vec<_> =
            rows.iter().flatten().map(|entry| entry.borrow().coefficients()).collect();
        Self::from_entries(&entries, rows.len(), columns)
    }

    /// From the coefficients of each entry, row by row.
    fn from_entries(entries: &[Slice<'_, F>], rows: usize, columns: usize) -> Result<Self> {
        let field = entries.first().ok_or(Error::EmptyMatrix { rows, columns })?.field();
        let len = entries.iter().map(|entry| entry.len()).fold(1, usize::max);
        let mut by_entries = Vector::try_zeros(field, len.saturating_mul(entries.len()))?;
        for (i, &entry) in entries.iter().enumerate() {
            field.check_same(entry.field())?;
            by_entries.copy_from(i * len, entry);
        }
        Self::from_vector(by_entries.as_slice().transposed(entries.len(), len), rows, columns)
    }

    /// The matrix with these packed `coefficients`: the matrices of 1, x, x², …, each row by row.
    /// Missing entries of the last are zero.
    ///
    /// # Errors
    ///
    /// If there are no rows or no columns, or too many for the memory.
    pub fn from_vector(mut coefficients: Vector<F>, rows: usize, columns: usize) -> Result<Self> {
        let size = rows.saturating_mul(columns);
        if size == 0 {
            return Err(Error::EmptyMatrix { rows, columns });
        }
        let field = coefficients.field();
        lincomp_ff::Memory::of_entries(field, size).check_available(field, size)?;
        coefficients.resize(coefficients.as_slice().trimmed().len().next_multiple_of(size));
        Ok(Self { rows, columns, coefficients })
    }

    /// The field of the coefficients.
    #[must_use]
    pub fn field(&self) -> &F {
        self.coefficients.field()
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

    /// The greatest degree of an entry, or `None` if all are zero.
    #[must_use]
    pub fn degree(&self) -> Option<usize> {
        self.len().checked_sub(1)
    }

    /// The matrices of 1, x, x², … up to the degree, each row by row.
    #[must_use]
    pub fn coefficients(&self) -> Slice<'_, F> {
        self.coefficients.as_slice()
    }

    /// The matrix of the coefficients of x^`exponent`, which is zero above the degree.
    #[must_use]
    pub fn coefficient(&self, exponent: usize) -> Matrix<F> {
        let mut entries = self
            .coefficients()
            .chunks(self.size())
            .nth(exponent)
            .map_or_else(|| Vector::zeros(self.field(), 0), Slice::to_vector);
        entries.resize(self.size());
        Matrix::from_vector(entries, self.rows, self.columns).expect("it has that many entries")
    }

    /// The entry in this row and column, or `None` if there is none.
    #[must_use]
    pub fn get(&self, row: usize, column: usize) -> Option<Poly<F>> {
        let coefficient =
            |k| self.coefficients.entry(k * self.size() + row * self.columns + column);
        (row < self.rows && column < self.columns)
            .then(|| Vector::from_fn(self.field(), self.len(), coefficient).into())
    }

    /// The entry in this row and column.
    ///
    /// # Panics
    ///
    /// If there is none; [`PolyMatrix::get`] is the check.
    #[must_use]
    #[track_caller]
    pub fn entry(&self, row: usize, column: usize) -> Poly<F> {
        let Some(entry) = self.get(row, column) else {
            panic!("({row}, {column}) is beyond {} × {}", self.rows, self.columns)
        };
        entry
    }

    /// The matrix whose rows are the columns of this one.
    #[must_use]
    pub fn transposed(&self) -> Self {
        let mut coefficients = Vector::zeros(self.field(), 0);
        for coefficient in self.coefficients().chunks(self.size()) {
            coefficients.append(&coefficient.transposed(self.rows, self.columns));
        }
        Self { rows: self.columns, columns: self.rows, coefficients }
    }

    /// The matrix of the values of the entries at `point`.
    ///
    /// # Errors
    ///
    /// If the point is not an element of the field.
    pub fn evaluate(&self, point: impl Borrow<F::Elem>) -> Result<Matrix<F>> {
        let (field, point) = (self.field(), self.field().element(point.borrow().clone())?);
        let (mut value, mut power) = (Vector::zeros(field, self.size()), field.one());
        for coefficient in self.coefficients().chunks(self.size()) {
            value.add_scaled(0, &power, coefficient);
            power = field.mul(power, &point);
        }
        Ok(Matrix::from_vector(value, self.rows, self.columns)?)
    }

    /// Each entry times a constant.
    ///
    /// # Panics
    ///
    /// If `factor` is not an element of the field; see [`Field::element`].
    #[must_use]
    pub fn scaled(&self, factor: impl Borrow<F::Elem>) -> Self {
        let mut coefficients = self.coefficients.scaled(factor.borrow());
        if self.field().is_zero(factor) {
            coefficients.resize(0);
        }
        Self { coefficients, ..*self }
    }

    /// The sum; the checked twin of `+`.
    ///
    /// # Errors
    ///
    /// If the fields or the shapes differ.
    pub fn checked_add(&self, other: &Self) -> Result<Self> {
        self.check_shapes(other, (self.rows, self.columns) == (other.rows, other.columns))?;
        let mut sum = self.coefficients.clone();
        sum.resize(sum.len().max(other.coefficients.len()));
        sum.add_at(0, &other.coefficients);
        Self::from_vector(sum, self.rows, self.columns)
    }

    /// The difference; the checked twin of `-`.
    ///
    /// # Errors
    ///
    /// If the fields or the shapes differ.
    pub fn checked_sub(&self, other: &Self) -> Result<Self> {
        self.checked_add(&-other)
    }

    /// The entries of the matrix.
    fn size(&self) -> usize {
        self.rows * self.columns
    }

    /// The number of its coefficients.
    fn len(&self) -> usize {
        self.coefficients.len() / self.size()
    }

    fn check_shapes(&self, other: &Self, do_fit: bool) -> Result<()> {
        self.field().check_same(other.field())?;
        let [left, right] = [self, other].map(|matrix| [matrix.rows, matrix.columns]);
        if do_fit { Ok(()) } else { Err(Error::MatrixShapes { left, right }) }
    }
}

operator!([F: Field] PolyMatrix<F>, Add add, AddAssign add_assign, checked_add, "Where [`PolyMatrix::checked_add`] gives an error.");
operator!([F: Field] PolyMatrix<F>, Sub sub, SubAssign sub_assign, checked_sub, "Where [`PolyMatrix::checked_sub`] gives an error.");
operator!([F: Field] PolyMatrix<F>, Mul mul, MulAssign mul_assign, checked_mul, "Where [`PolyMatrix::checked_mul`] gives an error.");
scaling!(PolyMatrix<F>);

/// One row a line, in brackets.
impl<F: Field> fmt::Display for PolyMatrix<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for row in 0..self.rows {
            let entries = (0..self.columns).filter_map(|column| self.get(row, column));
            let entries: Vec<_> = entries.map(|entry| entry.to_string()).collect();
            write!(f, "{}[{}]", if row == 0 { "" } else { "\n" }, entries.join(", "))?;
        }
        Ok(())
    }
}

impl<F: Field> fmt::Debug for PolyMatrix<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} × {} over {}\n{self}", self.rows, self.columns, self.field())
    }
}
