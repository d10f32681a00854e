//! The k-error complexity for any period, by trying every error pattern, the lightest first.

use lincomp_ff::{BigUint, Field, Vector};

use super::Budget;
use crate::{Error, PeriodicArray, Result, periodic_complexity};

/// The critical points with up to `errors` errors, which is at most the weight of the sequence.
pub(super) fn critical_points<F: Field>(
    sequence: &PeriodicArray<F>,
    errors: usize,
    budget: Budget,
) -> Result<Vec<(usize, usize)>> {
    // As many errors as the weight give the zero sequence, and fewer do not.
    let weight = sequence.entries().weight();
    let searched = errors.min(weight - 1);
    check_budget(sequence, searched, budget)?;

    let mut points = vec![(0, periodic_complexity(sequence)?)];
    let mut terms = sequence.entries().to_vector();
    for count in 1..=searched {
        let (_, before) = points[points.len() - 1];
        if before == 1 {
            break;
        }
        let least = least_complexity(&mut terms, 0, count)?;
        if least < before {
            points.push((count, least));
        }
    }
    points.extend((errors == weight).then_some((weight, 0)));
    Ok(points)
}

/// The least complexity after exactly `count` changes at index `from` or later.
fn least_complexity<F: Field>(terms: &mut Vector<F>, from: usize, count: usize) -> Result<usize> {
    if count == 0 {
        return periodic_complexity(&PeriodicArray::from_vector(terms.clone(), &[terms.len()])?);
    }
    let mut least = terms.len();
    for at in from..=terms.len() - count {
        let original = terms.entry(at);
        for value in terms.field().clone().elements().filter(|value| *value != original) {
            terms.set(at, value);
            least = least.min(least_complexity(terms, at + 1, count - 1)?);
        }
        terms.set(at, original);
    }
    Ok(least)
}

fn check_budget<F: Field>(
    sequence: &PeriodicArray<F>,
    errors: usize,
    budget: Budget,
) -> Result<()> {
    let (n, changes) = (sequence.size(), sequence.field().size() - 1u8);
    let (mut patterns, mut steps) = (BigUint::from(1u8), BigUint::ZERO);
    for count in 1..=errors {
        patterns = patterns * &changes * (n + 1 - count) / count;
        steps += &patterns * n;
        if steps > budget.steps().into() {
            return Err(Error::OverBudget { errors: count, steps, budget: budget.steps() });
        }
    }
    Ok(())
}
