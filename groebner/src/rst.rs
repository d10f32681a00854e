//! The algorithm of Rubio, Sweedler and Taylor.
//!
//! A polynomial is valid exactly if its coefficients are a dependency between the shifts of the
//! array. So walk up the monomials, and test the shift by each against those before it. An
//! independent one joins the delta set. A dependent one is a leading monomial, the dependency is
//! its tail, and its multiples are skipped. The same walk on other vectors is [FGLM](crate::fglm).

use std::rc::Rc;

use lincomp_ff::{Echelon, Field, Vector};
use lincomp_polys::Monomial;
use lincomp_sequences::PeriodicArray;

use crate::basis::MonomialQueue;
use crate::job::{Job, matrix_bytes};
use crate::order::Order;
use crate::{Basis, DeltaSet, Result};

pub(crate) fn basis<F: Field>(
    array: &PeriodicArray<F>,
    order: Order,
    job: &Job<'_>,
) -> Result<Basis<F>> {
    let shift =
        |monomial: &[usize], _: &Vector<F>, _| Ok(array.shifted(monomial)?.entries().to_vector());
    walk(array.entries().to_vector(), array.period(), order, shift, job)
}

/// The memory of a walk that finds `rank` independent vectors of `len` entries.
pub(crate) fn memory<F: Field>(field: &F, rank: usize, len: usize) -> u64 {
    matrix_bytes(field, rank, len + rank).saturating_add(matrix_bytes(field, len, 0))
}

/// The reduced basis of the relations between the vectors of the monomials. That of 1 is `first`,
/// and `next(m, v, i)` is that of m, where v is the vector of m/xᵢ. The relations must include the
/// xᵢ^nᵢ − 1 of `period`.
pub(crate) fn walk<F: Field>(
    first: Vector<F>,
    period: &[usize],
    order: Order,
    next: impl Fn(&[usize], &Vector<F>, usize) -> Result<Vector<F>>,
    job: &Job<'_>,
) -> Result<Basis<F>> {
    let field = first.field().clone();
    let mut echelon = Echelon::new(&field, first.len());
    let (mut points, mut relations) = (Vec::new(), Vec::<(Monomial, Vector<F>)>::new());
    let mut queue = MonomialQueue::new(&*order);
    queue.push(vec![0; period.len()], (Rc::new(first), None));
    while let Some((exponents, (parent, axis))) = queue.pop() {
        let monomial = Monomial::new(&exponents);
        if relations.iter().any(|(leading, _)| leading.divides(&monomial)) {
            continue;
        }
        let vector = match axis {
            Some(axis) => Rc::new(next(&exponents, &parent, axis)?),
            None => parent,
        };
        if let Some(combination) = echelon.insert(&*vector) {
            relations.push((monomial, combination));
            continue;
        }
        // Each monomial is queued once, from its quotient by its last variable.
        for axis in axis.unwrap_or(0)..period.len() {
            let mut multiple = exponents.clone();
            multiple[axis] += 1;
            queue.push(multiple, (Rc::clone(&vector), Some(axis)));
        }
        points.push(exponents);
        job.advance(1)?;
    }
    drop(queue);

    let delta = DeltaSet::from_points(period, points.iter().map(Vec::as_slice))?;
    let places: Vec<_> = points.iter().filter_map(|point| delta.index_of(point)).collect();
    let elements = relations.into_iter().map(|(leading, combination)| {
        let mut normal_form = Vector::zeros(&field, delta.len());
        combination.iter().zip(&places).for_each(|(c, &place)| normal_form.set(place, c));
        (leading, normal_form)
    });
    let elements = elements.collect();
    Ok(Basis::new(&field, order, delta, elements))
}
