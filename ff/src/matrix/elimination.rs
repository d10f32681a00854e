//! Gauss-Jordan elimination by halves of the rows, so that nearly all its work is matrix products.
//!
//! Reduce the top half. Its pivot columns now hold an identity matrix, so the entries that the bottom
//! half has there are the very coefficients that clear them: one product. Reduce the bottom half, and
//! clear its pivot columns in the top half by a second product. No row moves, and a row that depends
//! on those above it becomes zero. For m rows, n columns and rank r this takes under m·n·r field
//! operations, and n³/3 for a square matrix in general position.

use std::ops::Range;

use crate::vector::Combinations;
use crate::{Field, Matrix, Slice, Vector};

/// A multiple of this many entries fills whole words, over any field.
const ALIGNMENT: usize = 64;

/// The first entry of a reduced row that is not zero. It is 1, and alone in its column.
#[derive(Clone, Copy)]
pub(super) struct Pivot {
    pub(super) column: usize,
    pub(super) row: usize,
}

/// The reduced row echelon form of a matrix, with each row still in its first place.
pub(super) struct Elimination<F: Field> {
    pub(super) rows: Vec<Vector<F>>,
    /// By ascending column.
    pub(super) pivots: Vec<Pivot>,
    /// The product of the entries by which rows were divided.
    pub(super) scale: F::Elem,
    is_pivot_column: Vec<bool>,
}

impl<F: Field> Elimination<F> {
    pub(super) fn new(matrix: &Matrix<F>) -> Self {
        // A matrix without entries may have any number of rows or columns.
        let [rows, columns] =
            if matrix.entries.is_empty() { [0, 0] } else { [matrix.rows, matrix.columns] };
        let mut elimination = Self {
            rows: matrix.rows().take(rows).map(Slice::to_vector).collect(),
            pivots: Vec::new(),
            scale: matrix.field().one(),
            is_pivot_column: vec![false; columns],
        };
        if rows > 0 {
            elimination.pivots = elimination.reduce(0..rows);
        }
        elimination
    }

    /// Reduces some rows that are zero in all the pivot columns so far, and returns their pivots.
    fn reduce(&mut self, rows: Range<usize>) -> Vec<Pivot> {
        if rows.len() == 1 {
            return Vec::from_iter(self.normalize(rows.start));
        }
        // Most blocks then have a power of two of rows, which suits the kernels.
        let middle = rows.start + (1 << (rows.len() - 1).ilog2());
        let mut pivots = self.reduce(rows.start..middle);
        self.clear(middle..rows.end, &pivots);
        let later = self.reduce(middle..rows.end);
        self.clear(rows.start..middle, &later);
        pivots.extend(later);
        pivots.sort_by_key(|pivot| pivot.column);
        pivots
    }

    /// Divides a row by its first entry that is not zero, if it has one.
    fn normalize(&mut self, row: usize) -> Option<Pivot> {
        let entries = self.rows[row].as_slice();
        let (field, column) = (entries.field(), entries.first_nonzero()?);
        debug_assert!(!self.is_pivot_column[column], "the earlier pivot columns are cleared");
        self.is_pivot_column[column] = true;
        let lead = entries.entry(column);
        if lead != field.one() {
            self.scale = field.mul(&self.scale, &lead);
            self.rows[row] = entries.scaled(field.inv(lead).expect("it is not zero"));
        }
        Some(Pivot { column, row })
    }

    /// Makes the `targets` zero in the columns of `pivots`, whose rows lie all above or all below them.
    fn clear(&mut self, targets: Range<usize>, pivots: &[Pivot]) {
        let Some(first) = pivots.first() else { return };
        // Before this column, the pivot rows are zero but for the pivots themselves.
        let columns = self.is_pivot_column.len();
        let free = (first.column..columns).find(|&j| !self.is_pivot_column[j]).unwrap_or(columns);
        let start = free / ALIGNMENT * ALIGNMENT;

        let (above, rest) = self.rows.split_at_mut(targets.start);
        let (target_rows, below) = rest.split_at_mut(targets.len());
        let pivot_row =
            |i: usize| if i < above.len() { &above[i] } else { &below[i - targets.end] };
        let field = pivot_row(first.row).field();
        let runs = runs(pivots.iter().map(|pivot| pivot.column));

        let (mut sums, mut coefficients) = (Vec::new(), Vec::new());
        for row in target_rows {
            let in_pivot_columns = gathered(row.as_slice(), &runs);
            if in_pivot_columns.as_slice().is_zero() {
                continue;
            }
            // The product leaves out the columns before the start, so those are cleared here.
            let mut at = 0;
            for run in runs.iter().take_while(|run| run.start < start) {
                row.sub_at(
                    run.start,
                    in_pivot_columns.slice(at..at + run.end.min(start) - run.start),
                );
                at += run.len();
            }
            coefficients.push(-in_pivot_columns);
            sums.push(&mut row.words[start * F::entry_width(field) / 64..]);
        }
        let rows = pivots.iter().map(|pivot| pivot_row(pivot.row).slice(start..).trimmed());
        F::add_combinations(Combinations {
            field,
            sums: &mut sums,
            coefficients: &Vec::from_iter(coefficients.iter().map(Vector::as_slice)),
            rows: &Vec::from_iter(rows),
        });
    }
}

/// Ascending columns as runs of consecutive ones.
pub(super) fn runs(columns: impl Iterator<Item = usize>) -> Vec<Range<usize>> {
    let mut runs = Vec::<Range<usize>>::new();
    for column in columns {
        match runs.last_mut() {
            Some(run) if run.end == column => run.end += 1,
            _ => runs.push(column..column + 1),
        }
    }
    runs
}

/// The entries of `row` in the `runs`, end to end.
pub(super) fn gathered<F: Field>(row: Slice<'_, F>, runs: &[Range<usize>]) -> Vector<F> {
    let mut entries = Vector::zeros(row.field(), runs.iter().map(Range::len).sum());
    runs.iter().fold(0, |at, run| {
        entries.copy_from(at, row.slice(run.clone()));
        at + run.len()
    });
    entries
}
