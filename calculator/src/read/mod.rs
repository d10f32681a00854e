//! Reading arrays and sequences from files as people save them.
//!
//! [`read`] decodes the bytes, recognises the [`Form`] unless one is given, and packs the entries
//! as it meets them. It takes linear time and memory, and does no I/O. Whatever it had to assume
//! comes back as a note, and where neither of two readings is the likelier it refuses.

mod cells;
mod coordinates;
mod declaration;
mod digits;
mod entries;
mod error;
mod form;
mod generator;
mod grid;
mod heading;
mod json;
mod layout;
mod nested;
mod npy;
mod number;
mod raw;
mod shape;
mod shifts;
mod symbol_map;
#[cfg(test)]
mod tests;
mod text;
mod wrapper;

use lincomp_ff::{Gf, Vector};
use lincomp_sequences::MAX_DIMENSIONS;

pub use self::declaration::DECLARATION;
use self::declaration::Declaration;
use self::entries::Alphabet;
pub use self::error::ReadError;
use self::error::{Fault, Position};
pub use self::form::Form;
pub use self::json::{JSON_FORMAT, JSON_VERSION};
pub use self::npy::NPY_MAGIC;
pub use self::raw::BitOrder;
pub use self::shape::checked_size;
pub use self::symbol_map::SymbolMap;
use crate::notation::joined;

/// The default limit on the entries of a file or a construction.
pub const MAX_ENTRIES: u64 = 1 << 32;
/// The limit on the bytes that spell one entry.
pub const MAX_TOKEN_LENGTH: usize = 1024;

/// What the user says about a file.
#[derive(Clone, Debug)]
pub struct Options {
    /// The form, where it is not to be recognised.
    pub form: Option<Form>,
    /// The field, for a file that does not name its own.
    pub field: Option<Gf>,
    /// The period of a flat list.
    pub shape: Option<Vec<usize>>,
    pub map: Option<SymbolMap>,
    /// The order of packed bits. It implies [`Form::Bits`].
    pub bit_order: Option<BitOrder>,
    /// The lines to leave out at the top of a text.
    pub skip_lines: usize,
    /// The columns to leave out at the left of a grid.
    pub skip_columns: usize,
    /// Whether the entries are the terms of one finite sequence, so that line breaks mean nothing.
    pub is_sequence: bool,
    pub max_entries: u64,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            form: None,
            field: None,
            shape: None,
            map: None,
            bit_order: None,
            skip_lines: 0,
            skip_columns: 0,
            is_sequence: false,
            max_entries: MAX_ENTRIES,
        }
    }
}

/// One array or sequence of a file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table {
    pub label: Option<String>,
    pub shape: Vec<usize>,
    /// Row-major. Only a sequence can be empty.
    pub entries: Vector<Gf>,
}

/// All that a file holds.
#[derive(Clone, Debug)]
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
    let form = options.form.or(options.bit_order.map(|_| Form::Bits));
    let mut reading = match form {
        Some(form @ (Form::Bits | Form::Bytes)) => read_raw(bytes, form, options)?,
        Some(Form::Npy) => read_npy(bytes, options)?,
        None if bytes.starts_with(NPY_MAGIC) => read_npy(bytes, options)?,
        _ => read_unmarked(bytes, options)?,
    };
    if reading.tables.is_empty() {
        return Err(no_entries().into());
    }
    for table in &mut reading.tables {
        // Only `[]` says on purpose that a sequence has no terms.
        if table.entries.is_empty() && !(options.is_sequence && bytes.contains(&b'[')) {
            return Err(no_entries().into());
        }
        if let Some(period) = &options.shape {
            shape::reshape(table, period, options.max_entries)?;
        }
    }
    if let [Table { shape, .. }, ..] = &reading.tables[..]
        && options.is_sequence
        && shape.iter().filter(|&&n| n > 1).count() > 1
    {
        let shape = joined(shape, ",");
        reading
            .notes
            .push(format!("the table of shape {shape} is read row by row, as one sequence"));
    }
    Ok(reading)
}

fn no_entries() -> String {
    "there are no entries in the file".into()
}

