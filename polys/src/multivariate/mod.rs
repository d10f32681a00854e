//! Sparse polynomials in several variables.

mod arithmetic;
mod collections;
mod monomial;
mod order;
#[cfg(feature = "serde")]
mod serialization;
mod substitution;

pub(crate) use arithmetic::MAX_PAIRS;
use lincomp_ff::Field;
pub use monomial::Monomial;
pub use order::{Block, Grevlex, Grlex, Lex, MonomialOrder, Permuted, Weighted};
pub(crate) use substitution::max_dense_degree;

use crate::{Error, Result};

/// The most variables of a polynomial. Each term has a word for each, so a
/// mistaken count would otherwise exhaust the memory.
const MAX_VARIABLES: usize = 1 << 20;

/// A sparse polynomial in a fixed number of variables over a finite field.
///
/// It belongs to no monomial order: the methods that need one take it as an argument. The
/// operators `+`, `-` and `*` work on values and on references, and `*` also takes an
/// [`Element`](lincomp_ff::Element) on either side. Iterators of polynomials have a `sum` and a
/// `product`.
///
/// ```
/// use lincomp_polys::{Grlex, Lex, MultiPoly, ff::Gf};
///
/// // x + 3y²
/// let f = MultiPoly::new(&Gf::new(5)?, 2, [(1, [1, 0].into()), (3, [0, 2].into())])?;
/// assert_eq!(f.leading_term(Lex)?, Some((&1, &[1, 0].into())));
/// assert_eq!(f.leading_term(Grlex)?, Some((&3, &[0, 2].into())));
/// # Ok::<(), lincomp_polys::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct MultiPoly<F: Field> {
    field: F,
    variables: usize,
    /// Strictly descending in lex. No coefficient is zero.
    terms: Vec<(F::Elem, Monomial)>,
}

impl<F: Field> MultiPoly<F> {
    /// The sum of these terms, which may come in any order and may repeat a monomial.
    ///
    /// # Errors
    ///
    /// If a coefficient is not an element of `field`, a monomial has another number of
    /// variables, or there are more than 2^20 variables.
    pub fn new(
        field: &F,
        variables: usize,
        terms: impl IntoIterator<Item = (F::Elem, Monomial)>,
    ) -> Result<Self> {
        check_limit(variables)?;
        let checked = terms.into_iter().map(|(coefficient, monomial)| {
            check_variables(variables, monomial.variables())?;
            Ok((field.element(coefficient)?, monomial))
        });
        Ok(Self::sum_of(field, variables, checked.collect::<Result<_>>()?))
    }

    /// The polynomial 0.
    ///
    /// # Panics
    ///
    /// If there are more than 2^20 variables. [`MultiPoly::constant`] is the checked twin.
    #[must_use]
    #[track_caller]
    pub fn zero(field: &F, variables: usize) -> Self {
        if let Err(error) = check_limit(variables) {
            panic!("{error}");
        }
        Self { field: field.clone(), variables, terms: Vec::new() }
    }

    /// The polynomial 1.
    ///
    /// # Panics
    ///
    /// As [`MultiPoly::zero`] does.
    #[must_use]
    #[track_caller]
    pub fn one(field: &F, variables: usize) -> Self {
        let mut one = Self::zero(field, variables);
        one.terms.push((field.one(), Monomial::one(variables)));
        one
    }

    /// A constant polynomial.
    ///
    /// # Errors
    ///
    /// As for [`MultiPoly::new`].
    pub fn constant(field: &F, variables: usize, value: F::Elem) -> Result<Self> {
        check_limit(variables)?;
        Self::new(field, variables, [(value, Monomial::one(variables))])
    }

    /// The variable with this index, counted from 0.
    ///
    /// # Errors
    ///
    /// If `index` is not below `variables`, or there are more than 2^20 of those.
    pub fn variable(field: &F, variables: usize, index: usize) -> Result<Self> {
        check_limit(variables)?;
        check_index(index, variables)?;
        let monomial = (0..variables).map(|i| usize::from(i == index)).collect();
        Self::new(field, variables, [(field.one(), monomial)])
    }

