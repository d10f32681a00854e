//! The number-theoretic transform modulo a prime p < 2^30.
//!
//! Block k of each layer holds a polynomial modulo x^2m − w², where w is root k of one table that
//! serves all layers. A butterfly splits it modulo x^m − w and x^m + w, into blocks 2k and 2k + 1.
//! The way back runs the transposed butterflies with the same roots: the transform's matrix is
//! symmetric, and its square is n times the reversal i → −i.
//!
//! Reduction is lazy, after Harvey: values are below 4p going forward and below 2p coming back.

use super::{Backend, CacheAligned, Simd, dispatch};
use crate::cutoffs;

/// The fewest points of a transform: two of the widest registers.
pub const MIN_POINTS: usize = 32;

/// The roots of unity modulo one prime, in bit-reversed order.
pub struct Roots {
    p: u32,
    /// 1/p modulo 2^32.
    p_inverse: u32,
    roots: CacheAligned<u32>,
    /// ⌊root · 2^32 / p⌋, for Shoup's multiplication.
    quotients: CacheAligned<u32>,
}

impl Roots {
    /// The table for up to `points` points, from a root of unity of that order.
    pub fn new(p: u32, p_inverse: u32, root: u32, points: usize) -> Self {
        let mul = |a: u32, b: u32| (u64::from(a) * u64::from(b) % u64::from(p)) as u32;
        let mut roots = CacheAligned::zeros(points / 2);
        let mut quotients = CacheAligned::zeros(points / 2);
        roots[0] = 1;
        for filled in (0..points.ilog2() - 1).map(|level| 1 << level) {
            let step = (0..(points / filled / 4).ilog2()).fold(root, |w, _| mul(w, w));
            for i in 0..filled {
                roots[filled + i] = mul(roots[i], step);
            }
        }
        for (quotient, &root) in quotients.iter_mut().zip(&*roots) {
            *quotient = ((u64::from(root) << 32) / u64::from(p)) as u32;
        }
        Self { p, p_inverse, roots, quotients }
    }

    pub fn prime(&self) -> u32 {
        self.p
    }

    pub fn points(&self) -> usize {
        2 * self.roots.len()
    }

    /// Evaluates a polynomial with `len` coefficients, whatever follows them. The order of the values
    /// is the backend's own.
    pub fn forward(&self, backend: Backend, data: &mut [u32], len: usize) {
        // While the upper half is zero, a butterfly only copies.
        let size = len.next_power_of_two().clamp(MIN_POINTS, data.len());
        data[len..size].fill(0);
        for start in (size..data.len()).step_by(size) {
            data.copy_within(..size, start);
        }
        for (k, block) in data.chunks_exact_mut(size).enumerate() {
            self.transform::<true>(backend, block, k);
        }
    }

    /// Turns the values of a polynomial into n times its coefficients, with that of x^i at −i.
    pub fn backward(&self, backend: Backend, data: &mut [u32]) {
        self.transform::<false>(backend, data, 0);
    }

    /// Sets `sum` to a·b / 2^32, value by value, plus what it held if `ADD`.
    pub fn multiply<const ADD: bool>(
        &self,
        backend: Backend,
        sum: &mut [u32],
        a: &[u32],
        b: &[u32],
    ) {
        fn registers<S: Simd>(_: S, values: &[u32]) -> impl Iterator<Item = &[u32]> {
            values.chunks_exact(S::LANES)
        }
        dispatch!(backend, |simd| {
            let (lazy, p_inverse) = (Lazy::new(simd, self.p), simd.splat(self.p_inverse));
            for (a, (b, sum)) in registers(simd, a).zip(registers(simd, b).zip(lazy.split(sum))) {
                let (a, b) = (lazy.reduce(simd.load(a)), lazy.reduce(simd.load(b)));
                let multiple = simd.mul_low(simd.mul_low(a, b), p_inverse);
                let product = simd.sub(simd.mul_high(a, b), simd.mul_high(multiple, lazy.p));
                let product = simd.add(product, lazy.p);
                simd.store(
                    sum,
                    if ADD { lazy.reduce(simd.add(simd.load(sum), product)) } else { product },
                );
            }
        });
    }

