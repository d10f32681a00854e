//! Makes the first GPS C/A and L1C codes from their parameters, and checks them against the chips
//! that the interface specifications IS-GPS-200 and IS-GPS-800 print in octal.

use lincomp_constructions::ff::Gf;
use lincomp_constructions::polys::Poly;
use lincomp_constructions::sequences::{Lfsr, Signal, periodic_complexity, set_correlation};
use lincomp_constructions::{Result, set};

/// For each satellite, the delay of G2 and the first 10 chips.
const COARSE_ACQUISITION: [(usize, u64); 5] =
    [(5, 0o1440), (6, 0o1620), (7, 0o1710), (8, 0o1744), (17, 0o1133)];

/// For each satellite, the Weil index, the insertion index, and the first and last 24 chips.
const L1C: [(usize, usize, [u64; 2]); 2] =
    [(5111, 412, [0o05752067, 0o20173742]), (5109, 161, [0o70146401, 0o35437154])];

fn main() -> Result<()> {
    // Chip t is G1[t] + G2[t − delay], which is the member with that index.
    let gold = set::gold_of(&register(&[3, 10])?, &register(&[2, 3, 6, 8, 9, 10])?)?;
    let mut codes = Vec::new();
    for (satellite, (delay, published)) in (1..).zip(COARSE_ACQUISITION) {
        let code = gold.get(delay)?;
        let (start, complexity) =
            (number(&code.entries().to_vec()[..10]), periodic_complexity(&code)?);
        println!("C/A {satellite}: starts with {start:o}, and has L = {complexity}");
        assert_eq!(start, published);
        codes.push(code);
    }
    println!("C/A: the peak is {}", set_correlation(&codes, Signal::Phases)?.peak().magnitude());

    // Seven inserted chips take the prime period to 10230.
    let weil = set::weil(10223)?;
    for (satellite, (index, insertion, published)) in (1..).zip(L1C) {
        let chips = weil.get(index - 1)?.entries().to_vec();
        let (before, after) = chips.split_at(insertion - 1);
        let code = [before, &[0, 1, 1, 0, 1, 0, 0], after].concat();
        let [start, end] = [&code[..24], &code[code.len() - 24..]].map(number);
        println!("L1C {satellite}: starts with {start:08o}, and ends with {end:08o}");
        assert_eq!([start, end], published);
    }
    Ok(())
}

/// The register of ten stages that feeds back these, and starts at all ones.
fn register(stages: &[usize]) -> Result<Lfsr<Gf>> {
    let coefficients = (0..=10).map(|k| u64::from(k == 0 || stages.contains(&k)));
    Ok(Lfsr::from_connection_polynomial(&Poly::new(&Gf::binary(), coefficients)?, &[1; 10])?)
}

/// Chips as an integer, with the first as the highest bit.
fn number(chips: &[u64]) -> u64 {
    chips.iter().fold(0, |number, chip| 2 * number + chip)
}
