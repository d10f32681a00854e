//! The measures of a periodic array.

use lincomp_groebner::{Measures, Solver};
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
        let axis = axis.unwrap_or(specimen.array.dimensions() - 1);
        let measures = solver.compare_over(&specimen.array, &[axis]).map_err(blaming("axis"))?;
        Self::of_measures(specimen, &[axis], measures)
    }

    /// The three measures, with the joint complexity over a set of `axes`.
    pub fn comparison_over(
        specimen: &Specimen,
        solver: &Solver<'_>,
        axes: &[usize],
    ) -> Result<Self> {
        let measures = solver.compare_over(&specimen.array, axes).map_err(blaming("axes"))?;
        Self::of_measures(specimen, axes, measures)
    }

    fn of_measures(specimen: &Specimen, axes: &[usize], measures: Measures) -> Result<Self> {
        let mut report = Self::with_complexity(specimen, measures.multidimensional.value())?;
        report.add_joint(axes, measures.joint);
        let unfolded = measures.unfolded.map(Complexity::value);
        let none = || "none, as the periods are not pairwise coprime".into();
        report.row("unfolded", unfolded.map_or_else(none, |value| value.to_string()));
        report.key("unfolded", unfolded);
        Ok(report)
    }

    pub(super) fn add_joint(&mut self, axes: &[usize], joint: Complexity) {
        let mut axes = axes.to_vec();
        axes.sort_unstable();
        if let [axis] = axes[..] {
            self.row("joint", format!("{} along axis {axis}", joint.value()));
            self.key("axis", axis);
        } else {
            self.row("joint", format!("{} over axes {}", joint.value(), joined(&axes, ",")));
        }
        self.row("joint normalized", fraction(joint));
        self.key("axes", axes);
        self.key("joint", joint.value());
        self.key("joint_normalized", joint.to_string());
    }
}

/// Blames an option for a mistake in a set of axes, for use with `map_err`.
pub(super) fn blaming(option: &'static str) -> impl Fn(lincomp_groebner::Error) -> Error {
    use lincomp_groebner::Error::{Array, NoAxes, RepeatedAxis};
    use lincomp_sequences::Error::NoSuchAxis;
    move |error| match error {
        NoAxes | Array(NoSuchAxis { .. }) | RepeatedAxis { .. } => Error::in_option(option)(error),
        _ => error.into(),
    }
}
