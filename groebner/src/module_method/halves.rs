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
        // From [column][polynomial][y] to [y][polynomial][column], and after the product back.
        let lines =
            columns.lines(range).as_slice().transposed(count, r * n).as_slice().transposed(r, n);
        let mut residuals = Vector::zeros(columns.field(), r * n * count);
        for (i, row) in
            product(module, &PolyMatrix::from_vector(lines, r, count)?)?.iter().enumerate()
        {
            residuals.copy_from(i * n * count, row);
        }
        residuals = residuals.as_slice().transposed(r * n, count);

        let first = std::mem::replace(&mut module.rows, identity(columns.field(), r));
        self.on_identity(module, &Columns::of_lines(residuals, n, r), 0..count)?;
        let first_matrix = matrix(&first, r)?;
        drop(first);
        module.rows = product(module, &first_matrix)?;
        Ok(())
    }
}

/// The rows of the module times `right`, modulo yⁿ − 1. Each thread takes a share of them.
fn product<F: Field>(module: &Module<'_, F>, right: &PolyMatrix<F>) -> Result<Vec<Vector<F>>> {
    let (r, columns) = (module.rank(), right.column_count());
    let bits = right.coefficients().len() * Vector::bits_per_entry(module.field());
    let shares: Vec<_> = module.rows.chunks(r.div_ceil(parallel::threads(bits))).collect();
    let of_share = |i: usize| -> Result<Vec<Vector<F>>> {
        module.job.advance(0)?;
        let (product, rows) = (matrix(shares[i], r)?.checked_mul(right)?, shares[i].len());
        let Some(degree) = product.degree() else {
            return Ok(vec![Vector::zeros(module.field(), 0); rows]);
        };
        let len = module.n.min(degree + 1);
        let by_rows =
            product.coefficients().wrapped(len * rows * columns).as_slice().transposed(len, rows);
        Ok(by_rows.as_slice().chunks(len * columns).map(|row| row.trimmed().to_vector()).collect())
    };
    let mut rows = Vec::new();
    for share in parallel::map(shares.len(), bits, &of_share) {
        rows.extend(share?);
    }
    Ok(rows)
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
