//! Long products over GF(p), p odd, by number-theoretic transforms.
//!
//! If p has enough roots of unity, the transform is modulo p. Otherwise the product is taken over
//! the integers: modulo one prime of 30 bits if that holds it, since a register takes twice as many
//! of those, and else modulo [several of 50 bits](multimodular).

use std::sync::LazyLock;

use bytemuck::cast_slice_mut;

use super::vectors::lanes;
use crate::convolution::MatrixProduct;
use crate::convolution::cyclic::{self, Plan};
use crate::convolution::multimodular::{self, Digits, KeptRoots, Modulus};
use crate::kernels::floats::{to_double, to_integer};
use crate::kernels::lazy::Residue;
use crate::kernels::ntt::scale_fully;
use crate::kernels::residues::Lane;
use crate::kernels::{Prime, Scratch, dispatch};
use crate::{Gf, Vector};

/// 119 · 2^23 + 1, and for longer products 7 · 2^26 + 1.
const SMALL_PRIMES: [u64; 2] = [998244353, 469762049];

/// The product for entries in lanes of type `T`.
pub(super) fn product<T: Lane>(product: &MatrixProduct<'_, Gf>) -> Vec<Vector<Gf>> {
    static SMALL: LazyLock<[Prime; 2]> = LazyLock::new(|| SMALL_PRIMES.map(Prime::new));
    static SMALL_ROOTS: KeptRoots<u32> = KeptRoots::new();
    static OWN_ROOTS: (KeptRoots<u32>, KeptRoots<f64>) = (KeptRoots::new(), KeptRoots::new());

    let (field, plan) = (product.field(), &Plan::new(product));
    let task = Task::<T> { product, field, plan, lane: Default::default() };
    let (p, has_roots) = (field.p(), |p: u64| (p - 1).is_multiple_of(plan.points as u64));
    let largest_sum = u128::from(p - 1).pow(2).saturating_mul(product.terms() as u128);
    let holds_product = |m: u64| has_roots(m) && (p == m || largest_sum < m.into());
    if let Some(small) = SMALL.iter().find(|small| holds_product(small.p())) {
        task.modulo_small_prime(small, &SMALL_ROOTS)
    } else if has_roots(p) && p < u32::PRIME_BOUND {
        task.modulo_small_prime(&field.prime, &OWN_ROOTS.0)
    } else if has_roots(p) && p < f64::PRIME_BOUND {
        let load = |operand, values: &mut _| task.load(&field.prime, operand, values);
        let entries = plan.multiply(&OWN_ROOTS.1.get(&field.prime, plan.points), &load).into_iter();
        let scale = [cyclic::scale::<f64>(plan.points, p)];
        entries.map(|entry| task.sum_in_doubles(Digits::from_iter([entry]), &scale)).collect()
    } else {
        task.over_the_integers()
    }
}

struct Task<'a, T> {
    product: &'a MatrixProduct<'a, Gf>,
    field: &'a Gf,
    plan: &'a Plan<'a>,
    lane: std::marker::PhantomData<T>,
}

