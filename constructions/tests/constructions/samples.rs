//! The fields that the tests run on, and the plain definitions that they share.

use std::fmt::{Debug, Display};

use lincomp_constructions::ff::{Field, Gf};
use lincomp_constructions::sequences::PeriodicArray;
use lincomp_constructions::{PrimitiveElement, Shift, Shifts};

pub type Array = PeriodicArray<Gf>;

pub fn gf(q: u64) -> Gf {
    Gf::new(q).unwrap()
}

pub fn entries(array: &Array) -> Vec<u64> {
    array.entries().iter().collect()
}

/// Default and other primitive elements of prime and extension fields, with a modulus that is not
/// primitive among them.
pub fn primitive_elements() -> impl Iterator<Item = PrimitiveElement> {
    let fields = [2, 3, 4, 5, 7, 8, 9, 16, 25, 27, 67, 81, 121, 125, 257].map(gf);
    let fields = fields.into_iter().chain([Gf::with_modulus(7, &[4, 6, 1]).unwrap()]);
    fields.flat_map(|field| PrimitiveElement::all(&field).step_by(1 + field.q() as usize / 12))
}

/// The logarithm by the field's own method.
pub fn log(alpha: &PrimitiveElement, a: u64) -> Option<usize> {
    alpha.field().log(a, alpha.value()).unwrap().map(|k| k.try_into().unwrap())
}

/// The element i₁α^(r−1) + … + iᵣ.
pub fn element(alpha: &PrimitiveElement, index: &[usize]) -> u64 {
    let field = alpha.field();
    index.iter().fold(0, |sum, &i| field.add(field.mul(sum, alpha.value()), i as u64))
}

/// The entry of a composition, for the index `i` of the shift and `j` of the column or floor.
pub fn composed(shifts: &Shifts, base: &Array, fill: u64, i: &[usize], j: &[usize]) -> u64 {
    let Shift::By(by) = shifts.get(i).unwrap() else { return fill };
    let back: Vec<_> = (0..j.len()).map(|k| j[k] + base.period()[k] - by[k]).collect();
    base.get(&back).unwrap()
}

#[track_caller]
pub fn assert_refused<T: Debug>(result: Result<T, impl Display>, cause: &str) {
    let message = result.map_err(|error| error.to_string()).unwrap_err();
    assert!(message.contains(cause), "{message:?} does not say {cause:?}");
}
