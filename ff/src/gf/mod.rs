//! The fields with fewer than 2^64 elements.

mod binary_extension;
mod conway;
pub(crate) mod cyclic_convolver;
mod frobenius_fft;
mod logarithms;
mod matrix_product;
mod multimodular;
mod odd_extension;
mod prime_vectors;
mod vectors;

use std::borrow::Borrow;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use binary_extension::BinaryModulus;
use logarithms::Logarithms;
use num_bigint::BigUint;

use crate::cache::Cache;
use crate::field::{is_field, polynomial_text};
use crate::kernels::{Backend, Prime};
use crate::vector::assert_element;
use crate::{Error, Field, InstructionSet, Result, integer};

/// The field GF(q), for any prime power q below 2^64. Its elements are the `u64` below q.
///
/// It picks the fastest representation for its size and the best instructions of the processor.
/// Its arithmetic is that of the trait [`Field`].
///
/// ```
/// use lincomp_ff::{Field, Gf};
///
/// let field = Gf::new(9)?;
/// assert_eq!(field.modulus(), Some(&[2, 2, 1][..])); // z² + 2z + 2
/// let z = 3;
/// assert_eq!(field.mul(z, z), 4); // z + 1
/// # Ok::<(), lincomp_ff::Error>(())
/// ```
#[derive(Clone)]
pub struct Gf {
    q: u64,
    prime: Prime,
    /// The bits of an entry of a vector.
    width: u16,
    backend: Backend,
    /// Prime fields share nothing, so that threads clone them without contention.
    extension: Option<Arc<Extension>>,
}

/// What a field of degree 2 or more adds to its prime field.
struct Extension {
    /// Monic, ascending.
    modulus: Vec<u64>,
    /// The modulus as bits, in characteristic 2.
    binary: Option<BinaryModulus>,
    is_conway: Cache<bool>,
    logarithms: Cache<Logarithms>,
}

impl Gf {
    /// The field with `q` elements and the default modulus.
    ///
    /// The default is the Conway polynomial if q ≤ 2^32 or the degree is prime. It is computed from its
    /// definition. Sage, Magma and GAP use it too, where their tables have it. For the other fields the
    /// default is the first primitive polynomial in Conway's order, and [`Gf::is_conway`] is false.
    ///
    /// # Errors
    ///
    /// [`Error::NotPrimePower`] if there is no field of that size.
    pub fn new(q: u64) -> Result<Self> {
        let (p, degree) = integer::prime_power(q).ok_or_else(|| not_a_prime_power(q))?;
        Self::extension(p, degree as usize)
    }

    /// The field GF(p^`degree`) with the default modulus; see [`Gf::new`].
    ///
    /// # Errors
    ///
    /// [`Error::NotPrime`], [`Error::FieldTooLarge`], or [`Error::NotPrimePower`] for degree 0.
    pub fn extension(p: u64, degree: usize) -> Result<Self> {
        let base = Self::prime_field(p, degree)?;
        match degree {
            0 => Err(not_a_prime_power(1)),
            1 => Ok(base),
            _ => Ok(conway::default_extension(&base, degree)),
        }
    }

