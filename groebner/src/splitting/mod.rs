//! The complexity of an array, without elimination.
//!
//! L is the dimension of the ideal that the array generates in the group algebra of its periods.
//! Write that group as H × P, where P is its p-part. The algebra of H is a direct sum of rings
//! F\[t\]/Φ_d(t), one for each cyclic quotient Z_d of H, so L is the sum of the ranks of as many
//! pieces. [`quotients`] finds the pieces by additions alone, and [`piece`] finds the rank of one.
//!
//! The largest cyclic factor of P stays joined to t. Its other factors are the *local axes*, which
//! go innermost and are carried along untouched until [`standard_basis`] needs them.

mod local_algebra;
mod piece;
mod quotients;
mod standard_basis;

use std::cmp::Reverse;

use lincomp_ff::{Field, Vector};
use lincomp_sequences::PeriodicArray;

use crate::job::{Job, matrix_bytes};
use crate::{Result, parallel};

/// What the pieces of one array share.
struct Splitting<'a> {
    /// The characteristic, or `usize::MAX` if it is so large that it divides no period.
    p: usize,
    /// The order of the factor of P that is joined to t.
    joined: usize,
    /// The periods of the local axes, each a power of p.
    local: Vec<usize>,
    job: &'a Job<'a>,
}

pub(crate) fn complexity<F: Field>(array: &PeriodicArray<F>, job: &Job<'_>) -> Result<usize> {
    // A few copies of the array, and for each thread the transforms of the longest gcd.
    let (field, period) = (array.field(), array.period());
    let longest = period.iter().fold(1, |lcm, &n| num_integer::lcm(lcm, n));
    let gcds = parallel::threads(array.size()).min(array.size() / longest);
    job.require_memory(
        matrix_bytes(field, 6, array.size()) + matrix_bytes(field, 16 * gcds, longest),
    )?;

    let p = usize::try_from(field.characteristic()).unwrap_or(usize::MAX);
    let p_part = |n: usize| {
        let powers = std::iter::successors(Some(1), |power: &usize| power.checked_mul(p));
        powers.take_while(|&power| n.is_multiple_of(power)).last().unwrap_or(1)
    };
    // With the long axes first, the rows that are rotated later are long.
    let mut axes: Vec<_> = (0..period.len()).collect();
    axes.sort_by_key(|&axis| Reverse(period[axis]));
    let sorted = (!axes.is_sorted()).then(|| array.transposed(&axes)).transpose()?;
    let array = sorted.as_ref().unwrap_or(array);

    let mut period = array.period().to_vec();
    let joined_axis =
        (0..period.len()).min_by_key(|&axis| Reverse(p_part(period[axis]))).unwrap_or(0);
    let mut splitting =
        Splitting { p, joined: p_part(period[joined_axis]), local: Vec::new(), job };
    let mut entries = None::<Vector<F>>;
    for axis in (0..period.len()).filter(|&axis| axis != joined_axis) {
        let (n, power) = (period[axis], p_part(period[axis]));
        if power > 1 {
            let current = entries.as_ref().map_or(array.entries(), Vector::as_slice);
            let before = period[..axis].iter().product();
            entries = Some(separate(current.transposed(before, n), n, power, before));
            period[axis] /= power;
            splitting.local.push(power);
        }
    }
    period.retain(|&n| n > 1);
    splitting.rank(entries.as_ref().map_or(array.entries(), Vector::as_slice), 1, &period)
}

/// Writes the first axis, of period n, as Z_(n/power) × Z_power by the Chinese remainder theorem.
/// The first factor goes behind the next `before` blocks, and the second goes innermost.
fn separate<F: Field>(entries: Vector<F>, n: usize, power: usize, before: usize) -> Vector<F> {
    let (block, rest) = (entries.len() / n, n / power);
    let mut sorted = Vector::zeros(entries.field(), entries.len());
    for (i, row) in entries.as_slice().chunks(block).enumerate() {
        sorted.copy_from((i % power * rest + i % rest) * block, row);
    }
    drop(entries);
    sorted = sorted.as_slice().transposed(power, sorted.len() / power);
    if rest > 1 && before > 1 { sorted.as_slice().transposed(rest, before) } else { sorted }
}
