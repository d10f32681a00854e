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
mod hex;
mod json;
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
pub use self::json::{JSON_FORMAT, JSON_VERSION};
pub use self::marker::DECLARATION;
pub(super) use self::marker::own_declaration;
use super::Reading;
use super::error::Parsed;
use super::options::{Form, Options};
use super::table::Table;

type Test = fn(&Context<'_>) -> bool;
type Reader = for<'t> fn(&mut Context<'t>) -> Parsed<'t, Vec<Table>>;

/// Each form, the test that recognises it, and its reader. The first test to pass decides.
const FORMS: &[(Form, Test, Reader)] = &[
    (Form::Nested, |text| text.list.is_some(), nested::read),
    (Form::Json, |text| json::begins(text.body), json::read),
    (Form::Display, |text| display::begins(text.body), display::read),
    (
        Form::Coordinates,
        |text| text.is_bare && coordinates::is_single(text.body),
        coordinates::read,
    ),
    (Form::Shifts, |text| text.is_bare && shifts::is_shift_file(text), shifts::read),
    (Form::Batch, |text| text.is_bare && coordinates::is_batch(text.body), coordinates::read_batch),
    // A grid tells strings of digits from numbers only below any line of sizes.
    (Form::Grid, |_| true, grid::read),
    (Form::DigitRows, |_| false, grid::read),
    (Form::List, |_| false, grid::read),
    (Form::Digits, |_| false, digits::read),
    (Form::Hex, |_| false, hex::read),
];

pub(super) fn read<'t>(whole: &'t str, options: &'t Options) -> Parsed<'t, Reading> {
    let skipped = whole.split_inclusive('\n').take(options.skip_lines).map(str::len).sum();
    let text = lexer::without_last_prompt(&whole[skipped..]);
    if lexer::content(text).next().is_none() {
        return Ok(Reading::default());
    }
    let mut context = Context::new(whole, text, options, own_declaration(text)?);
    heading::read(&mut context)?;
    let asked = options.form.or((options.skip_columns > 0).then_some(Form::Grid));
    let &(form, _, read) = (FORMS.iter())
        .find(|(form, test, _)| asked.map_or_else(|| test(&context), |asked| asked == *form))
        .expect("the binary forms are read elsewhere");
    options.check_counting(Some(form))?;
    let mut tables = read(&mut context)?;
    // A size above the other files may be that of a shift sequence, or the number of arrays.
    if let [table] = &mut tables[..]
        && !matches!(form, Form::Batch | Form::Shifts)
    {
        statement::check(table, &mut context)?;
    }
    Ok(Reading { tables, notes: context.notes })
}
