//! Binary files without a header: eight entries a byte, or one.

use super::entries::Alphabet;
use super::{Table, shape, text};

/// Which bit of a byte is the first entry.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum BitOrder {
    /// The most significant bit first, as numpy.packbits and NIST's test suite have it
    Msb,
    /// The least significant bit first
    Lsb,
}

/// Reads packed bits. A period may leave up to seven bits of the last byte unused.
pub(super) fn read_bits(
    bytes: &[u8],
    order: BitOrder,
    period: Option<&[usize]>,
    alphabet: &Alphabet<'_>,
) -> Result<Table, String> {
    let size =
        period.map(|period| shape::checked_size(period, alphabet.max_entries)).transpose()?;
    let length = size
        .filter(|size| size.div_ceil(8) == bytes.len())
        .unwrap_or(bytes.len().saturating_mul(8));
    let flip = if order == BitOrder::Msb { 7 } else { 0 };
    let bit = |index: usize| Ok((bytes[index / 8] >> ((index % 8) ^ flip) & 1).into());
    numbers(length, alphabet, bit, |index| format!("bit {index}"))
}

pub(super) fn read_bytes(bytes: &[u8], alphabet: &Alphabet<'_>) -> Result<Table, String> {
    numbers(bytes.len(), alphabet, |index| Ok(bytes[index].into()), |index| format!("byte {index}"))
}

/// The list of `length` numbers, where `place` names an index in a message.
pub(super) fn numbers(
    length: usize,
    alphabet: &Alphabet<'_>,
    number: impl Fn(usize) -> Result<i128, String>,
    place: impl Fn(usize) -> String,
) -> Result<Table, String> {
    if length as u64 > alphabet.max_entries {
        return Err(shape::over_limit("the file", alphabet.max_entries));
    }
    let mut entries = lincomp_ff::Vector::zeros(alphabet.field(), length);
    for index in 0..length {
        let element = number(index).and_then(|number| alphabet.element_of_number(number));
        entries.set(index, element.map_err(|cause| format!("{}: {cause}", place(index)))?);
    }
    Ok(Table { label: None, shape: vec![length], entries })
}

/// The warning for a text that is being read as raw data.
pub(super) fn text_warning(bytes: &[u8]) -> Option<String> {
    let is_digits = |text: &str| {
        text.bytes().any(|byte| byte.is_ascii_digit())
            && text
                .bytes()
                .all(|b| b.is_ascii_digit() || b.is_ascii_whitespace() || b",;[]-".contains(&b))
    };
    text::decode(&bytes[..bytes.len().min(1 << 16)]).filter(|text| is_digits(text)).map(|_| {
        "the file looks like text, made of ASCII digits such as 0 and 1, but their character codes \
         are being read as raw data; leave out --form and --bit-order to read the digits"
            .into()
    })
}

/// Whether a binary file can only be one bit a byte: packed bits would not look so for long.
pub(super) fn is_one_bit_a_byte(bytes: &[u8]) -> bool {
    bytes.len() >= 16 && bytes.iter().all(|&byte| byte <= 1)
}

/// What to do with a file of some other program, known by its first bytes.
pub(super) fn foreign(bytes: &[u8]) -> Option<&'static str> {
    let formats: [(&[u8], _); 6] = [
        (
            b"PK\x03\x04",
            "this is a ZIP archive, such as .xlsx or .npz; save the array as CSV or .npy",
        ),
        (b"\xd0\xcf\x11\xe0", "this is an old Office file; save the sheet as CSV"),
        (
            b"\x1f\x8b\x08",
            "this file is compressed; pipe it in with `gzip -dc FILE | lincomp ... -`",
        ),
        (b"MATLAB 5.0", "this is a MAT-file; save the array with writematrix"),
        (b"MATLAB 7.3", "this is a MAT-file; save the array with writematrix"),
        (b"\xff\xfe\0\0", "this text is in UTF-32; save it as UTF-8"),
    ];
    formats.into_iter().find(|(magic, _)| bytes.starts_with(magic)).map(|(_, advice)| advice)
}
