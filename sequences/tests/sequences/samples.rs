//! The fields and inputs that the tests run on, and the plain definitions that they share.

use std::fmt::{Debug, Display};

use lincomp_sequences::PeriodicArray;
use lincomp_sequences::ff::{Field, Gf, Random};
use lincomp_sequences::polys::Poly;
use proptest::test_runner::{Config, RngSeed};

pub type Array = PeriodicArray<Gf>;

pub fn gf(q: u64) -> Gf {
    Gf::new(q).unwrap()
}

/// One field of each representation.
pub fn fields() -> [Gf; 8] {
    [2, 3, 251, 998244353, u64::MAX - 58, 4, 1 << 20, 9].map(gf)
}

pub fn config() -> Config {
    Config {
        cases: 200,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    }
}

pub fn digits(text: &str) -> Vec<u64> {
    text.bytes().map(|digit| u64::from(digit - b'0')).collect()
}

pub fn coefficients(f: &Poly<Gf>) -> Vec<u64> {
    f.coefficients().iter().collect()
}

pub fn below(random: &mut Random, end: usize) -> usize {
    random.up_to(end as u64 - 1) as usize
}

pub fn random_array(random: &mut Random, field: &Gf, period: &[usize]) -> Array {
    Array::from_fn(field, period, |_| random.element(field)).unwrap()
}

/// Every index of a period, row-major.
pub fn indices(period: &[usize]) -> Vec<Vec<usize>> {
    period.iter().fold(vec![vec![]], |indices, &n| {
        indices.iter().flat_map(|index| (0..n).map(move |i| [&index[..], &[i]].concat())).collect()
    })
}

pub fn sum(a: &[usize], b: &[usize]) -> Vec<usize> {
    a.iter().zip(b).map(|(a, b)| a + b).collect()
}

/// Every word of `len` digits in base q, in the order of the numbers that they spell, lowest first.
pub fn words(q: u64, len: usize) -> impl Iterator<Item = Vec<u64>> {
    (0..q.pow(len as u32)).map(move |n| (0..len as u32).map(|i| n / q.pow(i) % q).collect())
}

/// Whether Σ mⱼ · sᵢ₊ⱼ = 0 wherever the terms reach.
pub fn obeys(field: &Gf, terms: &[u64], m: &[u64]) -> bool {
    let dot =
        |run: &[u64]| run.iter().zip(m).fold(0, |sum, (a, b)| field.add(sum, field.mul(a, b)));
    terms.windows(m.len()).all(|run| dot(run) == 0)
}

/// The least degree of a monic polynomial that all the sequences obey, by trying each.
pub fn least_degree(field: &Gf, sequences: &[Vec<u64>]) -> usize {
    let fits = |low: Vec<u64>| {
        let m = [low, vec![1]].concat();
        sequences.iter().all(|terms| obeys(field, terms, &m))
    };
    (0..).find(|&degree| words(field.q(), degree).any(fits)).unwrap()
}

#[track_caller]
pub fn assert_refused<T: Debug>(result: Result<T, impl Display>, cause: &str) {
    let message = result.map_err(|error| error.to_string()).unwrap_err();
    assert!(message.contains(cause), "{message:?} does not say {cause:?}");
}
