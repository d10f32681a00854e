//! The Frobenius map a ↦ a^p, which generates the automorphisms of a field, and the symmetric
//! functions of an element's images under it. Those lie in the prime field.

use super::{Field, coordinates, powers, to_element};
use crate::vector::assert_element;
use crate::{BigGf, Echelon, Gf};

/// a, a^p, a^p², …, without end. Each is computed only when it is asked for.
pub(crate) fn conjugates<F: Field>(field: &F, mut a: F::Elem) -> impl Iterator<Item = F::Elem> {
    let p = field.characteristic();
    std::iter::once(a.clone()).chain(std::iter::repeat_with(move || {
        a = field.pow_big(&a, &p);
        a.clone()
    }))
}

pub(super) fn frobenius<F: Field>(field: &F, a: &F::Elem, times: usize) -> F::Elem {
    field.pow_big(a, &field.characteristic().pow((times % field.degree()) as u32))
}

pub(super) fn trace<F: Field>(field: &F, a: &F::Elem) -> F::Elem {
    assert_element(field, a);
    conjugates(field, a.clone()).take(field.degree()).fold(field.zero(), |sum, a| field.add(sum, a))
}

pub(super) fn norm<F: Field>(field: &F, a: &F::Elem) -> F::Elem {
    field.pow_big(a, &((field.size() - 1u8) / (field.characteristic() - 1u8)))
}

/// The first linear dependence over the prime field among 1, a, a², …, coefficients ascending.
pub(super) fn minimal_polynomial<F: Field>(field: &F, a: &F::Elem) -> Vec<F::Elem> {
    let p = field.characteristic();
    match u64::try_from(&p) {
        Ok(p) => first_dependence(field, &Gf::of_prime(p), a),
        Err(_) => first_dependence(field, &BigGf::of_prime(p), a),
    }
}

fn first_dependence<F: Field, B: Field>(field: &F, base: &B, a: &F::Elem) -> Vec<F::Elem> {
    let mut echelon = Echelon::new(base, field.degree());
    let lower_terms = powers(field, a)
        .find_map(|power| echelon.insert(&coordinates(base, &power.into(), field.degree())))
        .expect("r + 1 powers are dependent");
    lower_terms.iter().map(|c| to_element::<F>(base.neg(c).into())).chain([field.one()]).collect()
}
