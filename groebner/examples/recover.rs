//! Recovers a periodic array of low complexity from a small corner of it.
//!
//! Run it with `cargo run --example recover`.

use lincomp_groebner::ff::{Field, Gf};
use lincomp_groebner::polys::Grlex;
use lincomp_groebner::sequences::PeriodicArray;
use lincomp_groebner::{Result, Sakata};

fn main() -> Result<()> {
    // The secret is a sum of six waves c · uⁱ · vʲ. Its 10,000 entries look random.
    let (field, period) = (Gf::new(101)?, [100, 100]);
    let waves = [(7, 2, 3), (19, 11, 50), (88, 27, 8), (41, 63, 72), (5, 90, 15), (60, 34, 99)];
    let secret = PeriodicArray::from_fn(&field, &period, |index| {
        let wave = |&(c, u, v): &(u64, u64, u64)| {
            field.mul(c, field.mul(field.pow(u, index[0] as u64), field.pow(v, index[1] as u64)))
        };
        waves.iter().map(wave).fold(0, |sum, value| field.add(sum, value))
    })?;

    // Read from the corner until the recurrences have predicted ten entries in a row.
    let (mut sakata, mut streak) = (Sakata::new(&field, 2, Grlex)?, 0);
    while streak < 10 || !sakata.is_unique() {
        let entry = secret.get(sakata.next_monomial().exponents())?;
        streak = if sakata.predict() == entry { streak + 1 } else { 0 };
        sakata.push(entry)?;
    }
    println!(
        "{} entries give complexity {} and the recurrences",
        sakata.len(),
        sakata.complexity()
    );
    for polynomial in sakata.polynomials() {
        println!("  {polynomial}");
    }

    let recovered = sakata.regenerate(&period)?;
    assert_eq!(recovered, secret);
    println!("which regenerate all {} entries.", recovered.size());
    Ok(())
}
