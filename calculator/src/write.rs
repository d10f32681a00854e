//! Writing an array in the forms that [`crate::read`] reads back unchanged, field and all.

use std::io::{self, Write};
use std::path::Path;

use lincomp_ff::{Field, Gf, Slice};
use lincomp_sequences::PeriodicArray;

use crate::notation::joined;
use crate::printer::Printer;
use crate::read::{DECLARATION, JSON_FORMAT, JSON_VERSION, NPY_MAGIC};

/// The entries of a `.npy` file that are converted at one time.
const NPY_BLOCK: usize = 1024;

/// A form to write an array in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// A line for each run of the last index, with spaces between entries
    Grid,
    /// The same with commas
    Csv,
    /// The field, the periods, then `i j ... value` lines, as the paper's program reads them
    Coordinates,
    /// One object with the field, its modulus, the period and the entries
    Json,
    /// NumPy's binary format
    Npy,
}

impl Format {
    /// The format that the name of a file suggests.
    pub fn of(path: &Path) -> Self {
        match path.extension().map(|extension| extension.to_ascii_lowercase()) {
            Some(extension) if extension == "csv" => Self::Csv,
            Some(extension) if extension == "json" => Self::Json,
            Some(extension) if extension == "npy" => Self::Npy,
            _ => Self::Grid,
        }
    }
}

pub fn array(out: &mut dyn Write, format: Format, array: &PeriodicArray<Gf>) -> io::Result<()> {
    let (period, entries) = (array.period(), array.entries());
    Printer::run(out, |out| match format {
        Format::Grid => grid(out, b' ', period, entries),
        Format::Csv => grid(out, b',', period, entries),
        Format::Coordinates => coordinates(out, period, entries),
        Format::Json => json(out, period, entries),
        Format::Npy => npy(out, period, entries),
    })
}

fn declaration(field: &Gf) -> String {
    let modulus = field.modulus().map(|modulus| format!(" modulus={}", joined(modulus, ",")));
    format!("{DECLARATION}{}{}", field.q(), modulus.unwrap_or_default())
}

fn grid(
    out: &mut Printer<'_>,
    separator: u8,
    period: &[usize],
    entries: Slice<'_, Gf>,
) -> io::Result<()> {
    writeln!(out, "{} period={}", declaration(entries.field()), joined(period, ","))?;
    let (width, block) = match *period {
        [_, .., height, width] => (width, height),
        [.., width] => (width, usize::MAX),
        [] => (1, usize::MAX),
    };
    let (mut column, mut row) = (0, 0);
    for entry in entries {
        if row == block {
            out.bytes(*b"\n");
            row = 0;
        }
        out.number(entry);
        column += 1;
        if column < width {
            out.bytes([separator]);
        } else {
            out.bytes(*b"\n");
            (column, row) = (0, row + 1);
        }
        out.pass_on()?;
    }
    Ok(())
}

fn coordinates(out: &mut Printer<'_>, period: &[usize], entries: Slice<'_, Gf>) -> io::Result<()> {
    let field = entries.field();
    // Over a prime field the file is exactly what the paper's program expects.
    if field.degree() > 1 {
        writeln!(out, "{}", declaration(field))?;
    }
    writeln!(out, "{}\n{}", field.q(), joined(period, " "))?;
    let mut index = vec![0; period.len()];
    for entry in entries {
        for &coordinate in &index {
            out.number(coordinate as u64);
            out.bytes(*b" ");
        }
        out.number(entry);
        out.bytes(*b"\n");
        out.pass_on()?;
        // The last coordinate that can rise does, and those after it start again.
        for (coordinate, &n) in index.iter_mut().zip(period).rev() {
            *coordinate += 1;
            if *coordinate < n {
                break;
            }
            *coordinate = 0;
        }
    }
    Ok(())
}

fn json(out: &mut Printer<'_>, period: &[usize], entries: Slice<'_, Gf>) -> io::Result<()> {
    let field = entries.field();
    let (q, modulus, period) = (field.q(), serde_json::json!(field.modulus()), joined(period, ","));
    write!(out, r#"{{"format":"{JSON_FORMAT}","version":{JSON_VERSION},"#)?;
    write!(out, r#""field":{q},"modulus":{modulus},"period":[{period}],"entries":["#)?;
    for (index, entry) in entries.iter().enumerate() {
        if index > 0 {
            out.bytes(*b",");
        }
        out.number(entry);
        out.pass_on()?;
    }
    writeln!(out, "]}}")
}

fn npy(out: &mut Printer<'_>, period: &[usize], entries: Slice<'_, Gf>) -> io::Result<()> {
    let field = entries.field();
    let width = ((field.q() - 1).ilog2() as usize / 8 + 1).next_power_of_two();
    let (order, shape) = (if width == 1 { '|' } else { '<' }, joined(period, ", "));
    let header =
        format!("{{'descr': '{order}u{width}', 'fortran_order': False, 'shape': ({shape},), }}");
    // The data starts at a multiple of 64 bytes, after the magic string, version and length.
    let start = NPY_MAGIC.len() + 4;
    let length = (start + header.len() + 1).next_multiple_of(64) - start;
    out.write_all(&[NPY_MAGIC, &[1, 0], &(length as u16).to_le_bytes()].concat())?;
    writeln!(out, "{header:<0$}", length - 1)?;
    let mut bytes = [0; 8 * NPY_BLOCK];
    for block in entries.chunks(NPY_BLOCK) {
        for i in 0..block.len() {
            bytes[i * width..][..8].copy_from_slice(&block.entry(i).to_le_bytes());
        }
        out.write_all(&bytes[..block.len() * width])?;
    }
    // The header admits no other keys, but NumPy stops reading after the data.
    if field.q() > 2 {
        writeln!(out, "{}", declaration(field))?;
    }
    Ok(())
}
