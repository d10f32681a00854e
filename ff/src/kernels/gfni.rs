//! Products of matrices of bits in blocks of 8 × 8, each of which GFNI multiplies in one word.

use bytemuck::{Zeroable, cast};

use super::avx512::{Avx512, Octet};
use super::bits::Bits;

/// The blocks of 8 rows that are packed at once. For one strip they fill 16 KiB.
const BATCH: usize = 32;

/// As [`bit_matrix::add_combinations`](super::bit_matrix::add_combinations).
pub fn add_combinations(
    simd: Avx512,
    targets: &mut [&mut [u64]],
    selectors: &[Bits<'_>],
    rows: &[Bits<'_>],
) {
    let words = targets.first().map_or(0, |target| target.len());
    let (groups, lines) = (targets.len().div_ceil(8), rows.len().div_ceil(512));
    if lines == 0 {
        return;
    }
    let mut left = vec![[0u64; 64]; groups * lines];
    let mut right = vec![Octet::zeroed(); BATCH.min(rows.len().div_ceil(8))];
    let mut sums = vec![Octet::zeroed(); groups];
    simd.run(
        #[inline(always)]
        |simd| {
            for (blocks, selectors) in left.chunks_mut(lines).zip(selectors.chunks(8)) {
                for (line, blocks) in blocks.iter_mut().enumerate() {
                    let mut octet = Octet::zeroed();
                    for (register, selector) in octet.iter_mut().zip(selectors) {
                        *register = cast(selector.words_at::<8>(512 * line));
                    }
                    *blocks = cast(simd.interleave::<true>(octet));
                }
            }
            // A block of rows counts up to the end of its longest, and not at all if no selector has it.
            let mut reach: Vec<_> =
                rows.chunks(8).map(|rows| rows.iter().map(|row| row.len).max()).collect();
            for (k, reach) in reach.iter_mut().enumerate() {
                reach.take_if(|_| left.chunks(lines).all(|left| left.as_flattened()[k] == 0));
            }
            let mut live: Vec<_> = (0..reach.len()).collect();
            for first in (0..words).step_by(8) {
                live.retain(|&k| reach[k] > Some(64 * first));
                for batch in live.chunks(BATCH) {
                    for (blocks, &k) in right.iter_mut().zip(batch) {
                        *blocks = pack(simd, &rows[8 * k..rows.len().min(8 * k + 8)], 64 * first);
                    }
                    for (sum, left) in sums.iter_mut().zip(left.chunks(lines)) {
                        let (left, mut total) = (left.as_flattened(), *sum);
                        for (&k, right) in batch.iter().zip(&right) {
                            if left[k] != 0 {
                                simd.add_block_products(&mut total, left[k], right);
                            }
                        }
                        *sum = total;
                    }
                }
                for (targets, sum) in targets.chunks_mut(8).zip(&mut sums) {
                    let strips: [[u64; 8]; 8] = cast(simd.interleave::<false>(*sum));
                    for (target, strip) in targets.iter_mut().zip(strips) {
                        let add = |(word, sum): (&mut u64, u64)| *word ^= sum;
                        match target[first..].first_chunk_mut::<8>() {
                            Some(line) => line.iter_mut().zip(strip).for_each(add),
                            None => target[first..].iter_mut().zip(strip).for_each(add),
                        }
                    }
                    *sum = Octet::zeroed();
                }
            }
        },
    );
}

/// The 512 bits from bit `at` of up to 8 rows, as blocks in which bit s of byte 7 − c is column c of
/// row s. The product with the antidiagonal turns each block of rows into that form.
#[inline(always)]
fn pack(simd: Avx512, rows: &[Bits<'_>], at: usize) -> Octet {
    let (mut strips, mut blocks) = (Octet::zeroed(), Octet::zeroed());
    for (strip, row) in strips.iter_mut().rev().zip(rows) {
        *strip = cast(row.words_at::<8>(at));
    }
    simd.add_block_products(&mut blocks, 0x0102_0408_1020_4080, &simd.interleave::<true>(strips));
    blocks
}
