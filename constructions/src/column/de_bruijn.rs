//! De Bruijn sequences from m-sequences.
//!
//! An m-sequence of degree n shows every run of n terms once, but for the run of zeros. One more
//! zero, beside its n − 1 zeros in a row, supplies that run and keeps the others.

use lincomp_ff::{Field, Gf, Vector};
use lincomp_sequences::PeriodicArray;
use lincomp_sequences::polys::Poly;

use super::m_sequence_of;
use crate::{PrimitiveElement, Result};

/// The sequence [`de_bruijn_of`] the minimal polynomial of α: over GF(p), of period q = pⁿ.
///
/// ```
/// use lincomp_constructions::{column, ff::Gf};
///
/// assert_eq!(column::de_bruijn(&Gf::new(8)?)?.entries().to_vec(), [0, 0, 0, 1, 0, 1, 1, 1]);
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If q is too large for the memory.
pub fn de_bruijn(alpha: impl Into<PrimitiveElement>) -> Result<PeriodicArray<Gf>> {
    let alpha = alpha.into();
    let field = alpha.field();
    de_bruijn_of(&Poly::new(&field.prime_subfield(), field.minimal_polynomial(alpha.value()))?)
}

/// The de Bruijn sequence of a primitive polynomial of degree n over any GF(q): a zero, and then
/// the sequence [`m_sequence_of`] the polynomial. Each run of n terms occurs once in its period qⁿ.
/// The cost is linear.
///
/// Over GF(2) and for n ≥ 3, its complexity is from 2ⁿ⁻¹ + n to 2ⁿ − 1 (Chan, Games and Key, *On
/// the complexities of de Bruijn sequences*, 1982).
///
/// ```
/// use lincomp_constructions::{column, ff::Gf, polys::Poly};
///
/// let column = column::de_bruijn_of(&Poly::new(&Gf::new(3)?, [2, 1, 1])?)?;
/// assert_eq!(column.entries().to_vec(), [0, 0, 1, 2, 2, 0, 2, 1, 1]);
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// As for [`m_sequence_of`].
pub fn de_bruijn_of<F: Field>(polynomial: &Poly<F>) -> Result<PeriodicArray<F>> {
    let m_sequence = m_sequence_of(polynomial)?;
    let period = m_sequence.size() + 1;
    let mut terms = Vector::try_zeros(polynomial.field(), period)?;
    terms.copy_from(1, m_sequence.entries());
    Ok(PeriodicArray::from_vector(terms, &[period])?)
}
