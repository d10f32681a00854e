//! The reduced basis by the module method.
//!
//! Let y be the variable of the longest axis, n its period, and r = N/n. The valid polynomials of
//! degree below the period in every other variable are a free module of rank r over F\[y\]. With
//! the xᵢ^nᵢ − 1, a Gröbner basis of that module is one of the ideal.
//!
//! The method starts from the r monomials free of y, and imposes the *columns* of the array, its
//! lines along y, one at a time. Applying a polynomial to the array along a column gives a
//! *residual* of n entries, which y rotates. The combinations of the polynomials whose residuals
//! vanish are found by [`elimination`], or by [`euclid`] when n is far above r. Either only raises
//! the power of y in each leading monomial, so the basis stays a Gröbner basis, and it is complete
//! when those powers add up to L. Last, [`tails`] reduces it.

mod elimination;
mod euclid;
mod rotations;
mod tails;

use lincomp_ff::{Field, Slice, Vector};
use lincomp_polys::{MonomialOrder, Poly};
use lincomp_sequences::period::index_at;
use lincomp_sequences::{PeriodicArray, joint_minimal_polynomial};

use crate::job::{Job, matrix_bytes};
use crate::order::Order;
use crate::{Basis, Result, cutoffs};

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
}

fn longest_axis(period: &[usize]) -> usize {
    (0..period.len()).max_by_key(|&axis| period[axis]).unwrap_or(0)
}

/// Three generations of the rows, the views of the array that make the residuals, and the delta set.
pub(crate) fn memory<F: Field>(array: &PeriodicArray<F>) -> u64 {
    let r = array.size() / array.period()[longest_axis(array.period())];
    let indices =
        if r == 1 { 0 } else { array.size() as u64 * (96 + 8 * array.dimensions() as u64) };
    matrix_bytes(array.field(), 3 * r, array.size()).saturating_add(indices)
}

pub(crate) fn basis<F: Field>(
    array: &PeriodicArray<F>,
    order: Order,
    complexity: usize,
    job: &Job<'_>,
) -> Result<Basis<F>> {
    let (field, axis) = (array.field(), longest_axis(array.period()));
    let mut shape = array.period().to_vec();
    let n = std::mem::replace(&mut shape[axis], 1);
    let r = array.size() / n;
    let unit = |i: usize| Vector::from_fn(field, i + 1, |j| u64::from(i == j).into());
    let (leading, rows) = (0..r).map(|i| (index_at(i, &shape), unit(i))).unzip();
    let mut module = Module { order: &*order, axis, n, leading, rows };

    if r == 1 {
        let minimal = joint_minimal_polynomial(array, axis)?;
        (module.leading[0][axis], module.rows[0]) = (complexity, minimal.coefficients().wrapped(n));
    } else {
        let columns = Columns::new(array, axis, shape)?;
        if n / r / r >= cutoffs::THIN_MODULE {
            euclid::impose(&mut module, &columns, complexity, job)?;
        } else {
            elimination::impose(&mut module, &columns, complexity, job)?;
        }
    }
    let (delta, elements) = tails::reduced(&module, array.period(), job)?;
    Ok(Basis::new(field, order, delta, elements))
}

impl<F: Field> Module<'_, F> {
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

    /// Adds `factor` · y^`power` · `source` to the row `target`.
    fn add_multiple(
        &self,
        target: &mut Vector<F>,
        factor: &F::Elem,
        power: usize,
        source: &Vector<F>,
    ) {
        let (size, at) = (self.n * self.rank(), power % self.n * self.rank());
        if !source.is_empty() {
            target.resize(target.len().max(size.min(at + source.len())));
            target.add_rotated(at, factor, source);
        }
    }
}

/// The lines of the array along y, each reversed: then applying a polynomial in y is
/// multiplying by it modulo yⁿ − 1.
struct Columns<F> {
    entries: Vector<F>,
    /// The period, with 1 for y.
    shape: Vec<usize>,
    n: usize,
}

impl<F: Field> Columns<F> {
    fn new(array: &PeriodicArray<F>, axis: usize, shape: Vec<usize>) -> Result<Self> {
        let axes: Vec<_> = (0..shape.len()).filter(|&other| other != axis).chain([axis]).collect();
        let (n, mut entries) = (array.period()[axis], Vector::zeros(array.field(), 0));
        array
            .transposed(&axes)?
            .entries()
            .chunks(n)
            .for_each(|line| entries.append(&line.reversed()));
        Ok(Self { entries, shape, n })
    }

    /// The residual of monomial `i` on column `j`: the column at the sum of their indices.
    fn get(&self, mut i: usize, mut j: usize) -> Slice<'_, F> {
        let (mut start, mut stride) = (0, self.n);
        for &period in self.shape.iter().rev().filter(|&&period| period > 1) {
            start += (i + j) % period * stride;
            (i, j, stride) = (i / period, j / period, stride * period);
        }
        self.entries.slice(start..start + self.n)
    }
}

/// The row without trailing zeros, as a polynomial keeps its coefficients.
fn trimmed<F: Field>(row: Vector<F>) -> Vector<F> {
    Poly::from(row).into()
}
