//! Ideals that are given by generators.
//!
//! [`Ideal`] puts its questions to one of two kinds: [`periodic`] ideals go by splitting, and
//! [`general`] ones along a [`route`] made of [`run`]s of Buchberger's algorithm and of changes of
//! order. All divisions are made in a [`ring`].

mod buchberger;
mod dividend;
mod division;
mod divisors;
mod elimination;
mod fglm;
mod general;
mod hilbert;
mod homogeneous;
mod monomials;
mod pairs;
mod period;
mod periodic;
mod questions;
mod ring;
mod route;
mod run;
mod solutions;
mod squaring;
mod staircase;
#[cfg(test)]
mod tests;

use std::fmt;
use std::sync::{Arc, OnceLock};

pub use buchberger::{buchberger, is_groebner_basis};
pub(crate) use division::reduce_tails;
pub use division::{divide, s_polynomial};
use general::General;
use lincomp_ff::Field;
use lincomp_polys::{MonomialOrder, MultiPoly};
use lincomp_sequences::period::entry_count;
use periodic::Periodic;

use crate::order::{self, Order};
use crate::{Basis, Result, Solver};

/// An ideal of polynomials over a finite field, given by generators, with a monomial order.
///
/// Making one only checks its parts. Each question computes what it needs, and the ideal keeps the
/// basis for the next. A question that can run long is also a method of [`Solver`] under the same
/// name, which adds an observer and another memory limit.
///
/// ```
/// use lincomp_groebner::polys::{Lex, MultiPoly};
/// use lincomp_groebner::{Ideal, ff::Gf};
///
/// let field = Gf::new(7)?;
/// let parse = |text| MultiPoly::parse(&field, 2, text);
/// let ideal = Ideal::new(&field, 2, &[parse("x^2 + y^2 - 5")?, parse("x*y - 2")?], Lex)?;
/// assert_eq!(ideal.dimension()?, Some(4));
/// assert!(ideal.contains(&parse("y^4 - 5*y^2 + 4")?)?);
/// assert_eq!(ideal.solutions()?, [[1, 2], [2, 1], [5, 6], [6, 5]]);
/// # Ok::<(), lincomp_groebner::Error>(())
/// ```
///
/// An ideal [with a period](Ideal::periodic) goes by splitting, as an array does. A [`Basis`]
/// converts into one. To test two ideals for equality, compare their reduced bases in one order.
#[derive(Clone)]
pub struct Ideal<F: Field> {
    field: F,
    variables: usize,
    order: Order,
    kind: Kind<F>,
}

#[derive(Clone)]
enum Kind<F: Field> {
    General(General<F>),
    Periodic(Periodic<F>),
}

impl<F: Field> Ideal<F> {
    /// The ideal of `generators` in this many `variables`. Its basis is found as by [`buchberger()`].
    ///
    /// # Errors
    ///
    /// If a generator is over another field or has another number of variables, or the order does
    /// not fit them.
    pub fn new(
        field: &F,
        variables: usize,
        generators: &[MultiPoly<F>],
        order: impl MonomialOrder + 'static,
    ) -> Result<Self> {
        let zero = MultiPoly::constant(field, variables, field.zero())?;
        generators.iter().try_for_each(|f| zero.check_alike(f))?;
        let kind = Kind::General(General::new(generators));
        Ok(Self { field: field.clone(), variables, order: order::checked(order, variables)?, kind })
    }

    /// The ideal of `generators` and of xᵢ^nᵢ − 1 for each nᵢ of `period`. Its dimension costs about
    /// as much as the [complexity](crate::complexity) of an array for each generator.
    ///
    /// ```
    /// use lincomp_groebner::polys::{Grlex, MultiPoly};
    /// use lincomp_groebner::{Ideal, ff::Gf};
    ///
    /// // A bivariate bicycle code encodes twice this dimension: here 12 qubits.
    /// let parse = |text| MultiPoly::parse(&Gf::binary(), 2, text);
    /// let checks = [parse("x^3 + y + y^2")?, parse("y^3 + x + x^2")?];
    /// assert_eq!(Ideal::periodic(&Gf::binary(), &[12, 6], &checks, Grlex)?.dimension()?, Some(6));
    /// # Ok::<(), lincomp_groebner::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If no array has this period, a generator is over another field or does not have one variable
    /// for each axis, or the order does not fit.
    pub fn periodic(
        field: &F,
        period: &[usize],
        generators: &[MultiPoly<F>],
        order: impl MonomialOrder + 'static,
    ) -> Result<Self> {
        entry_count(period)?;
        let zero = MultiPoly::zero(field, period.len());
        generators.iter().try_for_each(|f| zero.check_alike(f))?;
        let (variables, kind) = (period.len(), Kind::Periodic(Periodic::new(period, generators)));
        Ok(Self { field: field.clone(), variables, order: order::checked(order, variables)?, kind })
    }

