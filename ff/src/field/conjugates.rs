//! The Frobenius map a ↦ a^p, which generates the automorphisms of a field, and the symmetric
//! functions of an element's images under it. Those lie in the prime field.

use super::Field;

pub(super) fn frobenius<F: Field>(field: &F, a: &F::Elem, times: usize) -> F::Elem {
    field.pow_big(a, &field.characteristic().pow((times % field.degree()) as u32))
}

/// a, a^p, a^p², … without end.
fn conjugates<F: Field>(field: &F, a: &F::Elem) -> impl Iterator<Item = F::Elem> {
    let p = field.characteristic();
    std::iter::successors(Some(a.clone()), move |a| Some(field.pow_big(a, &p)))
}

pub(super) fn trace<F: Field>(field: &F, a: &F::Elem) -> F::Elem {
    conjugates(field, a).take(field.degree()).fold(field.zero(), |sum, c| field.add(sum, c))
}

pub(super) fn norm<F: Field>(field: &F, a: &F::Elem) -> F::Elem {
    field.pow_big(a, &((field.size() - 1u8) / (field.characteristic() - 1u8)))
}

/// The product of x − c over the distinct conjugates c, coefficients ascending.
pub(super) fn minimal_polynomial<F: Field>(field: &F, a: &F::Elem) -> Vec<F::Elem> {
    let mut product = vec![field.neg(a), field.one()];
    for conjugate in conjugates(field, a).skip(1).take_while(|conjugate| conjugate != a) {
        product.insert(0, field.zero());
        for i in 1..product.len() {
            product[i - 1] = field.sub(&product[i - 1], field.mul(&product[i], &conjugate));
        }
    }
    product
}
