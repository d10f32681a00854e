//! Many linear combinations of the same vectors at once: the product of two matrices.

use super::assert_same;
use crate::kernels::{bit_matrix, carryless};
use crate::{Field, Slice, Vector, cutoffs};

impl<F: Field> Vector<F> {
    /// For each vector c of `coefficients`, the sum Σ cⱼ · `rows[j]`, of length `len`.
    ///
    /// This is a matrix product. A short vector of coefficients or a short row counts as padded
    /// with zeros. Over GF(2) it uses the Method of Four Russians. For the other lincomp crates.
    #[doc(hidden)]
    #[must_use]
    #[track_caller]
    pub fn combinations(coefficients: &[Self], rows: &[Slice<'_, F>], len: usize) -> Vec<Self> {
        let mut sums: Vec<_> = coefficients.iter().map(|c| Self::zeros(&c.field, len)).collect();
        Self::add_combinations(&mut sums, coefficients, rows);
        sums
    }

    /// Adds each of those combinations to one of `sums`, which are all of one length.
    #[doc(hidden)]
    #[track_caller]
    pub fn add_combinations(sums: &mut [Self], coefficients: &[Self], rows: &[Slice<'_, F>]) {
        assert!(sums.len() == coefficients.len(), "each sum needs its coefficients");
        let Some(first) = sums.first() else { return };
        for (sum, c) in sums.iter().zip(coefficients) {
            assert_same(&first.field, &c.field);
            assert!(c.len <= rows.len(), "{} coefficients for {} rows", c.len, rows.len());
            assert!(sum.len == first.len && sum.field == first.field, "the sums are not alike");
        }
        rows.iter().for_each(|row| first.assert_fits(0, row.len, row.field));

        let (backend, width) = (F::backend(&first.field), F::entry_width(&first.field));
        if width == 1 && sums.len() >= cutoffs::FOUR_RUSSIANS {
            let mut targets: Vec<_> = sums.iter_mut().map(|sum| &mut sum.words[..]).collect();
            let selectors: Vec<_> = coefficients.iter().map(|c| &c.words[..]).collect();
            let rows: Vec<_> = rows.iter().map(|row| row.bits()).collect();
            bit_matrix::add_combinations(backend, &mut targets, &selectors, &rows);
        } else {
            for (sum, c) in sums.iter_mut().zip(coefficients) {
                c.iter().zip(rows).for_each(|(c, &row)| F::add_multiple(sum, 0, &c, row));
            }
        }
    }

    /// Over GF(2), multiplies a column of two polynomials by a matrix of polynomials of one word,
    /// modulo x^len. The length must be a multiple of 512. For the other lincomp crates.
    #[doc(hidden)]
    pub fn mix_bits([f, g]: [&mut Self; 2], matrix: [[u64; 2]; 2]) {
        assert!(F::entry_width(&f.field) == 1 && f.len == g.len && f.len.is_multiple_of(512));
        carryless::mix_rows(F::backend(&f.field), [&mut f.words, &mut g.words], matrix);
    }
}
