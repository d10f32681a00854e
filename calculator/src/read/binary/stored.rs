//! Arrays of machine numbers, as NumPy and MATLAB store them.

use super::raw;
use crate::read::declaration::Declaration;
use crate::read::entries::Alphabet;
use crate::read::number::EXACT_FLOATS;
use crate::read::options::Options;
use crate::read::table::{self, Table};

#[derive(Debug)]
pub(super) struct Stored<'b> {
    pub scalar: Scalar,
    pub shape: Vec<usize>,
    pub is_column_major: bool,
    /// Whether the type is that of bytes, which may hold packed bits.
    pub holds_bytes: bool,
    /// A number for each point of the shape.
    pub data: &'b [u8],
}

impl Stored<'_> {
    pub fn read(
        &self,
        declaration: &Declaration,
        options: &Options,
        notes: &mut Vec<String>,
    ) -> Result<Table, String> {
        let Self { scalar, shape, data, .. } = self;
        let (alphabet, size) = (Alphabet::new(options, declaration)?, data.len() / scalar.width);
        let number = |index: usize| {
            let place =
                if self.is_column_major { table::column_major(index, shape) } else { index };
            scalar.value(&data[place * scalar.width..][..scalar.width])
        };
        let Some(order) = options.bit_order else {
            let place = |index| format!("entry {}", table::point(index, shape));
            return Ok(Table {
                shape: shape.clone(),
                ..raw::numbers(size, &alphabet, number, place)?
            });
        };
        if !self.holds_bytes {
            return Err(
                "the array is not of type uint8, so it holds no packed bits; leave out --bit-order"
                    .into(),
            );
        }
        let byte = |index| u8::try_from(number(index)?).map_err(|error| error.to_string());
        let bytes = (0..size).map(byte).collect::<Result<Vec<_>, _>>()?;
        notes.extend(raw::unpacked_warning(&bytes));
        // Bits are packed along the last axis, unless the period says that they were a flat list.
        let (&last, others) = shape.split_last().ok_or("the array has no axes")?;
        let width = match options.shape.as_deref().and_then(<[_]>::split_last) {
            Some((&width, rows)) if rows == others && width.div_ceil(8) == last => width,
            Some(_) => return raw::packed_list(&bytes, order, options, &alphabet),
            None => last * 8,
        };
        let bits = raw::packed_rows(&bytes, order, [size / last, width], &alphabet)?;
        Ok(Table { shape: [others, &[width]].concat(), ..bits })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Unsigned,
    Signed,
    Float,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Scalar {
    pub kind: Kind,
    pub width: usize,
    pub is_big_endian: bool,
}

impl Scalar {
    #[inline]
    pub fn value(self, bytes: &[u8]) -> Result<i128, String> {
        let append = |bits: u64, &byte: &u8| bits << 8 | u64::from(byte);
        let bits = if self.is_big_endian {
            bytes.iter().fold(0, append)
        } else {
            bytes.iter().rfold(0, append)
        };
        let unused = 64 - 8 * self.width;
        match (self.kind, self.width) {
            (Kind::Unsigned, _) => Ok(bits.into()),
            (Kind::Signed, _) => Ok(((bits << unused) as i64 >> unused).into()),
            (Kind::Float, 4) => {
                whole(f32::from_bits(bits as u32).into(), 1 << f32::MANTISSA_DIGITS)
            }
            (Kind::Float, _) => whole(f64::from_bits(bits), EXACT_FLOATS),
        }
    }
}

fn whole(value: f64, exact_up_to: u128) -> Result<i128, String> {
    if value.fract() != 0.0 {
        Err(format!("{value} is not an integer"))
    } else if value.abs() > exact_up_to as f64 {
        Err(format!("{value:e} is a float that may have lost digits; save the entries as integers"))
    } else {
        Ok(value as i128)
    }
}