    /// The field of the coefficients.
    #[must_use]
    pub fn field(&self) -> &F {
        &self.field
    }

    /// The number of variables, those that do not occur included.
    #[must_use]
    pub fn variables(&self) -> usize {
        self.variables
    }

    /// Whether this is the polynomial 0.
    #[must_use]
    pub fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    /// Whether this is the polynomial 1.
    #[must_use]
    pub fn is_one(&self) -> bool {
        matches!(&self.terms[..], [(c, monomial)] if *c == self.field.one() && monomial.is_one())
    }

    /// The greatest total degree of a term, or `None` for the zero polynomial.
    #[must_use]
    pub fn degree(&self) -> Option<u128> {
        self.terms().map(|(_, monomial)| monomial.degree()).max()
    }

    /// The coefficient of `monomial`, which is zero if there is no such term.
    #[must_use]
    pub fn coefficient(&self, monomial: &Monomial) -> F::Elem {
        let found = self.terms.binary_search_by(|(_, other)| monomial.cmp(other));
        found.map_or_else(|_| self.field.zero(), |i| self.terms[i].0.clone())
    }

    /// The non-zero terms as coefficient and monomial, descending in [`Lex`].
    pub fn terms(
        &self,
    ) -> impl DoubleEndedIterator<Item = (&F::Elem, &Monomial)> + ExactSizeIterator + Clone {
        self.terms.iter().map(|(coefficient, monomial)| (coefficient, monomial))
    }

    /// The non-zero terms, descending in `order`.
    ///
    /// # Errors
    ///
    /// If the order is for another number of variables.
    pub fn sorted_terms(&self, order: impl MonomialOrder) -> Result<Vec<(&F::Elem, &Monomial)>> {
        order.check_variables(self.variables)?;
        let mut terms: Vec<_> = self.terms().collect();
        terms.sort_by(|(_, a), (_, b)| order.compare(b.exponents(), a.exponents()));
        Ok(terms)
    }

    /// The term that is greatest in `order`, or `None` for the zero polynomial.
    ///
    /// # Errors
    ///
    /// If the order is for another number of variables.
    pub fn leading_term(&self, order: impl MonomialOrder) -> Result<Option<(&F::Elem, &Monomial)>> {
        order.check_variables(self.variables)?;
        Ok(self.terms().max_by(|(_, a), (_, b)| order.compare(a.exponents(), b.exponents())))
    }

    /// The sum of terms that are known to be valid. The sort merges runs that are in order, so
    /// the terms of two polynomials take linear time.
    fn sum_of(field: &F, variables: usize, mut terms: Vec<(F::Elem, Monomial)>) -> Self {
        terms.sort_by(|(_, a), (_, b)| b.cmp(a));
        terms.dedup_by(|(coefficient, monomial), (sum, kept)| {
            let is_repeat = monomial == kept;
            if is_repeat {
                *sum = field.add(&*sum, &*coefficient);
            }
            is_repeat
        });
        terms.retain(|(coefficient, _)| !field.is_zero(coefficient));
        Self { field: field.clone(), variables, terms }
    }
}

#[inline]
pub(crate) fn check_variables(expected: usize, found: usize) -> Result<()> {
    if expected == found { Ok(()) } else { Err(Error::VariableCount { expected, found }) }
}

fn check_index(index: usize, variables: usize) -> Result<()> {
    if index < variables { Ok(()) } else { Err(Error::NoSuchVariable { index, variables }) }
}

pub(crate) fn check_limit(variables: usize) -> Result<()> {
    match variables {
        ..=MAX_VARIABLES => Ok(()),
        _ => Err(Error::TooManyVariables { variables, limit: MAX_VARIABLES }),
    }
}
