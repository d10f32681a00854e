//! From bytes to text, and from text to the lines that hold something.
//!
//! Decoding replaces one character by one, so lines and columns are those an editor shows.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The text of a file, or `None` if it is binary.
///
/// Only titles and comments can tell legacy code pages apart, so they all pass as Windows-1252.
pub(super) fn decode(bytes: &[u8]) -> Option<Cow<'_, str>> {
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
pub(super) fn is_control(byte: u8) -> bool {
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

/// The index in `text` at which its slice `part` begins.
pub(super) fn offset(part: &str, text: &str) -> usize {
    part.as_ptr().addr() - text.as_ptr().addr()
}

/// All of `text` from its slice `part` on.
pub(super) fn from<'t>(part: &str, text: &'t str) -> &'t str {
    &text[offset(part, text)..]
}

/// All of `text` after its slice `part`.
pub(super) fn after<'t>(part: &str, text: &'t str) -> &'t str {
    &text[offset(part, text) + part.len()..]
}

/// Whether a comment, or the fence of a Markdown code block, starts here.
pub(super) fn starts_comment(text: &str) -> bool {
    // A spreadsheet's #REF! or #N/A stands for a lost entry, and must not hide its row.
    const LOST: [&str; 8] =
        ["#N/A", "#REF!", "#DIV/0!", "#VALUE!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!"];
    match text.as_bytes() {
        [b'#', ..] => !LOST.iter().any(|mark| text.starts_with(mark)),
        [b'%', ..] | [b'/', b'/', ..] | [b'`', b'`', b'`', ..] => true,
        _ => false,
    }
}

/// The line up to its comment, which starts the line or follows white space.
pub(super) fn without_comment(line: &str) -> &str {
    let bytes = line.as_bytes();
    if line.starts_with("```") {
        return &line[..0];
    }
    let comment = memchr::memchr3_iter(b'#', b'%', b'/', bytes).find(|&at| {
        (at == 0 || bytes[at - 1].is_ascii_whitespace()) && starts_comment(&line[at..])
    });
    &line[..comment.unwrap_or(line.len())]
}

fn is_gap(byte: u8) -> bool {
    byte <= b' ' || matches!(byte, b',' | b';' | b'"')
}

/// Whether a line holds nothing but white space and separators.
pub(super) fn is_blank(line: &str) -> bool {
    line.bytes().all(is_gap)
}

/// Every line, without its comment.
pub(super) fn lines(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.lines().map(without_comment)
}

/// The lines that hold something, without their comments.
pub(super) fn content_lines(text: &str) -> impl Iterator<Item = &str> + Clone {
    lines(text).filter(|line| !is_blank(line))
}

/// The words of a line, whatever separates or quotes them.
pub(super) fn words(line: &str) -> impl Iterator<Item = &str> + Clone {
    let mut rest = line;
    std::iter::from_fn(move || {
        let start = &rest[rest.bytes().position(|byte| !is_gap(byte))?..];
        let word;
        (word, rest) = start.split_at(start.bytes().position(is_gap).unwrap_or(start.len()));
        Some(word)
    })
}
