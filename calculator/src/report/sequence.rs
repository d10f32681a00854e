//! The measures of a finite sequence.

use lincomp_ff::{Gf, Vector};
use lincomp_sequences::{
    BerlekampMassey, Budget, LinearComplexityTest, PeriodicArray, Probabilities, error_spectrum,
    error_spectrum_up_to,
};
use serde_json::json;

use super::{Report, abridged};
use crate::error::{Error, Result};
use crate::notation::joined;
use crate::picture;

/// A sequence that Berlekamp-Massey has read, and the report on it so far.
#[derive(Debug)]
pub struct Terms {
    recurrence: BerlekampMassey<Gf>,
    pub report: Report,
}

impl Terms {
    pub fn new(label: Option<&str>, terms: &Vector<Gf>) -> Self {
        let recurrence = BerlekampMassey::from_packed(terms);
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
        Self { recurrence, report }
    }

    /// Adds the complexity of the first 1, 2, 3, ... terms.
    pub fn add_profile(&mut self) {
        self.report.row("profile", joined(self.recurrence.profile(), " "));
        self.report.key("profile", Vec::from_iter(self.recurrence.profile()));
    }

    /// Adds the k-error complexity for each k up to `errors`, or for all k. The terms are then one
    /// period of a periodic sequence.
    pub fn add_error_spectrum(&mut self, errors: Option<usize>, budget: Budget) -> Result<()> {
        let terms = self.recurrence.terms();
        let sequence = PeriodicArray::from_vector(terms.to_vector(), &[terms.len()])?;
        let spectrum = match errors {
            Some(errors) => error_spectrum_up_to(&sequence, errors, budget),
            None => error_spectrum(&sequence, budget),
        };
        let spectrum = spectrum.map_err(Error::in_option("budget"))?;
        if let Some((k, complexity)) = errors.and_then(|k| Some((k, spectrum.complexity(k)?))) {
            self.report.row(
                "k-error complexity",
                format!("{complexity} for k = {k}, with the terms as one period"),
            );
            self.report.key("k", k);
            self.report.key("k_error_complexity", complexity);
        }
        let steps =
            spectrum.critical_points().iter().map(|(k, complexity)| format!("({k}, {complexity})"));
        self.report.row("error spectrum (k, L)", joined(steps, " "));
        self.report.key("error_spectrum", json!(spectrum.critical_points()));
        Ok(())
    }

    /// Adds the linear complexity test of NIST SP 800-22.
    pub fn add_nist_test(&mut self, block_length: usize) -> Result<()> {
        let test = LinearComplexityTest::run(self.recurrence.terms(), block_length)
            .map_err(Error::in_option("nist"))?;
        let [published, exact] = [Probabilities::Nist, Probabilities::Exact]
            .map(|probabilities| (test.chi_squared(probabilities), test.p_value(probabilities)));
        let caveat = if test.meets_recommendations() {
            ""
        } else {
            "; the standard asks for 200 or more, of 500 to 5000 bits"
        };
        let statistic = |(chi_squared, p): (f64, f64), basis| {
            format!("chi-squared {chi_squared:.6}, p = {p:.6}, with {basis}")
        };
        let report = &mut self.report;
        report.row("NIST blocks", format!("{} of {block_length} bits{caveat}", test.blocks()));
        report.row("NIST counts", joined(test.counts(), " "));
        report.row("NIST test", statistic(published, "the probabilities of NIST's code"));
        report.row("NIST test, exact", statistic(exact, "exact probabilities"));
        report.key(
            "nist",
            json!({
                "block_length": block_length,
                "blocks": test.blocks(),
                "meets_recommendations": test.meets_recommendations(),
                "counts": test.counts(),
                "chi_squared": published.0,
                "p_value": published.1,
                "exact_chi_squared": exact.0,
                "exact_p_value": exact.1,
            }),
        );
        Ok(())
    }

    pub fn profile_picture(&self) -> String {
        picture::profile(self.recurrence.profile())
    }
}
