//! Imposing columns by elimination on their residuals.
//!
//! The multiples y^k · (polynomial i) are visited in the order of their leading monomials. The
//! first whose residual depends on the earlier ones gives the new polynomial i. All the long work
//! is two matrix products: one makes the residuals of a *panel* of columns, and the other applies
//! the dependencies to the polynomials and to the panel.

use lincomp_ff::{Echelon, Field, Slice, Vector, cutoffs};

use super::{Columns, Module, trimmed};
use crate::basis::MonomialQueue;
use crate::job::Job;
use crate::{Result, parallel};

pub(super) fn impose<F: Field>(
    module: &mut Module<'_, F>,
    columns: &Columns<F>,
    complexity: usize,
    job: &Job<'_>,
) -> Result<()> {
    let (r, n, field) = (module.rank(), module.n, columns.entries.field());
    let width = (cutoffs::RESIDUAL_PANEL_BITS / (n * Vector::bits_per_entry(field))).clamp(1, r);
    let mut panel = Vec::new();
    for column in 0..r {
        if module.colength() >= complexity {
            break;
        }
        if column % width == 0 {
            panel = residuals(module, columns, column, width);
        }
        let of_column = |row: &Vector<F>| {
            let mut by_columns = row.clone();
            by_columns.resize(n * width);
            by_columns = by_columns.as_slice().transposed(n, width);
            by_columns.slice(column % width * n..).slice(..n).to_vector()
        };
        let step = Step::find(module, panel.iter().map(of_column).collect());
        module.rows = step.apply(&module.rows, n, r);
        if (column + 1) % width != 0 {
            panel = step.apply(&panel, n, width);
        }
        for (leading, raise) in module.leading.iter_mut().zip(&step.raises) {
            leading[module.axis] += raise;
        }
        job.advance(step.independent.len())?;
    }
    Ok(())
}

/// The residuals of each polynomial on `width` columns from `first`, interleaved so that y rotates
/// by `width`.
fn residuals<F: Field>(
    module: &Module<'_, F>,
    columns: &Columns<F>,
    first: usize,
    width: usize,
) -> Vec<Vector<F>> {
    let (r, n) = (module.rank(), module.n);
    let of_monomial = |i: usize| {
        let mut lines = Vector::zeros(columns.entries.field(), 0);
        (first..first + width).for_each(|j| lines.append(columns.get(i, j % r)));
        Rotations::new(&lines.as_slice().transposed(width, n), n * width, width, n - 1)
    };
    let monomials: Vec<_> = (0..r).map(of_monomial).collect();
    let terms = module.rows.iter().map(Vector::len).max().unwrap_or(0);
    let rotations = (0..n).flat_map(|k| monomials.iter().map(move |monomial| monomial.get(k)));
    product(&module.rows, &rotations.take(terms).collect::<Vec<_>>(), n * width)
}

/// The change of basis that one column makes.
struct Step<F> {
    /// The multiples (i, k) = y^k · (polynomial i) with independent residuals, as visited.
    independent: Vec<(usize, usize)>,
    /// For each i, the first k that is not among those.
    raises: Vec<usize>,
    /// For each i, the combination of the independent multiples that cancels the residual of that one.
    cancelling: Vec<Vector<F>>,
}

impl<F: Field> Step<F> {
    fn find(module: &Module<'_, F>, residuals: Vec<Vector<F>>) -> Self {
        let (field, n, r) = (residuals[0].field(), module.n, module.rank());
        let cancelling = vec![Vector::zeros(field, 0); r];
        let mut step = Self { independent: Vec::new(), raises: vec![0; r], cancelling };
        let (mut echelon, mut queue) = (Echelon::new(field, n), MonomialQueue::new(module.order));
        for (i, residual) in
            residuals.iter().enumerate().filter(|(_, row)| !row.as_slice().is_zero())
        {
            queue.push(module.leading[i].clone(), (i, Rotations::new(residual, n, 1, n)));
        }
        while let Some((mut leading, (i, rotations))) = queue.pop() {
            if let Some(combination) = echelon.insert(rotations.get(step.raises[i])) {
                step.cancelling[i] = combination.as_slice().scaled(field.neg(field.one()));
            } else {
                step.independent.push((i, step.raises[i]));
                step.raises[i] += 1;
                leading[module.axis] += 1;
                queue.push(leading, (i, rotations));
            }
        }
        step
    }

    /// Makes the change on any `rows` of n blocks of `stride` entries, which y rotates.
    fn apply(&self, rows: &[Vector<F>], n: usize, stride: usize) -> Vec<Vector<F>> {
        let rotations = rows.iter().zip(&self.raises);
        let rotations: Vec<_> =
            rotations.map(|(row, &k)| Rotations::new(row, n * stride, stride, k)).collect();
        let multiples: Vec<_> =
            self.independent.iter().map(|&(i, k)| rotations[i].get(k)).collect();
        let raised = || rotations.iter().zip(&self.raises).map(|(row, &k)| row.get(k));
        let len = raised().map(Slice::len).max().unwrap_or(0);
        let sums = product(&self.cancelling, &multiples, len).into_iter().zip(raised());
        sums.map(|(mut sum, raised)| {
            sum.add(0, raised);
            trimmed(sum)
        })
        .collect()
    }
}

/// A cyclic row with its end repeated in front, so that its rotations are slices.
struct Rotations<F> {
    extended: Vector<F>,
    size: usize,
    stride: usize,
    most: usize,
}

impl<F: Field> Rotations<F> {
    /// For `row`, padded to `size`, rotated by up to `most` times `stride`.
    fn new(row: &Vector<F>, size: usize, stride: usize, most: usize) -> Self {
        let margin = most * stride;
        let mut extended = Vector::zeros(row.field(), margin + row.len());
        extended.copy_from(0, row.as_slice().clamped(size - margin..size));
        extended.copy_from(margin, row);
        Self { extended, size, stride, most }
    }

    /// The rotation by `k` strides. It may lack trailing zeros.
    fn get(&self, k: usize) -> Slice<'_, F> {
        let start = (self.most - k) * self.stride;
        self.extended.as_slice().clamped(start..start + self.size)
    }
}

/// [`Vector::combinations`], shared between threads by the rows of the result.
fn product<F: Field>(
    coefficients: &[Vector<F>],
    rows: &[Slice<'_, F>],
    len: usize,
) -> Vec<Vector<F>> {
    let bits =
        rows.len().saturating_mul(len) / 64 * Vector::bits_per_entry(coefficients[0].field());
    let share = coefficients.len().div_ceil(parallel::threads(bits)).max(32);
    let parts: Vec<_> = coefficients.chunks(share).collect();
    let sums = parallel::map(parts.len(), bits, |i| Vector::combinations(parts[i], rows, len));
    sums.into_iter().flatten().collect()
}
