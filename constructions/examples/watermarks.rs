//! Makes a set of watermark patterns, one for each user, and measures how well they can be told
//! apart: from each other, and from their own displaced copies.

use lincomp_constructions::ff::Gf;
use lincomp_constructions::sequences::{Signal, autocorrelation, cross_correlation};
use lincomp_constructions::{Result, column, compose, shift};

fn main() -> Result<()> {
    let (field, column) = (Gf::new(43)?, column::legendre(43)?);
    // A displacement turns f(x) into f(tx) + c, so no two of the quadratics ax² + x are alike.
    let pattern = |a| compose(&shift::exponential_quadratic(&field, [0, 1, a])?, &column);
    let patterns = (1..=8).map(pattern).collect::<Result<Vec<_>>>()?;

    let (mut sidelobe, mut cross) = (0f64, 0f64);
    for (i, a) in patterns.iter().enumerate() {
        let own = autocorrelation(a, Signal::Phases)?.peak_sidelobe();
        sidelobe = sidelobe.max(own.map_or(0., |(_, value)| value.magnitude()));
        for b in &patterns[..i] {
            cross = cross.max(cross_correlation(a, b, Signal::Phases)?.peak().1.magnitude());
        }
    }
    println!("{} patterns of period {:?}", patterns.len(), patterns[0].period());
    println!(
        "peak {}, worst sidelobe {sidelobe}, worst cross-correlation {cross}",
        patterns[0].size()
    );
    Ok(())
}
