//! One column or floor, composed with all the shifts of a kind, up to translation.
//!
//! The shifts are those of Arce, Hernández, Ortiz, Rubio and Torres, *Analysis and Computation of
//! Multidimensional Linear Complexity of Periodic Arrays*.

use lincomp_ff::{Field, Gf};
use lincomp_sequences::PeriodicArray;

use crate::composition::{check_moduli, check_room};
use crate::tables::{check_prime, length};
use crate::{
    Error, PrimitiveElement, Result, Set, Shifts, compose_floors, compose_with_fill, shift,
};

/// A column of period p under the [exponential quadratic shifts](shift::exponential_quadratic):
/// p − 1 arrays of period (p − 1, p). Member a − 1 has the quadratic ax² + x.
///
/// A translation turns f(x) into f(tx) + c. So these stand for all quadratics but the ax² + c, whose
/// shifts repeat after half their period. With the Legendre column of a prime p ≡ 3 modulo 4, the
/// peak is p + 3.
///
/// ```
/// use lincomp_constructions::{column, ff::Gf, set};
///
/// let set = set::exponential_quadratic(&Gf::new(7)?, &column::legendre(7)?)?;
/// assert_eq!(set.stack()?.period(), [6, 6, 7]);
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If the size of the field is not a prime p ≥ 5, the column has another period, or one member is
/// too large for the memory.
pub fn exponential_quadratic<F: Field>(
    alpha: impl Into<PrimitiveElement>,
    column: &PeriodicArray<F>,
) -> Result<Set<F>> {
    let alpha = alpha.into();
    let p = alpha.field().q();
    check_prime("an exponential quadratic set", p)?;
    check_points("exponential quadratic set", p)?;
    let shifts = move |&a: &u64| shift::exponential_quadratic(&alpha, [0, 1, a]);
    columns(&[p - 1], p, column, column.field().zero(), 1..p, shifts)
}

/// A column of period q − 1 under the [logarithmic quadratic shifts](shift::logarithmic_quadratic):
/// q arrays of period (q − 1, q − 1), with `fill` where a shift is undetermined. Member c has the
/// quadratic x² + x + c. For even q, x² + 1 gives one more.
///
/// A translation turns f(x) into c·f(tx). So these stand for all quadratics but the ax², and for odd
/// q the ax² + c, each of which some translation fixes. The Sidelnikov column gives the family A2.
///
/// ```
/// use lincomp_constructions::{Family, column, ff::Gf, set};
///
/// let field = Gf::new(9)?;
/// let set = set::logarithmic_quadratic(&field, &column::sidelnikov(&field)?, 0)?;
/// assert_eq!(set.get(6)?, Family::A2.array(9)?);
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If q is below 4, the column has another period, `fill` is not in its field, or one member is too
/// large for the memory.
pub fn logarithmic_quadratic<F: Field>(
    alpha: impl Into<PrimitiveElement>,
    column: &PeriodicArray<F>,
    fill: F::Elem,
) -> Result<Set<F>> {
    let alpha = alpha.into();
    let q = alpha.field().q();
    check_points("logarithmic quadratic set", q)?;
    let quadratics = (0..q).map(|c| [c, 1, 1]).chain(q.is_multiple_of(2).then_some([1, 0, 1]));
    let shifts = move |&f: &[u64; 3]| shift::logarithmic_quadratic(&alpha, f);
    columns(&[q - 1], q - 1, column, fill, quadratics, shifts)
}

/// A column of period p under the [Moreno-Maric shifts](shift::moreno_maric()) of each of the
/// [constants](shift::moreno_maric_constants) in turn: arrays of period (p + 1, p), with `fill` in
/// the last column.
///
/// ```
/// use lincomp_constructions::{column, ff::Gf, set};
///
/// let set = set::moreno_maric(&Gf::new(11)?, &column::legendre(11)?, 0)?;
/// assert_eq!(set.stack()?.period(), [2, 12, 11]);
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If the size of the field is not a prime, the column has another period, `fill` is not in its
/// field, or one member is too large for the memory.
pub fn moreno_maric<F: Field>(
    field: &Gf,
    column: &PeriodicArray<F>,
    fill: F::Elem,
) -> Result<Set<F>> {
    let (field, p) = (field.clone(), field.q());
    check_prime("a Moreno-Maric set of residues", p)?;
    let constants = shift::moreno_maric_constants(&field);
    columns(&[p + 1], p, column, fill, constants, move |&a| shift::moreno_maric(&field, a))
}

/// The [`moreno_maric`] set without the last column of each member, so of period (p, p). The
/// Legendre column gives the family A1.
///
/// ```
/// use lincomp_constructions::{Family, column, ff::Gf, set};
///
/// let set = set::shortened_moreno_maric(&Gf::new(11)?, &column::legendre(11)?)?;
/// assert_eq!(set.get(0)?, Family::A1.array(11)?);
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// As for [`moreno_maric`], and if p is 2 or 3, where a translation fixes the only class.
pub fn shortened_moreno_maric<F: Field>(field: &Gf, column: &PeriodicArray<F>) -> Result<Set<F>> {
    let (field, p) = (field.clone(), field.q());
    check_prime("a Moreno-Maric set of residues", p)?;
    check_points("shortened Moreno-Maric set", p)?;
    let constants = shift::moreno_maric_constants(&field);
    let shifts = move |&a: &u64| shift::shortened_moreno_maric(&field, a);
    columns(&[p], p, column, column.field().zero(), constants, shifts)
}

