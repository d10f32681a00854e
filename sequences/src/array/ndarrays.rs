//! The `ndarray` feature: one period to and from the arrays of that crate.

use lincomp_ff::{Field, Vector};
use ndarray::{ArrayD, ArrayRef, Dimension};

use crate::{PeriodicArray, Result};

impl<F: Field> PeriodicArray<F> {
    /// The periodic array of which `array` is one period. It may be a view, in any layout.
    ///
    /// ```
    /// # use lincomp_sequences::{PeriodicArray, ff::Gf};
    /// let period = ndarray::array![[0, 1, 2], [1, 2, 0]];
    /// let array = PeriodicArray::from_ndarray(&Gf::new(3)?, &period.t())?;
    /// assert_eq!(array.period(), [3, 2]);
    /// assert_eq!(array.to_ndarray(), period.t().into_dyn());
    /// # Ok::<(), lincomp_sequences::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`PeriodicArray::new`].
    pub fn from_ndarray<D: Dimension>(field: &F, array: &ArrayRef<F::Elem, D>) -> Result<Self> {
        Self::from_vector(Vector::new(field, array.iter())?, array.shape())
    }

    /// One period, unpacked.
    #[must_use]
    pub fn to_ndarray(&self) -> ArrayD<F::Elem> {
        ArrayD::from_shape_vec(self.period(), self.entries.to_vec()).expect("they fill the period")
    }
}
