//! The titles and column names above a table.
//!
//! A line of entries with a slip in it must not pass for a title. So a line is skipped only if
//! most of its words look nothing like entries, and the user is told which lines were skipped.

use super::entries::Alphabet;
use super::error::{Position, excerpt};
use super::text;

/// A text cut where its entries begin.
#[derive(Clone, Copy, Debug)]
pub(super) struct Parts<'t> {
    /// The first and the last line above the entries.
    pub heading: Option<[&'t str; 2]>,
    pub body: &'t str,
}

impl Parts<'_> {
    /// What to tell the user about the lines that were skipped.
    pub fn note(&self, whole: &str) -> Option<String> {
        let [first, last] = self.heading?;
        let [start, end] = [first, last].map(|line| Position::of(line, whole).line);
        let lines =
            if start == end { format!("line {start}") } else { format!("lines {start} to {end}") };
        Some(format!("{lines} skipped as a heading: {}", excerpt(first.trim())))
    }
}

pub(super) fn split<'t>(text: &'t str, alphabet: &Alphabet<'_>) -> Parts<'t> {
    let mut heading: Option<[&str; 2]> = None;
    for line in text::content_lines(text) {
        if holds_entries(line, alphabet) {
            return Parts { heading, body: text::from(line, text) };
        }
        heading = Some([heading.map_or(line, |[first, _]| first), line]);
    }
    // With no entries anywhere, the first word is the thing to complain about.
    Parts { heading: None, body: text }
}

pub(super) fn holds_entries(line: &str, alphabet: &Alphabet<'_>) -> bool {
    let words = text::words(line).take(64);
    let entries = words.clone().filter(|word| alphabet.resembles_entry(word)).count();
    let others = words.clone().count() - entries;
    // "Example 2" is a title, while "x 1" and "r0,1" are rows.
    let is_prose = |word: &str| {
        !alphabet.resembles_entry(word) && word.chars().filter(|c| c.is_alphabetic()).count() > 1
    };
    entries > others || entries == others && !{ words }.any(is_prose)
}
