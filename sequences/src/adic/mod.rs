//! 2-adic complexity, and feedback with carry shift registers.
//!
//! Bits s₀, s₁, … are the 2-adic integer Σ sᵢ · 2ⁱ, which is a fraction p/q with q odd exactly when
//! they are periodic in the end. See Klapper and Goresky, "Feedback shift registers, 2-adic span, and
//! combiners with memory" (1997).

mod half_gcd;
mod lattice;

use lincomp_ff::{BitOrder, Field, Gf, Memory, Slice, Vector};
use num_bigint::{BigInt, BigUint};

use crate::error::check_bits;
use crate::{Error, PeriodicArray, Result};

/// A feedback with carry shift register: the endless bits of the 2-adic expansion of a fraction p/q.
///
/// The odd q is its *connection integer*. The bits of q + 1 above the lowest are its taps, and p holds
/// its start and its carry. The terms repeat from the first if −q ≤ p ≤ 0.
///
/// ```
/// use lincomp_sequences::Fcsr;
///
/// let register = Fcsr::new((-1).into(), 11u8.into())?;
/// assert_eq!(register.first_bits(12)?.to_vec(), [1, 0, 1, 1, 1, 0, 1, 0, 0, 0, 1, 0]);
/// assert_eq!((register.stages(), register.adic_complexity()), (3, 11f64.log2()));
/// # Ok::<(), lincomp_sequences::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Fcsr {
    numerator: BigInt,
    connection: BigUint,
}

impl Fcsr {
    /// The register of the fraction `numerator`/`connection`, which need not be in lowest terms.
    ///
    /// # Errors
    ///
    /// If the connection integer is even.
    pub fn new(numerator: BigInt, connection: BigUint) -> Result<Self> {
        if !connection.bit(0) {
            return Err(Error::EvenConnection { connection });
        }
        Ok(Self { numerator, connection })
    }

    /// The p of the fraction.
    #[must_use]
    pub fn numerator(&self) -> &BigInt {
        &self.numerator
    }

    /// The q of the fraction, which is odd and positive.
    #[must_use]
    pub fn connection_integer(&self) -> &BigUint {
        &self.connection
    }

    /// The number of cells beside the carry: ⌊log₂(q + 1)⌋.
    #[must_use]
    pub fn stages(&self) -> usize {
        (&self.connection + 1u8).bits() as usize - 1
    }

    /// log₂ max(|p|, q), rounded. In lowest terms, this is the 2-adic complexity of the bits.
    #[must_use]
    pub fn adic_complexity(&self) -> f64 {
        let size = self.numerator.magnitude().max(&self.connection);
        let shift = size.bits().saturating_sub(64);
        let top = u64::try_from(size >> shift).expect("64 bits are left");
        (top as f64).log2() + shift as f64
    }

    /// The first `count` bits, for a few products of integers of that length.
    ///
    /// # Errors
    ///
    /// If memory is short.
    pub fn first_bits(&self, count: usize) -> Result<Vector<Gf>> {
        check_memory(count)?;
        let low = |n: &BigInt, bits: usize| n & ((BigInt::ONE << bits) - 1u8);
        // Each of Newton's steps doubles the bits of 1/q that are right.
        let (q, mut inverse) = (BigInt::from(self.connection.clone()), BigInt::ONE);
        for halvings in (0..count.next_power_of_two().ilog2()).rev() {
            let bits = count.div_ceil(1 << halvings);
            inverse = low(&(low(&(2u8 - low(&q, bits) * &inverse), bits) * inverse), bits);
        }
        let (_, bytes) = low(&(low(&self.numerator, count) * inverse), count).to_bytes_le();
        let mut bits = Vector::from_bytes(&Gf::binary(), &bytes, BitOrder::LsbFirst)?;
        bits.resize(count);
        Ok(bits)
    }
}

