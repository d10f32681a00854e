//! Finds the binary Golay code: factors x^23 − 1, and measures the cyclic code of each factor.
//!
//! The words of a cyclic code of length n are the multiples of a divisor of xⁿ − 1.

use lincomp_polys::ff::Gf;
use lincomp_polys::{Error, Poly};

fn main() -> Result<(), Error> {
    let (field, length) = (Gf::binary(), 23);
    let modulus = Poly::term(&field, 1, length)? - Poly::one(&field);
    for (generator, _) in modulus.factor()? {
        let Some(degree @ 2..) = generator.degree() else { continue };
        let (dimension, mut distance) = (length - degree, length);
        for bits in 1..1u64 << dimension {
            let message = Poly::new(&field, (0..dimension).map(|i| bits >> i & 1))?;
            distance = distance.min((message * &generator).coefficients().weight());
        }
        println!("{generator} generates a [{length}, {dimension}, {distance}] code");
    }
    Ok(())
}
