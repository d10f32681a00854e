//! The truncated number-theoretic transform, for either kind of [`Residue`].
//!
//! Block k of each layer holds a polynomial modulo x^2m − w², where w is root k of one table that
//! serves all layers. A butterfly splits it modulo x^m − w and x^m + w, into blocks 2k and 2k + 1.
//! The way back needs −1/w, which is in the same table: for k from 2^j to 2^(j+1) − 1, these are
//! the same roots in reverse order.
//!
//! A polynomial with fewer coefficients than points is determined by as many of the first values,
//! and only those are computed. See van der Hoeven, "The truncated Fourier transform and
//! applications" (2004).

use std::slice::ChunksExactMut;

use super::lazy::{Lazy, Pair, Residue};
use super::residues::Multiplier;
use super::{Backend, Prime, Scratch, Simd, dispatch};
use crate::cutoffs::NTT_BLOCK;

/// The fewest points of a transform, and the unit of its truncation: two of the widest registers.
pub const MIN_POINTS: usize = 32;

/// Factors and their quotients.
type Run<'a, R> = [&'a [R]; 2];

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

    pub fn prime(&self) -> u64 {
        self.p
    }

    pub fn points(&self) -> usize {
        2 * self.roots.values.len()
    }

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
        dispatch!(backend, |simd| kernel(R::lazy(simd, self.p), sum, pairs));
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
            let lazy = R::lazy(simd, self.p);
            let (w, half) =
                (lazy.factors::<1>(root, false), lazy.factors::<1>(self.half.run(0, 1), false));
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

    /// All layers of block `k`: depth first down to what fits the cache, then layer by layer.
    fn transform<const FORWARD: bool>(&self, backend: Backend, data: &mut [R], k: usize) {
        let n = data.len();
        if n <= NTT_BLOCK {
            return dispatch!(backend, |simd| {
                self.all_layers::<_, FORWARD>(R::lazy(simd, self.p), data, k);
            });
        }
        let top_layers = |data: &mut [R]| {
            dispatch!(backend, |simd| {
                self.two_layers::<_, FORWARD>(R::lazy(simd, self.p), data, n / 4, k);
            });
        };
        if FORWARD {
            top_layers(data);
        }
        for (i, quarter) in data.chunks_exact_mut(n / 4).enumerate() {
            self.transform::<FORWARD>(backend, quarter, 4 * k + i);
        }
        if !FORWARD {
            top_layers(data);
        }
    }

    #[inline(always)]
    fn all_layers<L: Lazy<R>, const FORWARD: bool>(&self, lazy: L, data: &mut [R], k: usize) {
        let n = data.len();
        // The layers of whole registers go in twos, and an odd one goes last.
        let layers = (n / L::LANES).ilog2();
        let passes = layers / 2 + 2;
        for pass in 0..passes {
            let pass = if FORWARD { pass } else { passes - 1 - pass };
            match pass.checked_sub(layers / 2) {
                None => {
                    self.two_layers::<L, FORWARD>(lazy, data, n >> (2 * pass + 2), k << (2 * pass));
                }
                Some(0) if layers % 2 == 1 => self.one_layer::<L, FORWARD>(lazy, data, k),
                Some(0) => {}
                // Each pair is one long chain of dependent steps, so several go together.
                _ if n.max(MIN_POINTS) >= 8 * L::LANES => {
                    self.last_layers::<L, FORWARD, 4>(lazy, data, k)
                }
                _ => self.last_layers::<L, FORWARD, 1>(lazy, data, k),
            }
        }
    }

    /// The roots of `count` blocks from `first`, which is a multiple of that power of two. For the
    /// way back, −1 over each, last first.
    #[inline(always)]
    fn layer(&self, is_forward: bool, first: usize, count: usize) -> Run<'_, R> {
        match first {
            _ if is_forward => self.roots.run(first, count),
            0 => self.first_inverses.run(self.first_inverses.values.len() - count, count),
            _ => self.roots.run(mirror(first + count - 1), count),
        }
    }

    /// Two layers of blocks of four `quarter`s, numbered from `first`.
    #[inline(always)]
    fn two_layers<L: Lazy<R>, const FORWARD: bool>(
        &self,
        lazy: L,
        data: &mut [R],
        quarter: usize,
        first: usize,
    ) {
        let count = data.len() >> (4 * quarter).trailing_zeros();
        let layers = [self.layer(FORWARD, first, count), self.layer(FORWARD, 2 * first, 2 * count)];
        let mut rest = data;
        for k in 0..count {
            let outer = twiddle::<R, L, FORWARD, 1>(lazy, layers[0], k);
            let left = twiddle::<R, L, FORWARD, 1>(lazy, layers[1], 2 * k);
            let right = twiddle::<R, L, FORWARD, 1>(lazy, layers[1], 2 * k + 1);
            let block;
            (block, rest) = rest.split_at_mut(4 * quarter);
            let (low, high) = block.split_at_mut(2 * quarter);
            let ((a, b), (c, d)) = (low.split_at_mut(quarter), high.split_at_mut(quarter));
            let low = registers(lazy, a).zip(registers(lazy, b));
            let high = registers(lazy, c).zip(registers(lazy, d));
            for ((to_a, to_b), (to_c, to_d)) in low.zip(high) {
                let (mut a, mut b) = (lazy.load(to_a), lazy.load(to_b));
                let (mut c, mut d) = (lazy.load(to_c), lazy.load(to_d));
                if FORWARD {
                    (a, c) = lazy.forward::<true>(a, c, outer);
                    (b, d) = lazy.forward::<false>(b, d, outer);
                    (a, b) = lazy.forward::<false>(a, b, left);
                    (c, d) = lazy.forward::<false>(c, d, right);
                } else {
                    (a, b) = lazy.backward::<false>(a, b, left);
                    (c, d) = lazy.backward::<false>(c, d, right);
                    (a, c) = lazy.backward::<true>(a, c, outer);
                    (b, d) = lazy.backward::<true>(b, d, outer);
                }
                lazy.store(to_a, a);
                lazy.store(to_b, b);
                lazy.store(to_c, c);
                lazy.store(to_d, d);
            }
        }
    }

    /// The layer of block `k` in which a block is two registers.
    #[inline(always)]
    fn one_layer<L: Lazy<R>, const FORWARD: bool>(&self, lazy: L, data: &mut [R], k: usize) {
        let count = data.len() / (2 * L::LANES);
        let layer = self.layer(FORWARD, k * count, count);
        for (i, pair) in data.chunks_exact_mut(2 * L::LANES).enumerate() {
            let w = twiddle::<R, L, FORWARD, 1>(lazy, layer, i);
            let (a, b) = (lazy.load(pair), lazy.load(&pair[L::LANES..]));
            let (a, b) = if FORWARD {
                lazy.forward::<true>(a, b, w)
            } else {
                lazy.backward::<true>(a, b, w)
            };
            lazy.store(pair, a);
            lazy.store(&mut pair[L::LANES..], b);
        }
    }

    /// The layers of block `k` that lie within registers, on groups of `PAIRS` pairs of them.
    #[inline(always)]
    fn last_layers<L: Lazy<R>, const FORWARD: bool, const PAIRS: usize>(
        &self,
        lazy: L,
        data: &mut [R],
        k: usize,
    ) {
        let count = data.len() / (2 * L::LANES);
        let mut layers = [[&[][..]; 2]; 4];
        for (j, layer) in (1..=L::LANES.ilog2()).zip(&mut layers) {
            *layer = self.layer(FORWARD, (k * count) << j, count << j);
        }
        for (i, group) in data.chunks_exact_mut(2 * PAIRS * L::LANES).enumerate() {
            let mut pairs = [(lazy.load(group), lazy.load(group)); PAIRS];
            for (pair, from) in pairs.iter_mut().zip(group.chunks_exact(2 * L::LANES)) {
                *pair = (lazy.load(from), lazy.load(&from[L::LANES..]));
            }
            if FORWARD {
                layer_within::<R, L, FORWARD, 2>(lazy, &mut pairs, layers[0], i);
                layer_within::<R, L, FORWARD, 4>(lazy, &mut pairs, layers[1], i);
                layer_within::<R, L, FORWARD, 8>(lazy, &mut pairs, layers[2], i);
                layer_within::<R, L, FORWARD, 16>(lazy, &mut pairs, layers[3], i);
            } else {
                layer_within::<R, L, FORWARD, 16>(lazy, &mut pairs, layers[3], i);
                layer_within::<R, L, FORWARD, 8>(lazy, &mut pairs, layers[2], i);
                layer_within::<R, L, FORWARD, 4>(lazy, &mut pairs, layers[1], i);
                layer_within::<R, L, FORWARD, 2>(lazy, &mut pairs, layers[0], i);
            }
            for ((a, b), to) in pairs.into_iter().zip(group.chunks_exact_mut(2 * L::LANES)) {
                lazy.store(to, a);
                lazy.store(&mut to[L::LANES..], b);
            }
        }
    }
}

