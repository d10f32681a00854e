//! Polynomials over GF(2) in the *novel basis*, in which an additive FFT is only butterflies.
//!
//! Let s₀ = x and sᵢ₊₁ = sᵢ² + sᵢ. Element j of the basis is the product of the sᵢ over the binary
//! digits i of j, and has degree j. If k is a power of two, sₖ is the binomial x^(2^k) + x, and
//! sₖ₊ᵢ = sᵢ(sₖ). So a polynomial is first expanded in powers of sₖ, and then converted in x and in
//! sₖ separately. That is Algorithm 1 of Lin, Al-Naffouri and Han, "FFT algorithm for binary
//! extension finite fields and its application to Reed-Solomon codes" (2016), as Chen, Cheng, Kuo,
//! Li and Yang use it in "Faster multiplication for long binary polynomials" (2017).

use std::ops::Range;

use super::line::{self, Line, wordwise};
use super::{Backend, Simd, dispatch};

/// Divides each block of 2^(`half` + 1) bits by x^(2^`half`) + x^(2^`shift`). The remainder is left
/// in the lower half of the block, and the quotient in the upper.
#[derive(Clone, Copy)]
pub struct Division {
    half: u32,
    shift: u32,
}

/// The divisions that convert a polynomial of 2^`digits` coefficients, which is cut into rows of
/// 2^`row_digits`. The first list works on its bits. The second does the same to every row, and is
/// made for the transposed rows, in which a coefficient is a line.
pub fn divisions(digits: u32, row_digits: u32) -> [Vec<Division>; 2] {
    /// Converts in the variable whose exponent is these binary digits of the index.
    fn convert(digits: Range<u32>, row_digits: u32, lists: &mut [Vec<Division>; 2]) {
        if digits.len() < 2 {
            return;
        }
        let k = 1 << (digits.len() - 1).ilog2();
        let is_within_rows = digits.end <= row_digits;
        for half in (digits.start + k..digits.end).rev() {
            let half = if is_within_rows { half + LINE_DIGITS } else { half };
            lists[usize::from(is_within_rows)].push(Division { half, shift: half - k });
        }
        convert(digits.start..digits.start + k, row_digits, lists);
        convert(digits.start + k..digits.end, row_digits, lists);
    }
    assert!(row_digits >= LEAST_ROW_DIGITS);
    let mut lists = [Vec::with_capacity(64), Vec::with_capacity(64)];
    convert(0..digits, row_digits, &mut lists);
    lists
}

/// With rows this long, no block of a division is less than a line.
pub const LEAST_ROW_DIGITS: u32 = 8;
/// A line has 2^9 bits.
const LINE_DIGITS: u32 = 9;
/// Parts of 2^23 and of 2^18 bits stay in the second and the first level of the cache.
const CACHE_DIGITS: [u32; 2] = [23, 18];

/// Does the `divisions` in order, or undoes them. No step raises the degree, so the `lines` may end
/// wherever the polynomial does.
pub fn convert<const FORWARD: bool>(backend: Backend, lines: &mut [Line], divisions: &[Division]) {
    within_caches::<FORWARD>(backend, lines, divisions, &CACHE_DIGITS);
}

/// Each run of divisions whose blocks fit a cache is finished on one part before the next is read.
fn within_caches<const FORWARD: bool>(
    backend: Backend,
    lines: &mut [Line],
    divisions: &[Division],
    caches: &[u32],
) {
    let fits = |division: &Division| caches.first().is_some_and(|&digits| division.half < digits);
    let mut runs = divisions.chunk_by(|a, b| fits(a) && fits(b));
    while let Some(run) = if FORWARD { runs.next() } else { runs.next_back() } {
        if fits(&run[0]) {
            for part in lines.chunks_mut(1 << (caches[0] - LINE_DIGITS)) {
                within_caches::<FORWARD>(backend, part, run, &caches[1..]);
            }
        } else {
            dispatch!(backend, |simd| divide::<_, FORWARD>(simd, lines, run[0]));
        }
    }
}

