//! Strings of digits: the rows of an array, one sequence wrapped over lines, or hexadecimal bits.

use super::context::Context;
use super::lexer::{self, characters};
use super::rows::Rows;
use crate::read::entries::{Alphabet, Entries};
use crate::read::error::{Fault, Parsed};
use crate::read::options::Form;
use crate::read::table::{Table, checked_size};

/// Whether the lines of a body are strings of digits, and not a column of numbers.
pub(super) fn is_digit_file(body: &str, alphabet: &Alphabet<'_>) -> bool {
    if lexer::content(body).next().is_none_or(|first| lexer::words(first).nth(1).is_some()) {
        return false;
    }
    let words = || lexer::content(body).flat_map(lexer::words);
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

/// Reads strings of digits, as rows unless they are said to be one sequence or look wrapped.
pub(super) fn read<'t>(body: &'t str, context: &mut Context<'t>) -> Parsed<'t, Table> {
    let (alphabet, form) = (context.alphabet()?, context.options.form);
    let mut entries = Entries::new(&alphabet);
    let rows = Rows::read(body, |row| {
        let before = entries.len();
        lexer::words(row).flat_map(characters).try_for_each(|digit| entries.push(digit))?;
        Ok(entries.len() - before)
    })?;
    let (list, is_open) = (entries.into_list(), form.is_none() && !context.knows_shape());
    if form == Some(Form::Digits) || context.wants_list() {
        return Ok(list);
    }
    if is_open && rows.odd.is_some() && is_wrapped(body) {
        context.notes.push(format!(
            "the lines differ in length, so they are read as one wrapped sequence of {} entries; \
             --form digit-rows insists on equal rows",
            list.entries.len()
        ));
        return Ok(list);
    }
    let shape = rows.shape(context).map_err(|it| it + "; --form digits reads one sequence")?;
    if let Some([count, width]) = shape.filter(|_| is_open) {
        context.notes.push(format!(
            "read as {count} rows of {width} digits; --form digits reads one wrapped sequence"
        ));
    }
    Ok(Table { shape: shape.map_or(list.shape, Vec::from), ..list })
}

/// Whether all lines are full, but for the first, which may be indented, and the last.
fn is_wrapped(body: &str) -> bool {
    let mut lengths =
        lexer::content(body).map(|row| lexer::words(row).flat_map(characters).count());
    let (first, last) = (lengths.next(), lengths.next_back());
    let full = lengths.next().or(first);
    first <= full && last < full && lengths.all(|length| Some(length) == full)
}

/// Reads hexadecimal digits as one list of bits. A period may leave part of the last digit unused.
pub(super) fn read_hex<'t>(body: &'t str, context: &Context<'t>) -> Parsed<'t, Table> {
    let alphabet = context.alphabet()?;
    let mut entries = Entries::new(&alphabet);
    // Numbers that have lost their leading zeros differ in length, and so do the offsets of a dump.
    let (mut length, mut is_short) = (None, false);
    for line in lexer::content(body) {
        let is_grouped = lexer::words(line).nth(1).is_some();
        for word in lexer::words(line) {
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
                let value = i128::from_str_radix(digit, 16);
                let value = value.map_err(|_| Fault::about(digit, "is no hexadecimal digit"))?;
                (0..4).rev().try_for_each(|bit| entries.push_number(value >> bit & 1, digit))?;
            }
        }
    }
    let mut bits = entries.into_list().entries;
    let size = context.period().and_then(|period| checked_size(period, u64::MAX).ok());
    bits.resize(size.filter(|size| size.div_ceil(4) == bits.len() / 4).unwrap_or(bits.len()));
    Ok(Table::list(bits))
}
