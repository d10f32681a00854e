//! The digits in base p of the integer that names an element, which are its coordinates.

use num_bigint::BigUint;
use num_integer::Integer;

use super::{Field, to_element};
use crate::Vector;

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

/// The element `n` of an extension of this `degree`, as a vector over the prime field `base`.
pub(crate) fn coordinates<B: Field>(base: &B, n: &BigUint, degree: usize) -> Vector<B> {
    if B::entry_width(base) == 1 {
        return Vector::from_bits(base, n.to_u64_digits(), degree);
    }
    let mut digits = digits(n, &base.size()).into_iter().map(to_element::<B>);
    Vector::from_fn(base, degree, |_| digits.next().unwrap_or(base.zero()))
}
