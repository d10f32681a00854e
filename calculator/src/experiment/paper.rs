//! The computations of Arce, Hernández, Ortiz, Rubio and Torres, each held against their claim.

use std::fmt;

use lincomp_constructions::{Family, column, compose, compose_with_fill, random, shift};
use lincomp_ff::{Gf, Random};
use lincomp_groebner::{Solver, compare};
use lincomp_sequences::Complexity;

use super::{Record, RowFormat, in_parallel};
use crate::error::Result;
use crate::notation::{family_name, joined};
use crate::picture::{Series, scatter};

/// The rows of Table 1: a family, its normalized complexity, and the least and greatest size.
const TABLE: [(Family, &str, u64, u64); 5] = [
    (Family::F1, "1/2 - 1/(2p^2)", 3, 251),
    (Family::F2, "1 - 1/p^2", 5, 109),
    (Family::A3, "L_n(C) (1 - 1/p^2)", 3, 19),
    (Family::A4, "1/2 - 1/(2p^2)", 3, 23),
    (Family::A5, "1 - 1/p^2", 5, 17),
];
/// The greatest size in the plot of A1 and A2.
const PLOTTED: u64 = 257;
const SAMPLES: usize = 25;
const AXES: [&str; 2] = ["natural logarithm of the number of entries", "Lₙ(C) − Lₙ(A)"];

/// A claim, and the cases in which it failed.
#[derive(Debug)]
pub struct Check {
    claim: String,
    mismatches: Vec<String>,
}

impl Check {
    fn equal(what: &str, found: Complexity, published: &str) -> Self {
        let mismatch = (found.to_string() != published).then(|| format!("found {found}"));
        Self { claim: format!("{what} = {published}"), mismatches: mismatch.into_iter().collect() }
    }

    pub fn holds(&self) -> bool {
        self.mismatches.is_empty()
    }
}

impl fmt::Display for Check {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.holds() {
            true => write!(f, "ok        {}", self.claim),
            false => write!(f, "MISMATCH  {}: {}", self.claim, joined(&self.mismatches, "; ")),
        }
    }
}

