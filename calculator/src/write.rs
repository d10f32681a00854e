//! Writing an array in the forms that [`crate::read`] reads back unchanged, field and all.

use std::io::{self, Write};
use std::path::Path;

use lincomp_ff::{Field, Gf, Slice};
use lincomp_sequences::PeriodicArray;
use lincomp_sequences::period::index_at;

use crate::notation::joined;
use crate::read::{DECLARATION, JSON_FORMAT, JSON_VERSION, NPY_MAGIC};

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
    match format {
        Format::Grid => grid(out, b" ", period, entries),
        Format::Csv => grid(out, b",", period, entries),
        Format::Coordinates => coordinates(out, period, entries),
        Format::Json => json(out, period, entries),
        Format::Npy => npy(out, period, entries),
    }
}

fn declaration(field: &Gf) -> String {
    let modulus = field.modulus().map(|modulus| format!(" modulus={}", joined(modulus, ",")));
    format!("{DECLARATION}{}{}", field.q(), modulus.unwrap_or_default())
}

fn separated(
    out: &mut dyn Write,
    entries: impl Iterator<Item = u64>,
    separator: &[u8],
) -> io::Result<()> {
    for (index, entry) in entries.enumerate() {
        if index > 0 {
            out.write_all(separator)?;
        }
        match entry {
            ..10 => out.write_all(&[b'0' + entry as u8])?,
            _ => write!(out, "{entry}")?,
        }
    }
    Ok(())
}

fn grid(
    out: &mut dyn Write,
    separator: &[u8],
    period: &[usize],
    entries: Slice<'_, Gf>,
) -> io::Result<()> {
    writeln!(out, "{} period={}", declaration(entries.field()), joined(period, ","))?;
    let (width, block) = match *period {
        [_, .., height, width] => (width, height),
        [.., width] => (width, usize::MAX),
        [] => (1, usize::MAX),
    };
    for (index, row) in entries.chunks(width).enumerate() {
        if index > 0 && index % block == 0 {
            writeln!(out)?;
        }
        separated(out, row.iter(), separator)?;
        writeln!(out)?;
    }
    Ok(())
}

fn coordinates(out: &mut dyn Write, period: &[usize], entries: Slice<'_, Gf>) -> io::Result<()> {
    let field = entries.field();
    // Over a prime field the file is exactly what the paper's program expects.
    if field.degree() > 1 {
        writeln!(out, "{}", declaration(field))?;
    }
    writeln!(out, "{}\n{}", field.q(), joined(period, " "))?;
    for (index, entry) in entries.iter().enumerate() {
        for coordinate in index_at(index, period) {
            write!(out, "{coordinate} ")?;
        }
        writeln!(out, "{entry}")?;
    }
    Ok(())
}

fn json(out: &mut dyn Write, period: &[usize], entries: Slice<'_, Gf>) -> io::Result<()> {
    let field = entries.field();
    let (q, modulus, period) = (field.q(), serde_json::json!(field.modulus()), joined(period, ","));
    write!(out, r#"{{"format":"{JSON_FORMAT}","version":{JSON_VERSION},"#)?;
    write!(out, r#""field":{q},"modulus":{modulus},"period":[{period}],"entries":["#)?;
    separated(out, entries.iter(), b",")?;
    writeln!(out, "]}}")
}

fn npy(out: &mut dyn Write, period: &[usize], entries: Slice<'_, Gf>) -> io::Result<()> {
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
    entries.iter().try_for_each(|entry| out.write_all(&entry.to_le_bytes()[..width]))?;
    // The header admits no other keys, but NumPy stops reading after the data.
    if field.q() > 2 {
        writeln!(out, "{}", declaration(field))?;
    }
    Ok(())
}
