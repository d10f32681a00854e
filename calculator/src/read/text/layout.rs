//! Which rows and columns of a table hold entries, and which only name or number them.
//!
//! A row or a column is left out only on evidence that it is a label: a corner without a name,
//! quotes that the entries lack, or names that stand over all the other columns.

use super::cells::Separator;
use super::context::Context;
use super::lines;
use crate::read::entries::Alphabet;
use crate::read::error::{Fault, excerpt, offset};

const TWO_READINGS: &str = "the first column can be read in two ways: if it labels the rows, give \
    --skip-columns 1, and if it holds entries, leave out the line above with --skip-lines";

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
        context: &mut Context<'t, '_>,
    ) -> Result<Self, Fault<'t>> {
        let mut top = lines::content(body);
        let (first, second) = (top.next().unwrap_or(body), top.next());
        let separator = Separator::of(second.filter(|_| is_short(first)).unwrap_or(first));
        if let Some(second) = second
            && numbers_the_columns(first, second, separator, alphabet)?
        {
            (names, body) = (Some(first), lines::from(second, body));
            let number = context.line_of(first);
            context.notes.push(format!("line {number} is skipped, as it numbers the columns"));
        }
        let margin = lines::content(body).map(|row| separator.margin(row)).min().unwrap_or(0);
        let labels = context.options.skip_columns;
        let mut layout = Self { body, separator, margin, labels, width: usize::MAX };
        let row = lines::content(body).next().unwrap_or(body);
        if let Some(names) = names {
            layout.drop_remarks(names, context);
            layout.check_names(names, row, context)?;
        }
        if labels == 0 && layout.has_labels(names, row, alphabet, context)? {
            layout.labels = 1;
            context.notes.push("the first column is skipped, as it labels the rows".into());
        }
        Ok(layout)
    }

    /// The cells of a row after the margin.
    pub fn cells(&self, row: &'t str) -> impl Iterator<Item = &'t str> + Clone + use<'t> {
        self.separator.cells(row).skip(self.margin).take(self.width)
    }

    /// Whether the first column counts the rows, of which there are at least `least`.
    pub fn first_column_counts(&self, least: usize) -> bool {
        counts_up(self.first_column()).is_some_and(|rows| rows >= least)
    }

    /// Whether the first row is like the `0,1,2` that pandas writes above unnamed columns.
    pub fn first_row_counts(&self) -> bool {
        let cells = self.cells(lines::first(self.body));
        self.separator != Separator::Spaces
            && cells.clone().next() == Some("0")
            && counts_up(cells).is_some_and(|count| count > 2)
    }

    fn first_column(self) -> impl Iterator<Item = &'t str> {
        lines::content(self.body).filter_map(move |row| self.cells(row).next())
    }

    /// Leaves out a last column that has a name, and words but no entries under it.
    fn drop_remarks(&mut self, names: &'t str, context: &mut Context<'t, '_>) {
        let Some((last @ 1.., name)) = self.cells(names).enumerate().last() else { return };
        let is_prose = |cell: &str| {
            cell.len() > 1 && !lines::words(cell).take(1).any(|word| context.resembles_entry(word))
        };
        let mut remarks =
            lines::content(self.body).flat_map(|row| self.cells(row).skip(last)).peekable();
        if remarks.peek().is_some() && remarks.all(is_prose) {
            self.width = last;
            context
                .notes
                .push(format!("the column {} is skipped, as it holds only words", excerpt(name)));
        }
    }

    /// A name over an empty column means that entries were lost.
    fn check_names(
        &self,
        names: &'t str,
        row: &'t str,
        context: &mut Context<'t, '_>,
    ) -> Result<(), Fault<'t>> {
        let (count, width) = (self.cells(names).count(), self.cells(row).count());
        if count > width && self.separator.ends(row) {
            let message = "the empty cell has a column name but no entry";
            return Err(Fault::at(lines::after(row.trim_ascii_end(), row), message));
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
        context: &Context<'t, '_>,
    ) -> Result<bool, Fault<'t>> {
        let width = self.cells(row).count();
        let repeats = || self.first_column().zip(self.first_column().skip(1)).any(|(a, b)| a == b);
        if width > 1 && lines::content(self.body).all(has_quoted_label) && !repeats() {
            return Ok(true);
        }
        let Some(line) = names.filter(|_| width > 1) else { return Ok(false) };
        let names: Vec<_> = self.cells(line).collect();
        let two_readings = || Err(Fault::at(row, TWO_READINGS));
        if names.len() == width {
            return match &*names[0].to_ascii_lowercase() {
                // Under `row,column,value` the first column is a coordinate.
                "index" | "row" if repeats() || is_sentence(line) => two_readings(),
                corner => Ok(matches!(corner, "" | "unnamed: 0" | "index" | "row")),
            };
        }
        if names.len() + 1 != width {
            return Ok(false);
        }
        // A title may have as many words as the other columns, so more evidence is needed.
        let (counts, is_aligned) = (self.first_column_counts(1), is_aligned(line, row));
        let are_quoted = line.matches('"').count() == 2 * names.len();
        let are_names = names.len() > 1 && (are_alike(&names) || are_quoted);
        if is_aligned || are_names {
            let is_words = self.first_column().all(|cell| !context.resembles_entry(cell));
            let is_sure = counts || is_words || is_aligned && names.len() > 1;
            return if is_sure { Ok(true) } else { two_readings() };
        }
        if counts && alphabet.is_stated() && !self.first_column().all(|it| alphabet.accepts(it)) {
            return Ok(true);
        }
        // R counts its rows from 1, and writes them right below the names.
        let may_be_from_r = self.cells(row).next() == Some("1")
            && self.first_column_counts(names.len().min(2))
            && context.line_of(line) + 1 == context.line_of(row);
        if may_be_from_r { two_readings() } else { Ok(false) }
    }
}

