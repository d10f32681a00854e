//! Column sequences: the periodic sequences that a composition shifts.

use lincomp_ff::{Field, Gf, Vector};
use lincomp_sequences::polys::Poly;
use lincomp_sequences::{Lfsr, PeriodicArray};

use crate::tables::{Marks, check_odd, check_prime, length};
use crate::{Error, PrimitiveElement, Result};

/// The binary Legendre sequence of period `p`: 1 at the non-zero squares modulo p, and 0 elsewhere.
/// The cost is linear.
///
/// ```
/// let column = lincomp_constructions::column::legendre(7)?;
/// assert_eq!(column.entries().to_vec(), [0, 1, 1, 0, 1, 0, 0]);
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If `p` is not an odd prime, or is too large for the memory.
pub fn legendre(p: u64) -> Result<PeriodicArray<Gf>> {
    marked(p, Marks::SQUARES)
}

/// The other binary Legendre sequence of period `p`: 1 at the non-squares, and 0 elsewhere.
///
/// ```
/// let column = lincomp_constructions::column::legendre_nonsquares(5)?;
/// assert_eq!(column.entries().to_vec(), [0, 0, 1, 1, 0]);
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// As for [`legendre`].
pub fn legendre_nonsquares(p: u64) -> Result<PeriodicArray<Gf>> {
    marked(p, Marks::NONSQUARES)
}

fn marked(p: u64, marks: Marks) -> Result<PeriodicArray<Gf>> {
    const NAME: &str = "a Legendre column";
    check_prime(NAME, p)?;
    check_odd(NAME, p)?;
    Ok(PeriodicArray::from_vector(marks.table(&Gf::new(p)?)?, &[length(p)?])?)
}

/// The binary Sidelnikov sequence of period q − 1: term i is 1 if αⁱ + 1 is a non-square in GF(q),
/// and 0 if not. The cost is linear.
///
/// ```
/// use lincomp_constructions::{column, ff::Gf};
///
/// assert_eq!(column::sidelnikov(&Gf::new(9)?)?.entries().to_vec(), [0, 0, 1, 0, 0, 1, 1, 1]);
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If q is even, or too large for the memory.
pub fn sidelnikov(alpha: impl Into<PrimitiveElement>) -> Result<PeriodicArray<Gf>> {
    let alpha = alpha.into();
    let field = alpha.field();
    check_odd("a Sidelnikov column", field.q())?;
    let marks = Marks::NONSQUARES.table(field)?;
    let terms = alpha.powers().map(|power| marks.entry(field.add(power, 1) as usize));
    Ok(PeriodicArray::from_vector(Vector::new(marks.field(), terms)?, &[marks.len() - 1])?)
}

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
    let (field, period) = (alpha.field(), length(alpha.field().q() - 1)?);
    let polynomial = Poly::new(&field.prime_subfield(), field.minimal_polynomial(alpha.value()))?;
    let start: Vec<_> =
        alpha.powers().take(field.degree()).map(|power| field.trace(power)).collect();
    Ok(PeriodicArray::from_vector(Lfsr::new(&polynomial, &start)?.generate(period)?, &[period])?)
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
    if !polynomial.is_primitive()? {
        let (polynomial, field) = (polynomial.to_string(), field.to_string());
        return Err(Error::PolynomialNotPrimitive { polynomial, field });
    }
    let start: Vec<_> = (1..=degree).map(|i| u64::from(i == degree).into()).collect();
    Ok(PeriodicArray::from_vector(Lfsr::new(polynomial, &start)?.generate(period)?, &[period])?)
}
