//! Modular inverses by Lehmer's form of Euclid's algorithm, which finds many quotients from the top
//! bits alone. See Knuth, *The Art of Computer Programming*, Algorithm 4.5.2L.

use num_bigint::BigUint;
use num_integer::Integer;

/// 1/a modulo p, for a < p, if they are coprime.
pub(super) fn inverse(a: &BigUint, p: &BigUint) -> Option<BigUint> {
    // The cofactors of a alternate in sign, so only their sizes are kept.
    let (mut remainders, mut cofactors) = ([p.clone(), a.clone()], [BigUint::ZERO, BigUint::ONE]);
    let mut is_negative = true;
    while remainders[1] != BigUint::ZERO {
        let ([u, v], [s, t]) = (&remainders, &cofactors);
        let (matrix, steps) = leading_steps(u, v);
        (remainders, cofactors) = if steps == 0 {
            let (quotient, rest) = u.div_rem(v);
            ([v.clone(), rest], [t.clone(), s + quotient * t])
        } else {
            let distance = |x: BigUint, y: BigUint| if x < y { y - x } else { x - y };
            (matrix.map(|[x, y]| distance(u * x, v * y)), matrix.map(|[x, y]| s * x + t * y))
        };
        is_negative ^= steps.max(1) % 2 == 1;
    }
    let [size, _] = cofactors;
    (remainders[0] == BigUint::ONE).then(|| if is_negative { p - size } else { size })
}

/// The steps on u ≥ v that their top bits determine: the sizes of the entries of their matrix, and
/// their number.
fn leading_steps(u: &BigUint, v: &BigUint) -> ([[u64; 2]; 2], usize) {
    let shift = u.bits().saturating_sub(62);
    let top = |n: &BigUint| (n >> shift).iter_u64_digits().next().unwrap_or(0).cast_signed();
    // The bits that were cut off move each remainder by between these two entries of its row.
    let (mut u, mut v, mut steps) = (top(u), top(v), 0);
    let ([mut a, mut b], [mut c, mut d]) = ([1, 0], [0, 1]);
    while v + c > 0 && v + d > 0 {
        let quotient = (u + a) / (v + c);
        if quotient != (u + b) / (v + d) {
            break;
        }
        (a, b, c, d) = (c, d, a - quotient * c, b - quotient * d);
        (u, v, steps) = (v, u - quotient * v, steps + 1);
    }
    ([[a, b], [c, d]].map(|row| row.map(i64::unsigned_abs)), steps)
}
