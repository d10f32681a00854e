//! From bytes to text.
//!
//! Decoding replaces one character by one, so lines and columns are those an editor shows.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The text of a file, or `None` if it is binary.
///
/// Only titles and comments can tell legacy code pages apart, so they all pass as Windows-1252.
pub fn decode(bytes: &[u8]) -> Option<Cow<'_, str>> {
    let bytes = bytes.strip_suffix(b"\x1a").unwrap_or(bytes);
    let (encoding, mark) =
        Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked_utf16(bytes).unwrap_or(UTF_8), 0));
    let body = &bytes[mark..];
    let text =
        encoding.decode_without_bom_handling_and_without_replacement(body).or_else(|| {
            (encoding == UTF_8).then(|| WINDOWS_1252.decode_without_bom_handling(body).0)
        })?;
    if text.bytes().any(is_control) {
        return None;
    }
    Some(plain_characters(unix_line_ends(text)))
}

/// Whether a byte has no place in a text.
pub fn is_control(byte: u8) -> bool {
    byte < b' ' && !byte.is_ascii_whitespace()
}

fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let is_ascii_at = |low: usize| {
        let pairs = bytes.chunks_exact(2).take(64);
        bytes.len() >= 4 && { pairs }.all(|pair| pair[1 - low] == 0 && pair[low] >= b'\t')
    };
    [UTF_16LE, UTF_16BE].into_iter().zip(0..).find(|&(_, low)| is_ascii_at(low)).map(|pair| pair.0)
}

/// A carriage return before a line feed is white space, so only lone ones need a copy.
fn unix_line_ends(text: Cow<'_, str>) -> Cow<'_, str> {
    let bytes = text.as_bytes();
    if memchr::memchr_iter(b'\r', bytes).all(|at| bytes.get(at + 1) == Some(&b'\n')) {
        return text;
    }
    text.replace("\r\n", "\n").replace('\r', "\n").into()
}

/// Undoes what word processors, typeset pages and East Asian keyboards do to numbers.
fn plain_characters(text: Cow<'_, str>) -> Cow<'_, str> {
    if text.is_ascii() {
        return text;
    }
    let plain = |c: char| match c {
        '\u{2212}' | '\u{2013}' => '-',
        '\u{201c}' | '\u{201d}' => '"',
        '\u{ff01}'..='\u{ff5e}' => char::from((u32::from(c) - 0xfee0) as u8),
        '\u{feff}' | '\u{200b}' => ' ',
        _ if c.is_whitespace() && !c.is_ascii() => ' ',
        _ => c,
    };
    text.chars().map(plain).collect::<String>().into()
}
