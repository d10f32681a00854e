//! Amounts of memory, for refusing work that cannot finish before any of it is done.

use std::fmt;
use std::ops::{Add, Mul};

use crate::{Error, Field, Result, Vector};

/// An amount of memory. Sums and multiples stop at the greatest amount, and never overflow.
///
/// Operators and most methods abort when the allocator refuses, as `Vec` does. Where a size comes
/// from outside the program, estimate the need with this type and ask first.
///
/// ```
/// use lincomp_ff::{Gf, Memory};
///
/// let need = Memory::of_entries(&Gf::binary(), 1 << 23) * 3;
/// assert_eq!(format!("{need}, or {need:.1}"), "3 MiB, or 3.0 MiB");
/// assert!(need.is_available() && !(need * usize::MAX).is_available());
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[must_use]
pub struct Memory(u64);

impl Memory {
    /// This many bytes.
    pub const fn from_bytes(bytes: u64) -> Self {
        Self(bytes)
    }

    /// What the entries of a vector of length `len` take.
    pub fn of_entries<F: Field>(field: &F, len: usize) -> Self {
        Self::of_bits(len, Vector::bits_per_entry(field))
    }

    /// A bound on what a convolution takes while it runs, if its result has `len` entries.
    pub fn of_convolution<F: Field>(field: &F, len: usize) -> Self {
        // An entry of an extension is spread over 2r − 1 coefficients.
        let coefficients = len.saturating_mul(2 * field.degree() - 1);
        let working_bits = match field.characteristic().bits() as usize {
            // The transform over GF(2) has up to half as many bits again as the product, and is held
            // for two operands, their product and one buffer. That makes 6. A substitution adds its
            // slots on each side, and the high parts that it reduces.
            _ if !field.characteristic().bit(0) => 12,
            // The integers of the product are held modulo primes of 49 bits or more, in doubles and
            // with up to as many zeros. Each prime has its digits and half as many roots, and there
            // is one more operand. Shorter products leave spare buffers of half all that. A prime
            // beyond a word is first cut into limbs.
            bits => {
                let bytes_for_each_prime = if bits <= 64 { 36 } else { 44 };
                8 * (bytes_for_each_prime * (2 * bits + 32).div_ceil(49) + 20)
            }
        };
        Self::of_bits(coefficients, working_bits) + Self::of_entries(field, len) * 2
    }

    fn of_bits(count: usize, bits_each: usize) -> Self {
        Self((count as u128 * bits_each as u128).div_ceil(8).try_into().unwrap_or(u64::MAX))
    }

    /// The number of bytes.
    #[must_use]
    pub const fn bytes(self) -> u64 {
        self.0
    }

    /// Whether the allocator would grant this much now. Nothing is written, and nothing is kept.
    #[must_use]
    pub fn is_available(self) -> bool {
        let mut probe = Vec::<u8>::new();
        let is_granted =
            usize::try_from(self.0).is_ok_and(|bytes| probe.try_reserve_exact(bytes).is_ok());
        // An allocation that is never used may be optimised away, and its failure with it.
        std::hint::black_box(&probe);
        is_granted
    }

    /// Checks that this much is available, for work on `len` entries over `field`.
    ///
    /// # Errors
    ///
    /// [`Error::OutOfMemory`], which names those entries, if it is not.
    pub fn check_available<F: Field>(self, field: &F, len: usize) -> Result<()> {
        // Less than this is not worth a question: a program that lacks it is about to abort.
        const NEGLIGIBLE: Memory = Memory(1 << 16);
        if self <= NEGLIGIBLE || self.is_available() {
            return Ok(());
        }
        Err(Error::OutOfMemory { len, field: field.to_string() })
    }
}

impl Add for Memory {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0.saturating_add(other.0))
    }
}

impl Mul<usize> for Memory {
    type Output = Self;

    fn mul(self, times: usize) -> Self {
        Self(self.0.saturating_mul(times as u64))
    }
}

/// In the largest unit that it fills, as `512 bytes`, `64 MiB` or `1.5 GiB`. A precision sets the
/// number of decimals, which is otherwise one unless the number is whole.
impl fmt::Display for Memory {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = match self.0 {
            1 => "1 byte".to_owned(),
            bytes @ ..1000 => format!("{bytes} bytes"),
            bytes @ ..1024 => format!("1,{:03} bytes", bytes - 1000),
            bytes => {
                let power = bytes.ilog(1024);
                let unit = 1024u64.pow(power);
                let decimals = f.precision().unwrap_or(usize::from(bytes % unit > 0));
                let name = ["KiB", "MiB", "GiB", "TiB", "PiB", "EiB"][power as usize - 1];
                format!("{:.decimals$} {name}", bytes as f64 / unit as f64)
            }
        };
        f.pad_integral(true, "", &text)
    }
}
