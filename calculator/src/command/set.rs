//! `lincomp set`.

use std::ops::ControlFlow;

use lincomp_sequences::SetCorrelator;

use super::console;
use super::solving::Solving;
use super::source::Source;
use crate::error::Result;
use crate::read::{self, MAX_ENTRIES};
use crate::report::{Members, Report, Signal};
use crate::specimen::Specimen;

const EXAMPLES: &str = "\
Examples:
  lincomp set --set gold -p 128
  lincomp set --set exponential-quadratic -p 19 --json
  printf '1001011\\n1110100\\n' | lincomp set -";

/// The peak correlation and the complexities of a set, whose members are the layers along axis 0
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The complex numbers that entries stand for in a correlation
    #[arg(long, default_value = "phases")]
    signal: Signal,

    /// Print one line of JSON for each set
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    solving: Solving,

    #[command(flatten)]
    source: Source,
}

impl Arguments {
    pub fn run(self) -> Result<()> {
        self.check_construction()?;
        let specimens = self.source.load()?;
        console::print_reports(specimens.iter().map(|specimen| self.report(specimen)), self.json)
    }

    /// Refuses a named set that is too large to compare, before its members are made.
    fn check_construction(&self) -> Result<()> {
        let Source { recipe, frame, .. } = &self.source;
        if self.source.is_construction()
            && let Some(set) = recipe.whole_set(frame, MAX_ENTRIES)?
            && read::checked_size(set.period(), MAX_ENTRIES).is_ok()
            && let Ok(first) = set.get(0)
        {
            self.correlator().check(&first, set.len())?;
        }
        Ok(())
    }

    fn report(&self, specimen: &Specimen) -> Result<Report> {
        let members = Members::of(specimen)?;
        let correlation = {
            let bar = console::progress("comparing pairs", 1);
            // Setting the length takes a lock, which a pair of short members would wait for.
            let length = std::sync::Once::new();
            let observer = |done: usize, total: usize| {
                length.call_once(|| bar.set_length(total as u64));
                bar.set_position(done as u64);
                ControlFlow::Continue(())
            };
            let correlator = self.correlator();
            members.correlation(&if bar.is_hidden() {
                correlator
            } else {
                correlator.observer(&observer)
            })?
        };
        let complexities = {
            let bar = console::progress("measuring members", members.count() as u64);
            members.complexities(&self.solving.solver(), || bar.inc(1))?
        };
        let joint = self.solving.watch(|solver| members.joint_complexity(solver))?;
        Ok(Report::set(members, &correlation, complexities, joint))
    }

    fn correlator<'a>(&self) -> SetCorrelator<'a> {
        SetCorrelator::new(self.signal.into()).memory_limit(self.solving.memory_limit())
    }
}
