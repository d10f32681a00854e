//! `lincomp sequence`.

use std::path::PathBuf;

use lincomp_sequences::Budget;

use super::console;
use super::source::{FileOptions, only};
use crate::construction::Frame;
use crate::error::Result;
use crate::field::parse_size;
use crate::read::Table;
use crate::report::{Report, Signal, Terms};

const EXAMPLES: &str = "\
Examples:
  echo 1101011110001 | lincomp sequence - --profile
  echo 1 1 2 3 5 8 13 21 | lincomp sequence - --field 101
  echo 1011011110110110 | lincomp sequence - --k-error 2
  echo 0000011001010 | lincomp sequence - --maximum-order --adic --aperiodic
  lincomp construct --random --shape 100000 | lincomp sequence - --nist 500";

/// The shortest recurrence of finitely many terms, which are not taken as periodic
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The file that holds the terms, or - for standard input
    file: PathBuf,

    /// The size of the field of the terms [default: the file's own, or 2 for zeros and ones]
    #[arg(long, value_name = "Q", value_parser = parse_size)]
    field: Option<u64>,

    /// The modulus of that field, as 'x^3 + x + 1', as its ascending coefficients or as the
    /// integer 0xb [default: Conway's, where it is computed]
    #[arg(long, value_name = "POLYNOMIAL")]
    modulus: Option<String>,

    /// Use only the first N terms
    #[arg(long, value_name = "N")]
    first: Option<usize>,

    /// List the complexity of the first 1, 2, 3, ... terms
    #[arg(long)]
    profile: bool,

    /// Draw that profile in an SVG file
    #[arg(long, value_name = "FILE")]
    picture: Option<PathBuf>,

    /// The least complexity with up to K terms changed, taking the terms as one period
    #[arg(long, value_name = "K", group = "errors")]
    k_error: Option<usize>,

    /// The same for every K
    #[arg(long, group = "errors")]
    error_spectrum: bool,

    /// The most steps that those two may take
    #[arg(long, value_name = "STEPS", requires = "errors")]
    #[arg(default_value_t = Budget::default().steps())]
    budget: u64,

    /// Run the linear complexity test of NIST SP 800-22, on blocks of M bits or else 500
    #[arg(long, value_name = "M", num_args = 0..=1, default_missing_value = "500")]
    nist: Option<usize>,

    /// The length of the shortest register with any feedback function, linear or not
    #[arg(long)]
    maximum_order: bool,

    /// The 2-adic complexity of bits and their connection integer, taking the terms as one period
    #[arg(long)]
    adic: bool,

    /// The shortest feedback with carry shift register that starts with the bits
    #[arg(long)]
    fcsr: bool,

    /// The peak sidelobe and the merit factor of the aperiodic autocorrelation
    #[arg(long)]
    aperiodic: bool,

    /// The complex numbers that terms stand for in that correlation
    #[arg(long, default_value = "phases", requires = "aperiodic")]
    signal: Signal,

    /// Print one line of JSON for each sequence
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    options: FileOptions,
}

impl Arguments {
    pub fn run(self) -> Result<()> {
        let frame = Frame { field: self.field, modulus: self.modulus.clone(), ..Frame::default() };
        let tables = self.options.read(&self.file, &frame, true)?;
        if self.picture.is_some() {
            only("picture", &tables)?;
        }
        console::print_reports(tables.into_iter().map(|table| self.report(table)), self.json)
    }

    fn report(&self, Table { label, mut entries, .. }: Table) -> Result<Report> {
        entries.resize(self.first.unwrap_or(usize::MAX).min(entries.len()));
        let mut terms = Terms::new(label.as_deref(), &entries);
        if self.profile {
            terms.add_profile();
        }
        if self.k_error.is_some() || self.error_spectrum {
            terms.add_error_spectrum(self.k_error, Budget::new(self.budget))?;
        }
        if let Some(block_length) = self.nist {
            terms.add_nist_test(block_length)?;
        }
        if self.maximum_order {
            terms.add_maximum_order(self.profile)?;
        }
        if self.adic {
            terms.add_adic_complexity()?;
        }
        if self.fcsr {
            terms.add_shortest_fcsr()?;
        }
        if self.aperiodic {
            terms.add_aperiodic(self.signal)?;
        }
        if let Some(path) = &self.picture {
            console::save_text(path, &terms.profile_picture())?;
        }
        Ok(terms.report)
    }
}
