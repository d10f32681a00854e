//! The digits in base p of the integer that names an element, which are its coordinates.

use num_bigint::BigUint;
use num_integer::Integer;

use super::{Field, to_element};
use crate::{Slice, Vector};

/// The digits of `n` in base `radix`, lowest first. Zero has none.
pub(crate) fn digits(n: &BigUint, radix: &BigUint) -> Vec<BigUint> {
    if let (Ok(radix @ ..=256), 1..) = (u32::try_from(radix), n.bits()) {
        return n.to_radix_le(radix).into_iter().map(BigUint::from).collect();
    }
    let (mut digits, mut rest) = (Vec::new(), n.clone());
    while rest != BigUint::ZERO {
        let digit;
        (rest, digit) = rest.div_rem(radix);
        digits.push(digit);
    }
    digits
}

/// The `degree` digits of `n` as a vector over `base`, whose size is the radix. Over a prime field
/// they are the coordinates of the element `n` of an extension.
pub(crate) fn coordinates<B: Field>(base: &B, n: &BigUint, degree: usize) -> Vector<B> {
    if B::entry_width(base) == 1 {
        return Vector::from_bits(base, n.to_u64_digits(), degree);
    }
    let radix = base.size();
    if let (Ok(mut rest), Ok(radix)) = (u64::try_from(n), u64::try_from(&radix)) {
        return Vector::from_fn(base, degree, |_| {
            let digit = rest % radix;
            rest /= radix;
            digit.into()
        });
    }
    let mut digits = digits(n, &radix).into_iter().map(to_element::<B>);
    Vector::from_fn(base, degree, |_| digits.next().unwrap_or(base.zero()))
}

/// The integer with these digits; the inverse of [`coordinates`].
pub(crate) fn from_coordinates<B: Field>(digits: Slice<'_, B>) -> BigUint {
    if B::entry_width(digits.field()) == 1 {
        return BigUint::from_slice(bytemuck::cast_slice(&digits.to_vector().words));
    }
    let radix = digits.field().size();
    let Ok(small) = u32::try_from(&radix).map(u64::from) else {
        return digits.iter().rev().fold(BigUint::ZERO, |n, digit| n * &radix + digit.into());
    };
    // As many digits as fit a word are joined there.
    let word = |digit: B::Elem| {
        u64::try_from(Into::<BigUint>::into(digit)).expect("it is below the radix")
    };
    let (mut n, mut part, mut place) = (BigUint::ZERO, 0, 1u64);
    for digit in digits.iter().rev() {
        if place.checked_mul(small).is_none() {
            (n, part, place) = (n * place + part, 0, 1);
        }
        (part, place) = (part * small + word(digit), place * small);
    }
    n * place + part
}