    /// All layers of block `k`: depth first down to what fits the cache, then layer by layer.
    fn transform<const FORWARD: bool>(&self, backend: Backend, data: &mut [u32], k: usize) {
        let n = data.len();
        if n <= cutoffs::NTT_BLOCK {
            return dispatch!(backend, |simd| self.all_layers::<_, FORWARD>(simd, data, k));
        }
        if FORWARD {
            dispatch!(backend, |simd| self.two_layers::<_, true>(simd, data, n / 4, k));
        }
        for (i, quarter) in data.chunks_exact_mut(n / 4).enumerate() {
            self.transform::<FORWARD>(backend, quarter, 4 * k + i);
        }
        if !FORWARD {
            dispatch!(backend, |simd| self.two_layers::<_, false>(simd, data, n / 4, k));
        }
    }

    #[inline(always)]
    fn all_layers<S: Simd, const FORWARD: bool>(&self, simd: S, data: &mut [u32], k: usize) {
        let n = data.len();
        let first_pair = k * (n / (2 * S::LANES));
        // The layers of whole registers go in twos, and an odd one goes with the last group.
        let layers = (n / S::LANES).ilog2();
        let passes = layers / 2 + 5;
        for pass in 0..passes {
            let pass = if FORWARD { pass } else { passes - 1 - pass };
            match pass.checked_sub(layers / 2) {
                None => {
                    self.two_layers::<S, FORWARD>(simd, data, n >> (2 * pass + 2), k << (2 * pass))
                }
                Some(0) if layers % 2 == 1 => {
                    self.pair_layer::<S, FORWARD, 1>(simd, data, first_pair)
                }
                Some(1) => self.pair_layer::<S, FORWARD, 2>(simd, data, first_pair),
                Some(2) => self.pair_layer::<S, FORWARD, 4>(simd, data, first_pair),
                Some(3) if S::LANES >= 8 => {
                    self.pair_layer::<S, FORWARD, 8>(simd, data, first_pair)
                }
                Some(4) if S::LANES >= 16 => {
                    self.pair_layer::<S, FORWARD, 16>(simd, data, first_pair)
                }
                Some(_) => {}
            }
        }
    }

    /// Roots `N·k` to `N·k + N` with their quotients, repeated to fill a register.
    #[inline(always)]
    fn twiddle<S: Simd, const N: usize>(&self, simd: S, k: usize) -> [S::Ints; 2] {
        [simd.repeat::<N>(&self.roots[N * k..]), simd.repeat::<N>(&self.quotients[N * k..])]
    }

    /// Two layers of blocks of four `quarter`s, numbered from `first`.
    #[inline(always)]
    fn two_layers<S: Simd, const FORWARD: bool>(
        &self,
        simd: S,
        data: &mut [u32],
        quarter: usize,
        first: usize,
    ) {
        let lazy = Lazy::new(simd, self.p);
        for (k, block) in (first..).zip(data.chunks_exact_mut(4 * quarter)) {
            let outer = self.twiddle::<S, 1>(simd, k);
            let inner = [self.twiddle::<S, 1>(simd, 2 * k), self.twiddle::<S, 1>(simd, 2 * k + 1)];
            let (low, high) = block.split_at_mut(2 * quarter);
            let ((a, b), (c, d)) = (low.split_at_mut(quarter), high.split_at_mut(quarter));
            let (low, high) = (lazy.split(a).zip(lazy.split(b)), lazy.split(c).zip(lazy.split(d)));
            for ((to_a, to_b), (to_c, to_d)) in low.zip(high) {
                let (mut a, mut b) = (simd.load(to_a), simd.load(to_b));
                let (mut c, mut d) = (simd.load(to_c), simd.load(to_d));
                if FORWARD {
                    ((a, c), (b, d)) = (lazy.forward(a, c, outer), lazy.forward(b, d, outer));
                    ((a, b), (c, d)) = (lazy.forward(a, b, inner[0]), lazy.forward(c, d, inner[1]));
                } else {
                    ((a, b), (c, d)) =
                        (lazy.backward(a, b, inner[0]), lazy.backward(c, d, inner[1]));
                    ((a, c), (b, d)) = (lazy.backward(a, c, outer), lazy.backward(b, d, outer));
                }
                simd.store(to_a, a);
                simd.store(to_b, b);
                simd.store(to_c, c);
                simd.store(to_d, d);
            }
        }
    }

