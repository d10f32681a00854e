//! The complexity of a sequence whose period is a power of the characteristic p.
//!
//! Then xⁿ − 1 = (x − 1)ⁿ, and the complexity is the number of differences that it takes to reach
//! zero. With m = n/p, one difference at distance m counts for m of them, as xᵐ − 1 = (x − 1)ᵐ. The
//! last such difference that is not zero has period m, and the count goes on with that. Games and
//! Chan gave this for p = 2, and Ding, Xiao and Shan for every p.

use lincomp_ff::{Field, Slice};

use crate::{Error, PeriodicArray, Result, cutoffs, joint_complexity};

/// The linear complexity of a sequence whose period is a power of the characteristic p, by the
/// algorithm of Games and Chan.
///
/// It takes about p · n additions and no products. For large p, where a gcd is faster, it uses
/// that. [`periodic_complexity`](crate::periodic_complexity) comes here by itself when it can.
///
/// ```
/// use lincomp_sequences::{PeriodicArray, ff::Gf, games_chan};
///
/// let sequence = PeriodicArray::sequence(&Gf::new(2)?, &[1, 1, 1, 1, 0, 0, 0, 0])?;
/// assert_eq!(games_chan(&sequence)?, 5);
/// # Ok::<(), lincomp_sequences::Error>(())
/// ```
///
/// # Errors
///
/// If the array has more than one dimension, or its period is not a power of p.
pub fn games_chan<F: Field>(sequence: &PeriodicArray<F>) -> Result<usize> {
    sequence.check_sequence()?;
    let (field, period) = (sequence.field(), sequence.size());
    match base_of_period(field, period) {
        Some(p) if p < cutoffs::GAMES_CHAN => Ok(by_differences(sequence.entries(), p)),
        None if period > 1 => {
            Err(Error::PeriodNotAPower { period, characteristic: field.characteristic() })
        }
        _ => joint_complexity(sequence, 0),
    }
}

/// The characteristic, if `period` is a power of it other than 1.
pub(crate) fn base_of_period<F: Field>(field: &F, period: usize) -> Option<usize> {
    let p = usize::try_from(field.characteristic()).ok()?;
    (period > 1 && p.pow(period.ilog(p)) == period).then_some(p)
}

fn by_differences<F: Field>(terms: Slice<'_, F>, p: usize) -> usize {
    let (mut terms, mut complexity) = (terms.to_vector(), 0);
    while terms.len() > 1 {
        let (n, m) = (terms.len(), terms.len() / p);
        while terms.slice(m..) != terms.slice(..n - m) {
            let mut difference = terms.clone();
            difference.sub_at(0, terms.slice(m..));
            difference.sub_at(n - m, terms.slice(..m));
            (terms, complexity) = (difference, complexity + m);
        }
        terms.resize(m);
    }
    complexity + terms.as_slice().weight()
}
