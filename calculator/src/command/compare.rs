//! `lincomp compare`.

use std::path::PathBuf;

use clap::ArgGroup;

use super::console;
use super::solving::Solving;
use super::source::{Source, only};
use crate::error::Result;
use crate::report::{Report, Signal};
use crate::specimen::Specimen;

const EXAMPLES: &str = "\
Examples:
  lincomp compare --shifts exponential-quadratic --column legendre -p 7
  lincomp compare --family a4 -p 5 --axis 0
  lincomp compare --family a4 -p 5 --axes 0,2
  lincomp compare --family f2 -p 7 --balance --correlation --signal integers";

/// The multidimensional, joint and unfolded complexity side by side
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES, group = ArgGroup::new("correlations").multiple(true))]
pub struct Arguments {
    /// The axis of the joint complexity, counted from 0 [default: the last]
    #[arg(long, value_name = "K")]
    axis: Option<usize>,

    /// The axes of the joint complexity, as in 0,2
    #[arg(long, value_name = "LIST", value_delimiter = ',', conflicts_with = "axis")]
    axes: Option<Vec<usize>>,

    /// Count how often each element occurs
    #[arg(long)]
    balance: bool,

    /// Find the peak sidelobe of the periodic autocorrelation
    #[arg(long, group = "correlations", visible_alias = "autocorrelation")]
    correlation: bool,

    /// Find the peak of the periodic cross-correlation with the array in a second file
    #[arg(long, value_name = "FILE", group = "correlations")]
    cross_correlation: Option<PathBuf>,

    /// The complex numbers that entries stand for in a correlation
    #[arg(long, default_value = "phases", requires = "correlations")]
    signal: Signal,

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
        let read = |path: &PathBuf| self.source.read_like(path, &specimens[0].array);
        let others = self.cross_correlation.as_ref().map(read).transpose()?;
        let other =
            others.as_deref().map(|others| only("cross-correlation", others)).transpose()?;
        console::print_reports(
            specimens.iter().map(|specimen| self.report(specimen, other)),
            self.json,
        )
    }

    fn report(&self, specimen: &Specimen, other: Option<&Specimen>) -> Result<Report> {
        let mut report = self.solving.watch(|solver| match &self.axes {
            Some(axes) => Report::comparison_over(specimen, solver, axes),
            None => Report::comparison(specimen, solver, self.axis),
        })?;
        if self.balance {
            report.add_balance(&specimen.array);
        }
        if self.correlation {
            report.add_autocorrelation(&specimen.array, self.signal)?;
        }
        if let Some(other) = other {
            report.add_cross_correlation(&specimen.array, &other.array, self.signal)?;
        }
        Ok(report)
    }
}
