//! Solves a sparse linear system by Wiedemann's method, which only ever multiplies by the matrix.
//!
//! The vectors b, Ab, A²b, … obey a recurrence m of degree at most n. Berlekamp-Massey finds it from
//! their dot products with one random vector. Then m(A) · b = 0 gives A⁻¹b as a sum of those vectors.

use std::iter::successors;

use lincomp_sequences::ff::{Element, Field, Gf, Random, Vector};
use lincomp_sequences::{BerlekampMassey, Result};

fn main() -> Result<()> {
    let (field, n, mut random) = (Gf::new(1_000_003)?, 1000, Random::new(1));
    // Row i has three entries, one of them on the diagonal.
    let mut row = |i| {
        [i, random.up_to(n - 1), random.up_to(n - 1)].map(|j| (j as usize, random.element(&field)))
    };
    let rows: Vec<_> = (0..n).map(&mut row).collect();
    let times_a = |v: &Vector<Gf>| {
        let entry = |i: usize| {
            rows[i].iter().fold(0, |sum, &(j, a)| field.add(sum, field.mul(a, v.entry(j))))
        };
        Vector::from_fn(&field, rows.len(), entry)
    };
    let b = random.vector(&field, rows.len())?;
    let krylov = || successors(Some(b.clone()), |v| Some(times_a(v)));

    // An unlucky projection finds only a factor of m, so the answer is checked.
    for attempt in 1..=10 {
        let (projection, mut found) =
            (random.vector(&field, b.len())?, BerlekampMassey::new(&field));
        found.extend(krylov().take(2 * b.len()).map(|v| v.dot(&projection)));
        let m = found.minimal_polynomial();
        let Some(scale) = Element::new(&field, m.coefficient(0))?.inv() else { break };
        let terms = m.into_iter().skip(1).zip(krylov()).map(|(c, v)| v.scaled(c));
        if let Some(sum) = terms.sum::<Option<Vector<Gf>>>()
            && times_a(&(sum * -scale)) == b
        {
            println!(
                "Solved {n} equations at attempt {attempt}, with a recurrence of degree {}",
                found.complexity()
            );
            return Ok(());
        }
    }
    panic!("the matrix is singular");
}
