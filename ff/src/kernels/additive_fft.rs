//! The additive FFT over GF(2^64) = GF(2)\[z\]/(z^64 + z^4 + z^3 + z + 1).
//!
//! Cantor's basis has v₀ = 1 and vᵢ² + vᵢ = vᵢ₋₁, and *point* u is the sum of the vᵢ over the
//! binary digits i of u. The polynomial sᵢ of the [novel basis](super::novel_basis) takes point u to
//! point u >> i. So it is a constant t on one half of an aligned block of 2^(i+1) points, and t + 1
//! on the other, where f₀ + sᵢ · f₁ becomes f₀ + t · f₁ and that plus f₁. This is the butterfly of
//! Lin, Chung and Han, "Novel polynomial basis and its application to Reed-Solomon erasure codes"
//! (2014).
//!
//! Of 8n coefficients or values, number k · n + i is word k of line i. Only the first three layers
//! then mix the words of a line.

use std::array::from_fn;
use std::sync::LazyLock;

use bytemuck::cast;

use super::line::{self, Line, wordwise};
use super::portable::Portable;
use super::{Backend, Simd, dispatch};

/// The lines that go through all their remaining layers together, in the first level of the cache.
const LEAF: usize = 256;

/// The products of matching words in the field.
#[inline(always)]
fn mul(simd: impl Simd, a: Line, b: Line) -> Line {
    wordwise!(simd, |a, b| {
        // z^64 is (1 + z)(1 + z³). The high word has 63 bits, so only its multiples by z³ and z⁴
        // overflow, and what they lose is reduced with it.
        let (low, high) = simd.clmul_words(a, b);
        let overflow = simd.xor(simd.lower_words(high, 61), simd.lower_words(high, 60));
        let high = simd.xor(high, overflow);
        let high = simd.xor(high, simd.raise_words(high, 1));
        simd.xor(low, simd.xor(high, simd.raise_words(high, 3)))
    })
}

/// One product in the field, for making tables.
pub fn product(a: u64, b: u64) -> u64 {
    mul(Portable, [a; 8], [b; 8])[0]
}

/// The points, as tables for each byte of their number.
pub struct Points([[u64; 256]; 8]);

pub static POINTS: LazyLock<Box<Points>> = LazyLock::new(|| {
    // The map a ↦ a² + a is nilpotent, with a single chain of 64 elements. An element of trace 1
    // is at the top of such a chain, and z^61 is the first power of z that has this trace.
    let mut basis = [1 << 61; 64];
    for i in (0..63).rev() {
        basis[i] = product(basis[i + 1], basis[i + 1]) ^ basis[i + 1];
    }
    assert_eq!(basis[0], 1, "the chain ends at 1");
    let mut points = Box::new(Points([[0; 256]; 8]));
    for (table, basis) in points.0.iter_mut().zip(basis.chunks(8)) {
        for u in 1..256 {
            table[u] = table[u & (u - 1)] ^ basis[u.trailing_zeros() as usize];
        }
    }
    points
});

impl Points {
    #[inline(always)]
    pub fn get(&self, u: u64) -> u64 {
        let mut point = 0;
        for (table, byte) in self.0.iter().zip(u.to_le_bytes()) {
            point ^= table[usize::from(byte)];
        }
        point
    }
}

/// Evaluates a polynomial in the novel basis at the points from number `origin` on, or interpolates
/// it. The count of points is a power of two, at least 2^11, and divides `origin`.
pub fn transform<const FORWARD: bool>(backend: Backend, lines: &mut [Line], origin: u64) {
    let (points, len) = (&**POINTS, lines.len());
    assert!(len.is_power_of_two() && len >= LEAF && origin.is_multiple_of(8 * len as u64));
    let (layers, leaf_layers) = (len.ilog2(), LEAF.ilog2());
    // The twiddles of the first block of each layer. Those of block b differ by point 2b.
    let firsts = |layer| from_fn(|k| points.get((origin + (k * len) as u64) >> layer));
    let firsts: Vec<Line> = (0..layers).map(firsts).collect();
    let across: [Line; 3] = from_fn(|round| {
        let first = origin >> (layers + 2 - round as u32);
        from_fn(|k| points.get(first + 2 * (k as u64 % (1 << round))))
    });
    dispatch!(carryless backend, |simd| {
        if FORWARD {
            across_words::<_, FORWARD>(simd, lines, &across);
        }
        // Depth first: a long block is split just before its first leaf, or joined after its last.
        for leaf in (0..len).step_by(LEAF) {
            let edge = if FORWARD { leaf } else { leaf + LEAF };
            let due = layers.min(edge.trailing_zeros());
            for step in 0..due {
                let layer = if FORWARD { due - 1 - step } else { step };
                let (half, block) = (1 << layer, leaf >> (layer + 1));
                let offset = [points.get(2 * block as u64); 8];
                let first = line::xor(simd, firsts[layer as usize], offset);
                let lines = &mut lines[2 * half * block..][..2 << layer.max(leaf_layers - 1)];
                match half {
                    1 => butterflies::<_, FORWARD>(simd, lines, 1, first, points),
                    2 => butterflies::<_, FORWARD>(simd, lines, 2, first, points),
                    _ => butterflies::<_, FORWARD>(simd, lines, half, first, points),
                }
            }
        }
        if !FORWARD {
            across_words::<_, FORWARD>(simd, lines, &across);
        }
    });
}

