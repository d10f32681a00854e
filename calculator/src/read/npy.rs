//! NumPy's `.npy` format, versions 1 to 3: booleans, integers and whole floats, in either byte
//! order and either axis order.
//!
//! The header is checked against the length of the file before anything is allocated.

use super::declaration::{DECLARATION, Declaration};
use super::entries::Alphabet;
use super::error::excerpt;
use super::number::EXACT_FLOATS;
use super::{Options, Table, raw, shape};

/// The first bytes of every such file.
pub const NPY_MAGIC: &[u8] = b"\x93NUMPY";

pub(super) fn read(bytes: &[u8], options: &Options) -> Result<Table, String> {
    let (header, body) = split(bytes).ok_or("the .npy header is damaged or cut short")?;
    let Header { scalar, is_fortran, period } = Header::parse(header)?;
    let size = shape::checked_size(&period, options.max_entries)?;
    let (data, trailer) =
        body.split_at_checked(size.saturating_mul(scalar.width)).ok_or_else(|| {
            format!(
                "the file is cut short: it holds {} of {size} entries",
                body.len() / scalar.width
            )
        })?;
    let declaration = match str::from_utf8(trailer) {
        Ok(text) if text.is_empty() || text.starts_with(DECLARATION) => {
            Declaration::find(text).map_err(|fault| fault.locate(text).message)?
        }
        _ => {
            return Err(format!(
                "{} more bytes follow the array; save one array a file",
                trailer.len()
            ));
        }
    };
    let number = |index: usize| {
        let stored = if is_fortran { column_major(index, &period) } else { index };
        scalar.value(&data[stored * scalar.width..][..scalar.width])
    };
    let alphabet = Alphabet::new(options, &declaration)?;
    let place = |index| format!("entry {}", shape::point(index, &period));
    let list = raw::numbers(size, &alphabet, number, place)?;
    Ok(Table { shape: period, ..list })
}

fn split(bytes: &[u8]) -> Option<(&str, &[u8])> {
    let (length, rest) = match bytes.strip_prefix(NPY_MAGIC)? {
        [1, _, a, b, rest @ ..] => (u32::from_le_bytes([*a, *b, 0, 0]), rest),
        [2 | 3, _, a, b, c, d, rest @ ..] => (u32::from_le_bytes([*a, *b, *c, *d]), rest),
        _ => return None,
    };
    let (header, body) = rest.split_at_checked(length.try_into().ok()?)?;
    Some((str::from_utf8(header).ok()?, body))
}

/// Where the entry with a row-major index is stored when the first index runs fastest.
fn column_major(mut index: usize, period: &[usize]) -> usize {
    period.iter().rev().fold(0, |stored, &n| {
        let coordinate = index % n;
        index /= n;
        stored * n + coordinate
    })
}

#[derive(Debug)]
struct Header {
    scalar: Scalar,
    is_fortran: bool,
    period: Vec<usize>,
}

impl Header {
    fn parse(header: &str) -> Result<Self, String> {
        let value = |key: &str| {
            let after_key = header.split_once(key).and_then(|(_, rest)| rest.split_once(':'));
            after_key
                .map(|(_, value)| value.trim_start())
                .ok_or(format!("the .npy header has no {key}"))
        };
        let descr = value("descr")?;
        let code = descr.strip_prefix(['\'', '"']).and_then(|code| code.split(['\'', '"']).next());
        let scalar = code.and_then(Scalar::parse).ok_or_else(|| {
            let shown = excerpt(code.unwrap_or(descr));
            format!("the type {shown} is no boolean, integer, float32 or float64; use .astype(int)")
        })?;
        let axes = value("shape")?.strip_prefix('(').and_then(|shape| shape.split_once(')'));
        let period = axes.and_then(|(axes, _)| {
            let axes = axes.split(',').map(str::trim).filter(|axis| !axis.is_empty());
            axes.map(|axis| axis.trim_end_matches('L').parse().ok()).collect()
        });
        Ok(Self {
            scalar,
            is_fortran: value("fortran_order")?.starts_with("True"),
            period: period.ok_or("the shape in the .npy header is damaged")?,
        })
    }
}

#[derive(Clone, Copy, Debug)]
enum Kind {
    Unsigned,
    Signed,
    Float,
}

#[derive(Clone, Copy, Debug)]
struct Scalar {
    kind: Kind,
    width: usize,
    is_big_endian: bool,
}

impl Scalar {
    fn parse(code: &str) -> Option<Self> {
        let (kind, width) = match code.trim_start_matches(['<', '>', '|', '=']).as_bytes() {
            b"b1" => (Kind::Unsigned, b'1'),
            &[b'u', width @ (b'1' | b'2' | b'4' | b'8')] => (Kind::Unsigned, width),
            &[b'i', width @ (b'1' | b'2' | b'4' | b'8')] => (Kind::Signed, width),
            &[b'f', width @ (b'4' | b'8')] => (Kind::Float, width),
            _ => return None,
        };
        Some(Self { kind, width: (width - b'0').into(), is_big_endian: code.starts_with('>') })
    }

    #[inline]
    fn value(self, bytes: &[u8]) -> Result<i128, String> {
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
