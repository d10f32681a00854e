//! `lincomp paper`.

use std::fs;
use std::path::PathBuf;

use super::console;
use crate::error::{Error, Result};
use crate::experiment::paper;

const EXAMPLES: &str = "\
Examples:
  lincomp paper --output results";

/// Reproduce the examples, the table and the plots of the paper, and check them
///
/// The paper is "Analysis and Computation of Multidimensional Linear Complexity of Periodic
/// Arrays", by Arce, Hernández, Ortiz, Rubio and Torres. The exit status is 1 if anything differs.
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The folder for the tables and plots
    #[arg(short, long, value_name = "FOLDER", default_value = "paper-results")]
    output: PathBuf,

    /// The seed of the random compositions
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
}

impl Arguments {
    pub fn run(self) -> Result<()> {
        fs::create_dir_all(&self.output).map_err(Error::in_file(&self.output))?;
        let steps: [&dyn Fn() -> Result<paper::Outcome>; 4] =
            [&paper::examples, &paper::table, &paper::composed_families, &|| {
                paper::random_compositions(self.seed)
            }];
        let bar = console::progress("reproducing", steps.len() as u64);
        let (mut checks, mut names) = (Vec::new(), Vec::new());
        for step in bar.wrap_iter(steps.into_iter()) {
            let outcome = step()?;
            for (name, text) in outcome.files {
                console::save_text(&self.output.join(name), &text)?;
                names.push(name);
            }
            checks.extend(outcome.checks);
        }
        bar.finish_and_clear();
        let summary: String = checks.iter().map(|check| format!("{check}\n")).collect();
        console::save_text(&self.output.join("summary.txt"), &summary)?;
        let printed = console::print(|out| out.write_all(summary.as_bytes()));
        console::remark(
            "note",
            format!("{} holds summary.txt, {}", self.output.display(), names.join(", ")),
        );
        match checks.iter().filter(|check| !check.holds()).count() {
            0 => printed,
            failed => Err(Error::Other(format!(
                "{failed} of {} checks differ from the paper",
                checks.len()
            ))),
        }
    }
}
