//! Corrects errors in a Reed-Solomon code over GF(256), by the key equation.
//!
//! A codeword is a multiple of the polynomial whose roots are α⁰, …, α^(2t−1). So the values of a
//! received word there, its syndromes, depend only on the errors. For errors eₖ at the powers iₖ, they
//! are the first terms of the series Σ eₖ/(1 − α^iₖ · x), and rational reconstruction finds that
//! fraction. Its poles give the places of the errors, and its residues their values.

use lincomp_polys::ff::{BitOrder, Field, Gf, Random, Vector};
use lincomp_polys::{Poly, Result};

const ERRORS: usize = 8;

fn main() -> Result<()> {
    let (field, mut random) = (Gf::new(256)?, Random::new(1));
    let alpha = field.primitive_element()?;
    let roots: Vec<_> = (0..2 * ERRORS as u64).map(|i| field.pow(alpha, i)).collect();
    let generator = Poly::from_roots(&field, &roots)?;

    let text = b"Errors are no match for algebra";
    let mut word = Poly::from(Vector::from_bytes(&field, text, BitOrder::MsbFirst)?) * &generator;
    word.extend((0..ERRORS).map(|k| (1 + random.up_to(254), 5 * k)));

    let syndromes = Poly::new(&field, word.evaluate_many(&roots)?)?;
    let fraction =
        syndromes.rational_reconstruction(&Poly::term(&field, 1, 2 * ERRORS)?, ERRORS)?;
    let (evaluator, locator) = fraction.expect("the errors are few enough");
    for (pole, _) in locator.roots()? {
        let power = field.inv(pole).expect("the locator is coprime to x");
        let place = field.log(power, alpha)?.and_then(|log| log.try_into().ok());
        let residue = field.div(evaluator.evaluate(pole)?, locator.derivative().evaluate(pole)?);
        // The error is −power · residue, so this takes it away.
        word.extend(residue.map(|residue| field.mul(power, residue)).zip(place));
    }

    let decoded = (word / generator).coefficients().to_bytes(BitOrder::MsbFirst)?;
    assert_eq!(decoded, text);
    println!("After {ERRORS} errors: {}", String::from_utf8_lossy(&decoded));
    Ok(())
}
