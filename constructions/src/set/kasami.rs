//! Kasami sets, as in Sarwate and Pursley, *Crosscorrelation properties of pseudorandom and related
//! sequences*, 1980.
//!
//! Each member is a word Tr(c αᵗ) + Tr(a α^(dt)) + Tr′(b βᵗ) of one cyclic code. A shift moves any
//! c ≠ 0 to 1, so the words with c = 1 stand for their classes. Where c = 0, a shift moves a to 1 if
//! d is prime to the period. If not, their common factor is 3: then a moves to 1, α or α², and the
//! shifts that fix it multiply b by the cube roots of 1.

use lincomp_ff::{Field, Gf, Vector};
use lincomp_sequences::PeriodicArray;

use super::gold::peak;
use crate::column::trace_register;
use crate::tables::length;
use crate::{Error, PrimitiveElement, Result, Set};

/// The small Kasami set of GF(2ⁿ), for n = 2m: 2ᵐ binary sequences of period 2ⁿ − 1, with the peak
/// 2ᵐ + 1 and complexity at most 3m.
///
/// Let β = α^(2ᵐ + 1), and let Tr′ be the trace of GF(2ᵐ), which β generates. Member 0 is Tr αᵗ, and
/// member k + 1 is Tr αᵗ + Tr′ βᵗ⁺ᵏ. See Sarwate and Pursley, *Crosscorrelation properties of
/// pseudorandom and related sequences*, 1980.
///
/// ```
/// use lincomp_constructions::{ff::Gf, set};
///
/// assert_eq!(set::small_kasami(&Gf::new(256)?)?.stack()?.period(), [16, 255]);
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If the size of the field is not 2ⁿ, for an even n ≥ 4, or one member is too large for the memory.
pub fn small_kasami(alpha: impl Into<PrimitiveElement>) -> Result<Set> {
    let code = Code::new(alpha.into())?;
    code.first(code.subfield_size)
}

/// The large Kasami set of GF(2ⁿ), for n = 2m: 2ᵐ(2ⁿ + 1) binary sequences of period 2ⁿ − 1, or one
/// fewer if 4 divides n. The peak is d = 2ᵐ⁺¹ + 1, and the complexity at most 5m.
///
/// Member 2ᵐa + k is member k of [`small_kasami`] plus Tr(a α^(dt)), for each element a as an
/// integer. The members from 2³ᵐ on lack the term Tr αᵗ. If 4 does not divide n, the set holds the
/// [`gold`](super::gold()) set. The reference is that of the small set.
///
/// ```
/// use lincomp_constructions::{ff::Gf, set};
///
/// // One of a billion sequences of a million bits.
/// let kasami = set::large_kasami(&Gf::new(1 << 20)?)?;
/// assert_eq!(kasami.get(1_000_000_000)?.period(), [(1 << 20) - 1]);
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// As for [`small_kasami`], and if a `usize` cannot count the members.
pub fn large_kasami(alpha: impl Into<PrimitiveElement>) -> Result<Set> {
    let code = Code::new(alpha.into())?;
    let q = code.alpha.field().q();
    let what = || format!("the large Kasami set of GF({q})");
    let len =
        code.subfield_size.checked_mul(q + 1).ok_or_else(|| Error::TooLarge { what: what() })?;
    code.first(len - u64::from(code.has_common_factor()))
}

/// The cyclic code whose words make up both sets.
#[derive(Clone)]
struct Code {
    alpha: PrimitiveElement,
    /// 2ᵐ.
    subfield_size: u64,
}

impl Code {
    fn new(alpha: PrimitiveElement) -> Result<Self> {
        let (size, n) = (alpha.field().q(), alpha.field().degree());
        if alpha.field().p() != 2 || n < 4 || n % 2 == 1 {
            let needed = "2^n, where n is even and at least 4, as in 16, 64 or 256";
            return Err(Error::NoSuchSize { construction: "Kasami set", size, needed });
        }
        Ok(Self { alpha, subfield_size: 1 << (n / 2) })
    }

    /// Whether d and the period have the common factor 3.
    fn has_common_factor(&self) -> bool {
        self.alpha.field().degree().is_multiple_of(4)
    }

    /// The first `len` members of the large set.
    fn first(&self, len: u64) -> Result<Set> {
        let (code, field) = (self.clone(), self.alpha.field());
        let period = length(field.q() - 1)?;
        let member = move |index| code.member(index as u64, period);
        Set::new(&field.prime_subfield(), &[period], length(len)?, member)
    }

    fn member(&self, index: u64, period: usize) -> Result<PeriodicArray<Gf>> {
        let (field, alpha) = (self.alpha.field(), self.alpha.value());
        let beta = field.pow(alpha, self.subfield_size + 1);
        let (a, k) = (index / self.subfield_size, index % self.subfield_size);
        let b = k.checked_sub(1).map_or(0, |exponent| field.pow(beta, exponent));
        let factors = if a < field.q() {
            [1, a, b]
        } else if self.has_common_factor() {
            [0, field.pow(alpha, k % 3), field.pow(beta, k / 3)]
        } else {
            [0, 1, b]
        };
        let roots = [alpha, field.pow(alpha, peak(field.degree())), beta];
        let mut word = Vector::try_zeros(&field.prime_subfield(), period)?;
        for (root, factor) in roots.into_iter().zip(factors).filter(|&(_, factor)| factor != 0) {
            word.add_at(0, &trace_register(field, root, factor)?.generate(period)?);
        }
        Ok(PeriodicArray::from_vector(word, &[period])?)
    }
}
