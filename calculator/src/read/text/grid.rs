//! Tables with one row a line, and flat lists of separated entries.

use super::cells::{Separator, without_decimal_comma};
use super::context::Context;
use super::layout::Layout;
use super::runs::{self, Runs};
use super::{lines, title};
use crate::read::entries::Entries;
use crate::read::error::{self, Fault};
use crate::read::table::Table;

/// Reads a table. As a list, its lines may have any lengths.
pub(super) fn read<'t>(
    body: &'t str,
    names: Option<&'t str>,
    as_list: bool,
    context: &mut Context<'t, '_>,
) -> Result<Table, Fault<'t>> {
    let alphabet = context.alphabet()?;
    let layout = Layout::of(body, names, &alphabet, context)?;
    let is_flat = as_list || context.knows_shape();
    let has_decimal_commas = matches!(layout.separator, Separator::Mark(b';' | b'\t'))
        && lines::content(layout.body).nth(1).is_some();
    let mut entries = Entries::new(&alphabet);
    let mut rows = Rows::default();
    let (mut short_row, mut gap) = (None, None);
    for line in layout.body.lines() {
        let row = lines::without_comment(line);
        if lines::is_blank(row) {
            rows.skip(line);
            gap = gap.or(Some(line).filter(|line| lines::is_blank(line)));
            continue;
        }
        if let Some(end) = short_row {
            return Err(Fault::at(end, "the empty cell holds no entry"));
        }
        let before = entries.len();
        for cell in layout.cells(row).skip(layout.labels) {
            let cell = if has_decimal_commas { without_decimal_comma(cell) } else { cell };
            let pushed = match cell {
                "" => Err(Fault::at(cell, "the empty cell holds no entry")),
                _ => entries.push(cell),
            };
            pushed.map_err(|fault| with_hint(fault, cell, rows.count, &layout, context))?;
        }
        rows.add(row, entries.len() - before);
        // A spreadsheet pads the last line of a wrapped list, and any other line has lost a cell.
        let is_padded =
            layout.separator.ends(row) && !rows.first.is_some_and(|it| layout.separator.ends(it));
        short_row = (is_padded && entries.len() - before < rows.width)
            .then(|| lines::after(row.trim_ascii_end(), row));
        if !is_flat {
            rows.check_even(context)?;
        }
    }
    let has_rows_below = |gap: &&str| lines::content(lines::after(gap, body)).next().is_some();
    if let Some(gap) = gap.filter(|_| names.is_some() && rows.width == 1).filter(has_rows_below) {
        let number = context.line_of(gap);
        context
            .notes
            .push(format!("line {number} is blank and is skipped, but may be a missing entry"));
    }
    if layout.labels == 0 && rows.width > 1 && layout.first_column_counts(4) {
        let note =
            "the first column counts up, and is read as entries; --skip-columns 1 leaves it out";
        context.notes.push(note.into());
    }
    if !is_flat && names.is_none() && rows.count > 1 && layout.first_row_counts() {
        let note = "the first row counts up, and is read as entries; --skip-lines leaves it out";
        context.notes.push(note.into());
    }
    if as_list { Ok(entries.into_list()) } else { rows.into_table(entries, context) }
}

fn with_hint<'t>(
    fault: Fault<'t>,
    cell: &str,
    row: usize,
    layout: &Layout<'_>,
    context: &Context<'_, '_>,
) -> Fault<'t> {
    let top = lines::content(layout.body).next().unwrap_or(cell);
    let hint = match () {
        _ if cell.len() > 2 && cell.bytes().all(|digit| matches!(digit, b'0' | b'1')) => {
            "if each digit is an entry, use --form digits"
        }
        _ if cell.len() > 4
            && cell.bytes().all(|digit| digit.is_ascii_hexdigit())
            && cell.parse::<u64>().is_err() =>
        {
            "if these are hexadecimal bits, use --form hex"
        }
        _ if layout.labels == 0 && layout.first_column_counts(3) => {
            "if the first column numbers the rows, use --skip-columns 1"
        }
        _ if row > 0 || context.resembles_entry(cell) => return fault,
        _ if !title::holds_entries(top, "", context) => {
            "there are no entries on any other line either"
        }
        _ => "--skip-lines and --skip-columns leave out titles and labels",
    };
    fault.hint(hint)
}

/// The lengths of the rows seen so far.
#[derive(Debug, Default)]
pub(super) struct Rows<'t> {
    pub count: usize,
    /// The length of the first row.
    pub width: usize,
    first: Option<&'t str>,
    /// The first row of another length.
    odd: Option<(&'t str, usize)>,
    blocks: Runs,
}

impl<'t> Rows<'t> {
    pub fn add(&mut self, row: &'t str, length: usize) {
        if self.first.is_none() {
            (self.first, self.width) = (Some(row), length);
        }
        if length != self.width && self.odd.is_none() {
            self.odd = Some((row, length));
        }
        self.count += 1;
        self.blocks.add_item();
    }

    /// Passes a line without entries. A blank one ends a block, and a comment does not.
    pub fn skip(&mut self, line: &str) {
        if lines::is_blank(line) {
            self.blocks.close();
        }
    }

    pub fn is_even(&self) -> bool {
        self.odd.is_none()
    }

    pub fn check_even(&self, context: &Context<'_, '_>) -> Result<(), String> {
        let (Some(first), Some((row, length))) = (self.first, self.odd) else { return Ok(()) };
        Err(format!(
            "line {} has {}, not {} as line {} has; if the line breaks mean nothing, give the \
             period with --shape",
            context.line_of(row),
            error::entries(length),
            self.width,
            context.line_of(first),
        ))
    }

    /// The table of these rows. A single row or column is a sequence.
    pub fn into_table(
        self,
        entries: Entries<'_>,
        context: &mut Context<'_, '_>,
    ) -> Result<Table, Fault<'t>> {
        let Self { count, width, .. } = self;
        if count <= 1 || width <= 1 || !self.is_even() {
            return Ok(entries.into_list());
        }
        if let Some(period) = context.period() {
            if period.len() > 1 && period.last() != Some(&width) {
                let note = format!("the {count} lines of {width} entries are read as one list");
                context.notes.push(note);
            }
            return Ok(entries.into_list());
        }
        match self.blocks.blocks() {
            Some(blocks) if !context.knows_shape() => {
                Err(runs::blocks_are_ambiguous(blocks, width).into())
            }
            _ => Ok(entries.into_table(vec![count, width])),
        }
    }
}
