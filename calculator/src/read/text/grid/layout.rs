//! Where the cells of a table are, and how its names stand over them.

use crate::read::error::{Fault, Parsed, excerpt, offset};
use crate::read::text::context::Context;
use crate::read::text::lexer;
use crate::read::text::rows::Separator;

#[derive(Clone, Copy, Debug)]
pub(super) struct Layout<'t> {
    /// The text from the first row of entries on, and that row.
    pub body: &'t str,
    pub top: &'t str,
    pub separator: Separator,
    /// The empty columns on the left.
    margin: usize,
    /// The columns after the margin that label the rows.
    pub labels: usize,
    /// The columns after the margin that are read; those beyond hold remarks.
    width: usize,
}

impl<'t> Layout<'t> {
    pub fn new(body: &'t str, separator: Separator, labels: usize) -> Self {
        let top = lexer::content(body).next().unwrap_or(body);
        let margin = lexer::content(body).map(|row| separator.margin(row)).min().unwrap_or(0);
        Self { body, top, separator, margin, labels, width: usize::MAX }
    }

    /// The cells of a row after the margin.
    pub fn cells(&self, row: &'t str) -> impl Iterator<Item = &'t str> + Clone + use<'t> {
        self.separator.cells(row).skip(self.margin).take(self.width)
    }

    /// The first column after the labels.
    pub fn column(self) -> impl Iterator<Item = &'t str> {
        lexer::content(self.body).filter_map(move |row| self.cells(row).nth(self.labels))
    }

    /// The number of rows if that column counts them, and otherwise 0.
    pub fn counted_rows(&self) -> usize {
        counts_up(self.column())
    }

    /// Leaves out a last column that has a name and holds only words, and checks the other names.
    pub fn use_names(&mut self, names: &'t str, context: &mut Context<'t>) -> Parsed<'t, ()> {
        let (last, name) = self.cells(names).enumerate().last().unwrap_or_default();
        let is_prose = |cell: &str| {
            cell.len() > 1 && !lexer::words(cell).take(1).any(|word| context.resembles_entry(word))
        };
        let mut remarks =
            lexer::content(self.body).flat_map(|row| self.cells(row).skip(last)).peekable();
        if last > 0 && remarks.peek().is_some() && remarks.all(is_prose) {
            self.width = last;
            let note = format!("the column {} is skipped, as it holds only words", excerpt(name));
            context.notes.push(note);
        }
        let (count, width) = (self.cells(names).count(), self.cells(self.top).count());
        if count > width && self.separator.ends(self.top) {
            let message = "the empty cell has a column name but no entry";
            return Err(Fault::at(lexer::after(self.top.trim_ascii_end(), self.top), message));
        }
        let numbers = || self.cells(names).map(|name| stem_and_number(name).1);
        if count == width && numbers().all(|number| number.is_some()) && !numbers().is_sorted() {
            let note = "the columns are read from left to right, not in the order of their names";
            context.notes.push(note.into());
        }
        Ok(())
    }
}

/// Whether words are like `V1 V2 V3` or `x y z`.
pub(super) fn are_alike(names: &[&str]) -> bool {
    let (stem, _) = stem_and_number(names[0]);
    names.iter().all(|name| matches!(stem_and_number(name), (own, Some(_)) if own == stem))
        || names.iter().all(|name| name.parse().is_ok_and(char::is_alphabetic))
}

fn stem_and_number(name: &str) -> (&str, Option<u64>) {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    (stem, name[stem.len()..].parse().ok())
}

/// The number of cells if they count up from 0 or from 1, and otherwise 0.
pub(super) fn counts_up<'t>(mut cells: impl Iterator<Item = &'t str>) -> usize {
    let Some(Ok(start @ 0..=1)) = cells.next().map(str::parse::<usize>) else { return 0 };
    let next = |count, cell: &str| (cell.parse() == Ok(start + count)).then_some(count + 1);
    cells.try_fold(1, next).unwrap_or(0)
}

/// Whether each name ends above a column, and the first column has none: so pandas and R print.
pub(super) fn is_aligned(names: &str, row: &str) -> bool {
    let ends =
        |line| str::split_ascii_whitespace(line).map(move |word| offset(word, line) + word.len());
    names.starts_with([' ', '\t']) && ends(names).eq(ends(row).skip(1))
}
