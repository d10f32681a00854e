//! Costas arrays: permutation matrices in which no two pairs of dots have the same displacement.
//!
//! Each is a single dot, composed with the permutation as its shifts.

use lincomp_ff::{Field, Gf, Vector};
use lincomp_sequences::PeriodicArray;

use crate::composition::check_room;
use crate::tables::{Logarithms, check_prime, length};
use crate::{Error, PrimitiveElement, Result, Shifts, compose};

/// Welch's Costas array of order p − 1, over GF(2): row i has its 1 at place αⁱ − 1. The cost is
/// linear in the entries. See Golomb, *Algebraic constructions for Costas arrays*, 1984.
///
/// ```
/// use lincomp_constructions::{ff::Gf, floor};
///
/// let array = floor::welch_costas(&Gf::new(5)?)?;
/// assert_eq!(array.to_string(), "[1 0 0 0]\n[0 1 0 0]\n[0 0 0 1]\n[0 0 1 0]");
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If the size of the field is not a prime, or the array is too large for the memory.
pub fn welch_costas(alpha: impl Into<PrimitiveElement>) -> Result<PeriodicArray<Gf>> {
    let alpha = alpha.into();
    check_prime("a Welch Costas array", alpha.field().q())?;
    let order = checked_order(alpha.field().q() - 1)?;
    permutation_matrix(order, alpha.powers().map(|power| Some(power as usize - 1)))
}

/// The Lempel-Golomb Costas array of order q − 2, over GF(2): entry (i, j) is 1 if
/// αⁱ⁺¹ + βʲ⁺¹ = 1. Lempel's is the symmetric case β = α. The cost is linear in the entries. See
/// Golomb, *Algebraic constructions for Costas arrays*, 1984.
///
/// ```
/// use lincomp_constructions::{ff::Gf, floor};
///
/// let field = Gf::new(5)?;
/// assert_eq!(floor::golomb_costas(&field, &field)?.to_string(), "[0 1 0]\n[1 0 0]\n[0 0 1]");
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If α and β are in different fields, q is 2, or the array is too large for the memory.
pub fn golomb_costas(
    alpha: impl Into<PrimitiveElement>,
    beta: impl Into<PrimitiveElement>,
) -> Result<PeriodicArray<Gf>> {
    let (alpha, beta) = (alpha.into(), beta.into());
    let field = alpha.field();
    field.check_same(beta.field())?;
    if field.q() == 2 {
        let construction = "Lempel-Golomb Costas array";
        return Err(Error::NoSuchSize { construction, size: 2, needed: "at least 3" });
    }
    let order = checked_order(field.q() - 2)?;
    let logarithms = Logarithms::new(&beta)?;
    let place = |power| logarithms.of(field.sub(1, power)).map(|exponent| exponent - 1);
    permutation_matrix(order, alpha.powers().skip(1).map(place))
}

fn checked_order(order: u64) -> Result<usize> {
    let order = length(order)?;
    check_room(&Gf::binary(), &[order, order], 1)?;
    Ok(order)
}

fn permutation_matrix(
    order: usize,
    places: impl Iterator<Item = Option<usize>>,
) -> Result<PeriodicArray<Gf>> {
    let dot = Vector::from_fn(&Gf::binary(), order, |j| u64::from(j == 0));
    let shifts = Shifts::from_offsets(&[order], &[order], places)?;
    compose(&shifts, &PeriodicArray::from_vector(dot, &[order])?)
}
