//! The multiplicative group of a field, which is cyclic of order q − 1.

use num_bigint::BigUint;

use super::{Field, to_element};
use crate::big_integer::least_exponent;
use crate::vector::assert_element;
use crate::{Error, Result, integer};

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

/// 1, a, a², …, without end.
pub(crate) fn powers<F: Field>(field: &F, a: &F::Elem) -> impl Iterator<Item = F::Elem> {
    std::iter::successors(Some(field.one()), move |power| Some(field.mul(power, a)))
}

/// Whether the order of `a` is `n`. This needs the primes of n, and not those of q − 1.
pub(crate) fn has_order<F: Field>(field: &F, a: &F::Elem, n: u64) -> bool {
    let is_one = |exponent| field.pow(a, exponent) == field.one();
    n > 0 && is_one(n) && !integer::factor(n).into_iter().any(|(prime, _)| is_one(n / prime))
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
    let generates = |a: &F::Elem| cofactors.iter().all(|e| field.pow_big(a, e) != field.one());
    Ok(candidates(field).find(generates).expect("the group is cyclic"))
}

pub(super) fn root_of_unity<F: Field>(field: &F, order: u64) -> Result<F::Elem> {
    let group_order = field.size() - 1u8;
    if order == 0 || &group_order % order != BigUint::ZERO {
        return Err(Error::NoRootOfUnity { order, field: field.to_string(), group_order });
    }
    let cofactor = group_order / order;
    if field.size().bits() <= 64 {
        return Ok(field.pow_big(field.primitive_element()?, &cofactor));
    }
    let mut roots = candidates(field).map(|a| field.pow_big(a, &cofactor));
    Ok(roots.find(|root| has_order(field, root, order)).expect("a primitive element gives one"))
}

/// The elements that may be primitive, ascending. None of the prime field generates an extension.
fn candidates<F: Field>(field: &F) -> impl Iterator<Item = F::Elem> {
    let first = if field.degree() == 1 { BigUint::ONE } else { field.characteristic() };
    std::iter::successors(Some(first), |a| Some(a + 1u8)).map(to_element::<F>)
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
