//! General ideals, given by generators: division, S-polynomials and Buchberger's algorithm.

mod buchberger;
mod division;
mod pairs;

use std::cmp::Ordering;

pub use buchberger::{buchberger, is_groebner_basis, s_polynomial};
pub use division::divide;
pub(crate) use division::reduce_tails;
use lincomp_ff::Field;
use lincomp_polys::{Monomial, MonomialOrder, MultiPoly};

use crate::Result;
use crate::order::check_order;

type Term<F> = (<F as Field>::Elem, Monomial);

/// A polynomial ring with a monomial order.
struct Ring<'a, F> {
    field: &'a F,
    variables: usize,
    order: &'a dyn MonomialOrder,
    descending: Reversed<'a>,
}

/// An order read backwards, by which a queue gives up its greatest monomial first.
struct Reversed<'a>(&'a dyn MonomialOrder);

impl MonomialOrder for Reversed<'_> {
    fn compare(&self, a: &[usize], b: &[usize]) -> Ordering {
        self.0.compare(b, a)
    }
}

/// A monic polynomial, with its leading monomial set apart.
struct Monic<F: Field> {
    leading: Monomial,
    tail: Vec<Term<F>>,
}

impl<'a, F: Field> Ring<'a, F> {
    /// The ring of `first`, once `others` and `order` are checked to fit it.
    fn of<'b>(
        first: &'a MultiPoly<F>,
        others: impl IntoIterator<Item = &'b MultiPoly<F>>,
        order: &'a dyn MonomialOrder,
    ) -> Result<Self> {
        others.into_iter().try_for_each(|other| first.check_alike(other))?;
        check_order(order, first.variables())?;
        Ok(Self {
            field: first.field(),
            variables: first.variables(),
            order,
            descending: Reversed(order),
        })
    }

    /// The terms of `f`, descending.
    fn terms(&self, f: &MultiPoly<F>) -> Result<Vec<Term<F>>> {
        Ok(f.sorted_terms(self.order)?.into_iter().map(|(c, m)| (c.clone(), m.clone())).collect())
    }

    /// The monic multiple of a sum of descending terms, unless there are none.
    fn monic(&self, terms: Vec<Term<F>>) -> Option<Monic<F>> {
        let mut terms = terms.into_iter();
        let (coefficient, leading) = terms.next()?;
        let inverse = self.field.inv(coefficient)?;
        Some(Monic {
            leading,
            tail: terms.map(|(c, m)| (self.field.mul(c, &inverse), m)).collect(),
        })
    }

    /// The monic multiples of those `polynomials` that are not zero.
    fn all_monic<'b>(
        &self,
        polynomials: impl IntoIterator<Item = &'b MultiPoly<F>>,
    ) -> Result<Vec<Monic<F>>> {
        let monic = |f| self.terms(f).map(|terms| self.monic(terms)).transpose();
        polynomials.into_iter().filter_map(monic).collect()
    }

    fn polynomial(&self, terms: impl IntoIterator<Item = Term<F>>) -> Result<MultiPoly<F>> {
        Ok(MultiPoly::new(self.field, self.variables, terms)?)
    }
}
