//! Where a tail is not zero. Zeros are passed over a word at a time, so the points of the delta set
//! between the terms of a sparse tail are never visited.

use std::iter;
use std::ops::Range;

use lincomp_ff::{Field, Slice};

use crate::{DeltaSet, cutoffs};

/// Ranges that hold all the entries that are not zero, each of which starts and ends with one.
pub(super) fn stretches<F: Field>(entries: Slice<'_, F>) -> impl Iterator<Item = Range<usize>> {
    let mut end = 0;
    iter::from_fn(move || {
        let start = end + entries.slice(end..).first_nonzero()?;
        end = start + stretch_len(entries.slice(start..));
        Some(start..end)
    })
}

/// The number of entries before the first long gap, or before the zeros at the end.
fn stretch_len<F: Field>(entries: Slice<'_, F>) -> usize {
    let blocks = entries.chunks(cutoffs::TAIL_GAP).take_while(|block| !block.is_zero()).count();
    entries.clamped(0..blocks * cutoffs::TAIL_GAP).trimmed().len()
}

/// Takes a *run*, which is a stretch within one line of the delta set along the last axis, as its
/// lowest point and its places.
pub(super) type Visitor<'a> = dyn FnMut(&[usize], Range<usize>) + 'a;

/// Visits runs that hold all the coefficients that are not zero, in row-major order.
pub(super) fn for_each_run<F: Field>(
    delta: &DeltaSet,
    coefficients: Slice<'_, F>,
    visit: &mut Visitor<'_>,
) {
    let (mut cursor, mut end) = (Cursor::new(delta), 0);
    while let Some(zeros) = coefficients.slice(end..).first_nonzero() {
        let start = end + zeros;
        cursor.advance_to(start);
        end = start + stretch_len(coefficients.slice(start..cursor.line.end));
        visit(&cursor.point, start..end);
    }
}

/// A point of a delta set that moves forwards, in time logarithmic in the distance.
struct Cursor<'a> {
    delta: &'a DeltaSet,
    point: Vec<usize>,
    /// The places of the points of its line.
    line: Range<usize>,
    probe: Vec<usize>,
}

impl<'a> Cursor<'a> {
    fn new(delta: &'a DeltaSet) -> Self {
        let origin = vec![0; delta.period().len()];
        Self { delta, point: origin.clone(), line: 0..0, probe: origin }
    }

    fn advance_to(&mut self, place: usize) {
        let Self { delta, point, line, probe } = self;
        let last = point.len() - 1;
        if place >= line.end {
            probe.fill(0);
            for axis in 0..last {
                // The place is in the last layer along this axis that starts at or before it.
                let layer = last_that_holds(point[axis], |layer| {
                    probe[axis] = layer;
                    delta.index_of(probe).is_some_and(|start| start <= place)
                });
                if layer > point[axis] {
                    point[axis + 1..].fill(0);
                }
                (point[axis], probe[axis]) = (layer, layer);
            }
            let start = delta.index_of(probe).expect("the place is in the delta set");
            let top = last_that_holds(place - start, |exponent| {
                probe[last] = exponent;
                delta.contains(probe)
            });
            *line = start..start + top + 1;
        }
        point[last] = place - line.start;
    }
}

/// The last number for which a condition holds, if it holds at `known` and fails from some point on.
fn last_that_holds(mut known: usize, mut holds: impl FnMut(usize) -> bool) -> usize {
    let mut step = 1;
    while holds(known + step) {
        (known, step) = (known + step, 2 * step);
    }
    while step > 1 {
        step /= 2;
        if holds(known + step) {
            known += step;
        }
    }
    known
}
