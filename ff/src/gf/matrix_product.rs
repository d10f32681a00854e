//! Products of matrices over a prime field.
//!
//! For odd p the sums of products are taken over the integers, [`STEPS`] of them at a time, and
//! only then reduced. The operands are first cut into numbers small enough for that:
//!
//! | p | A step multiplies | Its sums have |
//! |---|---|---|
//! | below 2^8 | two coefficients by two entries, in halves of a lane | 32 bits |
//! | below 2^28 | a coefficient by an entry | 64 bits |
//! | larger | 24 bits of a coefficient by 32 bits of an entry | 64 bits |
//!
//! In the last case, digit d of a coefficient meets the row times 2^(24d) modulo p. The two halves
//! of an entry of 64 bits count as two columns.

use bytemuck::{cast_slice, cast_slice_mut};

use super::vectors::lanes;
use crate::kernels::integer_matrix::{self, HEIGHT, STEPS, TILE};
use crate::kernels::residues::Lane;
use crate::kernels::{CacheAligned, bit_matrix, dispatch};
use crate::vector::Combinations;
use crate::{Gf, Slice, Vector};

/// The lanes of a row that are packed at once. All steps of them fill 256 KiB.
const PANEL: usize = 256;
const DIGIT_BITS: u32 = 24;
const _: () = assert!(STEPS << DIGIT_BITS <= 1 << 32, "the sums fit 64 bits");

pub(super) fn add_over_bits(task: Combinations<'_, '_, Gf>) {
    let bits = |rows: &[_]| Vec::from_iter(rows.iter().copied().map(Slice::bits));
    let backend = task.field.backend;
    bit_matrix::add_combinations(backend, task.sums, &bits(task.coefficients), &bits(task.rows));
}

pub(super) fn add_over_prime<T: Lane>(task: Combinations<'_, '_, Gf>) {
    let Combinations { field, sums, coefficients, rows } = task;
    let cutting = Cutting::<T>::new(field);
    let batch = if Cutting::<T>::IN_PAIRS { 2 * STEPS } else { STEPS / cutting.digits };
    let most_steps = cutting.steps(batch.min(rows.len()));
    let mut left = vec![[0; HEIGHT]; most_steps * sums.len().div_ceil(HEIGHT)];
    let mut right = CacheAligned::<u32>::zeros(most_steps * PANEL);
    let mut integers = CacheAligned::<u32>::zeros(HEIGHT * PANEL);

    for (first, rows) in (0..).step_by(batch).zip(rows.chunks(batch)) {
        let steps = cutting.steps(rows.len());
        for (strip, coefficients) in left.chunks_mut(steps).zip(coefficients.chunks(HEIGHT)) {
            cutting.pack_left(strip, coefficients, first..first + rows.len());
        }
        let multiples = cutting.multiples(rows);
        let multiples: Vec<_> = multiples.iter().map(Vector::as_slice).collect();
        let rows = if cutting.digits > 1 { &multiples } else { rows };
        let longest = rows.iter().map(|row| row.len()).max().unwrap_or(0);

        for start in (0..longest).step_by(PANEL / Cutting::<T>::LANES) {
            let columns = start..longest.min(start + PANEL / Cutting::<T>::LANES);
            let width = (columns.len() * Cutting::<T>::LANES).next_multiple_of(TILE);
            let right = &mut right[..steps * width];
            cutting.pack_right(right, steps, rows, columns.clone());
            for (strip, sums) in left.chunks(steps).zip(sums.chunks_mut(HEIGHT)) {
                if strip.as_flattened().iter().all(|&digit| digit == 0) {
                    continue;
                }
                let integers = &mut integers[..HEIGHT * width];
                integer_matrix::multiply(
                    field.backend,
                    Cutting::<T>::IN_PAIRS,
                    integers,
                    strip,
                    right,
                );
                for (sum, integers) in sums.iter_mut().zip(integers.chunks(width)) {
                    cutting.add_residues(&mut cast_slice_mut(sum)[columns.clone()], integers);
                }
            }
        }
    }
}

/// The row of the table above for one field, whose residues are in lanes of type `T`.
struct Cutting<'a, T> {
    field: &'a Gf,
    /// The digits of a coefficient.
    digits: usize,
    lane: std::marker::PhantomData<T>,
}

impl<'a, T: Lane> Cutting<'a, T> {
    const IN_PAIRS: bool = T::BITS == 8;
    /// The 32-bit lanes that the sums of one entry take.
    const LANES: usize = if Self::IN_PAIRS { 1 } else { T::BITS as usize / 16 };

