//! The table of roots of unity.
//!
//! The way back needs −1/w for each root w, which is in the same table: for k from 2^j to 2^(j+1) − 1,
//! these are the same roots in reverse order.

use super::MIN_POINTS;
use crate::cutoffs::NTT_BLOCK;
use crate::kernels::lazy::Residue;
use crate::kernels::residues::Multiplier;
use crate::kernels::{Prime, Scratch};

/// Factors and their quotients.
pub(super) type Run<'a, R> = [&'a [R]; 2];

struct Factors<R> {
    values: Scratch<R>,
    /// Empty unless [`Residue::HAS_QUOTIENTS`].
    quotients: Scratch<R>,
}

impl<R: Residue> Factors<R> {
    /// `len` factors, to be set.
    fn new(len: usize) -> Self {
        let quotients = Scratch::exact(if R::HAS_QUOTIENTS { len } else { 0 });
        Self { values: Scratch::exact(len), quotients }
    }

    /// Sets the factors from `start` on.
    fn set(&mut self, start: usize, residues: impl ExactSizeIterator<Item = u64>, p: u64) {
        let values = &mut self.values[start..][..residues.len()];
        values.iter_mut().zip(residues).for_each(|(value, residue)| *value = R::factor(residue, p));
        if R::HAS_QUOTIENTS {
            let quotients = self.quotients[start..].iter_mut();
            quotients.zip(values).for_each(|(quotient, value)| *quotient = value.quotient(p));
        }
    }

    #[inline(always)]
    fn run(&self, start: usize, len: usize) -> Run<'_, R> {
        let quotients = if R::HAS_QUOTIENTS { &self.quotients } else { &self.values };
        [&self.values[start..][..len], &quotients[start..][..len]]
    }
}

/// The roots of unity modulo one prime.
pub struct Roots<R> {
    p: u64,
    /// In bit-reversed order.
    roots: Factors<R>,
    /// −1/w for the first roots, last first: a run from root 0 spans several powers of two.
    first_inverses: Factors<R>,
    half: Factors<R>,
}

impl<R: Residue> Roots<R> {
    /// The table for up to `points` points, a power of two that divides p − 1.
    pub fn new(prime: &Prime, points: usize) -> Self {
        let (p, len) = (prime.p(), points / 2);
        debug_assert!(points >= MIN_POINTS && (p - 1).is_multiple_of(points as u64));
        let non_square = (2..).find(|&a| prime.pow(a, p / 2) != 1).expect("p is an odd prime");
        // Root 2^j has order 2^(j+2), and root k is the product of those for the bits of k.
        let last_basic = prime.pow(non_square, (p - 1) / points as u64);
        let squares = std::iter::successors(Some(last_basic), |&w| Some(prime.mul(w, w)));
        let mut basic: Vec<_> = squares.take(len.ilog2() as usize).collect();
        basic.reverse();
        let products = |basic: &[u64]| {
            basic.iter().fold(vec![1], |mut products, &w| {
                let by: Multiplier<u64> = prime.multiplier(w);
                (0..products.len()).for_each(|i| products.push(by.apply(products[i])));
                products
            })
        };
        let (low, high) = basic.split_at(basic.len().min(NTT_BLOCK.ilog2() as usize - 1));
        let first = products(low);

        let mut roots = Factors::new(len);
        for (start, w) in (0..).step_by(first.len()).zip(products(high)) {
            let by: Multiplier<u64> = prime.multiplier(w);
            roots.set(start, first.iter().map(|&root| by.apply(root)), p);
        }
        let (mut first_inverses, mut half) = (Factors::new(first.len()), Factors::new(1));
        let inverse = |k: usize| if k == 0 { p - 1 } else { first[mirror(k)] };
        first_inverses.set(0, (0..first.len()).rev().map(inverse), p);
        half.set(0, [p.div_ceil(2)].into_iter(), p);
        Self { p, roots, first_inverses, half }
    }

    #[inline(always)]
    pub fn prime(&self) -> u64 {
        self.p
    }

    pub fn points(&self) -> usize {
        2 * self.roots.values.len()
    }

    /// The factor 1/2.
    #[inline(always)]
    pub(super) fn half(&self) -> Run<'_, R> {
        self.half.run(0, 1)
    }

    /// The roots of `count` blocks from `first`, which is a multiple of that power of two. For the
    /// way back, −1 over each, last first.
    #[inline(always)]
    pub(super) fn layer(&self, is_forward: bool, first: usize, count: usize) -> Run<'_, R> {
        match first {
            _ if is_forward => self.roots.run(first, count),
            0 => self.first_inverses.run(self.first_inverses.values.len() - count, count),
            _ => self.roots.run(mirror(first + count - 1), count),
        }
    }
}

/// The index of −1 over root `k` ≥ 1.
#[inline(always)]
fn mirror(k: usize) -> usize {
    k ^ ((1 << k.ilog2()) - 1)
}
