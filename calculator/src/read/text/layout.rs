//! Which rows and columns of a table hold entries, and which only name or number them.
//!
//! A row or a column is left out only on evidence that it is a label: a corner without a name,
//! quotes that the entries lack, or names that stand over all the other columns.

use super::context::Context;
use super::lexer::{self, pattern};
use super::rows::Separator;
use crate::read::entries::Alphabet;
use crate::read::error::{Fault, Parsed, excerpt, offset};

/// Where the entries of a table are.
#[derive(Clone, Copy, Debug)]
pub(super) struct Layout<'t> {
    /// The text from the first row of entries on.
    pub body: &'t str,
    pub separator: Separator,
    /// The empty columns on the left.
    margin: usize,
    /// The columns after the margin that label the rows.
    pub labels: usize,
    /// The columns after the margin that are read; those beyond hold remarks.
    width: usize,
}

impl<'t> Layout<'t> {
    /// The layout of a body, under the title that may name its columns.
    pub fn of(
        mut body: &'t str,
        mut names: Option<&'t str>,
        alphabet: &Alphabet<'_>,
        context: &mut Context<'t>,
    ) -> Parsed<'t, Self> {
        let mut top = lexer::content(body);
        let (mut row, second) = (top.next().unwrap_or(body), top.next());
        let is_short =
            lexer::words(row).nth(2).is_none() && Separator::of(row) == Separator::Spaces;
        let separator = Separator::of(second.filter(|_| is_short).unwrap_or(row));
        if let Some(second) = second
            && numbers_the_columns(row, second, separator, alphabet)?
        {
            context.note(row, "is skipped, as it numbers the columns");
            (names, row, body) = (Some(row), second, lexer::from(second, body));
        }
        let margin = lexer::content(body).map(|row| separator.margin(row)).min().unwrap_or(0);
        let labels = context.options.skip_columns;
        let mut layout = Self { body, separator, margin, labels, width: usize::MAX };
        if let Some(names) = names {
            layout.use_names(names, row, context)?;
        }
        if labels == 0
            && layout.cells(row).nth(1).is_some()
            && layout.has_labels(names, row, alphabet, context)?
        {
            layout.labels = 1;
            context.notes.push("the first column is skipped, as it labels the rows".into());
        }
        Ok(layout)
    }

    /// The cells of a row after the margin.
    pub fn cells(&self, row: &'t str) -> impl Iterator<Item = &'t str> + Clone + use<'t> {
        self.separator.cells(row).skip(self.margin).take(self.width)
    }

    /// The number of rows if the first column counts them, and otherwise 0.
    pub fn counted_rows(&self) -> usize {
        counts_up(self.first_column()).unwrap_or(0)
    }

    fn first_column(self) -> impl Iterator<Item = &'t str> {
        lexer::content(self.body).filter_map(move |row| self.cells(row).next())
    }

    /// Leaves out a last column that has a name and holds only words, and checks the other names.
    fn use_names(
        &mut self,
        names: &'t str,
        row: &'t str,
        context: &mut Context<'t>,
    ) -> Parsed<'t, ()> {
        let (last, name) = self.cells(names).enumerate().last().unwrap_or_default();
        let is_prose = |cell: &str| {
            cell.len() > 1 && !lexer::words(cell).take(1).any(|word| context.resembles_entry(word))
        };
        let mut remarks =
            lexer::content(self.body).flat_map(|row| self.cells(row).skip(last)).peekable();
        if last > 0 && remarks.peek().is_some() && remarks.all(is_prose) {
            self.width = last;
            context
                .notes
                .push(format!("the column {} is skipped, as it holds only words", excerpt(name)));
        }
        let (count, width) = (self.cells(names).count(), self.cells(row).count());
        if count > width && self.separator.ends(row) {
            let message = "the empty cell has a column name but no entry";
            return Err(Fault::at(lexer::after(row.trim_ascii_end(), row), message));
        }
        let numbers = || self.cells(names).map(|name| stem_and_number(name).1);
        if count == width && numbers().all(|number| number.is_some()) && !numbers().is_sorted() {
            let note = "the columns are read from left to right, not in the order of their names";
            context.notes.push(note.into());
        }
        Ok(())
    }

    /// Whether the first column labels the rows. `row` is the first of them.
    fn has_labels(
        &self,
        names: Option<&'t str>,
        row: &'t str,
        alphabet: &Alphabet<'_>,
        context: &Context<'t>,
    ) -> Parsed<'t, bool> {
        // R quotes the name of a row, and not the numbers beside it.
        let is_quoted = |row: &str| {
            let row = row.trim_ascii();
            row.starts_with('"') && !row.ends_with('"') && row.matches('"').count() == 2
        };
        let repeats = || self.first_column().zip(self.first_column().skip(1)).any(|(a, b)| a == b);
        if lexer::content(self.body).all(is_quoted) && !repeats() {
            return Ok(true);
        }
        let Some(line) = names else { return Ok(false) };
        let (names, counted) = (Vec::from_iter(self.cells(line)), self.counted_rows());
        let (is_sure, is_possible) = match self.cells(row).count().checked_sub(names.len()) {
            Some(0) => {
                let corner = names[0].to_ascii_lowercase();
                let is_named = matches!(&*corner, "index" | "row");
                // `Row major order` is a title, and under `row,column,value` a row is a coordinate.
                let sentence =
                    pattern!(r"^\s*[A-Z]\w*(?: [a-z]{2,}){2,}\s*$| (?:and|by|in|of|the) ");
                let is_sure = is_named && !repeats() && !sentence.is_match(lexer::opening(line));
                (is_sure || matches!(&*corner, "" | "unnamed: 0"), is_named && !repeats())
            }
            // A title may have as many words as the other columns, so more evidence is needed.
            Some(1) => {
                let are_quoted = line.matches('"').count() == 2 * names.len();
                let are_names = names.len() > 1 && (are_alike(&names) || are_quoted);
                let is_aligned = is_aligned(line, row);
                let are_words = || self.first_column().all(|cell| !context.resembles_entry(cell));
                let is_sure = (are_names || is_aligned) && (counted > 0 || are_words())
                    || is_aligned && names.len() > 1
                    || counted > 0 && !self.first_column().all(|cell| alphabet.accepts(cell));
                // R counts its rows from 1, and writes them right below the names.
                let may_be_from_r = self.cells(row).next() == Some("1")
                    && counted >= lexer::words(line).take(2).count()
                    && context.line_of(line) + 1 == context.line_of(row);
                (is_sure, are_names || is_aligned || may_be_from_r)
            }
            _ => (false, false),
        };
        if is_possible && !is_sure {
            let message = "the first column can be read in two ways: if it labels the rows, give \
                --skip-columns 1, and if it holds entries, leave out the line above with --skip-lines";
            return Err(Fault::at(row, message));
        }
        Ok(is_sure)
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

