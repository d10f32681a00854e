//! Binary data without a header: eight entries a byte, or one.

use lincomp_ff::Vector;

use crate::read::declaration::Declaration;
use crate::read::entries::Alphabet;
use crate::read::options::{BitOrder, Options};
use crate::read::table::{self, Table};
use crate::read::text;

/// So many bytes are all 0 or 1, or all ASCII, by design and not by chance.
const TELLING_LENGTH: usize = 16;

/// Reads all of a file as packed bits. `container` names what the file seems to be instead.
pub fn read_bits(
    bytes: &[u8],
    container: Option<&str>,
    options: &Options,
    notes: &mut Vec<String>,
) -> Result<Table, String> {
    let order = options.bit_order.ok_or(
        "packed bits can be read in two ways; decide with --bit-order msb or --bit-order lsb",
    )?;
    let warning = container.map(|name| {
        format!("the file looks like {name}, and --form bits reads its very bytes, header and all")
    });
    let warning =
        warning.or_else(|| text_warning(bytes, options)).or_else(|| unpacked_warning(bytes));
    let alphabet = Alphabet::new(options, &Declaration::default())?;
    warned(packed_list(bytes, order, options, &alphabet), warning, notes)
}

pub fn read_bytes(
    bytes: &[u8],
    options: &Options,
    notes: &mut Vec<String>,
) -> Result<Table, String> {
    let alphabet = Alphabet::new(options, &Declaration::default())?;
    let byte = |index: usize| Ok(bytes[index].into());
    let table = numbers(bytes.len(), &alphabet, byte, |index| format!("byte {index}"));
    warned(table, text_warning(bytes, options).or_else(|| width_warning(bytes)), notes)
}

/// Reads a file that is no text and has no signature, if it can only be one bit a byte.
pub fn read_unmarked(
    bytes: &[u8],
    options: &Options,
    notes: &mut Vec<String>,
) -> Result<Table, String> {
    // Pulses at every other place are a likely sequence, but hardly pulses at every fourth.
    if let Some(warning) = width_warning(bytes).filter(|_| number_width(bytes) > 2) {
        return Err(format!("{warning}; only if each byte is an entry, give --form bytes"));
    }
    if options.form.is_some() || !is_one_bit_a_byte(bytes) {
        let control = bytes.iter().position(|&byte| text::is_control(byte));
        let cause = control.map(|at| format!(", as byte {at} is the control code {}", bytes[at]));
        let advice = match is_mostly_ascii(bytes) {
            true => "remove such codes, which may be the colours of a terminal",
            false => {
                "it has no known signature, so if it is nothing but packed bits, give --bit-order \
                 msb or --bit-order lsb, and if it is one entry a byte, --form bytes"
            }
        };
        return Err(format!("the file is not text{}; {advice}", cause.unwrap_or_default()));
    }
    notes.push("read as one entry a byte; --bit-order reads packed bits".into());
    read_bytes(bytes, options, notes)
}

/// Passes a warning on: as a note, or as the likely cause of a failure.
fn warned(
    table: Result<Table, String>,
    warning: Option<String>,
    notes: &mut Vec<String>,
) -> Result<Table, String> {
    match (table, warning) {
        (Err(message), Some(warning)) => Err(format!("{message}; {warning}")),
        (table, warning) => {
            notes.extend(warning);
            table
        }
    }
}

/// Packed bits as one list. The user's period may leave up to seven bits of the last byte unused.
pub(super) fn packed_list(
    bytes: &[u8],
    order: BitOrder,
    options: &Options,
    alphabet: &Alphabet<'_>,
) -> Result<Table, String> {
    let size = options.shape.as_ref().map(|period| period.iter().product::<usize>());
    let length = size.filter(|size| size.div_ceil(8) == bytes.len());
    packed_rows(bytes, order, [1, length.unwrap_or(bytes.len().saturating_mul(8))], alphabet)
}

/// The list of the bits of rows that each begin with a new byte.
pub(super) fn packed_rows(
    bytes: &[u8],
    order: BitOrder,
    [rows, width]: [usize; 2],
    alphabet: &Alphabet<'_>,
) -> Result<Table, String> {
    let (field, length) = (alphabet.field(), rows * width);
    let is_plain =
        field.q() == 2 && [0, 1].map(|bit| alphabet.element_of_number(bit)) == [Ok(0), Ok(1)];
    if is_plain && (rows == 1 || width.is_multiple_of(8)) && length as u64 <= alphabet.max_entries {
        // The bytes are already the packed entries.
        let order = match order {
            BitOrder::Msb => lincomp_ff::BitOrder::MsbFirst,
            BitOrder::Lsb => lincomp_ff::BitOrder::LsbFirst,
        };
        let entries = Vector::from_bytes(field, &bytes[..length.div_ceil(8)], order);
        let mut entries = entries.map_err(|error| error.to_string())?;
        entries.resize(length);
        return Ok(Table::list(entries));
    }
    let flip = if order == BitOrder::Msb { 7 } else { 0 };
    let padding = width.wrapping_neg() % 8;
    let bit = |index: usize| {
        let place = if rows == 1 { index } else { index + index / width * padding };
        Ok((bytes[place / 8] >> ((place % 8) ^ flip) & 1).into())
    };
    numbers(rows * width, alphabet, bit, |index| format!("bit {index}"))
}

