//! What the user says about a file.

use lincomp_ff::Gf;

use super::symbol_map::SymbolMap;

/// The default limit on the entries of a file or a construction.
pub const MAX_ENTRIES: u64 = 1 << 32;
/// The default limit on the bytes that a compressed file expands to.
const MAX_EXPANDED_BYTES: usize = 1 << 30;

#[derive(Clone, Debug)]
pub struct Options {
    /// The form, where it is not to be recognised.
    pub form: Option<Form>,
    /// The field, for a file that does not name its own.
    pub field: Option<Gf>,
    /// The modulus as the user wrote it: that of `field`, or else of the field that the file names.
    pub modulus: Option<String>,
    /// The period of a flat list.
    pub shape: Option<Vec<usize>>,
    pub map: Option<SymbolMap>,
    /// The order of packed bits. It implies [`Form::Bits`] for all but a container.
    pub bit_order: Option<BitOrder>,
    /// The name of the array to take from a file that holds several.
    pub array: Option<String>,
    /// The least shift and the least coordinate: 0 or 1.
    pub count_from: usize,
    /// The lines to leave out at the top of a text.
    pub skip_lines: usize,
    /// The columns to leave out at the left of a grid.
    pub skip_columns: usize,
    /// Whether the entries are the terms of one finite sequence, so that line breaks mean nothing.
    pub is_sequence: bool,
    pub max_entries: u64,
    pub max_expanded_bytes: usize,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            form: None,
            field: None,
            modulus: None,
            shape: None,
            map: None,
            bit_order: None,
            array: None,
            count_from: 0,
            skip_lines: 0,
            skip_columns: 0,
            is_sequence: false,
            max_entries: MAX_ENTRIES,
            max_expanded_bytes: MAX_EXPANDED_BYTES,
        }
    }
}

impl Options {
    /// Refuses to count from 1 in a form that has nothing to count.
    pub(super) fn check_counting(&self, form: Option<Form>) -> Result<(), String> {
        if self.count_from == 0
            || matches!(form, Some(Form::Shifts | Form::Coordinates | Form::Batch))
        {
            return Ok(());
        }
        Err("--count-from is for shifts and coordinates, and the file holds entries; --map gives \
             them other values"
            .into())
    }
}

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
    /// Four bits a hexadecimal digit, the highest first unless --bit-order is lsb
    Hex,
    /// What MATLAB, R and Julia show of a wide or deep array: numbered columns, rows and pages
    Display,
    /// Lists in brackets: JSON, Python, NumPy, galois, Sage, Magma, MATLAB, Julia, PARI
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

/// Which bit of a byte is the first entry.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum BitOrder {
    /// The most significant bit first, as numpy.packbits and NIST's test suite have it
    Msb,
    /// The least significant bit first
    Lsb,
}
