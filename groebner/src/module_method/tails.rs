//! From a Gröbner basis of the module to the reduced basis of the ideal.
//!
//! The delta set is the monomials below the leading ones along y. The minimal monomials outside it
//! are some of those leading ones, and some xᵢ^nᵢ. Only their tails are reduced.

use lincomp_ff::{Field, Vector};
use lincomp_polys::Monomial;
use lincomp_sequences::PeriodicArray;

use super::Module;
use crate::basis::{Element, position};
use crate::job::Job;
use crate::{DeltaSet, Result, parallel};

/// The delta set, and the minimal monomials outside it with their normal forms.
pub(super) fn reduced<F: Field>(
    module: &Module<'_, F>,
    period: &[usize],
    job: &Job<'_>,
) -> Result<(DeltaSet, Vec<Element<F>>)> {
    let (field, r, axis) = (module.rows[0].field(), module.rank(), module.axis);
    let points = (0..r).flat_map(|i| (0..module.degree(i)).map(move |k| module.monomial(i, k)));
    let delta = DeltaSet::from_points(period, points)?;
    let is_minimal = |exponents: &[usize]| {
        (0..period.len()).filter(|&k| exponents[k] > 0).all(|k| {
            let mut divisor = exponents.to_vec();
            divisor[k] -= 1;
            delta.contains(&divisor)
        })
    };
    let minimal: Vec<_> = (0..r).filter(|&i| is_minimal(&module.leading[i])).collect();

    let reducible = module.reducible(&minimal);
    // A row is an array with y as its first axis.
    let others = (0..period.len()).filter(|&other| other != axis);
    let shape: Vec<_> = [axis].into_iter().chain(others).map(|k| period[k]).collect();
    let mut axes: Vec<_> = (1..period.len()).collect();
    axes.insert(axis, 0);
    let last = period[period.len() - 1];
    let runs: Vec<_> =
        delta.lines().map(|(line, run)| (position(&line, period) * last, run)).collect();
    let element = |index: usize| {
        job.advance(0)?;
        let row = module.normal_form(minimal[index], &reducible);
        let row = PeriodicArray::from_vector(row, &shape)?.transposed(&axes)?;
        let mut form = Vector::zeros(field, delta.len());
        for (at, run) in &runs {
            form.copy_from(run.start, row.entries().slice(*at..at + run.len()));
        }
        Ok((Monomial::new(&module.leading[minimal[index]]), form))
    };
    let elements = parallel::map(minimal.len(), delta.len(), &element);
    let mut elements = elements.into_iter().collect::<Result<Vec<_>>>()?;

    for other in (0..period.len()).filter(|&other| other != axis) {
        let mut power = vec![0; period.len()];
        power[other] = period[other];
        if is_minimal(&power) {
            let one = Vector::from_fn(field, delta.len(), |k| u64::from(k == 0).into());
            elements.push((Monomial::new(&power), one));
        }
    }
    Ok((delta, elements))
}

impl<F: Field> Module<'_, F> {
    /// The exponents of y^k times monomial i.
    fn monomial(&self, i: usize, k: usize) -> Vec<usize> {
        let mut exponents = self.leading[i].clone();
        exponents[self.axis] = k;
        exponents
    }

    /// The (i, k) of the monomials of one period that are outside the delta set and below the
    /// leading monomial of one of `rows`, descending.
    fn reducible(&self, rows: &[usize]) -> Vec<(usize, usize)> {
        let leading = rows.iter().map(|&i| &self.leading[i]);
        let Some(highest) = leading.max_by(|a, b| self.order.compare(a, b)) else {
            return Vec::new();
        };
        let below_highest = |i: usize| {
            let multiples = (self.degree(i)..self.n).map(move |k| (self.monomial(i, k), (i, k)));
            multiples.take_while(|(monomial, _)| self.order.compare(monomial, highest).is_lt())
        };
        let mut monomials: Vec<_> = (0..self.rank()).flat_map(below_highest).collect();
        monomials.sort_by(|(a, _), (b, _)| self.order.compare(b, a));
        monomials.into_iter().map(|(_, index)| index).collect()
    }

    /// The normal form of leading monomial `i`, as a whole row.
    fn normal_form(&self, i: usize, reducible: &[(usize, usize)]) -> Vector<F> {
        let (field, r) = (self.rows[0].field(), self.rank());
        let mut row = Vector::zeros(field, self.n * r);
        // Each step takes a term down to the tail of a multiple of a polynomial.
        let rewrite = |row: &mut Vector<F>, c: F::Elem, j: usize, power: usize| {
            self.add_multiple(row, &field.neg(c), power, &self.rows[j]);
        };
        row.set(self.degree(i) % self.n * r + i, field.one());
        rewrite(&mut row, field.one(), i, 0);
        for &(j, k) in reducible {
            let c = row.entry(k * r + j);
            if !field.is_zero(&c) {
                rewrite(&mut row, c, j, k - self.degree(j));
            }
        }
        row
    }
}
