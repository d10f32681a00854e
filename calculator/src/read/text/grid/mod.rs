//! Tables with one row a line, and flat lists of separated entries.

mod evidence;
mod labels;
mod layout;
mod sizes;

use self::layout::Layout;
use super::context::Context;
use super::rows::{EMPTY_CELL, Rows, Separator};
use super::{digits, lexer, title};
use crate::read::entries::{Alphabet, Entries};
use crate::read::error::{Fault, Parsed};
use crate::read::options::Form;
use crate::read::table::Table;

/// Reads the rows below any line of sizes, as cells or as strings of digits. A list has no such line.
pub(super) fn read<'t>(context: &mut Context<'t>) -> Parsed<'t, Vec<Table>> {
    let (options, alphabet) = (context.options, context.alphabet()?);
    if options.form != Some(Form::List) {
        sizes::pass(&alphabet, context)?;
    }
    let are_digits = match options.form {
        Some(form) => form == Form::DigitRows,
        None => options.skip_columns == 0 && digits::is_digit_file(context.body, &alphabet),
    };
    if are_digits { digits::read(context) } else { read_cells(&alphabet, context) }
}

/// Reads all cells but the labels. The lines of a list may have any lengths.
fn read_cells<'t>(alphabet: &Alphabet<'_>, context: &mut Context<'t>) -> Parsed<'t, Vec<Table>> {
    let layout = labels::pass(alphabet, context)?;
    let Layout { body, separator, top, .. } = layout;
    let has_decimal_commas =
        matches!(separator, Separator::Mark(b';' | b'\t')) && lexer::content(body).nth(1).is_some();
    let (mut entries, mut short_row) = (Entries::new(alphabet), None);
    let width = layout.cells(top).count();
    let rows = Rows::read(body, |row| {
        short_row.map_or(Ok(()), |end| Err(Fault::at(end, EMPTY_CELL)))?;
        let before = entries.len();
        for cell in layout.cells(row).skip(layout.labels) {
            let pushed = match cell {
                "" => Err(Fault::at(cell, EMPTY_CELL)),
                _ if has_decimal_commas => entries.push(without_decimal_comma(cell)),
                _ => entries.push(cell),
            };
            pushed.map_err(|fault| fault.hint(hint(cell, before == 0, &layout, context)))?;
        }
        // A spreadsheet pads the last line of a wrapped list, and any other line has lost a cell.
        let length = entries.len() - before;
        if layout.labels + length < width && separator.ends(row) && !separator.ends(top) {
            short_row = Some(lexer::after(row.trim_ascii_end(), row));
        }
        Ok(length)
    })?;
    if !context.titles.is_empty() && width == 1 && rows.blocks.count() > 1 {
        context.notes.push("a blank line is skipped, but may be a missing entry".into());
    }
    let shape = if context.options.form == Some(Form::List) { None } else { rows.shape(context)? };
    Ok(vec![entries.into_table(shape)])
}

/// The whole part of a number such as `1,0`. `1,000` is left alone, since it may be a thousand.
fn without_decimal_comma(cell: &str) -> &str {
    let is_zero =
        |digits: &str| !matches!(digits.len(), 0 | 3) && digits.bytes().all(|it| it == b'0');
    cell.split_once(',').filter(|(_, digits)| is_zero(digits)).map_or(cell, |(whole, _)| whole)
}

/// The likely way out, where a cell is no entry.
fn hint(cell: &str, is_on_top: bool, layout: &Layout<'_>, context: &Context<'_>) -> &'static str {
    let is_in = |radix| cell.chars().all(|digit| digit.is_digit(radix));
    match () {
        _ if cell.len() > 2 && is_in(2) => "if each digit is an entry, use --form digits",
        _ if cell.starts_with("0b") => "if each digit is an entry, remove 0b and use --form digits",
        _ if cell.len() > 4 && is_in(16) && cell.parse::<u64>().is_err() => {
            "if these are hexadecimal bits, use --form hex"
        }
        _ if layout.labels == 0 && layout.counted_rows() > 2 => {
            "if the first column numbers the rows, use --skip-columns 1"
        }
        _ if cell.ends_with([':', '=']) => "remove this label, and keep the entries after it",
        _ if !is_on_top || context.resembles_entry(cell) => "",
        _ if !title::holds_entries(layout.top, "", context) => {
            "there are no entries on any other line either"
        }
        _ => "--skip-lines and --skip-columns leave out titles and labels",
    }
}
