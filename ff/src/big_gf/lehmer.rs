//! Modular inverses by Lehmer's form of Euclid's algorithm, which finds many quotients from the top
//! bits alone. See Knuth, *The Art of Computer Programming*, Algorithm 4.5.2L.

use num_bigint::BigUint;
use num_integer::Integer;

use super::vectors::from_words;
use crate::kernels::bits::{self, Bits};

/// 1/a modulo p, for a < p, if they are coprime.
pub(super) fn inverse(a: &BigUint, p: &BigUint) -> Option<BigUint> {
    let len = p.iter_u64_digits().len();
    let words =
        |n: &BigUint| Vec::from_iter(n.iter_u64_digits().chain(std::iter::repeat(0)).take(len));
    // The cofactors of a alternate in sign, so only their sizes are kept. None exceeds p.
    let (mut remainders, mut cofactors) =
        ([p, a].map(words), [&BigUint::ZERO, &BigUint::ONE].map(words));
    let mut is_negative = true;
    while remainders[1].iter().any(|&word| word != 0) {
        let (matrix, steps) = leading_steps(&remainders[0], &remainders[1]);
        if steps == 0 {
            let ([u, v], [s, t]) =
                (remainders.map(|n| from_words(&n)), cofactors.map(|n| from_words(&n)));
            let (quotient, rest) = u.div_rem(&v);
            (remainders, cofactors) =
                ([&v, &rest].map(words), [&t, &(s + quotient * &t)].map(words));
        } else {
            apply(matrix, &mut remainders);
            apply(matrix.map(|row| row.map(i64::abs)), &mut cofactors);
        }
        is_negative ^= steps.max(1) % 2 == 1;
    }
    let size = from_words(&cofactors[0]);
    (from_words(&remainders[0]) == BigUint::ONE).then(|| if is_negative { p - size } else { size })
}

/// Multiplies a column of two integers by a matrix of entries below 2^62 in size. The results must fit,
/// and must not be negative.
fn apply([[a, b], [c, d]]: [[i64; 2]; 2], [u, v]: &mut [Vec<u64>; 2]) {
    let mut sums = [0i128; 2];
    for (u, v) in u.iter_mut().zip(v) {
        let row = |x: i64, y: i64| i128::from(x) * i128::from(*u) + i128::from(y) * i128::from(*v);
        sums = [(sums[0] >> 64) + row(a, b), (sums[1] >> 64) + row(c, d)];
        [*u, *v] = sums.map(|sum| sum as u64);
    }
    debug_assert!(sums.iter().all(|sum| sum >> 64 == 0));
}

/// The steps on u ≥ v that their top bits determine: their matrix, and their number.
fn leading_steps(u: &[u64], v: &[u64]) -> ([[i64; 2]; 2], usize) {
    let highest = Bits { words: u, start: 0, len: 64 * u.len() }.last_one().unwrap_or(0);
    let top = |n: &[u64]| bits::read(n, highest.saturating_sub(61), 62).cast_signed();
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
    ([[a, b], [c, d]], steps)
}
