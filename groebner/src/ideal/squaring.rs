//! Remainders of high powers, by repeated squaring.
//!
//! Dividing x^n by x − 1 a term at a time takes n steps, though the remainder is 1. If r is a
//! remainder of the monomial h, then h² − r² = (h + r)(h − r) is a sum of multiples of the divisors
//! with no term above h². So a remainder of r² serves as one of h², in Buchberger's criterion too.
//!
//! A division turns to this only after many plain steps, since high terms may also cancel at once.

use std::iter::zip;

use lincomp_ff::Field;

use super::monomials::{Id, divides, quotient};
use super::ring::{Ring, Terms};
use crate::{Result, cutoffs};

impl<F: Field> Ring<'_, F> {
    /// If a leading monomial divides `id` so often that squaring pays for a dividend of this many
    /// `terms`, the exponents of its power that lies half of the way down.
    pub(super) fn long_way_down(&self, id: Id, terms: usize) -> Option<Vec<usize>> {
        let (leading, times) = self.divisors.highest_power(id, &self.monomials)?;
        let half = self.monomials.exponents(leading).iter().map(|e| e * (times / 2));
        (times / terms >= cutoffs::SQUARING_POWER).then(|| half.collect())
    }

    /// Takes the terms of the dividend that `power` divides, and replaces their greatest common
    /// divisor by its remainder.
    pub(super) fn descend_by_squaring(&mut self, power: &[usize]) -> Result<()> {
        let (mut high, mut low) = (Terms::<F>::new(), Terms::<F>::new());
        let mut common = vec![usize::MAX; self.variables];
        while let Some((coefficient, id)) = self.pop() {
            let exponents = self.monomials.exponents(id);
            if divides(power, exponents) {
                zip(&mut common, exponents).for_each(|(least, &e)| *least = e.min(*least));
                high.push(coefficient, id);
            } else {
                low.push(coefficient, id);
            }
        }
        for id in &mut high.ids {
            *id = self.monomials.id(&quotient(self.monomials.exponents(*id), &common));
        }
        let remainder = self.remainder_of_monomial(&common)?;
        self.add_product(&high, &remainder, &vec![0; self.variables])?;
        self.add(&self.field.one(), (&low.coefficients, &low.ids))
    }

    /// Reads the bits of all the exponents together, from the highest. The dividend must be zero.
    fn remainder_of_monomial(&mut self, exponents: &[usize]) -> Result<Terms<F>> {
        let mut remainder = Terms::<F>::new();
        remainder.push(self.field.one(), self.monomials.id(&vec![0; self.variables]));
        let highest = exponents.iter().filter_map(|e| e.checked_ilog2()).max().unwrap_or(0);
        for bit in (0..=highest).rev() {
            let odd_part = Vec::from_iter(exponents.iter().map(|e| e >> bit & 1));
            self.add_product(&remainder, &remainder, &odd_part)?;
            remainder = self.finish_division(&mut |_, _| ())?;
        }
        Ok(remainder)
    }

    /// Adds to the dividend the product of `f`, `g` and the monomial with the exponents `by`.
    fn add_product(&mut self, f: &Terms<F>, g: &Terms<F>, by: &[usize]) -> Result<()> {
        let (mut shifted, mut row) = (Vec::new(), Vec::new());
        self.monomials.multiply(&f.ids, by, &mut shifted)?;
        for (coefficient, id) in zip(&f.coefficients, shifted) {
            let exponents = self.monomials.exponents(id).to_vec();
            row.clear();
            self.monomials.multiply(&g.ids, &exponents, &mut row)?;
            self.add(coefficient, (&g.coefficients, &row))?;
        }
        Ok(())
    }
}
