//! Strings with one character an entry: the rows of an array, or one sequence wrapped over lines.

use super::entries::{Alphabet, Entries, characters};
use super::error::Fault;
use super::grid::Rows;
use super::{Context, Table, heading, text};

/// Whether the lines of a body are strings of digits, and not a column of numbers.
pub(super) fn is_digit_file(body: &str, alphabet: &Alphabet<'_>) -> bool {
    let mut lines = text::content_lines(body);
    if lines.next().is_none_or(|first| text::words(first).nth(1).is_some()) {
        return false;
    }
    let words = || text::content_lines(body).flat_map(text::words);
    let is_string = |word: &str| word.chars().nth(1).is_some() && alphabet.is_digit_string(word);
    if alphabet.has_map() {
        return words().take(2).any(|word| is_string(word) && alphabet.element(word).is_err());
    }
    if alphabet.field().q() > 10 {
        // Numbers have no leading zeros, and none has more than twenty digits.
        let is_number = |word: &str| !word.starts_with('0') && word.len() <= 20;
        let is_padded = words().all(|word| alphabet.element(word).is_ok());
        return !is_padded && words().take(2).any(|word| is_string(word) && !is_number(word));
    }
    // A lone 10 in a column of single digits is a slip, and no string.
    let mut first_two = words().take(2);
    first_two.clone().any(is_string) && first_two.next().is_some_and(|word| word.len() > 1)
}

/// Reads strings of digits. As a list, spaces and line breaks mean nothing.
pub(super) fn read<'t>(
    text: &'t str,
    alphabet: &Alphabet<'_>,
    as_list: bool,
    context: &mut Context<'t, '_>,
) -> Result<Table, Fault<'t>> {
    let parts = heading::split(text, alphabet);
    context.notes.extend(parts.note(context.whole));
    let mut entries = Entries::new(alphabet);
    let mut rows = Rows::default();
    let mut wrapping = Wrapping::default();
    for line in parts.body.lines() {
        let (row, before) = (text::without_comment(line), entries.len());
        for word in text::words(row) {
            characters(word).try_for_each(|digit| entries.push(digit))?;
        }
        match entries.len() - before {
            0 => rows.skip(line),
            length => {
                rows.add(row, length);
                wrapping.add(length);
            }
        }
    }
    if as_list || context.wants_list() {
        return Ok(entries.into_list());
    }
    let (count, width, total) = (rows.count, rows.width, entries.len());
    if context.options.form.is_none() && !rows.is_even() && wrapping.is_regular() {
        context.notes.push(format!(
            "the lines differ in length, so they are read as one wrapped sequence of {total} \
             entries; --form digit-rows insists on equal rows"
        ));
        return Ok(entries.into_list());
    }
    rows.check_even(context)
        .map_err(|message| Fault::from(message).hint("--form digits reads one sequence"))?;
    if context.options.form.is_none() && count > 1 {
        context.notes.push(format!(
            "read as {count} rows of {width} digits; --form digits reads one wrapped sequence"
        ));
    }
    rows.into_table(entries, context)
}

/// Whether lines look wrapped: all full, but for the first, which may be indented, and the last.
#[derive(Debug, Default)]
struct Wrapping {
    count: usize,
    first: usize,
    second: usize,
    last: usize,
    has_odd_line: bool,
}

impl Wrapping {
    fn add(&mut self, length: usize) {
        match self.count {
            0 => self.first = length,
            1 => self.second = length,
            _ => self.has_odd_line |= self.last != self.second,
        }
        self.last = length;
        self.count += 1;
    }

    fn is_regular(&self) -> bool {
        match self.count {
            2 => self.last < self.first,
            _ => !self.has_odd_line && self.first <= self.second && self.last < self.second,
        }
    }
}
