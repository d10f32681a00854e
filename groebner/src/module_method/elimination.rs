//! Imposing columns by elimination on their residuals.
//!
//! The multiples y^k · (polynomial i) are visited in the order of their leading monomials. The
//! first whose residual depends on the earlier ones gives the new polynomial i. Those changes are
//! found for a *panel* of columns from the residuals alone. The long work is then matrix products,
//! which make the changes and the next panel, and which each *slab* of the terms does by itself.

use std::collections::VecDeque;
use std::ops::Range;

use lincomp_ff::{Echelon, Field, Vector};

use super::rotations::Rotations;
use super::{Columns, Module};
use crate::{Result, cutoffs, parallel};

/// Imposes the columns on a module whose rows are the identity matrix. Their degree in y is expected to
/// reach about `degree`, which only sizes the slabs.
pub(super) fn impose<F: Field>(
    module: &mut Module<'_, F>,
    columns: &Columns<F>,
    degree: usize,
) -> Result<()> {
    let (r, n, field) = (module.rank(), module.n, columns.field());
    let panel_len = (cutoffs::RESIDUAL_PANEL_BITS / Vector::bits_per_entry(field))
        .max(cutoffs::RESIDUAL_PANEL_ENTRIES);
    let panel_width = (panel_len / n).clamp(1, r);
    let row_bits = r * degree * Vector::bits_per_entry(field);
    let work = parallel::bits(
        field,
        (r * r).saturating_mul(degree * n * panel_width) / cutoffs::PRODUCTS_AN_ENTRY,
    );
    let count = (row_bits / cutoffs::SLAB_BITS).max(1).next_multiple_of(parallel::threads(work));
    let share = r.div_ceil(count);
    let mut slabs: Vec<_> =
        (0..r).step_by(share).map(|i| Slab::new(module, i..r.min(i + share))).collect();
    let mut ascending = Vec::from_iter(0..r);
    ascending.sort_by(|&i, &j| module.order.compare(&module.leading[i], &module.leading[j]));

    let mut first = 0;
    while first < columns.count() && !module.is_complete() {
        // A column raises the colength by at most n, and most do by nearly that.
        let enough = (module.final_colength - module.colength()).div_ceil(n) + 1;
        let width = panel_width.min(columns.count() - first).min(enough.max(first / 2));
        let parts =
            parallel::map(slabs.len(), work, &|i| slabs[i].residuals(columns, n, first, width));
        let mut panel = parts.into_iter().reduce(sum).expect("there is a slab");
        let mut steps = Vec::new();
        for j in 0..width {
            let step = Step::find(module, &mut ascending, &of_column(&panel, n, width, j));
            module.job.advance(step.independent.len())?;
            if !step.independent.is_empty() {
                if j + 1 < width && !module.is_complete() {
                    step.apply(&mut panel, n, width);
                }
                steps.push(step);
            }
            if module.is_complete() {
                break;
            }
        }
        parallel::map_mut(&mut slabs, work / count, &|slab| {
            steps.iter().for_each(|step| step.apply(&mut slab.rows, n, slab.monomials.len()));
        });
        first += width;
    }
    if let [slab] = &mut slabs[..] {
        module.rows = std::mem::take(&mut slab.rows);
        module.rows.iter_mut().for_each(Vector::trim);
        return Ok(());
    }
    module.rows = parallel::map(r, work, &|i| {
        let powers = slabs.iter().map(|slab| slab.rows[i].len().div_ceil(slab.monomials.len()));
        let (powers, mut by_monomials) = (powers.fold(1, usize::max), Vector::zeros(field, 0));
        for slab in &slabs {
            let mut part = slab.rows[i].clone();
            part.resize(powers * slab.monomials.len());
            by_monomials.append(&part.as_slice().transposed(powers, slab.monomials.len()));
        }
        by_monomials.as_slice().transposed(r, powers).as_slice().trimmed().to_vector()
    });
    Ok(())
}

fn sum<F: Field>(mut rows: Vec<Vector<F>>, others: Vec<Vector<F>>) -> Vec<Vector<F>> {
    rows.iter_mut().zip(&others).for_each(|(row, other)| row.add_at(0, other));
    rows
}

/// The terms of every polynomial that are a power of y times one of a range of monomials. In most
/// orders the degree in y differs much between slabs, and each ends at its own.
struct Slab<F> {
    monomials: Range<usize>,
    /// Laid out like the rows of the module, so y rotates by the number of monomials.
    rows: Vec<Vector<F>>,
}

impl<F: Field> Slab<F> {
    fn new(module: &Module<'_, F>, monomials: Range<usize>) -> Self {
        let part =
            |row: &Vector<F>| row.as_slice().clamped(monomials.clone()).trimmed().to_vector();
        Self { rows: module.rows.iter().map(part).collect(), monomials }
    }

