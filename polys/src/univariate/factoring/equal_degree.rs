//! Equal-degree factoring, by Cantor and Zassenhaus's method.
//!
//! Modulo each irreducible factor, the trace of a random polynomial is an independent random
//! element of GF(q). A polynomial that vanishes on about half of GF(q) then parts the factors.

use lincomp_ff::{Field, Random};

use crate::univariate::Modulus;
use crate::univariate::frobenius::Frobenius;
use crate::{Poly, Result};

/// The factors of a `product` of distinct monic irreducible polynomials of one `degree`, given x^q
/// modulo a multiple of it.
pub(super) fn equal_degree<F: Field>(
    product: Poly<F>,
    degree: usize,
    x_to_q: &Poly<F>,
) -> Result<Vec<Poly<F>>> {
    let (mut random, mut factors) = (Random::new(0), Vec::new());
    let mut pending = vec![(product, x_to_q.clone())];
    while let Some((f, x_to_q)) = pending.pop() {
        if f.len() <= degree + 1 {
            factors.extend((!f.is_one()).then_some(f));
            continue;
        }
        let ring = Modulus::new(f.clone())?;
        let frobenius = Frobenius::from_image(&ring, 1, &x_to_q);
        let part = loop {
            let a = random.vector(f.field(), ring.degree())?.into();
            let part = f.gcd(&vanishing_on_half(&ring, frobenius.trace(&a, degree)))?;
            if !part.is_one() && part != f {
                break part;
            }
        };
        pending.extend([f / &part, part].map(|half| (half, frobenius.image().clone())));
    }
    Ok(factors)
}

/// The trace of t to GF(2) in characteristic 2, and otherwise its quadratic character less 1.
fn vanishing_on_half<F: Field>(ring: &Modulus<F>, t: Poly<F>) -> Poly<F> {
    let (field, q) = (ring.field(), ring.field().size());
    if q.bit(0) {
        return ring.power(&t, &(q >> 1)) - Poly::one(field);
    }
    (1..field.degree()).fold(t.clone(), |sum, _| ring.product(&sum, &sum) + &t)
}
