//! A tail as bytes: the stretches of its normal form that are not zero, each entry in as few bits as
//! the size of the field allows.

use std::fmt;

use base64::Engine;
use base64::display::Base64Display;
use base64::prelude::BASE64_STANDARD;
use lincomp_ff::{BigUint, BitOrder, Field, Slice, Vector};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::Fault;
use crate::basis::runs::stretches;

/// For each stretch, the number of zeros before it, its length, and the bits of its entries.
pub(super) struct Packed(pub Vec<u8>);

impl Packed {
    pub fn new<F: Field>(normal_form: &Vector<F>) -> Self {
        let (width, mut bytes, mut end) = (width(normal_form.field()), Vec::new(), 0);
        for places in stretches(normal_form.as_slice()) {
            push_number(&mut bytes, places.start - end);
            push_number(&mut bytes, places.len());
            end = places.end;
            push_entries(&mut bytes, normal_form.slice(places), width);
        }
        Self(bytes)
    }

    /// The normal form of length `len`, for the polynomial with this `index`.
    pub fn unpack<F: Field>(
        &self,
        field: &F,
        len: usize,
        index: usize,
    ) -> Result<Vector<F>, Fault> {
        let (width, mut rest) = (width(field), &self.0[..]);
        let (mut normal_form, mut end) = (Vector::try_zeros(field, len)?, 0);
        let malformed = || Fault::MalformedTail(index);
        while !rest.is_empty() {
            let zeros = take_number(&mut rest).ok_or_else(malformed)?;
            let count = take_number(&mut rest).ok_or_else(malformed)?;
            if zeros > len - end || count > len - end - zeros {
                return Err(Fault::TailTooLong(index));
            }
            let bytes = rest.split_off(..(count * width).div_ceil(8)).ok_or_else(malformed)?;
            let entries = read_entries(field, bytes, count, width)
                .map_err(|value| Fault::NotInField(index, value, field.to_string()))?;
            normal_form.copy_from(end + zeros, &entries);
            end += zeros + count;
        }
        Ok(normal_form)
    }
}

/// The bits of the greatest element.
fn width<F: Field>(field: &F) -> usize {
    (field.size() - 1u8).bits() as usize
}

/// In LEB128: seven bits a byte from the lowest, with the top bit set on all bytes but the last.
fn push_number(bytes: &mut Vec<u8>, mut number: usize) {
    while number >= 0x80 {
        bytes.push(number as u8 | 0x80);
        number >>= 7;
    }
    bytes.push(number as u8);
}

fn take_number(bytes: &mut &[u8]) -> Option<usize> {
    let digits = bytes.split_off(..=bytes.iter().position(|&byte| byte < 0x80)?)?;
    let shift_in =
        |high: usize, byte: &u8| Some(high.checked_mul(0x80)? | usize::from(byte & 0x7F));
    digits.iter().rev().try_fold(0, shift_in)
}

/// Appends `width` bits for each entry, lowest first, and fills the last byte with zeros.
fn push_entries<F: Field>(bytes: &mut Vec<u8>, entries: Slice<'_, F>, width: usize) {
    // In characteristic 2 a vector has this form already.
    if let Ok(packed) = entries.to_bytes(BitOrder::LsbFirst) {
        return bytes.extend(packed);
    }
    let (mut pending, mut pending_bits) = (0u128, 0);
    for entry in entries {
        let entry: BigUint = entry.into();
        let mut words = entry.iter_u64_digits();
        for low in (0..width).step_by(64) {
            pending |= u128::from(words.next().unwrap_or(0)) << pending_bits;
            pending_bits += (width - low).min(64);
            if pending_bits >= 64 {
                bytes.extend((pending as u64).to_le_bytes());
                (pending, pending_bits) = (pending >> 64, pending_bits - 64);
            }
        }
    }
    bytes.extend(&pending.to_le_bytes()[..pending_bits.div_ceil(8)]);
}

/// The entries that [`push_entries`] wrote, or the first number that names no element.
fn read_entries<F: Field>(
    field: &F,
    bytes: &[u8],
    count: usize,
    width: usize,
) -> Result<Vector<F>, BigUint> {
    if width == 1
        && let Ok(mut bits) = Vector::from_bytes(field, bytes, BitOrder::LsbFirst)
    {
        bits.resize(count);
        return Ok(bits);
    }
    let mut entries = Vector::zeros(field, count);
    for index in 0..count {
        let word = |low: usize| bits_at(bytes, index * width + low, (width - low).min(64));
        let entry = match width {
            ..=64 => F::Elem::from(word(0)),
            _ => {
                let words = (0..width).step_by(64).flat_map(|low| word(low).to_le_bytes());
                let number = BigUint::from_bytes_le(&Vec::from_iter(words));
                F::Elem::try_from(number.clone()).map_err(|_| number)?
            }
        };
        if !field.contains(&entry) {
            return Err(entry.into());
        }
        entries.set(index, entry);
    }
    Ok(entries)
}

/// The number in `count` bits from bit `start`, where 1 ≤ `count` ≤ 64.
#[inline]
fn bits_at(bytes: &[u8], start: usize, count: usize) -> u64 {
    let window = &bytes[start / 8..(start + count).div_ceil(8)];
    let bits = window.iter().rev().fold(0u128, |high, &byte| high << 8 | u128::from(byte));
    (bits >> (start % 8)) as u64 & u64::MAX >> (64 - count)
}

/// As bytes, or in a text format as Base64.
impl Serialize for Packed {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if serializer.is_human_readable() {
            serializer.collect_str(&Base64Display::new(&self.0, &BASE64_STANDARD))
        } else {
            serializer.serialize_bytes(&self.0)
        }
    }
}

impl<'de> Deserialize<'de> for Packed {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        if deserializer.is_human_readable() {
            deserializer.deserialize_string(PackedVisitor)
        } else {
            deserializer.deserialize_byte_buf(PackedVisitor)
        }
    }
}

struct PackedVisitor;

impl de::Visitor<'_> for PackedVisitor {
    type Value = Packed;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a packed tail, as bytes or in Base64")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Packed, E> {
        let damaged = |error| E::custom(format_args!("a tail is damaged, and not Base64: {error}"));
        BASE64_STANDARD.decode(text).map(Packed).map_err(damaged)
    }

    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<Packed, E> {
        Ok(Packed(bytes.to_vec()))
    }
}
