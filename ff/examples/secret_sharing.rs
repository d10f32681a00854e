//! Shamir's secret sharing over GF(2^127 − 1): any three of five shares give back the secret.
//!
//! The shares are values of a random quadratic whose constant term is the secret. Real secrets
//! need a cryptographic source of randomness in place of the seeded one.

use lincomp_ff::{BigGf, BigUint, Element, Error, Random};

fn main() -> Result<(), Error> {
    let field = BigGf::new((1u128 << 127) - 1)?;
    let number = |n: u128| Element::new(&field, BigUint::from(n));
    let secret = number(31_415_926_535_897_932_384_626)?;

    let mut random = Random::new(2024);
    let b = Element::new(&field, random.element(&field))?;
    let c = Element::new(&field, random.element(&field))?;
    let mut shares = Vec::new();
    for i in 1..=5 {
        let x = number(i)?;
        let y = &secret + &b * &x + &c * x.pow(2);
        println!("share {x}: {y}");
        shares.push((x, y));
    }

    // Lagrange's formula for the value at 0.
    let (known, mut recovered) = (&shares[2..], number(0)?);
    for (x, y) in known {
        let others = known.iter().filter(|(other, _)| other != x);
        recovered += others.fold(y.clone(), |term, (other, _)| term * other / (other - x));
    }
    println!("shares 3, 4 and 5 give {recovered}");
    assert_eq!(recovered, secret);
    Ok(())
}
