//! The `serde` forms of fields, vectors and matrices, which the crate's front page documents.
//!
//! Reading goes through the checked constructors, so what is read is valid.

use std::fmt;

use num_bigint::BigUint;
use serde::de::{self, Deserializer, Unexpected, Visitor};
use serde::{Deserialize, Serialize, Serializer};

use crate::{BigGf, Error, Field, Gf, Matrix, Slice, Vector};

/// The integers below 2 to this power are exact in every reader of JSON.
const EXACT_BITS: u64 = 53;

/// In a text format a number, or a decimal string if it is large. In a binary format its bytes,
/// lowest first.
struct Integer(BigUint);

impl Integer {
    fn narrow<T: TryFrom<BigUint>>(self) -> Result<T, BigUint> {
        T::try_from(self.0.clone()).map_err(|_| self.0)
    }
}

impl Serialize for Integer {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match u64::try_from(&self.0) {
            _ if !serializer.is_human_readable() => {
                serializer.serialize_bytes(&self.0.to_bytes_le())
            }
            Ok(word) if word >> EXACT_BITS == 0 => serializer.serialize_u64(word),
            _ => serializer.collect_str(&self.0),
        }
    }
}

impl<'de> Deserialize<'de> for Integer {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        if deserializer.is_human_readable() {
            deserializer.deserialize_any(IntegerVisitor)
        } else {
            deserializer.deserialize_bytes(IntegerVisitor)
        }
    }
}

struct IntegerVisitor;

impl Visitor<'_> for IntegerVisitor {
    type Value = Integer;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an integer from 0 to 2^64 − 1, or a string of decimal digits")
    }

    fn visit_u64<E: de::Error>(self, n: u64) -> Result<Integer, E> {
        Ok(Integer(n.into()))
    }

    fn visit_i64<E: de::Error>(self, n: i64) -> Result<Integer, E> {
        n.try_into().map(Integer).map_err(|_| E::invalid_value(Unexpected::Signed(n), &self))
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Integer, E> {
        let n = text.bytes().all(|b| b.is_ascii_digit()).then(|| text.parse().ok()).flatten();
        n.map(Integer).ok_or_else(|| E::invalid_value(Unexpected::Str(text), &self))
    }

    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<Integer, E> {
        Ok(Integer(BigUint::from_bytes_le(bytes)))
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "Field", deny_unknown_fields)]
struct FieldForm {
    characteristic: Integer,
    modulus: Option<Vec<Integer>>,
}

impl FieldForm {
    fn of<F: Field>(field: &F) -> Self {
        let integers =
            |modulus: &[F::Elem]| modulus.iter().map(|c| Integer(c.clone().into())).collect();
        Self {
            characteristic: Integer(field.characteristic()),
            modulus: field.modulus().map(integers),
        }
    }
}

impl Serialize for Gf {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        FieldForm::of(self).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Gf {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let word = |n: Integer| {
            let beyond = |n| format!("{n} is 2^64 or more, which is beyond `Gf`; use `BigGf`");
            n.narrow().map_err(|n| de::Error::custom(beyond(n)))
        };
        let FieldForm { characteristic, modulus } = FieldForm::deserialize(deserializer)?;
        let p = word(characteristic)?;
        let field = match modulus {
            None => Self::extension(p, 1),
            Some(modulus) => {
                let modulus: Result<Vec<_>, D::Error> = modulus.into_iter().map(word).collect();
                Self::with_modulus(p, &modulus?)
            }
        };
        field.map_err(de::Error::custom)
    }
}

impl Serialize for BigGf {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        FieldForm::of(self).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for BigGf {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let FieldForm { characteristic: Integer(p), modulus } =
            FieldForm::deserialize(deserializer)?;
        let field = match modulus {
            None => Self::extension(p, 1),
            Some(modulus) => {
                Self::with_modulus(p, &modulus.into_iter().map(|c| c.0).collect::<Vec<_>>())
            }
        };
        field.map_err(de::Error::custom)
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "Vector", deny_unknown_fields)]
struct VectorForm<F, Entries> {
    field: F,
    entries: Entries,
}

/// The entries of a slice, written without a copy.
struct EntryList<'a, F>(Slice<'a, F>);

impl<F: Field> Serialize for EntryList<'_, F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.iter().map(|entry| Integer(entry.into())))
    }
}

/// As a [`Vector`].
impl<F: Field + Serialize> Serialize for Slice<'_, F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        VectorForm { field: self.field(), entries: EntryList(*self) }.serialize(serializer)
    }
}

impl<F: Field + Serialize> Serialize for Vector<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.as_slice().serialize(serializer)
    }
}

impl<'de, F: Field + Deserialize<'de>> Deserialize<'de> for Vector<F> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let VectorForm::<F, Vec<Integer>> { field, entries } =
            Deserialize::deserialize(deserializer)?;
        let element = |(index, entry): (usize, Integer)| {
            entry.narrow().map_err(|value| {
                let (field, last) = (field.to_string(), field.size() - 1u8);
                Error::EntryNotInField { index, value, field, last }
            })
        };
        let entries: Result<Vec<F::Elem>, _> =
            entries.into_iter().enumerate().map(element).collect();
        entries.and_then(|entries| Self::new(&field, entries)).map_err(de::Error::custom)
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "Matrix", deny_unknown_fields)]
struct MatrixForm<Entries> {
    rows: usize,
    columns: usize,
    entries: Entries,
}

impl<F: Field + Serialize> Serialize for Matrix<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (rows, columns) = (self.row_count(), self.column_count());
        MatrixForm { rows, columns, entries: self.entries() }.serialize(serializer)
    }
}

impl<'de, F: Field + Deserialize<'de>> Deserialize<'de> for Matrix<F> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let MatrixForm { rows, columns, entries } = Deserialize::deserialize(deserializer)?;
        Self::from_vector(entries, rows, columns).map_err(de::Error::custom)
    }
}
