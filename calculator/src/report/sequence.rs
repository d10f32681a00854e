//! The measures of a finite sequence.

use std::sync::Arc;

use lincomp_ff::{BigUint, Gf, Vector};
use lincomp_sequences::{
    BerlekampMassey, Budget, LinearComplexityTest, PeriodicArray, Probabilities,
    aperiodic_autocorrelation, error_spectrum, error_spectrum_up_to, maximum_order_complexity,
    maximum_order_profile, minimal_fcsr, shortest_fcsr,
};
use serde_json::{Value, json};

use super::correlation::spell_magnitude;
use super::{Numbers, Report, Signal, abridged};
use crate::error::{Error, Result};
use crate::notation::joined;
use crate::picture;

/// The most bits of an integer that a line of text spells out.
const PRINTED_BITS: u64 = 1024;

/// A sequence that Berlekamp-Massey has read, and the report on it so far.
#[derive(Debug)]
pub struct Terms {
    recurrence: Arc<BerlekampMassey<Gf>>,
    pub report: Report,
}

impl Terms {
    pub fn new(label: Option<&str>, terms: &Vector<Gf>) -> Self {
        let recurrence = Arc::new(BerlekampMassey::from_packed(terms));
        let mut report = Report::over(label, terms.field());
        report.add("length", terms.len());
        report.add("complexity", recurrence.complexity());
        for (row, key, polynomial) in [
            ("minimal polynomial", "minimal_polynomial", recurrence.minimal_polynomial()),
            ("connection polynomial", "connection_polynomial", recurrence.connection_polynomial()),
        ] {
            report.row(row, abridged(&polynomial));
            report.long_key(key, Numbers::Coefficients(Arc::new(polynomial)));
        }
        let doubt = "no: the recurrence is not unique, since 2L is above the length";
        report.row("unique", if recurrence.is_unique() { "yes" } else { doubt });
        report.key("unique", recurrence.is_unique());
        Self { recurrence, report }
    }

    /// Adds the complexity of the first 1, 2, 3, ... terms.
    pub fn add_profile(&mut self) {
        let profile = Numbers::Profile(Arc::clone(&self.recurrence));
        self.report.long_row("profile", profile.clone());
        self.report.long_key("profile", profile);
    }

    /// Adds the length of the shortest register with any feedback, and perhaps its profile.
    pub fn add_maximum_order(&mut self, has_profile: bool) -> Result<()> {
        let (terms, blame) = (self.recurrence.terms(), Error::in_option("maximum-order"));
        let mut complexity = 0;
        let profile = if has_profile {
            let profile = maximum_order_profile(terms).map_err(blame)?;
            Some(Numbers::in_runs(profile.inspect(|&latest| complexity = latest)))
        } else {
            complexity = maximum_order_complexity(terms).map_err(blame)?;
            None
        };
        self.report.row("maximum-order complexity", complexity);
        self.report.key("maximum_order_complexity", complexity);
        if let Some(profile) = profile {
            self.report.long_row("maximum-order profile", profile.clone());
            self.report.long_key("maximum_order_profile", profile);
        }
        Ok(())
    }

    /// Adds the 2-adic complexity, with the terms as one period.
    pub fn add_adic_complexity(&mut self) -> Result<()> {
        let register = minimal_fcsr(&self.as_period("adic")?).map_err(Error::in_option("adic"))?;
        let (report, complexity) = (&mut self.report, register.adic_complexity());
        report.row("2-adic complexity", format!("{complexity:.6}, with the terms as one period"));
        report.key("adic_complexity", complexity);
        report.row("connection integer", abridged_integer(register.connection_integer()));
        report.key("connection_integer", register.connection_integer().to_string());
        Ok(())
    }

    /// Adds the least register with carry that starts with the terms.
    pub fn add_shortest_fcsr(&mut self) -> Result<()> {
        let register = shortest_fcsr(self.recurrence.terms()).map_err(Error::in_option("fcsr"))?;
        let (p, q) = (register.numerator(), register.connection_integer());
        let (stages, complexity) = (register.stages(), register.adic_complexity());
        let fraction = match p.bits().max(q.bits()) {
            ..=PRINTED_BITS => format!("{p}/{q}"),
            bits => format!("a fraction of {bits} bits; --json gives it"),
        };
        self.report.row("shortest FCSR", fraction);
        self.report.row("FCSR stages", stages);
        self.report.row("FCSR complexity", format!("{complexity:.6}"));
        let (p, q) = (p.to_string(), q.to_string());
        self.report.key(
            "fcsr",
            json!({ "numerator": p, "connection_integer": q, "stages": stages, "complexity": complexity }),
        );
        Ok(())
    }

    /// Adds the peak sidelobe and the merit factor of the aperiodic autocorrelation.
    pub fn add_aperiodic(&mut self, signal: Signal) -> Result<()> {
        let correlation = aperiodic_autocorrelation(&self.as_period("aperiodic")?, signal.into())
            .map_err(Error::in_option("aperiodic"))?;
        let sidelobe = correlation.peak_sidelobe().map(|(shift, value)| {
            let (text, magnitude) = spell_magnitude(&value);
            (format!("{text} at shift {}", shift[0].unsigned_abs()), magnitude)
        });
        let (text, magnitude) = sidelobe.unwrap_or(("none".into(), Value::Null));
        self.report.row("aperiodic sidelobe", text);
        self.report.key("aperiodic_sidelobe", magnitude);
        let merit = correlation.merit_factor();
        let none = || "none, as there is no sidelobe but 0".into();
        self.report.row("merit factor", merit.map_or_else(none, |merit| format!("{merit:.6}")));
        self.report.key("merit_factor", merit);
        Ok(())
    }

    /// The terms as one period, for an `option` that needs some.
    fn as_period(&self, option: &'static str) -> Result<PeriodicArray<Gf>> {
        let terms = self.recurrence.terms();
        if terms.is_empty() {
            return Err(Error::in_option(option)(
                "this needs at least one term, and there are none",
            ));
        }
        Ok(PeriodicArray::from_vector(terms.to_vector(), &[terms.len()])?)
    }

    /// Adds the k-error complexity for each k up to `errors`, or for all k. The terms are then one
    /// period of a periodic sequence.
    pub fn add_error_spectrum(&mut self, errors: Option<usize>, budget: Budget) -> Result<()> {
        let sequence =
            self.as_period(if errors.is_some() { "k-error" } else { "error-spectrum" })?;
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

/// An integer, or its size if it would fill the screen.
fn abridged_integer(integer: &BigUint) -> String {
    match integer.bits() {
        ..=PRINTED_BITS => integer.to_string(),
        bits => format!("of {bits} bits; --json gives it"),
    }
}
