//! Many linear combinations of the same vectors at once: the product of two matrices.

use super::assert_same;
use crate::kernels::{bit_matrix, carryless};
use crate::{Field, Slice, Vector, cutoffs};

impl<F: Field> Vector<F> {
    /// For each vector c of `coefficients`, the sum Σ cⱼ · `rows[j]`, of length `len`.
    ///
    /// This is a matrix product. A short vector of coefficients or a short row counts as padded
    /// with zeros. Over GF(2) it uses the Method of Four Russians.
    #[must_use]
    #[track_caller]
    pub fn combinations(coefficients: &[Self], rows: &[Slice<'_, F>], len: usize) -> Vec<Self> {
        let Some(field) = coefficients.first().map(Self::field) else { return Vec::new() };
        for c in coefficients {
            assert_same(field, &c.field);
            assert!(c.len <= rows.len(), "{} coefficients for {} rows", c.len, rows.len());
        }
        let mut sums = vec![Self::zeros(field, len); coefficients.len()];
        rows.iter().for_each(|row| sums[0].assert_fits(0, row.len, row.field));

        if F::entry_width(field) == 1 && sums.len() >= cutoffs::FOUR_RUSSIANS {
            let mut targets: Vec<_> = sums.iter_mut().map(|sum| &mut sum.words[..]).collect();
            let selectors: Vec<_> = coefficients.iter().map(|c| &c.words[..]).collect();
            let rows: Vec<_> = rows.iter().map(|row| row.bits()).collect();
            bit_matrix::add_combinations(F::backend(field), &mut targets, &selectors, &rows);
        } else {
            for (sum, c) in sums.iter_mut().zip(coefficients) {
                c.iter().zip(rows).for_each(|(c, &row)| F::add_multiple(sum, 0, &c, row));
            }
        }
        sums
    }

    /// Over GF(2), multiplies a column of two polynomials by a matrix of polynomials of one word,
    /// modulo x^len. The length must be a multiple of 512. For the other lincomp crates.
    #[doc(hidden)]
    pub fn mix_bits([f, g]: [&mut Self; 2], matrix: [[u64; 2]; 2]) {
        assert!(F::entry_width(&f.field) == 1 && f.len == g.len && f.len.is_multiple_of(512));
        carryless::mix_rows(F::backend(&f.field), [&mut f.words, &mut g.words], matrix);
    }
}
