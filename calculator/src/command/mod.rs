//! The command line: one module a command.

mod basis;
mod compare;
mod complexity;
mod console;
mod construct;
mod ideal;
mod ledger;
mod paper;
mod sequence;
mod serve;
mod set;
mod solving;
mod source;
mod sweep;

use std::io::ErrorKind;
use std::num::NonZeroUsize;
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use crate::error::{Error, Result};

const EXAMPLES: &str = "\
Examples:
  lincomp complexity --family f1 -p 251
  lincomp compare --shifts exponential-quadratic --column legendre -p 7
  lincomp construct --family a2 -q 9 --output a2.csv
  lincomp basis a2.csv --order lex
  echo 1101011110001 | lincomp sequence -
  lincomp set --set gold -p 128
  lincomp sweep --family a1 --max 50

Exit status: 0 on success, 1 on bad input, 2 on bad usage.";

/// The multidimensional linear complexity of periodic arrays over finite fields
#[derive(Debug, Parser)]
#[command(name = "lincomp", version, after_help = EXAMPLES, max_term_width = 100)]
struct Arguments {
    #[command(subcommand)]
    command: Command,

    /// The number of threads [default: one for each core]
    #[arg(long, global = true, value_name = "N", display_order = 100)]
    threads: Option<NonZeroUsize>,
}

#[derive(Debug, Subcommand)]
enum Command {
    Complexity(complexity::Arguments),
    Compare(compare::Arguments),
    Basis(basis::Arguments),
    Ideal(ideal::Arguments),
    Sequence(sequence::Arguments),
    Set(set::Arguments),
    Construct(construct::Arguments),
    Sweep(sweep::Arguments),
    #[command(visible_alias = "reproduce")]
    Paper(paper::Arguments),
    Serve(serve::Arguments),
    /// Print a completion script for a shell
    #[command(after_help = "Examples:\n  lincomp completions bash > lincomp.bash")]
    Completions {
        shell: clap_complete::Shell,
    },
}

pub fn main() -> ExitCode {
    match run(Arguments::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        // The reader of a pipe has all that it wants.
        Err(Error::Io { source, .. }) if source.kind() == ErrorKind::BrokenPipe => {
            ExitCode::SUCCESS
        }
        Err(error) => {
            console::remark("error", &error);
            match error {
                Error::Usage(_) => return ExitCode::from(2),
                Error::Solver(lincomp_groebner::Error::MemoryLimit { .. })
                | Error::Array(lincomp_sequences::Error::SetTooLarge { limit: Some(_), .. }) => {
                    console::remark("note", "--memory-limit raises it");
                }
                _ => {}
            }
            ExitCode::FAILURE
        }
    }
}

fn run(Arguments { command, threads }: Arguments) -> Result<()> {
    if let Some(threads) = threads {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads.get().min(1024));
        pool.build_global().map_err(Error::in_option("threads"))?;
    }
    match command {
        Command::Complexity(arguments) => arguments.run(),
        Command::Compare(arguments) => arguments.run(),
        Command::Basis(arguments) => arguments.run(),
        Command::Ideal(arguments) => arguments.run(),
        Command::Sequence(arguments) => arguments.run(),
        Command::Set(arguments) => arguments.run(),
        Command::Construct(arguments) => arguments.run(),
        Command::Sweep(arguments) => arguments.run(),
        Command::Paper(arguments) => arguments.run(),
        Command::Serve(arguments) => arguments.run(),
        Command::Completions { shell } => {
            // The generator panics if it cannot write, so it writes to memory.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "lincomp", &mut script);
            console::print(|out| out.write_all(&script))
        }
    }
}