    /// The layer with `N` blocks in each pair of registers. Each zip puts the halves of every
    /// block in different registers, with block i in the lanes congruent to i modulo `N`.
    #[inline(always)]
    fn pair_layer<S: Simd, const FORWARD: bool, const N: usize>(
        &self,
        simd: S,
        data: &mut [u32],
        first: usize,
    ) {
        let lazy = Lazy::new(simd, self.p);
        for (k, pair) in (first..).zip(data.chunks_exact_mut(2 * S::LANES)) {
            let twiddle = self.twiddle::<S, N>(simd, k);
            let (a, b) = (simd.load(pair), simd.load(&pair[S::LANES..]));
            let (a, b) = if FORWARD {
                let (a, b) = if N > 1 { simd.zip(a, b) } else { (a, b) };
                lazy.forward(a, b, twiddle)
            } else {
                let (a, b) = lazy.backward(a, b, twiddle);
                if N > 1 { simd.unzip(a, b) } else { (a, b) }
            };
            simd.store(pair, a);
            simd.store(&mut pair[S::LANES..], b);
        }
    }
}

/// Arithmetic on registers of residues that are not fully reduced.
#[derive(Clone, Copy)]
struct Lazy<S: Simd> {
    simd: S,
    p: S::Ints,
    twice_p: S::Ints,
}

impl<S: Simd> Lazy<S> {
    #[inline(always)]
    fn new(simd: S, p: u32) -> Self {
        debug_assert!(p < 1 << 30, "4p must fit a lane");
        Self { simd, p: simd.splat(p), twice_p: simd.splat(2 * p) }
    }

    #[inline(always)]
    fn split(self, values: &mut [u32]) -> std::slice::ChunksExactMut<'_, u32> {
        values.chunks_exact_mut(S::LANES)
    }

    /// From below 4p to below 2p.
    #[inline(always)]
    fn reduce(self, a: S::Ints) -> S::Ints {
        self.simd.min(a, self.simd.sub(a, self.twice_p))
    }

    /// a·w, below 2p for any a.
    #[inline(always)]
    fn mul(self, a: S::Ints, [w, quotient]: [S::Ints; 2]) -> S::Ints {
        let simd = self.simd;
        simd.sub(simd.mul_low(a, w), simd.mul_low(simd.mul_high(a, quotient), self.p))
    }

    /// (a + w·b, a − w·b).
    #[inline(always)]
    fn forward(self, a: S::Ints, b: S::Ints, w: [S::Ints; 2]) -> (S::Ints, S::Ints) {
        let (simd, a, b) = (self.simd, self.reduce(a), self.mul(b, w));
        (simd.add(a, b), simd.sub(simd.add(a, self.twice_p), b))
    }

    /// (a + b, w·(a − b)).
    #[inline(always)]
    fn backward(self, a: S::Ints, b: S::Ints, w: [S::Ints; 2]) -> (S::Ints, S::Ints) {
        let simd = self.simd;
        (self.reduce(simd.add(a, b)), self.mul(simd.sub(simd.add(a, self.twice_p), b), w))
    }
}
