//! MATLAB's MAT-files of level 5, which `save -v6` and `save -v7` write: full arrays of real
//! numbers or truth values, in either byte order.
//!
//! A file is a header and then one element for each variable, compressed or not. An element is a
//! type, a length and its data, and those of a variable are its flags, dimensions, name and values.
//! Only the chosen variable is expanded whole.

use std::borrow::Cow;
use std::io::Read;

use flate2::bufread::ZlibDecoder;

use super::stored::{Kind, Scalar, Stored};
use super::{inflate, names};
use crate::read::declaration::Declaration;
use crate::read::error::excerpt;
use crate::read::options::Options;
use crate::read::table::{self, Table};

const HEADER_BYTES: usize = 128;
const TAG_BYTES: usize = 8;
/// Enough of a variable to hold its name.
const OPENING_BYTES: u64 = 1024;
/// The types of an element that holds a variable.
const MATRIX: u32 = 14;
const COMPRESSED: u32 = 15;
/// The classes of a variable that need telling apart.
const SPARSE: u32 = 5;
const NUMERIC: std::ops::RangeInclusive<u32> = 6..=15;
const UINT8: u32 = 9;
const OPAQUE: u32 = 17;
/// The flags beside the class.
const IS_COMPLEX: u32 = 1 << 11;
const IS_LOGICAL: u32 = 1 << 9;

const DAMAGED: &str = "the MAT-file is damaged or cut short";

/// Version 4 has no signature. It opens with five small words: the type, the rows, the columns,
/// whether it is complex, and the length of the name that follows them.
pub(super) fn is_version_4(bytes: &[u8]) -> bool {
    let word = |at: usize| Some(u32::from_le_bytes(*bytes.get(4 * at..)?.first_chunk()?));
    let [Some(0..=52), Some(1..), Some(1..), Some(0 | 1), Some(length @ 2..=64)] =
        [0, 1, 2, 3, 4].map(word)
    else {
        return false;
    };
    matches!(bytes.get(20..20 + length as usize), Some([name @ .., 0]) if name.iter().all(u8::is_ascii_graphic))
}

pub(super) fn read(
    bytes: &[u8],
    options: &Options,
    notes: &mut Vec<String>,
) -> Result<Table, String> {
    let (header, body) = bytes.split_at_checked(HEADER_BYTES).ok_or(DAMAGED)?;
    let mut file = Elements { rest: body, is_big_endian: header.ends_with(b"MI") };
    let (mut elements, mut names) = (Vec::new(), Vec::new());
    while !file.rest.is_empty() {
        let element = file.next().ok_or(DAMAGED)?;
        let opening = element.opening()?;
        let name = Variable::parse(file.over(&opening)).ok_or(DAMAGED)?.name;
        // MATLAB keeps the insides of objects in a variable without a name.
        if !name.is_empty() {
            elements.push(element);
            names.push(name);
        }
    }
    let content = elements[names::pick(&names, options)?].content(options.max_expanded_bytes)?;
    let stored = Variable::parse(file.over(&content)).ok_or(DAMAGED)?.stored(options)?;
    stored.read(&Declaration::default(), options, notes)
}

#[derive(Clone, Copy, Debug)]
struct Element<'b> {
    kind: u32,
    data: &'b [u8],
}

impl<'b> Element<'b> {
    /// The start of the elements of a variable.
    fn opening(self) -> Result<Cow<'b, [u8]>, String> {
        self.inside(|| {
            let (mut stream, mut bytes) =
                (ZlibDecoder::new(self.data).take(OPENING_BYTES), Vec::new());
            stream.read_to_end(&mut bytes).map(|_| bytes).map_err(inflate::damaged)
        })
    }

    /// All the elements of a variable.
    fn content(self, limit: usize) -> Result<Cow<'b, [u8]>, String> {
        self.inside(|| inflate::expand(limit, |take| take(&mut ZlibDecoder::new(self.data))))
    }

    fn inside(self, expand: impl Fn() -> Result<Vec<u8>, String>) -> Result<Cow<'b, [u8]>, String> {
        match self.kind {
            MATRIX => Ok(self.data.into()),
            COMPRESSED => {
                let mut matrix = expand()?;
                matrix.drain(..TAG_BYTES.min(matrix.len()));
                Ok(matrix.into())
            }
            _ => Err(DAMAGED.into()),
        }
    }
}

