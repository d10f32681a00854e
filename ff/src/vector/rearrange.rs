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

    /// The vector of `len` entries in which entry i of this one stands at `len` − 1 − i. Missing
    /// entries are zero, and those from `len` on are dropped. For a polynomial f of degree below
    /// n = `len`, this is x^(n−1) · f(1/x).
    ///
    /// ```
    /// # use lincomp_ff::{Gf, Vector};
    /// let f = Vector::new(&Gf::new(7)?, [1, 2])?;
    /// assert_eq!(f.as_slice().reflected(4).to_vec(), [0, 0, 2, 1]);
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    #[must_use]
    pub fn reflected(self, len: usize) -> Vector<F> {
        let reversed = self.clamped(0..len).reversed();
        if reversed.len == len {
            return reversed;
        }
        let mut reflected = Vector::zeros(self.field, len);
        reflected.copy_from(len - reversed.len, &reversed);
        reflected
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
