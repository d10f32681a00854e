//! Products of matrices over an odd prime field, as products of matrices of small integers.
//!
//! The sums of products are taken over the integers, [`STEPS`] of them at a time, and only then reduced.
//! The operands are first cut into numbers small enough for that:
//!
//! | p | A step multiplies | Its sums have |
//! |---|---|---|
//! | below 2^8 | two coefficients by two entries, in halves of a lane | 32 bits |
//! | below 2^28 | a coefficient by an entry | 64 bits |
//! | larger | 24 bits of a coefficient by 32 bits of an entry | 64 bits |
//!
//! In the last case, digit d of a coefficient meets the row times 2^(24d) modulo p, and each 32 bits of an
//! entry count as a column.

use std::ops::Range;

use bytemuck::{Pod, cast_slice};

use super::Combinations;
use crate::kernels::integer_matrix::{self, HEIGHT, STEPS, TILE};
use crate::kernels::{Backend, CacheAligned, bits, dispatch};
use crate::{Field, Slice, Vector};

/// The lanes of a row that are packed at once. All steps of them fill 256 KiB.
const PANEL: usize = 256;
/// The most bits of an entry. A panel holds the sums of two such, and the steps the digits of two.
pub(crate) const WIDEST_CUT: usize = 8 * PANEL;
const DIGIT_BITS: usize = 24;
const _: () = assert!(STEPS << DIGIT_BITS <= 1 << 32, "the sums fit 64 bits");

/// Adds some sums of products, modulo p, to these entries of the words of a vector. An entry has one sum
/// of 32 bits if p < 2^8, and otherwise one of 64 bits for each 32 of its own.
pub(crate) type AddResidues<'a> = &'a dyn Fn(&mut [u64], Range<usize>, &[u32]);

impl<F: Field> Combinations<'_, '_, F> {
    /// The product. `add_residues` gets the sums times `scale`, which is 1 unless an entry fills words.
    pub(crate) fn add_by_cutting(self, scale: F::Elem, add_residues: AddResidues<'_>) {
        let Self { field, sums, coefficients, rows } = self;
        let cutting = Cutting::new(field);
        let batch = if cutting.in_pairs { 2 * STEPS } else { STEPS / cutting.digits };
        let most_steps = cutting.steps(batch.min(rows.len()));
        let mut left = vec![[0; HEIGHT]; most_steps * sums.len().div_ceil(HEIGHT)];
        let mut right = CacheAligned::<u32>::zeros(most_steps * PANEL);
        let mut integers = CacheAligned::<u32>::zeros(HEIGHT * PANEL);
        let radix = field.reduce(1 << DIGIT_BITS);
        let places = std::iter::successors(Some(scale), |place| Some(field.mul(place, &radix)));
        let places =
            Vec::from_iter(places.take(if cutting.digits > 1 { cutting.digits } else { 0 }));

        for (first, rows) in (0..).step_by(batch).zip(rows.chunks(batch)) {
            let steps = cutting.steps(rows.len());
            for (strip, coefficients) in left.chunks_mut(steps).zip(coefficients.chunks(HEIGHT)) {
                cutting.pack_left(strip, coefficients, first..first + rows.len());
            }
            let multiples =
                rows.iter().flat_map(|row| places.iter().map(|place| row.scaled(place)));
            let multiples = Vec::from_iter(multiples);
            let multiples = Vec::from_iter(multiples.iter().map(Vector::as_slice));
            let rows = if cutting.digits > 1 { &multiples } else { rows };
            let longest = rows.iter().map(|row| row.len()).max().unwrap_or(0);

            for start in (0..longest).step_by(PANEL / cutting.lanes) {
                let columns = start..longest.min(start + PANEL / cutting.lanes);
                let width = (columns.len() * cutting.lanes).next_multiple_of(TILE);
                let right = &mut right[..steps * width];
                cutting.pack_right(right, steps, rows, columns.clone());
                for (strip, sums) in left.chunks(steps).zip(sums.chunks_mut(HEIGHT)) {
                    if strip.as_flattened().iter().all(|&digit| digit == 0) {
                        continue;
                    }
                    let integers = &mut integers[..HEIGHT * width];
                    integer_matrix::multiply(
                        cutting.backend,
                        cutting.in_pairs,
                        integers,
                        strip,
                        right,
                    );
                    for (sum, integers) in sums.iter_mut().zip(integers.chunks(width)) {
                        add_residues(sum, columns.clone(), integers);
                    }
                }
            }
        }
    }
}

