//! `lincomp compare`.

use super::console;
use super::solving::Solving;
use super::source::Source;
use crate::error::Result;
use crate::report::Report;
use crate::specimen::Specimen;

const EXAMPLES: &str = "\
Examples:
  lincomp compare --shifts exponential-quadratic --column legendre -p 7
  lincomp compare --family a4 -p 5 --axis 0";

/// The multidimensional, joint and unfolded complexity side by side
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The axis of the joint complexity, counted from 0 [default: the last]
    #[arg(long, value_name = "K")]
    axis: Option<usize>,

    /// Print one line of JSON for each array
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    solving: Solving,

    #[command(flatten)]
    source: Source,
}

impl Arguments {
    pub fn run(self) -> Result<()> {
        let specimens = self.source.load()?;
        console::print_reports(specimens.iter().map(|specimen| self.report(specimen)), self.json)
    }

    fn report(&self, specimen: &Specimen) -> Result<Report> {
        self.solving.watch(|solver| Report::comparison(specimen, solver, self.axis))
    }
}
