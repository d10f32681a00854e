//! Change of order, by the algorithm of Faugère, Gianni, Lazard and Mora.
//!
//! A polynomial is in the ideal exactly if its coefficients are a dependency between the normal
//! forms of its monomials. So the [walk](crate::rst::walk) in the new order, on normal forms in the
//! old one, gives the new basis.

use lincomp_ff::{Field, Vector};
use lincomp_polys::MonomialOrder;

use crate::job::Job;
use crate::order::Order;
use crate::quotient::{Quotient, unit};
use crate::{Basis, Result, Solver, rst};

impl<F: Field> Basis<F> {
    /// The reduced basis of the same ideal in another order, by FGLM: O(L³) field operations, and
    /// no need for the array. [`Solver::change_order`] adds an observer and a memory limit.
    ///
    /// ```
    /// use lincomp_groebner::polys::{Grlex, Lex};
    /// use lincomp_groebner::{ff::Gf, recurrence_basis, sequences::PeriodicArray};
    ///
    /// let array = PeriodicArray::from_rows(&Gf::new(2)?, [[1, 0, 1], [0, 1, 1], [1, 1, 0]])?;
    /// assert_eq!(recurrence_basis(&array, Grlex)?.change_order(Lex)?, recurrence_basis(&array, Lex)?);
    /// # Ok::<(), lincomp_groebner::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the order does not fit the number of variables, or the default memory limit is too low.
    pub fn change_order(&self, order: impl MonomialOrder + 'static) -> Result<Self> {
        Solver::new().change_order(self, order)
    }
}

pub(crate) fn change_order<F: Field>(
    basis: &Basis<F>,
    order: Order,
    job: &Job<'_>,
) -> Result<Basis<F>> {
    let (field, len) = (basis.field(), basis.complexity());
    let mut quotient = Quotient::of_basis(basis, rst::memory(field, len, len), job)?;
    let times = &mut |_: &[usize], vector: &Vector<F>, axis: usize| quotient.times(axis, vector);
    rst::walk(unit(field, len, 0), len, basis.variables(), &*order, times, job)?.into_basis(
        field,
        basis.period(),
        order,
    )
}
