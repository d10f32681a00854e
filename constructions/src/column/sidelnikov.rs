//! Sidelnikov sequences: the quadratic character of αⁱ + 1.

use lincomp_ff::{Field, Gf, Vector};
use lincomp_sequences::PeriodicArray;

use crate::tables::{Marks, check_odd};
use crate::{PrimitiveElement, Result};

/// The binary Sidelnikov sequence of period q − 1: term i is 1 if αⁱ + 1 is a non-square in GF(q),
/// and 0 if not. The cost is linear.
///
/// ```
/// use lincomp_constructions::{column, ff::Gf};
///
/// assert_eq!(column::sidelnikov(&Gf::new(9)?)?.entries().to_vec(), [0, 0, 1, 0, 0, 1, 1, 1]);
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If q is even, or too large for the memory.
pub fn sidelnikov(alpha: impl Into<PrimitiveElement>) -> Result<PeriodicArray<Gf>> {
    let alpha = alpha.into();
    let field = alpha.field();
    check_odd("a Sidelnikov column", field.q())?;
    let marks = Marks::NONSQUARES.table(field)?;
    let terms = alpha.powers().map(|power| marks.entry(field.add(power, 1) as usize));
    Ok(PeriodicArray::from_vector(Vector::new(marks.field(), terms)?, &[marks.len() - 1])?)
}
