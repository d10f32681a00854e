//! Karatsuba's method: (a₀ + a₁y)(b₀ + b₁y) from the three products a₀b₀, a₁b₁ and
//! (a₀ + a₁)(b₀ + b₁).

use crate::{Field, Slice, Vector};

/// One level of the method. The smaller products choose their own algorithm.
pub(super) fn add_product<F: Field>(
    target: &mut Vector<F>,
    at: usize,
    short: Slice<'_, F>,
    long: Slice<'_, F>,
) {
    // Halves that start on a word are added without shifts.
    let half = long.len.div_ceil(2);
    let half = if half > 64 { half.next_multiple_of(64) } else { half };
    let (b0, b1) = (long.slice(..half), long.slice(half..));
    if short.len <= half {
        super::add_product(target, at, short, b0);
        super::add_product(target, at + half, short, b1);
        return;
    }
    let (a0, a1) = (short.slice(..half), short.slice(half..));
    let sum = |low: Slice<'_, F>, high| {
        let mut sum = low.to_vector();
        sum.add_at(0, high);
        sum
    };
    let (low, high) = (a0.convolve(b0), a1.convolve(b1));
    let mut middle = sum(a0, a1).as_slice().convolve(&sum(b0, b1));
    middle.sub_at(0, &low);
    middle.sub_at(0, &high);
    target.add_at(at, &low);
    target.add_at(at + half, middle.slice(..long.len - 1));
    target.add_at(at + 2 * half, &high);
}
