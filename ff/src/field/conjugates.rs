//! The Frobenius map a ↦ a^p, which generates the automorphisms of a field, and the symmetric
//! functions of an element's images under it. Those lie in the prime field.

use super::{Field, coordinates, to_element};
use crate::vector::assert_element;
use crate::{BigGf, Echelon, Gf};

pub(super) fn frobenius<F: Field>(field: &F, a: &F::Elem, times: usize) -> F::Elem {
    field.pow_big(a, &field.characteristic().pow((times % field.degree()) as u32))
}

pub(super) fn trace<F: Field>(field: &F, a: &F::Elem) -> F::Elem {
    assert_element(field, a);
    let p = field.characteristic();
    (1..field.degree()).fold(a.clone(), |sum, _| field.add(field.pow_big(sum, &p), a))
}

pub(super) fn norm<F: Field>(field: &F, a: &F::Elem) -> F::Elem {
    field.pow_big(a, &((field.size() - 1u8) / (field.characteristic() - 1u8)))
}

/// The first linear dependence over the prime field among 1, a, a², …, coefficients ascending.
pub(super) fn minimal_polynomial<F: Field>(field: &F, a: &F::Elem) -> Vec<F::Elem> {
    let (p, prime) = (field.characteristic(), "the characteristic is a prime");
    match u64::try_from(&p) {
        Ok(p) => first_dependence(field, &Gf::new(p).expect(prime), a),
        Err(_) => first_dependence(field, &BigGf::extension(p, 1).expect(prime), a),
    }
}

fn first_dependence<F: Field, B: Field>(field: &F, base: &B, a: &F::Elem) -> Vec<F::Elem> {
    let mut echelon = Echelon::new(base, field.degree());
    let lower_terms = std::iter::successors(Some(field.one()), |power| Some(field.mul(power, a)))
        .find_map(|power| echelon.insert(&coordinates(base, &power.into(), field.degree())))
        .expect("r + 1 powers are dependent");
    lower_terms.iter().map(|c| to_element::<F>(base.neg(c).into())).chain([field.one()]).collect()
}
