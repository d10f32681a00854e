//! The forms of a file, and how each is told from the others by its first lines.

use super::entries::Alphabet;
use super::{Context, coordinates, digits, heading, json, shifts, wrapper};

/// A way of writing an array down.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Form {
    /// One row a line, with spaces, tabs, commas or semicolons between entries
    Grid,
    /// Separated entries, wherever the lines break
    List,
    /// One row a line, one character an entry
    DigitRows,
    /// One character an entry, wherever the lines break
    Digits,
    /// Lists in brackets: JSON, Python, NumPy, galois, Sage, Magma, MATLAB, Mathematica
    Nested,
    /// JSON objects with the keys field, period and entries
    Json,
    /// NumPy's binary format
    Npy,
    /// The prime, the periods, then `i j ... value` lines
    Coordinates,
    /// The periods, then three label lines and `i j ... value` lines for each array
    Batch,
    /// Two periods, then one shift sequence a line, for a Legendre column
    Shifts,
    /// Eight entries a byte; needs --bit-order
    Bits,
    /// One entry a byte
    Bytes,
}

/// The form of a text.
pub(super) fn recognise(
    text: &str,
    alphabet: &Alphabet<'_>,
    context: &Context<'_, '_>,
) -> Result<Form, String> {
    if context.options.skip_columns > 0 {
        return Ok(Form::Grid);
    }
    if json::is_object(text) {
        return Ok(Form::Json);
    }
    if coordinates::is_single(text) {
        return Ok(Form::Coordinates);
    }
    // A wrapped list can begin just like a file of shifts.
    if !context.wants_list() && shifts::is_shift_file(text, alphabet)? {
        return Ok(Form::Shifts);
    }
    if coordinates::is_batch(text) {
        return Ok(Form::Batch);
    }
    if wrapper::data_start(text, alphabet).is_some() {
        return Ok(Form::Nested);
    }
    let body = heading::split(text, alphabet).body;
    if digits::is_digit_file(body, alphabet) {
        return Ok(Form::DigitRows);
    }
    Ok(Form::Grid)
}
