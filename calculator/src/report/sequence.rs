//! The measures of a finite sequence.

use lincomp_ff::{Gf, Vector};
use lincomp_sequences::BerlekampMassey;

use super::{Report, abridged};
use crate::error::Result;
use crate::notation::joined;
use crate::picture;

/// A sequence that Berlekamp-Massey has read, and the report on it so far.
#[derive(Debug)]
pub struct Terms {
    recurrence: BerlekampMassey<Gf>,
    pub report: Report,
}

impl Terms {
    pub fn new(label: Option<&str>, terms: &Vector<Gf>) -> Result<Self> {
        let mut recurrence = BerlekampMassey::new(terms.field());
        recurrence.extend(terms)?;
        let mut report = Report::over(label, terms.field());
        report.add("length", terms.len());
        report.add("complexity", recurrence.complexity());
        for (row, key, polynomial) in [
            ("minimal polynomial", "minimal_polynomial", recurrence.minimal_polynomial()),
            ("connection polynomial", "connection_polynomial", recurrence.connection_polynomial()),
        ] {
            report.row(row, abridged(&polynomial));
            report.key(key, Vec::from_iter(polynomial.coefficients()));
        }
        let doubt = "no: the recurrence is not unique, since 2L is above the length";
        report.row("unique", if recurrence.is_unique() { "yes" } else { doubt });
        report.key("unique", recurrence.is_unique());
        Ok(Self { recurrence, report })
    }

    /// Adds the complexity of the first 1, 2, 3, ... terms.
    pub fn add_profile(&mut self) {
        self.report.row("profile", joined(self.recurrence.profile(), " "));
        self.report.key("profile", Vec::from_iter(self.recurrence.profile()));
    }

    pub fn profile_picture(&self) -> String {
        picture::profile(self.recurrence.profile())
    }
}
