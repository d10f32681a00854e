//! The `rand` feature: elements from any generator of that crate, and [`Random`] as one of them.

use std::convert::Infallible;

use num_bigint::BigUint;
use rand::distr::Distribution;
use rand::rand_core::utils::fill_bytes_via_next_word;
use rand::{Rng, SeedableRng, TryRng};

use crate::random::{draw_element, draw_vector};
use crate::{BigGf, Field, Gf, Random, Result, Vector};

impl<F: Field> Vector<F> {
    /// `len` uniform elements of `field`, drawn from `rng` as [`Random`] describes. For a matrix, a
    /// polynomial or an array, pass the vector to that type.
    ///
    /// ```
    /// use lincomp_ff::{Gf, Random, Vector};
    /// use rand::{RngExt, SeedableRng};
    ///
    /// let (field, mut rng) = (Gf::new(9)?, Random::seed_from_u64(1)); // Or any other generator.
    /// assert_eq!(Vector::sample(&field, 5, &mut rng)?, Random::new(1).vector(&field, 5)?);
    /// assert!(rng.sample(&field) < 9);
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::OutOfMemory`](crate::Error::OutOfMemory) if the allocator refuses.
    pub fn sample<R: Rng + ?Sized>(field: &F, len: usize, rng: &mut R) -> Result<Self> {
        draw_vector(field, len, &mut || rng.next_u64())
    }
}

/// The uniform distribution on the elements.
impl Distribution<u64> for Gf {
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> u64 {
        draw_element::<Self>(&(self.q() - 1).into(), &mut || rng.next_u64())
    }
}

/// The uniform distribution on the elements.
impl Distribution<BigUint> for BigGf {
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> BigUint {
        draw_element::<Self>(&(self.size() - 1u8), &mut || rng.next_u64())
    }
}

impl TryRng for Random {
    type Error = Infallible;

    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        Ok((self.word() >> 32) as u32)
    }

    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        Ok(self.word())
    }

    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        fill_bytes_via_next_word(bytes, || self.try_next_u64())
    }
}

/// With `Random::from_rng`, any generator drives the functions that take a [`Random`].
impl SeedableRng for Random {
    type Seed = [u8; 8];

    fn from_seed(seed: [u8; 8]) -> Self {
        Self::new(u64::from_le_bytes(seed))
    }

    fn seed_from_u64(seed: u64) -> Self {
        Self::new(seed)
    }
}
