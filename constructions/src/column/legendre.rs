//! Legendre sequences: the quadratic character modulo a prime.

use lincomp_ff::Gf;
use lincomp_sequences::PeriodicArray;

use crate::Result;
use crate::tables::{Marks, check_odd, check_prime, length};

/// The binary Legendre sequence of period `p`: 1 at the non-zero squares modulo p, and 0 elsewhere.
/// The cost is linear.
///
/// ```
/// let column = lincomp_constructions::column::legendre(7)?;
/// assert_eq!(column.entries().to_vec(), [0, 1, 1, 0, 1, 0, 0]);
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If `p` is not an odd prime, or is too large for the memory.
pub fn legendre(p: u64) -> Result<PeriodicArray<Gf>> {
    marked(p, Marks::SQUARES)
}

/// The other binary Legendre sequence of period `p`: 1 at the non-squares, and 0 elsewhere.
///
/// ```
/// let column = lincomp_constructions::column::legendre_nonsquares(5)?;
/// assert_eq!(column.entries().to_vec(), [0, 0, 1, 1, 0]);
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// As for [`legendre`].
pub fn legendre_nonsquares(p: u64) -> Result<PeriodicArray<Gf>> {
    marked(p, Marks::NONSQUARES)
}

fn marked(p: u64, marks: Marks) -> Result<PeriodicArray<Gf>> {
    const NAME: &str = "a Legendre column";
    check_prime(NAME, p)?;
    check_odd(NAME, p)?;
    Ok(PeriodicArray::from_vector(marks.table(&Gf::new(p)?)?, &[length(p)?])?)
}
