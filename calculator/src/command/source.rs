//! Where a command gets its arrays: a file, standard input or a construction.

use std::path::{Path, PathBuf};

use lincomp_ff::{Field, Gf};
use lincomp_sequences::PeriodicArray;

use super::console;
use crate::construction::{Frame, Recipe};
use crate::error::{Error, Result};
use crate::notation::joined;
use crate::read::{self, BitOrder, Form, MAX_ENTRIES, SymbolMap, Table};
use crate::specimen::Specimen;
use crate::{field, picture};

/// How to read a file.
#[derive(Debug, Default, PartialEq, clap::Args)]
#[command(next_help_heading = "Files")]
pub struct FileOptions {
    /// The form of the file [default: recognised from its content]
    #[arg(long)]
    form: Option<Form>,

    /// A value for each symbol of the file, as in 1=0,-1=1
    #[arg(long, value_name = "SYMBOL=VALUE,...", allow_hyphen_values = true)]
    map: Option<SymbolMap>,

    /// Read packed bits, in this order within a byte
    #[arg(long, value_name = "ORDER")]
    bit_order: Option<BitOrder>,

    /// The array to take from a .npz or .mat file that holds several
    #[arg(long, value_name = "NAME")]
    array: Option<String>,

    /// Leave out the first lines of a text
    #[arg(long, value_name = "N")]
    skip_lines: Option<usize>,

    /// Leave out the first columns of a grid
    #[arg(long, value_name = "N")]
    skip_columns: Option<usize>,
}

impl FileOptions {
    /// Reads a file, and passes on the reader's notes.
    pub fn read(&self, path: &Path, frame: &Frame, is_sequence: bool) -> Result<Vec<Table>> {
        if self.bit_order.is_some() && self.form.is_some_and(|form| form != Form::Bits) {
            return Err(Error::Usage("--bit-order goes only with --form bits".into()));
        }
        let options = read::Options {
            form: self.form,
            field: frame
                .field
                .map(|q| field::named("field", q, frame.modulus.as_deref()))
                .transpose()?,
            modulus: frame.modulus.clone(),
            shape: frame.shape.clone(),
            map: self.map.clone(),
            bit_order: self.bit_order,
            array: self.array.clone(),
            count_from: frame.count_from.unwrap_or(0),
            skip_lines: self.skip_lines.unwrap_or(0),
            skip_columns: self.skip_columns.unwrap_or(0),
            is_sequence,
            ..read::Options::default()
        };
        let (name, bytes) = console::read(path)?;
        let reading = read::read(&bytes, &options).map_err(|error| match frame {
            Frame { modulus: Some(_), field: None, .. } => Error::Usage(format!(
                "{name}: {error}; --modulus needs --field, unless the file gives the field's size"
            )),
            _ => Error::Other(format!("{name}: {error}")),
        })?;
        reading.notes.iter().for_each(|note| console::remark("warning", note));
        Ok(reading.tables)
    }
}

#[derive(Debug, clap::Args)]
pub struct Source {
    /// The file that holds the array, or - for standard input
    file: Option<PathBuf>,

    /// Draw the array in an SVG file
    #[arg(long, value_name = "FILE")]
    pub picture: Option<PathBuf>,

    #[command(flatten)]
    pub frame: Frame,

    #[command(flatten)]
    pub options: FileOptions,

    #[command(flatten)]
    pub recipe: Recipe,
}

impl Source {
    pub fn is_construction(&self) -> bool {
        self.file.is_none()
            && self.options == FileOptions::default()
            && self.recipe != Recipe::default()
    }

    /// The arrays of a second file, which are to have the field of `array`.
    pub fn read_like(&self, path: &Path, array: &PeriodicArray<Gf>) -> Result<Vec<Specimen>> {
        let field = array.field();
        // A default of ours says nothing about the modulus of another system's printout.
        let is_chosen = self.frame.modulus.is_some() || *field != Gf::new(field.q())?;
        let modulus = field.modulus().filter(|_| is_chosen).map(|modulus| joined(modulus, ","));
        self.read(path, &Frame { field: Some(field.q()), modulus, ..self.frame.clone() })
    }

    fn read(&self, path: &Path, frame: &Frame) -> Result<Vec<Specimen>> {
        self.options.read(path, frame, false)?.into_iter().map(Specimen::try_from).collect()
    }

    /// The arrays, of which only a batch has several. The picture is drawn if one was asked for.
    pub fn load(&self) -> Result<Vec<Specimen>> {
        let usage = |message: &str| Err(Error::Usage(message.into()));
        let specimens = match &self.file {
            Some(_) if self.recipe != Recipe::default() => {
                return usage("give either a file or a construction and its parameters, not both");
            }
            Some(path) => self.read(path, &self.frame)?,
            None if self.is_construction() => vec![self.recipe.build(&self.frame, MAX_ENTRIES)?],
            None if self.options != FileOptions::default() => {
                return usage(
                    "the options for reading a file need a file, or - for standard input",
                );
            }
            None => {
                return usage(
                    "give a file, - for standard input, or a construction such as --family f1 -p 7",
                );
            }
        };
        if let Some(path) = &self.picture {
            let Specimen { array, .. } = only("picture", &specimens)?;
            let entry = |index| array.entries().entry(index);
            console::save_text(path, &picture::array(array.period(), array.field().q(), entry))?;
        }
        Ok(specimens)
    }
}

/// The one item of a file, for an option that cannot serve a batch.
pub fn only<'a, T>(option: &'static str, items: &'a [T]) -> Result<&'a T> {
    match items {
        [item] => Ok(item),
        _ => Err(Error::in_option(option)(format!(
            "this takes one array, and the file holds {}",
            items.len()
        ))),
    }
}