fn read_npy(bytes: &[u8], options: &Options) -> Result<Reading, String> {
    Ok(Reading { tables: vec![npy::read(bytes, options)?], notes: Vec::new() })
}

fn read_raw(bytes: &[u8], form: Form, options: &Options) -> Result<Reading, String> {
    let alphabet = Alphabet::new(options, &Declaration::default())?;
    let warning = raw::text_warning(bytes).filter(|_| options.map.is_none());
    let table = match (form, options.bit_order) {
        (Form::Bytes, _) => raw::read_bytes(bytes, &alphabet),
        (_, Some(order)) => raw::read_bits(bytes, order, options.shape.as_deref(), &alphabet),
        (_, None) => Err(
            "packed bits can be read in two ways; decide with --bit-order msb or --bit-order lsb"
                .into(),
        ),
    };
    match table {
        Ok(table) => Ok(Reading { tables: vec![table], notes: warning.into_iter().collect() }),
        Err(message) => Err(joined([message].into_iter().chain(warning), "; ")),
    }
}

/// Reads a file that is text unless it turns out not to be.
fn read_unmarked(bytes: &[u8], options: &Options) -> Result<Reading, ReadError> {
    if let Some(advice) = raw::foreign(bytes) {
        return Err(advice.to_owned().into());
    }
    if let Some(whole) = text::decode(bytes) {
        let mut context = Context { options, whole: &whole, period: None, notes: Vec::new() };
        let tables = read_text(&mut context).map_err(|fault| fault.locate(&whole))?;
        return Ok(Reading { tables, notes: context.notes });
    }
    if options.form.is_some() || !raw::is_one_bit_a_byte(bytes) {
        let control = bytes.iter().position(|&byte| text::is_control(byte));
        let cause = control.map(|at| format!(", as byte {at} is the control code {}", bytes[at]));
        return Err(ReadError::from(format!(
            "the file is not text{}; read packed bits with --bit-order msb or --bit-order lsb, \
             and one entry a byte with --form bytes",
            cause.unwrap_or_default()
        )));
    }
    let mut reading = read_raw(bytes, Form::Bytes, options)?;
    reading.notes.push("read as one entry a byte; --bit-order reads packed bits".into());
    Ok(reading)
}

/// What the readers of one text share.
#[derive(Debug)]
struct Context<'t, 'o> {
    options: &'o Options,
    whole: &'t str,
    /// The period that the file declares or the user gives.
    period: Option<Vec<usize>>,
    notes: Vec<String>,
}

impl Context<'_, '_> {
    /// Whether the shape is settled without a look at the line breaks.
    fn wants_list(&self) -> bool {
        self.options.is_sequence || self.period.is_some()
    }

    fn line_of(&self, part: &str) -> usize {
        Position::of(part, self.whole).line
    }
}

fn read_text<'t>(context: &mut Context<'t, '_>) -> Result<Vec<Table>, Fault<'t>> {
    let Context { options, whole, .. } = *context;
    let skipped = whole.split_inclusive('\n').take(options.skip_lines).map(str::len).sum();
    let text = &whole[skipped..];
    if text::content_lines(text).next().is_none() {
        return Ok(Vec::new());
    }
    let mut declaration = Declaration::find(text)?;
    context.period = declaration.period.clone().or_else(|| options.shape.clone());
    let alphabet = Alphabet::new(options, &declaration)?;
    let form = options.form.map_or_else(|| form::recognise(text, &alphabet, context), Ok)?;
    let mut table = match form {
        Form::Json => return json::read(text, context),
        Form::Batch => return coordinates::read_batch(text, &alphabet, context),
        Form::Shifts => return shifts::read(text, &alphabet),
        Form::Coordinates => coordinates::read_single(text, declaration.clone(), context)?,
        Form::Nested => wrapper::read(text, &alphabet, &mut declaration, context)?,
        Form::Digits | Form::DigitRows => {
            digits::read(text, &alphabet, form == Form::Digits, context)?
        }
        _ => grid::read(text, &alphabet, form == Form::List, context)?,
    };
    if let Some(period) = &declaration.period {
        shape::reshape(&mut table, period, options.max_entries)?;
    }
    Ok(vec![table])
}
