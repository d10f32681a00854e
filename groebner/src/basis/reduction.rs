//! Normal forms and regeneration: the recurrences run downwards on a polynomial, and upwards on an
//! array.
//!
//! The ideal holds each xᵢ^nᵢ − 1, so both work in one period. A monomial outside the delta set is
//! a multiple of a leading monomial, and equals the same multiple of its normal form. Wrapping
//! round the period only lowers monomials, so one pass in the monomial order is enough.

use std::ops::Range;

use lincomp_ff::{Field, Vector};
use lincomp_polys::MultiPoly;
use lincomp_sequences::PeriodicArray;
use lincomp_sequences::period::index_at;

use super::position;
use crate::job::{Job, matrix_bytes};
use crate::order::Order;
use crate::validity::check_dimensions;
use crate::{Basis, Error, Result, Solver};

/// The methods of a basis have no limit. An [`Ideal`](crate::Ideal) of it can be given one.
fn unlimited() -> Solver<'static> {
    Solver::new().memory_limit(u64::MAX)
}

impl<F: Field> Basis<F> {
    /// The remainder of `polynomial` modulo the ideal: the one congruent polynomial with all its
    /// terms in the delta set. It takes at most L · (N − L) field operations, for any exponents.
    ///
    /// ```
    /// # use lincomp_groebner::{ff::Gf, polys::Grlex, recurrence_basis, sequences::PeriodicArray};
    /// # use lincomp_groebner::polys::MultiPoly;
    /// let array = PeriodicArray::from_rows(&Gf::new(2)?, [[1, 0, 1], [0, 1, 1], [1, 1, 0]])?;
    /// let f = MultiPoly::parse(array.field(), 2, "x^1000000 * y")?;
    /// assert_eq!(recurrence_basis(&array, Grlex)?.normal_form(&f)?.to_string(), "y + 1");
    /// # Ok::<(), lincomp_groebner::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the polynomial is over another field or has another number of variables.
    pub fn normal_form(&self, polynomial: &MultiPoly<F>) -> Result<MultiPoly<F>> {
        self.normal_form_within(polynomial, &unlimited())
    }

    pub(crate) fn normal_form_within(
        &self,
        polynomial: &MultiPoly<F>,
        solver: &Solver<'_>,
    ) -> Result<MultiPoly<F>> {
        self.field.check_same(polynomial.field())?;
        check_dimensions(self.variables(), polynomial.variables())?;
        let terms = polynomial.terms().map(|(c, monomial)| (c, monomial.exponents()));
        Ok(self.polynomial(self.terms(&self.reduce(terms, solver)?)))
    }

    /// Whether `polynomial` is in the ideal, that is, valid on the array.
    ///
    /// # Errors
    ///
    /// As for [`Basis::normal_form`].
    pub fn contains(&self, polynomial: &MultiPoly<F>) -> Result<bool> {
        Ok(self.normal_form(polynomial)?.terms().next().is_none())
    }

    /// The array that satisfies the recurrences and has `values` on the delta set, in the order of
    /// [`DeltaSet::iter`](crate::DeltaSet::iter). This is the attack that linear complexity
    /// measures: L entries give all N. It takes L · (N − L) field operations.
    ///
    /// ```
    /// use lincomp_groebner::{ff::Gf, polys::Grlex, recurrence_basis, sequences::PeriodicArray};
    ///
    /// let array = PeriodicArray::from_fn(&Gf::new(7)?, &[7, 7], |i| (i[0] * i[1]) as u64 % 7)?;
    /// let basis = recurrence_basis(&array, Grlex)?;
    /// let known = basis.delta_set().iter().map(|point| array.get(point.exponents()));
    /// let known = known.collect::<Result<Vec<_>, _>>()?;
    /// assert_eq!(known.len(), 4);
    /// assert_eq!(basis.regenerate(&known)?, array);
    /// assert_eq!(basis.entry(&known, &[3, 4])?, 5);
    /// # Ok::<(), lincomp_groebner::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If there are not L values, or one is not in the field.
    pub fn regenerate(&self, values: &[F::Elem]) -> Result<PeriodicArray<F>> {
        self.regenerate_within(values, &unlimited())
    }

    pub(crate) fn regenerate_within(
        &self,
        values: &[F::Elem],
        solver: &Solver<'_>,
    ) -> Result<PeriodicArray<F>> {
        let (field, values, lines) = (&self.field, self.checked_values(values)?, self.lines());
        let job = self.pass_over_period(solver)?;
        let mut entries = Vector::zeros(field, self.period().iter().product());
        self.for_each_run(&lines, &vec![0; self.variables()], |run, at| {
            entries.copy_from(at, values.slice(run))
        });
        for &unknown in self.outside() {
            let (form, multiplier) = self.reducer(unknown);
            let mut sum = field.zero();
            self.for_each_run(&lines, &multiplier, |run, at| {
                sum = field.add(&sum, entries.slice(at..at + run.len()).dot(form.slice(run)));
            });
            entries.set(unknown, sum);
            job.advance(1)?;
        }
        Ok(PeriodicArray::from_vector(entries, self.period())?)
    }