    fn new(field: &'a Gf) -> Self {
        let bits = field.p().ilog2() + 1;
        let fits_whole = 2 * bits + STEPS.ilog2() <= 64;
        let digits = if fits_whole { 1 } else { bits.div_ceil(DIGIT_BITS) as usize };
        Self { field, digits, lane: Default::default() }
    }

    /// The steps that this many rows take.
    fn steps(&self, rows: usize) -> usize {
        if Self::IN_PAIRS { rows.div_ceil(2) } else { rows * self.digits }
    }

    /// If coefficients have several digits, each row times the place value of each.
    fn multiples(&self, rows: &[Slice<'_, Gf>]) -> Vec<Vector<Gf>> {
        let digits = if self.digits > 1 { 0..self.digits as u32 } else { 0..0 };
        let places = digits.map(|d| self.field.prime.reduce(1 << (d * DIGIT_BITS)));
        rows.iter().flat_map(|row| places.clone().map(|place| row.scaled(place))).collect()
    }

    /// Lays out the coefficients of some `rows`, for up to [`HEIGHT`] sums.
    fn pack_left(
        &self,
        strip: &mut [[u32; HEIGHT]],
        coefficients: &[Slice<'_, Gf>],
        rows: std::ops::Range<usize>,
    ) {
        strip.fill([0; HEIGHT]);
        for (i, coefficients) in coefficients.iter().enumerate() {
            let coefficients = lanes::<T>(coefficients.clamped(rows.clone())).iter();
            for (k, c) in coefficients.map(|&c| -> u64 { c.into() }).enumerate() {
                if Self::IN_PAIRS {
                    strip[k / 2][i] |= (c as u32) << (k % 2 * 16);
                } else if self.digits == 1 {
                    strip[k][i] = c as u32;
                } else {
                    for (d, step) in (0..).zip(&mut strip[k * self.digits..][..self.digits]) {
                        step[i] = (c >> (d * DIGIT_BITS)) as u32 % (1 << DIGIT_BITS);
                    }
                }
            }
        }
    }

    /// Lays out some `columns` of the rows, with all the steps of each tile together.
    fn pack_right(
        &self,
        tiles: &mut [u32],
        steps: usize,
        rows: &[Slice<'_, Gf>],
        columns: std::ops::Range<usize>,
    ) {
        let tiles = tiles.as_chunks_mut::<TILE>().0;
        dispatch!(self.field.backend, |_| {
            for (step, rows) in rows.chunks(if Self::IN_PAIRS { 2 } else { 1 }).enumerate() {
                let mut line = [0u32; PANEL];
                for (half, row) in rows.iter().enumerate() {
                    let entries = lanes::<T>(row.clamped(columns.clone()));
                    if Self::IN_PAIRS {
                        for (lane, &entry) in line.iter_mut().zip(entries) {
                            *lane |= (entry.into() as u32) << (16 * half);
                        }
                    } else {
                        let words = line.as_chunks_mut::<2>().0.iter_mut();
                        words.zip(cast_slice(entries)).for_each(|(word, &low)| *word = [low, 0]);
                    }
                }
                let places = tiles[step..].iter_mut().step_by(steps);
                places.zip(line.as_chunks().0).for_each(|(place, tile)| *place = *tile);
            }
        });
    }

    /// Adds the sums of products modulo p to the entries of `target`.
    fn add_residues(&self, target: &mut [T], integers: &[u32]) {
        let prime = &self.field.prime;
        if T::BITS == 64 {
            for (entry, &[a, b, c, d]) in target.iter_mut().zip(integers.as_chunks::<4>().0) {
                // The sums for the low and the high halves of the entries. As p > 2^32 + 1, the
                // whole is below p · 2^64.
                let [low, high] =
                    [[a, b], [c, d]].map(|sum| u128::from(bytemuck::cast::<_, u64>(sum)));
                let residue = prime.reduce_product(low + (high << 32));
                *entry = T::truncate(prime.add((*entry).into(), residue));
            }
            return;
        }
        let [low, high] = [1, prime.reduce(1 << 32)].map(|place| prime.multiplier::<u32>(place));
        dispatch!(self.field.backend, |_| {
            for (entry, sum) in target.iter_mut().zip(integers.chunks_exact(Self::LANES)) {
                let mut residue = low.apply(sum[0]).add_mod((*entry).into() as u32, low.p);
                if !Self::IN_PAIRS {
                    residue = residue.add_mod(high.apply(sum[1]), low.p);
                }
                *entry = T::truncate(residue.into());
            }
        });
    }
}