#[inline(always)]
fn butterfly<S: Simd, const FORWARD: bool>(simd: S, [a, b]: [Line; 2], twiddle: Line) -> [Line; 2] {
    if FORWARD {
        let a = line::xor(simd, a, mul(simd, b, twiddle));
        [a, line::xor(simd, a, b)]
    } else {
        let b = line::xor(simd, a, b);
        [line::xor(simd, a, mul(simd, b, twiddle)), b]
    }
}

/// One layer on up to 128 blocks, of which the `first` has the given twiddles.
#[inline(always)]
fn butterflies<S: Simd, const FORWARD: bool>(
    simd: S,
    lines: &mut [Line],
    half: usize,
    first: Line,
    points: &Points,
) {
    for (block, &[offset, _]) in lines.chunks_exact_mut(2 * half).zip(points.0[0].as_chunks().0) {
        let twiddle = line::xor(simd, first, [offset; 8]);
        let (lower, upper) = block.split_at_mut(half);
        for (a, b) in lower.iter_mut().zip(upper) {
            [*a, *b] = butterfly::<S, FORWARD>(simd, [*a, *b], twiddle);
        }
    }
}

/// The three layers within lines. Zipping two lines rotates the four binary digits of a word's
/// place in them. So each digit of k in turn tells the lines apart, and a fourth zip restores all.
#[inline(always)]
fn across_words<S: Simd, const FORWARD: bool>(simd: S, lines: &mut [Line], twiddles: &[Line; 3]) {
    #[inline(always)]
    fn shuffle<const FORWARD: bool>(simd: impl Simd, pair: [Line; 2]) -> [Line; 2] {
        if FORWARD { line::zip(simd, pair) } else { line::unzip(simd, pair) }
    }
    // Four pairs go together, since each is one long chain of dependent steps.
    for pairs in lines.as_chunks_mut().0.as_chunks_mut::<4>().0 {
        let mut words = *pairs;
        for round in 0..3 {
            let twiddle = twiddles[if FORWARD { round } else { 2 - round }];
            for pair in &mut words {
                *pair = butterfly::<S, FORWARD>(simd, shuffle::<FORWARD>(simd, *pair), twiddle);
            }
        }
        for (pair, words) in pairs.iter_mut().zip(words) {
            *pair = shuffle::<FORWARD>(simd, words);
        }
    }
}

/// Sets `sum` to the products of matching words, or adds those to it.
pub fn multiply(backend: Backend, sum: &mut [Line], a: &[Line], b: &[Line], is_added: bool) {
    dispatch!(carryless backend, |simd| {
        for ((sum, &a), &b) in sum.iter_mut().zip(a).zip(b) {
            let product = mul(simd, a, b);
            *sum = if is_added { line::xor(simd, *sum, product) } else { product };
        }
    });
}

/// From 64 `planes`, of which plane j has bit j of each of the 8n elements, to n `lines`; or back.
pub fn transpose<const FORWARD: bool>(backend: Backend, planes: &mut [Line], lines: &mut [Line]) {
    // Four words from each eighth of each plane make four squares of 64 lines.
    let runs = planes.as_flattened_mut().as_chunks_mut::<4>().0;
    let batches = lines.as_chunks_mut::<64>().0.as_chunks_mut::<4>().0;
    let stride = batches.len();
    assert_eq!(runs.len(), 512 * stride);
    dispatch!(backend, |simd| {
        // Two batches use up each line of the planes while it is in the cache.
        for (i, batches) in batches.chunks_mut(2).enumerate() {
            if !FORWARD {
                for square in batches.as_flattened_mut() {
                    line::transpose_bits(simd, square);
                }
            }
            for (j, plane) in (0..64).zip(runs.chunks_exact_mut(8 * stride)) {
                for (at, squares) in (2 * i..).zip(&mut *batches) {
                    exchange::<_, FORWARD>(simd, &mut plane[at..], stride, squares, j);
                }
            }
            if FORWARD {
                for square in batches.as_flattened_mut() {
                    line::transpose_bits(simd, square);
                }
            }
        }
    });
}

/// Moves word t of run k · `stride` to word k of line `j` of square t, or back.
#[inline(always)]
fn exchange<S: Simd, const FORWARD: bool>(
    simd: S,
    runs: &mut [[u64; 4]],
    stride: usize,
    squares: &mut [[Line; 64]; 4],
    j: usize,
) {
    let mut words = [[0; 4]; 8];
    if FORWARD {
        for k in 0..8 {
            words[k] = runs[k * stride];
        }
        let mut lines: [Line; 4] = cast(words);
        for _ in 0..2 {
            let [[a, c], [b, d]] =
                [line::unzip(simd, [lines[0], lines[1]]), line::unzip(simd, [lines[2], lines[3]])];
            lines = [a, b, c, d];
        }
        for t in 0..4 {
            squares[t][j] = lines[t];
        }
    } else {
        let mut lines = [squares[0][j], squares[1][j], squares[2][j], squares[3][j]];
        for _ in 0..2 {
            let [a, b, c, d] = lines;
            lines = cast([line::zip(simd, [a, c]), line::zip(simd, [b, d])]);
        }
        words = cast(lines);
        for k in 0..8 {
            runs[k * stride] = words[k];
        }
    }
}
