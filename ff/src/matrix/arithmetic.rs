//! Sums, multiples, products and powers of matrices.

use std::borrow::Borrow;

use crate::field::square_and_multiply;
use crate::vector::Combinations;
use crate::{Field, Matrix, Memory, Result, Slice, Vector};

impl<F: Field> Matrix<F> {
    /// The sum; the checked twin of `+`.
    ///
    /// # Errors
    ///
    /// If the fields or the shapes differ.
    pub fn checked_add(&self, other: &Self) -> Result<Self> {
        self.check_alike(other, "add")?;
        Ok(Self { entries: &self.entries + &other.entries, ..*self })
    }

    /// The difference; the checked twin of `-`.
    ///
    /// # Errors
    ///
    /// If the fields or the shapes differ.
    pub fn checked_sub(&self, other: &Self) -> Result<Self> {
        self.check_alike(other, "subtract")?;
        Ok(Self { entries: &self.entries - &other.entries, ..*self })
    }

    /// The product; the checked twin of `*`. It takes one field operation for each triple of
    /// indices, in kernels that work on many entries at once.
    ///
    /// # Errors
    ///
    /// If the fields differ, this matrix does not have one column for each row of `other`, or the
    /// product is too large for the memory.
    pub fn checked_mul(&self, other: &Self) -> Result<Self> {
        /// The rows of the product that are made at once, apart from their final place.
        const BATCH: usize = 4096;
        let rule = "the first needs one column for each row of the second";
        self.check_shapes(other, self.columns == other.rows, "multiply", rule)?;
        let mut product = Self::zeros(self.field(), self.rows, other.columns)?;
        if product.entries.is_empty() {
            return Ok(product);
        }
        // A kernel needs each row of its result to start on a word.
        let (field, batch) = (self.field(), BATCH.min(self.rows));
        let row_words = (other.columns * F::entry_width(field)).div_ceil(64);
        let memory = Memory::of_entries(field, self.columns + other.columns) * batch * 2;
        memory.check_available(field, product.entries.len())?;
        let (rows, mut words) = (&Vec::from_iter(other.rows()), vec![0; batch * row_words]);
        for first in (0..self.rows).step_by(batch) {
            let coefficients =
                &Vec::from_iter((first..self.rows.min(first + batch)).map(|i| self.row(i)));
            let sums = &mut Vec::from_iter(words.chunks_mut(row_words).take(coefficients.len()));
            F::add_combinations(Combinations { field, sums, coefficients, rows });
            for (i, sum) in (first..).zip(sums) {
                product.entries.copy_from(
                    i * other.columns,
                    Slice { field, words: sum, start: 0, len: other.columns },
                );
                sum.fill(0);
            }
        }
        Ok(product)
    }

    /// The product A · v with a column vector; the checked twin of `&a * &v`.
    ///
    /// # Errors
    ///
    /// If the vector is over another field, or does not have one entry for each column.
    pub fn times_column<'a>(&self, column: impl Into<Slice<'a, F>>) -> Result<Vector<F>> {
        let column = column.into().fitting(self.field(), self.columns)?;
        Vector::new(self.field(), self.rows().map(|row| row.dot(column)))
    }

    /// The product v · A with a row vector; the checked twin of `&v * &a`.
    ///
    /// # Errors
    ///
    /// If the vector is over another field, or does not have one entry for each row.
    pub fn combine_rows<'a>(&self, coefficients: impl Into<Slice<'a, F>>) -> Result<Vector<F>> {
        let coefficients = coefficients.into().fitting(self.field(), self.rows)?;
        let mut sum = Vector::try_zeros(self.field(), self.columns)?;
        coefficients.iter().zip(self.rows()).for_each(|(c, row)| sum.add_scaled(0, c, row));
        Ok(sum)
    }

    /// Each entry times `factor`.
    #[must_use]
    #[track_caller]
    pub fn scaled(&self, factor: impl Borrow<F::Elem>) -> Self {
        Self { entries: self.entries.scaled(factor), ..*self }
    }

    /// The power, by at most two products for each bit of the exponent.
    ///
    /// ```
    /// # use lincomp_ff::{Gf, Matrix};
    /// let fibonacci = Matrix::from_rows(&Gf::new(101)?, [[1, 1], [1, 0]])?;
    /// assert_eq!(fibonacci.pow(10)?.entry(0, 1), 55);
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the matrix is not square, or too large for the memory.
    pub fn pow(&self, exponent: u64) -> Result<Self> {
        self.check_square("powers")?;
        let (one, base) = (Self::identity(self.field(), self.rows), Ok(self.clone()));
        let product = |a: &Result<Self>, b: &Result<Self>| match (a, b) {
            (Ok(a), Ok(b)) => a.checked_mul(b),
            (Err(error), _) | (_, Err(error)) => Err(error.clone()),
        };
        square_and_multiply(one, &base, &exponent.into(), product)
    }

    fn check_alike(&self, other: &Self, operation: &'static str) -> Result<()> {
        let is_alike = (self.rows, self.columns) == (other.rows, other.columns);
        self.check_shapes(other, is_alike, operation, "they need one shape")
    }
}
