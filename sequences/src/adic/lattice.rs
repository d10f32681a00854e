//! The least fraction with a given 2-adic expansion, as a short vector of a lattice.
//!
//! The pairs (p, q) with p ≡ q · s (mod 2ⁿ) are a lattice with the basis (2ⁿ, 0), (s, 1). Half of
//! Euclid's algorithm brings that close to a reduced basis, and Gauss's algorithm ends the work. It is
//! right for any norm; see Kaib and Schnorr, "The generalized Gauss reduction algorithm" (1996).

use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;

use super::half_gcd;

type Point = [BigInt; 2];

/// The p and odd q > 0 with p ≡ q · `s` (mod 2^`bits`) for which max(|p|, q) is least.
pub(super) fn least_fraction(s: BigUint, bits: u64) -> (BigInt, BigUint) {
    let mut remainders = [BigUint::ONE << bits, s];
    let [[a, b], _] = half_gcd::reduce(&mut remainders, bits / 2);
    let [first, second] = remainders.map(BigInt::from);
    let [shortest, next] = reduced([[first, -BigInt::from(b)], [second, a.into()]]);
    // If the shortest has an even q, no point with an odd q is a multiple of it. None of those is
    // shorter than the other point of the basis, whose q must then be odd.
    let [p, q] = if shortest[1].is_odd() { shortest } else { next };
    let (sign, q) = q.into_parts();
    (if sign == Sign::Minus { -p } else { p }, q)
}

fn norm(point: &Point) -> &BigUint {
    point[0].magnitude().max(point[1].magnitude())
}

/// A shortest point of the lattice with this basis, and a shortest that is independent of it.
fn reduced([mut u, mut v]: [Point; 2]) -> [Point; 2] {
    loop {
        v = shortened(v, &u);
        if norm(&v) >= norm(&u) {
            return [u, v];
        }
        (u, v) = (v, u);
    }
}

/// The shortest of the points v − k · u.
fn shortened(v: Point, u: &Point) -> Point {
    // The norm is convex in k, and is least at a real k where the coordinates have equal sizes.
    let crossings = [(&v[0] + &v[1], &u[0] + &u[1]), (&v[0] - &v[1], &u[0] - &u[1])];
    let floors = crossings.iter().filter(|(_, d)| *d != BigInt::ZERO).map(|(n, d)| n.div_floor(d));
    let points = floors.flat_map(|k| [&k + 1, k]).map(|k| [0, 1].map(|i| &v[i] - &k * &u[i]));
    points.min_by(|a, b| norm(a).cmp(norm(b))).expect("a point of a basis is not zero")
}
