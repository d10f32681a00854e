//! What titles and comments state. A statement is obeyed before the entries are read, or else it is
//! weighed against them afterwards, as its [`Force`] says.

use lincomp_ff::integer::{is_prime, prime_power};

use super::constructors::Value;
use super::context::Context;
use super::grammar::{MOST_PARTS, Scope};
use super::lexer::numbers_in;
use super::phrases::{Force, Statement, Subject};
use crate::field;
use crate::notation::joined;
use crate::read::declaration::{Declaration, Extent};
use crate::read::error::{Fault, Parsed, excerpt};
use crate::read::table::Table;

const FOREIGN: &str = "Matrix Market and Octave do not write such an array row by row; save the \
    full matrix as CSV, as .npy or with -v7";
const COLUMN_MAJOR: &str = "entries are read with the last index fastest; save them so, or remove \
    this line and reverse the shape to read the transpose";

impl Statement<'_> {
    /// What it says, in a file whose field has this size so far.
    pub fn meaning(&self, field: Option<u64>) -> Result<Declaration, String> {
        let (mut said, value) = (Declaration::default(), &*self.value);
        let (numbers, extension) =
            (Vec::from_iter(numbers_in(value)), field.filter(|&q| !is_prime(q)));
        match (self.subject, size(value), extension) {
            (Subject::Field, ..) if value.eq_ignore_ascii_case("ternary") => said.size = Some(3),
            (Subject::Field, Some(0 | 1), _) => {}
            (Subject::Field, Some(q), _) => said = Declaration::foreign(q),
            (Subject::Field, ..) => return Err("this is no size of a field below 2^64".into()),
            (Subject::Modulo, Some(n), Some(q)) if n > q => said.moduli.push(n.to_string()),
            (Subject::Modulo, Some(p), Some(q)) if is_prime(p) && q.is_multiple_of(p) => {}
            (Subject::Modulo, Some(p), _) if is_prime(p) => said.size = Some(p),
            (Subject::Modulo, ..) => {
                return Err(format!(
                    "the integers modulo {value} are no field; a modulus needs --field"
                ));
            }
            // A list of coefficients under any other name may run either way.
            (Subject::Modulus, _, Some(_)) => match value.split_once('=') {
                Some((power, rest)) => said.moduli.push(format!("{power} - ({rest})")),
                None if !value.starts_with('[') => said.moduli.push(value.into()),
                None => {
                    said.moduli = vec![joined(&numbers, ","), joined(numbers.iter().rev(), ",")]
                }
            },
            (Subject::Shape, ..) => said.extents.push(Extent::Shape(numbers)),
            (Subject::Rows, ..) => said.extents.push(Extent::Rows(numbers[0])),
            (Subject::Columns, ..) => said.extents.push(Extent::Columns(numbers[0])),
            (Subject::Count, ..) => said.extents.push(Extent::Count(numbers[0])),
            (Subject::Foreign, ..) => return Err(FOREIGN.into()),
            _ => {}
        }
        Ok(said)
    }
}

/// The size in `9`, `3^2`, `3, 2` or `9, 'a'`.
fn size(text: &str) -> Option<u64> {
    let mut parts = text.split(',');
    let Ok(Value::Integer(base)) = Scope::default().evaluate(parts.next()?, MOST_PARTS) else {
        return None;
    };
    let degree = parts.next().and_then(|degree| degree.trim().parse().ok());
    base.checked_pow(degree.unwrap_or(1))?.try_into().ok()
}

