//! The basis from the small side, where the delta set nearly fills its box.
//!
//! Let J be the ideal of the minimal polynomials mᵢ. The series Σ A\[e\] · x^(−e−1) of an array A is a
//! fraction f/(m₁⋯mₖ), whose *numerator* f has its terms in the box. A polynomial is valid exactly if it
//! takes f into J. So with I the ideal of J and of the numerators of all the slices, the valid
//! polynomials are J : I. The two ideals are *linked*, in the sense of Peskine and Szpiro, "Liaison des
//! variétés algébriques" (1974), and their colengths add up to the size of the box.
//!
//! Splitting gives the quotient by I, and a walk in it gives the basis of I. Now take a corner c of
//! its delta set, and the array w that obeys I and is 1 at c and 0 on the rest of that set. The numerator
//! of w is in J : I. Its coefficient of x^(b−1−e) is a sum over the entries of w that divide e. So it is
//! led by x^(b−1−c), and is zero at the other reflections of that delta set: it is already reduced.

use lincomp_ff::{Field, Matrix, Vector};
use lincomp_polys::{Monomial, MonomialOrder};
use lincomp_sequences::period::index_at;

use super::BoundingBox;
use super::extension::Extension;
use crate::basis::position;
use crate::family::Family;
use crate::job::matrix_bytes;
use crate::order::Order;
use crate::quotient::Quotient;
use crate::splitting::{self, Solutions, Summand};
use crate::{Basis, Result, Solver, parallel, rst};

/// The quotient by I.
pub(super) fn linked_quotient<F: Field>(
    family: &Family<'_, F>,
    bounds: &BoundingBox<F>,
    solver: &Solver<'_>,
) -> Result<Vec<Summand<F>>> {
    let (shape, period, size) = (bounds.shape(), bounds.period(), family.size());
    let proper: Vec<_> = (0..shape.len()).filter(|&axis| shape[axis] < period[axis]).collect();
    let (job, count) = (solver.job(size), family.count() + proper.len());
    job.require_memory(matrix_bytes(family.field(), 4, count.saturating_mul(size)))?;

    let in_box = family.corner(shape)?.by_slices(&Vec::from_iter(0..shape.len()))?.into_owned();
    let mut generators = numerators(in_box.into(), bounds);
    if !proper.is_empty() {
        let (numerators, last) = (generators, shape.len() - 1);
        generators = Vector::zeros(family.field(), count * size);
        for (i, line) in numerators.as_slice().chunks(shape[last]).enumerate() {
            let (slice, at) = (i * line.len() / bounds.size(), i * line.len());
            generators.copy_from(slice * size + position(&index_at(at, shape), period), line);
        }
    }
    for (slice, &axis) in (family.count()..).zip(&proper) {
        let stride: usize = period[axis + 1..].iter().product();
        for (exponent, c) in bounds.polynomials()[axis].coefficients().iter().enumerate() {
            generators.set(slice * size + exponent * stride, c);
        }
    }
    splitting::quotient(&Family::of_slices(generators, period)?, &job)
}

/// The numerators of arrays, from their `entries` in the box. The arrays come out last first.
fn numerators<F: Field>(mut entries: Vector<F>, bounds: &BoundingBox<F>) -> Vector<F> {
    for (axis, m) in bounds.polynomials().iter().enumerate() {
        // Read from the top, a numerator is the product of the entries and m, as power series.
        let (side, reversed) = (bounds.shape()[axis], m.coefficients().reversed());
        let series = reversed.slice(..side).trimmed();
        if series.len() > 1 {
            let stride: usize = bounds.shape()[axis + 1..].iter().product();
            let lines = entries.as_slice().transposed(entries.len() / stride, stride);
            for (i, line) in lines.as_slice().chunks(side).enumerate() {
                entries.copy_from(i * side, &series.convolve_window(line, 0..side));
            }
            entries = entries.as_slice().transposed(stride, entries.len() / stride);
        }
    }
    entries.as_slice().reversed()
}

