//! The k-error complexity for a period that is a power of the characteristic p.
//!
//! This is Games-Chan on prices instead of terms: for each place and each element, the fewest
//! errors that put that element there. Cut the period into p blocks of m places, and let y = xᵐ. If
//! (y − 1)ʷ divides the sequence, its complexity is at most (p − 1 − w)·m plus that of the quotient
//! at y = 1, a sequence of period m, with equality unless that is zero. A [`Trellis`] prices its
//! terms.
//!
//! A larger w always gives a lower complexity, and costs what it takes to make that quotient zero.
//! So each number of errors has one best w, and the recursion follows only those that the range of
//! errors asked for can reach. Each leaf is a critical point.

use std::ops::RangeInclusive;

use lincomp_ff::Field;

use super::Budget;
use super::trellis::{Price, Trellis};
use crate::PeriodicArray;
use crate::games_chan::base_of_period;

/// The branches of a trellis in one step of a [`Budget`].
const BRANCHES_PER_STEP: usize = 64;

/// The critical points that decide the range, unless the period is not a power of p or the work
/// exceeds the budget or the memory.
pub(super) fn critical_points<F: Field>(
    sequence: &PeriodicArray<F>,
    errors: RangeInclusive<usize>,
    budget: Budget,
) -> Option<Vec<(usize, usize)>> {
    let (field, terms) = (sequence.field(), sequence.entries());
    // No price exceeds the period.
    Price::try_from(terms.len()).ok()?;
    let (p, q) = (base_of_period(field, terms.len())?, usize::try_from(field.size()).ok()?);
    let (trellises, points) = (Vec::new(), Vec::new());
    let mut descent = Descent { field, p, q, steps: budget.steps(), trellises, points };
    let price = |at, value: usize| Price::from(terms.entry(at) != (value as u64).into());
    descent.split(terms.len(), price, 0, errors)?;
    Some(descent.points)
}

struct Descent<'a, F> {
    field: &'a F,
    p: usize,
    q: usize,
    /// What is left of the budget.
    steps: u64,
    /// One for each w that has been reached.
    trellises: Vec<Trellis>,
    points: Vec<(usize, usize)>,
}

impl<F: Field> Descent<'_, F> {
    /// Finds the points of a sequence of `len` > 1 places, whose complexity adds to `above`. The
    /// least of the `errors` pays for its cheapest choice of terms.
    fn split(
        &mut self,
        len: usize,
        price: impl Fn(usize, usize) -> Price + Copy,
        above: usize,
        errors: RangeInclusive<usize>,
    ) -> Option<()> {
        let (m, (mut least, most)) = (len / self.p, errors.into_inner());
        for w in 0..self.p {
            let prices = self.quotient_prices(w, m, price)?;
            let to_vanish: usize = prices.iter().step_by(self.q).map(|&zero| zero as usize).sum();
            let next = if w + 1 < self.p { to_vanish } else { most + 1 };
            if least < next {
                self.descend(&prices, above + (self.p - 1 - w) * m, least..=most.min(next - 1))?;
                least = next;
            }
            if least > most {
                break;
            }
        }
        Some(())
    }

    /// As [`Descent::split`], for any length, from a table with q prices for each place.
    fn descend(
        &mut self,
        prices: &[Price],
        above: usize,
        errors: RangeInclusive<usize>,
    ) -> Option<()> {
        let q = self.q;
        if prices.len() > q {
            return self.split(prices.len() / q, |at, value| prices[at * q + value], above, errors);
        }
        let (least, to_vanish) = (*errors.start(), prices[0] as usize);
        if least < to_vanish {
            self.points.push((least, above + 1));
        }
        if to_vanish <= *errors.end() {
            self.points.push((to_vanish.max(least), above));
        }
        Some(())
    }

    /// The table of prices for the `m` terms of the quotient by (y − 1)ʷ at y = 1.
    fn quotient_prices(
        &mut self,
        w: usize,
        m: usize,
        price: impl Fn(usize, usize) -> Price,
    ) -> Option<Vec<Price>> {
        if w == self.trellises.len() {
            self.trellises.push(Trellis::new(self.field, self.p, self.q, w)?);
        }
        let trellis = &mut self.trellises[w];
        let steps = ((trellis.branches() / BRANCHES_PER_STEP) as u64).checked_mul(m as u64)?;
        self.steps = self.steps.checked_sub(steps)?;
        let mut prices = Vec::new();
        prices.try_reserve_exact(m.checked_mul(self.q)?).ok()?;
        for at in 0..m {
            prices.extend(trellis.cheapest(|block, value| price(block * m + at, value)));
        }
        Some(prices)
    }
}
