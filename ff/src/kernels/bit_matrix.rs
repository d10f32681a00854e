//! Matrices of bits: transposition, elimination, and products by the Method of Four Russians.
//!
//! For the transposition see Warren, *Hacker's Delight*, section 7-3. For the products see Albrecht, Bard
//! and Hart, "Efficient multiplication of dense matrices over GF(2)" (2010).

use super::bits::{self, Bits};
use super::{Backend, CacheAligned, dispatch};

/// Transposes `source`, a row-major matrix of blocks of `width` bits, over the zeros of `target`.
pub fn transpose(
    backend: Backend,
    target: &mut [u64],
    source: Bits<'_>,
    [rows, columns]: [usize; 2],
    width: usize,
) {
    let from = |i: usize, j: usize| source.start + (i * columns + j) * width;
    let to = |i: usize, j: usize| (j * rows + i) * width;
    debug_assert!(source.len == rows * columns * width);
    // Tiles of 64 × 64 blocks stay in the cache. Single bits move a word at a time, unless they are few.
    dispatch!(backend, |_| {
        for top in (0..rows).step_by(64) {
            for left in (0..columns).step_by(64) {
                let (down, across) = (top..rows.min(top + 64), left..columns.min(left + 64));
                if width == 1 && down.len() * across.len() > 128 {
                    let mut tile = [0; 64];
                    for (word, i) in tile.iter_mut().zip(down) {
                        *word = bits::read(source.words, from(i, left), across.len());
                    }
                    transpose_tile(&mut tile);
                    for (word, j) in tile.into_iter().zip(across) {
                        bits::xor_word(target, to(top, j), word);
                    }
                    continue;
                }
                for j in across {
                    for i in down.clone() {
                        if width <= 64 {
                            let block = bits::read(source.words, from(i, j), width);
                            bits::xor_word(target, to(i, j), block);
                        } else {
                            let block = Bits { start: from(i, j), len: width, ..source };
                            bits::copy_inline(target, to(i, j), block);
                        }
                    }
                }
            }
        }
    });
}

/// Transposes 64 × 64 bits by swapping the off-diagonal quarters at every scale.
#[inline(always)]
fn transpose_tile(tile: &mut [u64; 64]) {
    for scale in [32, 16, 8, 4, 2, 1] {
        let low_halves = u64::MAX / ((1 << scale) + 1);
        for block in tile.chunks_exact_mut(2 * scale) {
            let (upper, lower) = block.split_at_mut(scale);
            for (upper, lower) in upper.iter_mut().zip(lower) {
                let difference = (*upper >> scale ^ *lower) & low_halves;
                *upper ^= difference << scale;
                *lower ^= difference;
            }
        }
    }
}

/// Clears the first set bit of `row` by adding `pivot_row` of its column, until there is no such
/// row or no set bit in the first `columns`. Returns the column at which it stopped.
///
/// All rows are whole lines of 512 bits. A pivot row is zero before its column, and no longer than
/// `row`. For each column, `leads` has the word of its pivot row that holds it, or zero if there is
/// none. That table stays in the cache, so the search for the next bit waits for no row.
pub fn eliminate<'a>(
    backend: Backend,
    row: &mut [u64],
    columns: usize,
    leads: &[u64],
    pivot_row: impl Fn(usize) -> &'a [u64],
) -> Option<usize> {
    let lines = row.as_chunks_mut::<8>().0;
    dispatch!(backend, |_| {
        for i in 0..columns.div_ceil(64) {
            let mut leading = lines[i / 8][i % 8];
            while leading != 0 {
                let column = 64 * i + leading.trailing_zeros() as usize;
                let Some(lead @ 1..) = leads.get(column) else {
                    return (column < columns).then_some(column);
                };
                leading ^= lead;
                let pivot = &pivot_row(column).as_chunks::<8>().0[i / 8..];
                for (line, pivot) in lines[i / 8..].iter_mut().zip(pivot) {
                    // Left to itself, the compiler would vectorise across the lines, with gathers.
                    *line = xor_words(line, std::hint::black_box(pivot));
                }
            }
        }
        None
    })
}

