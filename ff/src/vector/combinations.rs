//! Many linear combinations of the same vectors at once: the product of two matrices.
//!
//! [`Matrix`](crate::Matrix) and its elimination come here for every product. A prime field has a kernel
//! for it, and an extension is reduced to that of its prime field.

use super::assert_same;
use crate::field::to_element;
use crate::{Field, Slice, Vector, cutoffs};

impl<F: Field> Vector<F> {
    /// For each vector c of `coefficients`, the sum Σ cⱼ · `rows[j]`, of length `len`.
    ///
    /// This is the product of two [matrices](crate::Matrix), for rows that lie anywhere and may
    /// overlap. A short row or a short vector of coefficients counts as padded with zeros, and the
    /// padding costs little.
    ///
    /// ```
    /// # use lincomp_ff::{Gf, Vector};
    /// let field = Gf::new(7)?;
    /// let (terms, taps) = (Vector::new(&field, [1, 2, 3, 4])?, Vector::new(&field, [2, 1])?);
    /// let filtered = Vector::combinations(&[taps], &[terms.slice(..3), terms.slice(1..)], 3);
    /// assert_eq!(filtered[0].to_vec(), [4, 0, 3]);
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    #[must_use]
    #[track_caller]
    pub fn combinations(coefficients: &[Self], rows: &[Slice<'_, F>], len: usize) -> Vec<Self> {
        let mut sums: Vec<_> = coefficients.iter().map(|c| Self::zeros(&c.field, len)).collect();
        Self::add_combinations(&mut sums, coefficients, rows);
        sums
    }

    /// Adds each of the [`Vector::combinations`] to one of `sums`, which are all of one length.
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

        let field = &coefficients[0].field;
        let sums = &mut Vec::from_iter(sums.iter_mut().map(|sum| &mut sum.words[..]));
        let coefficients = &Vec::from_iter(coefficients.iter().map(Self::as_slice));
        F::add_combinations(Combinations { field, sums, coefficients, rows });
    }
}

/// The task of adding Σ `coefficients[i][j]` · `rows[j]` to `sums[i]`, for each i.
#[allow(missing_debug_implementations, reason = "not exported")]
pub struct Combinations<'a, 'b, F> {
    pub(crate) field: &'a F,
    /// The words of vectors of one length, which no row exceeds.
    pub(crate) sums: &'a mut [&'b mut [u64]],
    /// One for each sum, with at most one entry for each row.
    pub(crate) coefficients: &'a [Slice<'a, F>],
    pub(crate) rows: &'a [Slice<'a, F>],
}

impl<F: Field> Combinations<'_, '_, F> {
    /// The definition.
    pub(crate) fn add_row_by_row(self) {
        for (sum, coefficients) in self.sums.iter_mut().zip(self.coefficients) {
            for (c, &row) in coefficients.iter().zip(self.rows) {
                F::add_multiple(sum, 0, &c, row);
            }
        }
    }

    /// Whether each row is used often enough to be worth laying out for a kernel.
    pub(crate) fn repays_packing(&self) -> bool {
        let degree = self.field.degree();
        self.sums.len() >= cutoffs::packed_product_rows(degree, F::entry_width(self.field))
            && self.rows.len() * degree >= cutoffs::PACKED_PRODUCT_TERMS
    }

    /// For an extension whose entries are laid out as runs of entries over its prime field `base`.
    ///
    /// With z the root of the modulus and c = Σ cₖzᵏ, the multiple c · row is Σ cₖ · (zᵏ · row). So
    /// the coefficients, read over the prime field, combine the multiples of the rows by the zᵏ.
    pub(crate) fn add_over_prime_field<B: Field>(self, base: &B) {
        /// The rows over the prime field that are made at once.
        const BATCH: usize = 1024;
        let Self { field, sums, coefficients, rows } = self;
        let (degree, z) = (field.degree(), to_element::<F>(field.characteristic()));
        // An entry has this many places. Those beyond the degree are padding, and hold zeros.
        let places = F::entry_width(field) / B::entry_width(base);
        let batch = BATCH.div_ceil(places);
        for (first, rows) in (0..).step_by(batch).zip(rows.chunks(batch)) {
            let mut multiples: Vec<Vector<F>> = Vec::with_capacity(rows.len() * places);
            for row in rows {
                multiples.push(row.to_vector());
                for _ in 1..degree {
                    multiples.push(multiples[multiples.len() - 1].as_slice().scaled(&z));
                }
                multiples.extend((degree..places).map(|_| Vector::zeros(field, 0)));
            }
            let of_batch = coefficients.iter().map(|c| c.clamped(first..first + batch));
            B::add_combinations(Combinations {
                field: base,
                sums,
                coefficients: &Vec::from_iter(of_batch.map(|c| digits(c, base, places))),
                rows: &Vec::from_iter(multiples.iter().map(|m| digits(m.as_slice(), base, places))),
            });
        }
    }
}

/// The same words, read as `places` entries over `base` for each entry.
fn digits<'a, F, B>(entries: Slice<'a, F>, base: &'a B, places: usize) -> Slice<'a, B> {
    let Slice { words, start, len, .. } = entries;
    Slice { field: base, words, start: start * places, len: len * places }
}
