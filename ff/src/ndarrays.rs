//! The `ndarray` feature: vectors and matrices to and from the arrays of that crate.

use ndarray::{Array1, Array2, ArrayRef1, ArrayRef2};

use crate::{Field, Matrix, Result, Vector};

impl<F: Field> Vector<F> {
    /// The vector with the entries of an array or a view of one axis.
    ///
    /// # Errors
    ///
    /// As for [`Vector::new`].
    pub fn from_ndarray(field: &F, array: &ArrayRef1<F::Elem>) -> Result<Self> {
        Self::new(field, array.iter())
    }

    /// The entries, unpacked.
    #[must_use]
    pub fn to_ndarray(&self) -> Array1<F::Elem> {
        self.to_vec().into()
    }
}

impl<F: Field> Matrix<F> {
    /// The matrix with the entries of an array or a view of two axes, in any layout.
    ///
    /// ```
    /// # use lincomp_ff::{Gf, Matrix};
    /// let array = ndarray::array![[1, 2, 3], [4, 5, 6]];
    /// let matrix = Matrix::from_ndarray(&Gf::new(7)?, &array.t())?;
    /// assert_eq!(matrix.transposed().to_ndarray(), array);
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`Vector::new`].
    pub fn from_ndarray(field: &F, array: &ArrayRef2<F::Elem>) -> Result<Self> {
        Self::from_vector(Vector::new(field, array.iter())?, array.nrows(), array.ncols())
    }

    /// The entries, unpacked.
    #[must_use]
    pub fn to_ndarray(&self) -> Array2<F::Elem> {
        Array2::from_shape_fn((self.row_count(), self.column_count()), |(i, j)| self.entry(i, j))
    }
}
