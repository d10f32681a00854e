//! The measures of a periodic array.

use lincomp_groebner::Solver;
use lincomp_sequences::Complexity;

use super::{Report, fraction};
use crate::error::{Error, Result};
use crate::notation::joined;
use crate::specimen::Specimen;

impl Report {
    /// What is known of an array before anything is computed.
    pub fn description(Specimen { label, array }: &Specimen) -> Self {
        let mut report = Self::over(label.as_deref(), array.field());
        report.row("period", joined(array.period(), ","));
        report.key("period", array.period());
        report
    }

    /// The multidimensional linear complexity.
    pub fn complexity(specimen: &Specimen, solver: &Solver<'_>) -> Result<Self> {
        Self::with_complexity(specimen, solver.complexity(&specimen.array)?)
    }

    pub(super) fn with_complexity(specimen: &Specimen, value: usize) -> Result<Self> {
        let complexity = Complexity::new(value, specimen.array.size())?;
        let mut report = Self::description(specimen);
        report.add("complexity", value);
        report.row("normalized", fraction(complexity));
        report.key("normalized", complexity.to_string());
        Ok(report)
    }

    /// The three measures, with the joint complexity along `axis`, or else along the last.
    pub fn comparison(
        specimen: &Specimen,
        solver: &Solver<'_>,
        axis: Option<usize>,
    ) -> Result<Self> {
        let dimensions = specimen.array.dimensions();
        let axis = axis.unwrap_or(dimensions - 1);
        let measures =
            solver.compare(&specimen.array, axis).map_err(|error| match axis < dimensions {
                true => error.into(),
                false => Error::in_option("axis")(error),
            })?;
        let mut report = Self::with_complexity(specimen, measures.multidimensional.value())?;
        report.row("joint", format!("{} along axis {axis}", measures.joint.value()));
        report.row("joint normalized", fraction(measures.joint));
        report.key("axis", axis);
        report.key("joint", measures.joint.value());
        report.key("joint_normalized", measures.joint.to_string());
        let unfolded = measures.unfolded.map(Complexity::value);
        let none = || "none, as the periods are not pairwise coprime".into();
        report.row("unfolded", unfolded.map_or_else(none, |value| value.to_string()));
        report.key("unfolded", unfolded);
        Ok(report)
    }
}
