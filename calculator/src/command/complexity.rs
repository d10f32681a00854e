//! `lincomp complexity`.

use super::console;
use super::solving::Solving;
use super::source::Source;
use crate::error::Result;
use crate::report::Report;

const EXAMPLES: &str = "\
Examples:
  lincomp complexity --family a3 -p 19
  lincomp complexity --random --shape 30,30 --field 5 --picture random.svg
  echo 0 1 2 2 1 0 | lincomp complexity - --field 3 --shape 2,3 --json";

/// The multidimensional linear complexity of a periodic array
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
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
        let report = |specimen| self.solving.watch(|solver| Report::complexity(&specimen, solver));
        console::print_reports(self.source.load()?.into_iter().map(report), self.json)
    }
}
