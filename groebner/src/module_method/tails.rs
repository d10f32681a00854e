//! From a Gröbner basis of the module to the reduced basis of the ideal.
//!
//! The delta set is the monomials below the leading ones along y. The minimal monomials outside it
//! that lie in the box are some of those leading ones, and only their tails are reduced.

use lincomp_ff::{Field, Vector};
use lincomp_polys::Monomial;

use super::Module;
use crate::basis::Element;
use crate::default_engine::BoundingBox;
use crate::{DeltaSet, Result, parallel};

/// The delta set, and the minimal monomials of the box outside it with their normal forms.
pub(super) fn reduced<F: Field>(
    module: &Module<'_, F>,
    bounds: &BoundingBox<F>,
    complexity: usize,
) -> Result<(DeltaSet, Vec<Element<F>>)> {
    let leading: Vec<_> = module.leading.iter().map(|exponents| Monomial::new(exponents)).collect();
    let delta = bounds.delta_set(&leading, complexity)?;
    let is_minimal = |exponents: &[usize]| {
        (0..exponents.len()).filter(|&k| exponents[k] > 0).all(|k| {
            let mut divisor = exponents.to_vec();
            divisor[k] -= 1;
            delta.contains(&divisor)
        })
    };
    let is_wanted =
        |&i: &usize| bounds.contains(&module.leading[i]) && is_minimal(&module.leading[i]);
    let minimal: Vec<_> = (0..module.rank()).filter(is_wanted).collect();

    let (reducible, restricted) = (module.reducible(&minimal), bounds.restriction(&delta));
    let element = |index: usize| {
        module.job.advance(0)?;
        let row = module.normal_form(minimal[index], &reducible);
        let in_box = bounds.with_axis_in_place(row.slice(..bounds.size()), module.axis);
        Ok((leading[minimal[index]].clone(), restricted(in_box.as_slice())))
    };
    let elements = parallel::map(
        minimal.len(),
        parallel::bits(module.field(), minimal.len() * delta.len() / 8),
        &element,
    );
    Ok((delta, elements.into_iter().collect::<Result<_>>()?))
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