/// The 2-adic complexity of a periodic sequence of bits, rounded: log₂ of the connection integer of
/// its [`minimal_fcsr`], which is exact.
///
/// ```
/// use lincomp_sequences::{PeriodicArray, adic_complexity, ff::Gf};
///
/// let m_sequence = PeriodicArray::sequence(&Gf::binary(), &[1, 0, 1, 1, 1, 0, 0])?;
/// assert_eq!(adic_complexity(&m_sequence)?, 127f64.log2());
/// # Ok::<(), lincomp_sequences::Error>(())
/// ```
///
/// # Errors
///
/// As for [`minimal_fcsr`].
pub fn adic_complexity<F: Field>(sequence: &PeriodicArray<F>) -> Result<f64> {
    Ok(minimal_fcsr(sequence)?.adic_complexity())
}

/// The least register that generates a periodic sequence of bits. With s = Σ sᵢ · 2ⁱ over one period
/// n, its fraction is −s/(2ⁿ − 1) in lowest terms. It costs one half-gcd of integers, about n^1.5.
///
/// ```
/// use lincomp_sequences::{PeriodicArray, ff::Gf, minimal_fcsr};
///
/// let sequence = PeriodicArray::sequence(&Gf::binary(), &[1, 0, 1, 1, 1, 0, 1, 0, 0, 0])?;
/// assert_eq!(*minimal_fcsr(&sequence)?.connection_integer(), 11u8.into());
/// # Ok::<(), lincomp_sequences::Error>(())
/// ```
///
/// # Errors
///
/// If the field is not GF(2), the array has several dimensions, or memory is short.
pub fn minimal_fcsr<F: Field>(sequence: &PeriodicArray<F>) -> Result<Fcsr> {
    let s = to_integer(sequence.entries())?;
    sequence.check_sequence()?;
    if s == BigUint::ZERO {
        return Fcsr::new(BigInt::ZERO, BigUint::ONE);
    }
    // Both numbers end as their gcd, so the sums of the rows are their quotients by it.
    let steps = half_gcd::reduce(&mut [s, (BigUint::ONE << sequence.size()) - 1u8], 0);
    let [numerator, connection] = steps.map(|[a, b]| a + b);
    Fcsr::new(-BigInt::from(numerator), connection)
}

/// A register that starts with the given bits, and whose max(|p|, q) is the least possible. It costs
/// one half-gcd of integers, about n^1.5 for n bits.
///
/// If the bits come from a register of 2-adic complexity c, and n > 2c + 1, it finds that register in
/// lowest terms, and so predicts all later bits.
///
/// ```
/// use lincomp_sequences::{Fcsr, shortest_fcsr};
///
/// let secret = Fcsr::new((-12345).into(), 1_000_003u32.into())?;
/// assert_eq!(shortest_fcsr(&secret.first_bits(41)?)?, secret);
/// # Ok::<(), lincomp_sequences::Error>(())
/// ```
///
/// # Errors
///
/// If the field is not GF(2), or memory is short.
pub fn shortest_fcsr<'a, F: Field>(terms: impl Into<Slice<'a, F>>) -> Result<Fcsr> {
    let terms = terms.into();
    let (numerator, connection) = lattice::least_fraction(to_integer(terms)?, terms.len() as u64);
    Fcsr::new(numerator, connection)
}

/// Σ sᵢ · 2ⁱ.
fn to_integer<F: Field>(terms: Slice<'_, F>) -> Result<BigUint> {
    check_bits(terms.field(), "the 2-adic complexity")?;
    check_memory(terms.len())?;
    Ok(BigUint::from_bytes_le(&terms.to_bytes(BitOrder::LsbFirst)?))
}

/// Checks for the few dozen integers of this many bits that a product or a half-gcd holds.
fn check_memory(bits: usize) -> Result<()> {
    let field = Gf::binary();
    Ok((Memory::of_entries(&field, bits) * 32).check_available(&field, bits)?)
}
