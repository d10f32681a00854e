//! GMW sequences (Scholtz and Welch, *GMW sequences*, 1984), as compositions.
//!
//! Let T = (pⁿ − 1)/(pᵐ − 1). Then β = α^T is a primitive element of the subfield, and the inner
//! trace at kT + i is βᵏ times that at i. So in rows of T terms, each column is zero or a shift of
//! the short m-sequence Tr β^(rk), and only T inner traces are needed.

use lincomp_ff::{Embedding, Field, Gf};
use lincomp_sequences::PeriodicArray;
use num_integer::Integer;

use super::{decimation, m_sequence};
use crate::composition::check_room;
use crate::tables::{Logarithms, length, subfield_size};
use crate::{Error, PrimitiveElement, Result, Shifts, compose_floors};

/// The GMW sequence of period pⁿ − 1 over GF(p): term t is Tr((Tr′ αᵗ)ʳ). Tr′ is the trace from
/// GF(pⁿ) to its subfield of degree m = `subdegree`, Tr is the trace from there to GF(p), and r is
/// the `exponent`. The cost is linear.
///
/// It has the autocorrelation of an m-sequence, and a higher complexity. Over GF(2) that is
/// m (n/m)ʷ, for an r below 2ᵐ with w ones in binary (Scholtz and Welch, *GMW sequences*, 1984).
///
/// ```
/// use lincomp_constructions::{column, ff::Gf, sequences::periodic_complexity};
///
/// assert_eq!(periodic_complexity(&column::gmw(&Gf::new(1024)?, 5, 15)?)?, 80);
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If m does not divide n, r is 0 or has a factor in common with pᵐ − 1, or the period is too large
/// for the memory.
pub fn gmw(
    alpha: impl Into<PrimitiveElement>,
    subdegree: usize,
    exponent: u64,
) -> Result<PeriodicArray<Gf>> {
    let alpha = alpha.into();
    let field = alpha.field();
    let units = subfield_size("a GMW sequence", field, subdegree)? - 1;
    if exponent == 0 || exponent.gcd(&units) != 1 {
        return Err(Error::ExponentNotCoprime { exponent, units });
    }
    let (period, rows) = (length(field.q() - 1)?, length(units)?);
    check_room(&field.prime_subfield(), &[period], 2)?;

    let inner = Embedding::new(&Gf::new(units + 1)?, field)?;
    let beta = PrimitiveElement::new(inner.subfield(), inner.norm(alpha.value())?)?;
    let logarithms = Logarithms::new(&beta)?;
    let offsets = alpha.powers().map(|power| {
        let trace = inner.trace(power).expect("a power of α is in the field");
        logarithms.of(trace).map(|k| (rows - k) % rows)
    });
    let shifts = Shifts::from_offsets(&[period / rows], &[rows], offsets)?;
    let array = compose_floors(&shifts, &decimation(&m_sequence(&beta)?, exponent)?)?;
    Ok(PeriodicArray::from_vector(array.entries().to_vector(), &[period])?)
}
