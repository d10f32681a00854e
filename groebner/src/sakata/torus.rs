//! The layout of one period, on which a monomial acts by rotation.
//!
//! Each index has two adjacent entries, so that one rotation moves two arrays. The longest axis runs
//! fastest, which makes the runs of a rotation long and few.

use std::cmp::Reverse;

use lincomp_ff::{Field, Vector};
use lincomp_polys::MonomialOrder;

struct Axis {
    variable: usize,
    period: usize,
    stride: usize,
}

pub(super) struct Torus {
    /// The slowest first.
    axes: Vec<Axis>,
    len: usize,
}

impl Torus {
    pub(super) fn new(period: &[usize]) -> Self {
        let mut variables: Vec<_> = (0..period.len()).rev().collect();
        variables.sort_by_key(|&variable| Reverse(period[variable]));
        let (mut axes, mut len) = (Vec::new(), 2);
        for variable in variables {
            axes.insert(0, Axis { variable, period: period[variable], stride: len });
            len *= period[variable];
        }
        Self { axes, len }
    }

    /// The number of entries: two for each index.
    pub(super) fn len(&self) -> usize {
        self.len
    }

    /// The position of the first entry of `index`, modulo the period.
    pub(super) fn position(&self, index: &[usize]) -> usize {
        self.axes.iter().map(|axis| index[axis.variable] % axis.period * axis.stride).sum()
    }

    /// The position of the first entry of −`index`, modulo the period.
    pub(super) fn opposite(&self, index: &[usize]) -> usize {
        let negated =
            |axis: &Axis| (axis.period - index[axis.variable] % axis.period) % axis.period;
        self.axes.iter().map(|axis| negated(axis) * axis.stride).sum()
    }

    /// Writes the index at `position`.
    pub(super) fn locate(&self, mut position: usize, index: &mut [usize]) {
        for axis in &self.axes {
            (index[axis.variable], position) = (position / axis.stride, position % axis.stride);
        }
    }

    /// The positions of all indices, ascending in `order`.
    pub(super) fn sorted(&self, order: &dyn MonomialOrder) -> Vec<usize> {
        let (mut a, mut b) = (vec![0; self.axes.len()], vec![0; self.axes.len()]);
        let mut positions: Vec<_> = (0..self.len).step_by(2).collect();
        positions.sort_by(|&first, &second| {
            self.locate(first, &mut a);
            self.locate(second, &mut b);
            order.compare(&a, &b)
        });
        positions
    }

    /// Adds `factor` times the entries of `source` at i + `by` to those of `target` at i.
    pub(super) fn add_rotated<F: Field>(
        &self,
        target: &mut Vector<F>,
        factor: &F::Elem,
        by: &[usize],
        source: &Vector<F>,
    ) {
        let moved = self.axes.iter().rposition(|axis| by[axis.variable] != 0).map_or(0, |i| i + 1);
        for_each_run(&self.axes[..moved], by, [0, 0, self.len], &mut |[to, from, len]| {
            target.add_scaled(to, factor, source.slice(from..from + len));
        });
    }
}

/// Splits the rotation of a block along `axes` into runs. A block or a run is given by where it
/// goes, where it comes from, and its length.
fn for_each_run(
    axes: &[Axis],
    by: &[usize],
    [to, from, len]: [usize; 3],
    visit: &mut impl FnMut([usize; 3]),
) {
    let Some((axis, inner)) = axes.split_first() else { return visit([to, from, len]) };
    let cut = by[axis.variable] % axis.period * axis.stride;
    for [to, from, len] in [[to, from + cut, len - cut], [to + len - cut, from, cut]] {
        if inner.is_empty() {
            visit([to, from, len]);
        } else {
            for at in (0..len).step_by(axis.stride) {
                for_each_run(inner, by, [to + at, from + at, axis.stride], visit);
            }
        }
    }
}
