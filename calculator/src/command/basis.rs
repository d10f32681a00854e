//! `lincomp basis`.

use std::path::PathBuf;

use super::console;
use super::solving::Solving;
use super::source::{Source, only};
use crate::error::Result;
use crate::report::{BasisFormat, BasisReport, Order};

const EXAMPLES: &str = "\
Examples:
  lincomp basis --family f1 -p 5
  lincomp basis --family a1 -p 7 --order lex --variables y,x --staircase a1.svg
  lincomp basis --family a4 -p 5 --axes 0,2
  lincomp basis --family f2 -p 5 --format singular --output f2.sing";

/// The reduced Gröbner basis of the recurrences of a periodic array
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The monomial order
    #[arg(long, default_value = "grlex")]
    order: Order,

    /// The variables from the greatest down, as in y,x [default: in the order of the axes]
    #[arg(long, value_name = "NAMES")]
    variables: Option<String>,

    /// Only the recurrences along these axes that hold on every slice, as in 0,2 [default: all]
    #[arg(long, value_name = "LIST", value_delimiter = ',')]
    axes: Option<Vec<usize>>,

    /// How to write the basis
    #[arg(long, default_value = "text")]
    format: BasisFormat,

    /// The same as --format json
    #[arg(long, conflicts_with = "format")]
    json: bool,

    /// Write the basis to a file
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    /// Draw the delta set and the leading monomials in an SVG file
    #[arg(long, value_name = "FILE")]
    staircase: Option<PathBuf>,

    /// Save the basis as packed JSON, which a program loads as a lincomp_groebner::Basis
    #[arg(long, value_name = "FILE")]
    save: Option<PathBuf>,

    #[command(flatten)]
    solving: Solving,

    #[command(flatten)]
    source: Source,
}

impl Arguments {
    pub fn run(self) -> Result<()> {
        let specimens = self.source.load()?;
        if self.staircase.is_some() {
            only("staircase", &specimens)?;
        }
        if self.save.is_some() {
            only("save", &specimens)?;
        }
        let format = if self.json { BasisFormat::Json } else { self.format };
        console::stream(self.output.as_deref(), |out| {
            for (index, specimen) in specimens.iter().enumerate() {
                let (axes, variables) = (self.axes.as_deref(), self.variables.as_deref());
                let report = self.solving.watch(|solver| {
                    BasisReport::new(specimen, solver, axes, self.order, variables)
                })?;
                if let Some(path) = &self.staircase {
                    console::save_text(path, &report.staircase())?;
                }
                if let Some(path) = &self.save {
                    console::stream(Some(path), |out| Ok(report.save(out)?))?;
                }
                if index > 0 && format != BasisFormat::Json {
                    writeln!(out)?;
                }
                report.write(out, format)?;
                out.flush()?;
            }
            Ok(())
        })
    }
}
