//! One run of Buchberger's algorithm, which can be paused.

use lincomp_ff::Field;
use lincomp_polys::{MonomialOrder, MultiPoly};

use super::hilbert::Deficit;
use super::pairs::Pairs;
use super::ring::{Ring, Terms};
use crate::{Result, Solver};

/// A generator with its sugar.
type Generator<F> = (Terms<F>, u128);

pub(super) struct Run<'a, F: Field> {
    /// Its divisors are the basis so far.
    ring: Ring<'a, F>,
    pairs: Pairs<'a>,
    /// The generators that have not been looked at, by descending leading monomial.
    unseen: Vec<Generator<F>>,
    /// Those whose leading monomial was a multiple of an earlier one, by descending sugar. They wait
    /// as pairs do, since a high power such as x^q − x is cheap only when the rest is complete.
    deferred: Vec<Generator<F>>,
    deficit: Option<Deficit>,
    /// The steps that remain of the stage of progress.
    stage: usize,
    /// The generators and pairs that have been dealt with.
    steps: u64,
}

impl<'a, F: Field> Run<'a, F> {
    /// The start of a run on at least one generator.
    pub(super) fn new(
        generators: &'a [MultiPoly<F>],
        order: &'a dyn MonomialOrder,
        solver: &Solver<'a>,
    ) -> Result<Self> {
        let (mut ring, mut unseen) =
            (Ring::of(&generators[0], generators, order, solver)?, Vec::new());
        for f in generators {
            unseen.extend(
                f.degree().map(|sugar| ring.terms(f).map(|terms| (terms, sugar))).transpose()?,
            );
        }
        let leading = |(f, _): &Generator<F>| ring.monomials.exponents(f.ids[0]);
        unseen.sort_by(|f, g| order.compare(leading(g), leading(f)));
        let pairs = Pairs::new(order, ring.variables);
        Ok(Self { ring, pairs, unseen, deferred: Vec::new(), deficit: None, stage: 0, steps: 0 })
    }

    pub(super) fn is_graded(&self) -> bool {
        self.pairs.is_graded()
    }

    pub(super) fn variables(&self) -> usize {
        self.ring.variables
    }

    pub(super) fn steps(&self) -> u64 {
        self.steps
    }

    /// For homogeneous generators: skips the rest of a degree once `deficit` shows it complete.
    pub(super) fn driven_by(self, deficit: Deficit) -> Self {
        Self { deficit: Some(deficit), ..self }
    }

    /// Whether the generators are a Gröbner basis as they stand.
    pub(super) fn passes_criterion(mut self) -> Result<bool> {
        for (f, sugar) in std::mem::take(&mut self.unseen).into_iter().rev() {
            self.insert(&f, sugar)?;
            self.ring.job().advance(0)?;
        }
        self.ring.begin_stage(self.pairs.len());
        while let Some((members, _)) = self.pairs.least() {
            let s = self.ring.s_polynomial(members)?;
            if !self.ring.remainder(&s, &mut |_, _| ())?.ids.is_empty() {
                return Ok(false);
            }
            self.pairs.remove_least();
            self.ring.job().advance(1)?;
        }
        Ok(true)
    }

    /// Goes on for about this many `operations` on terms, and says whether the basis is complete. A
    /// division that they do not cover is given up, to be made again.
    pub(super) fn proceed(&mut self, operations: u64) -> Result<bool> {
        self.ring.allow(operations);
        let outcome = self.take_steps();
        let is_paused = self.ring.lift_allowance();
        if is_paused { Ok(false) } else { outcome.map(|()| true) }
    }

    /// The reduced basis, at the end of the run.
    pub(super) fn finish(mut self) -> Result<Vec<MultiPoly<F>>> {
        self.take_steps()?;
        let minimal = self.pairs.minimal().iter().map(|&index| self.ring.divisor(index)).collect();
        self.ring.reduce_tails(minimal)
    }

    /// A minimal basis of a complete run, whose tails are not reduced.
    pub(super) fn into_minimal(mut self) -> Result<Vec<MultiPoly<F>>> {
        let minimal = self.pairs.minimal().iter();
        minimal.map(|&index| self.ring.polynomial(&self.ring.divisor(index))).collect()
    }

    fn take_steps(&mut self) -> Result<()> {
        while let waiting @ 1.. = self.unseen.len() + self.deferred.len() + self.pairs.len()
            && !self.pairs.has_unit()
        {
            if self.stage == 0 {
                self.stage = waiting;
                self.ring.begin_stage(waiting);
            }
            self.step()?;
            (self.stage, self.steps) = (self.stage - 1, self.steps + 1);
            self.ring.job().advance(1)?;
        }
        Ok(())
    }

    /// Deals with one generator or pair. It leaves its list only once its remainder is known.
    fn step(&mut self) -> Result<()> {
        let (ring, pairs) = (&mut self.ring, &mut self.pairs);
        let is_reducible = |(f, _): &mut Generator<F>| {
            ring.divisors.first_that_fits(f.ids[0], &ring.monomials).is_some()
        };
        if let Some(generator) = self.unseen.pop_if(is_reducible) {
            let place = self.deferred.partition_point(|(_, sugar)| *sugar > generator.1);
            self.deferred.insert(place, generator);
            return Ok(());
        }
        let is_needless = |sugar| self.deficit.as_ref().is_some_and(|it| it.is_complete_in(sugar));
        let remainder = match (self.unseen.last(), self.deferred.last(), pairs.least()) {
            (Some((f, sugar)), ..) => {
                let remainder = sugared_remainder(ring, pairs, f, *sugar)?;
                self.unseen.pop();
                Some(remainder)
            }
            (_, Some((f, sugar)), pair) if pair.is_none_or(|(_, other)| *sugar <= other) => {
                let remainder =
                    (!is_needless(*sugar)).then(|| sugared_remainder(ring, pairs, f, *sugar));
                let remainder = remainder.transpose()?;
                self.deferred.pop();
                remainder
            }
            (.., Some((members, sugar))) if !is_needless(sugar) => {
                let s = ring.s_polynomial(members)?;
                let remainder = sugared_remainder(ring, pairs, &s, sugar)?;
                pairs.remove_least();
                Some(remainder)
            }
            _ => {
                pairs.remove_least();
                None
            }
        };
        match remainder {
            Some((f, sugar)) if !f.ids.is_empty() => self.insert(&f, sugar),
            _ => Ok(()),
        }
    }

    fn insert(&mut self, f: &Terms<F>, sugar: u128) -> Result<()> {
        self.ring.push_divisor(f)?;
        let leading = self.ring.monomials.exponents(f.ids[0]);
        if let Some(deficit) = &mut self.deficit {
            deficit.insert(leading, self.ring.job())?;
        }
        let growth = self.pairs.insert(leading, sugar)?;
        self.ring.hold(growth)
    }
}

/// The remainder of `f`, whose sugar rises to that of each multiple that is subtracted.
fn sugared_remainder<F: Field>(
    ring: &mut Ring<'_, F>,
    pairs: &Pairs<'_>,
    f: &Terms<F>,
    mut sugar: u128,
) -> Result<Generator<F>> {
    let remainder =
        ring.remainder(f, &mut |index, degree| sugar = sugar.max(degree + pairs.excess(index)))?;
    Ok((remainder, sugar))
}
