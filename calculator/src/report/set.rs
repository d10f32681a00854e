//! The measures of a set, whose members are the layers of an array along axis 0.

use lincomp_ff::Gf;
use lincomp_groebner::Solver;
use lincomp_sequences::{Peak, PeriodicArray, SetCorrelation, SetCorrelator};
use rayon::prelude::*;
use serde_json::{Value, json};

use super::Report;
use super::correlation::{spell_magnitude, spell_peak};
use crate::error::{Error, Result};
use crate::notation::joined;
use crate::specimen::Specimen;

/// An array of two axes or more, as a set.
#[derive(Clone, Copy, Debug)]
pub struct Members<'a>(&'a Specimen);

impl<'a> Members<'a> {
    pub fn of(specimen: &'a Specimen) -> Result<Self> {
        if specimen.array.dimensions() == 1 {
            return Err(Error::Other(
                "a set needs two axes or more, with its members along the first, and this is one \
                 sequence; give each member a line of its own, or give --shape MEMBERS,PERIOD"
                    .into(),
            ));
        }
        Ok(Self(specimen))
    }

    pub fn count(self) -> usize {
        self.0.array.period()[0]
    }

    pub fn period(self) -> &'a [usize] {
        &self.0.array.period()[1..]
    }

    pub fn get(self, index: usize) -> PeriodicArray<Gf> {
        self.0.array.layer(0, index).expect("the array has another axis")
    }

    pub fn correlation(self, correlator: &SetCorrelator<'_>) -> Result<SetCorrelation> {
        Ok(correlator.correlation((0..self.count()).map(|index| self.get(index)))?)
    }

    /// The least and the greatest L of a member. `on_member` is called as each is measured.
    pub fn complexities(
        self,
        solver: &Solver<'_>,
        on_member: impl Fn() + Sync,
    ) -> Result<[usize; 2]> {
        let range = |index| {
            let complexity = solver.complexity(&self.get(index))?;
            on_member();
            Ok([complexity; 2])
        };
        let ranges = (0..self.count()).into_par_iter().map(range);
        ranges.try_reduce(|| [usize::MAX, 0], |[a, b], [c, d]| Ok([a.min(c), b.max(d)]))
    }

    /// The dimension of the span of all shifts of all members.
    pub fn joint_complexity(self, solver: &Solver<'_>) -> Result<usize> {
        let array = &self.0.array;
        Ok(solver.complexity_over(array, &Vec::from_iter(1..array.dimensions()))?)
    }
}

impl Report {
    pub fn set(
        members: Members<'_>,
        found: &SetCorrelation,
        [least, greatest]: [usize; 2],
        joint: usize,
    ) -> Self {
        let Specimen { label, array } = members.0;
        let mut report = Self::over(label.as_deref(), array.field());
        report.add("members", members.count());
        report.row("period", joined(members.period(), ","));
        report.key("period", members.period());
        let peak = spell_magnitude(found.peak().value());
        report.row("peak", peak.0);
        report.key("peak", peak.1);
        report.key("peak_at", spell_place(found.peak()).1);
        for (row, key, peak) in [
            ("autocorrelation", "auto_peak", found.auto_peak()),
            ("cross-correlation", "cross_peak", found.cross_peak()),
        ] {
            let (text, value) = peak.map_or(("none".into(), Value::Null), spell_place);
            report.row(row, text);
            report.key(key, value);
        }
        report.row("Welch bound", format!("{:.6}", found.welch_bound()));
        report.key("welch_bound", found.welch_bound());
        report.row("least complexity", least);
        report.key("least_complexity", least);
        report.row("greatest complexity", greatest);
        report.key("greatest_complexity", greatest);
        report.add("joint", joint);
        report
    }
}

/// A peak with its members and its shift, for people and for programs.
pub fn spell_place(peak: &Peak) -> (String, Value) {
    let (text, mut value) = spell_peak(peak.shift(), peak.value());
    value["pair"] = json!(peak.pair());
    match peak.pair() {
        [i, j] if i == j => (format!("{text} of member {i}"), value),
        [i, j] => (format!("{text} between members {i} and {j}"), value),
    }
}
