//! Telling a title from a row. A row with a slip, a label or a remark in it must not pass for a
//! title, so a line is one only if none of these tests finds entries in it.

use super::context::Context;
use super::lexer;
use super::rows::Separator;
use crate::read::error::offset;
use crate::read::number::integer;

/// Whether a line is a row, though perhaps a faulty one. `rest` is the text after it.
pub(super) fn holds_entries(line: &str, rest: &str, context: &Context<'_>) -> bool {
    let next = lexer::content(rest).next().unwrap_or(line);
    let [own, below] = [line, next].map(|line| Vec::from_iter(lexer::words(line).take(64)));
    let size = context.field_size().unwrap_or(2).into();
    let is_element = |word: &&str| number(word).is_some_and(|value| (0..size).contains(&value));
    let is_number = |word: &str| number(word).is_some();
    let is_as_long = own.len() == below.len();

    // "Example 2" is a title, while "x 1", "r0,1" and "b b 1" are rows.
    let (entries, others): (Vec<&str>, Vec<_>) =
        own.iter().partition(|it| context.resembles_entry(it));
    let is_prose =
        |it: &&str| it.contains(['=', ':']) || it.matches(char::is_alphabetic).count() > 1;
    let has_enough = entries.len() == others.len() || entries.iter().any(|it| is_number(it));
    let is_mostly_entries =
        entries.len() > others.len() || has_enough && !others.iter().any(is_prose);

    // "1 checked twice" has as many entries before its remark as the "0" below it.
    let lead = |words: &[&str]| words.iter().take_while(|it| context.resembles_entry(it)).count();
    let opens_row =
        own.first().is_some_and(|first| is_element(first) || is_number(first) && is_as_long);
    let has_remark = opens_row && lead(&own) == lead(&below);

    // "alice,1" has an entry in a cell of its own.
    let separator = Separator::of(line);
    let unlabelled = own.get(context.options.skip_columns..).filter(|words| !words.is_empty());
    let has_label = separator != Separator::Spaces && separator.cells(line).any(is_number)
        || unlabelled.is_some_and(|words| words.iter().all(is_element));

    // `data: 10110011` and `x = 5,` open what the next line goes on with.
    let radix = if own.len() == 1 { 16 } else { 2 };
    let is_string = |word: &&str| word.len() >= 8 && word.chars().all(|c| c.is_digit(radix));
    let is_open = |line: &str| line.trim_ascii_end().ends_with(',');
    let is_list = line.contains('=') && is_open(next) || line.contains(", ");
    let is_above = own.last().zip(below.first()).is_some_and(|(last, first)| {
        last.len() > 2
            && last.chars().all(|c| c.is_digit(2))
            && offset(last, line) == offset(first, next)
            && own.len() > 1
    });
    let goes_on = own.iter().any(is_string) && below.iter().any(|word| word.len() >= 8)
        || is_list && is_open(line) && own.last().is_some_and(is_element)
        || is_above;

    is_mostly_entries || has_remark || has_label && is_as_long || goes_on
}

/// The `1.` of a numbered title is no number here.
fn number(word: &str) -> Option<i128> {
    integer(word).ok().filter(|_| !word.ends_with('.'))
}