    /// The field of the coefficients.
    #[must_use]
    pub fn field(&self) -> &F {
        &self.field
    }

    /// The number of variables.
    #[must_use]
    pub fn variables(&self) -> usize {
        self.variables
    }

    /// The monomial order, as a cheap handle that any function here takes.
    #[must_use]
    pub fn order(&self) -> impl MonomialOrder + Clone + use<F> {
        self.order.clone()
    }

    /// The period, if the ideal was given one.
    #[must_use]
    pub fn period(&self) -> Option<&[usize]> {
        match &self.kind {
            Kind::General(_) => None,
            Kind::Periodic(ideal) => Some(ideal.period()),
        }
    }

    /// The generators, without the xᵢ^nᵢ − 1 of a period. An ideal that was made from a basis has its
    /// polynomials.
    ///
    /// # Errors
    ///
    /// [`Error::MemoryLimit`](crate::Error::MemoryLimit) if such a basis is too large to unpack.
    pub fn generators(&self) -> Result<Vec<MultiPoly<F>>> {
        match &self.kind {
            Kind::General(ideal) => Ok(ideal.generators().to_vec()),
            Kind::Periodic(ideal) => Ok(ideal.generators(&Solver::new())?.into_owned()),
        }
    }

    /// The same ideal in another order. Nothing is computed yet, and the new basis will start from
    /// what is known of this one: by FGLM, in O(D³) field operations, if the dimension D is finite.
    ///
    /// ```
    /// use lincomp_groebner::polys::{Grevlex, Lex, MultiPoly};
    /// use lincomp_groebner::{Ideal, ff::Gf};
    ///
    /// let field = Gf::new(7)?;
    /// let parse = |text| MultiPoly::parse(&field, 2, text);
    /// let ideal = Ideal::new(&field, 2, &[parse("x^2 - y")?, parse("y^2 - x")?], Grevlex)?;
    /// assert_eq!(ideal.change_order(Lex)?.reduced_basis()?, [parse("y^4 - y")?, parse("x - y^2")?]);
    /// # Ok::<(), lincomp_groebner::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the order does not fit the number of variables.
    pub fn change_order(&self, order: impl MonomialOrder + 'static) -> Result<Self> {
        Ok(self.in_order(order::checked(order, self.variables)?))
    }

    fn in_order(&self, order: Order) -> Self {
        let kind = match &self.kind {
            Kind::General(ideal) => Kind::General(ideal.for_another_order()),
            Kind::Periodic(ideal) => Kind::Periodic(ideal.for_another_order()),
        };
        Self { field: self.field.clone(), variables: self.variables, order, kind }
    }
}

/// The ideal of the recurrences of an array, with its period and order.
impl<F: Field> From<Basis<F>> for Ideal<F> {
    fn from(basis: Basis<F>) -> Self {
        let (field, variables) = (basis.field().clone(), basis.variables());
        let order = Arc::new(basis.order());
        Self { field, variables, order, kind: Kind::Periodic(Periodic::of_basis(basis)) }
    }
}

impl<F: Field> fmt::Debug for Ideal<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Ideal")
            .field("field", &self.field)
            .field("variables", &self.variables)
            .field("period", &self.period())
            .finish_non_exhaustive()
    }
}

/// The result of a step that has an alternative, or `None` if it was refused for its memory.
fn if_it_fits<T>(result: Result<T>) -> Result<Option<T>> {
    if let Err(crate::Error::MemoryLimit { .. }) = result { Ok(None) } else { result.map(Some) }
}

/// The value of `cell`, computed if it has none. A failure leaves it empty.
fn kept<T>(cell: &OnceLock<T>, compute: impl FnOnce() -> Result<T>) -> Result<&T> {
    match cell.get() {
        Some(value) => Ok(value),
        None => compute().map(|value| cell.get_or_init(|| value)),
    }
}
