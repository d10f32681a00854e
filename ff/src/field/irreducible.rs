//! Rabin's test of a modulus of degree r ≥ 2, done in the ring that it defines.
//!
//! If z^q = z, the ring is a product of subfields of GF(q), so its units are the elements with
//! a^(q−1) = 1. None of those subfields is proper if z^(p^(r/ℓ)) − z is a unit for each prime ℓ | r.

use super::{Field, to_element};
use crate::integer;

/// Whether `ring`, made from an unchecked modulus, is a field.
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