    /// One entry of the array of [`Basis::regenerate`], by the normal form of its monomial.
    ///
    /// # Errors
    ///
    /// As for [`Basis::regenerate`], and if the index does not have one coordinate for each axis.
    pub fn entry(&self, values: &[F::Elem], index: &[usize]) -> Result<F::Elem> {
        check_dimensions(self.variables(), index.len())?;
        let values = self.checked_values(values)?;
        Ok(self.reduce([(&self.field.one(), index)], &unlimited())?.as_slice().dot(&values))
    }

    pub(crate) fn shared_order(&self) -> Order {
        self.order.clone()
    }

    fn checked_values(&self, values: &[F::Elem]) -> Result<Vector<F>> {
        if values.len() != self.complexity() {
            return Err(Error::ValueCount { expected: self.complexity(), found: values.len() });
        }
        Ok(Vector::new(&self.field, values)?)
    }

    /// The normal form of a sum of terms, over the delta set.
    fn reduce<'a>(
        &self,
        terms: impl IntoIterator<Item = (&'a F::Elem, &'a [usize])>,
        solver: &Solver<'_>,
    ) -> Result<Vector<F>> {
        let job = self.pass_over_period(solver)?;
        let (field, period, lines) = (&self.field, self.period(), self.lines());
        let mut dense = Vector::zeros(field, period.iter().product());
        for (c, exponents) in terms {
            let at = exponents.iter().zip(period).fold(0, |at, (e, n)| at * n + e % n);
            dense.set(at, field.add(dense.entry(at), c));
        }
        for &term in self.outside().iter().rev() {
            job.advance(1)?;
            let c = dense.entry(term);
            if !field.is_zero(&c) {
                let (form, multiplier) = self.reducer(term);
                self.for_each_run(&lines, &multiplier, |run, at| {
                    dense.add_scaled(at, &c, form.slice(run))
                });
            }
        }
        let mut remainder = Vector::zeros(field, self.complexity());
        self.for_each_run(&lines, &vec![0; period.len()], |run, at| {
            remainder.copy_from(run.start, dense.slice(at..at + run.len()));
        });
        Ok(remainder)
    }

    /// The job of visiting each position outside the delta set, once there is memory to sort them.
    fn pass_over_period<'a>(&self, solver: &Solver<'a>) -> Result<Job<'a>> {
        let size: usize = self.period().iter().product();
        let (outside, bytes_each) = (size - self.complexity(), 48 + 8 * self.variables() as u64);
        let job = solver.job(outside);
        let of_indices = bytes_each.saturating_mul(outside as u64);
        job.require_memory(matrix_bytes(&self.field, 2, size).saturating_add(of_indices))?;
        job.advance(0)?;
        Ok(job)
    }

    fn lines(&self) -> Vec<(Vec<usize>, Range<usize>)> {
        self.delta.lines().collect()
    }

    /// Calls `visit` with runs of places in the delta set, and the position in the period at which
    /// each lands when the set is moved by `offset`.
    fn for_each_run(
        &self,
        lines: &[(Vec<usize>, Range<usize>)],
        offset: &[usize],
        mut visit: impl FnMut(Range<usize>, usize),
    ) {
        let period = self.period();
        let (n, shift) = (period[period.len() - 1], offset[period.len() - 1]);
        for (line, run) in lines {
            let moved = line.iter().zip(offset).zip(period);
            let start = n * moved
                .fold(0, |at, ((i, by), &n)| at * n + if i + by < n { i + by } else { i + by - n });
            let wrap = run.end.min(run.start + n - shift);
            visit(run.start..wrap, start + shift);
            if wrap < run.end {
                visit(wrap..run.end, start);
            }
        }
    }

    /// For a position outside the delta set, the normal form of a leading monomial that divides it,
    /// and the quotient.
    fn reducer(&self, position: usize) -> (&Vector<F>, Vec<usize>) {
        let index = index_at(position, self.period());
        let divides = |exponents: &[usize]| exponents.iter().zip(&index).all(|(e, i)| e <= i);
        let found = self.leading.iter().position(|leading| divides(leading.exponents()));
        let found = found.expect("a monomial outside the delta set has a reducer");
        let quotient = index.iter().zip(self.leading[found].exponents()).map(|(i, e)| i - e);
        (&self.normal_forms[found], quotient.collect())
    }

    fn outside(&self) -> &[usize] {
        self.outside.get_or_init(|| {
            let period = self.period();
            let (last, mut outside) = (period.len() - 1, Vec::new());
            for start in (0..period.iter().product()).step_by(period[last]) {
                let mut index = index_at(start, period);
                for exponent in self.delta.run_from(&index).len()..period[last] {
                    index[last] = exponent;
                    outside.push(index.clone());
                }
            }
            outside.sort_by(|a, b| self.order.compare(a, b));
            outside.iter().map(|index| position(index, period)).collect()
        })
    }
}
