//! The logarithm and the exponential of a field, as shifts. Welch's are the case of a prime field.
//!
//! Once α is the root of the modulus, the integer that names an element is also the row-major
//! position of its coordinates. So the vector shifts are the powers of α, and the index table is
//! their inverse.

use lincomp_ff::Field;

use crate::tables::{check_prime, length};
use crate::{PrimitiveElement, Result, Shifts};

/// The index table of GF(p^r), of period (p, …, p) and modulo q − 1: entry (i₁, …, iᵣ) is the k
/// with αᵏ = i₁α^(r−1) + … + iᵣ, and the origin is undetermined. It costs a product for each entry.
///
/// ```
/// use lincomp_constructions::{ff::Gf, shift};
///
/// assert_eq!(shift::index_table(&Gf::new(9)?)?.to_string(), "*,0,4,1,2,7,5,3,6");
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If the table has too many dimensions or is too large for the memory.
pub fn index_table(alpha: impl Into<PrimitiveElement>) -> Result<Shifts> {
    vector(alpha)?.inverse()
}

/// The vector shifts of GF(p^r), of period q − 1 and modulo (p, …, p): entry k is the (i₁, …, iᵣ)
/// with αᵏ = i₁α^(r−1) + … + iᵣ. It costs a product for each entry.
///
/// ```
/// use lincomp_constructions::{ff::Gf, shift};
///
/// assert_eq!(shift::vector(&Gf::new(4)?)?.to_string(), "(0,1),(1,0),(1,1)");
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// As for [`index_table`].
pub fn vector(alpha: impl Into<PrimitiveElement>) -> Result<Shifts> {
    let alpha = alpha.into().as_root()?;
    let field = alpha.field();
    let (period, moduli) = ([length(field.q() - 1)?], vec![length(field.p())?; field.degree()]);
    Shifts::from_offsets(&period, &moduli, alpha.powers().map(|power| Some(power as usize)))
}

/// The exponential Welch shifts αⁱ, of period p − 1 and modulo p.
///
/// ```
/// use lincomp_constructions::{ff::Gf, shift};
///
/// assert_eq!(shift::exponential_welch(&Gf::new(5)?)?.to_string(), "1,2,4,3");
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If the size of the field is not a prime, or is too large for the memory.
pub fn exponential_welch(alpha: impl Into<PrimitiveElement>) -> Result<Shifts> {
    let alpha = alpha.into();
    check_prime("a Welch shift sequence", alpha.field().q())?;
    vector(alpha)
}

/// The logarithmic Welch shifts log i, of period p and modulo p − 1. Entry 0 is undetermined.
///
/// ```
/// use lincomp_constructions::{ff::Gf, shift};
///
/// assert_eq!(shift::logarithmic_welch(&Gf::new(5)?)?.to_string(), "*,0,1,3,2");
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// As for [`exponential_welch`].
pub fn logarithmic_welch(alpha: impl Into<PrimitiveElement>) -> Result<Shifts> {
    exponential_welch(alpha)?.inverse()
}
