//! Permutations of the entries of a vector. They move bits, whatever the field.

use crate::kernels::{bit_matrix, bits};
use crate::{Field, Slice, Vector};

impl<F: Field> Slice<'_, F> {
    /// The entries, last first.
    #[must_use]
    pub fn reversed(self) -> Vector<F> {
        let mut reversed = Vector::zeros(self.field, self.len);
        let (backend, width) = (F::backend(self.field), F::entry_width(self.field));
        bits::reverse(backend, &mut reversed.words, self.bits(), width);
        reversed
    }

    /// The transpose of the entries as a row-major matrix of `rows` × `columns` equal blocks: block
    /// (i, j) becomes block (j, i). The length must be a multiple of `rows · columns` ≥ 1.
    ///
    /// ```
    /// # use lincomp_ff::{Gf, Vector};
    /// let matrix = Vector::new(&Gf::new(7)?, [1, 2, 3, 4, 5, 6])?;
    /// assert_eq!(matrix.as_slice().transposed(2, 3).to_vec(), [1, 4, 2, 5, 3, 6]);
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    #[must_use]
    #[track_caller]
    pub fn transposed(self, rows: usize, columns: usize) -> Vector<F> {
        let blocks = rows.checked_mul(columns).filter(|&n| n > 0 && self.len.is_multiple_of(n));
        let Some(blocks) = blocks else {
            panic!("{} entries do not make {rows} × {columns} blocks", self.len);
        };
        if rows == 1 || columns == 1 || self.len == 0 {
            return self.to_vector();
        }
        let mut transpose = Vector::zeros(self.field, self.len);
        let (backend, source) = (F::backend(self.field), self.bits());
        let (target, width) = (&mut transpose.words, source.len / blocks);
        bit_matrix::transpose(backend, target, source, [rows, columns], width);
        transpose
    }
}
