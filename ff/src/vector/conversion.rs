//! Vectors from signed integers and from bytes, and back.

use bytemuck::{cast_slice, cast_slice_mut};
use num_bigint::BigUint;

use crate::field::Representation;
use crate::kernels::bits::{self, Bits};
use crate::{Error, Field, Gf, Result, Slice, Vector};

/// Which bit of a byte comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BitOrder {
    /// The highest, as in most files and standards: 0x80 is 1, 0, 0, ….
    MsbFirst,
    /// The lowest, as on a serial line: 0x01 is 1, 0, 0, ….
    LsbFirst,
}

impl<F: Field> Vector<F> {
    /// The vector of the residues of `integers` modulo the characteristic; see [`Field::reduce`].
    /// Over GF(2) both 1 and −1 are 1, so turn a sequence of signs into bits with `s < 0` instead.
    ///
    /// ```
    /// # use lincomp_ff::{Gf, Vector};
    /// let ternary = Vector::from_signed(&Gf::new(3)?, [1, -1, 0, 5]);
    /// assert_eq!(ternary.to_vec(), [1, 2, 0, 2]);
    /// assert_eq!(ternary.to_signed()?, [1, -1, 0, -1]);
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    #[must_use]
    pub fn from_signed(field: &F, integers: impl IntoIterator<Item: Into<i64>>) -> Self {
        let word_prime = u64::try_from(field.characteristic()).ok();
        let residue = |n: i64| match word_prime {
            Some(p) if n >= 0 => (n.unsigned_abs() % p).into(),
            Some(p) => (p - 1 - (n.unsigned_abs() - 1) % p).into(),
            None => field.reduce(n),
        };
        let mut vector = Self::zeros(field, 0);
        vector.extend(integers.into_iter().map(|n| residue(n.into())));
        vector
    }

    /// The entries as integers; see [`Slice::to_signed`].
    ///
    /// # Errors
    ///
    /// As for [`Slice::to_signed`].
    pub fn to_signed(&self) -> Result<Vec<i64>> {
        self.as_slice().to_signed()
    }

