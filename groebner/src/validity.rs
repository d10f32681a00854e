//! The definition of a valid polynomial.

use lincomp_ff::{Field, Vector};
use lincomp_polys::MultiPoly;
use lincomp_sequences::PeriodicArray;

use crate::{Error, Result};

/// Whether `polynomial` = Σ fₑ · xᵉ is a recurrence of `array`: Σ fₑ · a\[e + b\] = 0 for every b.
/// It adds up one shift of the array for each term.
///
/// ```
/// use lincomp_groebner::polys::{Monomial, MultiPoly};
/// use lincomp_groebner::{ff::Gf, is_valid, sequences::PeriodicArray};
///
/// let field = Gf::new(2)?;
/// let checkerboard = PeriodicArray::from_rows(&field, [[0, 1], [1, 0]])?;
/// let x_plus_y = MultiPoly::new(&field, 2, [[1, 0], [0, 1]].map(|e| (1, Monomial::new(&e))))?;
/// assert!(is_valid(&x_plus_y, &checkerboard)?);
/// # Ok::<(), lincomp_groebner::Error>(())
/// ```
///
/// # Errors
///
/// If the fields differ, or the polynomial does not have one variable for each axis.
pub fn is_valid<F: Field>(polynomial: &MultiPoly<F>, array: &PeriodicArray<F>) -> Result<bool> {
    array.field().check_same(polynomial.field())?;
    check_dimensions(array.dimensions(), polynomial.variables())?;
    let mut sum = Vector::zeros(array.field(), array.size());
    for (coefficient, monomial) in polynomial.terms() {
        sum.add_scaled(0, coefficient, array.shifted(monomial.exponents())?.entries());
    }
    Ok(sum.as_slice().is_zero())
}

/// Checks that a polynomial, an index or a period has one coordinate for each axis of an array.
pub(crate) fn check_dimensions(expected: usize, found: usize) -> Result<()> {
    if expected == found { Ok(()) } else { Err(Error::VariableCount { expected, found }) }
}
