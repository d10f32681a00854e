//! Structured arrays and orders to test on. Random arrays have nearly full rank and hide faults.

use std::cmp::Ordering;
use std::sync::Arc;

use lincomp_groebner::Engine;
use lincomp_groebner::ff::{Field, Gf, Vector};
use lincomp_groebner::polys::{Grevlex, Grlex, Lex, MonomialOrder};
use lincomp_groebner::sequences::PeriodicArray;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, RngSeed, TestRng};

pub type Array = PeriodicArray<Gf>;

pub const ENGINES: &[Engine] = &[Engine::Auto, Engine::Rst, Engine::Sakata];

pub fn config(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

pub fn rng(seed: u64) -> TestRng {
    TestRng::from_seed(RngAlgorithm::ChaCha, &seed.to_le_bytes().repeat(4))
}

pub fn below(rng: &mut TestRng, bound: usize) -> usize {
    rng.next_u64() as usize % bound
}

/// An order of a user's own: by the degree in the last variable, then by weights, then reversed lex.
pub struct Peculiar;

impl MonomialOrder for Peculiar {
    fn compare(&self, a: &[usize], b: &[usize]) -> Ordering {
        let key =
            |e: &[usize]| (e[e.len() - 1], e.iter().zip(2..).map(|(e, w)| e * w).sum::<usize>());
        key(a).cmp(&key(b)).then_with(|| a.iter().rev().cmp(b.iter().rev()))
    }
}

pub fn orders() -> [Arc<dyn MonomialOrder>; 4] {
    [Arc::new(Lex), Arc::new(Grlex), Arc::new(Grevlex), Arc::new(Peculiar)]
}

pub fn random(rng: &mut TestRng, field: &Gf, period: &[usize]) -> Array {
    Array::from_fn(field, period, |_| rng.next_u64() % field.q()).unwrap()
}

/// Σ cₖ · (shift k of `array`), for `terms` random shifts. The coefficients mostly sum to zero, so
/// that this is no unit of the group algebra.
pub fn filtered(rng: &mut TestRng, array: &Array, terms: usize) -> Array {
    let field = array.field();
    let (mut sum, mut total) = (Vector::zeros(field, array.size()), 0);
    for k in 0..terms {
        let offset = |&n: &usize| if below(rng, 3) == 0 { 0 } else { below(rng, n) };
        let offset: Vec<_> = array.period().iter().map(offset).collect();
        let is_balanced = k + 1 == terms && below(rng, 4) > 0;
        let c = if is_balanced { field.neg(total) } else { 1 + rng.next_u64() % (field.q() - 1) };
        sum.add_scaled(0, c, array.shifted(&offset).unwrap().entries());
        total = field.add(total, c);
    }
    Array::from_vector(sum, array.period()).unwrap()
}

/// A sparse, filtered, low-rank, tiled, polynomial or summed array, by the seed.
pub fn structured(field: &Gf, period: &[usize], seed: u64) -> Array {
    let rng = &mut rng(seed);
    let impulse = Array::from_fn(field, period, |i| u64::from(i.iter().all(|&i| i == 0))).unwrap();
    let (terms, passes) = (2 + below(rng, 4), 1 + below(rng, 4));
    let start = match below(rng, 7) {
        0 => return random(rng, field, period),
        1 => impulse,
        2 | 3 => random(rng, field, period),
        4 => {
            let lines: Vec<_> = period.iter().map(|&n| random(rng, field, &[2, n])).collect();
            let product = |k: usize, index: &[usize]| {
                lines
                    .iter()
                    .zip(index)
                    .fold(1, |x, (line, &i)| field.mul(x, line.get(&[k, i]).unwrap()))
            };
            return Array::from_fn(field, period, |i| field.add(product(0, i), product(1, i)))
                .unwrap();
        }
        5 => {
            let part = |&n: &usize| (1 + below(rng, n)..=n).find(|&d| n.is_multiple_of(d)).unwrap();
            let tile: Vec<_> = period.iter().map(part).collect();
            let times: Vec<_> = period.iter().zip(&tile).map(|(n, d)| n / d).collect();
            random(rng, field, &tile).tiled(&times).unwrap()
        }
        _ => {
            // A sum of products of non-units, which does not itself factor.
            let mut sum = Vector::zeros(field, impulse.size());
            for _ in 0..terms {
                let product =
                    (0..=passes).fold(impulse.clone(), |array, _| filtered(rng, &array, 2));
                sum.add_at(0, product.entries());
            }
            return Array::from_vector(sum, period).unwrap();
        }
    };
    (0..passes).fold(start, |array, _| filtered(rng, &array, terms))
}

/// Structured arrays of 1 to 5 dimensions and at most `size` entries, with the characteristic
/// dividing none, one or several periods.
pub fn arrays(size: usize) -> impl Strategy<Value = Array> {
    let sizes = [2, 2, 2, 2, 3, 3, 3, 4, 5, 7, 8, 9, 25, 257, 1 << 12, (1 << 61) - 1];
    let axis = (0..3u32, prop::sample::select(&[1, 1, 1, 2, 3, 3, 4, 5, 6, 7, 9, 12, 15][..]));
    (prop::sample::select(sizes.to_vec()), prop::collection::vec(axis, 1..=5), any::<u64>())
        .prop_map(move |(q, axes, seed)| {
            let (field, mut room) = (Gf::new(q).unwrap(), size);
            let p = if field.p() < 10 { field.p() as usize } else { 2 };
            let fitting = |(power, rest): (u32, usize)| {
                let choices = [p.pow(power) * rest, p.pow(power), rest, p, 1];
                let n = choices.into_iter().find(|&n| n <= room).unwrap();
                room /= n;
                n
            };
            structured(&field, &axes.into_iter().map(fitting).collect::<Vec<_>>(), seed)
        })
}
