//! Seeded random elements: Steele, Lea and Flood's SplitMix64, made uniform by rejection.

use num_bigint::BigUint;

use crate::field::to_element;
use crate::{Field, Matrix, Result, Vector};

/// A seeded source of uniform random integers, elements and vectors.
///
/// A seed gives the same values on every platform and in every version of this crate, so an
/// experiment is named by its seed. The generator is SplitMix64, which is not for secrets.
///
/// An integer from 0 to n is drawn as the low bits, as many as n has, of as few words as hold
/// them, lowest word first. It is drawn again while it exceeds n. An element is such an integer for
/// n = q − 1, whichever type the field has.
///
/// ```
/// use lincomp_ff::{Gf, Random};
///
/// let (field, mut random) = (Gf::new(256)?, Random::new(0));
/// assert_eq!(random.element(&field), 0xAF);
/// assert_eq!(random.vector(&field, 2)?.to_vec(), [0xF4, 0x4F]);
/// # Ok::<(), lincomp_ff::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Random {
    state: u64,
}

impl Random {
    /// The source with this seed.
    #[must_use]
    pub fn new(seed: u64) -> Self {
        Self { state: seed }
    }

    /// The next 64 bits.
    pub fn word(&mut self) -> u64 {
        self.state = self.state.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let z = (self.state ^ self.state >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let z = (z ^ z >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        z ^ z >> 31
    }

    /// An integer from 0 to `last`, both included.
    pub fn up_to(&mut self, last: u64) -> u64 {
        draw_up_to(last, &mut || self.word())
    }

    /// An element of `field`, which may be zero.
    pub fn element<F: Field>(&mut self, field: &F) -> F::Elem {
        draw_element::<F>(&(field.size() - 1u8), &mut || self.word())
    }

    /// A vector of the next `len` elements of `field`.
    ///
    /// # Errors
    ///
    /// [`Error::OutOfMemory`](crate::Error::OutOfMemory) if the allocator refuses.
    pub fn vector<F: Field>(&mut self, field: &F, len: usize) -> Result<Vector<F>> {
        draw_vector(field, len, &mut || self.word())
    }

    /// A matrix of the next elements of `field`, row by row.
    ///
    /// # Errors
    ///
    /// As for [`Random::vector`].
    pub fn matrix<F: Field>(
        &mut self,
        field: &F,
        rows: usize,
        columns: usize,
    ) -> Result<Matrix<F>> {
        Matrix::from_vector(self.vector(field, rows.saturating_mul(columns))?, rows, columns)
    }
}

/// An integer from 0 to `last`, from a source of uniform words.
fn draw_up_to(last: u64, word: &mut impl FnMut() -> u64) -> u64 {
    let Some(top) = last.checked_ilog2() else { return 0 };
    loop {
        let drawn = word() & u64::MAX >> (63 - top);
        if drawn <= last {
            return drawn;
        }
    }
}

/// An element of the field whose greatest is `last`.
pub(crate) fn draw_element<F: Field>(last: &BigUint, word: &mut impl FnMut() -> u64) -> F::Elem {
    if let Ok(last) = u64::try_from(last) {
        return draw_up_to(last, word).into();
    }
    let mask = (BigUint::ONE << last.bits()) - 1u8;
    loop {
        let words = (0..last.bits().div_ceil(64)).flat_map(|_| word().to_le_bytes());
        let drawn = BigUint::from_bytes_le(&words.collect::<Vec<_>>()) & &mask;
        if drawn <= *last {
            return to_element::<F>(drawn);
        }
    }
}

pub(crate) fn draw_vector<F: Field>(
    field: &F,
    len: usize,
    word: &mut impl FnMut() -> u64,
) -> Result<Vector<F>> {
    let last = field.size() - 1u8;
    Vector::new(field, (0..len).map(|_| draw_element::<F>(&last, word)))
}
