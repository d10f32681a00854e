//! The linear complexity test of NIST SP 800-22, section 2.10.
//!
//! The standard sorts blocks of M bits by T = (−1)^M · (L − μ) + 2/9, cut at the half-integers. T
//! is within 1/2 of the integer L − M/2 for even M, and of (M + 1)/2 − L for odd M, so the classes
//! are found here without rounding. With six degrees of freedom the p-value has a closed form.

use lincomp_ff::{Field, Slice};

use crate::{BerlekampMassey, Error, Result};

/// The probabilities that a [`LinearComplexityTest`] expects of its seven classes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "lowercase"))]
#[non_exhaustive]
pub enum Probabilities {
    /// 1/96, 1/32, 1/8, 1/2, 1/4, 1/16 and 1/48: the limits for long blocks.
    Exact,
    /// The decimals of NIST's reference code, which has 0.01047 for 1/96 = 0.010417. Choose these
    /// to reproduce its output.
    Nist,
}

impl Probabilities {
    /// The probability of each class.
    #[must_use]
    pub fn values(self) -> [f64; 7] {
        match self {
            Self::Exact => [96., 32., 8., 2., 4., 16., 48.].map(f64::recip),
            Self::Nist => [0.01047, 0.03125, 0.125, 0.5, 0.25, 0.0625, 0.020833],
        }
    }
}

/// The outcome of the linear complexity test of NIST SP 800-22: whether the complexities of the
/// blocks of a bit string are spread as those of random blocks are.
///
/// ```
/// use lincomp_sequences::ff::{Gf, Random};
/// use lincomp_sequences::{LinearComplexityTest, Probabilities};
///
/// let bits = Random::new(1).vector(&Gf::new(2)?, 100_000)?;
/// let test = LinearComplexityTest::run(&bits, 500)?;
/// assert!(test.meets_recommendations() && test.p_value(Probabilities::Exact) >= 0.01);
/// # Ok::<(), lincomp_sequences::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct LinearComplexityTest {
    pub(crate) block_length: usize,
    /// Not all zero.
    pub(crate) counts: [usize; 7],
}

impl LinearComplexityTest {
    /// Runs Berlekamp-Massey on each whole block of `bits`. Those left over are not used.
    ///
    /// # Errors
    ///
    /// If the field is not GF(2), or the block length is 0 or more than the number of bits.
    pub fn run<'a, F: Field>(bits: impl Into<Slice<'a, F>>, block_length: usize) -> Result<Self> {
        let bits = bits.into();
        if bits.field().size() != 2u8.into() {
            return Err(Error::NotBinary { field: bits.field().to_string() });
        }
        if !(1..=bits.len()).contains(&block_length) {
            return Err(Error::BlockLength { block_length, bits: bits.len() });
        }
        let (mut counts, middle) = ([0; 7], block_length.div_ceil(2));
        for block in bits.chunks(block_length).filter(|block| block.len() == block_length) {
            let class =
                (BerlekampMassey::from_packed(block).complexity() + 3).saturating_sub(middle);
            counts[class.min(6)] += 1;
        }
        if block_length % 2 == 1 {
            counts.reverse();
        }
        Ok(Self { block_length, counts })
    }

    /// The bits in a block, M.
    #[must_use]
    pub fn block_length(&self) -> usize {
        self.block_length
    }

    /// The number of blocks, N.
    #[must_use]
    pub fn blocks(&self) -> usize {
        self.counts.iter().sum()
    }

    /// The number of blocks in each class, ν₀ to ν₆.
    #[must_use]
    pub fn counts(&self) -> [usize; 7] {
        self.counts
    }

    /// Whether 500 ≤ M ≤ 5000 and N ≥ 200, as the standard asks for the p-value to be trusted.
    #[must_use]
    pub fn meets_recommendations(&self) -> bool {
        (500..=5000).contains(&self.block_length) && self.blocks() >= 200
    }

    /// The statistic χ² = Σ (νᵢ − N·πᵢ)² / (N·πᵢ).
    #[must_use]
    pub fn chi_squared(&self, probabilities: Probabilities) -> f64 {
        let expected = probabilities.values().map(|probability| probability * self.blocks() as f64);
        self.counts
            .iter()
            .zip(expected)
            .map(|(&count, mean)| (count as f64 - mean).powi(2) / mean)
            .sum()
    }

    /// The chance of a χ² at least this large from random bits. The standard rejects below 0.01.
    #[must_use]
    pub fn p_value(&self, probabilities: Probabilities) -> f64 {
        let half = self.chi_squared(probabilities) / 2.;
        (-half).exp() * (1. + half + half * half / 2.)
    }
}
