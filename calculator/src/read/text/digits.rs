//! Strings of digits: the rows of an array, one sequence wrapped over lines, or hexadecimal bits.

use super::context::Context;
use super::grid::Rows;
use super::lines;
use crate::read::entries::{Alphabet, Entries};
use crate::read::error::{Fault, excerpt};
use crate::read::table::Table;

/// Whether the lines of a body are strings of digits, and not a column of numbers.
pub(super) fn is_digit_file(body: &str, alphabet: &Alphabet<'_>) -> bool {
    if lines::content(body).next().is_none_or(|first| lines::words(first).nth(1).is_some()) {
        return false;
    }
    let words = || lines::content(body).flat_map(lines::words);
    let is_string = |word: &str| word.chars().nth(1).is_some() && alphabet.spells(word);
    if alphabet.has_map() {
        return words().take(2).any(|word| is_string(word) && !alphabet.accepts(word));
    }
    if alphabet.field().q() > 10 {
        // Numbers have no leading zeros, and none has more than twenty digits.
        let is_number = |word: &str| !word.starts_with('0') && word.len() <= 20;
        let is_padded = words().all(|word| alphabet.accepts(word));
        return !is_padded && words().take(2).any(|word| is_string(word) && !is_number(word));
    }
    // A lone 10 in a column of single digits is a slip, and no string.
    let mut first_two = words().take(2);
    first_two.clone().any(is_string) && first_two.next().is_some_and(|word| word.len() > 1)
}

/// Reads strings of digits. As a list, spaces and line breaks mean nothing.
pub(super) fn read<'t>(
    body: &'t str,
    as_list: bool,
    context: &mut Context<'t, '_>,
) -> Result<Table, Fault<'t>> {
    let alphabet = context.alphabet()?;
    let mut entries = Entries::new(&alphabet);
    let mut rows = Rows::default();
    let mut wrapping = Wrapping::default();
    for line in body.lines() {
        let (row, before) = (lines::without_comment(line), entries.len());
        for word in lines::words(row) {
            characters(word).try_for_each(|digit| entries.push(digit))?;
        }
        match entries.len() - before {
            0 if !lines::is_blank(row) => {
                return Err(Fault::at(row, "the empty cell holds no entry"));
            }
            0 => rows.skip(line),
            length => {
                rows.add(row, length);
                wrapping.add(length);
            }
        }
    }
    if as_list || context.wants_list() || context.knows_shape() && !rows.is_even() {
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
    if context.options.form.is_none() && count > 1 && !context.knows_shape() {
        context.notes.push(format!(
            "read as {count} rows of {width} digits; --form digits reads one wrapped sequence"
        ));
    }
    rows.into_table(entries, context)
}

/// Reads hexadecimal digits as one list of bits. A period may leave part of the last digit unused.
pub(super) fn read_hex<'t>(body: &'t str, context: &Context<'t, '_>) -> Result<Table, Fault<'t>> {
    let alphabet = context.alphabet()?;
    let mut entries = Entries::new(&alphabet);
    // Numbers that have lost their leading zeros differ in length, and so do the offsets of a dump.
    let (mut length, mut is_short) = (None, false);
    for line in lines::content(body) {
        let is_grouped = lines::words(line).nth(1).is_some();
        for word in lines::words(line) {
            let digits = word.strip_prefix("0x").or(word.strip_prefix("0X")).unwrap_or(word);
            let is_number = digits.len() < word.len();
            if is_number || is_grouped {
                let length = *length.get_or_insert(digits.len());
                if is_short || digits.len() > length || is_number && digits.len() < length {
                    let message = "the groups of digits differ in length; pad numbers with \
                        zeros, and leave out offsets";
                    return Err(Fault::at(word, message));
                }
                is_short = digits.len() < length;
            }
            for digit in characters(digits) {
                let value = u8::from_str_radix(digit, 16).map_err(|_| {
                    Fault::at(digit, format!("{} is no hexadecimal digit", excerpt(digit)))
                })?;
                (0..4)
                    .rev()
                    .try_for_each(|bit| entries.push_number((value >> bit & 1).into(), digit))?;
            }
        }
    }
    let mut bits = entries.into_list().entries;
    let size = context
        .period()
        .map(|period| period.iter().fold(1_usize, |size, &n| size.saturating_mul(n)));
    bits.resize(size.filter(|size| size.div_ceil(4) == bits.len() / 4).unwrap_or(bits.len()));
    Ok(Table::list(bits))
}

/// The characters of a word, each as a slice of it.
fn characters(word: &str) -> impl Iterator<Item = &str> {
    word.split_inclusive(|_| true)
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
