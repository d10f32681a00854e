//! Polynomials as collections of coefficients, and the sums and products of iterators.

use std::borrow::Borrow;

use lincomp_ff::{Entries, Field, IntoEntries};

use crate::Poly;
use crate::operators::folds;

/// The coefficients, from the constant term to the leading one.
impl<F: Field> IntoIterator for Poly<F> {
    type Item = F::Elem;
    type IntoIter = IntoEntries<F>;

    fn into_iter(self) -> IntoEntries<F> {
        self.coefficients.into_iter()
    }
}

/// The coefficients, from the constant term to the leading one.
impl<'a, F: Field> IntoIterator for &'a Poly<F> {
    type Item = F::Elem;
    type IntoIter = Entries<'a, F>;

    fn into_iter(self) -> Self::IntoIter {
        self.coefficients.iter()
    }
}

/// Adds terms, each a coefficient and an exponent. They may come in any order, and may repeat one.
///
/// ```
/// # use lincomp_polys::{Poly, ff::Gf};
/// let mut f = Poly::one(&Gf::new(5)?);
/// f.extend([(2, 7), (4, 0), (1, 3)]);
/// assert_eq!(f.to_string(), "2*x^7 + x^3");
/// # Ok::<(), lincomp_polys::Error>(())
/// ```
///
/// # Panics
///
/// Where [`Poly::term`] gives an error.
impl<F: Field> Extend<(F::Elem, usize)> for Poly<F> {
    #[track_caller]
    fn extend<I: IntoIterator<Item = (F::Elem, usize)>>(&mut self, terms: I) {
        let mut sum = self.coefficients.clone();
        for (coefficient, exponent) in terms {
            if exponent >= sum.len() {
                sum.resize(exponent.saturating_add(1));
            }
            sum.set(exponent, self.field().add(sum.entry(exponent), coefficient));
        }
        *self = sum.into();
    }
}

#[track_caller]
fn sum<F: Field>(mut summands: impl Iterator<Item: Borrow<Poly<F>>>) -> Option<Poly<F>> {
    let first = summands.next()?.borrow().clone();
    Some(summands.fold(first, |sum, summand| sum + summand))
}

/// Factors are paired with others of about their length, which keeps the time quasi-linear.
#[track_caller]
fn product<F: Field>(factors: impl Iterator<Item: Borrow<Poly<F>>>) -> Option<Poly<F>> {
    // Each of these is more than twice as long as the next.
    let mut parts = Vec::<Poly<F>>::new();
    for factor in factors {
        let mut part = factor.borrow().clone();
        while let Some(last) = parts.pop_if(|last| last.len() <= 2 * part.len()) {
            part *= last;
        }
        parts.push(part);
    }
    parts.into_iter().rev().reduce(|product, part| product * part)
}

folds!(Poly<F>, sum, product);
