//! Recovers a Geffe generator's keystream from a short stretch of it, and predicts far ahead.
//!
//! The generator hides three shift registers behind a non-linear choice, but its output still obeys
//! a linear recurrence, which Berlekamp-Massey finds from twice as many bits as it is long.

use lincomp_sequences::ff::{Gf, Vector};
use lincomp_sequences::polys::Poly;
use lincomp_sequences::{BerlekampMassey, Lfsr, Result};

/// The register of x^`degree` + x^`tap` + 1, started from ones.
fn register(field: &Gf, degree: usize, tap: usize) -> Result<Lfsr<Gf>> {
    let polynomial =
        Poly::new(field, (0..=degree).map(|i| u64::from([0, tap, degree].contains(&i))))?;
    Lfsr::new(&polynomial, &vec![1; degree])
}

fn main() -> Result<()> {
    let field = Gf::binary();
    let [choice, a, b] =
        [register(&field, 17, 3)?, register(&field, 23, 5)?, register(&field, 31, 3)?];
    let keystream = |i: u64| if choice.term(i) == 1 { a.term(i) } else { b.term(i) };

    let seen = Vector::new(&field, (0..2000).map(keystream))?;
    let found = BerlekampMassey::from_packed(&seen);
    println!("2000 bits have linear complexity {}", found.complexity());

    let (start, mut copy) = (1_000_000_000_000_000u64, found.lfsr());
    copy.jump(start);
    let predicted: String = copy.take(48).map(|bit| bit.to_string()).collect();
    let actual: String = (start..start + 48).map(|i| keystream(i).to_string()).collect();
    println!("from bit 10^15, predicted {predicted}");
    println!("                   actual {actual}");
    Ok(())
}
