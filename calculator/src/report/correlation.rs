//! The balance and the correlation peaks of an array.

use lincomp_ff::Gf;
use lincomp_sequences::{
    self as sequences, CyclotomicInteger, PeriodicArray, autocorrelation, cross_correlation,
};
use serde_json::{Value, json};

use super::Report;
use crate::error::{Error, Result};
use crate::notation::joined;

/// The most counts that a line of text lists.
const LISTED: usize = 32;

/// The complex number that an entry stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Signal {
    /// The p-th root of unity of its trace: +1 and -1 over GF(2)
    Phases,
    /// Its integer of least absolute value: 0 and 1 over GF(2), and -1, 0 and 1 over GF(3)
    Integers,
}

impl From<Signal> for sequences::Signal {
    fn from(signal: Signal) -> Self {
        match signal {
            Signal::Phases => Self::Phases,
            Signal::Integers => Self::Integers,
        }
    }
}

impl Report {
    pub fn add_balance(&mut self, array: &PeriodicArray<Gf>) {
        let balance = array.balance();
        let counts = balance.counts().map(|(element, count)| format!("{element}: {count}"));
        match counts.len() {
            ..=LISTED => self.row("balance", joined(counts, ", ")),
            elements => {
                self.row("balance", format!("{elements} elements occur; --json counts them"))
            }
        }
        self.key("balance", json!(Vec::from_iter(balance.counts())));
        self.add("imbalance", balance.imbalance());
    }

    pub fn add_autocorrelation(&mut self, array: &PeriodicArray<Gf>, signal: Signal) -> Result<()> {
        let correlation =
            autocorrelation(array, signal.into()).map_err(Error::in_option("correlation"))?;
        self.add_peak("autocorrelation peak", "autocorrelation_peak", Some(correlation.peak()));
        self.add_peak("peak sidelobe", "peak_sidelobe", correlation.peak_sidelobe());
        Ok(())
    }

    pub fn add_cross_correlation(
        &mut self,
        array: &PeriodicArray<Gf>,
        other: &PeriodicArray<Gf>,
        signal: Signal,
    ) -> Result<()> {
        let correlation = cross_correlation(array, other, signal.into())
            .map_err(Error::in_option("cross-correlation"))?;
        self.add_peak("cross-correlation peak", "cross_correlation_peak", Some(correlation.peak()));
        Ok(())
    }

    fn add_peak(
        &mut self,
        row: &'static str,
        key: &'static str,
        peak: Option<(Vec<usize>, CyclotomicInteger)>,
    ) {
        let spelled = peak.map(|(shift, value)| spell_peak(&shift, &value));
        let (text, value) = spelled.unwrap_or(("none".into(), Value::Null));
        self.row(row, text);
        self.key(key, value);
    }
}

/// A value of a correlation with its shift, for people and for programs.
pub fn spell_peak(shift: &[usize], value: &CyclotomicInteger) -> (String, Value) {
    let (text, exact) = match value.to_integer() {
        Some(integer) => (integer.to_string(), json!(integer)),
        None => (format!("magnitude {:.6}", value.magnitude()), json!(value.to_string())),
    };
    let text = format!("{text} at shift {}", joined(shift, ","));
    (text, json!({ "shift": shift, "value": exact, "magnitude": value.magnitude() }))
}

/// The same for its magnitude alone, which is exact if the value is an integer.
pub(super) fn spell_magnitude(value: &CyclotomicInteger) -> (String, Value) {
    match value.to_integer().map(i64::unsigned_abs) {
        Some(integer) => (integer.to_string(), json!(integer)),
        None => (format!("{:.6}", value.magnitude()), json!(value.magnitude())),
    }
}
