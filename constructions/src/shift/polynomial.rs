//! Shifts from the values of a polynomial f. Each entry costs one evaluation.

use lincomp_ff::{Field, Gf};

use crate::tables::{Logarithms, check_prime, length};
use crate::{Error, PrimitiveElement, Result, Shifts};

/// The shifts f(0), …, f(p − 1), modulo p, from the ascending coefficients of f over GF(p).
///
/// ```
/// use lincomp_constructions::{ff::Gf, shift};
///
/// assert_eq!(shift::polynomial(&Gf::new(5)?, &[1, 0, 0, 1])?.to_string(), "1,2,4,3,0");
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If the size of the field is not a prime or is too large, or a coefficient is not in the field.
pub fn polynomial(field: &Gf, coefficients: &[u64]) -> Result<Shifts> {
    check_prime("a polynomial shift sequence", field.q())?;
    let (f, p) = (evaluator(field, coefficients)?, length(field.q())?);
    Shifts::from_offsets(&[p], &[p], (0..field.q()).map(|i| Some(f(i) as usize)))
}

/// The shifts f(α⁰), …, f(α^(p−2)), modulo p, from the ascending coefficients of f over GF(p).
///
/// ```
/// use lincomp_constructions::{ff::Gf, shift};
///
/// assert_eq!(shift::exponential_polynomial(&Gf::new(5)?, &[1, 0, 0, 1])?.to_string(), "2,4,0,3");
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// As for [`polynomial`].
pub fn exponential_polynomial(
    alpha: impl Into<PrimitiveElement>,
    coefficients: &[u64],
) -> Result<Shifts> {
    let alpha = alpha.into();
    check_prime("an exponential shift sequence", alpha.field().q())?;
    let (f, p) = (evaluator(alpha.field(), coefficients)?, length(alpha.field().q())?);
    Shifts::from_offsets(&[p - 1], &[p], alpha.powers().map(|power| Some(f(power) as usize)))
}

/// The shifts log f(α⁰), …, log f(α^(q−2)), modulo q − 1, from the ascending coefficients of f over
/// GF(q). A root of f gives an undetermined shift.
///
/// ```
/// use lincomp_constructions::{ff::Gf, shift};
///
/// assert_eq!(shift::logarithmic_polynomial(&Gf::new(8)?, &[1, 1])?.to_string(), "*,3,6,1,5,4,2");
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If the field is too large for the memory, or a coefficient is not in it.
pub fn logarithmic_polynomial(
    alpha: impl Into<PrimitiveElement>,
    coefficients: &[u64],
) -> Result<Shifts> {
    let alpha = alpha.into();
    let (f, n) = (evaluator(alpha.field(), coefficients)?, length(alpha.field().q() - 1)?);
    let logarithms = Logarithms::new(&alpha)?;
    Shifts::from_offsets(&[n], &[n], alpha.powers().map(|power| logarithms.of(f(power))))
}

/// The [`exponential_polynomial`] shifts of c + bx + ax², from `[c, b, a]` with a ≠ 0.
///
/// ```
/// use lincomp_constructions::{ff::Gf, shift};
///
/// assert_eq!(shift::exponential_quadratic(&Gf::new(7)?, [1, 1, 1])?.to_string(), "3,6,0,1,0,3");
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If a is 0, and as for [`polynomial`].
pub fn exponential_quadratic(
    alpha: impl Into<PrimitiveElement>,
    coefficients: [u64; 3],
) -> Result<Shifts> {
    let alpha = alpha.into();
    check_quadratic(alpha.field(), coefficients)?;
    exponential_polynomial(alpha, &coefficients)
}

/// The [`logarithmic_polynomial`] shifts of c + bx + ax², from `[c, b, a]` with a ≠ 0.
///
/// ```
/// use lincomp_constructions::{ff::Gf, shift};
///
/// // In GF(9) the element 2α is the integer 6, so this is x² + x + 2α.
/// let shifts = shift::logarithmic_quadratic(&Gf::new(9)?, [6, 1, 1])?;
/// assert_eq!(shifts.to_string(), "6,2,*,*,5,3,2,3");
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If a is 0, and as for [`logarithmic_polynomial`].
pub fn logarithmic_quadratic(
    alpha: impl Into<PrimitiveElement>,
    coefficients: [u64; 3],
) -> Result<Shifts> {
    let alpha = alpha.into();
    check_quadratic(alpha.field(), coefficients)?;
    logarithmic_polynomial(alpha, &coefficients)
}

/// The ascending coefficients of all q²(q − 1) quadratics over `field`, the constant running
/// fastest.
///
/// ```
/// use lincomp_constructions::{ff::Gf, shift};
///
/// assert!(shift::quadratics(&Gf::binary()).eq([[0, 0, 1], [1, 0, 1], [0, 1, 1], [1, 1, 1]]));
/// ```
pub fn quadratics(field: &Gf) -> impl Iterator<Item = [u64; 3]> + Clone + use<> {
    let q = field.q();
    (1..q).flat_map(move |a| (0..q).flat_map(move |b| (0..q).map(move |c| [c, b, a])))
}

pub(crate) fn check_quadratic(field: &Gf, coefficients: [u64; 3]) -> Result<()> {
    check_elements(field, &coefficients)?;
    if coefficients[2] == 0 { Err(Error::NotQuadratic { coefficients }) } else { Ok(()) }
}

fn check_elements(field: &Gf, coefficients: &[u64]) -> Result<()> {
    Ok(coefficients.iter().try_for_each(|&c| field.element(c).map(drop))?)
}

/// The polynomial as a function, by Horner's rule.
fn evaluator(field: &Gf, coefficients: &[u64]) -> Result<impl Fn(u64) -> u64> {
    check_elements(field, coefficients)?;
    Ok(move |x| coefficients.iter().rev().fold(0, |value, c| field.add(field.mul(value, x), c)))
}
