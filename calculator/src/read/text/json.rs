//! JSON objects that carry an array with its field, one or several to a file.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::value::RawValue;

use super::context::Context;
use super::lexer::{self, pattern, skip_space};
use super::phrases::{self, Statement};
use super::{nested, statement};
use crate::read::declaration::{Declaration, Extent};
use crate::read::error::{Fault, Parsed, excerpt, offset, printable};
use crate::read::table::Table;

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
    #[serde(borrow)]
    modulus: Option<&'t RawValue>,
    #[serde(alias = "shape")]
    period: Option<Vec<usize>>,
    /// Left as text, so that the entries are packed as they are read.
    #[serde(borrow, alias = "data")]
    entries: Option<&'t RawValue>,
}

pub(super) fn begins(text: &str) -> bool {
    let text = skip_space(text);
    text.starts_with('{') && pattern!(r#"^\{\s*"[^"]*"\s*:"#).is_match(lexer::opening(text))
}

pub(super) fn read<'t>(context: &mut Context<'t>) -> Parsed<'t, Vec<Table>> {
    let mut tables = Vec::new();
    let mut rest = skip_space(context.body);
    while !rest.is_empty() {
        let mut stream = serde_json::Deserializer::from_str(rest).into_iter::<Object<'t>>();
        let Some(object) = stream.next() else { break };
        let object = object.map_err(|error| fault(&error, rest))?;
        tables.push(table(object, &rest[..stream.byte_offset()], context)?);
        rest = skip_space(&rest[stream.byte_offset()..]);
    }
    Ok(tables)
}

fn table<'t>(object: Object<'t>, at: &'t str, context: &mut Context<'t>) -> Parsed<'t, Table> {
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
    let moduli = Vec::from_iter(object.modulus.map(|it| it.get().trim_matches('"').into()));
    let extents = Vec::from_iter(object.period.map(Extent::Period));
    let said = Declaration { size: object.field, moduli, extents, ..Declaration::default() };
    let statements = if object.format.is_none() { other_keys(at) } else { Vec::new() };
    let notes = std::mem::take(&mut context.notes);
    let own = Context::new(context.whole, data, context.options, context.declaration.clone());
    let inner = &mut Context { list: Some(data), statements, notes, ..own };
    inner.declaration.merge(said).map_err(refuse)?;
    statement::obey(inner)?;
    let mut table = nested::read(inner)?.remove(0);
    statement::check(&mut table, inner).map_err(|fault| fault.or_at(at))?;
    context.notes = std::mem::take(&mut inner.notes);
    Ok(Table { label: object.label.map(|label| printable(label.chars())), ..table })
}

/// What the keys that are not ours may say about the array, as `"q": 3` does.
fn other_keys(object: &str) -> Vec<Statement<'_>> {
    let ours = "label name field modulus period shape entries data";
    let members: BTreeMap<&str, &RawValue> = serde_json::from_str(object).unwrap_or_default();
    let others = members.into_iter().filter(|(key, _)| !lexer::is_among(key, ours));
    let member = |(key, value): (&str, &RawValue)| {
        &object[offset(key, object) - 1..offset(value.get(), object) + value.get().len()]
    };
    others.take(MOST_KEYS).map(member).flat_map(|member| phrases::find(member).0).collect()
}

/// Moves the parser's position, which counts from the start of the object, into the file.
fn fault<'t>(error: &serde_json::Error, object: &'t str) -> Fault<'t> {
    let line = object.split('\n').nth(error.line().saturating_sub(1)).unwrap_or(object);
    let column = line.char_indices().map(|(at, _)| at).take_while(|&at| at < error.column()).last();
    let message = error.to_string();
    let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
    let message = format!("invalid JSON: {}", printable(cause.chars().take(120)));
    Fault::at(&line[column.unwrap_or(0)..], message)
}
