//! Strings of bits at any offset. Bit i of a string is bit i % 64 of its word i / 64.

use bytemuck::{cast_slice, cast_slice_mut};

use super::{Backend, CacheAligned, dispatch};

/// `len` bits of `words`, from bit `start`.
#[derive(Clone, Copy)]
pub struct Bits<'a> {
    pub words: &'a [u64],
    pub start: usize,
    pub len: usize,
}

/// A word with its lowest `n` bits set, for n ≤ 64.
#[inline(always)]
pub fn mask(n: usize) -> u64 {
    debug_assert!(n <= 64);
    ((1u128 << n) - 1) as u64
}

/// The 64 bits of `high:low` from bit `shift` < 64.
#[inline(always)]
fn funnel(low: u64, high: u64, shift: usize) -> u64 {
    // Two shifts make one of 64 − `shift` that is still defined at 64.
    low >> shift | high << 1 << (63 - shift)
}

/// The `n` ≤ 64 bits from bit `at`, with zeros for those beyond the words.
#[inline(always)]
pub fn read(words: &[u64], at: usize, n: usize) -> u64 {
    let word = |i| words.get(i).copied().unwrap_or(0);
    funnel(word(at / 64), word(at / 64 + 1), at % 64) & mask(n)
}

/// Adds `value` at bit `at`. Its set bits must lie within the words.
#[inline(always)]
pub fn xor_word(words: &mut [u64], at: usize, value: u64) {
    words[at / 64] ^= value << (at % 64);
    if let Some(next) = words.get_mut(at / 64 + 1) {
        *next ^= value >> 1 >> (63 - at % 64);
    }
}

/// The bits up to the last one that is set.
#[inline(always)]
pub fn length(words: &[u64]) -> usize {
    let last = words.iter().rposition(|&word| word != 0);
    last.map_or(0, |i| 64 * (i + 1) - words[i].leading_zeros() as usize)
}

impl<'a> Bits<'a> {
    /// The words that hold these bits, if they start a word and no other bit there is set.
    #[inline(always)]
    pub fn as_words(self) -> Option<&'a [u64]> {
        let words = &self.words[self.start / 64..][..self.len.div_ceil(64)];
        let is_clean = words.last()?.leading_zeros() as usize >= self.len.wrapping_neg() % 64;
        (self.start.is_multiple_of(64) && is_clean).then_some(words)
    }

    /// Up to 64 bits from bit `at`, with zeros beyond the end.
    #[inline(always)]
    pub fn word_at(self, at: usize) -> u64 {
        read(self.words, self.start + at, self.len.saturating_sub(at).min(64))
    }

    /// `N` words from bit `at`, with zeros beyond the end.
    #[inline(always)]
    pub fn words_at<const N: usize>(self, at: usize) -> [u64; N] {
        let (from, left) = (self.start + at, self.len.saturating_sub(at));
        let mut result = [0; N];
        if left == 0 {
            return result;
        }
        if let Some(words) = self.words.get(from / 64..=from / 64 + N) {
            for (i, word) in result.iter_mut().enumerate() {
                let beyond = (64 * (i + 1)).saturating_sub(left);
                let kept = if beyond < 64 { u64::MAX >> beyond } else { 0 };
                *word = funnel(words[i], words[i + 1], from % 64) & kept;
            }
        } else {
            for (word, at) in result.iter_mut().zip((at..self.len).step_by(64)) {
                *word = self.word_at(at);
            }
        }
        result
    }

    pub fn first_one(self) -> Option<usize> {
        (0..self.len).step_by(64).find_map(|at| {
            let word = self.word_at(at);
            (word != 0).then(|| at + word.trailing_zeros() as usize)
        })
    }

    pub fn last_one(self) -> Option<usize> {
        let starts = (0..self.len.div_ceil(64)).rev().map(|i| 64 * i);
        starts.filter_map(|at| Some(at + self.word_at(at).checked_ilog2()? as usize)).next()
    }

    /// How many of the consecutive blocks of `width` bits have a one.
    pub fn nonzero_blocks(self, width: usize) -> usize {
        if width == 1 {
            return (0..self.len)
                .step_by(64)
                .map(|at| self.word_at(at).count_ones() as usize)
                .sum();
        }
        let block = |at: usize| Self { start: self.start + at, len: width, ..self };
        (0..self.len).step_by(width).filter(|&at| block(at).first_one().is_some()).count()
    }

    pub fn equals(self, other: Self) -> bool {
        self.len == other.len
            && (0..self.len).step_by(64).all(|at| self.word_at(at) == other.word_at(at))
    }
}

