//! The ideal that some arrays generate in the group algebra of their periods, without elimination.
//!
//! The dimension of that ideal is the complexity of one array, and the joint complexity of several.
//! Write the group as H × P, where P is its p-part. The algebra of H is a direct sum of rings
//! F\[t\]/Φ_d(t), one for each cyclic quotient Z_d of H: see Perlis and Walker, "Abelian group algebras
//! of finite order" (1950). So the dimension is the sum of the ranks of as many *pieces*.
//! [`quotients`] finds the pieces by additions alone, and [`piece`] finds the rank of one.
//!
//! The largest cyclic factor of P stays joined to t. Its other factors are the *local axes*. They go
//! innermost, behind the axis that counts the arrays, and both are carried along untouched until
//! [`standard_basis`] needs them. Interleaving a few large arrays would move their entries one by one, so
//! those stay end to end instead, as *layers*.
//!
//! Each piece that is not of full rank leaves a [`Summand`] of the quotient by the ideal.

mod annihilator;
mod local_algebra;
mod piece;
mod quotients;
mod rader;
mod standard_basis;
mod summand;
mod weierstrass;

use std::cmp::Reverse;
use std::sync::Mutex;

use lincomp_ff::{Field, Slice, Vector};
pub(crate) use summand::{Solutions, Summand};

use crate::family::{ByAxis, Family};
use crate::job::{Job, matrix_bytes};
use crate::precompiled::precompiled;
use crate::{Result, cutoffs, parallel};

/// The dimension of the ideal that the slices of `family` generate.
pub(crate) fn dimension<F: Field>(family: &Family<'_, F>, job: &Job<'_>) -> Result<usize> {
    split(family, None, job)
}

/// The quotient by that ideal, as a direct sum.
pub(crate) fn quotient<F: Field>(family: &Family<'_, F>, job: &Job<'_>) -> Result<Vec<Summand<F>>> {
    let summands = Mutex::new(Vec::new());
    split(family, Some(&summands), job)?;
    Ok(summands.into_inner().expect("a panic has been passed on"))
}

type Summands<F> = Mutex<Vec<Summand<F>>>;

/// What the pieces of one family share.
struct Splitting<'a, F: Field> {
    /// The characteristic, or `usize::MAX` if it is so large that it divides no period.
    p: usize,
    /// The order of the factor of P that is joined to t.
    joined: usize,
    /// The periods of the local axes, each a power of p.
    local: ByAxis<usize>,
    /// For each variable, where its two parts went.
    parts: ByAxis<Parts>,
    /// Where the summands of the quotient go, if they are wanted.
    summands: Option<&'a Summands<F>>,
    /// How many groups of slices lie end to end in each piece, each laid out alike.
    layers: usize,
    /// The entries of all the slices.
    entries: usize,
    /// What is kept for each order of s that has been met, by ascending order.
    orders: Mutex<Vec<piece::OfOrder<F>>>,
    job: &'a Job<'a>,
}

/// A variable is the product of one that is split, and one along a local axis. Either may be 1.
#[derive(Clone, Copy, Default)]
struct Parts {
    /// Its place among the axes that are split.
    split: Option<usize>,
    /// Its place among the local axes.
    local: Option<usize>,
}

fn split<F: Field>(
    family: &Family<'_, F>,
    summands: Option<&Summands<F>>,
    job: &Job<'_>,
) -> Result<usize> {
    precompiled!(split_by_axes(family: &Family<'_, F>, summands: Option<&Summands<F>>, job: &Job<'_>) -> Result<usize>)
}

