//! Change of order, by the algorithm of Faugère, Gianni, Lazard and Mora.
//!
//! A polynomial is in the ideal exactly if its coefficients are a dependency between the normal
//! forms of its monomials. So the [walk](crate::rst::walk) in the new order, on normal forms in the
//! old one, gives the new basis. A variable times a normal form has terms only in the delta set and
//! on its border, whose normal forms are tabulated.

use lincomp_ff::{Field, Vector};
use lincomp_polys::MonomialOrder;

use crate::job::{Job, matrix_bytes};
use crate::order::Order;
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

/// Multiplication by one variable on the quotient.
struct Multiplication<V> {
    /// The index of each point that stays in the delta set, and that of its product.
    inside: Vec<(usize, usize)>,
    /// The index of each point that leaves it, and the normal form of its product.
    border: Vec<(usize, V)>,
}

pub(crate) fn change_order<F: Field>(
    basis: &Basis<F>,
    order: Order,
    job: &Job<'_>,
) -> Result<Basis<F>> {
    let (field, delta, len) = (basis.field(), basis.delta_set(), basis.complexity());
    let size: usize = basis.period().iter().product();
    let border: usize = basis.period().iter().map(|n| len.min(size / n)).sum();
    job.require_memory(
        rst::memory(field, len, len).saturating_add(matrix_bytes(field, border, len)),
    )?;

    let mut variables = Vec::new();
    for axis in 0..basis.variables() {
        let mut map = Multiplication { inside: Vec::new(), border: Vec::new() };
        for (index, point) in delta.iter().enumerate() {
            let mut product = point.exponents().to_vec();
            product[axis] += 1;
            match delta.index_of(&product) {
                Some(place) => map.inside.push((index, place)),
                None => map.border.push((index, basis.reduce([(&field.one(), &product[..])]))),
            }
            job.advance(0)?;
        }
        variables.push(map);
    }
    let multiply = |_: &[usize], vector: &Vector<F>, axis: usize| {
        let (map, mut product) = (&variables[axis], Vector::zeros(field, len));
        map.inside.iter().for_each(|&(from, to)| product.set(to, vector.entry(from)));
        map.border.iter().for_each(|(from, form)| product.add_scaled(0, vector.entry(*from), form));
        Ok(product)
    };
    let one = Vector::from_fn(field, len, |index| u64::from(index == 0).into());
    rst::walk(one, basis.variables(), &*order, &multiply, job)?.into_basis(
        field,
        basis.period(),
        order,
    )
}
