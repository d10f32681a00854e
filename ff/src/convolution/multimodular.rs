//! Products over the integers, from their residues modulo primes of 50 bits.
//!
//! The primes m₀, m₁, … are taken one at a time, so that only one transform of each operand is ever
//! held. Garner's method turns each residue into the next digit of d₀ + d₁·m₀ + d₂·m₀·m₁ + …; see
//! Knuth, *The Art of Computer Programming*, section 4.3.2.

use std::ops::Range;
use std::sync::{Arc, OnceLock, PoisonError, RwLock};

use smallvec::SmallVec;

use super::cyclic::{self, Plan};
use crate::integer::is_prime;
use crate::kernels::lazy::{Lazy, Residue};
use crate::kernels::ntt::{Roots, lanes, registers};
use crate::kernels::{Backend, KeepAll, Prime, Scratch, dispatch};

/// Each prime is 1 modulo this, which is more points than any memory holds.
const MAX_POINTS: u64 = 1 << 36;
/// Each is above 2^49, so these many hold any sum of products of two integers of 8192 bits.
const MAX_PRIMES: usize = (2 * 8192 + 64usize).div_ceil(49);
/// A table for more points is made anew for each product, of which it is a tenth.
const MAX_KEPT_POINTS: usize = 1 << 23;

/// The table of roots that was last made for some prime.
pub(crate) struct KeptRoots<R>(RwLock<Option<Arc<Roots<R>>>>);

impl<R: Residue> KeptRoots<R> {
    pub(crate) const fn new() -> Self {
        Self(RwLock::new(None))
    }

    pub(crate) fn get(&self, prime: &Prime, points: usize) -> Arc<Roots<R>> {
        let kept = self.0.read().unwrap_or_else(PoisonError::into_inner).clone();
        kept.filter(|kept| kept.prime() == prime.p() && kept.points() >= points).unwrap_or_else(
            || {
                let roots = Arc::new(Roots::new(prime, points));
                if points <= MAX_KEPT_POINTS {
                    *self.0.write().unwrap_or_else(PoisonError::into_inner) =
                        Some(Arc::clone(&roots));
                }
                roots
            },
        )
    }
}

/// One of the primes, with the constants that depend on those before it, whose product is M.
pub(crate) struct Modulus {
    pub(crate) prime: Prime,
    /// 1/M.
    inverse: u64,
    /// For each earlier digit, its place value over −M.
    places: Vec<f64>,
    /// The binary logarithm of M times this prime, rounded down a little.
    capacity: f64,
    roots: KeptRoots<f64>,
}

impl Modulus {
    /// The primes descend from the bound for doubles.
    pub(crate) fn number(index: usize) -> &'static Self {
        static MODULI: [OnceLock<Modulus>; MAX_PRIMES] = [const { OnceLock::new() }; MAX_PRIMES];
        MODULI[index].get_or_init(|| Self::after(&Vec::from_iter((0..index).map(Self::number))))
    }

    fn after(earlier: &[&Self]) -> Self {
        let bound = earlier.last().map_or(f64::PRIME_BOUND, |last| last.prime.p());
        let mut candidates = (1..bound / MAX_POINTS).rev().map(|k| k * MAX_POINTS + 1);
        let p = candidates.find(|&p| is_prime(p)).expect("there are enough such primes");
        debug_assert!(p >> 49 == 1);
        let (prime, mut place, mut places) = (Prime::new(p), 1, Vec::new());
        for modulus in earlier {
            places.push(place);
            place = prime.mul(place, prime.reduce(modulus.prime.p()));
        }
        let inverse = prime.inv(place).expect("the primes differ");
        let places = places.iter().map(|&c| f64::factor(prime.mul(c, p - inverse), p)).collect();
        let capacity = earlier.last().map_or(0.0, |last| last.capacity) + (p as f64).log2() - 1e-6;
        Self { prime, inverse, places, capacity, roots: KeptRoots::new() }
    }

    /// How many of the primes hold the integers up to 2^`bits`.
    pub(crate) fn count_for(bits: f64) -> usize {
        1 + (0..).take_while(|&index| Self::number(index).capacity < bits).count()
    }
}

/// The digits of the coefficients of one entry of a product, with a buffer for each place.
pub(crate) type Digits = SmallVec<[Scratch<f64>; 4]>;

/// The [`Digits`] of each entry, which are right in the plan's window.
/// `load` writes the coefficients of an operand modulo a prime, with sizes of at most twice that.
pub(crate) fn product(
    plan: &Plan,
    primes: usize,
    load: &dyn Fn(&Prime, usize, &mut [f64]),
) -> Vec<Digits> {
    assert!(plan.points as u64 <= MAX_POINTS, "a transform would take a terabyte");
    let (mut entries, _reuse) = (Vec::new(), KeepAll::begin());
    for Modulus { prime, inverse, places, roots, .. } in (0..primes).map(Modulus::number) {
        let roots = roots.get(prime, plan.points);
        let residues = plan.multiply(&roots, &|operand, values| load(prime, operand, values));
        let scale = f64::factor(
            prime.mul(*inverse, cyclic::scale::<f64>(plan.points, prime.p())),
            prime.p(),
        );
        entries.resize_with(residues.len(), Digits::new);
        for (digits, mut digit) in entries.iter_mut().zip(residues) {
            let window = plan.window.clone();
            combine(plan.backend, prime.p(), window, (&mut digit, scale), (digits, places));
            digits.push(digit);
        }
    }
    entries
}

/// Within the `window`, sets `target` to the least residue modulo p of its multiple by `scale` plus
/// those of the `digits` by their `factors`. All values have sizes below 1.2 · 2^50.
pub(crate) fn combine(
    backend: Backend,
    p: u64,
    window: Range<usize>,
    (target, scale): (&mut [f64], f64),
    (digits, factors): (&[Scratch<f64>], &[f64]),
) {
    let whole_registers = window.start / 8 * 8..window.end.next_multiple_of(8);
    let digits: SmallVec<[&[f64]; 4]> =
        digits.iter().map(|digit| &digit[whole_registers.clone()]).collect();
    let target = &mut target[whole_registers];
    dispatch!(backend, |simd| {
        let lazy = f64::lazy(simd, p);
        let scale = lazy.factors::<1>([&[scale], &[]], false);
        for (at, to) in (0..).step_by(lanes(lazy)).zip(registers(lazy, target)) {
            let mut sum = lazy.mul(lazy.load(to), scale);
            for (k, (digit, &factor)) in digits.iter().zip(factors).enumerate() {
                // Each term has a size below 0.73p, so five of them stay below 2^52.
                if k % 4 == 3 {
                    sum = lazy.reduce(sum);
                }
                let factor = lazy.factors::<1>([&[factor], &[]], false);
                sum = lazy.add(sum, lazy.mul(lazy.load(&digit[at..]), factor));
            }
            lazy.store(to, lazy.normalize(sum));
        }
    });
}