fn split_by_axes<F: Field>(
    family: &Family<'_, F>,
    summands: Option<&Summands<F>>,
    job: &Job<'_>,
) -> Result<usize> {
    job.require_memory(memory(family))?;
    if summands.is_none() && family.is_zero() {
        return job.advance(family.size()).map(|()| 0);
    }
    let p = usize::try_from(family.field().characteristic()).unwrap_or(usize::MAX);
    let p_part = |n: usize| {
        let powers = std::iter::successors(Some(1), |power: &usize| power.checked_mul(p));
        powers.take_while(|&power| n.is_multiple_of(power)).last().unwrap_or(1)
    };
    // With the long axes first, the rows that are rotated later are long.
    let period = family.period();
    let mut variables = ByAxis::from_iter(0..period.len());
    variables.sort_by_key(|&variable| Reverse(period[variable]));
    let is_layered = family.count() <= cutoffs::LAYERS
        && family.size() * Vector::bits_per_entry(family.field()) >= cutoffs::LAYER_BITS;
    let (layers, sorted) = match is_layered {
        true => (family.count(), family.by_slices(&variables)?),
        false => (1, family.by_variables(&variables)?),
    };

    let joined_variable = variables.iter().copied().min_by_key(|&v| Reverse(p_part(period[v])));
    let joined = joined_variable.map_or(1, |variable| p_part(period[variable]));
    let parts = ByAxis::from_elem(Parts::default(), period.len());
    let (local, entries, orders) = (ByAxis::new(), sorted.size(), Mutex::default());
    let mut splitting =
        Splitting { p, joined, local, parts, summands, layers, entries, orders, job };
    let (mut separated, mut split_axes) = (None::<Vector<F>>, ByAxis::new());
    for variable in variables {
        let n = period[variable];
        let local_period = if Some(variable) == joined_variable { 1 } else { p_part(n) };
        if local_period > 1 {
            let entries = separated.as_ref().map_or(sorted.entries(), Vector::as_slice);
            let before = split_axes.iter().product();
            separated =
                Some(by_layers(entries, layers, &|it| separate(it, before, n, local_period)));
            splitting.parts[variable].local = Some(splitting.local.len());
            splitting.local.push(local_period);
        }
        if n > local_period {
            splitting.parts[variable].split = Some(split_axes.len());
            split_axes.push(n / local_period);
        }
    }
    let entries = separated.as_ref().map_or(sorted.entries(), Vector::as_slice);
    Ok(splitting.rank(entries, None, &split_axes)? + splitting.rank_of_waiting()?)
}

/// A few copies of the entries, and for each thread the transforms of the longest gcd.
fn memory<F: Field>(family: &Family<'_, F>) -> u64 {
    let (field, size) = (family.field(), family.size());
    let longest = family.period().iter().fold(1, |lcm, &n| num_integer::lcm(lcm, n));
    let gcds = parallel::threads(parallel::bits(field, size)).min(size / longest);
    matrix_bytes(field, 6, size * family.count()).saturating_add(matrix_bytes(
        field,
        16 * gcds,
        longest,
    ))
}

/// The results of a `change` of each of the `layers` of `entries`, end to end.
fn by_layers<F: Field>(
    entries: Slice<'_, F>,
    layers: usize,
    change: &dyn Fn(Slice<'_, F>) -> Vector<F>,
) -> Vector<F> {
    let len = entries.len() / layers;
    let mut changed = change(entries.slice(..len));
    (1..layers).for_each(|i| changed.append(&change(entries.slice(i * len..(i + 1) * len))));
    changed
}

/// Takes entries laid out as \[`before`\]\[n\]\[later\] to \[`before`\]\[n/`local`\]\[later\]\[`local`\].
/// The two factors of n are coprime, so an index is its pair of residues.
fn separate<F: Field>(entries: Slice<'_, F>, before: usize, n: usize, local: usize) -> Vector<F> {
    let (block, rest) = (entries.len() / n, n / local);
    debug_assert!(num_integer::gcd(rest, local) == 1 && rest * local == n);
    let mut sorted = Vector::zeros(entries.field(), entries.len());
    for (i, row) in entries.transposed(before, n).as_slice().chunks(block).enumerate() {
        sorted.copy_from((i % local * rest + i % rest) * block, row);
    }
    sorted = sorted.as_slice().transposed(local, sorted.len() / local);
    if rest > 1 && before > 1 { sorted.as_slice().transposed(rest, before) } else { sorted }
}
