//! Gaussian elimination, a row at a time.

use std::ops::Range;

use crate::kernels::bit_matrix;
use crate::{Field, Slice, Vector};

/// A growing set of independent vectors, which finds how any other depends on them.
///
/// Inserting into an echelon of rank k with n columns costs O(k · (n + k)) field operations.
///
/// ```
/// use lincomp_ff::{Echelon, Gf, Vector};
///
/// let field = Gf::new(5)?;
/// let mut echelon = Echelon::new(&field, 3);
/// assert_eq!(echelon.insert(&Vector::new(&field, [1, 2, 0])?), None);
/// assert_eq!(echelon.insert(&Vector::new(&field, [0, 1, 1])?), None);
/// let combination = echelon.insert(&Vector::new(&field, [2, 0, 1])?);
/// assert_eq!(combination.unwrap().to_vec(), [2, 1]);
/// # Ok::<(), lincomp_ff::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Echelon<F: Field> {
    /// The rows, end to end. After the columns, a row has the coefficients that make it from the
    /// inserted vectors, and it is padded to whole cache lines.
    rows: Vector<F>,
    /// For each column, the place of the row whose first non-zero entry is a 1 there, or an empty
    /// range.
    pivots: Vec<Range<usize>>,
    rank: usize,
}

impl<F: Field> Echelon<F> {
    /// An empty set, for vectors of up to `columns` entries.
    #[must_use]
    pub fn new(field: &F, columns: usize) -> Self {
        Self { rows: Vector::zeros(field, 0), pivots: vec![0..0; columns], rank: 0 }
    }

    /// The number of vectors kept.
    #[must_use]
    pub fn rank(&self) -> usize {
        self.rank
    }

    /// Keeps `vector` if it is independent of those kept. If not, returns the coefficients that
    /// give it as their combination, in the order in which they were kept.
    ///
    /// # Panics
    ///
    /// If the vector is over another field or longer than the number of columns. A shorter one
    /// counts as padded with zeros.
    #[track_caller]
    pub fn insert<'a>(&mut self, vector: impl Into<Slice<'a, F>>) -> Option<Vector<F>> {
        let (field, columns, vector) = (self.rows.field(), self.pivots.len(), vector.into());
        assert!(vector.len() <= columns, "{} entries for {columns} columns", vector.len());
        let line = (512 / F::entry_width(field)).max(1);
        let mut row = Vector::zeros(field, (columns + self.rank + 1).next_multiple_of(line));
        row.copy_from(0, vector);
        let Some(column) = self.eliminate(&mut row) else {
            return Some(row.slice(columns..columns + self.rank).scaled(field.neg(field.one())));
        };
        row.set(columns + self.rank, field.one());
        let inverse = field.inv(row.entry(column)).expect("a leading entry is not zero");
        if inverse != field.one() {
            row = row.as_slice().scaled(inverse);
        }
        self.pivots[column] = self.rows.len()..self.rows.len() + row.len();
        self.rows.append(&row);
        self.rank += 1;
        None
    }

    /// Cancels leading entries until one has no pivot, and returns its column.
    fn eliminate(&self, row: &mut Vector<F>) -> Option<usize> {
        let (field, columns) = (self.rows.field(), self.pivots.len());
        if F::entry_width(field) == 1 {
            let words = &self.rows.words[..];
            let pivot_row = |column: usize| {
                let Range { start, end } = self.pivots[column];
                (start < end).then(|| &words[start / 64..end / 64])
            };
            return bit_matrix::eliminate(F::backend(field), &mut row.words, columns, pivot_row);
        }
        let mut column = 0;
        loop {
            column += row.slice(column..columns).first_nonzero()?;
            let pivot = self.rows.slice(self.pivots[column].clone());
            if pivot.is_empty() {
                return Some(column);
            }
            let factor = field.neg(row.entry(column));
            F::add_multiple(row, column, &factor, pivot.slice(column..));
        }
    }
}
