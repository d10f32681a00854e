//! Unfolding an array into a sequence by the Chinese remainder theorem, and folding it back.
//!
//! Axes are merged two at a time. For coprime periods a and b, term t·a + i of the result is the
//! entry (i, (t·a + i) mod b). That is a rotation of row i by i, a transpose, and then row t·a mod
//! b moved to place t. Each of the three moves whole runs, and is undone as easily.

use lincomp_ff::{Field, Slice, Vector};
use num_integer::Integer;

use crate::period::entry_count;
use crate::{Error, PeriodicArray, Result};

/// The sequence whose term k is the entry (k mod n₁, …, k mod nₘ), for pairwise coprime periods.
/// It has the same linear complexity as the array. The cost is linear.
///
/// ```
/// use lincomp_sequences::{PeriodicArray, ff::Gf, fold, unfold};
///
/// let array = PeriodicArray::from_rows(&Gf::new(7)?, [[0, 4, 2], [3, 1, 5]])?;
/// let sequence = unfold(&array)?;
/// assert!(sequence.entries().iter().eq(0..6));
/// assert_eq!(fold(&sequence, &[2, 3])?, array);
/// # Ok::<(), lincomp_sequences::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::PeriodsNotCoprime`], which names a common factor.
pub fn unfold<F: Field>(array: &PeriodicArray<F>) -> Result<PeriodicArray<F>> {
    let mut entries = array.entries().to_vector();
    for [a, b] in merges(array.period())? {
        let block = array.size() / (a * b);
        entries = rotate_rows(entries.as_slice(), a, |i| i % b * block);
        entries = entries.as_slice().transposed(a, b);
        entries = move_rows(entries.as_slice(), b, multiples(a, b).zip(0..b));
    }
    PeriodicArray::from_vector(entries, &[array.size()])
}

/// The array of the given period that [`unfold`]s to `sequence`. The cost is linear.
///
/// ```
/// use lincomp_sequences::{PeriodicArray, ff::Gf, fold};
///
/// let sequence = PeriodicArray::sequence(&Gf::new(7)?, &[0, 1, 2, 3, 4, 5])?;
/// assert_eq!(fold(&sequence, &[3, 2])?.entries().to_vec(), [0, 3, 4, 1, 2, 5]);
/// # Ok::<(), lincomp_sequences::Error>(())
/// ```
///
/// # Errors
///
/// If `sequence` has more than one dimension, or the periods are not valid, not pairwise coprime,
/// or do not multiply to its length.
pub fn fold<F: Field>(sequence: &PeriodicArray<F>, period: &[usize]) -> Result<PeriodicArray<F>> {
    sequence.check_sequence()?;
    let (expected, found) = (entry_count(period)?, sequence.size());
    if expected != found {
        return Err(Error::EntryCount { period: period.to_vec(), expected, found });
    }
    let mut entries = sequence.entries().to_vector();
    for [a, b] in merges(period)?.into_iter().rev() {
        let block = sequence.size() / (a * b);
        entries = move_rows(entries.as_slice(), b, (0..b).zip(multiples(a, b)));
        entries = entries.as_slice().transposed(b, a);
        entries = rotate_rows(entries.as_slice(), a, |i| (b - i % b) * block);
    }
    PeriodicArray::from_vector(entries, period)
}

/// For each axis that changes the order of entries, the product of the periods before it and its
/// own.
fn merges(period: &[usize]) -> Result<Vec<[usize; 2]>> {
    let (mut merges, mut merged) = (Vec::new(), 1);
    for (axis, &n) in period.iter().enumerate() {
        if let Some(other) = period[..axis].iter().position(|m| m.gcd(&n) > 1) {
            let (periods, factor) = ([period[other], n], period[other].gcd(&n));
            return Err(Error::PeriodsNotCoprime { axes: [other, axis], periods, factor });
        }
        if merged > 1 && n > 1 {
            merges.push([merged, n]);
        }
        merged *= n;
    }
    Ok(merges)
}

/// 0, a, 2a, … modulo b.
fn multiples(a: usize, b: usize) -> impl Iterator<Item = usize> {
    let step = a % b;
    std::iter::successors(Some(0), move |&t| {
        Some(if t < b - step { t + step } else { t + step - b })
    })
}

/// Each of the `rows` rows, started at its entry `cut(row)`.
fn rotate_rows<F: Field>(
    entries: Slice<'_, F>,
    rows: usize,
    cut: impl Fn(usize) -> usize,
) -> Vector<F> {
    let (mut rotated, len) = (Vector::zeros(entries.field(), entries.len()), entries.len() / rows);
    for (i, row) in entries.chunks(len).enumerate() {
        let cut = cut(i);
        rotated.copy_from(i * len, row.slice(cut..));
        rotated.copy_from((i + 1) * len - cut, row.slice(..cut));
    }
    rotated
}

/// The `rows` rows, each moved from the first place of a pair to the second.
fn move_rows<F: Field>(
    entries: Slice<'_, F>,
    rows: usize,
    moves: impl Iterator<Item = (usize, usize)>,
) -> Vector<F> {
    let (mut moved, len) = (Vector::zeros(entries.field(), entries.len()), entries.len() / rows);
    for (from, to) in moves {
        moved.copy_from(to * len, entries.slice(from * len..(from + 1) * len));
    }
    moved
}