/// The number of cells, if they count up from 0 or from 1.
fn counts_up<'t>(mut cells: impl Iterator<Item = &'t str>) -> Option<usize> {
    let start = cells.next()?.parse().ok().filter(|&start: &usize| start <= 1)?;
    cells.try_fold(1, |count, cell| (cell.parse() == Ok(start + count)).then_some(count + 1))
}

/// Whether each name ends above a column, and the first column has none: so pandas and R print.
fn is_aligned(names: &str, row: &str) -> bool {
    let ends =
        |line| str::split_ascii_whitespace(line).map(move |word| offset(word, line) + word.len());
    names.starts_with([' ', '\t']) && ends(names).eq(ends(row).skip(1))
}

/// Whether the first line is the `0,1,2,...` that pandas writes above unnamed columns.
fn numbers_the_columns<'t>(
    first: &'t str,
    second: &'t str,
    separator: Separator,
    alphabet: &Alphabet<'_>,
) -> Parsed<'t, bool> {
    let names = || separator.cells(first).skip_while(|cell| cell.is_empty());
    let Some(count) = counts_up(names()) else { return Ok(false) };
    let margin = separator.margin(second);
    let row = || separator.cells(second).skip(margin);
    let (has_labels, is_from_0) = (row().count() == count + 1, row().next() == Some("0"));
    let is_entry = |cell| alphabet.accepts(cell);
    Ok(match separator {
        Separator::Spaces if has_labels => {
            first.starts_with("   ") && is_aligned(first, second)
                || first.starts_with("  ") && count > 2 && is_from_0
        }
        _ if has_labels => separator.margin(first) > margin && (count > 1 || is_from_0),
        // R quotes names, and no numbers.
        _ if count > 1 && first.matches('"').count() == 2 * count && !second.contains('"') => true,
        _ if separator == Separator::Spaces || names().all(is_entry) || !row().all(is_entry) => {
            false
        }
        _ if alphabet.is_stated() => true,
        _ => {
            let message = "this line can be read in two ways: if it numbers the columns, leave it \
                out with --skip-lines, and if it holds entries, --field is needed";
            return Err(Fault::at(first, message));
        }
    })
}
