//! `lincomp construct`.

use std::path::PathBuf;

use super::console;
use super::source::{Source, only};
use crate::error::{Error, Result};
use crate::read::MAX_ENTRIES;
use crate::specimen::Specimen;
use crate::write::{self, Format};

const EXAMPLES: &str = "\
Examples:
  lincomp construct --family f2 -p 5
  lincomp construct --family a2 -q 9 --coefficients 'x^2 + 1' --fill 1 --output a2.json
  lincomp construct --shifts '0,3,2,1,4,*' --column legendre -p 5 --fill 1
  lincomp construct --shifts vector --floor ternary-legendre -p 3 --picture a5.svg
  lincomp construct --shifts logarithmic-quadratic -q 9
  lincomp construct --set gold -p 512 --output gold.npy
  lincomp construct a2.json --output a2.npy";

/// Write an array that the other commands read, from a construction or from another file
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Write to a file, which is replaced only once it is complete
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    /// The form to write [default: by the extension of --output, else grid]
    #[arg(long)]
    format: Option<Format>,

    /// The same as --format json
    #[arg(long, conflicts_with = "format")]
    json: bool,

    #[command(flatten)]
    source: Source,
}

impl Arguments {
    pub fn run(self) -> Result<()> {
        let (source, path) = (&self.source, self.output.as_deref());
        let format = self.format.or(self.json.then_some(Format::Json));
        if source.is_construction()
            && let Some(shifts) = source.recipe.lone_shifts(&source.frame, MAX_ENTRIES)?
        {
            if format.is_some() || source.picture.is_some() {
                return Err(Error::Usage(
                    "shifts alone are only listed; add --column or --floor".into(),
                ));
            }
            return console::stream(path, |out| Ok(writeln!(out, "{shifts}")?));
        }
        let specimens = source.load()?;
        let Specimen { array, .. } = only("output", &specimens)?;
        let format = format.or(path.map(Format::of)).unwrap_or(Format::Grid);
        console::stream(path, |out| Ok(write::array(out, format, array)?))
    }
}
