//! An ideal without a period, and the bases of it that have been found.

use std::sync::{Arc, OnceLock};

use lincomp_ff::Field;
use lincomp_polys::{Grevlex, MultiPoly};

use super::route::{self, Found};
use super::staircase::Staircase;
use super::{division, kept};
use crate::order::Order;
use crate::{Result, Solver};

/// A reduced basis with its order.
pub(super) struct Reduced<F: Field> {
    pub(super) polynomials: Vec<MultiPoly<F>>,
    order: Order,
}

impl<F: Field> Reduced<F> {
    pub(super) fn staircase(&self, variables: usize) -> Result<Staircase> {
        Staircase::of(&self.polynomials, variables, &*self.order)
    }

    pub(super) fn normal_form(
        &self,
        f: &MultiPoly<F>,
        solver: &Solver<'_>,
    ) -> Result<MultiPoly<F>> {
        division::normal_form(f, &self.polynomials, &*self.order, solver)
    }
}

#[derive(Clone)]
pub(super) struct General<F: Field> {
    generators: Arc<[MultiPoly<F>]>,
    /// The first basis to be found, in whichever order. The ideal shares it among its orders.
    first: Arc<OnceLock<Arc<Reduced<F>>>>,
    /// The basis in the order of the ideal.
    basis: OnceLock<Arc<Reduced<F>>>,
}

impl<F: Field> General<F> {
    pub(super) fn new(generators: &[MultiPoly<F>]) -> Self {
        Self { generators: generators.into(), first: Arc::default(), basis: OnceLock::new() }
    }

    /// The ideal of which `polynomials` are the reduced basis in `order`.
    pub(super) fn of_basis(polynomials: Vec<MultiPoly<F>>, order: Order) -> Self {
        let basis = OnceLock::from(Arc::new(Reduced { polynomials, order }));
        Self { generators: Arc::new([]), first: Arc::new(basis.clone()), basis }
    }

    /// An ideal that was made from its basis keeps no other generators.
    pub(super) fn generators(&self) -> &[MultiPoly<F>] {
        match self.first.get() {
            Some(basis) if self.generators.is_empty() => &basis.polynomials,
            _ => &self.generators,
        }
    }

    pub(super) fn for_another_order(&self) -> Self {
        Self { basis: OnceLock::new(), ..self.clone() }
    }

    /// A basis for the questions that depend on no order. It is in `order` if that is no dearer.
    pub(super) fn any_basis(&self, order: &Order, solver: &Solver<'_>) -> Result<&Arc<Reduced<F>>> {
        kept(&self.first, || {
            Ok(Arc::new(match route::first_basis(&self.generators, &**order, solver)? {
                Found::Wanted(polynomials) => Reduced { polynomials, order: order.clone() },
                Found::InGrevlex(polynomials) => Reduced { polynomials, order: Arc::new(Grevlex) },
            }))
        })
    }

    /// The basis in `order`, which must be that of the ideal.
    pub(super) fn basis(&self, order: &Order, solver: &Solver<'_>) -> Result<&Arc<Reduced<F>>> {
        kept(&self.basis, || {
            let first = self.any_basis(order, solver)?;
            if Arc::ptr_eq(&first.order, order) {
                return Ok(first.clone());
            }
            let generators =
                if self.generators.is_empty() { &first.polynomials } else { &*self.generators };
            let polynomials =
                route::convert(generators, &first.polynomials, &*first.order, &**order, solver)?;
            Ok(Arc::new(Reduced { polynomials, order: order.clone() }))
        })
    }
}
