//! Which rows and columns of a table hold entries, and which only name or number them.

use super::cells::{self, Separator};
use super::entries::Alphabet;
use super::error::{Fault, excerpt};
use super::{Context, heading, text};

/// Where the entries of a table are.
#[derive(Clone, Copy, Debug)]
pub(super) struct Layout<'t> {
    /// The text from the first row of entries on.
    pub body: &'t str,
    pub separator: Separator,
    /// The empty columns on the left.
    pub margin: usize,
    /// The columns after the margin that label the rows.
    pub labels: usize,
    /// The columns after the margin that are read; those beyond hold remarks.
    pub width: usize,
    /// The rows and columns that a line above the table announces.
    pub announced: Option<[usize; 2]>,
}

impl<'t> Layout<'t> {
    pub fn of(
        text: &'t str,
        alphabet: &Alphabet<'_>,
        context: &mut Context<'t, '_>,
    ) -> Result<Self, Fault<'t>> {
        let mut parts = heading::split(text, alphabet);
        let mut lines = text::content_lines(parts.body);
        let (first, second) = (lines.next().unwrap_or(parts.body), lines.next());
        let separator = Separator::of(second.filter(|_| is_short(first)).unwrap_or(first));
        let announced = second.and_then(|second| announced_size(first, second, separator));
        if let Some(second) = second
            && (announced.is_some() || numbers_the_columns(first, second, separator, alphabet)?)
        {
            parts.heading = Some([parts.heading.map_or(first, |[top, _]| top), first]);
            parts.body = text::from(second, text);
        }
        context.notes.extend(parts.note(context.whole));

        let rows = text::content_lines(parts.body);
        let margin = rows.clone().map(|row| separator.margin(row)).min().unwrap_or(0);
        let labels = context.options.skip_columns;
        let mut layout =
            Self { body: parts.body, separator, margin, labels, width: usize::MAX, announced };
        if let (Some([_, names]), Some(row)) = (parts.heading, { rows }.next()) {
            layout.drop_remarks(names, alphabet, context);
            layout.use_names(names, row, context)?;
        }
        Ok(layout)
    }

    /// The cells of a row after the margin.
    pub fn cells(&self, row: &'t str) -> impl Iterator<Item = &'t str> + Clone + use<'t> {
        self.separator.cells(row).skip(self.margin).take(self.width)
    }

    /// Leaves out a last column that has a name, and words but no entries under it.
    fn drop_remarks(
        &mut self,
        names: &'t str,
        alphabet: &Alphabet<'_>,
        context: &mut Context<'t, '_>,
    ) {
        let Some((last @ 1.., name)) = self.cells(names).enumerate().last() else { return };
        let is_prose = |cell: &str| {
            cell.len() > 1 && !text::words(cell).take(1).any(|word| alphabet.resembles_entry(word))
        };
        let rows = text::content_lines(self.body);
        let mut remarks = rows.flat_map(|row| self.cells(row).skip(last)).peekable();
        if remarks.peek().is_some() && remarks.all(is_prose) {
            self.width = last;
            context
                .notes
                .push(format!("the column {} is skipped, as it holds only words", excerpt(name)));
        }
    }

    /// Compares the column names with the first row: pandas and R leave the column of row labels
    /// without a name, and a name over an empty column means that entries were lost.
    fn use_names(
        &mut self,
        names: &'t str,
        row: &'t str,
        context: &mut Context<'t, '_>,
    ) -> Result<(), Fault<'t>> {
        let (count, width) = (self.cells(names).count(), self.cells(row).count());
        if count > width && self.separator.ends(row) {
            let message = "the empty cell has a column name but no entry";
            return Err(Fault::at(text::after(row.trim_ascii_end(), row), message));
        }
        let number =
            |name: &str| name.trim_start_matches(|c: char| !c.is_ascii_digit()).parse::<u64>().ok();
        if count == width
            && self.cells(names).all(|name| number(name).is_some())
            && !self.cells(names).map(number).is_sorted()
        {
            context.notes.push(
                "the columns are read from left to right, not in the order of their names".into(),
            );
        }
        let is_label = |name: &str| {
            ["", "index", "row", "Unnamed: 0"].iter().any(|label| name.eq_ignore_ascii_case(label))
        };
        let is_named = count == width && self.cells(names).next().is_some_and(is_label);
        let is_unnamed = count + 1 == width && self.first_column_counts(3);
        if self.labels == 0 && width > 1 && (is_named || is_unnamed) {
            self.labels = 1;
            context.notes.push("the first column is skipped, as it labels the rows".into());
        }
        Ok(())
    }

    /// Whether the first column counts the rows, of which there are at least `least`.
    pub fn first_column_counts(&self, least: usize) -> bool {
        let column = text::content_lines(self.body).filter_map(|row| self.cells(row).next());
        counts_up(column).is_some_and(|rows| rows >= least)
    }
}

fn is_short(line: &str) -> bool {
    text::words(line).nth(2).is_none() && Separator::of(line) == Separator::Spaces
}

/// The number of cells, if they count up from 0 or from 1.
fn counts_up<'t>(mut cells: impl Iterator<Item = &'t str>) -> Option<usize> {
    let start = cells.next()?.parse().ok().filter(|&start: &usize| start <= 1)?;
    cells.try_fold(1, |count, cell| (cell.parse() == Ok(start + count)).then_some(count + 1))
}

/// The size on a first line `rows columns`, where that cannot be a row itself.
fn announced_size(first: &str, second: &str, separator: Separator) -> Option<[usize; 2]> {
    let [rows, columns] = cells::naturals(first, 2)?.try_into().ok()?;
    (rows > 1 && columns > 2 && separator.cells(second).count() == columns)
        .then_some([rows, columns])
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
        let has_corner = separator != Separator::Spaces && separator.margin(first) > margin;
        let is_aligned = separator == Separator::Spaces && first.starts_with("  ");
        return Ok(has_corner && count > 1 || is_aligned && count > 2 && row().next() == Some("0"));
    }
    let is_entry = |cell| alphabet.element(cell).is_ok();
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
