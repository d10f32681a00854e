//! Kronecker substitution: a product over a large field as one over a small field.
//!
//! Each coefficient is written as a polynomial over the small field, in a slot wide enough for
//! the product of two. The slots of the product then hold its coefficients, not yet reduced.

use super::MatrixProduct;
use crate::{Field, Slice, Vector};

/// `spread` writes entry i of an operand into slot i, and `gather` reduces slot i of a product to
/// entry i. Both get a target of zeros, and slots of `slot` entries over `base`.
pub(crate) fn product<F: Field, B: Field>(
    product: &MatrixProduct<'_, F>,
    base: &B,
    slot: usize,
    spread: impl Fn(&mut Vector<B>, Slice<'_, F>),
    gather: impl Fn(&mut Vector<F>, &Vector<B>),
) -> Vec<Vector<F>> {
    let substitute = |entry: &Slice<'_, F>| {
        let mut slots = Vector::zeros(base, entry.len() * slot);
        spread(&mut slots, *entry);
        slots
    };
    let [left, right] = [product.left, product.right]
        .map(|entries| entries.iter().map(substitute).collect::<Vec<_>>());
    let [left, right] = [&left, &right]
        .map(|entries| entries.iter().map(|slots| slots.as_slice().trimmed()).collect::<Vec<_>>());
    let window = product.window.start * slot..product.window.end * slot;
    let substituted = MatrixProduct {
        kept: product.kept,
        ..MatrixProduct::new(&left, &right, product.inner, window)
    };
    let reduce = |slots: Vector<B>| {
        let mut entry = Vector::zeros(product.field(), product.window.len());
        gather(&mut entry, &slots);
        entry
    };
    substituted.evaluate().into_iter().map(reduce).collect()
}
