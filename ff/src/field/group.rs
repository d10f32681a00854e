//! The multiplicative group of a field, which is cyclic of order q − 1.

use num_bigint::BigUint;

use super::{Field, to_element};
use crate::big_integer::least_exponent;
use crate::vector::assert_element;
use crate::{Error, Result};

/// `base` to the power `exponent`, for any associative product `mul` with the identity `one`.
///
/// It reads the exponent from the top, with a square for each further bit and a product with `base`
/// for each that is set (Knuth, *The Art of Computer Programming*, section 4.6.3).
///
/// ```
/// use lincomp_ff::square_and_multiply;
///
/// // The powers of x modulo x² − x − 1 hold the Fibonacci numbers.
/// let mul = |[a, b]: &[u64; 2], [c, d]: &[u64; 2]| [a * c + b * d, a * d + b * c + b * d];
/// assert_eq!(square_and_multiply([1, 0], &[0, 1], &10u8.into(), mul), [34, 55]);
/// ```
#[inline]
pub fn square_and_multiply<T: Clone>(
    one: T,
    base: &T,
    exponent: &BigUint,
    mul: impl Fn(&T, &T) -> T,
) -> T {
    let Some(top) = exponent.bits().checked_sub(1) else { return one };
    (0..top).rev().fold(base.clone(), |power, i| {
        let square = mul(&power, &power);
        if exponent.bit(i) { mul(&square, base) } else { square }
    })
}

pub(super) fn order<F: Field>(field: &F, a: &F::Elem) -> Result<BigUint> {
    if field.is_zero(a) {
        return Err(Error::ZeroNotInvertible);
    }
    Ok(least_exponent(&F::group_order_factors(field)?, &|n| field.pow_big(a, n) == field.one()))
}

pub(super) fn primitive_element<F: Field>(field: &F) -> Result<F::Elem> {
    let group_order = field.size() - 1u8;
    let cofactors: Vec<_> =
        F::group_order_factors(field)?.iter().map(|(prime, _)| &group_order / prime).collect();
    // No element of the prime field generates an extension.
    let mut candidate = if field.degree() == 1 { 1u8.into() } else { field.characteristic() };
    loop {
        let a = to_element::<F>(candidate.clone());
        if cofactors.iter().all(|cofactor| field.pow_big(&a, cofactor) != field.one()) {
            return Ok(a);
        }
        candidate += 1u8;
    }
}

pub(super) fn check_primitive<F: Field>(field: &F, a: &F::Elem) -> Result<()> {
    let order = if field.is_zero(a) { BigUint::ZERO } else { field.order(a)? };
    if order == field.size() - 1u8 {
        return Ok(());
    }
    Err(Error::NotPrimitive {
        value: a.clone().into(),
        field: field.to_string(),
        order,
        primitive: field.primitive_element()?.into(),
    })
}

pub(super) fn quadratic_character<F: Field>(field: &F, a: &F::Elem) -> i8 {
    assert_element(field, a);
    let size = field.size();
    if field.is_zero(a) {
        0
    } else if !size.bit(0) || field.pow_big(a, &(size >> 1)) == field.one() {
        1
    } else {
        -1
    }
}
