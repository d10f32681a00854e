//! The proof that polynomials with a staircase are a Gröbner basis of a periodic ideal.
//!
//! Let G leave L monomials that no leading monomial divides, and let P be the xᵢ^nᵢ − 1. Then
//!
//! dim F\[x\]/(G, P) ≤ dim F\[x\]/(G) ≤ L.
//!
//! The first is an equality exactly if (G) holds P, and the second exactly if G is a Gröbner basis.
//! So one dimension proves both, and splitting finds it.
//!
//! Polynomials that share no variable have coprime leading monomials, so by Buchberger's first
//! criterion each group of linked variables is checked alone, within its own periods.

use lincomp_ff::{Field, Memory, Vector};
use lincomp_polys::{Monomial, MultiPoly};

use super::{Fault, require};
use crate::basis::runs::for_each_run;
use crate::family::Family;
use crate::{Basis, DeltaSet, Result, Solver, cutoffs, divide, is_groebner_basis, splitting};

/// Checks a basis whose leading monomials are minimal, and above their tails.
pub(super) fn check<F: Field>(basis: &Basis<F>) -> Result<(), Fault> {
    let supports = Vec::from_iter((0..basis.leading.len()).map(|index| support(basis, index)));
    for linked in linked_sets(&supports) {
        let axes = Vec::from_iter((0..basis.variables()).filter(|axis| linked >> axis & 1 == 1));
        let members = (0..supports.len()).filter(|&index| supports[index] & linked != 0).collect();
        let period = axes.iter().map(|&axis| basis.period()[axis]).collect();
        let group = Group { basis, axes, period, members };
        if !group.is_periodic_basis()? {
            return Err(Fault::NotABasis(group.axes));
        }
    }
    Ok(())
}

/// The variables that occur in a polynomial, as a bit for each.
fn support<F: Field>(basis: &Basis<F>, index: usize) -> u64 {
    let of = |exponents: &[usize]| exponents.iter().rfold(0, |set, &e| set << 1 | u64::from(e > 0));
    let mut support = of(basis.leading[index].exponents());
    for_each_run(&basis.delta, basis.normal_forms[index].as_slice(), &mut |lowest, places| {
        support |= of(lowest) | u64::from(places.len() > 1) << (lowest.len() - 1);
    });
    support
}

/// The unions of the sets that overlap, directly or through others.
fn linked_sets(sets: &[u64]) -> Vec<u64> {
    let mut unions: Vec<u64> = Vec::new();
    for &set in sets.iter().filter(|&&set| set != 0) {
        let union = unions.extract_if(.., |other| *other & set != 0).fold(set, |a, b| a | b);
        unions.push(union);
    }
    unions
}

/// Some variables, with the polynomials in which they and no others occur.
struct Group<'a, F: Field> {
    basis: &'a Basis<F>,
    axes: Vec<usize>,
    period: Vec<usize>,
    members: Vec<usize>,
}

impl<F: Field> Group<'_, F> {
    fn is_periodic_basis(&self) -> Result<bool, Fault> {
        let own = |&index: &usize| {
            self.axes.iter().map(|&axis| self.basis.leading[index].exponents()[axis]).collect()
        };
        let leading: Vec<Monomial> = self.members.iter().map(own).collect();
        let points = DeltaSet::from_leading(&self.period, &leading)?.len();
        let size: usize = self.period.iter().product();
        if points.saturating_mul(points) <= size / cutoffs::CHECK_BY_DIVISION {
            return Ok(self.by_division()?);
        }
        Ok(self.dimension_of_ideal(size)? + points == size)
    }

    /// The dimension of the ideal that the polynomials generate modulo the periods.
    fn dimension_of_ideal(&self, size: usize) -> Result<usize, Fault> {
        let Basis { field, delta, leading, normal_forms, .. } = self.basis;
        let position = |exponents: &[usize]| {
            self.axes
                .iter()
                .zip(&self.period)
                .fold(0, |at, (&axis, n)| at * n + exponents[axis] % n)
        };
        // The stack, and the copies that splitting makes of it.
        require(Memory::of_entries(field, size) * self.members.len() * 3)?;
        let mut stack = Vector::zeros(field, 0);
        for &index in &self.members {
            let (form, mut layer) = (&normal_forms[index], Vector::zeros(field, size));
            for_each_run(delta, form.as_slice(), &mut |lowest, places| {
                layer.copy_from(position(lowest), form.slice(places));
            });
            let lead = position(leading[index].exponents());
            layer.set(lead, field.sub(layer.entry(lead), field.one()));
            if !layer.as_slice().is_zero() {
                stack.append(&layer);
            }
        }
        if stack.is_empty() {
            return Ok(0);
        }
        // Whoever saved the basis chose a limit for finding it, and loading has none to raise.
        let job = Solver::new().memory_limit(u64::MAX).job(size);
        Ok(splitting::dimension(&Family::of_slices(stack, &self.period)?, &job)?)
    }

    /// For a small basis with long periods: Buchberger's criterion, and each xᵢ^nᵢ by squaring.
    fn by_division(&self) -> Result<bool> {
        let Basis { field, order, .. } = self.basis;
        let variables = self.basis.variables();
        let polynomials =
            Vec::from_iter(self.members.iter().map(|&index| self.basis.member(index)));
        if !is_groebner_basis(&polynomials, order)? {
            return Ok(false);
        }
        for (&axis, &n) in self.axes.iter().zip(&self.period) {
            let x = MultiPoly::variable(field, variables, axis)?;
            let mut power = MultiPoly::one(field, variables);
            for bit in (0..=n.ilog2()).rev() {
                let square = power.checked_mul(&power)?;
                let product = if n >> bit & 1 == 1 { square.checked_mul(&x)? } else { square };
                (_, power) = divide(&product, &polynomials, order)?;
            }
            if !power.is_one() {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
