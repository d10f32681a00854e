//! Texts. The [`heading`] is read first, in the same way for every form. What is left tells the
//! form, one reader takes the entries, and they are checked against all that the file has stated.

mod calls;
mod cells;
mod constructors;
mod context;
mod coordinates;
mod decode;
mod digits;
mod display;
mod grid;
mod heading;
mod json;
mod layout;
mod lines;
mod marker;
mod nested;
mod phrases;
mod program;
mod runs;
mod shifts;
mod size_line;
mod statement;
mod syntax;
mod title;

use self::context::Context;
pub(super) use self::decode::{decode, is_control};
use self::heading::Heading;
pub use self::json::{JSON_FORMAT, JSON_VERSION};
pub use self::marker::DECLARATION;
pub(super) use self::marker::own_declaration;
use super::declaration::Declaration;
use super::error::{Fault, ReadError};
use super::options::{Form, Options};
use super::table::Table;

pub(super) fn read(
    whole: &str,
    options: &Options,
    notes: &mut Vec<String>,
) -> Result<Vec<Table>, ReadError> {
    let skipped = whole.split_inclusive('\n').take(options.skip_lines).map(str::len).sum();
    let text = &whole[skipped..];
    if lines::content(text).next().is_none() {
        return Ok(Vec::new());
    }
    let locate = |fault: Fault<'_>| fault.locate(whole);
    let declaration = own_declaration(text).map_err(locate)?;
    let mut context = Context { options, whole, declaration, notes: Vec::new() };
    let heading = Heading::read(text, &mut context).map_err(locate)?;

    // A line such as `q = 3` names the field where GF(2) will not do.
    let mut fallback = context.clone();
    let tables = read_body(&heading, &mut context).or_else(|fault| {
        let Some(size) = heading.statements.suggested_field(&fallback) else { return Err(fault) };
        fallback.declaration.merge(Declaration::foreign(size))?;
        context = fallback;
        read_body(&heading, &mut context).map_err(|_| fault)
    });
    let mut tables = tables.map_err(locate)?;
    if let Some(table) = tables.first_mut() {
        heading.statements.check_doubts(table, &mut context).map_err(locate)?;
    }
    notes.append(&mut context.notes);
    Ok(tables)
}

fn read_body<'t>(
    heading: &Heading<'t>,
    context: &mut Context<'t, '_>,
) -> Result<Vec<Table>, Fault<'t>> {
    let Heading { mut body, names, .. } = *heading;
    let options = context.options;
    let mut form = options.form.map_or_else(|| recognise(heading, context), Ok)?;
    options.check_counting(Some(form))?;
    if matches!(form, Form::Grid | Form::DigitRows) {
        check_no_quoted_rows(body)?;
        body = size_line::take(body, heading.has_titles, context)?;
        if options.form.is_none()
            && options.skip_columns == 0
            && digits::is_digit_file(body, &context.alphabet()?)
        {
            form = Form::DigitRows;
        }
    }
    let mut tables = match form {
        // A size above these files may be that of a shift sequence, or the number of arrays.
        Form::Batch => return coordinates::read_batch(body, context),
        Form::Shifts => return shifts::read(body, context),
        Form::Json => json::read(body, context)?,
        Form::Coordinates => vec![coordinates::read_single(body, context)?],
        Form::Nested => {
            let missing = || Fault::at(body, "no bracket opens a list of entries");
            vec![nested::read(heading.printout.ok_or_else(missing)?, context)?]
        }
        Form::Display => vec![display::read(body, context)?],
        Form::Hex => vec![digits::read_hex(body, context)?],
        Form::Digits | Form::DigitRows => vec![digits::read(body, form == Form::Digits, context)?],
        _ => vec![grid::read(body, names, form == Form::List, context)?],
    };
    if let [table] = &mut tables[..] {
        for extent in &context.declaration.extents {
            table.shape = extent.shape_for(table, options.shape.as_deref())?;
        }
    }
    Ok(tables)
}

/// Python's triple quotes may hold all the rows. Between rows they are more likely to comment some out.
fn check_no_quoted_rows(body: &str) -> Result<(), Fault<'_>> {
    let quotes = memchr::memmem::find(body.as_bytes(), b"\"\"\"").map(|at| &body[at..]);
    match quotes.filter(|rest| {
        lines::first(rest).trim() == "\"\"\"" && lines::content(rest).next().is_some()
    }) {
        Some(at) => Err(Fault::at(
            at,
            "rows stand both inside and outside these quotes; remove one or the other",
        )),
        None => Ok(()),
    }
}

/// The form of a body. Strings of digits are told from a grid later, below any line of sizes.
fn recognise<'t>(heading: &Heading<'t>, context: &Context<'t, '_>) -> Result<Form, Fault<'t>> {
    // The files of the paper's program have nothing but comments above them.
    let (body, is_bare) = (heading.body, !heading.has_titles);
    Ok(match () {
        _ if context.options.skip_columns > 0 => Form::Grid,
        _ if heading.printout.is_some() => Form::Nested,
        _ if json::begins(body) => Form::Json,
        _ if display::begins(body) => Form::Display,
        _ if is_bare && coordinates::is_single(body) => Form::Coordinates,
        // A wrapped list can begin just like a file of shifts.
        _ if is_bare
            && !context.wants_list()
            && shifts::is_shift_file(body, &context.alphabet()?)? =>
        {
            Form::Shifts
        }
        _ if is_bare && coordinates::is_batch(body) => Form::Batch,
        _ => Form::Grid,
    })
}
