//! Distinct-degree factoring, by Kaltofen and Shoup's baby steps and giant steps.
//!
//! An irreducible polynomial divides x^(q^j) − x^(q^i) exactly if its degree divides j − i. So with
//! the x^(q^i) for i < m at hand, each x^(q^j) for j = m, 2m, … finds the factors of m more degrees
//! in one gcd: that with the product of its differences from them.

use lincomp_ff::{Field, convolve_tables};

use crate::univariate::Modulus;
use crate::univariate::frobenius::Frobenius;
use crate::{Poly, Result, cutoffs};

/// For each degree that occurs, the product of the irreducible factors of that degree. The ring's
/// polynomial is monic and squarefree.
pub(crate) fn distinct_degree<F: Field>(
    ring: &Modulus<F>,
    frobenius: &Frobenius<'_, F>,
) -> Result<Vec<(Poly<F>, usize)>> {
    let m = (ring.degree() / 2).isqrt().max(1);
    let block = if m < cutoffs::BABY_BLOCKS { 1 } else { m.isqrt() };
    let (m, mut blocks) = (m.next_multiple_of(block), Vec::new());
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
            // Blocks repay their cost only over several giant steps.
            if done == m && block > 1 {
                blocks = babies.chunks(block).map(|roots| with_roots(&rest, roots)).collect();
            }
            let factors = match blocks.is_empty() {
                true => babies.iter().map(|baby| &giant - baby).collect(),
                false => values(&rest, &blocks, &giant),
            };
            found = rest
                .polynomial()
                .gcd(&factors.iter().fold(found, |all, a| rest.product(&all, a)))?;
            done += m;
        }
        rest = Modulus::new(rest.polynomial() / &found)?;
        for (i, baby) in babies.iter().enumerate().rev() {
            // What is left has no factor below the degree `done` − i, so less than twice that is one factor.
            let degree = found.len() - 1;
            if degree < 2 * (done - i) {
                products.extend((degree > 0).then_some((found, degree)));
                break;
            }
            let product = found.gcd(&(&giant - baby))?;
            if !product.is_one() {
                found /= &product;
                products.push((product, done - i));
            }
        }
        babies
            .iter_mut()
            .chain(blocks.iter_mut().flatten())
            .chain([&mut giant])
            .for_each(|a| *a = rest.reduce(a));
    }
    products.extend((rest.degree() > 0).then(|| (rest.polynomial().clone(), rest.degree())));
    Ok(products)
}

/// The monic polynomial over the ring that has these `roots`, without its leading 1.
fn with_roots<F: Field>(ring: &Modulus<F>, roots: &[Poly<F>]) -> Vec<Poly<F>> {
    roots.iter().fold(Vec::new(), |lower, root| {
        let times_root = lower.iter().map(|c| ring.product(c, root)).chain([root.clone()]);
        let times_variable = [Poly::zero(ring.field())].into_iter().chain(lower.iter().cloned());
        times_variable.zip(times_root).map(|(a, b)| a - b).collect()
    })
}

/// The values at `point` of such polynomials, of one degree k ≥ 2. They share its powers, so each takes
/// one remainder where the product of its k differences would take k − 1.
fn values<F: Field>(
    ring: &Modulus<F>,
    polynomials: &[Vec<Poly<F>>],
    point: &Poly<F>,
) -> Vec<Poly<F>> {
    let (mut column, mut power) = (Vec::new(), point.clone());
    for _ in 1..polynomials[0].len() {
        let next = ring.product(&power, point);
        column.push(std::mem::replace(&mut power, next));
    }
    let rows =
        Vec::from_iter(polynomials.iter().map(|f| f[1..].iter().map(Poly::coefficients).collect()));
    let column = Vec::from_iter(column.iter().map(|power| vec![power.coefficients()]));
    let sums = convolve_tables(&rows, &column, 0..2 * ring.degree()).into_iter().flatten();
    sums.zip(polynomials).map(|(sum, f)| ring.remainder(sum) + &power + &f[0]).collect()
}
