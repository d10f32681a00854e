//! The truncated number-theoretic transform, for either kind of [`Residue`].
//!
//! Block k of each layer holds a polynomial modulo x^2m − w², where w is root k of one [table](roots) that
//! serves all layers. A butterfly splits it modulo x^m − w and x^m + w, into blocks 2k and 2k + 1.
//!
//! A polynomial with fewer coefficients than points is determined by as many of the first values,
//! and only those are computed. See van der Hoeven, "The truncated Fourier transform and
//! applications" (2004).

mod layers;
mod roots;

use std::slice::ChunksExactMut;

pub use roots::Roots;

use super::lazy::{Lazy, Residue};
use super::{Backend, Simd, dispatch};

/// The fewest points of a transform, and the unit of its truncation: two of the widest registers.
pub const MIN_POINTS: usize = 32;

/// What to do with the two halves of a block that is split by the root w.
#[derive(Clone, Copy, PartialEq)]
enum Step {
    /// The butterfly.
    Split,
    /// Its inverse, times 2.
    Join,
    /// The high half becomes low − w·high.
    RightFromLeft,
    /// The low half becomes (low + w·high)/2.
    LeftFromLow,
    /// The inverse of that.
    LowFromLeft,
}

impl<R: Residue> Roots<R> {
    /// Finds the first `count` values of a polynomial with `len` coefficients, whatever follows them.
    /// The count is a multiple of [`MIN_POINTS`], and the order within those is the backend's own.
    pub fn forward(&self, backend: Backend, data: &mut [R], len: usize, count: usize) {
        self.forward_block(backend, data, 0, len, count);
    }

    /// Turns the first `count` values of a polynomial with at most as many coefficients into those
    /// coefficients, times the number of points.
    pub fn backward(&self, backend: Backend, data: &mut [R], count: usize) {
        data[count..].fill(R::zeroed());
        self.backward_block(backend, data, 0, count);
    }

    /// Sets `sum` to Σ a·b over the `pairs`, value by value, and over 2^[`Residue::PRODUCT_SHIFT`].
    /// An a that is `None` is what `sum` held.
    pub fn dot(&self, backend: Backend, sum: &mut [R], pairs: &[(Option<&[R]>, &[R])]) {
        #[inline(always)]
        fn kernel<R, L: Lazy<R>>(lazy: L, sum: &mut [R], pairs: &[(Option<&[R]>, &[R])]) {
            for (at, to) in (0..).step_by(L::LANES).zip(registers(lazy, sum)) {
                let mut total = lazy.load(to);
                for (k, (a, b)) in pairs.iter().enumerate() {
                    let a = lazy.load(a.map_or(&*to, |a| &a[at..]));
                    let product = lazy.product(a, lazy.load(&b[at..]));
                    total = if k == 0 { product } else { lazy.reduce(lazy.add(total, product)) };
                }
                lazy.store(to, total);
            }
        }
        dispatch!(backend, |simd| kernel(R::lazy(simd, self.prime()), sum, pairs));
    }

    fn forward_block(&self, backend: Backend, data: &mut [R], k: usize, len: usize, count: usize) {
        let half = data.len() / 2;
        // While the high half is zero, a butterfly only copies.
        let only_copies = len <= half && half >= MIN_POINTS;
        if !only_copies {
            data[len..].fill(R::zeroed());
            if count == data.len() {
                return self.transform::<true>(backend, data, k);
            }
        }
        let (low, high) = data.split_at_mut(half);
        if !only_copies {
            self.step(backend, Step::Split, low, high, k);
        } else if count > half {
            high[..len].copy_from_slice(&low[..len]);
        }
        self.forward_block(backend, low, 2 * k, len.min(half), count.min(half));
        if count > half {
            self.forward_block(backend, high, 2 * k + 1, len.min(half), count - half);
        }
    }

    /// From the first `count` values of block `k`, followed by the rest of its coefficients, to all
    /// its coefficients. Those are times the size of the block, before and after.
    fn backward_block(&self, backend: Backend, data: &mut [R], k: usize, count: usize) {
        if count == 0 {
            return;
        } else if count == data.len() {
            return self.transform::<false>(backend, data, k);
        }
        let (low, high) = data.split_at_mut(data.len() / 2);
        if let Some(rest) = count.checked_sub(low.len()) {
            self.transform::<false>(backend, low, 2 * k);
            self.step(backend, Step::RightFromLeft, &mut low[rest..], &mut high[rest..], k);
            self.backward_block(backend, high, 2 * k + 1, rest);
            self.step(backend, Step::Join, low, high, k);
        } else {
            self.step(backend, Step::LeftFromLow, &mut low[count..], &mut high[count..], k);
            self.backward_block(backend, low, 2 * k, count);
            self.step(backend, Step::LowFromLeft, low, high, k);
        }
    }

    fn step(&self, backend: Backend, step: Step, low: &mut [R], high: &mut [R], k: usize) {
        let root = self.layer(step != Step::Join, k, 1);
        dispatch!(backend, |simd| {
            let lazy = R::lazy(simd, self.prime());
            let (w, half) = (lazy.factors::<1>(root, false), lazy.factors::<1>(self.half(), false));
            for (to_a, to_b) in registers(lazy, low).zip(registers(lazy, high)) {
                let (a, b) = (lazy.load(to_a), lazy.load(to_b));
                let (a, b) = match step {
                    Step::Split => lazy.forward::<true>(a, b, w),
                    Step::Join => lazy.backward::<true>(a, b, w),
                    Step::RightFromLeft => (a, lazy.reduce(lazy.forward::<false>(a, b, w).1)),
                    Step::LeftFromLow => (lazy.mul(lazy.forward::<false>(a, b, w).0, half), b),
                    Step::LowFromLeft => {
                        (lazy.reduce(lazy.forward::<false>(lazy.add(a, a), b, w).1), b)
                    }
                };
                lazy.store(to_a, a);
                lazy.store(to_b, b);
            }
        });
    }
}

/// Replaces whole registers of any `values` by the least residues of their multiples by `factor`
/// modulo p, a prime within the bound for lanes.
pub fn scale_fully(backend: Backend, values: &mut [u32], factor: u64, p: u64) {
    let factor = u32::factor(factor, p);
    let quotient = factor.quotient(p);
    dispatch!(backend, |simd| {
        let lazy = u32::lazy(simd, p);
        let (factor, p) =
            (lazy.factors::<1>([&[factor], &[quotient]], false), simd.splat(p as u32));
        for to in registers(lazy, values) {
            let below_2p = lazy.mul(lazy.load(to), factor);
            lazy.store(to, simd.min(below_2p, simd.sub(below_2p, p)));
        }
    });
}

#[inline(always)]
pub fn lanes<R, L: Lazy<R>>(_: L) -> usize {
    L::LANES
}

#[inline(always)]
pub fn registers<R, L: Lazy<R>>(_: L, values: &mut [R]) -> ChunksExactMut<'_, R> {
    values.chunks_exact_mut(L::LANES)
}
