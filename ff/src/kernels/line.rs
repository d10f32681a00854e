//! Eight words side by side: a cache line, which is one register or a few.
//!
//! Work on lines has the same layout on every instruction set. It goes through [`Simd`] because a
//! compiler that is given a loop over arrays may vectorise across them, with gathers.

use bytemuck::cast;

use super::Simd;

pub type Line = [u64; 8];

/// The line whose registers are `op` of the matching registers of `lines`.
#[inline(always)]
pub fn map<S: Simd, const N: usize>(
    simd: S,
    lines: [Line; N],
    op: impl Fn([S::Ints; N]) -> S::Ints,
) -> Line {
    let mut result = [0u32; 16];
    for register in 0..16 / S::LANES {
        let mut operands = [simd.splat(0); N];
        for i in 0..N {
            operands[i] = simd.load(&cast::<_, [u32; 16]>(lines[i])[register * S::LANES..]);
        }
        simd.store(&mut result[register * S::LANES..], op(operands));
    }
    cast(result)
}

/// [`map`] with the operation inlined, so that it gets the instructions of the kernel.
macro_rules! wordwise {
    ($simd:expr, |$($line:ident),+| $body:expr) => {
        $crate::kernels::line::map($simd, [$($line),+], #[inline(always)] |[$($line),+]| $body)
    };
}
pub(crate) use wordwise;

#[inline(always)]
pub fn xor(simd: impl Simd, a: Line, b: Line) -> Line {
    wordwise!(simd, |a, b| simd.xor(a, b))
}

/// a₀ b₀ a₁ b₁ …, in two lines.
#[inline(always)]
pub fn zip<S: Simd>(simd: S, pair: [Line; 2]) -> [Line; 2] {
    let (from, mut to): ([u32; 32], _) = (cast(pair), [0; 32]);
    for register in 0..16 / S::LANES {
        let at = register * S::LANES;
        let (low, high) = simd.zip_words(simd.load(&from[at..]), simd.load(&from[16 + at..]));
        simd.store(&mut to[2 * at..], low);
        simd.store(&mut to[2 * at + S::LANES..], high);
    }
    cast(to)
}

/// The inverse of [`zip`].
#[inline(always)]
pub fn unzip<S: Simd>(simd: S, pair: [Line; 2]) -> [Line; 2] {
    let (from, mut to): ([u32; 32], _) = (cast(pair), [0; 32]);
    for register in 0..16 / S::LANES {
        let at = register * S::LANES;
        let (low, high) = (simd.load(&from[2 * at..]), simd.load(&from[2 * at + S::LANES..]));
        let (even, odd) = simd.unzip_words(low, high);
        simd.store(&mut to[at..], even);
        simd.store(&mut to[16 + at..], odd);
    }
    cast(to)
}

/// Transposes eight matrices of 64 × 64 bits: bit j of word k of line i changes places with bit i
/// of word k of line j. Each round exchanges one binary digit of i with that of j.
#[inline(always)]
pub fn transpose_bits<S: Simd>(simd: S, lines: &mut [Line; 64]) {
    #[inline(always)]
    fn round(simd: impl Simd, eight: &mut [Line; 8], firsts: [usize; 4], apart: usize, bits: u32) {
        // The bits whose index lacks the digit.
        let mask = [u64::MAX / ((1 << bits) + 1); 8];
        for i in firsts {
            let (a, b) = (eight[i], eight[i + apart]);
            let change = wordwise!(simd, |a, b, mask| {
                simd.and(simd.xor(simd.lower_words(a, bits), b), mask)
            });
            eight[i] = wordwise!(simd, |a, change| simd.xor(a, simd.raise_words(change, bits)));
            eight[i + apart] = xor(simd, b, change);
        }
    }
    /// The rounds for three digits, on eight lines that stay in registers.
    #[inline(always)]
    fn three_rounds<S: Simd, const STRIDE: usize>(simd: S, lines: &mut [Line]) {
        let mut eight = [[0; 8]; 8];
        for i in 0..8 {
            eight[i] = lines[i * STRIDE];
        }
        round(simd, &mut eight, [0, 2, 4, 6], 1, STRIDE as u32);
        round(simd, &mut eight, [0, 1, 4, 5], 2, 2 * STRIDE as u32);
        round(simd, &mut eight, [0, 1, 2, 3], 4, 4 * STRIDE as u32);
        for i in 0..8 {
            lines[i * STRIDE] = eight[i];
        }
    }
    for i in 0..8 {
        three_rounds::<S, 1>(simd, &mut lines[8 * i..]);
    }
    for i in 0..8 {
        three_rounds::<S, 8>(simd, &mut lines[i..]);
    }
}

/// The last `N` words of `before`, and then the first words of `line`.
#[inline(always)]
pub fn window<const N: usize>(before: Line, line: Line) -> Line {
    let mut result = [0; 8];
    for i in 0..8 {
        result[i] = if i < N { before[8 - N + i] } else { line[i - N] };
    }
    result
}
