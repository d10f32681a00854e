//! Sequences of maximal period, from a primitive element or a primitive polynomial.

use std::iter::successors;

use lincomp_ff::{Field, Gf};
use lincomp_sequences::polys::Poly;
use lincomp_sequences::{Lfsr, PeriodicArray};

use crate::tables::length;
use crate::{Error, PrimitiveElement, Result};

/// The m-sequence of period q − 1 over GF(p): term i is the trace of αⁱ. Its minimal polynomial is
/// that of α, and the cost is linear.
///
/// ```
/// use lincomp_constructions::{column, ff::Gf};
///
/// assert_eq!(column::m_sequence(&Gf::new(8)?)?.entries().to_vec(), [1, 0, 0, 1, 0, 1, 1]);
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If q is too large for the memory.
pub fn m_sequence(alpha: impl Into<PrimitiveElement>) -> Result<PeriodicArray<Gf>> {
    let alpha = alpha.into();
    let period = length(alpha.field().q() - 1)?;
    let terms = trace_register(alpha.field(), alpha.value(), 1)?.generate(period)?;
    Ok(PeriodicArray::from_vector(terms, &[period])?)
}

/// The m-sequence of a primitive polynomial of degree r over any GF(q): the sequence of period
/// q^r − 1 that obeys it and begins 0, …, 0, 1. [`Poly::primitives`] lists such polynomials.
///
/// ```
/// use lincomp_constructions::{column, ff::Gf, polys::Poly};
///
/// let column = column::m_sequence_of(&Poly::new(&Gf::new(3)?, [2, 1, 1])?)?;
/// assert_eq!(column.entries().to_vec(), [0, 1, 2, 2, 0, 2, 1, 1]);
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If the period is too large for the memory, or the polynomial is not primitive.
pub fn m_sequence_of<F: Field>(polynomial: &Poly<F>) -> Result<PeriodicArray<F>> {
    let (field, degree) = (polynomial.field(), polynomial.degree().unwrap_or(0));
    let q = usize::try_from(field.size()).ok();
    let states = q.and_then(|q| q.checked_pow(degree.try_into().ok()?));
    let what = || format!("an m-sequence of degree {degree} over {field}");
    let period = states.ok_or_else(|| Error::TooLarge { what: what() })? - 1;
    check_primitive(polynomial)?;
    let start: Vec<_> = (1..=degree).map(|i| u64::from(i == degree).into()).collect();
    Ok(PeriodicArray::from_vector(Lfsr::new(polynomial, &start)?.generate(period)?, &[period])?)
}

pub(crate) fn check_primitive<F: Field>(polynomial: &Poly<F>) -> Result<()> {
    if polynomial.is_primitive()? {
        return Ok(());
    }
    let (polynomial, field) = (polynomial.to_string(), polynomial.field().to_string());
    Err(Error::PolynomialNotPrimitive { polynomial, field })
}

/// The register whose term t is the trace of `factor` · `root`ᵗ, taken to GF(p) from the subfield
/// that `root` generates. That subfield must hold `factor`.
pub(crate) fn trace_register(field: &Gf, root: u64, factor: u64) -> Result<Lfsr<Gf>> {
    let coefficients = field.minimal_polynomial(root);
    let degree = coefficients.len() - 1;
    debug_assert_eq!(field.frobenius(factor, degree), factor);
    let conjugates = |a| successors(Some(a), |a| Some(field.frobenius(a, 1))).take(degree);
    let trace = |a| conjugates(a).fold(0, |sum, conjugate| field.add(sum, conjugate));
    let multiples = successors(Some(factor), |a| Some(field.mul(a, root)));
    let start: Vec<_> = multiples.take(degree).map(trace).collect();
    Ok(Lfsr::new(&Poly::new(&field.prime_subfield(), coefficients)?, &start)?)
}
