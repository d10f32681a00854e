//! Schoolbook products of polynomials over GF(2), a word at a time.
//!
//! Word k of a product is the sum of the carry-less products aᵢ · bⱼ with i + j = k, plus the high halves of
//! those with i + j = k − 1. The words are found in that order, a register at a time, so each is stored once:
//! the product scanning of Comba, "Exponentiation cryptosystems on the IBM PC" (1990).

use std::ops::Range;

use super::bits::{self, Bits};
use super::{Backend, Simd, dispatch};

/// The words of each operand that are multiplied at once.
const SHORT: usize = 128;
const LONG: usize = 256;
/// Operands of at most this many words take the version with small buffers.
const TINY: usize = 16;
/// Operands of at most this many words are multiplied without registers.
const FEW: usize = 4;
/// The zero words on each side of the long operand, enough for any register.
const MARGIN: usize = 8;

/// Adds the bits in `window` of the product of `a` and `b` to those of `target` from bit `at`. The
/// rest of the product is not computed.
pub fn add_window(
    backend: Backend,
    target: &mut [u64],
    at: usize,
    [a, b]: [Bits<'_>; 2],
    window: Range<usize>,
) {
    let operands @ [short, long] = if a.len <= b.len { [a, b] } else { [b, a] };
    let window = window.start..window.end.min((a.len + b.len).saturating_sub(1));
    if short.len == 0 || window.is_empty() {
    } else if long.len <= 64 * FEW {
        dispatch!(backend, |simd| by_words(simd, target, at, operands, window));
    } else if long.len <= 64 * TINY {
        dispatch!(carryless backend, |simd| {
            by_blocks::<_, TINY, { TINY + 2 * MARGIN }, { 2 * TINY + MARGIN }>(
                simd, target, at, operands, window,
            );
        });
    } else {
        dispatch!(carryless backend, |simd| {
            by_blocks::<_, SHORT, { LONG + 2 * MARGIN }, { SHORT + LONG + MARGIN }>(
                simd, target, at, operands, window,
            );
        });
    }
}

/// The product of two polynomials of two words.
#[inline]
pub fn product_of_pairs(backend: Backend, a: [u64; 2], b: [u64; 2]) -> [u64; 4] {
    dispatch!(backend, |simd| {
        let middle = simd.clmul(a[0], b[1]) ^ simd.clmul(a[1], b[0]);
        bytemuck::cast([
            simd.clmul(a[0], b[0]) ^ middle << 64,
            simd.clmul(a[1], b[1]) ^ middle >> 64,
        ])
    })
}

/// The operands of [`write_product`] have at most this many words.
pub const WHOLE_WORDS: usize = 64;
/// Its target has this many beyond those of the product.
pub const OVERHANG: usize = MARGIN - 1;

/// Writes the whole product, with none of the shifts and copies of [`add_window`].
pub fn write_product(backend: Backend, target: &mut [u64], a: &[u64], b: &[u64]) {
    dispatch!(carryless backend, |simd| {
        let padded = &mut [0; WHOLE_WORDS + 2 * MARGIN][..b.len() + 2 * MARGIN];
        padded[MARGIN..][..b.len()].copy_from_slice(b);
        multiply(simd, target, a, padded, 0..a.len() + b.len());
    });
}

/// Adds `factor` · `source` to `target`, which has room for the bits that are set.
#[inline(always)]
pub fn add_multiple<S: Simd>(simd: S, target: &mut [u64], factor: u64, source: &[u64]) {
    let (whole, mut carry) = (source.len() / S::WORDS * S::WORDS, 0);
    for (sums, words) in target.chunks_exact_mut(S::WORDS).zip(source.chunks_exact(S::WORDS)) {
        let mut product = [0; MARGIN];
        carry = simd.store_products(
            &mut product,
            simd.add_products(simd.no_products(), factor, words),
            carry,
        );
        sums.iter_mut().zip(product).for_each(|(sum, word)| *sum ^= word);
    }
    add_few(simd, &mut target[whole..], factor, &source[whole..], carry);
}

/// The same without registers, and with a `carry` into the first word.
#[inline(always)]
fn add_few<S: Simd>(simd: S, target: &mut [u64], factor: u64, source: &[u64], mut carry: u64) {
    for (sum, &word) in target.iter_mut().zip(source) {
        let term = simd.clmul(factor, word);
        *sum ^= term as u64 ^ carry;
        carry = (term >> 64) as u64;
    }
    if let Some(sum) = target.get_mut(source.len()) {
        *sum ^= carry;
    }
}

/// For a few words, where setting up registers would cost more than the products.
#[inline(always)]
fn by_words<S: Simd>(
    simd: S,
    target: &mut [u64],
    at: usize,
    [short, long]: [Bits<'_>; 2],
    window: Range<usize>,
) {
    let (mut product, mut b) = ([0; 2 * FEW], [0; FEW]);
    let b = &mut b[..long.len.div_ceil(64)];
    for (j, word) in b.iter_mut().enumerate() {
        *word = long.word_at(64 * j);
    }
    for i in 0..short.len.div_ceil(64) {
        add_few(simd, &mut product[i..], short.word_at(64 * i), b, 0);
    }
    let product = Bits { words: &product, start: window.start, len: window.len() };
    for k in 0..product.len.div_ceil(64) {
        bits::xor_word(target, at + 64 * k, product.word_at(64 * k));
    }
}

/// Copies blocks of the operands to aligned buffers of `A` and `B` words, and multiplies those.
#[inline(always)]
fn by_blocks<S: Simd, const A: usize, const B: usize, const C: usize>(
    simd: S,
    target: &mut [u64],
    at: usize,
    [short, long]: [Bits<'_>; 2],
    window: Range<usize>,
) {
    const { assert!(C >= A + B - MARGIN, "a product fits, with room for its last register") };
    let (mut a, mut b, mut product) = ([0; A], [0; B], [0; C]);
    // Blocks start at bit i of the short operand and bit j of the long one. Lower j cannot reach the window.
    let mut j = (window.start + 1).saturating_sub(short.len);
    while j < long.len.min(window.end) {
        let b_bits = (long.len.min(window.end) - j).min(64 * (B - 2 * MARGIN));
        let b = &mut b[..b_bits.div_ceil(64) + 2 * MARGIN];
        b[MARGIN + b_bits / 64..][..MARGIN].fill(0);
        bits::copy_inline(b, 64 * MARGIN, Bits { start: long.start + j, len: b_bits, ..long });
        for i in (0..short.len.div_ceil(64 * A)).map(|block| 64 * A * block) {
            let a_bits = (short.len - i).min(64 * A);
            // The part of the window that the product of these two blocks covers.
            let start = window.start.saturating_sub(i + j);
            let end = window.end.saturating_sub(i + j).min(a_bits + b_bits - 1);
            if start >= end {
                continue;
            }
            a[(a_bits - 1) / 64] = 0;
            bits::copy_inline(&mut a, 0, Bits { start: short.start + i, len: a_bits, ..short });
            let words = start / 64..end.div_ceil(64);
            multiply(simd, &mut product, &a[..a_bits.div_ceil(64)], b, words);
            let product = Bits { words: &product, start, len: end - start };
            bits::xor_inline(target, at + i + j + start - window.start, product);
        }
        j += b_bits;
    }
}

/// Each register of the given `words` of the product is summed where it stands, from one word
/// earlier for its carry. `b` includes its margins.
#[inline(always)]
fn multiply<S: Simd>(simd: S, product: &mut [u64], a: &[u64], b: &[u64], words: Range<usize>) {
    debug_assert!(S::WORDS <= MARGIN, "a register that overhangs b reads only zeros");
    let b_len = b.len() - 2 * MARGIN;
    let mut carry = 0;
    for k in (words.start.saturating_sub(1)..words.end).step_by(S::WORDS) {
        // The aᵢ that meet b in this register. Each multiplies the words of b from k − i on.
        let (first, end) = ((k + 1).saturating_sub(b_len), a.len().min(k + S::WORDS));
        let windows = b[MARGIN + k + 1 - end..MARGIN + k + S::WORDS - first].windows(S::WORDS);
        let mut sums = simd.no_products();
        for (&a, b) in a[first..end].iter().rev().zip(windows) {
            sums = simd.add_products(sums, a, b);
        }
        carry = simd.store_products(&mut product[k..], sums, carry);
    }
}

/// Adds `tables[0][b & 15] ^ tables[1][b >> 4]` to `target` for each byte b of `source`. Any map
/// of bytes that is linear over GF(2) has this form.
pub fn add_byte_map(backend: Backend, target: &mut [u8], source: &[u8], tables: &[[u8; 16]; 2]) {
    let done = dispatch!(backend, |simd| simd.add_nibble_map(target, source, tables));
    for (sum, &byte) in target[done..].iter_mut().zip(&source[done..]) {
        *sum ^= tables[0][usize::from(byte & 15)] ^ tables[1][usize::from(byte >> 4)];
    }
}

/// The rows of [`mix_rows`] are a multiple of this many bits: the widest register.
pub const ROW_BITS: usize = 512;

/// Replaces the two rows, of one length in whole registers, by their product with a matrix of
/// one-word polynomials, cut to that length.
#[inline(always)]
pub fn mix_rows<S: Simd>(simd: S, [f, g]: [&mut [u64]; 2], [[a, b], [c, d]]: [[u64; 2]; 2]) {
    debug_assert!(f.len() == g.len() && f.len().is_multiple_of(ROW_BITS / 64));
    let mut carries = [0; 2];
    for (f, g) in f.chunks_exact_mut(S::WORDS).zip(g.chunks_exact_mut(S::WORDS)) {
        let top = simd.add_products(simd.add_products(simd.no_products(), a, f), b, g);
        let bottom = simd.add_products(simd.add_products(simd.no_products(), c, f), d, g);
        carries =
            [simd.store_products(f, top, carries[0]), simd.store_products(g, bottom, carries[1])];
    }
}
