//! The lines of a text that hold something, and their words.

use crate::read::error::offset;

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
        // The end of MATLAB's block comment is kept, so that no row inside it passes for entries.
        [b'#' | b'%', b'}', ..] => false,
        [b'#', ..] => !LOST.iter().any(|mark| text.starts_with(mark)),
        [b'%', ..] => !is_pari_result(text),
        [b'/', b'/', ..] | [b'`', b'`', b'`', ..] => true,
        _ => false,
    }
}

/// Whether a text opens like `%1 = [1, 0]`, which is how PARI numbers its results.
fn is_pari_result(text: &str) -> bool {
    let Some(number) = text.strip_prefix('%') else { return false };
    let rest = number.trim_start_matches(|c: char| c.is_ascii_digit());
    let value = rest.strip_prefix(" =").filter(|_| rest.len() < number.len());
    value.is_some_and(|value| {
        // The value opens with a bracket or a call, or else on the next line.
        let mut start = value.bytes().take(32).take_while(|&byte| byte != b'\n');
        start.clone().all(|byte| byte.is_ascii_whitespace()) || start.any(|byte| byte == b'[')
    })
}

/// The first line of a text.
pub(super) fn first(text: &str) -> &str {
    text.lines().next().unwrap_or(text)
}

/// The text after any white space and comments.
#[inline]
pub(super) fn skip_space(text: &str) -> &str {
    let mut rest = text.trim_ascii_start();
    while starts_comment(rest) {
        rest = after(first(rest), rest).trim_ascii_start();
    }
    rest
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

/// The comments of a text, on lines of their own or after something else.
pub(super) fn comments(text: &str) -> impl Iterator<Item = &str> {
    // Most bodies have none, and are not worth cutting into lines.
    let first = memchr::memchr3(b'#', b'%', b'/', text.as_bytes());
    let start = first.map_or(text.len(), |at| text[..at].rfind('\n').unwrap_or(0));
    let comments = text[start..].lines().map(|line| after(without_comment(line), line).trim());
    comments.filter(|comment| !comment.is_empty())
}

fn is_gap(byte: u8) -> bool {
    byte <= b' ' || matches!(byte, b',' | b';' | b'"')
}

/// Whether a line holds nothing but white space and separators. A lone `""` is not blank: it is
/// how a table of one column shows a missing cell.
pub(super) fn is_blank(line: &str) -> bool {
    line.bytes().all(is_gap) && line.trim_ascii() != "\"\""
}

/// The lines that hold something, without their comments.
pub(super) fn content(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.lines().map(without_comment).filter(|line| !is_blank(line))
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

/// The non-negative integers that make up a line, if it has no other words and at most `most`.
pub(super) fn naturals(line: &str, most: usize) -> Option<Vec<usize>> {
    let natural = |word: &str| {
        // A number too large to hold must still reach the check of the size limit.
        word.bytes().all(|byte| byte.is_ascii_digit()).then(|| word.parse().unwrap_or(usize::MAX))
    };
    let numbers: Vec<_> = words(line).take(most + 1).map(natural).collect::<Option<_>>()?;
    (1..=most).contains(&numbers.len()).then_some(numbers)
}

/// The runs of digits in a text, as numbers.
pub(super) fn numbers_in(text: &str) -> impl Iterator<Item = usize> {
    let runs = text.split(|c: char| !c.is_ascii_digit()).filter(|run| !run.is_empty());
    runs.map(|run| run.parse().unwrap_or(usize::MAX))
}
