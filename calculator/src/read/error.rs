//! What is wrong with a file, and where.

use std::fmt;

/// A place in a text. Both numbers start at 1, and columns count characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    pub line: usize,
    pub column: usize,
}

impl Position {
    /// Where `part`, which must be a slice of `text`, begins.
    pub(super) fn of(part: &str, text: &str) -> Self {
        let before = &text[..offset(part, text)];
        let line_start = before.rfind('\n').map_or(0, |end| end + 1);
        Self {
            line: memchr::memchr_iter(b'\n', before.as_bytes()).count() + 1,
            column: before[line_start..].chars().count() + 1,
        }
    }
}

/// The index in `text` at which its slice `part` begins.
pub(super) fn offset(part: &str, text: &str) -> usize {
    part.as_ptr().addr() - text.as_ptr().addr()
}

/// A file that cannot be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub struct ReadError {
    pub position: Option<Position>,
    pub message: String,
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(Position { line, column }) = self.position {
            write!(f, "line {line}, column {column}: ")?;
        }
        f.write_str(&self.message)
    }
}

impl From<String> for ReadError {
    fn from(message: String) -> Self {
        Self { position: None, message }
    }
}

/// An error that still points into the text, so that readers need not count lines as they go.
#[derive(Debug)]
pub(super) struct Fault<'t> {
    at: Option<&'t str>,
    message: String,
}

/// What was read from a text, or the fault in it.
pub(super) type Parsed<'t, T> = Result<T, Fault<'t>>;

impl<'t> Fault<'t> {
    pub fn at(part: &'t str, message: impl Into<String>) -> Self {
        Self { at: Some(part), message: message.into() }
    }

    /// A message that opens with the part that it is about.
    pub fn about(part: &'t str, predicate: &str) -> Self {
        Self::at(part, format!("{} {predicate}", excerpt(part.trim_ascii())))
    }

    /// Places a message, for use with `map_err`.
    pub fn placing<E: ToString>(part: &'t str) -> impl Fn(E) -> Self + Copy {
        move |error| Self::at(part, error.to_string())
    }

    /// Gives a place to a fault that has none.
    pub fn or_at(self, part: &'t str) -> Self {
        Self { at: self.at.or(Some(part)), ..self }
    }

    /// Adds a way out to the message, if there is one.
    pub fn hint(mut self, hint: &str) -> Self {
        if !hint.is_empty() {
            self.message = format!("{}; {hint}", self.message);
        }
        self
    }

    pub fn locate(self, text: &str) -> ReadError {
        ReadError { position: self.at.map(|part| Position::of(part, text)), message: self.message }
    }
}

impl From<String> for Fault<'_> {
    fn from(message: String) -> Self {
        Self { at: None, message }
    }
}

/// A piece of a file as a message may show it: short, and without control characters.
pub(super) fn excerpt(part: &str) -> String {
    let mut characters = part.chars();
    let mut shown = printable(characters.by_ref().take(40));
    if characters.next().is_some() {
        shown.push_str("...");
    }
    shown
}

/// The characters, with a space for each one that could move a terminal's cursor.
pub(super) fn printable(characters: impl Iterator<Item = char>) -> String {
    characters.map(|c| if c.is_control() { ' ' } else { c }).collect()
}

/// "1 entry" or "3 entries".
pub(super) fn entries(count: usize) -> String {
    format!("{count} {}", if count == 1 { "entry" } else { "entries" })
}
