//! What titles and comments state. A statement is obeyed before the entries are read, or else it is
//! weighed against them afterwards, as its [`Force`] says.

use lincomp_ff::integer::{is_prime, prime_power};
use lincomp_ff::{Field, Gf, Vector};

use super::constructors::Value;
use super::context::Context;
use super::grammar::{MOST_PARTS, Scope};
use super::lexer::numbers_in;
use super::phrases::{Force, Statement, Subject};
use crate::field;
use crate::read::declaration::{Declaration, DefaultModulus, Extent};
use crate::read::error::{Fault, Parsed, excerpt};
use crate::read::table::Table;

const FOREIGN: &str = "Matrix Market and Octave do not write such an array row by row; save the \
    full matrix as CSV, as .npy or with -v7";
const COLUMN_MAJOR: &str = "entries are read with the last index fastest; save them so, or remove \
    this line and reverse the shape to read the transpose";
const LOGARITHMS: &str = "an integer is read as the number of an element, not as its logarithm; \
    write a^5 for 5, or leave this line out with --skip-lines";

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
                    "the integers modulo {value} are no field; if this is the modulus of an \
                     extension field, give --field, and if it is about something else, --skip-lines"
                ));
            }
            (Subject::Modulus, _, Some(_)) => said.moduli.push(match value.split_once('=') {
                Some((left, right)) => format!("{left} - ({right})"),
                None => value.into(),
            }),
            (Subject::OtherModulus, ..) => said.default_modulus = DefaultModulus::Unknown,
            (Subject::Shape, ..) => said.extents.push(Extent::Shape(numbers)),
            (Subject::Rows, ..) => said.extents.push(Extent::Rows(numbers[0])),
            (Subject::Columns, ..) => said.extents.push(Extent::Columns(numbers[0])),
            (Subject::Count, count, _) => {
                said.extents.push(Extent::Count(count.map_or(usize::MAX, |it| it as usize)));
            }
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
pub(super) fn obey<'t>(context: &mut Context<'t>) -> Parsed<'t, ()> {
    let mut statements = std::mem::take(&mut context.statements);
    let mut has_field = context.field_size().is_some();
    // The meaning of a modulus depends on the field.
    statements.sort_by_key(|it| (it.subject, it.force));
    for statement in &mut statements {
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
    context.statements.extend(statements.into_iter().filter(|it| it.force != Force::Firm));
    Ok(())
}

/// Checks a table against every size that the file states, folds a list, and weighs the statements
/// that were not firm.
pub(super) fn check<'t>(table: &mut Table, context: &mut Context<'t>) -> Parsed<'t, ()> {
    let (was_flat, options) = (table.is_flat(), context.options);
    // A count may be that of an axis.
    let is_axis = |extent: &Extent, table: &Table| {
        !options.is_sequence && extent.count().is_some_and(|n| table.shape.contains(&n))
    };
    for extent in &context.declaration.extents {
        if !is_axis(extent, table) {
            table.shape = extent.shape_for(table, options.shape.as_deref())?;
        }
    }
    for statement in std::mem::take(&mut context.statements) {
        let mut said = statement.meaning(Some(table.entries.field().q())).unwrap_or_default();
        said.size = said.size.filter(|&q| prime_power(q).is_some());
        // A list takes a shape that fits it.
        if let [extent @ Extent::Shape(_)] = &said.extents[..]
            && table.shape.len() == 1
            && !context.knows_shape()
        {
            table.shape = extent.shape_for(table, None).unwrap_or(table.shape.clone());
        }
        said.extents.retain(|it| !is_axis(it, table) && it.shape_for(table, None).is_err());
        let is_folded = was_flat && (!table.is_flat() || options.shape.is_some());
        let doubt = match statement.subject {
            Subject::ColumnMajor => is_folded.then(|| COLUMN_MAJOR.into()),
            Subject::Logarithms => (table.entries.field().degree() > 1).then(|| LOGARITHMS.into()),
            _ if !said.moduli.is_empty() => other_modulus(&said.moduli[0], table, context),
            _ if statement.force == Force::Remark => None,
            Subject::Numbers => other_shape(&statement.value, table, context),
            Subject::Field | Subject::Modulo => said.size.and_then(|q| other_field(q, table)),
            _ => said.extents.first().and_then(|extent| other_size(extent, table, context)),
        };
        doubt.map_or(Ok(()), |doubt| Err(Fault::at(statement.line, doubt)))?;
        let field = table.entries.field();
        let is_other_field = said.size.is_some_and(|q| q != field.q() && q != field.p());
        let subject = if is_other_field { "field" } else { "size" };
        let mention = format!("mentions another {subject} than was read");
        if (is_other_field || !said.extents.is_empty())
            && !context.notes.iter().any(|it| it.contains(&mention))
        {
            let (number, line) = (context.line_of(statement.line), statement.line.trim());
            context.notes.push(format!("line {number} {mention}: {}", excerpt(line)));
        }
    }
    Ok(())
}

