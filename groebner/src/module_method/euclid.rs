//! Imposing columns by Euclid's algorithm on their residuals, for a few long columns.
//!
//! The residuals are polynomials modulo yⁿ − 1. A spare row, at first the zero polynomial with
//! residual yⁿ − 1, divides the others. Give a row the ratio of its leading monomial to the leading
//! power of its residual. The spare always has the least ratio, so cancelling the top of another
//! residual with it leaves that row's leading monomial alone. When all residuals are below the
//! spare's, the row of least ratio is raised to cancel against it, and its old self is the new spare.

use lincomp_ff::{Field, Vector};

use super::{Columns, Module};
use crate::Result;

pub(super) fn impose<F: Field>(module: &mut Module<'_, F>, columns: &Columns<F>) -> Result<()> {
    for column in 0..columns.count() {
        if module.is_complete() {
            break;
        }
        module.job.advance(0)?;
        let residuals =
            module.rows.iter().map(|row| residual(module, row, columns, column)).collect();
        clear(module, residuals)?;
    }
    Ok(())
}

fn trimmed<F: Field>(mut row: Vector<F>) -> Vector<F> {
    row.trim();
    row
}

/// The sum over the monomials of their polynomial in y, times their own residual.
fn residual<F: Field>(
    module: &Module<'_, F>,
    row: &Vector<F>,
    columns: &Columns<F>,
    column: usize,
) -> Vector<F> {
    let (n, r) = (module.n, module.rank());
    let (mut padded, mut sum) = (row.clone(), Vector::zeros(row.field(), 2 * n));
    padded.resize(n * r);
    for (i, part) in padded.as_slice().transposed(n, r).as_slice().chunks(n).enumerate() {
        sum.add_convolution(0, part.trimmed(), columns.get(i, column));
    }
    trimmed(sum.as_slice().wrapped(n))
}

/// Changes the basis until all the `residuals` are zero. The spare's residual is the `divisor`.
fn clear<F: Field>(module: &mut Module<'_, F>, mut residuals: Vec<Vector<F>>) -> Result<()> {
    let field = &residuals[0].field().clone();
    let (mut spare, mut divisor) = (Vector::zeros(field, 0), Vector::zeros(field, module.n + 1));
    divisor.set(0, field.neg(field.one()));
    divisor.set(module.n, field.one());
    loop {
        let scale = field.inv(field.neg(divisor.entry(divisor.len() - 1))).expect("it is trimmed");
        for (i, residual) in residuals.iter_mut().enumerate() {
            let mut row = std::mem::replace(&mut module.rows[i], Vector::zeros(field, 0));
            while let Some(power) = residual.len().checked_sub(divisor.len()) {
                let factor = field.mul(residual.entry(residual.len() - 1), &scale);
                residual.add_scaled(power, &factor, &divisor);
                residual.trim();
                module.add_multiple(&mut row, &factor, power, &spare);
            }
            module.rows[i] = trimmed(row);
        }
        let Some(i) = least_ratio(module, &residuals) else { return Ok(()) };

        // The row is raised to the degree of the divisor, and cancelled against it.
        let power = divisor.len() - residuals[i].len();
        let factor = field.mul(residuals[i].entry(residuals[i].len() - 1), &scale);
        if factor != field.one() {
            [divisor, spare] = [divisor, spare].map(|row| row.as_slice().scaled(&factor));
        }
        divisor.add_at(power, &residuals[i]);
        module.add_multiple(&mut spare, &field.one(), power, &module.rows[i]);
        divisor = std::mem::replace(&mut residuals[i], trimmed(divisor));
        std::mem::swap(&mut spare, &mut module.rows[i]);
        module.leading[i][module.axis] += power;
        module.job.advance(power)?;
    }
}

/// The row of least ratio among those whose residual is not zero.
fn least_ratio<F: Field>(module: &Module<'_, F>, residuals: &[Vector<F>]) -> Option<usize> {
    let ratio = |i: usize| {
        let mut raised = module.leading[i].clone();
        raised[module.axis] += module.n - residuals[i].len();
        (i, raised)
    };
    let rows = (0..module.rank()).filter(|&i| !residuals[i].is_empty()).map(ratio);
    Some(rows.min_by(|(_, a), (_, b)| module.order.compare(a, b))?.0)
}
