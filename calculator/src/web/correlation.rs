//! The correlation that a page shows: that of an array with itself, or the highest within a set.

use lincomp_ff::Gf;
use lincomp_sequences::{PeriodicArray, SetCorrelator, autocorrelation, cross_correlation};

use super::limits::{MEMORY, VALUES_OF_A_CORRELATION, VALUES_OF_A_SET, grouped};
use super::message::Correlated;
use crate::error::{Error, Result};
use crate::notation::{joined, rounded};
use crate::picture::{self, Lobes};
use crate::report::{Members, Signal, spell_peak, spell_place};
use crate::specimen::Specimen;

pub fn of_array(array: &PeriodicArray<Gf>, signal: Signal) -> Result<Correlated> {
    check_size(values(array, signal), VALUES_OF_A_CORRELATION, "compare --correlation")?;
    let correlation = autocorrelation(array, signal.into())?;
    let sidelobe = correlation.peak_sidelobe();
    let sidelobe = sidelobe.map_or("none".into(), |(shift, value)| spell_peak(&shift, &value).0);
    let main_lobe = correlation.get(&vec![0; array.dimensions()])?;
    let facts = [("Peak sidelobe", sidelobe), ("At shift 0", main_lobe.to_string())];
    Ok(describe("Periodic autocorrelation", &correlation, true, facts.into()))
}

pub fn of_set(specimen: &Specimen, signal: Signal) -> Result<Correlated> {
    let members = Members::of(specimen)?;
    let (count, each) = (members.count() as u64, values(&members.get(0), signal));
    check_size(each, VALUES_OF_A_CORRELATION, "set")?;
    check_size(each.saturating_mul(count * (count + 1) / 2), VALUES_OF_A_SET, "set")?;
    let found =
        members.correlation(&SetCorrelator::new(signal.into()).memory_limit(MEMORY.bytes()))?;
    let facts = vec![
        ("Members", format!("{} of period {}", grouped(count), joined(members.period(), " × "))),
        ("Peak", spell_place(found.peak()).0),
        ("Welch bound", rounded(found.welch_bound())),
    ];
    let [i, j] = found.peak().pair();
    let correlation = cross_correlation(&members.get(i), &members.get(j), signal.into())?;
    let title = match i == j {
        true => format!("Periodic autocorrelation of member {i}"),
        false => format!("Periodic correlation of members {i} and {j}"),
    };
    Ok(describe(&title, &correlation, i == j, facts))
}

/// The integers in one correlation. A root of unity of odd order p is held as p of them.
fn values(array: &PeriodicArray<Gf>, signal: Signal) -> u64 {
    let p = array.field().p();
    (array.size() as u64).saturating_mul(if signal == Signal::Phases && p > 2 { p } else { 1 })
}

fn check_size(values: u64, most: u64, command: &str) -> Result<()> {
    if values <= most {
        return Ok(());
    }
    Err(Error::Other(format!(
        "the correlation takes {} values, and the page computes at most {}; on the command line, \
         use lincomp {command}",
        grouped(values),
        grouped(most)
    )))
}

fn describe(
    title: &str,
    correlation: &lincomp_sequences::Correlation,
    has_main_lobe: bool,
    facts: Vec<(&str, String)>,
) -> Correlated {
    let (values, are_magnitudes) = match correlation.integers() {
        Some(integers) => (Vec::from_iter(integers.into_iter().map(|n| n as f64)), false),
        None => (correlation.magnitudes().collect(), true),
    };
    let lobes =
        Lobes { period: correlation.period(), values: &values, are_magnitudes, has_main_lobe };
    let facts = facts.into_iter().map(|(name, value)| (name.into(), value)).collect();
    Correlated { facts, picture: picture::correlation(title, lobes) }
}
