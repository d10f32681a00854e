//! An ideal with a period, and what has been found of it.

use std::borrow::Cow;
use std::iter::zip;
use std::sync::{Arc, OnceLock};

use lincomp_ff::Field;
use lincomp_polys::MultiPoly;

use super::ring::terms_bytes;
use super::{division, kept};
use crate::order::Order;
use crate::{Basis, Result, Solver, periodic_ideal};

#[derive(Clone)]
enum Source<F: Field> {
    Generators(Arc<[MultiPoly<F>]>),
    /// A basis in any order.
    Basis(Arc<Basis<F>>),
}

#[derive(Clone)]
pub(super) struct Periodic<F: Field> {
    period: Vec<usize>,
    source: Source<F>,
    dimension: OnceLock<usize>,
    /// The basis in the order of the ideal.
    basis: OnceLock<Arc<Basis<F>>>,
}

impl<F: Field> Periodic<F> {
    pub(super) fn new(period: &[usize], generators: &[MultiPoly<F>]) -> Self {
        let source = Source::Generators(generators.into());
        Self { period: period.to_vec(), source, dimension: OnceLock::new(), basis: OnceLock::new() }
    }

    pub(super) fn of_basis(basis: Basis<F>) -> Self {
        let (period, basis) = (basis.period().to_vec(), Arc::new(basis));
        let source = Source::Basis(basis.clone());
        Self { period, source, dimension: OnceLock::new(), basis: basis.into() }
    }

    pub(super) fn for_another_order(&self) -> Self {
        Self { basis: OnceLock::new(), ..self.clone() }
    }

    pub(super) fn period(&self) -> &[usize] {
        &self.period
    }

    /// Polynomials that generate the ideal, together with those of the period.
    pub(super) fn generators(&self, solver: &Solver<'_>) -> Result<Cow<'_, [MultiPoly<F>]>> {
        match &self.source {
            Source::Generators(generators) => Ok(Cow::Borrowed(generators)),
            Source::Basis(basis) => unpacked(basis, usize::MAX, solver).map(Cow::Owned),
        }
    }

    pub(super) fn dimension(&self, field: &F, solver: &Solver<'_>) -> Result<usize> {
        match (self.basis.get(), &self.source) {
            (Some(basis), _) | (_, Source::Basis(basis)) => Ok(basis.complexity()),
            (_, Source::Generators(generators)) => {
                let by_splitting =
                    || periodic_ideal::dimension(field, &self.period, generators, solver);
                kept(&self.dimension, by_splitting).copied()
            }
        }
    }

    /// The basis in `order`, which must be that of the ideal.
    pub(super) fn basis(&self, field: &F, order: &Order, solver: &Solver<'_>) -> Result<&Basis<F>> {
        let compute = || match &self.source {
            Source::Basis(basis) => solver.change_order(basis, order.clone()),
            Source::Generators(generators) => {
                periodic_ideal::basis(field, &self.period, generators, order.clone(), solver)
            }
        };
        Ok(kept(&self.basis, || compute().map(Arc::new))?)
    }
}

/// The first `count` polynomials of a basis, or all if there are fewer.
pub(super) fn unpacked<F: Field>(
    basis: &Basis<F>,
    count: usize,
    solver: &Solver<'_>,
) -> Result<Vec<MultiPoly<F>>> {
    let count = count.min(basis.leading_monomials().len());
    let job = solver.job(count);
    let terms = basis.term_count().min(count.saturating_mul(basis.complexity() + 1));
    job.require_memory(terms_bytes(basis.field(), basis.variables(), terms))?;
    basis.polynomials().take(count).map(|f| job.advance(1).map(|()| f)).collect()
}

/// The normal form of `f`. A packed basis passes over the whole period, so one with few terms
/// divides as a list of polynomials.
pub(super) fn normal_form<F: Field>(
    basis: &Basis<F>,
    f: &MultiPoly<F>,
    solver: &Solver<'_>,
) -> Result<MultiPoly<F>> {
    let (field, period) = (basis.field(), basis.period());
    let size: usize = period.iter().product();
    if basis.term_count() <= size {
        let wrapped = f.terms().map(|(c, monomial)| {
            (c.clone(), zip(monomial.exponents(), period).map(|(e, n)| e % n).collect())
        });
        let wrapped = MultiPoly::new(field, period.len(), wrapped)?;
        let polynomials = unpacked(basis, usize::MAX, solver)?;
        return division::normal_form(&wrapped, &polynomials, &basis.order(), solver);
    }
    solver.job(0).require_memory(terms_bytes(field, period.len(), basis.complexity()))?;
    basis.normal_form_within(f, solver)
}