    /// The vector over GF(2^r) whose entries are the bits of `bytes`, r at a time.
    ///
    /// The `order` is that of the bits within a byte, and also within an entry. So over GF(256) each
    /// byte is its own entry, in either order. The zeros with which [`Vector::to_bytes`] fills its last
    /// byte come back as entries where they make whole ones, so [`resize`](Vector::resize) to a known length.
    ///
    /// ```
    /// # use lincomp_ff::{BitOrder, Gf, Vector};
    /// let bits = Vector::from_bytes(&Gf::binary(), &[0xC1], BitOrder::MsbFirst)?;
    /// assert_eq!(bits.to_vec(), [1, 1, 0, 0, 0, 0, 0, 1]);
    /// assert_eq!(bits.to_bytes(BitOrder::LsbFirst)?, [0x83]);
    /// assert_eq!(Vector::from_bytes(&Gf::new(16)?, &[0xC1], BitOrder::MsbFirst)?.to_vec(), [12, 1]);
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::NotBinary`] in odd characteristic, [`Error::PartialEntry`] if the bytes end within
    /// an entry that has begun with more than such zeros, and [`Error::OutOfMemory`].
    pub fn from_bytes(field: &F, bytes: &[u8], order: BitOrder) -> Result<Self> {
        let packing = Packing::new(field, order)?;
        let bit_count = bytes.len().saturating_mul(8);
        let mut stream = Vector::try_zeros(&Gf::binary(), bit_count)?;
        let stream_bytes = &mut cast_slice_mut(&mut stream.words)[..bytes.len()];
        stream_bytes.copy_from_slice(bytes);
        packing.order_bits(stream_bytes);

        let left_over = stream.slice(bit_count - bit_count % packing.degree..);
        if left_over.len() >= 8 || !left_over.is_zero() {
            return Err(Error::PartialEntry { bytes: bytes.len(), bits: packing.degree });
        }
        let mut vector = Self::try_zeros(field, bit_count / packing.degree)?;
        let strides = [F::entry_width(field), packing.degree];
        packing.move_entries(&mut vector.words, stream.as_slice().bits(), strides);
        Ok(vector)
    }

    /// The bits of the entries; see [`Slice::to_bytes`].
    ///
    /// # Errors
    ///
    /// As for [`Slice::to_bytes`].
    pub fn to_bytes(&self, order: BitOrder) -> Result<Vec<u8>> {
        self.as_slice().to_bytes(order)
    }
}

impl<F: Field> Slice<'_, F> {
    /// For each entry, the integer nearest 0 of which it is the residue. Over GF(2) that is 0 or 1.
    ///
    /// # Errors
    ///
    /// [`Error::NotAnInteger`] for an entry outside the prime field, or too far from 0 for an `i64`.
    pub fn to_signed(self) -> Result<Vec<i64>> {
        let p = self.field.characteristic();
        let signed = |(index, entry): (usize, F::Elem)| {
            let value: BigUint = entry.into();
            let nearest = if value >= p {
                None
            } else if &value + &value <= p {
                i64::try_from(&value).ok()
            } else {
                u64::try_from(&p - &value).ok().and_then(|below| 0i64.checked_sub_unsigned(below))
            };
            nearest.ok_or_else(|| Error::NotAnInteger {
                index,
                value,
                field: self.field.to_string(),
            })
        };
        self.iter().enumerate().map(signed).collect()
    }

    /// The bits of the entries, as [`Vector::from_bytes`] reads them. Zeros fill the last byte.
    ///
    /// # Errors
    ///
    /// [`Error::NotBinary`] in odd characteristic.
    pub fn to_bytes(self, order: BitOrder) -> Result<Vec<u8>> {
        let packing = Packing::new(self.field, order)?;
        let mut stream = Vector::zeros(&Gf::binary(), self.len * packing.degree);
        let strides = [packing.degree, F::entry_width(self.field)];
        packing.move_entries(&mut stream.words, self.bits(), strides);
        let mut bytes = cast_slice(&stream.words)[..stream.len.div_ceil(8)].to_vec();
        packing.order_bits(&mut bytes);
        Ok(bytes)
    }
}

/// How entries of `degree` bits lie in a *stream*, which is a vector over GF(2).
struct Packing {
    degree: usize,
    order: BitOrder,
}

impl Packing {
    fn new<F: Field>(field: &F, order: BitOrder) -> Result<Self> {
        if field.characteristic().bit(0) {
            return Err(Error::NotBinary { field: field.to_string() });
        }
        Ok(Self { degree: field.degree(), order })
    }

    /// Turns the user's bytes into those of a stream, whose lowest bits come first, or back.
    fn order_bits(&self, bytes: &mut [u8]) {
        if self.order == BitOrder::MsbFirst {
            bytes.iter_mut().for_each(|byte| *byte = byte.reverse_bits());
        }
    }

    /// Copies entries from a vector to the zeros of a stream, or back. They start at the multiples of
    /// `from` in the source and of `to` in the target.
    fn move_entries(&self, target: &mut [u64], source: Bits<'_>, [to, from]: [usize; 2]) {
        if self.degree == 1 && to == from {
            return bits::copy(Gf::backend(&Gf::binary()), target, 0, source);
        }
        for entry in 0..source.len / from {
            for low in (0..self.degree).step_by(64) {
                let count = (self.degree - low).min(64);
                let word = bits::read(source.words, source.start + entry * from + low, count);
                let (place, word) = match self.order {
                    BitOrder::LsbFirst => (low, word),
                    BitOrder::MsbFirst => {
                        (self.degree - low - count, word.reverse_bits() >> (64 - count))
                    }
                };
                bits::xor_word(target, entry * to + place, word);
            }
        }
    }
}
