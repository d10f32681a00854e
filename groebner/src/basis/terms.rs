//! The terms of a basis, read straight from its packed tails.

use std::fmt;
use std::iter::FusedIterator;
use std::ops::Range;

use lincomp_ff::{Field, Slice, Vector};
use lincomp_polys::Monomial;

use super::descent::{Descent, Point};
use super::runs::{for_each_run, stretches};
use crate::Basis;

impl<F: Field> Basis<F> {
    /// For each polynomial, its terms as coefficient and monomial, descending in the order of the
    /// basis. This is [`MultiPoly::sorted_terms`](lincomp_polys::MultiPoly::sorted_terms) on each of
    /// [`Basis::polynomials`], without making them.
    ///
    /// A dense polynomial takes constant time for each term, and a few words of memory for each line
    /// of the delta set along the last axis. A sparse one takes a pass over the words of its packed
    /// tail, and a sort of its terms. A polynomial that is skipped costs nothing, and `count` does
    /// not sort.
    ///
    /// ```
    /// # use lincomp_groebner::{ff::Gf, polys::Grlex, recurrence_basis, sequences::PeriodicArray};
    /// let array = PeriodicArray::from_rows(&Gf::new(5)?, [[1, 2], [2, 1]])?;
    /// let basis = recurrence_basis(&array, Grlex)?;
    /// let first = basis.sorted_terms().next().expect("a basis has a polynomial");
    /// assert!(first.eq([(1, [1, 0].into()), (4, [0, 1].into())])); // x + 4y
    /// # Ok::<(), lincomp_groebner::Error>(())
    /// ```
    pub fn sorted_terms(
        &self,
    ) -> impl ExactSizeIterator<Item = SortedTerms<'_, F>> + DoubleEndedIterator {
        self.leading.iter().zip(&self.normal_forms).map(|(leading, normal_form)| SortedTerms {
            basis: self,
            leading: Some(leading),
            normal_form: normal_form.as_slice(),
            tail: None,
            descent: None,
            batch: Vec::new(),
            coefficients: Vec::new(),
            taken: 0,
        })
    }

    /// The number of terms of all the polynomials together, found without making them.
    #[must_use]
    pub fn term_count(&self) -> usize {
        self.sorted_terms().map(Iterator::count).sum()
    }

    /// The terms of the polynomial with these coefficients on the delta set, in row-major order.
    pub(super) fn terms(
        &self,
        coefficients: &Vector<F>,
    ) -> impl Iterator<Item = (F::Elem, Monomial)> {
        let (mut terms, mut point) = (Vec::new(), vec![0; self.variables()]);
        for_each_run(&self.delta, coefficients.as_slice(), &mut |lowest, places| {
            point.copy_from_slice(lowest);
            for c in coefficients.slice(places) {
                if !self.field.is_zero(&c) {
                    terms.push((c, Monomial::new(&point)));
                }
                point[lowest.len() - 1] += 1;
            }
        });
        terms.into_iter()
    }
}

/// An iterator over the terms of one polynomial of a basis, from [`Basis::sorted_terms`].
#[must_use]
pub struct SortedTerms<'a, F: Field> {
    basis: &'a Basis<F>,
    /// The leading monomial, until it is taken.
    leading: Option<&'a Monomial>,
    normal_form: Slice<'a, F>,
    /// The normal form negated, over a field where that is slow for single elements.
    tail: Option<Vector<F>>,
    /// The points of the tail that come after the batch, once the tail has been reached.
    descent: Option<Descent<'a>>,
    /// Some points with their coefficients, which are not zero, and how many of them have been taken.
    batch: Vec<Point>,
    coefficients: Vec<F::Elem>,
    taken: usize,
}

impl<F: Field> SortedTerms<'_, F> {
    /// The next term as [`Iterator::next`] gives it, with its exponents lent and not copied into a
    /// [`Monomial`]. For a loop that does little with each term, this is faster.
    ///
    /// ```
    /// # use lincomp_groebner::{ff::Gf, polys::Grlex, recurrence_basis, sequences::PeriodicArray};
    /// let array = PeriodicArray::from_rows(&Gf::new(5)?, [[1, 2], [2, 1]])?;
    /// let (basis, mut degrees_in_y) = (recurrence_basis(&array, Grlex)?, Vec::new());
    /// for mut terms in basis.sorted_terms() {
    ///     while let Some((_, exponents)) = terms.next_borrowed() {
    ///         degrees_in_y.push(exponents[1]);
    ///     }
    /// }
    /// assert_eq!(degrees_in_y, [0, 1, 2, 0]); // x + 4y and y² + 4
    /// # Ok::<(), lincomp_groebner::Error>(())
    /// ```
    #[inline(always)]
    pub fn next_borrowed(&mut self) -> Option<(F::Elem, &[usize])> {
        let field = &self.basis.field;
        if self.taken == self.batch.len() {
            if let Some(leading) = self.leading.take() {
                return Some((field.one(), leading.exponents()));
            }
            self.refill()?;
        }
        let point = self.batch[self.taken];
        let coefficient = std::mem::replace(&mut self.coefficients[self.taken], field.zero());
        self.taken += 1;
        Some((coefficient, self.descent.as_mut()?.exponents(point)))
    }

    /// Finds at least one more term, unless the tail has ended.
    #[inline(never)]
    fn refill(&mut self) -> Option<()> {
        let Self { basis, normal_form, tail, batch, coefficients, .. } = self;
        let field = &basis.field;
        let has_signs = field.neg(field.one()) != field.one();
        let descent = self.descent.get_or_insert_with(|| {
            if has_signs && field.degree() > 1 {
                *tail = Some(-*normal_form);
            }
            Descent::new(&*basis.order, basis.variables(), &|add| {
                for_each_run(&basis.delta, *normal_form, add);
            })
        });
        let entries = tail.as_ref().map_or(*normal_form, Vector::as_slice);
        let needs_negating = has_signs && tail.is_none();
        self.taken = 0;
        loop {
            descent.next_batch(batch);
            batch.first()?;
            coefficients.resize(batch.len(), field.zero());
            let (points, coefficients) = (&mut batch[..], &mut coefficients[..]);
            // Over a small field no branch on a coefficient can be predicted, so there is none.
            let mut kept = 0;
            for i in 0..points.len() {
                let point = points[i];
                let entry = entries.entry(point.place);
                let c = if needs_negating { field.neg(entry) } else { entry };
                let is_term = !field.is_zero(&c);
                (points[kept], coefficients[kept]) = (point, c);
                kept += usize::from(is_term);
            }
            batch.truncate(kept);
            if kept > 0 {
                return Some(());
            }
        }
    }
}

impl<F: Field> Iterator for SortedTerms<'_, F> {
    type Item = (F::Elem, Monomial);

    fn next(&mut self) -> Option<Self::Item> {
        self.next_borrowed().map(|(coefficient, exponents)| (coefficient, Monomial::new(exponents)))
    }

    /// Counts the terms that are left, without putting them in order.
    fn count(self) -> usize {
        let weight = |places: Range<usize>| self.normal_form.slice(places).weight();
        let later: usize = match &self.descent {
            Some(descent) => descent.places_left().map(weight).sum(),
            None => stretches(self.normal_form).map(weight).sum(),
        };
        usize::from(self.leading.is_some()) + self.batch.len() - self.taken + later
    }
}

impl<F: Field> FusedIterator for SortedTerms<'_, F> {}

impl<F: Field> fmt::Debug for SortedTerms<'_, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SortedTerms").finish_non_exhaustive()
    }
}
