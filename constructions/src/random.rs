//! Seeded random sequences, arrays, shifts and compositions.
//!
//! Each function draws from a [`Random`] in the order that it states, so a seed gives the same
//! result on every platform. Successive calls on one source give independent samples.

use lincomp_ff::{Field, Random, integer};
use lincomp_sequences::PeriodicArray;
use lincomp_sequences::period::entry_count;
use num_integer::Integer;

use crate::composition::check_room;
use crate::{Result, Shifts, compose};

/// A sequence of uniform random terms; see [`array`](fn@array).
///
/// # Errors
///
/// If the period is 0 or too large for the memory.
pub fn sequence<F: Field>(
    field: &F,
    period: usize,
    random: &mut Random,
) -> Result<PeriodicArray<F>> {
    array(field, &[period], random)
}

/// An array of uniform random entries, drawn row-major.
///
/// ```
/// use lincomp_constructions::ff::{Gf, Random};
/// use lincomp_constructions::random;
///
/// let array = random::array(&Gf::new(256)?, &[1, 3], &mut Random::new(0))?;
/// assert_eq!(array.entries().to_vec(), [0xAF, 0xF4, 0x4F]);
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If the period is not valid or too large for the memory.
pub fn array<F: Field>(
    field: &F,
    period: &[usize],
    random: &mut Random,
) -> Result<PeriodicArray<F>> {
    Ok(PeriodicArray::from_vector(random.vector(field, entry_count(period)?)?, period)?)
}

/// Uniform random shifts, none undetermined, drawn row-major. Each is one draw: the row-major
/// position within the `moduli`.
///
/// ```
/// use lincomp_constructions::{ff::Random, random};
///
/// let shifts = random::shifts(&[3], &[16, 16], &mut Random::new(0))?;
/// assert_eq!(shifts.to_string(), "(10,15),(15,4),(4,15)");
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If the period or the moduli are not valid, or the period is too large for the memory.
pub fn shifts(period: &[usize], moduli: &[usize], random: &mut Random) -> Result<Shifts> {
    let last = entry_count(moduli)? as u64 - 1;
    Shifts::from_offsets(
        period,
        moduli,
        std::iter::repeat_with(|| Some(random.up_to(last) as usize)),
    )
}

/// Random [`shifts`] of period `shift_period`, then a random [`array`](fn@array) of period
/// `column_period` as the column, and their composition.
///
/// ```
/// use lincomp_constructions::ff::{Gf, Random};
/// use lincomp_constructions::random;
///
/// let sample = random::composition(&Gf::new(2)?, &[20], &[25], &mut Random::new(7))?;
/// assert_eq!((sample.column().period(), sample.array().period()), (&[25][..], &[20, 25][..]));
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If a period is not valid, or together they have too many dimensions or entries.
pub fn composition<F: Field>(
    field: &F,
    shift_period: &[usize],
    column_period: &[usize],
    random: &mut Random,
) -> Result<Composition<F>> {
    check_room(field, &[shift_period, column_period].concat(), 1)?;
    let shifts = shifts(shift_period, column_period, random)?;
    let column = array(field, column_period, random)?;
    Ok(Composition { array: compose(&shifts, &column)?, shifts, column })
}

/// A bound on the mean of Lₙ(C) − Lₙ(A), where A is any column or floor C of this period under
/// uniform random [`shifts`], and Lₙ is the normalized complexity. The difference is never negative.
///
/// Leave the factors p of the characteristic out of each period. The bound is the mean of 1/ord g
/// over the group with those periods. For a column whose period becomes m, that is
/// (1/m) Σ φ(d)/d over the divisors d of m. The number of shifts does not enter. The manual's page
/// of formulas has the proof.
///
/// ```
/// use lincomp_constructions::{ff::Gf, random};
///
/// // 20 becomes 5, and the bound is (1 + 4/5)/5.
/// assert!((random::mean_loss_bound(&Gf::binary(), &[20])? - 0.36).abs() < 1e-12);
/// // A power of the characteristic gets the trivial bound.
/// assert_eq!(random::mean_loss_bound(&Gf::binary(), &[64])?, 1.0);
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If the period is not valid.
pub fn mean_loss_bound<F: Field>(field: &F, column_period: &[usize]) -> Result<f64> {
    // The group is the product of its parts of prime-power order, and so is the mean.
    let mean_in_part = |(prime, exponent): (u64, u32)| {
        let with_order_dividing =
            |d: u64| column_period.iter().map(|&n| d.gcd(&(n as u64))).product::<u64>();
        let with_order = |d| with_order_dividing(d) - with_order_dividing(d / prime);
        let orders = (1..=exponent).map(|k| prime.pow(k));
        let sum = 1.0 + orders.map(|d| with_order(d) as f64 / d as f64).sum::<f64>();
        sum / prime.pow(exponent) as f64
    };
    let parts = integer::factor(entry_count(column_period)? as u64).into_iter();
    let p = field.characteristic();
    Ok(parts.filter(|&(prime, _)| p != prime.into()).map(mean_in_part).product())
}

/// A random [`composition`] with its two parts.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Composition<F: Field> {
    shifts: Shifts,
    column: PeriodicArray<F>,
    array: PeriodicArray<F>,
}

impl<F: Field> Composition<F> {
    /// The shifts.
    #[must_use]
    pub fn shifts(&self) -> &Shifts {
        &self.shifts
    }

    /// The column, which may have several dimensions.
    #[must_use]
    pub fn column(&self) -> &PeriodicArray<F> {
        &self.column
    }

    /// The composed array.
    #[must_use]
    pub fn array(&self) -> &PeriodicArray<F> {
        &self.array
    }
}

/// The composed array.
impl<F: Field> From<Composition<F>> for PeriodicArray<F> {
    fn from(composition: Composition<F>) -> Self {
        composition.array
    }
}