impl<T: Lane> Task<'_, T> {
    /// An entry of the product, whose coefficients in the plan's window `fill` writes.
    fn entry(&self, fill: impl FnOnce(&mut [T])) -> Vector<Gf> {
        let mut entry = Vector::zeros(self.field, self.product.window.len());
        fill(&mut cast_slice_mut(&mut entry.words)[..self.plan.window.len()]);
        entry
    }

    fn modulo_small_prime(&self, prime: &Prime, roots: &KeptRoots<u32>) -> Vec<Vector<Gf>> {
        let plan = self.plan;
        let load = |operand: usize, values: &mut [u32]| {
            let pairs = values.iter_mut().zip(lanes::<T>(self.product.operand(operand)));
            dispatch!(plan.backend, |_| pairs.for_each(|(value, &c)| *value = c.into() as u32));
        };
        let scale = prime.reduce(cyclic::scale::<u32>(plan.points, prime.p()));
        let finish = |mut residues: Scratch| {
            let registers = plan.window.start / 16 * 16..plan.window.end.next_multiple_of(16);
            scale_fully(plan.backend, &mut residues[registers.clone()], scale, prime.p());
            if prime.p() != self.field.p() {
                scale_fully(plan.backend, &mut residues[registers], 1, self.field.p());
            }
            self.entry(|entry| {
                let pairs = entry.iter_mut().zip(&residues[plan.window.clone()]);
                dispatch!(plan.backend, |_| pairs
                    .for_each(|(c, &residue)| *c = T::truncate(residue.into())));
            })
        };
        plan.multiply(&roots.get(prime, plan.points), &load).into_iter().map(finish).collect()
    }

    fn over_the_integers(&self) -> Vec<Vector<Gf>> {
        let (prime, p) = (&self.field.prime, self.field.p());
        let count =
            Modulus::count_for((((p - 1) as f64).powi(2) * self.product.terms() as f64).log2());
        let load = |modulus: &_, operand, values: &mut _| self.load(modulus, operand, values);
        let entries = multimodular::product(self.plan, count, &load).into_iter();
        // Two words and a length take at most four primes.
        let mut places = [1; 4];
        for i in 1..count {
            places[i] = prime.mul(places[i - 1], prime.reduce(Modulus::number(i - 1).prime.p()));
        }
        let sum = if const { T::BITS < 64 } || p < f64::PRIME_BOUND {
            Self::sum_in_doubles
        } else {
            Self::sum_in_words
        };
        entries.map(|digits| sum(self, digits, &places[..count])).collect()
    }

    fn load(&self, modulus: &Prime, operand: usize, values: &mut [f64]) {
        let pairs = values.iter_mut().zip(lanes::<T>(self.product.operand(operand)));
        let m = modulus.p();
        if const { T::BITS < 64 } || self.field.p() <= m {
            return dispatch!(self.plan.backend, |_| {
                pairs.for_each(|(value, &c)| *value = to_double(c.into()));
            });
        }
        // With 2^72/m and the top 24 bits of c, the quotient is too small by less than 1.01.
        let reciprocal = u64::from((u64::MAX / (m.div_ceil(1 << 8))) as u32);
        dispatch!(self.plan.backend, |_| {
            for (value, &c) in pairs {
                let c: u64 = c.into();
                *value = to_double(c - (((c >> 40) * reciprocal) >> 32) * m);
            }
        });
    }

    /// The sum of the digits times their places, for p within the bound for doubles.
    fn sum_in_doubles(&self, mut digits: Digits, places: &[u64]) -> Vector<Gf> {
        let (plan, p) = (self.plan, self.field.p());
        let factors: [_; 4] =
            std::array::from_fn(|i| places.get(i).map_or(0.0, |&c| f64::factor(c, p)));
        let (sum, rest) = digits.split_first_mut().expect("there is a prime");
        let window = plan.window.clone();
        multimodular::combine(plan.backend, p, window, (sum, factors[0]), (rest, &factors[1..]));
        self.entry(|entry| {
            let pairs = entry.iter_mut().zip(&sum[plan.window.clone()]);
            dispatch!(plan.backend, |_| pairs
                .for_each(|(c, &sum)| *c = T::truncate(to_integer(sum))));
        })
    }

    /// The same for larger p, which has two digits to four.
    fn sum_in_words(&self, digits: Digits, places: &[u64]) -> Vector<Gf> {
        #[inline(always)]
        fn sum<T: Lane, const N: usize>(
            task: &Task<'_, T>,
            digits: &Digits,
            places: &[u64],
            to: &mut [T],
        ) {
            let prime = task.field.prime;
            let digits: [_; N] =
                std::array::from_fn(|i| &digits[i][task.plan.window.start..][..to.len()]);
            let places: [_; N] = std::array::from_fn(|i| prime.multiplier::<u64>(places[i]).scaled);
            for (k, c) in to.iter_mut().enumerate() {
                // The sum is below 4 · 2^50 · p.
                let mut sum = 0;
                for i in 0..N {
                    sum += u128::from(to_integer(digits[i][k])) * u128::from(places[i]);
                }
                *c = T::truncate(prime.divide_by_word(sum));
            }
        }
        self.entry(|entry| {
            dispatch!(self.plan.backend, |_| match digits.len() {
                2 => sum::<T, 2>(self, &digits, places, entry),
                3 => sum::<T, 3>(self, &digits, places, entry),
                _ => sum::<T, 4>(self, &digits, places, entry),
            });
        })
    }
}