/// On group `i`, the layer that has `N` blocks in each pair of registers, if those are wide enough.
#[inline(always)]
fn layer_within<R, L: Lazy<R>, const FORWARD: bool, const N: usize>(
    lazy: L,
    pairs: &mut [Pair<L, R>],
    [values, quotients]: Run<'_, R>,
    i: usize,
) {
    if const { N > L::LANES } {
        return;
    }
    let len = N * pairs.len();
    let at = if FORWARD { len * i } else { values.len() - len * (i + 1) };
    let layer = [&values[at..][..len], &quotients[at..][..len]];
    for (j, pair) in pairs.iter_mut().enumerate() {
        let (w, (a, b)) = (twiddle::<R, L, FORWARD, N>(lazy, layer, j), *pair);
        *pair = if FORWARD {
            let (a, b) = lazy.split::<N>(a, b);
            if N == L::LANES {
                lazy.forward::<true>(a, b, w)
            } else {
                lazy.forward::<false>(a, b, w)
            }
        } else {
            let (a, b) = if N == L::LANES {
                lazy.backward::<false>(a, b, w)
            } else {
                lazy.backward::<true>(a, b, w)
            };
            lazy.unsplit::<N>(a, b)
        };
    }
}

/// The index of −1 over root `k` ≥ 1.
#[inline(always)]
fn mirror(k: usize) -> usize {
    k ^ ((1 << k.ilog2()) - 1)
}

/// The factors for blocks `N·i` to `N·i + N` of a [`Roots::layer`].
#[inline(always)]
fn twiddle<R, L: Lazy<R>, const FORWARD: bool, const N: usize>(
    lazy: L,
    [values, quotients]: Run<'_, R>,
    i: usize,
) -> L::Factors {
    let at = if FORWARD { N * i } else { values.len() - N * (i + 1) };
    lazy.factors::<N>([&values[at..], &quotients[at..]], !FORWARD)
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
