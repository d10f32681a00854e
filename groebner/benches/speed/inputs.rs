//! Seeded arrays of the kinds that users bring.

use lincomp_groebner::ff::{Field, Gf, Vector};
use lincomp_groebner::sequences::PeriodicArray;
use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

pub type Array = PeriodicArray<Gf>;

pub fn seeded() -> TestRng {
    TestRng::deterministic_rng(RngAlgorithm::ChaCha)
}

pub fn random(rng: &mut TestRng, field: &Gf, period: &[usize]) -> Array {
    Array::from_fn(field, period, |_| rng.next_u64() % field.q()).unwrap()
}

/// A random array, corrected in one entry so that its entries sum to zero. Without that, most
/// arrays over a p-group are units of the group algebra, which one pass shows.
pub fn balanced(rng: &mut TestRng, field: &Gf, period: &[usize]) -> Array {
    let mut entries = random(rng, field, period).entries().to_vector();
    entries.sub_at(0, &entries.as_slice().wrapped(1));
    Array::from_vector(entries, period).unwrap()
}

/// The sum of three outer products of balanced sequences.
pub fn low_rank(rng: &mut TestRng, field: &Gf, period: &[usize]) -> Array {
    let mut sum = Vector::zeros(field, period.iter().product());
    for _ in 0..3 {
        let mut product = Vector::new(field, [1]).unwrap();
        for &n in period.iter().rev() {
            let line =
                not_zero(
                    || if n > 3 { balanced(rng, field, &[n]) } else { random(rng, field, &[n]) },
                );
            let mut longer = Vector::zeros(field, n * product.len());
            let factors = line.entries().iter().enumerate();
            factors.for_each(|(i, c)| longer.add_scaled(i * product.len(), c, &product));
            product = longer;
        }
        sum.add_at(0, &product);
    }
    Array::from_vector(sum, period).unwrap()
}

/// A balanced array after two filters, each of four taps that sum to zero.
pub fn filtered(rng: &mut TestRng, field: &Gf, period: &[usize]) -> Array {
    let array = balanced(rng, field, period);
    let once = not_zero(|| filter(rng, &array, 4, 4));
    not_zero(|| filter(rng, &once, 4, 4))
}

/// The first draw that is not zero, which would cost nothing to measure.
fn not_zero(draw: impl FnMut() -> Array) -> Array {
    std::iter::repeat_with(draw).find(|array| !array.entries().is_zero()).unwrap()
}

/// Sixteen entries of 1 and −1, anywhere.
pub fn sparse(rng: &mut TestRng, field: &Gf, period: &[usize]) -> Array {
    let mut impulse = Vector::zeros(field, period.iter().product());
    impulse.set(0, 1);
    filter(rng, &Array::from_vector(impulse, period).unwrap(), 16, usize::MAX)
}

/// The alternating sum of `taps` random shifts, each by less than `reach` along every axis.
fn filter(rng: &mut TestRng, array: &Array, taps: usize, reach: usize) -> Array {
    let (field, mut sum) = (array.field(), Vector::zeros(array.field(), array.size()));
    for tap in 0..taps {
        let offset: Vec<_> =
            array.period().iter().map(|_| rng.next_u64() as usize % reach).collect();
        let sign = if tap % 2 == 0 { 1 } else { field.neg(1) };
        sum.add_scaled(0, sign, array.shifted(&offset).unwrap().entries());
    }
    Array::from_vector(sum, array.period()).unwrap()
}
