//! Moreno-Maric shifts: the orbit of 0 under x → a/(x + 1), on the projective line GF(q) ∪ {∞}.
//!
//! The map takes −1 to ∞ and ∞ to 0, so the orbit ends with those two. Its matrix M has M² = M + a,
//! and so M^k = u·M + v. That fixes 0 exactly when u = 0, which gives the length of the orbit from
//! a few powers. No condition on a stands in for that length.

use lincomp_ff::{Field, Gf, integer};

use crate::tables::{Logarithms, check_prime, length};
use crate::{Error, PrimitiveElement, Result, Shifts};

/// The Moreno-Maric shifts over GF(p), of period p + 1 and modulo p: the orbit 0, a, …, −1, ∞ of
/// x → a/(x + 1), where a is the `constant` and ∞ is undetermined. Each entry costs a division.
///
/// ```
/// use lincomp_constructions::{ff::Gf, shift};
///
/// assert_eq!(shift::moreno_maric(&Gf::new(5)?, 3)?.to_string(), "0,3,2,1,4,*");
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If the constant is not one of [`moreno_maric_constants`], or the size of the field is not a
/// prime or is too large for the memory.
pub fn moreno_maric(field: &Gf, constant: u64) -> Result<Shifts> {
    residues(field, constant, field.q() + 1)
}

/// The [`moreno_maric`] shifts without the last, undetermined one, so of period p.
///
/// ```
/// use lincomp_constructions::{ff::Gf, shift};
///
/// assert_eq!(shift::shortened_moreno_maric(&Gf::new(5)?, 3)?.to_string(), "0,3,2,1,4");
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// As for [`moreno_maric`].
pub fn shortened_moreno_maric(field: &Gf, constant: u64) -> Result<Shifts> {
    residues(field, constant, field.q())
}

/// The Moreno-Maric shifts over any GF(q), of period q + 1 and modulo q − 1: the logarithms of the
/// orbit of [`moreno_maric`]. The first and the last are undetermined.
///
/// ```
/// use lincomp_constructions::{ff::Gf, shift};
///
/// assert_eq!(shift::logarithmic_moreno_maric(&Gf::new(5)?, 3)?.to_string(), "*,3,1,0,2,*");
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If the constant is not one of [`moreno_maric_constants`], or the field is too large.
pub fn logarithmic_moreno_maric(
    alpha: impl Into<PrimitiveElement>,
    constant: u64,
) -> Result<Shifts> {
    let alpha = alpha.into();
    let (field, q) = (alpha.field(), alpha.field().q());
    check_cycle(field, constant)?;
    let logarithms = Logarithms::new(&alpha)?;
    let offsets = orbit(field, constant).map(|x| logarithms.of(x)).chain([None]);
    Shifts::from_offsets(&[length(q + 1)?], &[length(q - 1)?], offsets)
}

/// The constants a, ascending, for which x → a/(x + 1) cycles through all q + 1 points. Every field
/// has one. Each candidate costs a few powers.
///
/// ```
/// use lincomp_constructions::{ff::Gf, shift};
///
/// assert!(shift::moreno_maric_constants(&Gf::new(11)?).eq([3, 4]));
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
pub fn moreno_maric_constants(field: &Gf) -> impl Iterator<Item = u64> + Clone + use<> {
    // A constant in a subfield keeps the orbit there.
    let (field, least) = (field.clone(), if field.degree() == 1 { 1 } else { field.p() });
    (least..field.q()).filter(move |&a| cycle_length(&field, a) == field.q() + 1)
}

pub(crate) fn check_cycle(field: &Gf, constant: u64) -> Result<()> {
    let (length, points) = (cycle_length(field, field.element(constant)?), field.q() + 1);
    if length == points {
        return Ok(());
    }
    let valid = least_constant(field);
    Err(Error::ShortCycle { field: field.to_string(), constant, length, points, valid })
}

pub(crate) fn least_constant(field: &Gf) -> u64 {
    moreno_maric_constants(field).next().expect("PGL(2, q) has an element of order q + 1")
}

fn residues(field: &Gf, constant: u64, period: u64) -> Result<Shifts> {
    check_prime("a Moreno-Maric shift sequence of residues", field.q())?;
    check_cycle(field, constant)?;
    let offsets = orbit(field, constant).map(|x| Some(x as usize)).chain([None]);
    Shifts::from_offsets(&[length(period)?], &[length(field.q())?], offsets)
}

/// The orbit of 0, up to but without ∞.
fn orbit(field: &Gf, a: u64) -> impl Iterator<Item = u64> {
    std::iter::successors(Some(0), move |x| field.div(a, field.add(x, 1)))
}

/// The number of points in the orbit of 0, which divides q + 1, q − 1 or p.
fn cycle_length(field: &Gf, a: u64) -> u64 {
    if a == 0 {
        return 1;
    }
    let returns = |steps: u64| {
        let bits = (0..=steps.ilog2()).rev().map(|i| steps >> i & 1 == 1);
        let (u, _) = bits.fold((0, 1), |(u, v), bit| {
            let (uu, uv) = (field.mul(u, u), field.mul(u, v));
            let u = field.add(uu, field.add(uv, uv));
            let v = field.add(field.mul(uu, a), field.mul(v, v));
            if bit { (field.add(u, v), field.mul(u, a)) } else { (u, v) }
        });
        u == 0
    };
    let multiple = [field.q() + 1, field.q() - 1].into_iter().find(|&steps| returns(steps));
    let mut length = multiple.unwrap_or(field.p());
    for (prime, _) in integer::factor(length) {
        while length % prime == 0 && returns(length / prime) {
            length /= prime;
        }
    }
    length
}
