//! Imposing columns by halves, with products of polynomial matrices.
//!
//! Imposing some columns multiplies the basis by an r × r matrix over F\[y\]. That matrix depends only on
//! the residuals and the leading monomials. So find it for the first half of the columns, multiply the
//! residuals of the second half by it, find the matrix for those, and multiply the two. This is PM-Basis,
//! from Giorgi, Jeannerod and Villard, "On the complexity of polynomial matrix computations" (2003).

use std::ops::Range;

use lincomp_ff::{Field, Vector};
use lincomp_polys::PolyMatrix;

use super::{Columns, Module, elimination, identity};
use crate::{Result, parallel};

/// A column raises the degrees by at most `side` in all.
pub(super) fn impose<F: Field>(
    module: &mut Module<'_, F>,
    columns: &Columns<F>,
    side: usize,
    leaf_degree: usize,
) -> Result<()> {
    let halving = Halving { side, leaf: (leaf_degree * module.rank() / side).max(1) };
    let (mut done, mut rise_per_column) = (0, side);
    while !module.is_complete() && done < columns.count() {
        // As many columns as should be enough at the last rate, and a few more.
        let (before, missing) = (module.colength(), module.final_colength - module.colength());
        let enough = missing.div_ceil(rise_per_column);
        let batch = done..columns.count().min(done + (enough + enough / 16 + 2).min(module.rank()));
        if done == 0 {
            halving.on_identity(module, columns, batch.clone())?;
        } else {
            halving.on_rows(module, columns, batch.clone())?;
        }
        (done, rise_per_column) = (batch.end, ((module.colength() - before) / batch.len()).max(1));
    }
    Ok(())
}

struct Halving {
    side: usize,
    /// The most columns that are imposed by elimination.
    leaf: usize,
}

impl Halving {
    /// Imposes a `range` of the columns on a module whose rows are the identity matrix.
    fn on_identity<F: Field>(
        &self,
        module: &mut Module<'_, F>,
        columns: &Columns<F>,
        range: Range<usize>,
    ) -> Result<()> {
        if range.len() <= self.leaf {
            let degree = (range.len() * self.side).div_ceil(module.rank());
            let leaf = Columns::of_lines(columns.lines(range), module.n, module.rank());
            return elimination::impose(module, &leaf, degree);
        }
        let middle = range.start + range.len() / 2;
        self.on_identity(module, columns, range.start..middle)?;
        if module.is_complete() { Ok(()) } else { self.on_rows(module, columns, middle..range.end) }
    }

    /// Imposes them on a module whose rows combine the polynomials that the columns are for.
    fn on_rows<F: Field>(
        &self,
        module: &mut Module<'_, F>,
        columns: &Columns<F>,
        range: Range<usize>,
    ) -> Result<()> {
        let (n, r, count) = (module.n, module.rank(), range.len());
        let first = matrix(&std::mem::replace(&mut module.rows, identity(columns.field(), r)), r)?;
        let residuals = Columns::of_lines(residuals(module, &first, columns, range)?, n, r);
        self.on_identity(module, &residuals, 0..count)?;
        drop(residuals);
        module.rows = product(module, &first)?;
        Ok(())
    }
}

/// The residuals of the `rows` on a `range` of the columns, as \[polynomial\]\[column\]\[y\]. Each thread
/// takes a share of the columns.
fn residuals<F: Field>(
    module: &Module<'_, F>,
    rows: &PolyMatrix<F>,
    columns: &Columns<F>,
    range: Range<usize>,
) -> Result<Vector<F>> {
    let (n, r) = (module.n, module.rank());
    let bits = parallel::bits(columns.field(), r * range.len() * n);
    let share = range.len().div_ceil(parallel::threads(bits));
    let of_share = |i: usize| -> Result<Vector<F>> {
        module.job.advance(0)?;
        let start = range.start + i * share;
        let count = share.min(range.end - start);
        let lines = columns.lines(start..start + count).as_slice().transposed(r * count, n);
        let product = rows.checked_mul(&PolyMatrix::from_vector(lines, r, count)?)?;
        let mut by_powers = wrapped(product, n);
        by_powers.resize(n * r * count);
        Ok(by_powers.as_slice().transposed(n, r * count))
    };
    let shares = parallel::map(range.len().div_ceil(share), bits, &of_share);
    let mut residuals = Vector::zeros(columns.field(), r * range.len() * n);
    for (first, lines) in (0..).step_by(share).zip(shares) {
        let lines = lines?;
        for (i, of_row) in lines.as_slice().chunks(lines.len() / r).enumerate() {
            residuals.copy_from((i * range.len() + first) * n, of_row);
        }
    }
    Ok(residuals)
}

/// The rows of the module times the square `right`, modulo yⁿ − 1. Each thread takes a share of them.
fn product<F: Field>(module: &Module<'_, F>, right: &PolyMatrix<F>) -> Result<Vec<Vector<F>>> {
    let (r, bits) = (module.rank(), parallel::bits(module.field(), right.coefficients().len()));
    let shares: Vec<_> = module.rows.chunks(r.div_ceil(parallel::threads(bits))).collect();
    let of_share = |i: usize| -> Result<Vec<Vector<F>>> {
        module.job.advance(0)?;
        let by_powers = wrapped(matrix(shares[i], r)?.checked_mul(right)?, module.n);
        let row = |k: usize| {
            let powers = by_powers.as_slice().chunks(shares[i].len() * r);
            let mut row = Vector::zeros(module.field(), powers.len() * r);
            for (power, coefficient) in powers.enumerate() {
                row.copy_from(power * r, coefficient.slice(k * r..(k + 1) * r));
            }
            row.trim();
            row
        };
        Ok((0..shares[i].len()).map(row).collect())
    };
    let mut rows = Vec::new();
    for share in parallel::map(shares.len(), bits, &of_share) {
        rows.extend(share?);
    }
    Ok(rows)
}

/// The coefficients of a `matrix` modulo yⁿ − 1, with no more of them than it has.
fn wrapped<F: Field>(matrix: PolyMatrix<F>, n: usize) -> Vector<F> {
    let (all, len) = (matrix.coefficients(), n * matrix.row_count() * matrix.column_count());
    let mut wrapped = all.clamped(0..len).to_vector();
    all.chunks(len).skip(1).for_each(|higher| wrapped.add_at(0, higher));
    wrapped
}

/// The matrix of some `rows` of a module of rank `r`.
fn matrix<F: Field>(rows: &[Vector<F>], r: usize) -> Result<PolyMatrix<F>> {
    let len = rows.iter().map(|row| row.len().div_ceil(r)).max().unwrap_or(0);
    let mut coefficients = Vector::zeros(rows[0].field(), len * rows.len() * r);
    for (i, row) in rows.iter().enumerate() {
        for (k, of_power) in row.as_slice().chunks(r).enumerate() {
            coefficients.copy_from((k * rows.len() + i) * r, of_power);
        }
    }
    Ok(PolyMatrix::from_vector(coefficients, rows.len(), r)?)
}
