//! Telling a title from a row. A row with a slip, a label or a remark in it must not pass for a
//! title, so a line is one only if none of these tests finds entries in it.

use super::cells::Separator;
use super::context::Context;
use super::lines;
use crate::read::number::integer;

/// So many words of a line are looked at.
const MOST_WORDS: usize = 64;
/// A word of so many bits or hexadecimal digits is data.
const DATA_LENGTH: usize = 8;

/// Whether a line is a row, though perhaps a faulty one. `rest` is the text after it.
pub(super) fn holds_entries(line: &str, rest: &str, context: &Context<'_, '_>) -> bool {
    let words: Vec<_> = lines::words(line).take(MOST_WORDS).collect();
    let next_length =
        lines::content(rest).next().map(|next| lines::words(next).take(MOST_WORDS).count());
    let is_like_next = next_length.is_none_or(|length| length == words.len());
    let is_element = |word: &str| {
        let size = context.field_size().unwrap_or(2).into();
        is_integer(word) && integer(word).is_ok_and(|value| (0..size).contains(&value))
    };
    let separator = Separator::of(line);
    let mut cells = separator.cells(line).take(MOST_WORDS);
    let has_entry_in_own_cell = match cells.next() {
        Some(first) if separator == Separator::Spaces => {
            is_element(first) || is_integer(first) && is_like_next
        }
        first => first.is_some_and(is_integer) || cells.any(is_element),
    };
    let unlabelled = words.get(context.options.skip_columns..).unwrap_or_default();
    let is_labelled_row =
        is_like_next && !unlabelled.is_empty() && unlabelled.iter().all(|word| is_element(word));
    // `x = 5,` opens a list that the next line goes on with.
    let is_open = |line: &str| line.trim_ascii_end().ends_with(',');
    let opens_list = line.contains('=')
        && is_open(line)
        && words.last().is_some_and(|word| is_element(word))
        && lines::content(rest).next().is_some_and(is_open);
    is_mostly_entries(&words, context)
        || opens_list
        || has_entry_in_own_cell
        || is_labelled_row
        || has_long_string(&words)
}

/// The `1.` of a numbered title is no integer here.
fn is_integer(word: &str) -> bool {
    !word.ends_with('.') && integer(word).is_ok()
}

/// "Example 2" is a title, while "x 1", "r0,1" and "b b 1" are rows.
fn is_mostly_entries(words: &[&str], context: &Context<'_, '_>) -> bool {
    let (entries, others): (Vec<&str>, Vec<&str>) =
        words.iter().partition(|word| context.resembles_entry(word));
    let is_prose =
        |word: &&str| word.contains(['=', ':']) || word.matches(char::is_alphabetic).count() > 1;
    let has_enough = entries.len() == others.len() || entries.iter().any(|word| is_integer(word));
    entries.len() > others.len() || has_enough && !others.iter().any(is_prose)
}

fn has_long_string(words: &[&str]) -> bool {
    let radix = if words.len() == 1 { 16 } else { 2 };
    words.iter().any(|word| word.len() >= DATA_LENGTH && word.chars().all(|c| c.is_digit(radix)))
}
