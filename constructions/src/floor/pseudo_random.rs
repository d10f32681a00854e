//! Arrays with the window property: m-sequences, folded by the Chinese remainder theorem.
//!
//! Entry (i, j) is Tr(βⁱγʲ), where α = βγ and β generates the subfield of degree m. The βⁱγʲ with
//! i < m and j < n/m are a basis of the field. So the window at (i, j) determines the non-zero
//! element βⁱγʲ, and is not zero.

use lincomp_ff::{Field, Gf};
use lincomp_sequences::{PeriodicArray, fold};
use num_integer::Integer;

use crate::composition::check_room;
use crate::tables::{length, subfield_size};
use crate::{Error, PrimitiveElement, Result, column};

/// The pseudo-random array of GF(pⁿ) over GF(p), in which each non-zero window of m × n/m entries
/// occurs once, for m = `subdegree`. The cost is linear.
///
/// Its period is (a, b), where a = pᵐ − 1 and ab = pⁿ − 1. Entry (t mod a, t mod b) is term t of
/// the [`m_sequence`](column::m_sequence) (MacWilliams and Sloane, *Pseudo-random sequences and
/// arrays*, 1976).
///
/// ```
/// use lincomp_constructions::{ff::Gf, floor};
///
/// // All 15 non-zero windows of 2 × 2 bits.
/// let array = floor::pseudo_random(&Gf::new(16)?, 2)?;
/// assert_eq!(array.to_string(), "[0 1 1 1 1]\n[0 0 1 1 0]\n[0 1 0 0 1]");
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If m does not divide n, a and b have a common factor, or the array is too large for the memory.
pub fn pseudo_random(
    alpha: impl Into<PrimitiveElement>,
    subdegree: usize,
) -> Result<PeriodicArray<Gf>> {
    let alpha = alpha.into();
    let field = alpha.field();
    let rows = length(subfield_size("a pseudo-random array", field, subdegree)? - 1)?;
    let period = [rows, length(field.q() - 1)? / rows];
    if rows.gcd(&period[1]) != 1 {
        return Err(Error::NoSuchWindow {
            window: [subdegree, field.degree() / subdegree],
            period,
        });
    }
    check_room(&field.prime_subfield(), &period, 3)?;
    Ok(fold(&column::m_sequence(&alpha)?, &period)?)
}