    /// The field GF(p)\[z\]/(`modulus`), from the ascending coefficients of a monic irreducible
    /// polynomial. It need not be primitive, and nothing is factored.
    ///
    /// ```
    /// # use lincomp_ff::{Field, Gf};
    /// let aes = Gf::with_modulus(2, &[1, 1, 0, 1, 1, 0, 0, 0, 1])?;
    /// assert_eq!(aes.mul(0x57, 0x83), 0xC1);
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::NotPrime`], [`Error::FieldTooLarge`], [`Error::NotInField`] for a coefficient,
    /// [`Error::ModulusNotMonic`] or [`Error::ReducibleModulus`].
    pub fn with_modulus(p: u64, modulus: &[u64]) -> Result<Self> {
        let base = Self::prime_field(p, modulus.len().saturating_sub(1))?;
        modulus.iter().try_for_each(|&c| base.element(c).map(drop))?;
        let text = || polynomial_text(modulus, "z");
        match modulus {
            [_, 1] => Ok(base),
            [_, _, .., 1] => Some(base.quotient_ring(modulus.to_vec()))
                .filter(Self::is_field)
                .ok_or_else(|| Error::ReducibleModulus { modulus: text(), p: p.into() }),
            _ => Err(Error::ModulusNotMonic { modulus: format!("{modulus:?}") }),
        }
    }

    /// The field GF(2).
    #[must_use]
    pub fn binary() -> Self {
        Self::of_prime(2)
    }

    /// The same field with its kernels held to `instructions`, for tests and measurements.
    ///
    /// # Errors
    ///
    /// [`Error::UnsupportedInstructions`] if the processor lacks them.
    pub fn with_instructions(&self, instructions: InstructionSet) -> Result<Self> {
        let backend = Backend::supported().find(|backend| backend.instructions() == instructions);
        Ok(Self {
            backend: backend.ok_or(Error::UnsupportedInstructions { instructions })?,
            ..self.clone()
        })
    }

    /// The instructions that the kernels of this field use.
    #[must_use]
    pub fn instructions(&self) -> InstructionSet {
        self.backend.instructions()
    }

    /// The characteristic, as a `u64`.
    #[must_use]
    #[inline]
    pub fn p(&self) -> u64 {
        self.prime.p()
    }

    /// The number of elements, as a `u64`.
    #[must_use]
    #[inline]
    pub fn q(&self) -> u64 {
        self.q
    }

    /// Whether elements are known to be numbered as with the Conway polynomial. This is true of
    /// prime fields, and false wherever [`Gf::new`] does not compute that polynomial.
    #[must_use]
    pub fn is_conway(&self) -> bool {
        self.extension.as_ref().is_none_or(|extension| {
            *extension.is_conway.get_or_init(|| {
                let default = conway::default_extension(&self.prime_subfield(), self.degree());
                default.is_conway() && default == *self
            })
        })
    }

    #[inline]
    pub(crate) fn prime(&self) -> &Prime {
        &self.prime
    }

    /// GF(p), checked to be a field whose extension of `degree` is in range.
    fn prime_field(p: u64, degree: usize) -> Result<Self> {
        if !integer::is_prime(p) {
            return Err(Error::NotPrime { value: p.into() });
        }
        if u32::try_from(degree).ok().and_then(|degree| p.checked_pow(degree)).is_none() {
            return Err(Error::FieldTooLarge { p, degree });
        }
        Ok(Self::of_prime(p))
    }

    /// GF(`p`), for a number that is known to be a prime.
    pub(crate) fn of_prime(p: u64) -> Self {
        Self::over(Prime::new(p), Backend::best())
    }

    fn over(prime: Prime, backend: Backend) -> Self {
        let q = prime.p();
        Self { q, prime, width: vectors::lane_width(q), backend, extension: None }
    }

    /// This prime field's polynomials modulo a monic one. It is a field only if that is irreducible.
    fn quotient_ring(&self, modulus: Vec<u64>) -> Self {
        let degree = modulus.len() - 1;
        let q = self.q.pow(degree as u32);
        let binary = (self.q == 2).then(|| BinaryModulus::new(&modulus));
        let width = if self.q == 2 { vectors::lane_width(q) } else { self.width * degree as u16 };
        let (is_conway, logarithms) = (Cache::new(), Cache::new());
        let extension = Some(Arc::new(Extension { modulus, binary, is_conway, logarithms }));
        Self { q, width, extension, ..*self }
    }

    /// Whether this quotient ring is a field. Units are tested only once z^q = z is known. The ring
    /// is then a product of subfields of GF(q), so its units are the elements with a^(q−1) = 1.
    fn is_field(&self) -> bool {
        is_field(self, 0, |a| self.pow(a, self.q - 1) == 1)
    }

    #[inline]
    #[track_caller]
    fn operand(&self, a: impl Borrow<u64>) -> u64 {
        assert_element(self, a.borrow());
        *a.borrow()
    }
}

/// The error for a size that no field has.
pub(crate) fn not_a_prime_power(size: u64) -> Error {
    let primes = integer::factor(size).into_iter().map(|(prime, exponent)| match exponent {
        1 => prime.to_string(),
        _ => format!("{prime}^{exponent}"),
    });
    let reason = match size {
        0 | 1 => "a field has at least the two elements 0 and 1".to_owned(),
        _ => primes.collect::<Vec<_>>().join(" · "),
    };
    Error::NotPrimePower { size: size.into(), reason }
}

impl Field for Gf {
    type Elem = u64;

    const IS_GF: bool = true;

    fn characteristic(&self) -> BigUint {
        self.p().into()
    }

    fn prime_subfield(&self) -> Self {
        Self::over(self.prime, self.backend)
    }

    #[inline]
    fn degree(&self) -> usize {
        self.modulus().map_or(1, |modulus| modulus.len() - 1)
    }

    fn size(&self) -> BigUint {
        self.q.into()
    }

    #[inline]
    fn modulus(&self) -> Option<&[u64]> {
        Some(&self.extension.as_ref()?.modulus)
    }

    #[inline]
    fn contains(&self, a: impl Borrow<u64>) -> bool {
        *a.borrow() < self.q
    }

    #[inline]
    #[track_caller]
    fn add(&self, a: impl Borrow<u64>, b: impl Borrow<u64>) -> u64 {
        let (a, b) = (self.operand(a), self.operand(b));
        match self.extension {
            _ if self.p() == 2 => a ^ b,
            None => self.prime.add(a, b),
            Some(_) => odd_extension::digitwise(&self.prime, a, b, Prime::add),
        }
    }

    #[inline]
    #[track_caller]
    fn sub(&self, a: impl Borrow<u64>, b: impl Borrow<u64>) -> u64 {
        let (a, b) = (self.operand(a), self.operand(b));
        match self.extension {
            _ if self.p() == 2 => a ^ b,
            None => self.prime.sub(a, b),
            Some(_) => odd_extension::digitwise(&self.prime, a, b, Prime::sub),
        }
    }

    #[inline]
    #[track_caller]
    fn mul(&self, a: impl Borrow<u64>, b: impl Borrow<u64>) -> u64 {
        let (a, b) = (self.operand(a), self.operand(b));
        match self.extension.as_deref() {
            None => self.prime.mul(a, b),
            Some(Extension { binary: Some(modulus), .. }) => modulus.mul(self.backend, a, b),
            Some(Extension { modulus, .. }) => match self.logarithms(0) {
                Some(tables) => tables.mul(a, b),
                None => odd_extension::mul(&self.prime, modulus, a, b),
            },
        }
    }

    #[inline]
    #[track_caller]
    fn inv(&self, a: impl Borrow<u64>) -> Option<u64> {
        let a = self.operand(a);
        let Some(extension) = &self.extension else { return self.prime.inv(a) };
        match (self.logarithms(logarithms::COST_OF_INVERSE), &extension.binary) {
            _ if a == 0 => None,
            (Some(tables), _) => Some(tables.inv(a)),
            (None, Some(binary)) => binary.inv(a),
            (None, None) => odd_extension::inv(&self.prime, &extension.modulus, a),
        }
    }
}

impl PartialEq for Gf {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.q == other.q
            && match (&self.extension, &other.extension) {
                (Some(a), Some(b)) => Arc::ptr_eq(a, b) || a.modulus == b.modulus,
                _ => true,
            }
    }
}

impl Eq for Gf {}

impl Hash for Gf {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.q, self.modulus()).hash(state);
    }
}

/// `GF(9)`, followed by the modulus if that is not the Conway polynomial.
impl fmt::Display for Gf {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.modulus().filter(|_| !self.is_conway()) {
            None => f.pad(&format!("GF({})", self.q)),
            Some(modulus) => {
                f.pad(&format!("GF({}) modulo {}", self.q, polynomial_text(modulus, "z")))
            }
        }
    }
}

impl fmt::Debug for Gf {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
