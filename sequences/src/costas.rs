//! The Costas property of a square array of dots.

use lincomp_ff::Field;

use crate::error::check_bits;
use crate::{Error, PeriodicArray, Result};

/// Whether one period of a square array of bits is a Costas array: it has one 1 in each row and in
/// each column, and no two pairs of its ones differ by the same vector. It takes time linear in the
/// entries.
///
/// See Golomb and Taylor, "Constructions and properties of Costas arrays" (1984).
///
/// ```
/// use lincomp_sequences::{PeriodicArray, ff::Gf, is_costas};
///
/// let dots = |columns: [usize; 4]| {
///     PeriodicArray::from_fn(&Gf::binary(), &[4, 4], |i| u64::from(columns[i[0]] == i[1]))
/// };
/// assert!(is_costas(&dots([0, 1, 3, 2])?)?);
/// assert!(!is_costas(&dots([1, 0, 3, 2])?)?);
/// # Ok::<(), lincomp_sequences::Error>(())
/// ```
///
/// # Errors
///
/// If the field is not GF(2), or the array is not a square of two dimensions.
pub fn is_costas<F: Field>(array: &PeriodicArray<F>) -> Result<bool> {
    check_bits(array.field(), "the Costas property")?;
    let n = match *array.period() {
        [rows, columns] if rows == columns => rows,
        _ => return Err(Error::NotASquare { period: array.period().to_vec() }),
    };
    let rows = array.entries().chunks(n);
    let dots = rows.map(|row| row.first_nonzero().filter(|_| row.weight() == 1));
    let Some(dots) = dots.collect::<Option<Vec<_>>>() else { return Ok(false) };
    let differences = |gap: usize| dots.iter().zip(&dots[gap..]).map(|(a, b)| n + b - a);
    Ok(are_distinct(dots.iter().copied(), n)
        && (1..n).all(|gap| are_distinct(differences(gap), 2 * n)))
}

/// The numbers are below `end`.
fn are_distinct(mut numbers: impl Iterator<Item = usize>, end: usize) -> bool {
    let mut is_seen = vec![false; end];
    numbers.all(|number| !std::mem::replace(&mut is_seen[number], true))
}
