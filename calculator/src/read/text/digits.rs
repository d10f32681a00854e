//! Strings of digits: the rows of an array, or one sequence wrapped over lines.

use super::context::Context;
use super::lexer::{self, characters};
use super::rows::Rows;
use crate::read::entries::{Alphabet, Entries};
use crate::read::error::Parsed;
use crate::read::options::Form;
use crate::read::table::Table;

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
        // A number has no leading zeros, at most twenty digits, and hardly eight that are bits.
        let is_bits = |word: &str| word.len() >= 8 && word.bytes().all(|digit| digit < b'2');
        let is_number = |word: &str| !word.starts_with('0') && word.len() <= 20 && !is_bits(word);
        let is_padded = words().all(|word| alphabet.accepts(word));
        return !is_padded && words().take(2).any(|word| is_string(word) && !is_number(word));
    }
    // A lone 10 in a column of single digits is a slip, and no string.
    let mut first_two = words().take(2);
    first_two.clone().any(is_string) && first_two.next().is_some_and(|word| word.len() > 1)
}

/// Reads strings of digits, as rows unless they are said to be one sequence or look wrapped.
pub(super) fn read<'t>(context: &mut Context<'t>) -> Parsed<'t, Vec<Table>> {
    let (alphabet, form) = (context.alphabet()?, context.options.form);
    let mut entries = Entries::new(&alphabet);
    let rows = Rows::read(context.body, |row| {
        let before = entries.len();
        lexer::words(row).flat_map(characters).try_for_each(|digit| entries.push(digit))?;
        Ok(entries.len() - before)
    })?;
    let is_open = form.is_none() && !context.knows_shape();
    let shape = if form == Some(Form::Digits) || context.wants_list() {
        None
    } else if is_open && rows.odd.is_some() && is_wrapped(context.body) {
        context.notes.push(format!(
            "the lines differ in length, so they are read as one wrapped sequence of {} entries; \
             --form digit-rows insists on equal rows",
            entries.len()
        ));
        None
    } else {
        rows.shape(context).map_err(|it| it + "; --form digits reads one sequence")?
    };
    if let Some([count, width]) = shape.as_deref().filter(|_| is_open) {
        context.notes.push(format!(
            "read as {count} rows of {width} digits; --form digits reads one wrapped sequence"
        ));
    }
    Ok(vec![entries.into_table(shape)])
}

/// Whether all lines are full, but for the first, which may be indented, and the last.
fn is_wrapped(body: &str) -> bool {
    let mut lengths =
        lexer::content(body).map(|row| lexer::words(row).flat_map(characters).count());
    let (first, last) = (lengths.next(), lengths.next_back());
    let full = lengths.next().or(first);
    first <= full && last < full && lengths.all(|length| Some(length) == full)
}
