//! Texts. The [`heading`] is read first, in the same way for every form. What is left tells the
//! form, one reader takes the entries, and they are checked against all that the file has stated.

mod constructors;
mod context;
mod coordinates;
mod decode;
mod digits;
mod display;
mod grammar;
mod grid;
mod heading;
mod indices;
mod json;
mod layout;
mod lexer;
mod marker;
mod nested;
mod phrases;
mod program;
mod rows;
mod shifts;
mod statement;
mod title;

use self::context::Context;
pub(super) use self::decode::{decode, is_control};
use self::heading::Heading;
pub use self::json::{JSON_FORMAT, JSON_VERSION};
pub use self::marker::DECLARATION;
pub(super) use self::marker::own_declaration;
use super::Reading;
use super::error::{Fault, Parsed};
use super::options::{Form, Options};
use super::table::Table;

pub(super) fn read<'t>(whole: &'t str, options: &'t Options) -> Parsed<'t, Reading> {
    let skipped = whole.split_inclusive('\n').take(options.skip_lines).map(str::len).sum();
    let text = &whole[skipped..];
    if lexer::content(text).next().is_none() {
        return Ok(Reading::default());
    }
    let mut context =
        Context { options, whole, declaration: own_declaration(text)?, notes: Vec::new() };
    Ok(Reading { tables: tables(text, &mut context)?, notes: context.notes })
}

fn tables<'t>(text: &'t str, context: &mut Context<'t>) -> Parsed<'t, Vec<Table>> {
    let options = context.options;
    let mut heading = Heading::read(text, context)?;
    let mut form = options.form.map_or_else(|| recognise(&heading, context), Ok)?;
    options.check_counting(Some(form))?;
    if matches!(form, Form::Grid | Form::DigitRows) {
        heading.body = grid::below_sizes(&heading, context)?;
        let is_open = options.form.is_none() && options.skip_columns == 0;
        if is_open && digits::is_digit_file(heading.body, &context.alphabet()?) {
            form = Form::DigitRows;
        }
    }
    let body = heading.body;
    let mut tables = match form {
        Form::Batch => coordinates::read_batch(body, context)?,
        Form::Shifts => shifts::read(body, context)?,
        Form::Json => json::read(body, context)?,
        Form::Coordinates => vec![coordinates::read_single(body, context)?],
        Form::Nested => {
            let missing = || Fault::at(body, "no bracket opens a list of entries");
            vec![nested::read(heading.list.ok_or_else(missing)?, context)?]
        }
        Form::Display => vec![display::read(body, context)?],
        Form::Hex => vec![digits::read_hex(body, context)?],
        Form::Digits | Form::DigitRows => vec![digits::read(body, context)?],
        _ => vec![grid::read(&heading, context)?],
    };
    // A size above the other files may be that of a shift sequence, or the number of arrays.
    if let [table] = &mut tables[..]
        && !matches!(form, Form::Batch | Form::Shifts)
    {
        context.fit(table)?;
        statement::weigh(&heading.statements, table, context)?;
    }
    Ok(tables)
}

/// The form of a body. Strings of digits are told from a grid later, below any line of sizes.
fn recognise<'t>(heading: &Heading<'t>, context: &Context<'t>) -> Parsed<'t, Form> {
    let body = heading.body;
    Ok(match () {
        _ if context.options.skip_columns > 0 => Form::Grid,
        _ if heading.list.is_some() => Form::Nested,
        _ if json::begins(body) => Form::Json,
        _ if display::begins(body) => Form::Display,
        // The files of the paper's program have nothing but comments above them.
        _ if heading.has_titles => Form::Grid,
        _ if coordinates::is_single(body) => Form::Coordinates,
        // A wrapped list can begin just like a file of shifts.
        _ if !context.wants_list() && shifts::is_shift_file(body, &context.alphabet()?)? => {
            Form::Shifts
        }
        _ if coordinates::is_batch(body) => Form::Batch,
        _ => Form::Grid,
    })
}