/// The row of the table above for one field.
struct Cutting {
    backend: Backend,
    in_pairs: bool,
    /// The digits of a coefficient.
    digits: usize,
    /// The 32-bit lanes that the sums of one entry take.
    lanes: usize,
}

impl Cutting {
    fn new<F: Field>(field: &F) -> Self {
        let (bits, width) = (field.characteristic().bits() as usize, F::entry_width(field));
        let fits_whole = width <= 32 && 2 * bits + STEPS.ilog2() as usize <= 64;
        // A small prime in a wide entry has digits too, since its sums are expected to be scaled.
        let digits = if fits_whole { 1 } else { bits.div_ceil(DIGIT_BITS).max(2) };
        Self { backend: F::backend(field), in_pairs: width == 8, digits, lanes: width.div_ceil(16) }
    }

    /// The steps that this many rows take.
    fn steps(&self, rows: usize) -> usize {
        if self.in_pairs { rows.div_ceil(2) } else { rows * self.digits }
    }

    /// Lays out the coefficients of some `rows`, for up to [`HEIGHT`] sums.
    fn pack_left<F: Field>(
        &self,
        strip: &mut [[u32; HEIGHT]],
        coefficients: &[Slice<'_, F>],
        rows: Range<usize>,
    ) {
        strip.fill([0; HEIGHT]);
        for (i, coefficients) in coefficients.iter().map(|c| c.clamped(rows.clone())).enumerate() {
            if self.in_pairs {
                for (k, &c) in parts::<_, u8>(coefficients).iter().enumerate() {
                    strip[k / 2][i] |= u32::from(c) << (k % 2 * 16);
                }
            } else if self.digits == 1 {
                strip.iter_mut().zip(parts(coefficients)).for_each(|(step, &c)| step[i] = c);
            } else {
                for (steps, c) in strip.chunks_mut(self.digits).zip(coefficients.chunks(1)) {
                    for (d, step) in steps.iter_mut().enumerate() {
                        step[i] =
                            (c.bits().word_at(d * DIGIT_BITS) & bits::mask(DIGIT_BITS)) as u32;
                    }
                }
            }
        }
    }

    /// Lays out some `columns` of the rows, with all the steps of each tile together.
    fn pack_right<F: Field>(
        &self,
        tiles: &mut [u32],
        steps: usize,
        rows: &[Slice<'_, F>],
        columns: Range<usize>,
    ) {
        let tiles = tiles.as_chunks_mut::<TILE>().0;
        dispatch!(self.backend, |_| {
            for (step, rows) in rows.chunks(if self.in_pairs { 2 } else { 1 }).enumerate() {
                let mut line = [0u32; PANEL];
                for (half, row) in rows.iter().enumerate() {
                    let entries = row.clamped(columns.clone());
                    if self.in_pairs {
                        for (lane, &entry) in line.iter_mut().zip(parts::<_, u8>(entries)) {
                            *lane |= u32::from(entry) << (16 * half);
                        }
                    } else {
                        let words = line.as_chunks_mut::<2>().0.iter_mut();
                        words.zip(parts(entries)).for_each(|(word, &low)| *word = [low, 0]);
                    }
                }
                let places = tiles[step..].iter_mut().step_by(steps);
                places.zip(line.as_chunks().0).for_each(|(place, tile)| *place = *tile);
            }
        });
    }
}

/// The entries as integers of type `T`, of which each has a whole number.
#[inline(always)]
fn parts<F: Field, T: Pod>(entries: Slice<'_, F>) -> &[T] {
    let (bits, unit) = (entries.bits(), 8 * size_of::<T>());
    &cast_slice(bits.words)[bits.start / unit..][..bits.len / unit]
}
