//! The Hilbert series of monomial ideals, by which a homogeneous basis knows when a degree is done
//! (Traverso, "Hilbert functions and the Buchberger algorithm", J. Symbolic Computation 22, 1996).
//!
//! In n variables the standard monomials of J, counted by degree, have the series N(J)/(1 − t)^n.
//! For any monomial m, N(J) = N(J + m) + t^deg(m) · N(J : m). A homogeneous ideal has the same
//! series in every order, so one basis tells how many leading monomials of each degree another has.

use std::collections::BTreeMap;
use std::iter::zip;
use std::num::Wrapping;

use lincomp_polys::Monomial;

use crate::Result;
use crate::job::Job;

/// A polynomial in t. Its coefficients wrap, since only those that count polynomials are read.
type Numerator = BTreeMap<u128, Wrapping<i64>>;

/// How far some leading monomials are from those of a basis.
pub(super) struct Deficit {
    found: Vec<Monomial>,
    /// N of those, less N of the basis.
    difference: Numerator,
}

impl Deficit {
    /// With none found yet, where `known` are the leading monomials of a basis in any order.
    pub(super) fn new(known: &[Monomial], job: &Job<'_>) -> Result<Self> {
        let mut difference = Numerator::from([(0, Wrapping(1))]);
        subtract_numerator(&mut difference, 0, known.to_vec(), job)?;
        Ok(Self { found: Vec::new(), difference })
    }

    pub(super) fn insert(&mut self, leading: &[usize], job: &Job<'_>) -> Result<()> {
        let leading = Monomial::new(leading);
        let colon = colon(&self.found, &leading);
        subtract_numerator(&mut self.difference, leading.degree(), colon, job)?;
        self.found.push(leading);
        Ok(())
    }

    /// Whether no leading monomial of this degree is missing, given that none of a lower one is.
    pub(super) fn is_complete_in(&self, degree: u128) -> bool {
        self.difference.get(&degree).is_none_or(|missing| missing.0 == 0)
    }
}

/// Subtracts t^`shift` · N(J), where J has these minimal `generators`. It splits J at a power of the
/// variable that the most generators share, until they share none (Bigatti, "Computation of
/// Hilbert-Poincaré series", J. Pure and Applied Algebra 119, 1997).
fn subtract_numerator(
    sum: &mut Numerator,
    shift: u128,
    generators: Vec<Monomial>,
    job: &Job<'_>,
) -> Result<()> {
    let mut ideals = vec![(shift, generators)];
    while let Some((shift, mut generators)) = ideals.pop() {
        job.advance(0)?;
        if let Some(pivot) = pivot(&generators) {
            ideals.push((shift + pivot.degree(), colon(&generators, &pivot)));
            generators.retain(|m| !pivot.divides(m));
            generators.push(pivot);
            ideals.push((shift, generators));
            continue;
        }
        // For coprime generators, N is the product of the 1 − t^degree.
        let mut product = Numerator::from([(shift, Wrapping(1))]);
        for m in &generators {
            job.advance(0)?;
            for (degree, coefficient) in product.clone() {
                *product.entry(degree + m.degree()).or_default() -= coefficient;
            }
        }
        product.into_iter().for_each(|(degree, c)| *sum.entry(degree).or_default() -= c);
    }
    Ok(())
}

/// The variable that the most generators have, to the median of its exponents, unless they are
/// coprime. A pure power has the highest exponent, so the lower median is not in the ideal.
fn pivot(generators: &[Monomial]) -> Option<Monomial> {
    let variables = generators.first()?.variables();
    let exponents = |i: usize| generators.iter().map(move |m| m.exponents()[i]).filter(|&e| e > 0);
    let variable = (0..variables).max_by_key(|&i| exponents(i).count())?;
    let mut exponents = Vec::from_iter(exponents(variable));
    exponents.sort_unstable();
    let median = exponents[exponents.len().checked_sub(2)? / 2];
    Some((0..variables).map(|i| if i == variable { median } else { 0 }).collect())
}

/// The minimal generators of J : `by`.
fn colon(generators: &[Monomial], by: &Monomial) -> Vec<Monomial> {
    let lowered = |m: &Monomial| {
        zip(m.exponents(), by.exponents()).map(|(e, &less)| e.saturating_sub(less)).collect()
    };
    minimal(generators.iter().map(lowered).collect(), |m| m)
}

/// The items whose monomial is a multiple of no other's, and one of any that have the same.
pub(super) fn minimal<T>(mut items: Vec<T>, monomial: fn(&T) -> &Monomial) -> Vec<T> {
    items.sort_by_cached_key(|item| monomial(item).degree());
    let mut kept = Vec::new();
    for item in items {
        if !kept.iter().any(|lower| monomial(lower).divides(monomial(&item))) {
            kept.push(item);
        }
    }
    kept
}
