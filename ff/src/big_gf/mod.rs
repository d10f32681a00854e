//! The fields of any size, whose elements are big integers.

mod binary_extension;
mod lehmer;
mod modulus;
mod odd_extension;
mod prime;
mod vectors;

use std::borrow::Borrow;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use binary_extension::BinaryExtension;
use num_bigint::BigUint;
use odd_extension::OddExtension;
use prime::BigPrime;
use vectors::Arithmetic;

use crate::big_integer::{self, GroupOrder};
use crate::field::{Representation, polynomial_text};
use crate::kernels::Backend;
use crate::vector::assert_element;
use crate::{Error, Field, Gf, Result};

/// The most bits of the size of a field. This bounds the time that it takes to make one.
const MAX_BITS: u64 = 8192;

/// The field GF(q), for any prime power q below 2^8192. Its elements are the [`BigUint`] below q.
///
/// Its arithmetic is that of the trait [`Field`]. Below 2^64 it agrees with [`Gf`], which is much
/// faster.
///
/// ```
/// use lincomp_ff::{BigGf, BigUint, Field};
///
/// let field = BigGf::with_binary_modulus(&[233, 74, 0])?;
/// let z = BigUint::from(2u8);
/// assert_eq!(field.pow(&z, 233), field.add(field.pow(&z, 74), field.one()));
/// # Ok::<(), lincomp_ff::Error>(())
/// ```
///
/// # Primality
///
/// Below 2^64 primality is decided exactly. A larger p, or a larger factor of q − 1, is taken for a
/// prime if it passes the Baillie-PSW test. No composite is known to pass it, but that is no proof.
///
/// # Factoring
///
/// Making a big field factors nothing. Orders, primitive elements and logarithms need the primes of
/// q − 1, which are sought once, as [`GroupOrder`] describes, and shared by all clones of the field.
/// If they are out of reach the error is [`Error::FactoringOutOfReach`], and
/// [`BigGf::with_primes`] takes primes that were found elsewhere.
#[derive(Clone)]
pub struct BigGf(Arc<Shared>);

struct Shared {
    p: BigUint,
    q: BigUint,
    /// Monic, ascending.
    modulus: Option<Vec<BigUint>>,
    backend: Backend,
    arithmetic: Arc<dyn Arithmetic>,
    group_order: GroupOrder,
}

