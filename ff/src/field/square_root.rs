//! Square roots. In characteristic 2, and for q ≡ 3 modulo 4, a root is a power.
//!
//! Otherwise Cipolla's method finds t for which d = t² − a is no square. In the extension by √d the
//! Frobenius map takes t + √d to t − √d, so (t + √d)^(q+1) = a, and half that power is a root.
//! See Crandall and Pomerance, *Prime Numbers: A Computational Perspective*, section 2.3.2.

use super::{Field, square_and_multiply};
use crate::Random;

pub(super) fn sqrt<F: Field>(field: &F, a: &F::Elem) -> Option<F::Elem> {
    let q = field.size();
    let root = match field.quadratic_character(a) {
        -1 => return None,
        0 => field.zero(),
        _ if !q.bit(0) => field.pow_big(a, &(q >> 1)),
        _ if q.bit(1) => field.pow_big(a, &((q + 1u8) >> 2)),
        _ => cipolla(field, a),
    };
    Some(field.neg(&root).min(root))
}

fn cipolla<F: Field>(field: &F, a: &F::Elem) -> F::Elem {
    // About half of all t make d no square. They are drawn at random, since in an extension it may be
    // that no element of the prime field does.
    let mut random = Random::new(0);
    let (t, d) = loop {
        let t = random.element(field);
        let d = field.sub(field.mul(&t, &t), a);
        if field.quadratic_character(&d) == -1 {
            break (t, d);
        }
    };
    // A pair [a, b] stands for a + b√d.
    let mul = |[a, b]: &[F::Elem; 2], [c, e]: &[F::Elem; 2]| {
        let rational = field.add(field.mul(a, c), field.mul(field.mul(b, e), &d));
        [rational, field.add(field.mul(a, e), field.mul(b, c))]
    };
    let (one, exponent) = ([field.one(), field.zero()], (field.size() + 1u8) >> 1);
    let [root, irrational] = square_and_multiply(one, &[t, field.one()], &exponent, mul);
    debug_assert!(field.is_zero(irrational));
    root
}
