//! Distinct-degree factoring, by Kaltofen and Shoup's baby steps and giant steps.
//!
//! An irreducible polynomial divides x^(q^j) − x^(q^i) exactly if its degree divides j − i. So with
//! the x^(q^i) for i < m at hand, each x^(q^j) for j = m, 2m, … finds the factors of m more degrees
//! in one gcd.

use lincomp_ff::Field;

use crate::univariate::Modulus;
use crate::univariate::frobenius::Frobenius;
use crate::{Poly, Result};

/// For each degree that occurs, the product of the irreducible factors of that degree. The ring's
/// polynomial is monic and squarefree.
pub(crate) fn distinct_degree<F: Field>(
    ring: &Modulus<F>,
    frobenius: &Frobenius<'_, F>,
) -> Result<Vec<(Poly<F>, usize)>> {
    let m = (ring.degree() / 2).isqrt().max(1);
    let (mut babies, mut stride) =
        (vec![ring.reduce(&Poly::x(ring.field()))], frobenius.image().clone());
    while babies.len() < m {
        let next = frobenius.apply(&stride);
        babies.push(std::mem::replace(&mut stride, next));
    }
    let (mut rest, mut giant, mut products) = (ring.clone(), stride.clone(), Vec::new());
    // What is left has no factor of degree `done` or less.
    let mut done = 0;
    let may_split = |rest: &Modulus<F>, done| rest.degree() >= 2 * (done + 1);
    while may_split(&rest, done) {
        let giant_step = Frobenius::from_image(&rest, m, &stride);
        let mut found = Poly::one(ring.field());
        while found.is_one() && may_split(&rest, done) {
            if done > 0 {
                giant = giant_step.apply(&giant);
            }
            let differences = babies.iter().map(|baby| &giant - baby);
            found =
                rest.polynomial().gcd(&differences.fold(found, |all, d| rest.product(&all, &d)))?;
            done += m;
        }
        rest = Modulus::new(rest.polynomial() / &found)?;
        for (i, baby) in babies.iter().enumerate().rev() {
            let product = found.gcd(&(&giant - baby))?;
            if !product.is_one() {
                found /= &product;
                products.push((product, done - i));
            }
        }
        babies.iter_mut().chain([&mut giant]).for_each(|a| *a = rest.reduce(a));
    }
    products.extend((rest.degree() > 0).then(|| (rest.polynomial().clone(), rest.degree())));
    Ok(products)
}
