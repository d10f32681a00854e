//! Products of matrices of bits in blocks of 8 × 8, each of which GFNI multiplies in one word.
//!
//! The instruction GF2P8AFFINEQB takes the eight bytes of a word through the linear map that another
//! word holds, so it is a product of two blocks. A register does eight of those. Both operands are
//! therefore packed as blocks, and a *strip* of 512 columns of the result is summed in that form.

use bytemuck::{Zeroable, cast};

use super::avx512::{Avx512, Octet};
use super::bits::Bits;

/// The blocks of 8 rows that are packed at once, which must divide 64. For one strip they fill 16 KiB.
const BATCH: usize = 32;
/// The block that reverses the bits of each byte.
const ANTIDIAGONAL: u64 = 0x0102_0408_1020_4080;

/// As [`bit_matrix::add_combinations`](super::bit_matrix::add_combinations).
pub fn add_combinations(
    simd: Avx512,
    targets: &mut [&mut [u64]],
    selectors: &[Bits<'_>],
    rows: &[Bits<'_>],
) {
    debug_assert!(targets.len() == selectors.len());
    if rows.is_empty() || targets.is_empty() {
        return;
    }
    // A *group* is 8 targets, and has one block of selectors for each 8 rows.
    let words = targets.first().map_or(0, |target| target.len());
    let groups = targets.len().div_ceil(8);
    // The blocks for each 512 rows lie together, group by group, in the order in which they are read.
    let mut left = vec![[0u64; 64]; groups * rows.len().div_ceil(512)];
    let mut right = vec![Octet::zeroed(); BATCH.min(rows.len().div_ceil(8))];
    let mut sums = vec![Octet::zeroed(); groups];
    simd.run(
        #[inline(always)]
        |simd| {
            for (group, selectors) in selectors.chunks(8).enumerate() {
                for (line, blocks) in left[group..].iter_mut().step_by(groups).enumerate() {
                    *blocks = pack_selectors(simd, selectors, 512 * line);
                }
            }
            // A block of rows counts up to the end of its longest, and not at all if no selector has it.
            let mut live = Vec::with_capacity(rows.len().div_ceil(8));
            for (k, rows) in rows.chunks(8).enumerate() {
                if left[k / 64 * groups..][..groups].iter().any(|blocks| blocks[k % 64] != 0) {
                    live.push((k, rows.iter().fold(0, |reach, row| row.len.max(reach))));
                }
            }

            for first_word in (0..words).step_by(8) {
                live.retain(|&(_, reach)| reach > 64 * first_word);
                if live.is_empty() {
                    break;
                }
                for batch in live.chunk_by(|(a, _), (b, _)| a / BATCH == b / BATCH) {
                    for (blocks, &(k, _)) in right.iter_mut().zip(batch) {
                        *blocks = pack_rows(
                            simd,
                            &rows[8 * k..rows.len().min(8 * k + 8)],
                            64 * first_word,
                        );
                    }
                    for (sum, left) in sums.iter_mut().zip(&left[batch[0].0 / 64 * groups..]) {
                        let mut in_registers = *sum;
                        for (&(k, _), right) in batch.iter().zip(&right) {
                            if left[k % 64] != 0 {
                                simd.add_block_products(&mut in_registers, left[k % 64], right);
                            }
                        }
                        *sum = in_registers;
                    }
                }
                for (targets, sum) in targets.chunks_mut(8).zip(&mut sums) {
                    add_strips(simd, targets, first_word, std::mem::replace(sum, Octet::zeroed()));
                }
            }
        },
    );
}

/// The 512 bits from bit `at` of up to 8 selectors, as blocks in which byte s is from selector s.
#[inline(always)]
fn pack_selectors(simd: Avx512, selectors: &[Bits<'_>], at: usize) -> [u64; 64] {
    let mut lines = Octet::zeroed();
    for (register, selector) in lines.iter_mut().zip(selectors) {
        *register = cast(selector.words_at::<8>(at));
    }
    cast(simd.interleave::<true>(lines))
}

/// The 512 bits from bit `at` of up to 8 rows, as blocks in which bit s of byte 7 − c is column c of
/// row s. The product with the antidiagonal turns each block of rows into that form.
#[inline(always)]
fn pack_rows(simd: Avx512, rows: &[Bits<'_>], at: usize) -> Octet {
    let (mut strips, mut blocks) = (Octet::zeroed(), Octet::zeroed());
    for (strip, row) in strips.iter_mut().rev().zip(rows) {
        *strip = cast(row.words_at::<8>(at));
    }
    simd.add_block_products(&mut blocks, ANTIDIAGONAL, &simd.interleave::<true>(strips));
    blocks
}

/// Adds the `blocks` of one strip to up to 8 targets, which may end within it.
#[inline(always)]
fn add_strips(simd: Avx512, targets: &mut [&mut [u64]], first_word: usize, blocks: Octet) {
    let strips: [[u64; 8]; 8] = cast(simd.interleave::<false>(blocks));
    for (target, strip) in targets.iter_mut().zip(strips) {
        let add = |(word, sum): (&mut u64, u64)| *word ^= sum;
        // With its length known, a whole strip is one instruction.
        match target[first_word..].first_chunk_mut::<8>() {
            Some(line) => line.iter_mut().zip(strip).for_each(add),
            None => target[first_word..].iter_mut().zip(strip).for_each(add),
        }
    }
}