/// The quotient is the upper half plus its own top, which overflows into it. The remainder is the
/// lower half plus the shifted quotient. The two steps are their own inverses.
#[inline(always)]
fn divide<S: Simd, const FORWARD: bool>(simd: S, lines: &mut [Line], division: Division) {
    let Division { half, shift } = division;
    if half < LINE_DIGITS {
        debug_assert_eq!((half, shift), (8, 0));
        return divide_single_lines::<FORWARD>(lines);
    }
    let half = 1 << (half - LINE_DIGITS);
    match (half, shift.checked_sub(LINE_DIGITS)) {
        // Short loops are unrolled for their lengths.
        (2, Some(0)) => by_lines::<S, FORWARD>(simd, lines, 2, 1),
        (4, Some(0)) => by_lines::<S, FORWARD>(simd, lines, 4, 1),
        (8, Some(1)) => by_lines::<S, FORWARD>(simd, lines, 8, 2),
        (8, Some(2)) => by_lines::<S, FORWARD>(simd, lines, 8, 4),
        (_, Some(shift)) => by_lines::<S, FORWARD>(simd, lines, half, 1 << shift),
        (_, None) => match shift {
            6 => by_bits::<S, FORWARD, 1>(simd, lines, half, 64),
            7 => by_bits::<S, FORWARD, 2>(simd, lines, half, 64),
            8 => by_bits::<S, FORWARD, 4>(simd, lines, half, 64),
            _ => by_bits::<S, FORWARD, 1>(simd, lines, half, 1 << shift),
        },
    }
}

/// For a `half` and a `shift` of whole lines.
#[inline(always)]
fn by_lines<S: Simd, const FORWARD: bool>(simd: S, lines: &mut [Line], half: usize, shift: usize) {
    #[inline(always)]
    fn add(simd: impl Simd, target: &mut [Line], source: &[Line]) {
        for (sum, &term) in target.iter_mut().zip(source) {
            *sum = line::xor(simd, *sum, term);
        }
    }
    #[inline(always)]
    fn step<const FORWARD: bool>(simd: impl Simd, block: &mut [Line], half: usize, shift: usize) {
        let Some((lower, upper)) = block.split_at_mut_checked(half) else { return };
        if !FORWARD {
            add(simd, &mut lower[shift..], upper);
        }
        if let Some((bottom, top)) = upper.split_at_mut_checked(half - shift) {
            add(simd, bottom, top);
        }
        if FORWARD {
            add(simd, &mut lower[shift..], upper);
        }
    }
    let mut blocks = lines.chunks_exact_mut(2 * half);
    for block in &mut blocks {
        step::<FORWARD>(simd, block, half, shift);
    }
    step::<FORWARD>(simd, blocks.into_remainder(), half, shift);
}

/// For a `half` of whole lines, and a shift of `WORDS` − 1 words and 1 to 64 `bits`.
#[inline(always)]
fn by_bits<S: Simd, const FORWARD: bool, const WORDS: usize>(
    simd: S,
    lines: &mut [Line],
    half: usize,
    bits: u32,
) {
    /// What the shift makes of `line`, if it comes after `before`.
    #[inline(always)]
    fn shifted<const WORDS: usize>(simd: impl Simd, before: Line, line: Line, bits: u32) -> Line {
        let low = line::window::<WORDS>(before, line);
        if bits == 64 {
            return low;
        }
        wordwise!(simd, |low, line| {
            simd.xor(simd.lower_words(low, 64 - bits), simd.raise_words(line, bits))
        })
    }
    debug_assert!(WORDS == 1 || bits == 64);
    const ZERO: Line = [0; 8];
    for block in lines.chunks_mut(2 * half).filter(|block| block.len() > half) {
        let (lower, upper) = block.split_at_mut(half);
        let top = upper.get(half - 1).copied().unwrap_or(ZERO);
        let first = line::xor(simd, upper[0], shifted::<WORDS>(simd, top, ZERO, bits));
        let mut before = if FORWARD { first } else { upper[0] };
        upper[0] = first;
        lower[0] = line::xor(simd, lower[0], shifted::<WORDS>(simd, ZERO, before, bits));
        for (sum, &line) in lower[1..].iter_mut().zip(&upper[1..]) {
            *sum = line::xor(simd, *sum, shifted::<WORDS>(simd, before, line, bits));
            before = line;
        }
        if let Some(sum) = lower.get_mut(upper.len()) {
            *sum = line::xor(simd, *sum, shifted::<WORDS>(simd, before, ZERO, bits));
        }
    }
}

/// Divides each line by x^256 + x.
#[inline(always)]
fn divide_single_lines<const FORWARD: bool>(lines: &mut [Line]) {
    for line in lines {
        let first = line[4] ^ line[7] >> 63;
        let upper = [if FORWARD { first } else { line[4] }, line[5], line[6], line[7]];
        line[0] ^= upper[0] << 1;
        for i in 1..4 {
            line[i] ^= upper[i] << 1 | upper[i - 1] >> 63;
        }
        line[4] = first;
    }
}
