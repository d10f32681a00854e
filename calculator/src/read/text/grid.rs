//! Tables with one row a line, and flat lists of separated entries.

use lincomp_sequences::MAX_DIMENSIONS;

use super::context::Context;
use super::heading::Heading;
use super::layout::{Layout, are_alike};
use super::lexer::{self, words};
use super::rows::{Rows, Separator};
use super::{digits, indices, title};
use crate::notation::joined;
use crate::read::declaration::Extent;
use crate::read::entries::Entries;
use crate::read::error::{self, Fault, Parsed};
use crate::read::options::Form;
use crate::read::table::Table;

/// Reads a table. As a list, its lines may have any lengths.
pub(super) fn read<'t>(heading: &Heading<'t>, context: &mut Context<'t>) -> Parsed<'t, Table> {
    let alphabet = context.alphabet()?;
    let layout = Layout::of(heading.body, heading.names, &alphabet, context)?;
    let Layout { body, separator, .. } = layout;
    let has_decimal_commas =
        matches!(separator, Separator::Mark(b';' | b'\t')) && lexer::content(body).nth(1).is_some();
    let top = lexer::content(body).next().unwrap_or(body);
    let (mut entries, mut short_row, width) =
        (Entries::new(&alphabet), None, layout.cells(top).count());
    let rows = Rows::read(body, |row| {
        if let Some(end) = short_row {
            return Err(Fault::at(end, "the empty cell holds no entry"));
        }
        let before = entries.len();
        for cell in layout.cells(row).skip(layout.labels) {
            let pushed = match cell {
                "" => Err(Fault::at(cell, "the empty cell holds no entry")),
                _ if has_decimal_commas => entries.push(without_decimal_comma(cell)),
                _ => entries.push(cell),
            };
            pushed.map_err(|fault| with_hint(fault, cell, before == 0, &layout, context))?;
        }
        // A spreadsheet pads the last line of a wrapped list, and any other line has lost a cell.
        let length = entries.len() - before;
        if layout.labels + length < width && separator.ends(row) && !separator.ends(top) {
            short_row = Some(lexer::after(row.trim_ascii_end(), row));
        }
        Ok(length)
    })?;
    if heading.names.is_some() && width == 1 && rows.blocks.count() > 1 {
        context.notes.push("a blank line is skipped, but may be a missing entry".into());
    }
    let list = entries.into_list();
    if context.options.form == Some(Form::List) {
        return Ok(list);
    }
    let shape = rows.shape(context)?;
    let is_open = context.options.form.is_none() && context.declaration.extents.is_empty();
    if is_open && layout.labels == 0 && rows.odd.is_none() && rows.count > 1 && rows.width > 1 {
        let note = indices::check(&list.entries, rows.width, heading, &layout)?;
        context.notes.extend(note);
    }
    Ok(Table { shape: shape.map_or(list.shape, Vec::from), ..list })
}

/// The whole part of a number such as `1,0`. `1,000` is left alone, since it may be a thousand.
fn without_decimal_comma(cell: &str) -> &str {
    let is_zero =
        |digits: &str| !matches!(digits.len(), 0 | 3) && digits.bytes().all(|it| it == b'0');
    cell.split_once(',').filter(|(_, digits)| is_zero(digits)).map_or(cell, |(whole, _)| whole)
}

fn with_hint<'t>(
    fault: Fault<'t>,
    cell: &str,
    is_first_row: bool,
    layout: &Layout<'_>,
    context: &Context<'_>,
) -> Fault<'t> {
    let is_in = |radix| cell.chars().all(|digit| digit.is_digit(radix));
    let top = lexer::content(layout.body).next().unwrap_or(cell);
    fault.hint(match () {
        _ if cell.len() > 2 && is_in(2) => "if each digit is an entry, use --form digits",
        _ if cell.len() > 4 && is_in(16) && cell.parse::<u64>().is_err() => {
            "if these are hexadecimal bits, use --form hex"
        }
        _ if layout.labels == 0 && layout.counted_rows() > 2 => {
            "if the first column numbers the rows, use --skip-columns 1"
        }
        _ if !is_first_row || context.resembles_entry(cell) => "",
        _ if !title::holds_entries(top, "", context) => {
            "there are no entries on any other line either"
        }
        _ => "--skip-lines and --skip-columns leave out titles and labels",
    })
}

/// The body below a first line of bare numbers that gives the count of the entries or their shape,
/// which is then obeyed. Any other body is left whole.
pub(super) fn below_sizes<'t>(
    heading: &Heading<'t>,
    context: &mut Context<'t>,
) -> Parsed<'t, &'t str> {
    let (body, alphabet) = (heading.body, context.alphabet()?);
    let mut top = lexer::content(body);
    let (Some(first), Some(second)) = (top.next(), top.next()) else { return Ok(body) };
    let Some(sizes) = lexer::naturals(first, MAX_DIMENSIONS) else { return Ok(body) };
    let product = |sizes: &[usize]| sizes.iter().fold(1_usize, |size, &n| size.saturating_mul(n));
    let (size, rest, width) = (product(&sizes), lexer::from(second, body), words(second).count());
    if size < 2 || context.period().is_some_and(|period| product(period) != size) {
        return Ok(body);
    }
    let is_strings = digits::is_digit_file(rest, &alphabet);
    let is_shorter = match is_strings {
        true => sizes.len() > 1 || first.trim().len() < second.trim().len(),
        false => sizes.len() < width,
    };
    // A lone number, or a size with the width of the rows, is hardly part of a wrapped list.
    let is_typical = !is_strings
        && (sizes.len() == 1 || matches!(sizes[..], [rows, n] if rows > 1 && n == width));
    // Under `A =` or under names, the entries begin at once.
    let are_names = |title| {
        let names = Vec::from_iter(words(title).take(3));
        sizes.len() == 1 || names.len() == 2 && are_alike(&names)
    };
    if !is_shorter && (!is_typical || heading.has_titles && heading.names.is_none_or(are_names)) {
        return Ok(body);
    }
    let length = |word: &str| if is_strings { word.chars().count() } else { 1 };
    let count: usize = lexer::content(rest).flat_map(words).map(length).sum();
    let are_entries = || context.period().is_none() && words(first).all(|it| alphabet.accepts(it));
    let refusal = match (count == size, is_shorter) {
        (false, true) if is_typical => {
            format!("this line announces {}, but {count} follow", error::entries(size))
        }
        (false, _) => return Ok(body),
        (true, false) if are_entries() => {
            "as the size of what follows, this line can be read in two ways".into()
        }
        (true, _) => {
            context.note(first, &format!("is read as the size {}", joined(&sizes, ",")));
            if context.period().is_none() && sizes.len() > 1 {
                context.declaration.extents.push(Extent::Shape(sizes));
            }
            return Ok(rest);
        }
    };
    let ways = "if it holds entries, give --form list or --shape, and if not, --skip-lines";
    Err(Fault::at(first, refusal).hint(ways))
}
