//! Portable bitmaps, plain (`P1`) and raw (`P4`). Their digits are the entries, so black is 1.

use super::raw;
use crate::read::declaration::Declaration;
use crate::read::entries::Alphabet;
use crate::read::error;
use crate::read::options::{BitOrder, Options};
use crate::read::table::{self, Table};

/// The header of any image of the family.
#[derive(Debug)]
pub(super) struct Header<'b> {
    /// The digit after the `P`.
    pub kind: u8,
    shape: [usize; 2],
    raster: &'b [u8],
}

impl<'b> Header<'b> {
    pub fn parse(bytes: &'b [u8]) -> Option<Self> {
        let [b'P', kind @ b'1'..=b'6', rest @ ..] = bytes else { return None };
        let (width, rest) = positive_number(rest)?;
        let (height, mut rest) = positive_number(rest)?;
        if !matches!(kind, b'1' | b'4') {
            // The other images state their greatest value.
            (_, rest) = positive_number(rest)?;
        }
        Some(Self { kind: *kind, shape: [height, width], raster: after_gap(rest)? })
    }

    /// Whether the bytes open like a header, though it may be cut short or damaged.
    pub fn is_begun(bytes: &[u8]) -> bool {
        let [b'P', b'1' | b'4', rest @ ..] = bytes else { return false };
        after_gap(rest).is_some_and(|rest| after_gaps(rest).first().is_none_or(u8::is_ascii_digit))
    }
}

/// The bytes after one white space or one comment.
fn after_gap(bytes: &[u8]) -> Option<&[u8]> {
    match bytes.split_first()? {
        (b'#', rest) => {
            Some(memchr::memchr2(b'\n', b'\r', rest).map_or(&[], |end| &rest[end + 1..]))
        }
        (first, rest) => first.is_ascii_whitespace().then_some(rest),
    }
}

fn after_gaps(bytes: &[u8]) -> &[u8] {
    std::iter::successors(Some(bytes), |rest| after_gap(rest)).last().unwrap_or(bytes)
}

/// The number after a gap, and what follows it.
fn positive_number(bytes: &[u8]) -> Option<(usize, &[u8])> {
    let rest = after_gaps(after_gap(bytes)?);
    let (digits, rest) = rest.split_at(rest.iter().take_while(|it| it.is_ascii_digit()).count());
    Some((str::from_utf8(digits).ok()?.parse().ok().filter(|&number| number > 0)?, rest))
}

pub(super) fn read(bytes: &[u8], options: &Options) -> Result<Table, String> {
    let Header { kind, shape, raster } = Header::parse(bytes).ok_or("the PBM header is damaged")?;
    let (size, [height, width]) = (table::checked_size(&shape, options.max_entries)?, shape);
    let alphabet = Alphabet::new(options, &Declaration::default())?;
    let mismatch =
        |found| format!("the PBM image states {width} by {height} pixels, but has {found}");
    let list = if kind == b'4' {
        let needed = height * width.div_ceil(8);
        // One line end may follow, unless the spare byte could be that of a header ending in CR LF.
        if !raster
            .get(needed..)
            .is_some_and(|rest| rest.is_empty() || rest == b"\n" && raster[0] != b'\n')
        {
            return Err(mismatch(format!("{} bytes for them, not {needed}", raster.len())));
        }
        raw::packed_rows(raster, BitOrder::Msb, shape, &alphabet)?
    } else {
        let digits = plain_digits(raster)?;
        if digits.len() != size {
            return Err(mismatch(error::entries(digits.len())));
        }
        let place = |index| format!("pixel {}", table::point(index, &shape));
        raw::numbers(size, &alphabet, |index| Ok(digits[index].into()), place)?
    };
    Ok(Table { shape: shape.into(), ..list })
}

fn plain_digits(mut raster: &[u8]) -> Result<Vec<bool>, String> {
    let mut digits = Vec::new();
    while let [digit, rest @ ..] = after_gaps(raster) {
        if !matches!(digit, b'0' | b'1') {
            return Err(format!("the PBM image has {} among its pixels", digit.escape_ascii()));
        }
        digits.push(*digit == b'1');
        raster = rest;
    }
    Ok(digits)
}