/// Elements that follow each other.
#[derive(Debug)]
struct Elements<'b> {
    rest: &'b [u8],
    is_big_endian: bool,
}

impl<'b> Elements<'b> {
    /// The elements in other bytes of the same file.
    fn over<'c>(&self, rest: &'c [u8]) -> Elements<'c> {
        Elements { rest, is_big_endian: self.is_big_endian }
    }

    fn word(&self, bytes: &[u8]) -> Option<u32> {
        let decode = if self.is_big_endian { u32::from_be_bytes } else { u32::from_le_bytes };
        bytes.first_chunk().copied().map(decode)
    }

    fn next(&mut self) -> Option<Element<'b>> {
        let (tag, rest) = self.rest.split_at_checked(TAG_BYTES)?;
        let kind = self.word(tag)?;
        // Up to four bytes of data fit in the tag, with their number in the type's upper half.
        if let length @ 1.. = (kind >> 16) as usize {
            self.rest = rest;
            return Some(Element { kind: kind & 0xffff, data: tag[4..].get(..length)? });
        }
        let (data, rest) = rest.split_at_checked(self.word(&tag[4..])? as usize)?;
        let padding = if kind == COMPRESSED { 0 } else { data.len().wrapping_neg() % TAG_BYTES };
        self.rest = rest.get(padding..).unwrap_or_default();
        Some(Element { kind, data })
    }
}

#[derive(Debug)]
struct Variable<'b> {
    class: u32,
    flags: u32,
    shape: Vec<usize>,
    name: String,
    values: Elements<'b>,
}

impl<'b> Variable<'b> {
    fn parse(mut elements: Elements<'b>) -> Option<Self> {
        let flags = elements.next().and_then(|flags| elements.word(flags.data))?;
        let class = flags & 0xff;
        let dimensions = if class == OPAQUE { &[] } else { elements.next()?.data };
        let shape = dimensions.chunks(4).map(|word| Some(elements.word(word)? as usize));
        let shape = shape.collect::<Option<_>>()?;
        let name = String::from_utf8_lossy(elements.next()?.data).into_owned();
        Some(Self { class, flags, shape, name, values: elements })
    }

    fn stored(mut self, options: &Options) -> Result<Stored<'b>, String> {
        let name = excerpt(&self.name);
        if self.class == SPARSE {
            return Err(format!("{name} is a sparse matrix; save full({name})"));
        }
        if !NUMERIC.contains(&self.class) || self.flags & IS_COMPLEX != 0 {
            return Err(format!(
                "{name} is no array of real numbers; of a gf array, save {name}.x"
            ));
        }
        let size = table::checked_size(&self.shape, options.max_entries)?;
        // The values may be stored in a smaller type than that of their class.
        let Element { kind, data } = self.values.next().ok_or(DAMAGED)?;
        let (kind, width) = number_type(kind).ok_or(DAMAGED)?;
        if size.checked_mul(width) != Some(data.len()) {
            return Err(DAMAGED.into());
        }
        Ok(Stored {
            scalar: Scalar { kind, width, is_big_endian: self.values.is_big_endian },
            // MATLAB has no array of one dimension, so a single row or column is a sequence.
            shape: if matches!(self.shape[..], [1, _] | [_, 1]) { vec![size] } else { self.shape },
            is_column_major: true,
            holds_bytes: self.class == UINT8 && self.flags & IS_LOGICAL == 0,
            data,
        })
    }
}

/// The kind and the width of the numbers in an element of this type.
fn number_type(code: u32) -> Option<(Kind, usize)> {
    Some(match code {
        1 => (Kind::Signed, 1),
        2 => (Kind::Unsigned, 1),
        3 => (Kind::Signed, 2),
        4 => (Kind::Unsigned, 2),
        5 => (Kind::Signed, 4),
        6 => (Kind::Unsigned, 4),
        7 => (Kind::Float, 4),
        9 => (Kind::Float, 8),
        12 => (Kind::Signed, 8),
        13 => (Kind::Unsigned, 8),
        _ => return None,
    })
}
