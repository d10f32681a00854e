//! The composition method: one rotated copy of a column or floor for each shift.
//!
//! Each copy is written as packed runs, two for each line of the floor. To put the axes of the
//! shifts last, the result is transposed as a matrix of copies.

use lincomp_ff::{Field, Memory, Slice, Vector};
use lincomp_sequences::PeriodicArray;
use lincomp_sequences::period::entry_count;

use crate::{Error, Result, Shifts};

/// The array a\[i, j\] = `column`\[j − `shifts`\[i\]\], with zeros where the shift is undetermined.
///
/// Both i and j may have any number of coordinates: the period is that of the shifts, followed by
/// that of the column. The cost is that of copying the packed result.
///
/// ```
/// use lincomp_constructions::{Shifts, column, compose};
///
/// let array = compose(&Shifts::sequence(3, [Some(0), Some(1), None])?, &column::legendre(3)?)?;
/// assert_eq!(array.entries().to_vec(), [0, 1, 0, 0, 0, 1, 0, 0, 0]);
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If the moduli of the shifts are not the period of the column, or the result has too many
/// dimensions or is too large for the memory.
pub fn compose<F: Field>(shifts: &Shifts, column: &PeriodicArray<F>) -> Result<PeriodicArray<F>> {
    compose_with_fill(shifts, column, column.field().zero())
}

/// As [`compose`], with the constant `fill` where the shift is undetermined.
///
/// ```
/// use lincomp_constructions::{Shifts, column, compose_with_fill};
///
/// let shifts = Shifts::sequence(3, [Some(1), None])?;
/// let array = compose_with_fill(&shifts, &column::legendre(3)?, 1)?;
/// assert_eq!(array.entries().to_vec(), [0, 0, 1, 1, 1, 1]);
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// Those of [`compose`], and if `fill` is not in the field of the column.
pub fn compose_with_fill<F: Field>(
    shifts: &Shifts,
    column: &PeriodicArray<F>,
    fill: F::Elem,
) -> Result<PeriodicArray<F>> {
    let period = [shifts.period(), column.period()].concat();
    Ok(PeriodicArray::from_vector(copies(shifts, column, fill, &period)?, &period)?)
}

/// The array a\[j, k\] = `floor`\[j − `shifts`\[k\]\], with zeros where the shift is undetermined.
///
/// This is [`compose`] with the axes of the shifts last, so that each shift makes one storey. It
/// takes twice the memory of the result while it runs.
///
/// ```
/// use lincomp_constructions::{compose_floors, ff::Gf, floor, shift};
///
/// let field = Gf::new(9)?;
/// let array = compose_floors(&shift::vector(&field)?, &floor::ternary_legendre(&field)?)?;
/// assert_eq!(array.period(), [3, 3, 8]);
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// As for [`compose`].
pub fn compose_floors<F: Field>(
    shifts: &Shifts,
    floor: &PeriodicArray<F>,
) -> Result<PeriodicArray<F>> {
    compose_floors_with_fill(shifts, floor, floor.field().zero())
}

/// As [`compose_floors`], with the constant `fill` where the shift is undetermined.
///
/// # Errors
///
/// As for [`compose_with_fill`].
pub fn compose_floors_with_fill<F: Field>(
    shifts: &Shifts,
    floor: &PeriodicArray<F>,
    fill: F::Elem,
) -> Result<PeriodicArray<F>> {
    let period = [floor.period(), shifts.period()].concat();
    check_room(floor.field(), &period, 2)?;
    let storeys = copies(shifts, floor, fill, &period)?;
    let entries = storeys.as_slice().transposed(shifts.size(), floor.size());
    Ok(PeriodicArray::from_vector(entries, &period)?)
}

/// Checks that the allocator would grant `count` arrays of this period, before work goes into them.
pub(crate) fn check_room<F: Field>(field: &F, period: &[usize], count: usize) -> Result<()> {
    let memory = Memory::of_entries(field, entry_count(period)?) * count;
    let what = || format!("an array of period {period:?} over {field}");
    if memory.is_available() { Ok(()) } else { Err(Error::TooLarge { what: what() }) }
}

/// Checks that shifts with these moduli apply to a column or floor of this period.
pub(crate) fn check_moduli(moduli: &[usize], period: &[usize]) -> Result<()> {
    if moduli == period {
        return Ok(());
    }
    Err(Error::ShapeMismatch { moduli: moduli.to_vec(), period: period.to_vec() })
}

/// The shifted copies of `base`, one after another, for a result of the given period.
fn copies<F: Field>(
    shifts: &Shifts,
    base: &PeriodicArray<F>,
    fill: F::Elem,
    period: &[usize],
) -> Result<Vector<F>> {
    let (field, size) = (base.field(), base.size());
    check_moduli(shifts.moduli(), base.period())?;
    let fill = field.element(fill)?;
    let mut entries = Vector::try_zeros(field, entry_count(period)?)?;
    let mut constant = None;
    for (i, offset) in shifts.offsets().enumerate() {
        if let Some(offset) = offset {
            copy_shifted(&mut entries, i * size, base.entries(), base.period(), offset);
        } else if !field.is_zero(&fill) {
            let make = || Vector::from_fn(field, size, |_| fill.clone());
            entries.copy_from(i * size, &*constant.get_or_insert_with(make));
        }
    }
    Ok(entries)
}

/// Writes `source` at `at`, rotated along each axis so that its origin lands `offset` entries in.
fn copy_shifted<F: Field>(
    target: &mut Vector<F>,
    at: usize,
    source: Slice<'_, F>,
    period: &[usize],
    offset: usize,
) {
    let stride = source.len() / period[0];
    let (by, inner) = (offset / stride, offset % stride);
    if inner == 0 {
        let cut = source.len() - offset;
        target.copy_from(at + offset, source.slice(..cut));
        target.copy_from(at, source.slice(cut..));
        return;
    }
    for (layer, place) in source.chunks(stride).zip((by..period[0]).chain(0..by)) {
        copy_shifted(target, at + place * stride, layer, &period[1..], inner);
    }
}
