//! Sakata's step: from a minimal set for the entries before a point m to one that includes m.
//!
//! The discrepancy of f, with leading monomial s, at a multiple m of s is Σ fₑ · a[e + m − s]. If
//! it is not zero and those before it were, f *fails* at m, with *span* m/s. No polynomial that
//! holds up to m has a leading monomial that divides such a span, so the divisors of the spans form
//! the delta set. The *minimal set* has a polynomial that holds for each least monomial outside the
//! delta set. The *auxiliary set* has a polynomial that failed for each corner of the delta set; a
//! multiple of it fails at any chosen span within that corner, and so cancels a later discrepancy.

use std::collections::BTreeSet;

use lincomp_ff::Field;
use lincomp_polys::Monomial;

use crate::{Error, Result};

/// What the step needs of a stored polynomial.
pub(super) trait Recurrence<F: Field> {
    /// The product with a monomial.
    fn shifted(&self, by: &Monomial) -> Self;

    /// Adds `factor` · `by` · `other`.
    fn add_shifted(&mut self, factor: &F::Elem, by: &Monomial, other: &Self);
}

/// A monic polynomial that holds at every point so far.
#[derive(Clone)]
pub(super) struct Candidate<R> {
    pub(super) leading: Monomial,
    pub(super) recurrence: R,
}

/// A polynomial that failed.
#[derive(Clone)]
struct Witness<F: Field, R> {
    failed: Candidate<R>,
    span: Monomial,
    discrepancy: F::Elem,
    /// −1 / `discrepancy`.
    scale: F::Elem,
}

#[derive(Clone)]
pub(super) struct MinimalSet<F: Field, R> {
    field: F,
    pub(super) candidates: Vec<Candidate<R>>,
    auxiliary: Vec<Witness<F, R>>,
    delta: BTreeSet<Monomial>,
}

impl<F: Field, R: Recurrence<F>> MinimalSet<F, R> {
    /// The set before any entry: the polynomial `one` alone.
    pub(super) fn new(field: &F, variables: usize, one: R) -> Self {
        let candidates = vec![Candidate { leading: Monomial::one(variables), recurrence: one }];
        Self { field: field.clone(), candidates, auxiliary: Vec::new(), delta: BTreeSet::new() }
    }

    pub(super) fn delta(&self) -> &BTreeSet<Monomial> {
        &self.delta
    }

    /// The points of the delta set that divide no other.
    pub(super) fn corners(&self) -> impl Iterator<Item = &Monomial> {
        self.auxiliary.iter().map(|witness| &witness.span)
    }

    /// Takes in `point`, at which `failure` gives each discrepancy that is not zero.
    pub(super) fn step(
        &mut self,
        point: &Monomial,
        failure: impl Fn(&Candidate<R>) -> Option<F::Elem>,
    ) -> Result<()> {
        // A failure whose span is in the delta set is mended in place. Any other enlarges the delta
        // set, which then holds the leading monomial of the candidate.
        let mut witnesses = Vec::new();
        for i in (0..self.candidates.len()).rev() {
            let Some(discrepancy) = failure(&self.candidates[i]) else { continue };
            let span = point / &self.candidates[i].leading;
            if let Some(witness) = covering(&self.auxiliary, &span) {
                witness.cancel(&self.field, &mut self.candidates[i], &span, &discrepancy);
            } else {
                let inverse = self.field.inv(&discrepancy).expect("a discrepancy is not zero");
                let (failed, scale) = (self.candidates.swap_remove(i), self.field.neg(inverse));
                witnesses.push(Witness { failed, span, discrepancy, scale });
            }
        }
        if witnesses.is_empty() {
            return Ok(());
        }
        for leading in self.enlarge_delta(&witnesses) {
            let candidate = self.candidate(leading, point, &witnesses);
            self.candidates.push(candidate.ok_or(Error::NotAMonomialOrder)?);
        }
        self.auxiliary.retain(|old| covering(&witnesses, &old.span).is_none());
        self.auxiliary.append(&mut witnesses);
        Ok(())
    }

    /// Adds the divisors of the new spans, and returns the new least monomials outside the set.
    fn enlarge_delta(&mut self, witnesses: &[Witness<F, R>]) -> BTreeSet<Monomial> {
        let mut pending: Vec<_> = witnesses.iter().map(|witness| witness.span.clone()).collect();
        let mut border = BTreeSet::new();
        while let Some(point) = pending.pop() {
            if self.delta.insert(point.clone()) {
                pending.extend(neighbours(&point, -1));
                border.extend(neighbours(&point, 1));
            }
        }
        let delta = &self.delta;
        border.retain(|m| !delta.contains(m) && neighbours(m, -1).all(|d| delta.contains(&d)));
        border
    }

    /// A polynomial with a new leading monomial that holds at `point`: a multiple of one that just
    /// failed, mended if it reaches the point. Under a monomial order there is always one.
    fn candidate(
        &self,
        leading: Monomial,
        point: &Monomial,
        witnesses: &[Witness<F, R>],
    ) -> Option<Candidate<R>> {
        let parent = witnesses.iter().find(|witness| witness.failed.leading.divides(&leading))?;
        let recurrence = parent.failed.recurrence.shifted(&(&leading / &parent.failed.leading));
        let mut candidate = Candidate { leading, recurrence };
        if candidate.leading.divides(point) {
            let span = point / &candidate.leading;
            let witness = covering(&self.auxiliary, &span)?;
            witness.cancel(&self.field, &mut candidate, &span, &parent.discrepancy);
        }
        Some(candidate)
    }
}

impl<F: Field, R: Recurrence<F>> Witness<F, R> {
    /// Cancels the discrepancy of `candidate` at a span that divides this one's. The witness failed
    /// at an earlier point, so the terms added are below the candidate's leading monomial.
    fn cancel(
        &self,
        field: &F,
        candidate: &mut Candidate<R>,
        span: &Monomial,
        discrepancy: &F::Elem,
    ) {
        let factor = field.mul(discrepancy, &self.scale);
        candidate.recurrence.add_shifted(&factor, &(&self.span / span), &self.failed.recurrence);
    }
}

/// A witness whose span is a multiple of `span`.
fn covering<'a, F: Field, R>(
    witnesses: &'a [Witness<F, R>],
    span: &Monomial,
) -> Option<&'a Witness<F, R>> {
    witnesses.iter().find(|witness| span.divides(&witness.span))
}

/// For each variable in turn, the monomial with `step` added to its exponent, if there is one.
pub(super) fn neighbours(monomial: &Monomial, step: isize) -> impl Iterator<Item = Monomial> {
    (0..monomial.variables()).filter_map(move |axis| {
        let moved =
            |(i, e): (usize, &usize)| e.checked_add_signed(if i == axis { step } else { 0 });
        monomial.exponents().iter().enumerate().map(moved).collect()
    })
}
