//! The reduced basis by the module method.
//!
//! Let y be the variable of a long axis, and n its period. The valid polynomials that lie within the
//! [box](crate::default_engine::BoundingBox) in the other variables are a free module over F\[y\]. Its
//! rank r is the number of monomials of the box that are free of y. With the minimal polynomials of the
//! other axes, a Gröbner basis of that module is one of the ideal.
//!
//! The method starts from those r monomials, and imposes the *columns* of the array, its lines along y,
//! one at a time. Applying a polynomial to the array along a column gives a *residual* of n entries,
//! which y rotates. The combinations of the polynomials whose residuals vanish are found by
//! [`elimination`], or by [`euclid`] when n is far above r. Either only raises the power of y in each
//! leading monomial, so the basis stays a Gröbner basis, and it is complete when those powers add up to
//! L. Many columns are imposed by [`halves`]. Last, [`tails`] reduces the basis.
//!
//! This is the computation of an order basis in shifted weak Popov form, where the monomial order takes
//! the place of the shift: see Beckermann and Labahn, "A uniform approach for the fast computation of
//! matrix-type Padé approximants" (1994).

mod columns;
mod elimination;
mod euclid;
mod halves;
mod rotations;
mod tails;

use columns::Columns;
use lincomp_ff::{Field, Vector};
use lincomp_polys::MonomialOrder;
use lincomp_sequences::period::index_at;

use crate::default_engine::BoundingBox;
use crate::family::Family;
use crate::job::{Job, matrix_bytes};
use crate::order::Order;
use crate::quotient::unit;
use crate::{Basis, Result, Solver, cutoffs};

/// A Gröbner basis of the module of the polynomials that are valid on the columns taken so far.
struct Module<'a, F: Field> {
    order: &'a dyn MonomialOrder,
    /// The axis of y.
    axis: usize,
    n: usize,
    /// The leading monomial of polynomial i: monomial i of those free of y, times a power of y.
    leading: Vec<Vec<usize>>,
    /// The polynomials, monic, modulo yⁿ − 1 and without trailing zeros. The coefficient of y^k times
    /// monomial i is entry k·r + i, so y rotates by r.
    rows: Vec<Vector<F>>,
    /// L, or a bound on it. No column changes a module of this colength.
    final_colength: usize,
    job: &'a Job<'a>,
}

/// The ways to impose the columns.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Method {
    Euclid,
    Elimination,
    /// Halving ends where the degree in y would rise by about this much.
    Halves {
        leaf_degree: usize,
    },
}

/// The basis for a family whose box and, if it is known, whose `complexity` are given.
pub(crate) fn basis<F: Field>(
    family: &Family<'_, F>,
    bounds: &BoundingBox<F>,
    complexity: Option<usize>,
    order: Order,
    solver: &Solver<'_>,
) -> Result<Basis<F>> {
    let (shape, width) = (bounds.shape(), Vector::bits_per_entry(bounds.field()));
    let long_axes =
        (0..shape.len()).filter(|&axis| 2 * shape[axis] >= shape[bounds.longest_axis()]);
    let period = |&axis: &usize| bounds.period()[axis];
    // Halving needs the degrees in y to rise together, which they do if y outweighs the other variables.
    let leaf_degree = cutoffs::leaf_degree(width);
    let suits_halving = |&axis: &usize| {
        let (mut power, mut others) = (vec![0; shape.len()], shape.to_vec());
        (power[axis], others[axis]) = (4 * shape.iter().sum::<usize>(), 0);
        let r = bounds.size() / shape[axis];
        complexity.is_some_and(|complexity| complexity / r >= cutoffs::HALVING_LEAVES * leaf_degree)
            && r * width >= cutoffs::HALVING_BITS
            && order.compare(&power, &others).is_gt()
    };
    let for_halving = long_axes.clone().filter(suits_halving).max_by_key(period);
    let axis =
        for_halving.or_else(|| long_axes.max_by_key(period)).expect("the longest axis is long");
    let r = bounds.size() / shape[axis];
    let method = match for_halving {
        _ if shape[axis] / r / r >= cutoffs::THIN_MODULE => Method::Euclid,
        Some(_) => Method::Halves { leaf_degree },
        None => Method::Elimination,
    };
    by_method(family, bounds, complexity, axis, method, order, solver)
}

/// The same, with the variable of `axis` as y.
pub(crate) fn by_method<F: Field>(
    family: &Family<'_, F>,
    bounds: &BoundingBox<F>,
    complexity: Option<usize>,
    axis: usize,
    method: Method,
    order: Order,
    solver: &Solver<'_>,
) -> Result<Basis<F>> {
    let (field, n, final_colength) =
        (family.field(), bounds.period()[axis], complexity.unwrap_or(bounds.size()));
    let mut shape = bounds.shape().to_vec();
    let side = std::mem::replace(&mut shape[axis], 1);
    let (r, job) = (bounds.size() / side, solver.job(final_colength));
    // Some generations of the rows.
    let generations = if matches!(method, Method::Halves { .. }) { 10 } else { 3 };
    job.require_memory(matrix_bytes(field, generations * r, r.saturating_mul(n)))?;

    let leading = (0..r).map(|i| index_at(i, &shape)).collect();
    let mut module = Module {
        order: &*order,
        axis,
        n,
        leading,
        rows: identity(field, r),
        final_colength,
        job: &job,
    };
    let columns = Columns::of_family(family, bounds, axis)?;
    match method {
        Method::Euclid => euclid::impose(&mut module, &columns)?,
        Method::Elimination => elimination::impose(&mut module, &columns, side)?,
        Method::Halves { leaf_degree } => halves::impose(&mut module, &columns, side, leaf_degree)?,
    }
    let (delta, elements) =
        tails::reduced(&module, bounds, complexity.unwrap_or(module.colength()))?;
    Ok(bounds.basis(order, delta, elements))
}

/// The rows of the r monomials themselves.
fn identity<F: Field>(field: &F, r: usize) -> Vec<Vector<F>> {
    (0..r).map(|i| unit(field, i + 1, i)).collect()
}

impl<F: Field> Module<'_, F> {
    fn field(&self) -> &F {
        self.rows[0].field()
    }

    fn rank(&self) -> usize {
        self.rows.len()
    }

    fn degree(&self, i: usize) -> usize {
        self.leading[i][self.axis]
    }

    /// The size of the delta set so far.
    fn colength(&self) -> usize {
        (0..self.rank()).map(|i| self.degree(i)).sum()
    }

    fn is_complete(&self) -> bool {
        self.colength() >= self.final_colength
    }

    /// Adds `factor` · y^`power` · `source` to the row `target`.
    fn add_multiple(
        &self,
        target: &mut Vector<F>,
        factor: &F::Elem,
        power: usize,
        source: &Vector<F>,
    ) {
        let (whole_row, at) = (self.n * self.rank(), power % self.n * self.rank());
        if !source.is_empty() {
            // The target grows to hold the multiple, and is whole wherever that wraps round.
            target.resize(target.len().max(whole_row.min(at + source.len())));
            target.add_rotated(at, factor, source);
        }
    }
}
