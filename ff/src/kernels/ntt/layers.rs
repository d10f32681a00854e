//! The whole transform of one block, with no truncation.

use super::roots::Run;
use super::{MIN_POINTS, Roots, registers};
use crate::cutoffs::NTT_BLOCK;
use crate::kernels::lazy::{Lazy, Pair, Residue};
use crate::kernels::{Backend, dispatch};

impl<R: Residue> Roots<R> {
    /// All layers of block `k`: depth first down to what fits the cache, then layer by layer.
    pub(super) fn transform<const FORWARD: bool>(
        &self,
        backend: Backend,
        data: &mut [R],
        k: usize,
    ) {
        let n = data.len();
        if n <= NTT_BLOCK {
            return dispatch!(backend, |simd| {
                self.all_layers::<_, FORWARD>(R::lazy(simd, self.prime()), data, k);
            });
        }
        let top_layers = |data: &mut [R]| {
            dispatch!(backend, |simd| {
                self.two_layers::<_, FORWARD>(R::lazy(simd, self.prime()), data, n / 4, k);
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
