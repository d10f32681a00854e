//! What one elimination tells: rank, echelon form, solutions, inverse, determinant and kernel.

use super::elimination::{Elimination, Pivot, gathered, runs};
use crate::{Field, Matrix, Memory, Result, Slice, Vector};

impl<F: Field> Matrix<F> {
    /// The dimension of the span of the rows.
    ///
    /// This and the methods below each cost one elimination, which works on a copy. For a square
    /// matrix that is a third of the operations of a product, in the same kernels.
    #[must_use]
    pub fn rank(&self) -> usize {
        Elimination::new(self).pivots.len()
    }

    /// The reduced row echelon form, with its rows of zeros at the bottom, and the ascending columns
    /// of its pivots. Those are the columns of this matrix that do not depend on earlier ones.
    ///
    /// ```
    /// # use lincomp_ff::{Gf, Matrix};
    /// let a = Matrix::from_rows(&Gf::new(5)?, [[2, 4, 1], [1, 2, 1], [3, 1, 2]])?;
    /// let (form, pivots) = a.reduced_echelon_form();
    /// assert_eq!(form.to_string(), "[1 2 0]\n[0 0 1]\n[0 0 0]");
    /// assert_eq!(pivots, [0, 2]);
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    #[must_use]
    pub fn reduced_echelon_form(&self) -> (Self, Vec<usize>) {
        let Elimination { rows, pivots, .. } = Elimination::new(self);
        let mut entries = Vector::zeros(self.field(), self.entries.len());
        for (i, pivot) in pivots.iter().enumerate() {
            entries.copy_from(i * self.columns, &rows[pivot.row]);
        }
        (Self { entries, ..*self }, pivots.iter().map(|pivot| pivot.column).collect())
    }

    /// A solution x of A · x = `b`, or `None` if there is none. It is the one that is zero outside
    /// the pivot columns, and the others differ from it by the [kernel](Matrix::kernel).
    ///
    /// # Errors
    ///
    /// If `b` is over another field or does not have one entry for each row, or memory is short.
    pub fn solve<'a>(&self, b: impl Into<Slice<'a, F>>) -> Result<Option<Vector<F>>> {
        let column = Self::from_vector(
            b.into().fitting(self.field(), self.rows)?.to_vector(),
            self.rows,
            1,
        )?;
        Ok(self.solve_many(&column)?.map(Vector::from))
    }

    /// A solution X of A · X = `b`, or `None` if there is none. Each column is as by [`Matrix::solve`].
    ///
    /// # Errors
    ///
    /// If the fields or the numbers of rows differ, or memory is short.
    pub fn solve_many(&self, b: &Self) -> Result<Option<Self>> {
        self.check_shapes(b, self.rows == b.rows, "solve with", "they need equally many rows")?;
        let mut solution = Self::zeros(self.field(), self.columns, b.columns)?;
        let Elimination { rows, pivots, .. } = self.augmented(b)?.checked_elimination()?;
        for Pivot { column, row } in pivots {
            // A pivot on the right stands for the equation 0 = 1.
            if column >= self.columns {
                return Ok(None);
            }
            solution.entries.copy_from(column * b.columns, rows[row].slice(self.columns..));
        }
        Ok(Some(solution))
    }

    /// The inverse, or `None` if the matrix is singular.
    ///
    /// # Errors
    ///
    /// If the matrix is not square, or memory is short.
    pub fn inverse(&self) -> Result<Option<Self>> {
        self.check_square("an inverse")?;
        self.solve_many(&Self::identity(self.field(), self.rows)?)
    }

    /// The determinant, which is 1 for a matrix of no rows.
    ///
    /// # Errors
    ///
    /// If the matrix is not square, or memory is short.
    pub fn determinant(&self) -> Result<F::Elem> {
        self.check_square("a determinant")?;
        let Elimination { mut pivots, mut scale, .. } = self.checked_elimination()?;
        if pivots.len() < self.rows {
            return Ok(self.field().zero());
        }
        // What is left is a permutation matrix. Each swap that sorts it changes the sign.
        for i in 0..pivots.len() {
            while pivots[i].row != i {
                let place = pivots[i].row;
                pivots.swap(i, place);
                scale = self.field().neg(scale);
            }
        }
        Ok(scale)
    }

    /// A matrix whose rows are a basis of the vectors x with A · x = 0. Each has a 1 in one column
    /// that is no pivot column, and 0 in the other such columns. For x · A = 0, transpose A first.
    ///
    /// ```
    /// # use lincomp_ff::{Gf, Matrix};
    /// let checks = Matrix::from_rows(&Gf::binary(), [[1, 1, 0], [0, 1, 1]])?;
    /// assert_eq!(checks.kernel()?.to_string(), "[1 1 1]");
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If memory is short.
    pub fn kernel(&self) -> Result<Self> {
        let Elimination { rows, pivots, .. } = self.checked_elimination()?;
        let dimension = self.columns - pivots.len();
        // Row j of the transpose gives unknown j in terms of the free ones.
        let mut unknowns = Self::zeros(self.field(), self.columns, dimension)?;
        let is_free = |&j: &usize| pivots.binary_search_by_key(&j, |pivot| pivot.column).is_err();
        let free = runs((0..self.columns).filter(is_free));
        for (k, column) in free.iter().cloned().flatten().enumerate() {
            unknowns.set(column, k, self.field().one());
        }
        for &Pivot { column, row } in &pivots {
            unknowns.entries.sub_at(column * dimension, &gathered(rows[row].as_slice(), &free));
        }
        (Memory::of_entries(self.field(), unknowns.entries.len()))
            .check_available(self.field(), unknowns.entries.len())?;
        Ok(unknowns.transposed())
    }

    fn checked_elimination(&self) -> Result<Elimination<F>> {
        // The rows, and the coefficients of the largest product.
        let (field, len) = (self.field(), self.entries.len());
        let row_headers = Memory::from_bytes(size_of::<Vector<F>>() as u64) * self.rows.min(len);
        ((Memory::of_entries(field, len) + row_headers) * 2).check_available(field, len)?;
        Ok(Elimination::new(self))
    }
}
