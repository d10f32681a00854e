//! JSON objects that carry an array with its field, one or several to a file.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::value::RawValue;

use super::context::Context;
use super::lines::skip_space;
use super::nested::{self, Printout};
use super::statement::Statements;
use crate::read::declaration::{Declaration, Extent};
use crate::read::error::{Fault, excerpt, offset, printable};
use crate::read::table::{self, Table};

/// The value of the key `format`.
pub const JSON_FORMAT: &str = "lincomp-array";
/// The newest value of the key `version`.
pub const JSON_VERSION: u64 = 1;
/// So many other keys of an object are looked at.
const MOST_KEYS: usize = 32;

#[derive(Debug, Deserialize)]
struct Object<'t> {
    format: Option<String>,
    version: Option<u64>,
    #[serde(alias = "name")]
    label: Option<String>,
    field: Option<u64>,
    modulus: Option<Vec<u64>>,
    #[serde(alias = "shape")]
    period: Option<Vec<usize>>,
    /// Left as text, so that the entries are packed as they are read.
    #[serde(borrow, alias = "data")]
    entries: Option<&'t RawValue>,
}

pub(super) fn begins(text: &str) -> bool {
    let inner = skip_space(text).strip_prefix('{');
    let key = inner.and_then(|inner| inner.trim_ascii_start().strip_prefix('"'));
    key.and_then(|key| key.split_once('"'))
        .is_some_and(|(_, rest)| rest.trim_ascii_start().starts_with(':'))
}

pub(super) fn read<'t>(
    text: &'t str,
    context: &mut Context<'t, '_>,
) -> Result<Vec<Table>, Fault<'t>> {
    let mut tables = Vec::new();
    let mut rest = skip_space(text);
    while !rest.is_empty() {
        let mut stream = serde_json::Deserializer::from_str(rest).into_iter::<Object<'t>>();
        let Some(object) = stream.next() else { break };
        let object = object.map_err(|error| fault(&error, rest))?;
        tables.push(table(object, &rest[..stream.byte_offset()], context)?);
        rest = skip_space(&rest[stream.byte_offset()..]);
    }
    Ok(tables)
}

fn table<'t>(
    object: Object<'t>,
    at: &'t str,
    context: &mut Context<'t, '_>,
) -> Result<Table, Fault<'t>> {
    let refuse = |message: String| Fault::at(at, message);
    if let Some(format) = object.format.as_ref().filter(|&format| format != JSON_FORMAT) {
        return Err(refuse(format!("the format is {}, not {JSON_FORMAT}", excerpt(format))));
    }
    if let Some(version) = object.version.filter(|&version| version != JSON_VERSION) {
        return Err(refuse(format!(
            "the file has format version {version}, and this program reads version {JSON_VERSION}"
        )));
    }
    let data = (object.entries.map(RawValue::get))
        .filter(|data| data.starts_with('['))
        .ok_or_else(|| refuse("the object has no list under the key \"entries\"".into()))?;
    if object.field.is_none() && object.modulus.is_some() {
        return Err(refuse("the object has a \"modulus\" but no \"field\"".into()));
    }
    let max_entries = context.options.max_entries;
    if let Some(period) = &object.period {
        table::checked_size(period, max_entries).map_err(refuse)?;
    }
    let moduli = object.modulus.iter().map(|modulus| format!("{modulus:?}")).collect();
    let mut declaration = Declaration { size: object.field, moduli, ..Declaration::default() };
    declaration.merge(context.declaration.clone()).map_err(refuse)?;
    let mut inner = Context { declaration, notes: std::mem::take(&mut context.notes), ..*context };
    let mut table = nested::read(Printout { list: data, after: "" }, &mut inner)?;
    if let Some(period) = &object.period {
        table.reshape(period).map_err(refuse)?;
        inner.declaration.extents.push(Extent::Period(period.clone()));
    }
    if object.format.is_none() {
        other_keys(at).check_doubts(&mut table, &mut inner)?;
    }
    context.notes = inner.notes;
    table.label = object.label.map(|label| printable(label.chars()));
    Ok(table)
}

/// What the keys that are not ours may say about the array, as `"q": 3` does.
fn other_keys(object: &str) -> Statements<'_> {
    let ours = ["label", "name", "field", "modulus", "period", "shape", "entries", "data"];
    let members: BTreeMap<&str, &RawValue> = serde_json::from_str(object).unwrap_or_default();
    let mut statements = Statements::default();
    for (key, value) in members.into_iter().filter(|(key, _)| !ours.contains(key)).take(MOST_KEYS) {
        let end = offset(value.get(), object) + value.get().len();
        statements.append(Statements::of(&object[offset(key, object) - 1..end]).into_remarks());
    }
    statements
}

/// Moves the parser's position, which counts from the start of the object, into the file.
fn fault<'t>(error: &serde_json::Error, object: &'t str) -> Fault<'t> {
    let line = object.split('\n').nth(error.line().saturating_sub(1)).unwrap_or(object);
    let column = line.char_indices().map(|(at, _)| at).take_while(|&at| at < error.column()).last();
    let message = error.to_string();
    let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
    Fault::at(
        &line[column.unwrap_or(0)..],
        format!("invalid JSON: {}", printable(cause.chars().take(120))),
    )
}
