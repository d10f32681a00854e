//! Sparse polynomials as collections of terms, and the sums and products of iterators.

use std::borrow::Borrow;

use lincomp_ff::Field;

use crate::operators::folds;
use crate::{Monomial, MultiPoly};

/// The non-zero terms as coefficient and monomial, descending in [`Lex`](crate::Lex).
impl<F: Field> IntoIterator for MultiPoly<F> {
    type Item = (F::Elem, Monomial);
    type IntoIter = std::vec::IntoIter<Self::Item>;

    fn into_iter(self) -> Self::IntoIter {
        self.terms.into_iter()
    }
}

/// Adds terms, which may come in any order and may repeat a monomial.
///
/// ```
/// # use lincomp_polys::{MultiPoly, ff::Gf};
/// let mut f = MultiPoly::parse(&Gf::new(5)?, 2, "x + y")?;
/// f.extend([(4, [1, 0].into()), (2, [0, 3].into())]);
/// assert_eq!(f.to_string(), "2*y^3 + y");
/// # Ok::<(), lincomp_polys::Error>(())
/// ```
///
/// # Panics
///
/// Where [`MultiPoly::new`] gives an error for these terms.
impl<F: Field> Extend<(F::Elem, Monomial)> for MultiPoly<F> {
    #[track_caller]
    fn extend<I: IntoIterator<Item = (F::Elem, Monomial)>>(&mut self, terms: I) {
        match Self::new(&self.field, self.variables, terms) {
            Ok(more) => *self += more,
            Err(error) => panic!("{error}"),
        }
    }
}

/// All the terms are merged at once, since adding in turn would take quadratic time.
#[track_caller]
fn sum<F: Field>(mut summands: impl Iterator<Item: Borrow<MultiPoly<F>>>) -> Option<MultiPoly<F>> {
    let first = summands.next()?;
    let first: &MultiPoly<F> = first.borrow();
    let mut terms = first.terms.clone();
    for summand in summands {
        if let Err(error) = first.check_alike(summand.borrow()) {
            panic!("{error}");
        }
        terms.extend_from_slice(&summand.borrow().terms);
    }
    Some(MultiPoly::sum_of(&first.field, first.variables, terms))
}

#[track_caller]
fn product<F: Field>(
    mut factors: impl Iterator<Item: Borrow<MultiPoly<F>>>,
) -> Option<MultiPoly<F>> {
    let first = factors.next()?.borrow().clone();
    Some(factors.fold(first, |product, factor| product * factor.borrow()))
}

folds!(MultiPoly<F>, sum, product);
