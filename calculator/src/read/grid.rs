//! Tables with one row a line, and flat lists of separated entries.

use super::cells::{Separator, without_decimal_comma};
use super::entries::{Alphabet, Entries};
use super::error::{self, Fault};
use super::layout::Layout;
use super::shape::{self, Runs};
use super::{Context, Table, heading, text};

/// Reads a table. As a list, its lines may have any lengths.
pub(super) fn read<'t>(
    text: &'t str,
    alphabet: &Alphabet<'_>,
    as_list: bool,
    context: &mut Context<'t, '_>,
) -> Result<Table, Fault<'t>> {
    let layout = Layout::of(text, alphabet, context)?;
    let is_flat = as_list || context.wants_list();
    let has_decimal_commas = matches!(layout.separator, Separator::Mark(b';' | b'\t'))
        && text::content_lines(layout.body).nth(1).is_some();
    let mut entries = Entries::new(alphabet);
    let mut rows = Rows::default();
    for line in layout.body.lines() {
        let row = text::without_comment(line);
        if text::is_blank(row) {
            rows.skip(line);
            continue;
        }
        let before = entries.len();
        for cell in layout.cells(row).skip(layout.labels) {
            let cell = if has_decimal_commas { without_decimal_comma(cell) } else { cell };
            let pushed = match cell {
                "" => Err(Fault::at(cell, "the empty cell holds no entry")),
                _ => entries.push(cell),
            };
            pushed.map_err(|fault| with_hint(fault, cell, rows.count, &layout, alphabet))?;
        }
        rows.add(row, entries.len() - before);
        if !is_flat {
            rows.check_even(context)?;
        }
    }
    if let Some([count, _]) = layout.announced.filter(|&[count, _]| count != rows.count) {
        return Err(
            format!("the first line announces {count} rows, but {} follow", rows.count).into()
        );
    }
    if layout.labels == 0 && rows.width > 1 && layout.first_column_counts(4) {
        let note =
            "the first column counts up, and is read as entries; --skip-columns 1 leaves it out";
        context.notes.push(note.into());
    }
    if as_list { Ok(entries.into_list()) } else { rows.into_table(entries, context) }
}

fn with_hint<'t>(
    fault: Fault<'t>,
    cell: &str,
    row: usize,
    layout: &Layout<'_>,
    alphabet: &Alphabet<'_>,
) -> Fault<'t> {
    if cell.len() > 2 && cell.bytes().all(|digit| matches!(digit, b'0' | b'1')) {
        fault.hint("if each digit is an entry, use --form digits")
    } else if layout.labels == 0 && layout.first_column_counts(3) {
        fault.hint("if the first column numbers the rows, use --skip-columns 1")
    } else if row == 0
        && !heading::holds_entries(
            text::content_lines(layout.body).next().unwrap_or(cell),
            alphabet,
        )
    {
        fault.hint("there are no entries on any other line either")
    } else if row == 0 && !alphabet.resembles_entry(cell) {
        fault.hint("--skip-lines and --skip-columns leave out titles and labels")
    } else {
        fault
    }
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
        if text::is_blank(line) {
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
        if let Some(period) = &context.period {
            if period.len() > 1 && period.last() != Some(&width) {
                let note = format!("the {count} lines of {width} entries are read as one list");
                context.notes.push(note);
            }
            return Ok(entries.into_list());
        }
        match self.blocks.blocks() {
            Some(blocks) if !context.wants_list() => {
                Err(shape::blocks_are_ambiguous(blocks, width).into())
            }
            _ => Ok(entries.into_table(vec![count, width])),
        }
    }
}
