//! Lenstra's elliptic curve method of factoring, on Montgomery's curves By² = x³ + Ax² + x.
//!
//! Modulo a prime ℓ of n, a curve is a group of about ℓ points. If that number has only small
//! primes, a suitable multiple of a point is the point at infinity, so ℓ divides its coordinate Z.
//!
//! The formulas, the ladder and the second stage are those of Montgomery, "Speeding the Pollard and
//! elliptic curve methods of factorization", Math. Comp. 48 (1987), sections 4 and 10.3.

use num_bigint::BigUint;
use num_integer::Integer;

use crate::integer;

/// Each curve raises the bound of the first stage by this much.
const BOUND_STEP: u64 = 20;
/// The bound of the second stage over that of the first, at which the two cost about the same.
const SECOND_STAGE_RATIO: u64 = 25;
/// The giant step of the second stage, 2 · 3 · 5 · 7. Few residues are coprime to it.
const WHEEL: u64 = 210;
/// What it costs to allocate a big integer, in products of words.
const OVERHEAD: u64 = 24;

/// A proper divisor of the odd composite `n`, if one is found before `effort` is used up. The
/// curves are always the same, each with a higher bound than the last.
pub(super) fn find_divisor(n: &BigUint, effort: &mut u64) -> Option<BigUint> {
    debug_assert!(n.bit(0) && n.bits() > 64);
    let cost_of_product = n.bits().div_ceil(64).pow(2) + OVERHEAD;
    let mut attempt = 0;
    loop {
        attempt += 1;
        let bound = BOUND_STEP * attempt;
        *effort = effort.checked_sub(bound * cost_of_product)?;
        let Some((curve, start)) = Curve::suyama(n, 5 + attempt) else { continue };
        let point = curve.first_stage(start, bound);
        let mut divisor = point.z.gcd(n);
        if divisor == BigUint::ONE {
            divisor = curve.second_stage(&point, SECOND_STAGE_RATIO * bound).gcd(n);
        }
        if divisor != BigUint::ONE && divisor != *n {
            return Some(divisor);
        }
    }
}

/// A point up to sign, as the fraction x/z of two residues.
#[derive(Clone)]
struct Point {
    x: BigUint,
    z: BigUint,
}

struct Curve<'a> {
    n: &'a BigUint,
    /// (A + 2)/4.
    constant: BigUint,
}

impl<'a> Curve<'a> {
    /// A point on a curve of Suyama's family, whose orders are multiples of 12. With u = σ² − 5 and
    /// v = 4σ for σ ≥ 6, the point is u³/v³ and (A + 2)/4 = (v − u)³(3u + v)/(16u³v).
    fn suyama(n: &'a BigUint, sigma: u64) -> Option<(Self, Point)> {
        let (u, v) = (BigUint::from(sigma * sigma - 5), BigUint::from(4 * sigma));
        let numerator = (n + &v - &u).pow(3) * (&u * 3u8 + &v);
        let constant = numerator * (u.pow(3) * &v * 16u8).modinv(n)? % n;
        Some((Self { n, constant }, Point { x: u.pow(3) % n, z: v.pow(3) % n }))
    }

    /// Twice the point: (x² − z²)² over 4xz · ((x − z)² + 4xz · (A + 2)/4).
    fn double(&self, Point { x, z }: &Point) -> Point {
        let n = self.n;
        let (sum, difference) = ((x + z).pow(2) % n, (x + n - z).pow(2) % n);
        // (x + z)² − (x − z)² = 4xz.
        let cross = &sum + n - &difference;
        Point { x: sum * &difference % n, z: (difference + &self.constant * &cross) * cross % n }
    }

    /// a + b, given a − b.
    fn add(&self, a: &Point, b: &Point, difference: &Point) -> Point {
        let n = self.n;
        let u = (&a.x + n - &a.z) * (&b.x + &b.z) % n;
        let v = (&a.x + &a.z) * (&b.x + n - &b.z) % n;
        Point { x: (&u + &v).pow(2) * &difference.z % n, z: (u + n - v).pow(2) * &difference.x % n }
    }

    /// k ≥ 1 times the point, by Montgomery's ladder. Its two points always differ by `point`.
    fn multiple(&self, point: &Point, k: u64) -> Point {
        let start = (point.clone(), self.double(point));
        let (multiple, _) = (0..k.ilog2()).rev().fold(start, |(low, high), i| {
            let middle = self.add(&low, &high, point);
            if k >> i & 1 == 1 { (middle, self.double(&high)) } else { (self.double(&low), middle) }
        });
        multiple
    }

    /// The point times every prime power up to `bound`.
    fn first_stage(&self, point: Point, bound: u64) -> Point {
        let primes = (2..=bound).filter(|&prime| integer::is_prime(prime));
        primes.fold(point, |point, prime| self.multiple(&point, prime.pow(bound.ilog(prime))))
    }

    /// A residue that is zero modulo ℓ if the order of the point there is one more prime up to
    /// `bound`. Such a prime is 210 i ± j, so the multiples by 210 i and by j have the same x/z.
    fn second_stage(&self, point: &Point, bound: u64) -> BigUint {
        let n = self.n;
        let babies: Vec<_> = (1..WHEEL / 2)
            .filter(|j| j.gcd(&WHEEL) == 1)
            .map(|j| self.multiple(point, j))
            .collect();
        let stride = self.multiple(point, WHEEL);
        let (mut giant, mut next, mut product) =
            (stride.clone(), self.double(&stride), BigUint::ONE);
        for _ in 0..bound / WHEEL {
            for baby in &babies {
                product = product * (&giant.x * &baby.z + (n - &baby.x) * &giant.z) % n;
            }
            (next, giant) = (self.add(&next, &stride, &giant), next);
        }
        product
    }
}