impl BigGf {
    /// The field with `q` elements and the default modulus.
    ///
    /// Below 2^64 the default is that of [`Gf::new`]. Above, it is the irreducible polynomial with
    /// coefficients below 256 that is least when they are compared from the top; were there none,
    /// that bound would double. It is not the Conway polynomial, and need not be primitive. The
    /// search tries about r polynomials for degree r, so give the modulus if r is in the thousands.
    ///
    /// ```
    /// # use lincomp_ff::{BigGf, Field};
    /// let field = BigGf::new((1u128 << 127) - 1)?;
    /// assert_eq!(field.mul(field.reduce(-2), field.reduce(-3)), 6u8.into());
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::NotPrimePower`] if there is no field of that size, or [`Error::BigFieldTooLarge`].
    pub fn new(q: impl Into<BigUint>) -> Result<Self> {
        let q = q.into();
        if let Ok(word) = u64::try_from(&q) {
            return Gf::new(word).map(Self::from);
        }
        check_size(&q, 1)?;
        let (p, degree) = big_integer::perfect_power(&q);
        Self::extension(p, degree as usize).map_err(|_| Error::NotPrimePower {
            size: q,
            reason: "it has two distinct prime factors or more".to_owned(),
        })
    }

    /// The field GF(p^`degree`) with the default modulus; see [`BigGf::new`].
    ///
    /// ```
    /// # use lincomp_ff::{BigGf, Field};
    /// assert_eq!(BigGf::extension(2u8, 100)?.size().bits(), 101);
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::NotPrime`], [`Error::BigFieldTooLarge`], or [`Error::NotPrimePower`] for degree 0.
    pub fn extension(p: impl Into<BigUint>, degree: usize) -> Result<Self> {
        let base = Self::prime_field(p.into(), degree)?;
        match u64::try_from(base.0.p.pow(degree as u32)) {
            Ok(q) => Gf::new(q).map(Self::from),
            Err(_) if degree == 1 => Ok(base),
            Err(_) => Ok(modulus::default_extension(&base, degree)),
        }
    }

    /// The field GF(p)\[z\]/(`modulus`), from the ascending coefficients of a monic irreducible
    /// polynomial. It need not be primitive.
    ///
    /// ```
    /// # use lincomp_ff::{BigGf, Field};
    /// let field = BigGf::with_modulus((1u64 << 61) - 1, &[1u8, 0, 1])?;
    /// let i = field.characteristic();
    /// assert_eq!(field.mul(&i, &i), field.reduce(-1));
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::NotPrime`], [`Error::BigFieldTooLarge`], [`Error::NotInField`] for a coefficient,
    /// [`Error::ModulusNotMonic`] or [`Error::ReducibleModulus`].
    pub fn with_modulus(
        p: impl Into<BigUint>,
        modulus: &[impl Clone + Into<BigUint>],
    ) -> Result<Self> {
        let base = Self::prime_field(p.into(), modulus.len().saturating_sub(1))?;
        let modulus: Vec<_> =
            modulus.iter().map(|c| base.element(c.clone().into())).collect::<Result<_>>()?;
        if modulus.len() < 2 || modulus.last() != Some(&BigUint::ONE) {
            return Err(Error::ModulusNotMonic { modulus: format!("{modulus:?}") });
        }
        if modulus.len() == 2 {
            return Ok(base);
        }
        Some(base.quotient_ring(modulus.clone())).filter(modulus::is_field).ok_or_else(|| {
            Error::ReducibleModulus { modulus: polynomial_text(&modulus, "z"), p: base.size() }
        })
    }

    /// The extension of GF(2) whose modulus has the terms with these exponents, in any order.
    ///
    /// # Errors
    ///
    /// [`Error::BigFieldTooLarge`], [`Error::ModulusNotMonic`] or [`Error::ReducibleModulus`].
    pub fn with_binary_modulus(exponents: &[usize]) -> Result<Self> {
        let degree = exponents.iter().copied().max().unwrap_or(0);
        check_size(&2u8.into(), degree)?;
        let modulus: Vec<_> = (0..=degree).map(|i| u8::from(exponents.contains(&i))).collect();
        Self::with_modulus(2u8, &modulus)
    }

    /// The same field, with primes to try before any search for those of q − 1; see
    /// [`GroupOrder::with_primes`]. They also serve the orders of polynomials over it. They take no
    /// part in comparing or saving the field.
    ///
    /// ```
    /// # use lincomp_ff::{BigGf, BigUint, Field};
    /// // p − 1 is 52 times two primes of 107 and 127 bits, too large for the search.
    /// let [a, b] = [107, 127].map(|bits| (BigUint::ONE << bits) - 1u8);
    /// let field = BigGf::new(&a * &b * 52u32 + 1u8)?.with_primes(&[a])?;
    /// assert_eq!(field.order(field.primitive_element()?)?, field.size() - 1u8);
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::UnusablePrime`] if a number is not a prime, or has more than 20,000 bits.
    pub fn with_primes(&self, primes: &[BigUint]) -> Result<Self> {
        let Shared { p, q, modulus, backend, arithmetic, group_order } = &*self.0;
        Ok(Self(Arc::new(Shared {
            p: p.clone(),
            q: q.clone(),
            modulus: modulus.clone(),
            backend: *backend,
            arithmetic: Arc::clone(arithmetic),
            group_order: group_order.with_primes(primes)?,
        })))
    }

    /// GF(p), checked to be a field whose extension of `degree` is in range.
    fn prime_field(p: BigUint, degree: usize) -> Result<Self> {
        if p > BigUint::ONE {
            check_size(&p, degree.max(1))?;
        }
        if !big_integer::is_prime(&p) {
            return Err(Error::NotPrime { value: p });
        }
        Ok(Self::of_prime(p))
    }

    /// GF(`p`), for a number that is known to be a prime.
    pub(crate) fn of_prime(p: BigUint) -> Self {
        Self::over(p, Backend::best())
    }

    fn over(p: BigUint, backend: Backend) -> Self {
        let (q, arithmetic) = (p.clone(), Arc::new(BigPrime::new(p.clone())));
        let group_order = GroupOrder::of_power(p.clone(), 1, Vec::new());
        Self(Arc::new(Shared { p, q, modulus: None, backend, arithmetic, group_order }))
    }

    /// This prime field's polynomials modulo a monic one. It is a field only if that is
    /// irreducible.
    fn quotient_ring(&self, modulus: Vec<BigUint>) -> Self {
        let (p, backend) = (self.characteristic(), self.0.backend);
        let arithmetic: Arc<dyn Arithmetic> = match u64::try_from(&p) {
            Ok(2) => Arc::new(BinaryExtension::new(self.word_field(2), &modulus)),
            Ok(p) => Arc::new(OddExtension::new(self.word_field(p), &modulus)),
            Err(_) => Arc::new(OddExtension::new(self.clone(), &modulus)),
        };
        let degree = modulus.len() - 1;
        let (q, group_order) =
            (p.pow(degree as u32), GroupOrder::of_power(p.clone(), degree, Vec::new()));
        Self(Arc::new(Shared { p, q, modulus: Some(modulus), backend, arithmetic, group_order }))
    }

    /// GF(`p`) as a [`Gf`] on the instructions of this field, for a prime `p`.
    fn word_field(&self, p: u64) -> Gf {
        let field = Gf::new(p).and_then(|f| f.with_instructions(self.0.backend.instructions()));
        field.expect("a prime, and instructions that are in use")
    }

    #[track_caller]
    fn operand<'a>(&self, a: &'a impl Borrow<BigUint>) -> &'a BigUint {
        assert_element(self, a.borrow());
        a.borrow()
    }
}

fn check_size(p: &BigUint, degree: usize) -> Result<()> {
    match big_integer::bounded_power(p, degree, MAX_BITS) {
        Some(_) => Ok(()),
        None => Err(Error::BigFieldTooLarge { bits: p.bits(), degree, limit_bits: MAX_BITS }),
    }
}

/// The same field, with the same modulus and instructions.
impl From<Gf> for BigGf {
    fn from(field: Gf) -> Self {
        let base = Self::over(field.characteristic(), Gf::backend(&field));
        match field.modulus() {
            Some(modulus) => base.quotient_ring(modulus.iter().map(|&c| c.into()).collect()),
            None => base,
        }
    }
}

impl Field for BigGf {
    type Elem = BigUint;

    fn characteristic(&self) -> BigUint {
        self.0.p.clone()
    }

    fn prime_subfield(&self) -> Self {
        Self::over(self.characteristic(), self.0.backend)
    }

    fn degree(&self) -> usize {
        self.modulus().map_or(1, |modulus| modulus.len() - 1)
    }

    fn size(&self) -> BigUint {
        self.0.q.clone()
    }

    fn modulus(&self) -> Option<&[BigUint]> {
        self.0.modulus.as_deref()
    }

    fn contains(&self, a: impl Borrow<BigUint>) -> bool {
        *a.borrow() < self.0.q
    }

    #[track_caller]
    fn add(&self, a: impl Borrow<BigUint>, b: impl Borrow<BigUint>) -> BigUint {
        self.0.arithmetic.add(self.operand(&a), self.operand(&b))
    }

    #[track_caller]
    fn sub(&self, a: impl Borrow<BigUint>, b: impl Borrow<BigUint>) -> BigUint {
        self.0.arithmetic.sub(self.operand(&a), self.operand(&b))
    }

    #[track_caller]
    fn mul(&self, a: impl Borrow<BigUint>, b: impl Borrow<BigUint>) -> BigUint {
        self.0.arithmetic.mul(self.operand(&a), self.operand(&b))
    }

    #[track_caller]
    fn inv(&self, a: impl Borrow<BigUint>) -> Option<BigUint> {
        self.0.arithmetic.inv(self.operand(&a))
    }

    #[track_caller]
    fn pow_big(&self, a: impl Borrow<BigUint>, exponent: &BigUint) -> BigUint {
        self.0.arithmetic.pow(self.operand(&a), exponent)
    }
}

impl PartialEq for BigGf {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.0.p == other.0.p && self.modulus() == other.modulus()
    }
}

impl Eq for BigGf {}

impl Hash for BigGf {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (&self.0.p, self.modulus()).hash(state);
    }
}

/// `GF(p)`, or `GF(p^r)` followed by the modulus.
impl fmt::Display for BigGf {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (p, r) = (&self.0.p, self.degree());
        match self.modulus() {
            None => f.pad(&format!("GF({p})")),
            Some(modulus) => {
                f.pad(&format!("GF({p}^{r}) modulo {}", polynomial_text(modulus, "z")))
            }
        }
    }
}

impl fmt::Debug for BigGf {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