/// The list of `length` numbers, where `place` names an index in a message.
pub(super) fn numbers(
    length: usize,
    alphabet: &Alphabet<'_>,
    number: impl Fn(usize) -> Result<i128, String>,
    place: impl Fn(usize) -> String,
) -> Result<Table, String> {
    if length as u64 > alphabet.max_entries {
        return Err(table::over_limit("the file", alphabet.max_entries));
    }
    let mut entries = Vector::zeros(alphabet.field(), length);
    for index in 0..length {
        let element = number(index).and_then(|number| alphabet.element_of_number(number));
        entries.set(index, element.map_err(|cause| format!("{}: {cause}", place(index)))?);
    }
    Ok(Table::list(entries))
}

/// The warning for a text that is being read as raw data.
fn text_warning(bytes: &[u8], options: &Options) -> Option<String> {
    let start = &bytes[..bytes.len().min(1 << 16)];
    let decoded = text::decode(start).unwrap_or_default();
    let is_numeric = |byte: u8| byte.is_ascii_hexdigit() || b",;[]- \t\r\n".contains(&byte);
    let is_numbers =
        decoded.bytes().all(is_numeric) && decoded.contains(|c: char| c.is_ascii_digit());
    // Eight bytes in a row are printable less than once in a thousand.
    let is_word = start.len() >= 8 && start.trim_ascii_end().iter().all(u8::is_ascii_graphic);
    let is_text =
        is_numbers || is_word || is_mostly_ascii(start) || is_mostly_ascii(decoded.as_bytes());
    (is_text && options.map.is_none()).then(|| {
        "the file looks like text, but its character codes are being read as raw data; leave out \
         --form and --bit-order to read its numbers, or give --form hex for hexadecimal digits"
            .into()
    })
}

/// The warning for entries that are being read as packed bits.
pub(super) fn unpacked_warning(bytes: &[u8]) -> Option<String> {
    let warning = "every byte is 0 or 1, so these may be entries and not packed bits";
    let are_bits = bytes.len() > 1 && bytes.iter().all(|&byte| byte <= 1);
    width_warning(bytes).or_else(|| are_bits.then(|| warning.into()))
}

/// Whether seven bytes in eight are printable, as fewer than half of all bytes are.
fn is_mostly_ascii(bytes: &[u8]) -> bool {
    let others = bytes.iter().filter(|it| !it.is_ascii_graphic() && !it.is_ascii_whitespace());
    bytes.len() >= TELLING_LENGTH && 8 * others.count() <= bytes.len()
}

fn is_one_bit_a_byte(bytes: &[u8]) -> bool {
    bytes.len() >= TELLING_LENGTH && bytes.iter().all(|&byte| byte <= 1)
}

/// The warning for wider numbers that are being read byte by byte.
fn width_warning(bytes: &[u8]) -> Option<String> {
    let width = Some(number_width(bytes)).filter(|&width| width > 1)?;
    Some(format!(
        "the data look like numbers of {width} bytes each, which can be read only from a file \
         that gives their type, such as .npy"
    ))
}

/// The bytes of each number, if the data are small integers or the floats 0 and 1. Otherwise 1.
fn number_width(bytes: &[u8]) -> usize {
    if bytes.len() < TELLING_LENGTH || bytes.iter().all(|&byte| byte == 0) {
        return 1;
    }
    let ones: [&[u8]; 2] = [&1_f64.to_le_bytes(), &1_f32.to_le_bytes()];
    let is_zero = |bytes: &[u8]| bytes.iter().all(|&byte| byte == 0);
    let fits = |&width: &usize| {
        let all = |test: &dyn Fn(&[u8]) -> bool| bytes.chunks(width).all(test);
        bytes.len().is_multiple_of(width)
            && (all(&|number| is_zero(&number[1..]))
                || all(&|number| is_zero(&number[..width - 1]))
                || all(&|number| is_zero(number) || ones.contains(&number)))
    };
    [8, 4, 2].into_iter().find(fits).unwrap_or(1)
}
