//! The rotations of cyclic rows as slices, by repeating the end of each row in front of it.

use std::ops::Range;

use lincomp_ff::{Field, Slice, Vector};

pub(super) struct Rotations<F> {
    extended: Vector<F>,
    /// Where each row itself stands.
    places: Vec<Range<usize>>,
    size: usize,
    stride: usize,
}

impl<F: Field> Rotations<F> {
    /// For one or more rows of `n` blocks of `stride` entries, each with the most blocks, up to n,
    /// by which it will be rotated. A row may lack trailing zeros.
    pub(super) fn new(rows: Vec<(Slice<'_, F>, usize)>, n: usize, stride: usize) -> Self {
        let mut end = 0usize;
        let mut place = |&(row, most): &(Slice<'_, F>, usize)| {
            let start = (end + most * stride).next_multiple_of(64);
            end = start + row.len();
            start..end
        };
        let places: Vec<_> = rows.iter().map(&mut place).collect();
        let (size, mut extended) = (n * stride, Vector::zeros(rows[0].0.field(), end));
        for ((row, most), place) in rows.into_iter().zip(&places) {
            extended
                .copy_from(place.start - most * stride, row.clamped(size - most * stride..size));
            extended.copy_from(place.start, row);
        }
        Self { extended, places, size, stride }
    }

    /// Row `i` rotated by `k` blocks. It may lack trailing zeros.
    #[inline]
    pub(super) fn get(&self, i: usize, k: usize) -> Slice<'_, F> {
        let Range { start, end } = self.places[i];
        if start == end {
            return self.extended.slice(..0);
        }
        let start = start - k * self.stride;
        self.extended.slice(start..end.min(start + self.size))
    }
}