/// Obeys what is to be obeyed, and keeps what is to be weighed.
pub(super) fn obey<'t>(
    statements: &mut Vec<Statement<'t>>,
    context: &mut Context<'t>,
) -> Parsed<'t, ()> {
    let mut has_field = context.field_size().is_some();
    // The meaning of a modulus depends on the field.
    statements.sort_by_key(|it| (it.subject, it.force));
    for statement in statements.iter_mut() {
        let (field, fault) = (context.field_size(), Fault::placing(statement.line));
        let said = match statement.force {
            Force::Firm => statement.meaning(field).map_err(fault)?,
            Force::Likely if field.is_none() => statement.meaning(field).map_err(fault)?,
            _ => statement.meaning(field).unwrap_or_default(),
        };
        // The user may know that the entries are bits, or lie in the prime field.
        let can_be_field =
            |(p, _)| context.declaration.size.is_none() && field.is_none_or(|q| q != 2 && q != p);
        let can_be_modulus =
            |text: &String| field.is_some_and(|q| field::with_size(q, Some(text)).is_ok());
        let can_be = said.size.and_then(prime_power).is_some_and(can_be_field)
            || said.moduli.iter().any(can_be_modulus);
        let (force, names_field) = (statement.force, said.size.is_some());
        if force == Force::Firm || force == Force::Likely && can_be {
            context.declaration.merge(said).map_err(fault)?;
        }
        // Beside a field that is certain, no other is in doubt.
        has_field |= names_field && force == Force::Firm;
        if names_field && has_field {
            statement.force = Force::Remark;
        }
    }
    statements.retain(|it| it.force != Force::Firm);
    Ok(())
}

/// Compares a table with the statements that were not firm. A list takes a shape that fits it.
pub(super) fn weigh<'t>(
    statements: &[Statement<'t>],
    table: &mut Table,
    context: &mut Context<'t>,
) -> Parsed<'t, ()> {
    for statement in statements {
        let (line, field) = (statement.line, table.entries.field().clone());
        let mut said = statement.meaning(Some(field.q())).unwrap_or_default();
        said.size = said.size.filter(|&q| prime_power(q).is_some());
        if let [extent @ Extent::Shape(_)] = &said.extents[..]
            && table.shape.len() == 1
            && !context.knows_shape()
        {
            table.shape = extent.shape_for(table, None).unwrap_or(table.shape.clone());
        }
        // A count may be that of an axis.
        said.extents.retain(|it| !matches!(it, Extent::Count(n) if table.shape.contains(n)));
        said.extents.retain(|it| it.shape_for(table, None).is_err());
        if statement.subject == Subject::ColumnMajor && !table.is_flat() {
            return Err(Fault::at(line, COLUMN_MAJOR));
        }
        if statement.force != Force::Remark {
            second_reading(&said, table, context).map_or(Ok(()), |it| Err(Fault::at(line, it)))?;
        }
        let is_other_field = said.size.is_some_and(|q| q != field.q() && q != field.p());
        let subject = if is_other_field { "field" } else { "size" };
        let mention = format!("mentions another {subject} than was read");
        if (is_other_field || !said.extents.is_empty())
            && !context.notes.iter().any(|it| it.contains(&mention))
        {
            context.note(line, &format!("{mention}: {}", excerpt(line.trim())));
        }
    }
    Ok(())
}

/// The other reading that a doubt gives to the file, if the table leaves it likely.
fn second_reading(said: &Declaration, table: &Table, context: &Context<'_>) -> Option<String> {
    let (field, shape, options) = (table.entries.field(), &table.shape, context.options);
    let reaches = |bound| table.entries.iter().any(|entry| entry >= bound);
    if let Some(q) = said.size.filter(|q| q % 2 == 1) {
        // A binary construction from GF(q) has an axis of q or q - 1 entries.
        let is_parameter = q > 3 && shape.iter().any(|&n| (q - 1..=q).contains(&(n as u64)));
        let doubt = format!(
            "{q} may be the size of the field or not; decide with --field {q} or --field 2"
        );
        return (is_parameter == (field.q() == q) && !reaches(2)).then_some(doubt);
    }
    let is_other =
        |text: &String| field::with_size(field.q(), Some(text)).is_ok_and(|it| it != *field);
    let has_modulus = options.modulus.is_some() || !context.declaration.moduli.is_empty();
    if !has_modulus && said.moduli.iter().any(is_other) && reaches(field.p()) {
        return Some("this may be the modulus of the field; decide with --modulus".into());
    }
    // The length of a register is far below that of its sequence, and a shape that has no side of
    // the table is that of something else.
    let extent = said.extents.first().filter(|extent| match extent {
        Extent::Count(n) => table.entries.len() / 2 < *n,
        Extent::Shape(sides) => table.is_flat() || sides.iter().any(|n| shape.contains(n)),
        _ => true,
    });
    let mismatch = extent.filter(|_| options.shape.is_none())?.shape_for(table, None).err()?;
    Some(format!("{mismatch}; if this is about something else, give --skip-lines or --shape"))
}
