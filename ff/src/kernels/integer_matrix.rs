//! Products of matrices of small integers, with a block of the result held in registers.
//!
//! This is the inner kernel of Goto and van de Geijn, "Anatomy of high-performance matrix
//! multiplication" (2008). Both operands come packed in the order in which they are read. Each *step*
//! multiplies one lane for each of [`HEIGHT`] rows on the left by two registers on the right.

use super::{Backend, Simd, dispatch};

/// The rows of a block. Its twelve registers leave four for the operands, where there are fewest.
pub const HEIGHT: usize = 6;
/// The lanes of a step that lie together on the right: two of the widest registers.
pub const TILE: usize = 32;
/// The most steps of one product.
pub const STEPS: usize = 256;

/// Sets `sums`, which has [`HEIGHT`] rows, to the product of `left` and `right`.
///
/// `right` is laid out as \[tile\]\[step\]\[lane\]. If `in_pairs`, a step is
/// [`Simd::add_pair_products`], and otherwise [`Simd::add_wide_products`].
pub fn multiply(
    backend: Backend,
    in_pairs: bool,
    sums: &mut [u32],
    left: &[[u32; HEIGHT]],
    right: &[u32],
) {
    debug_assert!(left.len() <= STEPS && right.len() * HEIGHT == sums.len() * left.len());
    dispatch!(backend, |simd| if in_pairs {
        by_blocks::<_, true>(simd, sums, left, right);
    } else {
        by_blocks::<_, false>(simd, sums, left, right);
    });
}

#[inline(always)]
fn by_blocks<S: Simd, const IN_PAIRS: bool>(
    simd: S,
    sums: &mut [u32],
    left: &[[u32; HEIGHT]],
    right: &[u32],
) {
    let width = sums.len() / HEIGHT;
    for (index, tile) in right.as_chunks::<TILE>().0.chunks_exact(left.len()).enumerate() {
        for lane in (0..TILE).step_by(2 * S::LANES) {
            let mut block = [[simd.splat(0); 2]; HEIGHT];
            for (column, row) in left.iter().zip(tile) {
                let row = [simd.load(&row[lane..]), simd.load(&row[lane + S::LANES..])];
                for i in 0..HEIGHT {
                    let factor = simd.splat(column[i]);
                    for j in 0..2 {
                        block[i][j] = match IN_PAIRS {
                            true => simd.add_pair_products(block[i][j], factor, row[j]),
                            false => simd.add_wide_products(block[i][j], factor, row[j]),
                        };
                    }
                }
            }
            for (i, [first, second]) in block.into_iter().enumerate() {
                let place = &mut sums[i * width + index * TILE + lane..];
                simd.store(place, first);
                simd.store(&mut place[S::LANES..], second);
            }
        }
    }
}
