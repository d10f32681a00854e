//! Reading arrays and sequences from files as people save them.
//!
//! [`read`] expands gzip, knows a container by its signature, and takes anything else for a text
//! unless it is told to read raw data. It takes linear time and memory, and does no I/O. What a
//! file says about itself is obeyed, what had to be assumed comes back as a note, and a file with
//! two likely readings is refused.

mod binary;
mod declaration;
mod entries;
mod error;
mod generator;
mod number;
mod options;
mod symbol_map;
mod table;
#[cfg(test)]
mod tests;
mod text;

use std::borrow::Cow;

pub use self::binary::NPY_MAGIC;
use self::binary::{Container, inflate, raw};
pub use self::error::ReadError;
pub use self::options::{BitOrder, Form, MAX_ENTRIES, Options};
pub use self::symbol_map::SymbolMap;
pub use self::table::{Table, checked_size};
pub use self::text::{DECLARATION, JSON_FORMAT, JSON_VERSION};
use crate::notation::joined;

/// All that a file holds.
#[derive(Clone, Debug, Default)]
pub struct Reading {
    /// At least one table, and more for a batch.
    pub tables: Vec<Table>,
    /// What was skipped or assumed, for the user to see.
    pub notes: Vec<String>,
}

/// Reads a file from its bytes.
pub fn read(bytes: &[u8], options: &Options) -> Result<Reading, ReadError> {
    if let Some(period) = &options.shape {
        checked_size(period, options.max_entries)?;
    }
    let bytes = match options.form {
        Some(Form::Bits) => Cow::Borrowed(bytes),
        _ => inflate::without_gzip(bytes, options.max_expanded_bytes)?,
    };
    let Reading { mut tables, mut notes } = read_expanded(&bytes, options)?;
    // Only `[]` says on purpose that a sequence has no terms.
    let may_be_empty = options.is_sequence && bytes.contains(&b'[');
    if tables.is_empty() || !may_be_empty && tables.iter().any(|table| table.entries.is_empty()) {
        return Err("there are no entries in the file".to_owned().into());
    }
    if let Some(period) = &options.shape {
        tables.iter_mut().try_for_each(|table| table.reshape(period))?;
    }
    if options.is_sequence && !tables[0].is_flat() {
        let shape = joined(&tables[0].shape, ",");
        notes.push(format!("the table of shape {shape} is read row by row, as one sequence"));
    }
    Ok(Reading { tables, notes })
}

fn read_expanded(bytes: &[u8], options: &Options) -> Result<Reading, ReadError> {
    let notes = &mut Vec::new();
    let container = Container::of(bytes, options);
    if options.array.is_some() && !container.is_some_and(Container::has_names) {
        return Err("--array picks from a .npz or .mat file, and this is neither"
            .to_owned()
            .into());
    }
    let form = options.form.or(options.bit_order.map(|_| Form::Bits));
    let table = match (container, form) {
        (Some(container), _) if options.form != Some(Form::Bits) => {
            container.read(bytes, options, notes)?
        }
        (_, Some(Form::Bits)) => {
            raw::read_bits(bytes, container.map(Container::name), options, notes)?
        }
        (_, Some(Form::Bytes)) => raw::read_bytes(bytes, options, notes)?,
        (_, Some(Form::Npy)) => Container::Npy.read(bytes, options, notes)?,
        _ => match text::decode(bytes) {
            // An editor may have saved a plain image in another encoding.
            Some(whole) if Container::of(whole.as_bytes(), options) == Some(Container::Pbm) => {
                Container::Pbm.read(whole.as_bytes(), options, notes)?
            }
            Some(whole) => {
                return text::read(&whole, options).map_err(|fault| fault.locate(&whole));
            }
            None => raw::read_unmarked(bytes, options, notes)?,
        },
    };
    options.check_counting(None)?;
    Ok(Reading { tables: vec![table], notes: std::mem::take(notes) })
}