fn reaches(table: &Table, bound: u64) -> bool {
    table.entries.iter().any(|entry| entry >= bound)
}

/// Zeros and ones beside GF(q) may lie in it, or be a binary construction from it. The signs of that
/// are an axis of q or q - 1 entries, or too many entries to be 0 or 1 by chance. For an even q both
/// readings have the same recurrences, so the signs decide.
fn other_field(q: u64, table: &mut Table) -> Option<String> {
    let has_axis = table.shape.iter().any(|&n| (q - 1..=q).contains(&(n as u64)));
    let is_parameter = q > 3 && (has_axis || table.entries.len() >= 16);
    if is_parameter != (table.entries.field().q() == q) || reaches(table, 2) {
        return None;
    }
    if q.is_multiple_of(2) && is_parameter {
        table.entries = Vector::new(&Gf::binary(), &table.entries).expect("none reaches 2");
    }
    let doubt =
        format!("{q} may be the size of the field or not; decide with --field {q} or --field 2");
    (q % 2 == 1).then_some(doubt)
}

fn other_modulus(modulus: &str, table: &Table, context: &Context<'_>) -> Option<String> {
    let field = table.entries.field();
    let is_open = context.options.modulus.is_none() && context.declaration.moduli.is_empty();
    let is_other = field::with_size(field.q(), Some(modulus)).is_ok_and(|it| it != *field);
    (is_open && is_other && reaches(table, field.p()))
        .then(|| "this may be the modulus of the field; decide with --modulus".into())
}

fn other_shape(numbers: &str, table: &Table, context: &Context<'_>) -> Option<String> {
    let size = numbers_in(numbers).filter(|&n| n > 1).reduce(usize::saturating_mul);
    let (count, are_sides) = (table.entries.len(), numbers_in(numbers).all(|n| n > 1));
    (size == Some(count) && are_sides && table.is_flat() && !context.knows_shape()).then(|| {
        format!("these numbers may be the shape of the {count} entries; decide with --shape")
    })
}

/// The length of a register is far below that of its sequence. A shape is that of something else if
/// it has no side of the table, and that of an image if it gives the width first.
fn other_size(extent: &Extent, table: &Table, context: &Context<'_>) -> Option<String> {
    let shape = &table.shape;
    let is_near = match extent {
        Extent::Count(n) => table.entries.len() / 2 < *n && !shape.contains(n),
        Extent::Shape(sides) if sides.iter().rev().eq(shape) => false,
        Extent::Shape(sides) => table.is_flat() || sides.iter().any(|n| shape.contains(n)),
        _ => true,
    };
    let mismatch = extent.shape_for(table, None).err()?;
    (is_near && context.options.shape.is_none()).then(|| {
        format!("{mismatch}; if this is about something else, give --skip-lines or --shape")
    })
}
