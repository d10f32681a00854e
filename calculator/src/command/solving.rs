//! The settings of a computation, with its progress shown on the terminal.

use std::ops::ControlFlow;

use lincomp_groebner::{Progress, Solver};

use super::console;
use crate::error::Result;

#[derive(Clone, Copy, Debug, clap::ValueEnum)]
enum Engine {
    /// The fastest
    Auto,
    /// Rubio-Sweedler-Taylor: elimination, by the definition
    Rst,
    /// Berlekamp-Massey-Sakata
    Sakata,
}

#[derive(Clone, Copy, Debug, clap::Args)]
pub struct Solving {
    /// The algorithm; all give the same result
    #[arg(long, default_value = "auto")]
    engine: Engine,

    /// Refuse a computation that would need more memory, as in 500M or 16G [default: 4G]
    #[arg(long, value_name = "SIZE", value_parser = parse_bytes)]
    memory_limit: Option<u64>,
}

impl Solving {
    pub fn solver<'a>(self) -> Solver<'a> {
        let engine = match self.engine {
            Engine::Auto => lincomp_groebner::Engine::Auto,
            Engine::Rst => lincomp_groebner::Engine::Rst,
            Engine::Sakata => lincomp_groebner::Engine::Sakata,
        };
        Solver::new().engine(engine).memory_limit(self.memory_limit())
    }

    pub fn memory_limit(self) -> u64 {
        self.memory_limit.unwrap_or(Solver::DEFAULT_MEMORY_LIMIT)
    }

    /// Runs a computation under a progress bar.
    pub fn watch<T>(self, compute: impl FnOnce(&Solver<'_>) -> Result<T>) -> Result<T> {
        let bar = console::progress("computing", 1);
        if bar.is_hidden() {
            return compute(&self.solver());
        }
        let observer = |progress: Progress| {
            bar.set_length(progress.total as u64);
            bar.set_position(progress.done as u64);
            ControlFlow::Continue(())
        };
        compute(&self.solver().observer(&observer))
    }
}

fn parse_bytes(text: &str) -> Result<u64, String> {
    let upper = text.to_ascii_uppercase();
    let (number, unit) =
        upper.split_at(upper.find(|c: char| !c.is_ascii_digit()).unwrap_or(upper.len()));
    let power =
        ["", "K", "M", "G", "T"].iter().position(|&u| u == unit.trim_end_matches(['B', 'I']));
    let bytes = || number.parse::<u64>().ok()?.checked_mul(1 << (10 * power?));
    bytes().ok_or_else(|| "write a whole number of bytes, or of K, M, G or T".into())
}
