//! The multiplicative group of a field, which is cyclic of order q − 1, and the Frobenius map.

use num_bigint::BigUint;

use super::{Field, to_element};
use crate::{Error, Result, integer};

/// Square and multiply, on the bits of the exponent from the lowest.
pub(super) fn power<F: Field>(
    field: &F,
    base: &F::Elem,
    bits: impl DoubleEndedIterator<Item = bool>,
) -> F::Elem {
    bits.rev().fold(field.one(), |power, bit| {
        let square = field.mul(&power, &power);
        if bit { field.mul(square, base) } else { square }
    })
}

/// Takes each prime out of q − 1 for as long as the power stays 1.
pub(super) fn order<F: Field>(field: &F, a: &F::Elem) -> Result<BigUint> {
    if field.is_zero(a) {
        return Err(Error::ZeroNotInvertible);
    }
    let mut order = field.size() - 1u8;
    for (prime, exponent) in F::group_order_factors(field)? {
        for _ in 0..exponent {
            let smaller = &order / &prime;
            if field.pow_big(a, &smaller) != field.one() {
                break;
            }
            order = smaller;
        }
    }
    Ok(order)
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
    let group_order = field.size() - 1u8;
    if order == group_order {
        return Ok(());
    }
    Err(Error::NotPrimitive {
        value: a.clone().into(),
        field: field.to_string(),
        order,
        group_order: Box::new(group_order),
        primitive: Box::new(field.primitive_element()?.into()),
    })
}

pub(super) fn quadratic_character<F: Field>(field: &F, a: &F::Elem) -> i8 {
    let size = field.size();
    if field.is_zero(a) {
        0
    } else if !size.bit(0) || field.pow_big(a, &(size >> 1)) == field.one() {
        1
    } else {
        -1
    }
}

/// The product of x − c over the distinct conjugates c = a, a^p, a^p², …, coefficients ascending.
pub(crate) fn minimal_polynomial<F: Field>(field: &F, a: &F::Elem) -> Vec<F::Elem> {
    let p = field.characteristic();
    let mut product = vec![field.one()];
    let mut conjugate = a.clone();
    loop {
        product.insert(0, field.zero());
        for i in 1..product.len() {
            product[i - 1] = field.sub(&product[i - 1], field.mul(&product[i], &conjugate));
        }
        conjugate = field.pow_big(&conjugate, &p);
        if conjugate == *a {
            return product;
        }
    }
}

/// Rabin's test: whether `ring`, made from an unchecked modulus of degree r ≥ 2, is a field.
///
/// If z^q = z, the ring is a product of subfields of GF(q), so its units are the elements with
/// a^(q−1) = 1. None of those subfields is proper if z^(p^(r/ℓ)) − z is a unit for each prime ℓ | r.
pub(crate) fn is_irreducible<F: Field>(ring: &F) -> bool {
    let (p, r) = (ring.characteristic(), ring.degree());
    let root = to_element::<F>(p.clone());
    let frobenius = |times: usize| (0..times).fold(root.clone(), |a, _| ring.pow_big(a, &p));
    let is_unit = |a| ring.pow_big(a, &(ring.size() - 1u8)) == ring.one();
    frobenius(r) == root
        && integer::factor(r as u64)
            .into_iter()
            .all(|(prime, _)| is_unit(ring.sub(frobenius(r / prime as usize), &root)))
}
