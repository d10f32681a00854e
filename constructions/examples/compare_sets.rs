//! Sets a family of composed arrays beside Gold and Kasami sets of about its size.

use lincomp_constructions::ff::Gf;
use lincomp_constructions::sequences::{
    PeriodicArray, Signal, joint_complexity, periodic_complexity, set_correlation, unfold,
};
use lincomp_constructions::{Result, Set, column, set};

fn main() -> Result<()> {
    print!("{}", table()?);
    Ok(())
}

/// The table of the tutorial, in Markdown.
pub(crate) fn table() -> Result<String> {
    let quadratic = |p| set::exponential_quadratic(&Gf::new(p)?, &column::legendre(p)?);
    let lines = [
        "| Set | Entries | Members | Peak | Welch bound | Greatest L | Joint L |\n".into(),
        "|---|---|---|---|---|---|---|\n".into(),
        row("Quadratic, p = 11", &quadratic(11)?)?,
        row("Gold, n = 7", &set::gold(&Gf::new(128)?)?)?,
        row("Small Kasami, n = 8", &set::small_kasami(&Gf::new(256)?)?)?,
        row("Quadratic, p = 19", &quadratic(19)?)?,
        row("Quadratic, p = 31", &quadratic(31)?)?,
        row("Small Kasami, n = 10", &set::small_kasami(&Gf::new(1024)?)?)?,
    ];
    Ok(lines.concat())
}

fn row(name: &str, set: &Set) -> Result<String> {
    let correlation = set_correlation(set.iter(), Signal::Phases)?;
    let (peak, bound) = (correlation.peak().magnitude(), correlation.welch_bound());

    // The periods p − 1 and p are coprime, so an array unfolds to a sequence of the same complexity.
    // For other periods, `lincomp-groebner` has `complexity` and `common_complexity`.
    let members = set.iter().map(|member| unfold(&member)).collect::<Result<Vec<_>, _>>()?;
    let mut greatest = 0;
    for member in &members {
        greatest = greatest.max(periodic_complexity(member)?);
    }
    let joint = joint_complexity(&PeriodicArray::stack(&members)?, 1)?;

    let (entries, len) = (members[0].size(), set.len());
    Ok(format!("| {name} | {entries} | {len} | {peak} | {bound:.1} | {greatest} | {joint} |\n"))
}