/// R quotes the name of a row, and not the numbers beside it.
fn has_quoted_label(row: &str) -> bool {
    let row = row.trim_ascii();
    row.starts_with('"') && !row.ends_with('"') && row.matches('"').count() == 2
}

/// Whether words are like `V1 V2 V3` or `x y z`.
fn are_alike(names: &[&str]) -> bool {
    let (stem, _) = stem_and_number(names[0]);
    names.iter().all(|name| matches!(stem_and_number(name), (own, Some(_)) if own == stem))
        || names.iter().all(|name| name.parse().is_ok_and(char::is_alphabetic))
}

/// Whether words read like `Row major order` or `index of zeros`, and not like `Index Left Right`.
fn is_sentence(line: &str) -> bool {
    let is_capital = |word: &str| word.starts_with(char::is_uppercase);
    let is_plain = |word: &str| word.len() > 1 && word.chars().all(char::is_lowercase);
    let mut others = line.split_ascii_whitespace().skip(1);
    Separator::of(line) == Separator::Spaces
        && (is_capital(line.trim_ascii_start()) && others.clone().all(is_plain)
            || others.any(|word| ["and", "by", "in", "major", "of", "the"].contains(&word)))
}

fn is_short(line: &str) -> bool {
    lines::words(line).nth(2).is_none() && Separator::of(line) == Separator::Spaces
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
) -> Result<bool, Fault<'t>> {
    let names = || separator.cells(first).skip_while(|cell| cell.is_empty());
    let Some(count) = counts_up(names()) else { return Ok(false) };
    let margin = separator.margin(second);
    let row = || separator.cells(second).skip(margin);
    if row().count() == count + 1 {
        let counts_from_0 = names().next() == Some("0") && row().next() == Some("0");
        return Ok(match separator {
            Separator::Spaces => {
                first.starts_with("   ") && is_aligned(first, second)
                    || first.starts_with("  ") && count > 2 && row().next() == Some("0")
            }
            Separator::Mark(_) => separator.margin(first) > margin && (count > 1 || counts_from_0),
        });
    }
    // R quotes names, and no numbers.
    if count > 1 && first.matches('"').count() == 2 * count && !second.contains('"') {
        return Ok(true);
    }
    let is_entry = |cell| alphabet.accepts(cell);
    if separator == Separator::Spaces || names().all(is_entry) || !row().all(is_entry) {
        return Ok(false);
    }
    if alphabet.is_stated() {
        return Ok(true);
    }
    Err(Fault::at(
        first,
        "this line can be read in two ways: if it numbers the columns, leave it out with \
         --skip-lines, and if it holds entries, --field is needed",
    ))
}
