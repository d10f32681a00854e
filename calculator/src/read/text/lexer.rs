//! The lines, comments, words and brackets of a text. All parts stay slices of it, so a fault can
//! point at them and no entry is stored before it is packed.

use crate::read::error::offset;

pub(super) const OPENERS: [char; 3] = ['[', '(', '{'];

/// A regular expression that is compiled on its first use.
macro_rules! pattern {
    ($source:expr) => {{
        static PATTERN: std::sync::LazyLock<regex_lite::Regex> =
            std::sync::LazyLock::new(|| regex_lite::Regex::new($source).expect("it is valid"));
        &*PATTERN
    }};
}
pub(super) use pattern;

/// All of `text` from its slice `part` on.
pub(super) fn from<'t>(part: &str, text: &'t str) -> &'t str {
    &text[offset(part, text)..]
}

/// All of `text` after its slice `part`.
pub(super) fn after<'t>(part: &str, text: &'t str) -> &'t str {
    &text[offset(part, text) + part.len()..]
}

/// As much of a line as is searched for a pattern.
pub(super) fn opening(line: &str) -> &str {
    (0..=500).rev().find_map(|end| line.get(..end.min(line.len()))).unwrap_or_default()
}

pub(super) fn first_line(text: &str) -> &str {
    text.lines().next().unwrap_or(text)
}

/// Whether a comment, or the fence of a Markdown code block, starts here.
fn starts_comment(text: &str) -> bool {
    // A spreadsheet's #REF! or #N/A stands for a lost entry, and must not hide its row.
    const LOST: [&str; 8] =
        ["#N/A", "#REF!", "#DIV/0!", "#VALUE!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!"];
    match text.as_bytes() {
        // The end of MATLAB's block comment is kept, so that no row inside it passes for entries.
        [b'#' | b'%', b'}', ..] => false,
        [b'#', ..] => !LOST.iter().any(|mark| text.starts_with(mark)),
        // PARI numbers its results, as in `%1 = [1, 0]`.
        [b'%', b'0'..=b'9', ..] => {
            !pattern!(r"^%\d+ =(?:\s*$|.*\[)").is_match(first_line(opening(text)))
        }
        [b'%', ..] | [b'/', b'/', ..] | [b'`', b'`', b'`', ..] => true,
        _ => false,
    }
}

/// The text after any white space and comments.
#[inline]
pub(super) fn skip_space(text: &str) -> &str {
    let mut rest = text.trim_ascii_start();
    while starts_comment(rest) {
        rest = after(first_line(rest), rest).trim_ascii_start();
    }
    rest
}

/// The line up to its comment, which starts the line or follows white space.
pub(super) fn without_comment(line: &str) -> &str {
    let bytes = line.as_bytes();
    let mut marks = memchr::memchr3_iter(b'#', b'%', b'/', bytes);
    let starts_here = |&at: &usize| {
        (at == 0 || bytes[at - 1].is_ascii_whitespace()) && starts_comment(&line[at..])
    };
    &line[..if line.starts_with("```") { 0 } else { marks.find(starts_here).unwrap_or(line.len()) }]
}

/// The comments of a text, on lines of their own or after something else.
pub(super) fn comments(text: &str) -> impl Iterator<Item = &str> {
    // Most lines are entries without any, and are not worth cutting.
    let end = memchr::memrchr3(b'#', b'%', b'/', text.as_bytes());
    let end = end.map_or(0, |at| at + first_line(&text[at..]).len());
    let comments = text[..end].lines().map(|line| after(without_comment(line), line).trim());
    comments.filter(|comment| !comment.is_empty())
}

/// A text without the empty prompt that was copied with its end.
pub(super) fn without_last_prompt(text: &str) -> &str {
    let (rest, last) = text.trim_ascii_end().rsplit_once('\n').unwrap_or_default();
    let is_prompt = match last {
        // A lone mark could be an entry, unless the text opens with it too.
        ">" | "?" => text.trim_ascii_start().starts_with(&format!("{last} ")),
        _ if !last.ends_with(['>', ':']) => false,
        _ => pattern!(r"^(?:>>+|sage:|In \[\d+\]:|[\w:() ]*\w ?>)$").is_match(opening(last)),
    };
    if is_prompt { rest } else { text }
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
pub(super) fn content(text: &str) -> impl DoubleEndedIterator<Item = &str> + Clone {
    text.lines().map(without_comment).filter(|line| !is_blank(line))
}

/// The words of a line, whatever separates or quotes them.
pub(super) fn words(line: &str) -> impl Iterator<Item = &str> + Clone {
    line.split(|c| u8::try_from(c).is_ok_and(is_gap)).filter(|word| !word.is_empty())
}

/// The characters of a word, each as a slice of it.
pub(super) fn characters(word: &str) -> impl Iterator<Item = &str> {
    word.split_inclusive(|_| true)
}

/// Whether a word is one of a list with spaces between them.
pub(super) fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|listed| listed == word)
}

/// The runs of digits in a text. One that is too large must still reach the check of the limits.
pub(super) fn numbers_in(text: &str) -> impl Iterator<Item = usize> {
    let runs = text.split(|c: char| !c.is_ascii_digit()).filter(|run| !run.is_empty());
    runs.map(|run| run.parse().unwrap_or(usize::MAX))
}

/// The non-negative integers that make up a line, if it has no other words and at most `most`.
pub(super) fn naturals(line: &str, most: usize) -> Option<Vec<usize>> {
    let is_natural = |word: &str| word.bytes().all(|byte| byte.is_ascii_digit());
    let count = words(line).take(most + 1).count();
    ((1..=most).contains(&count) && words(line).all(is_natural)).then(|| numbers_in(line).collect())
}

/// The name or number that opens a text, with any module before it, and what follows.
pub(super) fn split_name(text: &str) -> (&str, &str) {
    let is_part = |c: char| c.is_alphanumeric() || matches!(c, '_' | '.' | '$');
    text.split_at(text.find(|c| !is_part(c)).unwrap_or(text.len()))
}

/// Splits a text before the first of the `stops` that is outside all brackets and comments.
pub(super) fn until<'t>(text: &'t str, stops: &[u8]) -> (&'t str, &'t str) {
    let (bytes, mut depth, mut at) = (text.as_bytes(), 0_usize, 0);
    while at < bytes.len() && (depth > 0 || !stops.contains(&bytes[at])) {
        match bytes[at] {
            b'[' | b'(' | b'{' => depth += 1,
            b']' | b')' | b'}' => depth = depth.saturating_sub(1),
            b'#' | b'%' | b'/' if starts_comment(&text[at..]) => {
                at += first_line(&text[at..]).len() - 1;
            }
            _ => {}
        }
        at += 1;
    }
    text.split_at(at)
}
