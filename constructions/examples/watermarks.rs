//! Makes a set of watermark patterns, one for each user, and measures how well they can be told
//! apart: from each other, and from their own displaced copies.

use lincomp_constructions::ff::Gf;
use lincomp_constructions::sequences::{Signal, set_correlation};
use lincomp_constructions::{Result, column, set};

fn main() -> Result<()> {
    let patterns = set::exponential_quadratic(&Gf::new(43)?, &column::legendre(43)?)?;
    println!("{} patterns of period {:?}", patterns.len(), patterns.period());

    let correlation = set_correlation(patterns.iter(), Signal::Phases)?;
    println!("a pattern in place scores {}", patterns.get(0)?.size());
    if let (Some(own), Some(other)) = (correlation.auto_peak(), correlation.cross_peak()) {
        println!("displaced, it scores at most {}", own.magnitude());
        println!("any other scores at most {}", other.magnitude());
    }
    Ok(())
}