/// The checks of one part of the paper, and its files by name.
#[derive(Debug)]
pub struct Outcome {
    pub checks: Vec<Check>,
    pub files: Vec<(&'static str, String)>,
}

pub fn examples() -> Result<Outcome> {
    let column = column::legendre_nonsquares(5)?;
    let first = compose_with_fill(&shift::moreno_maric(&Gf::new(5)?, 3)?, &column, 1)?;
    let shifts = shift::exponential_quadratic(&Gf::new(7)?, [1, 1, 1])?;
    let second = compare(&compose(&shifts, &column::legendre(7)?)?)?;
    let checks = vec![
        Check::equal("Example 1: L_n(A)", compare(&first)?.multidimensional, "13/15"),
        Check::equal("Example 1: L_n(C)", compare(&column)?.multidimensional, "4/5"),
        Check::equal("Example 2: L_n(A)", second.multidimensional, "19/42"),
        Check::equal("Example 2: joint L_n(A)", second.joint, "4/7"),
    ];
    Ok(Outcome { checks, files: Vec::new() })
}

fn records(family: Family, least: u64, greatest: u64) -> Result<Vec<Record>> {
    let sizes = family.sizes().skip_while(move |&p| p < least).take_while(move |&p| p <= greatest);
    in_parallel(sizes, move |size| Record::measure(family.member(size)?, &Solver::new())).collect()
}

fn rows(records: &[Record]) -> String {
    records.iter().map(|record| record.row(RowFormat::Csv)).collect()
}

/// Table 1, over the whole range that the paper verified.
pub fn table() -> Result<Outcome> {
    let (mut checks, mut csv) = (Vec::new(), RowFormat::Csv.header());
    for (family, formula, least, greatest) in TABLE {
        let records = records(family, least, greatest)?;
        let (name, count) = (family_name(family), records.len());
        let claim = format!(
            "Table 1: L_n({name}) = {formula} for the {count} primes from {least} to {greatest}"
        );
        checks.push(Check { claim, mismatches: off_formula(&records) });
        csv += &rows(&records);
    }
    Ok(Outcome { checks, files: vec![("table-1.csv", csv)] })
}

fn off_formula(records: &[Record]) -> Vec<String> {
    let wrong = records.iter().filter(|record| record.formula != Some(record.complexity.value()));
    wrong
        .map(|record| format!("p = {} gives {}", record.member.size(), record.complexity))
        .collect()
}

/// The complexity of a composition beside that of its column.
#[derive(Clone, Copy, Debug)]
struct Gap {
    array: Complexity,
    column: Complexity,
}

impl Gap {
    /// Its place in a plot with the [`AXES`].
    fn point(&self) -> (f64, f64) {
        let loss = self.column.normalized().to_f64() - self.array.normalized().to_f64();
        ((self.array.size() as f64).ln(), loss)
    }
}

/// The points of a plot, and the check that Theorem 1 keeps them all at or above zero.
fn plot(name: &str, gaps: &[Gap]) -> (Series, Check) {
    let above = gaps.iter().filter(|gap| gap.array.normalized() > gap.column.normalized());
    let check = Check {
        claim: format!("Theorem 1: L_n(A) <= L_n(C) for {} arrays of {name}", gaps.len()),
        mismatches: above.map(|gap| format!("{} is above {}", gap.array, gap.column)).collect(),
    };
    (Series { name: name.into(), points: gaps.iter().map(Gap::point).collect() }, check)
}

/// The plot for A1 and A2, which have no formula.
pub fn composed_families() -> Result<Outcome> {
    let (mut checks, mut series, mut csv) = (Vec::new(), Vec::new(), RowFormat::Csv.header());
    for family in [Family::A1, Family::A2] {
        let records = records(family, 3, PLOTTED)?;
        let gap = |record: &Record| {
            Some(Gap { array: record.complexity, column: record.column_or_floor? })
        };
        let (points, check) =
            plot(&family_name(family), &Vec::from_iter(records.iter().filter_map(gap)));
        series.push(points);
        checks.push(check);
        csv += &rows(&records);
    }
    let caption = format!("one dot for each size up to {PLOTTED}, with the default parameters");
    let picture =
        scatter("A1 and A2 approach the complexity of their columns", &caption, AXES, &series, &[]);
    Ok(Outcome { checks, files: vec![("a1-a2.csv", csv), ("a1-a2.svg", picture)] })
}

/// Random binary columns under random shifts, both of period n = 5, 10, ..., 100. The plot also has
/// the mean at each n, and the bound on its expected value.
pub fn random_compositions(seed: u64) -> Result<Outcome> {
    let mut source = Random::new(seed);
    let mut csv =
        String::from("n,sample,complexity,normalized,column_complexity,column_normalized\n");
    let (periods, mut gaps) = ((5..=100).step_by(5), Vec::new());
    for (n, sample) in periods.clone().flat_map(|n| (1..=SAMPLES).map(move |sample| (n, sample))) {
        let parts = random::composition(&Gf::binary(), &[n], &[n], &mut source)?;
        let array = compare(parts.array())?.multidimensional;
        let column = compare(parts.column())?.multidimensional;
        csv += &format!("{n},{sample},{},{array},{},{column}\n", array.value(), column.value());
        gaps.push(Gap { array, column });
    }
    let (series, check) = plot("random shifts and columns", &gaps);
    let mut bound = Series { name: "bound on the expected value".into(), points: Vec::new() };
    let mut mean = Series { name: "mean of the samples".into(), points: Vec::new() };
    for (n, samples) in periods.zip(series.points.chunks(SAMPLES)) {
        let (x, sum) = (samples[0].0, samples.iter().map(|point| point.1).sum::<f64>());
        bound.points.push((x, random::mean_loss_bound(&Gf::binary(), &[n])?));
        mean.points.push((x, sum / SAMPLES as f64));
    }
    let caption =
        format!("{SAMPLES} arrays of period n × n for each n = 5, 10, ..., 100; seed {seed}");
    let picture = scatter(
        "Random compositions approach the complexity of their columns",
        &caption,
        AXES,
        &[series],
        &[bound, mean],
    );
    Ok(Outcome { checks: vec![check], files: vec![("random.csv", csv), ("random.svg", picture)] })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_that_differs_is_a_mismatch() {
        let [half, all] = [1, 2].map(|value| Complexity::new(value, 2).unwrap());
        assert_eq!(Check::equal("L", half, "4/7").to_string(), "MISMATCH  L = 4/7: found 1/2");
        assert!(!plot("", &[Gap { array: all, column: half }]).1.holds());
        // The formula of F2 starts at p = 5.
        assert_eq!(off_formula(&records(Family::F2, 3, 7).unwrap()), ["p = 3 gives 4/9"]);
    }
}
