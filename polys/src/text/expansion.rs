//! Multiplying out an expression, to a sparse polynomial or a dense one.
//!
//! Sparse products cost a step for each pair of terms, and dense ones a few for each degree. So for
//! a dense result each term of the text is first tried sparsely, with about the work that its degree
//! would cost. Then both `(x + 1)^10000` and `(x^1000000 + 1)^4` are quick.

use std::cell::OnceCell;

use lincomp_ff::{BigUint, Field};

use super::names::Meaning;
use super::parser::{Atom, Power, Product, error_at};
use crate::multivariate::{MAX_PAIRS, max_dense_degree};
use crate::{Error, Monomial, MultiPoly, Poly, Result};

/// A dense product of this many degrees costs several times what one pair of sparse terms does.
const DEGREES_PER_PAIR: usize = 16;

/// The ring in which the expression read from `text` is multiplied out.
pub(super) struct Expansion<'a, F: Field> {
    field: &'a F,
    variables: usize,
    text: &'a str,
    /// Finding α may be slow or fail, so it waits until the text needs it.
    primitive: OnceCell<lincomp_ff::Result<F::Elem>>,
}

impl<'a, F: Field> Expansion<'a, F> {
    pub(super) fn new(field: &'a F, variables: usize, text: &'a str) -> Self {
        Self { field, variables, text, primitive: OnceCell::new() }
    }

    /// The sum, unless one of its products multiplies more than `max_pairs` pairs of terms.
    pub(super) fn sparse(&self, sum: &[Product], max_pairs: usize) -> Result<MultiPoly<F>> {
        let mut terms = Vec::new();
        for product in sum {
            terms.extend(self.sparse_product(product, max_pairs)?);
        }
        MultiPoly::new(self.field, self.variables, terms)
    }

    /// The sum, which is in one variable.
    pub(super) fn dense(&self, sum: &[Product]) -> Result<Poly<F>> {
        let limit = max_dense_degree(self.field);
        let (mut sparse_terms, mut dense_sum) = (Vec::new(), Poly::zero(self.field));
        for product in sum {
            let degree = degree_bound(product);
            let max_pairs = if degree <= limit { degree / DEGREES_PER_PAIR } else { MAX_PAIRS };
            match self.sparse_product(product, max_pairs.clamp(64, MAX_PAIRS)) {
                Ok(terms) => sparse_terms.extend(terms),
                Err(Error::ExpansionTooLarge { .. }) if degree <= limit => {
                    dense_sum += self.dense_product(product)?;
                }
                Err(Error::ExpansionTooLarge { .. }) => {
                    return Err(Error::TooSparse { degree, limit });
                }
                Err(error) => return Err(error),
            }
        }
        let sparse_sum = Poly::try_from(&MultiPoly::new(self.field, 1, sparse_terms)?)?;
        Ok(if dense_sum.is_zero() { sparse_sum } else { dense_sum + sparse_sum })
    }

    fn sparse_product(&self, product: &Product, max_pairs: usize) -> Result<MultiPoly<F>> {
        let mut result = self.sparse_power(&product.factors[0], max_pairs)?;
        for factor in &product.factors[1..] {
            let next = result.bounded_mul(&self.sparse_power(factor, max_pairs)?, max_pairs);
            result = next.map_err(|error| locate(error, self.text, factor.offsets[0]))?;
        }
        Ok(if product.is_negative { -result } else { result })
    }

    fn sparse_power(&self, power: &Power, max_pairs: usize) -> Result<MultiPoly<F>> {
        let (field, variables) = (self.field, self.variables);
        let constant =
            |base| MultiPoly::constant(field, variables, field.pow_big(base, &power.exponent));
        let result = match &power.base {
            Atom::Element(value) => constant(element::<F>(value)),
            Atom::Name(Meaning::Root) => constant(element::<F>(&field.characteristic())),
            Atom::Name(Meaning::Primitive) => {
                constant(self.primitive.get_or_init(|| field.primitive_element()).clone()?)
            }
            Atom::Name(Meaning::Variable(index)) => exponent(power).and_then(|exponent| {
                let monomial = Monomial::one(variables).with_exponent(*index, exponent);
                MultiPoly::new(field, variables, [(field.one(), monomial)])
            }),
            Atom::Bracket(sum) => {
                let base = self.sparse(sum, max_pairs)?;
                exponent(power).and_then(|exponent| base.bounded_pow(exponent, max_pairs))
            }
        };
        result.map_err(|error| locate(error, self.text, power.offsets[1]))
    }

    fn dense_product(&self, product: &Product) -> Result<Poly<F>> {
        let mut result = Poly::one(self.field);
        for factor in &product.factors {
            result *= match &factor.base {
                Atom::Bracket(sum) => self.dense(sum)?.pow(exponent(factor)?)?,
                _ => Poly::try_from(&self.sparse_power(factor, MAX_PAIRS)?)?,
            };
        }
        Ok(if product.is_negative { -result } else { result })
    }
}

fn element<F: Field>(value: &BigUint) -> F::Elem {
    value.clone().try_into().ok().expect("the integer is below q")
}

fn exponent<T: for<'a> TryFrom<&'a BigUint>>(power: &Power) -> Result<T> {
    T::try_from(&power.exponent).map_err(|_| Error::ExponentOverflow)
}

/// Gives an exponent that overflows its place in the text. Other errors are not about one place.
fn locate(error: Error, text: &str, offset: usize) -> Error {
    if error == Error::ExponentOverflow { error_at(text, offset, &error) } else { error }
}

/// A bound on the degree of the product, and of everything that is computed on the way to it.
fn degree_bound(product: &Product) -> usize {
    let degrees = product.factors.iter().map(|Power { base, exponent, .. }| {
        let degree = match base {
            Atom::Name(Meaning::Variable(_)) => 1,
            Atom::Bracket(sum) => sum.iter().map(degree_bound).max().unwrap_or(0),
            _ => 0,
        };
        degree.saturating_mul(usize::try_from(exponent).unwrap_or(usize::MAX).max(1))
    });
    degrees.fold(0, usize::saturating_add)
}