/// The words of a row that are worked on at once.
const STRIP: usize = 16;
type Strip = [u64; STRIP];

/// Adds to target i the sum of the `rows` whose bit is set in `selectors[i]`. No row is longer
/// than the targets, which are all of one length.
///
/// For a strip of each 64 rows, all sums of each 4 of them are tabulated, in 32 KiB. A word of a
/// selector then costs 16 look-ups, against 32 additions on average. GFNI does better still.
pub fn add_combinations(
    backend: Backend,
    targets: &mut [&mut [u64]],
    selectors: &[Bits<'_>],
    rows: &[Bits<'_>],
) {
    #[cfg(all(target_arch = "x86_64", not(lincomp_portable)))]
    if let Backend::Avx512(simd) = backend {
        return super::gfni::add_combinations(simd, targets, selectors, rows);
    }
    let words = targets.first().map_or(0, |target| target.len());
    // Each word of the selectors lies with that of the others, as every strip reads them.
    let (count, height) = (selectors.len(), rows.len().div_ceil(64));
    let mut by_word = vec![0; count * height];
    for (first, selectors) in (0..).step_by(8).zip(selectors.chunks(8)) {
        for word in 0..height {
            let places = by_word[word * count + first..].iter_mut();
            places
                .zip(selectors)
                .for_each(|(place, selector)| *place = selector.word_at(64 * word));
        }
    }
    let selectors = |word: usize| &by_word[word * count..][..count];
    // The bits to which each 64 rows contribute: none, if no selector has them.
    let reach = rows.chunks(64).enumerate().map(|(word, rows)| {
        let is_used = selectors(word).iter().any(|&bits| bits != 0);
        rows.iter().map(|row| row.len).max().filter(|_| is_used).unwrap_or(0)
    });
    let reach: Vec<_> = reach.collect();
    let mut tables = CacheAligned::<u64>::zeros(16 * 16 * STRIP);
    let mut sums = CacheAligned::<u64>::zeros(targets.len() * STRIP);
    let tables = tables.as_chunks_mut::<STRIP>().0.as_chunks_mut::<16>().0;
    dispatch!(backend, |_| {
        for first in (0..words).step_by(STRIP) {
            for (word, rows) in rows.chunks(64).enumerate() {
                if reach[word] <= 64 * first {
                    continue;
                }
                let tables = &mut tables[..rows.len().div_ceil(4)];
                for (table, rows) in tables.iter_mut().zip(rows.chunks(4)) {
                    tabulate(table, rows, 64 * first);
                }
                for (sum, &selector) in sums.as_chunks_mut().0.iter_mut().zip(selectors(word)) {
                    let (mut total, mut nibbles) = (*sum, selector);
                    if nibbles != 0 {
                        for table in &*tables {
                            total = xor_words(&total, &table[nibbles as usize & 15]);
                            nibbles >>= 4;
                        }
                        *sum = total;
                    }
                }
            }
            for (target, sum) in targets.iter_mut().zip(sums.as_chunks_mut::<STRIP>().0) {
                target[first..].iter_mut().zip(&*sum).for_each(|(word, sum)| *word ^= sum);
                *sum = [0; STRIP];
            }
        }
    });
}

#[inline(always)]
fn xor_words<const N: usize>(a: &[u64; N], b: &[u64; N]) -> [u64; N] {
    std::array::from_fn(|i| a[i] ^ b[i])
}

/// All sums of the strips at bit `at` of up to four rows. Entry 0 stays zero.
#[inline(always)]
fn tabulate(table: &mut [Strip; 16], rows: &[Bits<'_>], at: usize) {
    for (k, &row) in rows.iter().enumerate() {
        let strip = row.words_at(at);
        for i in 0..1 << k {
            table[(1 << k) + i] = xor_words(&table[i], &strip);
        }
    }
}