/// Replaces each bit of `target` from bit `at` by `op` of it and the matching bit of `source`.
#[inline(always)]
fn merge(target: &mut [u64], at: usize, source: Bits<'_>, op: impl Fn(u64, u64) -> u64) {
    debug_assert!(at + source.len <= 64 * target.len());
    // The target is a head up to its first word boundary, whole words, and a tail.
    let partial = |word: &mut u64, new: u64, mask: u64| *word ^= (*word ^ op(*word, new)) & mask;
    let head = (at.wrapping_neg() % 64).min(source.len);
    if head > 0 {
        partial(&mut target[at / 64], source.word_at(0) << (at % 64), mask(head) << (at % 64));
    }
    let (whole, tail) = ((source.len - head) / 64, (source.len - head) % 64);
    let target = &mut target[at.div_ceil(64)..];
    let (from, shift) = ((source.start + head) / 64, (source.start + head) % 64);
    // At a shift of 0 the high words are not used, and the last of them may not exist.
    let low = &source.words[from..][..whole];
    let high = &source.words[from + usize::from(shift > 0 && whole > 0)..][..whole];
    for ((word, &low), &high) in target[..whole].iter_mut().zip(low).zip(high) {
        *word = op(*word, funnel(low, high, shift));
    }
    if tail > 0 {
        partial(&mut target[whole], source.word_at(source.len - tail), mask(tail));
    }
}

/// Adds `source` to the bits of `target` from bit `at`.
pub fn xor(backend: Backend, target: &mut [u64], at: usize, source: Bits<'_>) {
    dispatch!(backend, |_| xor_inline(target, at, source));
}

/// [`xor`], for use inside another kernel.
#[inline(always)]
pub fn xor_inline(target: &mut [u64], at: usize, source: Bits<'_>) {
    merge(target, at, source, |old, new| old ^ new);
}

/// Overwrites the bits of `target` from bit `at` with `source`.
pub fn copy(backend: Backend, target: &mut [u64], at: usize, source: Bits<'_>) {
    if (at | source.start | source.len).is_multiple_of(8) {
        let bytes = &cast_slice::<_, u8>(source.words)[source.start / 8..][..source.len / 8];
        cast_slice_mut(target)[at / 8..][..bytes.len()].copy_from_slice(bytes);
    } else {
        dispatch!(backend, |_| copy_inline(target, at, source));
    }
}

/// [`copy`], for use inside another kernel.
#[inline(always)]
pub fn copy_inline(target: &mut [u64], at: usize, source: Bits<'_>) {
    merge(target, at, source, |_, new| new);
}

/// The sum of the strings of `len` bits at each of `starts` in `source`, in whole words whose
/// spare bits are arbitrary. Unlike [`xor`], this has no partial words to mind.
pub fn sum_windows(backend: Backend, source: &[u64], starts: &[usize], len: usize) -> Vec<u64> {
    let mut sum = CacheAligned::<u64>::zeros(len.div_ceil(512) * 8);
    let total = &mut sum[..];
    dispatch!(backend, |_| {
        for &start in starts {
            let Some(words) = source.get(start / 64..=start / 64 + total.len()) else {
                xor_inline(total, 0, Bits { words: source, start, len });
                continue;
            };
            // One flat loop: given a loop over lines, the compiler vectorises across them, with gathers.
            for (word, (&low, &high)) in total.iter_mut().zip(words.iter().zip(&words[1..])) {
                *word ^= funnel(low, high, start % 64);
            }
        }
    });
    sum.to_vec()
}

/// The parity of the positions at which both strings, of one length, have a one.
pub fn dot(backend: Backend, a: Bits<'_>, b: Bits<'_>) -> u64 {
    /// The words that hold the first `n` words of the string, and those that follow each.
    #[inline(always)]
    fn pairs(bits: Bits<'_>, n: usize) -> impl Iterator<Item = u64> {
        let words = &bits.words[bits.start / 64..][..=n];
        words.iter().zip(&words[1..]).map(move |(&low, &high)| funnel(low, high, bits.start % 64))
    }
    let Some(last) = a.len.checked_sub(1).map(|bit| bit / 64) else { return 0 };
    dispatch!(backend, |_| {
        let start = a.word_at(64 * last) & b.word_at(64 * last);
        let sum = pairs(a, last).zip(pairs(b, last)).fold(start, |sum, (a, b)| sum ^ (a & b));
        u64::from(sum.count_ones() % 2)
    })
}

/// Writes the blocks of `width` bits of `source`, last first, over the zeros of `target`.
pub fn reverse(backend: Backend, target: &mut [u64], source: Bits<'_>, width: usize) {
    /// Reads whole words from the end, and reverses the blocks within each by `flip`.
    #[inline(always)]
    fn by_words(target: &mut [u64], source: Bits<'_>, flip: impl Fn(u64) -> u64) {
        let (whole, rest) = (source.len / 64, source.len % 64);
        for (i, word) in target[..whole].iter_mut().enumerate() {
            *word = flip(read(source.words, source.start + source.len - 64 * (i + 1), 64));
        }
        if rest > 0 {
            target[whole] = flip(source.word_at(0) << (64 - rest));
        }
    }
    dispatch!(backend, |_| match width {
        1 => by_words(target, source, u64::reverse_bits),
        8 => by_words(target, source, u64::swap_bytes),
        32 => by_words(target, source, |word| word.rotate_left(32)),
        _ => {
            for at in (0..source.len).step_by(width) {
                let start = source.start + source.len - at - width;
                copy_inline(target, at, Bits { start, len: width, ..source });
            }
        }
    });
}