    /// This slab's part of the residuals on `width` columns from `first`, interleaved so that y
    /// rotates by `width`.
    fn residuals(
        &self,
        columns: &Columns<F>,
        n: usize,
        first: usize,
        width: usize,
    ) -> Vec<Vector<F>> {
        let terms = self.rows.iter().map(Vector::len).max().unwrap_or(0);
        let degree = terms / self.monomials.len();
        // The residual of each term is a rotation of that of its monomial.
        let mut lines = Vector::zeros(columns.field(), self.monomials.len() * width * n);
        let pairs =
            (first..first + width).flat_map(|j| self.monomials.clone().map(move |i| (i, j)));
        pairs.enumerate().for_each(|(k, (i, j))| lines.copy_from(k * n, columns.get(i, j)));
        let interleaved = lines.as_slice().transposed(width, self.monomials.len() * n);
        let of_monomials = interleaved.as_slice().chunks(n * width).map(|row| (row, degree));
        let of_monomials = Rotations::new(of_monomials.collect(), n, width);
        let mut rotations = Vec::with_capacity(terms + self.monomials.len());
        for k in 0..=degree {
            rotations.extend((0..self.monomials.len()).map(|i| of_monomials.get(i, k)));
        }
        Vector::combinations(&self.rows, &rotations[..terms], n * width)
    }
}

/// The residuals of each polynomial in turn on column `j` of the panel. Transposing all rows
/// together keeps the matrices square, which is the fast case.
fn of_column<F: Field>(panel: &[Vector<F>], n: usize, width: usize, j: usize) -> Vector<F> {
    let r = panel.len();
    let mut matrix = Vector::zeros(panel[0].field(), r * n * width);
    panel.iter().enumerate().for_each(|(i, row)| matrix.copy_from(i * n * width, row));
    if width == 1 {
        return matrix;
    }
    let (by_entries, mut column) =
        (matrix.as_slice().transposed(r, n * width), Vector::zeros(matrix.field(), n * r));
    (0..n)
        .for_each(|k| column.copy_from(k * r, by_entries.slice((k * width + j) * r..).slice(..r)));
    column.as_slice().transposed(n, r)
}

/// The change of basis that one column makes.
struct Step<F> {
    /// The multiples (i, k) = y^k · (polynomial i) with independent residuals, as visited.
    independent: Vec<(usize, usize)>,
    /// For each i, the first k that is not among those.
    raises: Vec<usize>,
    /// For each i, the combination of the independent multiples that cancels the residual of that one.
    cancelling: Vec<Vector<F>>,
}

impl<F: Field> Step<F> {
    /// Also raises the leading monomials of the module, and keeps the list of its rows `ascending`.
    fn find(module: &mut Module<'_, F>, ascending: &mut Vec<usize>, residuals: &Vector<F>) -> Self {
        let (field, n, r) = (residuals.field(), module.n, module.rank());
        let cancelling = vec![Vector::zeros(field, 0); r];
        let mut step = Self { independent: Vec::new(), raises: vec![0; r], cancelling };
        let mut echelon = Echelon::new(field, n);
        let rotations =
            Rotations::new(residuals.as_slice().chunks(n).map(|row| (row, n)).collect(), n, 1);
        // Multiplying by y keeps the order, so the rows that were raised stay sorted in their own queue.
        let mut fresh = VecDeque::from(std::mem::replace(ascending, Vec::with_capacity(r)));
        let (mut raised, mut dependent_in_a_row) = (VecDeque::<usize>::new(), 0);
        let mut foreseen = Vec::new();
        let work = parallel::bits(field, (r * n).saturating_mul(n) / cutoffs::PRODUCTS_AN_ENTRY);
        loop {
            let is_below = |i: usize, j: usize| {
                module.order.compare(&module.leading[i], &module.leading[j]).is_lt()
            };
            // A run of dependent residuals suggests that the span is complete, so threads try the rest on it.
            if dependent_in_a_row == cutoffs::DEPENDENT_RUN
                && foreseen.is_empty()
                && parallel::threads(work) > 1
            {
                let express = |i: usize| {
                    let residual =
                        step.cancelling[i].is_empty().then(|| rotations.get(i, step.raises[i]))?;
                    echelon.express(residual).ok()?
                };
                foreseen = parallel::map(r, work, &express);
            }
            let least = match (fresh.front(), raised.front()) {
                (Some(&i), other) if other.is_none_or(|&j| is_below(i, j)) => fresh.pop_front(),
                _ => raised.pop_front(),
            };
            let Some(i) = least else { return step };
            let residual = rotations.get(i, step.raises[i]);
            if residual.is_zero() {
                ascending.push(i);
            } else if let Some(combination) =
                foreseen.get_mut(i).and_then(Option::take).or_else(|| echelon.insert(residual))
            {
                dependent_in_a_row += 1;
                step.cancelling[i] = -combination;
                ascending.push(i);
            } else {
                dependent_in_a_row = 0;
                step.independent.push((i, step.raises[i]));
                step.raises[i] += 1;
                module.leading[i][module.axis] += 1;
                raised.push_back(i);
            }
        }
    }

    /// Makes the change on any `rows` of n blocks of `stride` entries, which y rotates.
    fn apply(&self, rows: &mut [Vector<F>], n: usize, stride: usize) {
        let trimmed = rows.iter().map(|row| row.as_slice().trimmed());
        let rotations =
            Rotations::new(trimmed.zip(self.raises.iter().copied()).collect(), n, stride);
        let raised = |i: usize| rotations.get(i, self.raises[i]);
        let len = (0..rows.len()).map(|i| raised(i).len()).max().unwrap_or(0);
        for (i, row) in rows.iter_mut().enumerate() {
            row.resize(0);
            row.append(raised(i));
            row.resize(len);
        }
        let multiples: Vec<_> =
            self.independent.iter().map(|&(i, k)| rotations.get(i, k)).collect();
        Vector::add_combinations(rows, &self.cancelling, &multiples);
    }
}
