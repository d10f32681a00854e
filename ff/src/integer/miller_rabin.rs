//! The strong test of Miller and Rabin, with bases that make it a proof for a word.
//!
//! No composite below 4,759,123,141 passes to the bases 2, 7 and 61 (Jaeschke, "On strong
//! pseudoprimes to several bases", Math. Comp. 61, 1993). None below 2^64 passes to the seven bases
//! that Jim Sinclair found in 2011, from Feitsma's list of all pseudoprimes to the base 2.

use std::array::from_fn;

use super::montgomery::Montgomery;

/// Whether `n`, which is odd and above 61, is a prime.
pub(super) fn is_prime(n: u64) -> bool {
    // Nearly all composites fail to the base 2, so it goes first and alone.
    passes(n, [2])
        && match n {
            ..4_759_123_141 => passes(n, [7, 61]),
            _ => passes(n, [325, 9375, 28178, 450_775, 9_780_504, 1_795_265_022]),
        }
}

/// With n − 1 = d · 2^s and d odd: whether, for each base b, b^d is 1 or one of its first s repeated
/// squares is −1. The powers are taken side by side, so that the processor overlaps their products.
fn passes<const N: usize>(n: u64, bases: [u64; N]) -> bool {
    debug_assert!(n % 2 == 1 && bases.iter().all(|&base| base < n));
    let ring = Montgomery::new(n);
    let (one, s) = (ring.residue(1), (n - 1).trailing_zeros());
    let (minus_one, d) = (n - one, (n - 1) >> s);
    let bases = bases.map(|base| ring.residue(base));
    let powers = (0..d.ilog2()).rev().fold(bases, |powers, bit| {
        let squares = powers.map(|a| ring.mul(a, a));
        if d >> bit & 1 == 1 { from_fn(|i| ring.mul(squares[i], bases[i])) } else { squares }
    });
    powers.into_iter().all(|power| {
        let squares = std::iter::successors(Some(power), |&a| Some(ring.mul(a, a)));
        power == one || squares.take(s as usize).any(|a| a == minus_one)
    })
}
