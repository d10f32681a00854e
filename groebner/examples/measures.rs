//! Compares the multidimensional linear complexity with the joint complexity over a range of
//! primes. The joint complexity sees recurrences along one axis only, so it can overrate an array.
//!
//! Run it with `cargo run --example measures`.

use lincomp_constructions::{column, compose, shift};
use lincomp_groebner::compare;
use lincomp_groebner::ff::{Gf, integer};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("  p      L  normalized  joint");
    for p in (3..100).filter(|&p| integer::is_prime(p)) {
        let shifts = shift::exponential_quadratic(&Gf::new(p)?, [1, 1, 1])?;
        let measures = compare(&compose(&shifts, &column::legendre(p)?)?)?;
        let (all, joint) = (measures.multidimensional, measures.joint);
        let remark = if all.normalized() < joint.normalized() { "  overrated" } else { "" };
        println!("{p:3} {:6} {all:11.4} {joint:6.4}{remark}", all.value());
    }
    Ok(())
}