/// A column of period q − 1 under the [logarithmic Moreno-Maric
/// shifts](shift::logarithmic_moreno_maric) of each constant in turn: arrays of period
/// (q + 1, q − 1), with `fill` in the first and the last column.
///
/// ```
/// use lincomp_constructions::{column, ff::Gf, set};
///
/// let field = Gf::new(16)?;
/// let set = set::logarithmic_moreno_maric(&field, &column::m_sequence(&field)?, 0)?;
/// assert_eq!(set.stack()?.period(), [8, 17, 15]);
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If the column has another period, `fill` is not in its field, or one member is too large for the
/// memory.
pub fn logarithmic_moreno_maric<F: Field>(
    alpha: impl Into<PrimitiveElement>,
    column: &PeriodicArray<F>,
    fill: F::Elem,
) -> Result<Set<F>> {
    let alpha = alpha.into();
    let (q, constants) = (alpha.field().q(), shift::moreno_maric_constants(alpha.field()));
    let shifts = move |&a: &u64| shift::logarithmic_moreno_maric(&alpha, a);
    columns(&[q + 1], q - 1, column, fill, constants, shifts)
}

/// A column of period pʳ − 1 under the [index tables](shift::index_table()) of GF(pʳ): arrays of
/// period (p, …, p, pʳ − 1), with `fill` in the column at the origin. The members are numbered as in
/// [`vector`].
///
/// ```
/// use lincomp_constructions::{Family, column, ff::Gf, set};
///
/// let field = Gf::new(25)?;
/// let set = set::index_table(&field, &column::sidelnikov(&field)?, 0)?;
/// assert_eq!((set.len(), set.get(0)?), (4, Family::A3.array(5)?));
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// As for [`logarithmic_moreno_maric`], and if a member has too many dimensions.
pub fn index_table<F: Field>(
    field: &Gf,
    column: &PeriodicArray<F>,
    fill: F::Elem,
) -> Result<Set<F>> {
    let (period, alphas) = (vec![field.p(); field.degree()], least_conjugates(field));
    columns(&period, field.q() - 1, column, fill, alphas, |alpha| shift::index_table(alpha))
}

/// A floor of period (p, …, p) under the [vector shifts](shift::vector) of GF(pʳ): arrays of period
/// (p, …, p, pʳ − 1), as [`compose_floors`] makes them.
///
/// Conjugate primitive elements have the same shifts. So there is a member for each that is the
/// least of its conjugates, in ascending order.
///
/// ```
/// use lincomp_constructions::{Family, ff::Gf, floor, set};
///
/// let field = Gf::new(25)?;
/// let set = set::vector(&field, &floor::binary_legendre(&field)?)?;
/// assert_eq!((set.len(), set.get(0)?), (4, Family::A4.array(5)?));
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If the floor has another period, or a member has too many dimensions or is too large for the
/// memory.
pub fn vector<F: Field>(field: &Gf, floor: &PeriodicArray<F>) -> Result<Set<F>> {
    check_moduli(&vec![length(field.p())?; field.degree()], floor.period())?;
    let period = [floor.period(), &[floor.size() - 1]].concat();
    let compose = |alpha: &_, floor: &_| compose_floors(&shift::vector(alpha)?, floor);
    each(&period, floor, least_conjugates(field), compose)
}

/// Below three non-zero points, different quadratics have the same values.
fn check_points(construction: &'static str, size: u64) -> Result<()> {
    if size > 3 { Ok(()) } else { Err(Error::NoSuchSize { construction, size, needed: "above 3" }) }
}

/// One primitive element for each primitive polynomial.
fn least_conjugates(field: &Gf) -> impl Iterator<Item = PrimitiveElement> {
    PrimitiveElement::all(field).filter(|alpha| {
        (1..field.degree()).all(|k| field.frobenius(alpha.value(), k) > alpha.value())
    })
}

/// The column under the `shifts` of each parameter, which have this period and modulus.
fn columns<F: Field, P: Send + Sync + 'static>(
    shift_period: &[u64],
    modulus: u64,
    column: &PeriodicArray<F>,
    fill: F::Elem,
    parameters: impl Iterator<Item = P>,
    shifts: impl Fn(&P) -> Result<Shifts> + Send + Sync + 'static,
) -> Result<Set<F>> {
    check_moduli(&[length(modulus)?], column.period())?;
    let fill = column.field().element(fill)?;
    let period = shift_period.iter().chain([&modulus]).map(|&n| length(n));
    each(&period.collect::<Result<Vec<_>>>()?, column, parameters, move |parameter, column| {
        compose_with_fill(&shifts(parameter)?, column, fill.clone())
    })
}

/// The composition of `base` for each parameter. The parameters are listed only once a member is
/// known to fit, and the list is then small beside it.
fn each<F: Field, P: Send + Sync + 'static>(
    period: &[usize],
    base: &PeriodicArray<F>,
    parameters: impl Iterator<Item = P>,
    compose: impl Fn(&P, &PeriodicArray<F>) -> Result<PeriodicArray<F>> + Send + Sync + 'static,
) -> Result<Set<F>> {
    check_room(base.field(), period, 1)?;
    let (parameters, owned): (Vec<_>, _) = (parameters.collect(), base.clone());
    Set::new(base.field(), period, parameters.len(), move |k| compose(&parameters[k], &owned))
}
