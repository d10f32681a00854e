//! Sequences that are constant on the cyclotomic classes modulo a prime.

use lincomp_ff::{Field, Vector};
use lincomp_sequences::PeriodicArray;

use crate::tables::{check_prime, length};
use crate::{Error, PrimitiveElement, Result};

/// The cyclotomic sequence of period p and order d, where d is the number of `values`: term αᵏ is
/// `values`\[k mod d\], and term 0 is 0. The cost is linear.
///
/// Zeros and ones mark a union of classes. So `[1, 0]` gives the Legendre sequence, and
/// `[1, 1, 0, 1, 0, 0]` Hall's sextic one, if α is chosen so that 3 lies in class 1. The values
/// 0, …, d − 1 give the power residue sequence. See Cusick, Ding and Renvall, *Stream Ciphers and
/// Number Theory*.
///
/// ```
/// use lincomp_constructions::{column, ff::Gf};
///
/// // The logarithms to the base 3 modulo 7, taken modulo 3.
/// let cubic = column::cyclotomic(&Gf::new(3)?, &Gf::new(7)?, &[0, 1, 2])?;
/// assert_eq!(cubic.entries().to_vec(), [0, 0, 2, 1, 1, 2, 0]);
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If the field of α has no prime size p, or p is too large for the memory; if d does not divide
/// p − 1; or if a value is not in `field`, the field of the terms.
pub fn cyclotomic<F: Field>(
    field: &F,
    alpha: impl Into<PrimitiveElement>,
    values: &[F::Elem],
) -> Result<PeriodicArray<F>> {
    let alpha = alpha.into();
    let (p, order) = (alpha.field().q(), values.len());
    check_prime("a cyclotomic sequence", p)?;
    if !(p - 1).is_multiple_of(order as u64) {
        return Err(Error::NoSuchClasses { order, p });
    }
    values.iter().try_for_each(|value| field.element(value.clone()).map(drop))?;
    let mut terms = Vector::try_zeros(field, length(p)?)?;
    for (power, value) in alpha.powers().zip(values.iter().cycle()) {
        terms.set(power as usize, value);
    }
    Ok(PeriodicArray::from_vector(terms, &[length(p)?])?)
}