/// The basis of the ideal whose quotient is the sum of the `summands`.
pub(crate) fn small_basis<F: Field>(
    summands: &[Summand<F>],
    bounds: &BoundingBox<F>,
    order: Order,
    solver: &Solver<'_>,
) -> Result<Basis<F>> {
    let (field, period) = (bounds.field(), bounds.period());
    walk_in(summands, field, period.len(), &*order, solver)?.into_basis(field, period, order)
}

/// The walk up the monomials in the sum of the `summands`.
pub(crate) fn walk_in<F: Field>(
    summands: &[Summand<F>],
    field: &F,
    variables: usize,
    order: &dyn MonomialOrder,
    solver: &Solver<'_>,
) -> Result<rst::Walk<F>> {
    let dimension = summands.iter().map(Summand::dimension).sum();
    let len = summands.iter().map(|s| s.dimension() * s.solution_count()).sum();
    let job = solver.job(dimension);
    let of_solutions = summands.iter().map(Summand::memory).fold(0, u64::saturating_add);
    job.require_memory(rst::memory(field, dimension, len).saturating_add(of_solutions))?;

    let solutions = summands.iter().map(|summand| summand.solutions(&job));
    let solutions = solutions.collect::<Result<Vec<Solutions<'_, F>>>>()?;
    let vector_of = |exponents: &[usize]| {
        let mut vector = Vector::zeros(field, len);
        solutions.iter().fold(0, |at, solutions| {
            solutions.write_vector(&mut vector, at, exponents);
            at + solutions.vector_len()
        });
        vector
    };
    let one = vector_of(&vec![0; variables]);
    rst::walk(one, len, variables, order, &mut |exponents, _, _| Ok(vector_of(exponents)), &job)
}

/// The basis of J : I, from the basis of I.
pub(crate) fn basis<F: Field>(
    bounds: &BoundingBox<F>,
    small: &Basis<F>,
    solver: &Solver<'_>,
) -> Result<Basis<F>> {
    let (field, shape, defect) = (bounds.field(), bounds.shape(), small.complexity());
    let corners: Vec<_> = small.delta_set().corners().collect();
    let reflected = |corner: &Monomial| {
        Monomial::new(&Vec::from_iter(shape.iter().zip(corner.exponents()).map(|(b, c)| b - 1 - c)))
    };
    let leading: Vec<_> = corners.iter().map(reflected).collect();
    let delta = bounds.delta_set(&leading, bounds.size() - defect)?;

    let (axis, restricted) = (bounds.longest_axis(), bounds.restriction(&delta));
    let bits = parallel::bits(field, bounds.size().saturating_mul(corners.len()));
    let threads = parallel::threads(bits);
    let shares: Vec<_> = corners.chunks(corners.len().div_ceil(threads).max(1)).collect();
    let job = solver.job(shares.len() * shape[axis]);
    let memory = matrix_bytes(field, 2 * corners.len() + shape.len() + 2 * threads, bounds.size())
        .saturating_add(matrix_bytes(field, 2 * (bounds.size() / shape[axis] + defect), defect));
    let extension =
        Extension::new(Quotient::of_basis(small, memory, &job)?, bounds, axis, defect, &job)?;
    let tails_of_share = |share: usize| -> Result<Vec<_>> {
        let mut values = Matrix::zeros(field, shares[share].len(), defect)?;
        for (i, corner) in shares[share].iter().enumerate() {
            values.set(i, small.delta_set().run_from(corner.exponents()).start, field.one());
        }
        let arrays = extension.arrays(values, &job)?.into_iter();
        Ok(arrays.map(|w| restricted(numerators(w, bounds).as_slice())).collect())
    };
    let mut forms = Vec::new();
    for tails in parallel::map(shares.len(), bits, &tails_of_share) {
        forms.extend(tails?.into_iter().map(|tail| -tail));
    }
    Ok(bounds.basis(small.shared_order(), delta, leading.into_iter().zip(forms).collect()))
}
