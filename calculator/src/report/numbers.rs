//! Lists that are as long as a sequence, held packed until they are printed.

use std::io::{self, Write};
use std::sync::Arc;

use lincomp_ff::Gf;
use lincomp_polys::Poly;
use lincomp_sequences::BerlekampMassey;

use crate::printer::Printer;

/// A list of numbers, which is cheap to clone.
#[derive(Clone, Debug)]
pub enum Numbers {
    /// The coefficients of a polynomial, ascending.
    Coefficients(Arc<Poly<Gf>>),
    /// The linear complexity of the first 1, 2, 3, ... terms.
    Profile(Arc<BerlekampMassey<Gf>>),
    /// Each number, with how many times it occurs in a row.
    Runs(Arc<[(usize, usize)]>),
}

impl Numbers {
    /// The list of `numbers` that seldom change.
    pub fn in_runs(numbers: impl Iterator<Item = usize>) -> Self {
        let mut runs = Vec::new();
        numbers.for_each(|number| match runs.last_mut() {
            Some((last, count)) if *last == number => *count += 1,
            _ => runs.push((number, 1)),
        });
        Self::Runs(runs.into())
    }

    pub fn write(&self, out: &mut dyn Write, separator: u8) -> io::Result<()> {
        Printer::run(out, |out| match self {
            Self::Coefficients(polynomial) => {
                list(out, polynomial.coefficients().iter(), separator)
            }
            Self::Profile(found) => list(out, found.profile().map(|n| n as u64), separator),
            Self::Runs(runs) => {
                let runs = runs.iter().map(|&(n, count)| std::iter::repeat_n(n as u64, count));
                list(out, runs.flatten(), separator)
            }
        })
    }
}

fn list(
    out: &mut Printer<'_>,
    numbers: impl Iterator<Item = u64>,
    separator: u8,
) -> io::Result<()> {
    numbers.enumerate().try_for_each(|(index, number)| {
        out.first_bytes(&[separator], usize::from(index > 0));
        out.number(number);
        out.pass_on()
    })
}
