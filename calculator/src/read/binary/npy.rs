//! NumPy's `.npy` format, versions 1 to 3: booleans, integers and whole floats, in either byte
//! order and either axis order.
//!
//! The header is checked against the length of the file before anything is allocated.

use super::stored::{Kind, Scalar, Stored};
use crate::read::error::excerpt;
use crate::read::options::Options;
use crate::read::table::{self, Table};
use crate::read::text::{self, DECLARATION};

/// The first bytes of every such file.
pub const NPY_MAGIC: &[u8] = b"\x93NUMPY";

pub(super) fn read(
    bytes: &[u8],
    options: &Options,
    notes: &mut Vec<String>,
) -> Result<Table, String> {
    let (header, body) = split(bytes).ok_or("the .npy header is damaged or cut short")?;
    let Header { scalar, holds_bytes, is_fortran, period } = Header::parse(header)?;
    let size = table::checked_size(&period, options.max_entries)?;
    let (data, trailer) =
        body.split_at_checked(size.saturating_mul(scalar.width)).ok_or_else(|| {
            format!(
                "the file is cut short: it holds {} of {size} entries",
                body.len() / scalar.width
            )
        })?;
    let declaration = match str::from_utf8(trailer) {
        Ok(line) if line.is_empty() || line.starts_with(DECLARATION) => {
            text::own_declaration(line).map_err(|fault| fault.locate(line).message)?
        }
        _ => {
            return Err(format!(
                "{} more bytes follow the array; save one array a file",
                trailer.len()
            ));
        }
    };
    let stored = Stored { scalar, shape: period, is_column_major: is_fortran, holds_bytes, data };
    stored.read(&declaration, options, notes)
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

#[derive(Debug)]
struct Header {
    scalar: Scalar,
    holds_bytes: bool,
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
        let scalar = code.and_then(scalar).ok_or_else(|| {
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
            holds_bytes: code.is_some_and(|code| code.ends_with("u1")),
            is_fortran: value("fortran_order")?.starts_with("True"),
            period: period.ok_or("the shape in the .npy header is damaged")?,
        })
    }
}

fn scalar(code: &str) -> Option<Scalar> {
    let (kind, width) = match code.trim_start_matches(['<', '>', '|', '=']).as_bytes() {
        b"b1" => (Kind::Unsigned, b'1'),
        &[b'u', width @ (b'1' | b'2' | b'4' | b'8')] => (Kind::Unsigned, width),
        &[b'i', width @ (b'1' | b'2' | b'4' | b'8')] => (Kind::Signed, width),
        &[b'f', width @ (b'4' | b'8')] => (Kind::Float, width),
        _ => return None,
    };
    Some(Scalar { kind, width: (width - b'0').into(), is_big_endian: code.starts_with('>') })
}
