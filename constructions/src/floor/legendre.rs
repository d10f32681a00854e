//! Legendre arrays: the quadratic character of GF(p^r), laid out in r dimensions.
//!
//! Entry (i₁, …, iᵣ) belongs to the element i₁α^(r−1) + … + iᵣ, as in
//! [`index_table`](crate::shift::index_table).

use lincomp_ff::{Field, Gf, Vector};
use lincomp_sequences::PeriodicArray;

use crate::tables::{Marks, check_odd, length};
use crate::{PrimitiveElement, Result};

/// The binary Legendre array of GF(p^r), of period (p, …, p): the index table modulo 2, which is 1
/// at the non-squares, with 0 at the origin. Entry (i₁, …, iᵣ) belongs to the element
/// i₁α^(r−1) + … + iᵣ. The cost is linear.
///
/// ```
/// use lincomp_constructions::{ff::Gf, floor};
///
/// let array = floor::binary_legendre(&Gf::new(9)?)?;
/// assert_eq!(array.entries().to_vec(), [0, 0, 0, 1, 0, 1, 1, 1, 0]);
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If p is 2, or the array has too many dimensions or is too large for the memory.
pub fn binary_legendre(alpha: impl Into<PrimitiveElement>) -> Result<PeriodicArray<Gf>> {
    legendre(&alpha.into(), Marks::NONSQUARES)
}

/// The ternary Legendre array of GF(p^r), over GF(3): 1 at the non-zero squares, −1 = 2 at the
/// non-squares, and 0 at the origin. The cost is linear.
///
/// ```
/// use lincomp_constructions::{ff::Gf, floor};
///
/// let array = floor::ternary_legendre(&Gf::new(9)?)?;
/// assert_eq!(array.entries().to_vec(), [0, 1, 1, 2, 1, 2, 2, 2, 1]);
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// As for [`binary_legendre`].
pub fn ternary_legendre(alpha: impl Into<PrimitiveElement>) -> Result<PeriodicArray<Gf>> {
    legendre(&alpha.into(), Marks::SIGNS)
}

fn legendre(alpha: &PrimitiveElement, marks: Marks) -> Result<PeriodicArray<Gf>> {
    check_odd("a Legendre array", alpha.field().q())?;
    let alpha = alpha.as_root()?;
    let field = alpha.field();
    let entries = match field.modulus() {
        Some(&[constant, linear, _]) => by_norms(&field.prime_subfield(), constant, linear, marks)?,
        _ => marks.table(field)?,
    };
    Ok(PeriodicArray::from_vector(entries, &vec![length(field.p())?; field.degree()])?)
}

/// The marks of GF(p²), where α² + `linear`·α + `constant` = 0.
///
/// An element is a square when its norm is one in GF(p). So all of GF(p) are squares, and iα + j
/// has the mark of α + j/i: each row is a decimation of row 1, and row −i is row i backwards.
fn by_norms(base: &Gf, constant: u64, linear: u64, marks: Marks) -> Result<Vector<Gf>> {
    let (field, p) = (marks.field()?, length(base.p())?);
    let mut entries = Vector::try_zeros(&field, length(base.p().pow(2))?)?;
    let of_norm = marks.table(base)?;
    let norm = |j| base.add(base.mul(j, base.sub(j, linear)), constant);
    let first: Vec<_> = (0..base.p()).map(|j| of_norm.entry(norm(j) as usize) as u8).collect();

    (1..p).for_each(|j| entries.set(j, marks.square));
    for i in 1..=p / 2 {
        let (step, mut at) = (base.inv(i as u64).expect("0 < i < p") as usize, 0);
        // One entry more than the period, so that the row also reads backwards from its start.
        let row = Vector::from_fn(&field, p + 1, |_| {
            let mark = first[at];
            at = (at + step).min((at + step).wrapping_sub(p));
            mark.into()
        });
        entries.copy_from(i * p, row.slice(..p));
        entries.copy_from((p - i) * p, &row.slice(1..).reversed());
    }
    Ok(entries)
}
