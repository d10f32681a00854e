//! The algorithm of Rubio, Sweedler and Taylor.
//!
//! A polynomial is valid exactly if its coefficients are a dependency between the shifts of the
//! array. So walk up the monomials, and test the shift by each against those before it. An
//! independent one joins the delta set. A dependent one is a leading monomial, the dependency is
//! its tail, and its multiples are skipped. The same walk on other vectors is [FGLM](crate::fglm).

use std::rc::Rc;

use lincomp_ff::{Echelon, Field, Vector};
use lincomp_polys::{Monomial, MonomialOrder};

use crate::basis::MonomialQueue;
use crate::family::{ByAxis, Family};
use crate::job::{Job, matrix_bytes};
use crate::order::Order;
use crate::{Basis, DeltaSet, Result};

/// The basis for a family whose shifts are known by their first entries, within `shape`. The period
/// is such a shape, and so is any box that holds the delta set.
pub(crate) fn basis<F: Field>(
    family: &Family<'_, F>,
    shape: &[usize],
    order: Order,
    job: &Job<'_>,
) -> Result<Basis<F>> {
    let (field, period, last) = (family.field(), family.period(), shape.len() - 1);
    // No monomial of the walk goes further than one step beyond the shape.
    let reach = ByAxis::from_iter(shape.iter().zip(period).map(|(side, &n)| n.min(2 * side)));
    // Most steps are along the last variable. It goes first, so that they rotate a whole vector, which
    // has the full reach along it.
    let (corner, variables) =
        (family.corner(&reach)?, ByAxis::from_iter([last].into_iter().chain(0..last)));
    let entries = corner.by_variables(&variables)?;
    let layer = shape[..last].iter().product::<usize>() * family.count();
    let window = |start: &[usize]| {
        let (mut window, mut stride) =
            (entries.entries().to_vector(), entries.size() / reach[last]);
        for axis in 0..last {
            stride /= reach[axis];
            let [n, start, side] = [reach[axis], start[axis], shape[axis]].map(|k| k * stride);
            if start % n > 0 || side < n {
                window = cut(&window, n, start % n, side);
            }
        }
        window
    };
    let shifted = &mut |monomial: &[usize], before: &Vector<F>, axis: usize| {
        Ok(if axis == last {
            cut(before, before.len(), layer, before.len())
        } else {
            window(monomial)
        })
    };
    let first = window(&ByAxis::from_elem(0, last));
    walk(first, shape[last] * layer, period.len(), &*order, shifted, job)?
        .into_basis(field, period, order)
}

/// From each `n` of the `entries`, read as a cycle, the `len` ≤ n from `start` ≤ n on.
fn cut<F: Field>(entries: &Vector<F>, n: usize, start: usize, len: usize) -> Vector<F> {
    let mut cut = Vector::zeros(entries.field(), entries.len() / n * len);
    let before_wrap = len.min(n - start);
    for (i, cycle) in entries.as_slice().chunks(n).enumerate() {
        cut.copy_from(i * len, cycle.slice(start..start + before_wrap));
        cut.copy_from(i * len + before_wrap, cycle.slice(..len - before_wrap));
    }
    cut
}

/// The memory of a walk that finds `rank` independent vectors of `len` entries.
pub(crate) fn memory<F: Field>(field: &F, rank: usize, len: usize) -> u64 {
    matrix_bytes(field, rank, len + rank).saturating_add(matrix_bytes(field, len, 0))
}

/// What a walk finds: the reduced basis of the relations between the vectors of the monomials.
pub(crate) struct Walk<F: Field> {
    /// The monomials whose vectors are independent of those before them, ascending.
    pub(crate) points: Vec<Vec<usize>>,
    /// The least monomials that are not among the points, ascending, each with its normal form. That
    /// has one coefficient for each point below the monomial.
    pub(crate) relations: Vec<(Monomial, Vector<F>)>,
}

pub(crate) type Next<'a, F> = dyn FnMut(&[usize], &Vector<F>, usize) -> Result<Vector<F>> + 'a;

/// Walks up the monomials in this many `variables`. The vector of 1 is `first`, and `next(m, v, i)`
/// is that of m, where v is the vector of m/xᵢ. Only the first `len` entries of a vector count, and the
/// others are carried for `next`.
pub(crate) fn walk<F: Field>(
    first: Vector<F>,
    len: usize,
    variables: usize,
    order: &dyn MonomialOrder,
    next: &mut Next<'_, F>,
    job: &Job<'_>,
) -> Result<Walk<F>> {
    let field = first.field().clone();
    let mut echelon = Echelon::new(&field, len);
    let (mut points, mut relations) = (Vec::new(), Vec::<(Monomial, Vector<F>)>::new());
    let mut queue = MonomialQueue::new(order);
    queue.push(vec![0; variables], (Rc::new(first), None));
    while let Some((exponents, (parent, axis))) = queue.pop() {
        let monomial = Monomial::new(&exponents);
        if relations.iter().any(|(leading, _)| leading.divides(&monomial)) {
            continue;
        }
        let vector = match axis {
            Some(axis) => Rc::new(next(&exponents, &parent, axis)?),
            None => parent,
        };
        if let Some(combination) = echelon.insert(vector.slice(..len)) {
            relations.push((monomial, combination));
            continue;
        }
        // Each monomial is queued once, from its quotient by its last variable.
        for axis in axis.unwrap_or(0)..variables {
            let mut multiple = exponents.clone();
            multiple[axis] += 1;
            queue.push(multiple, (Rc::clone(&vector), Some(axis)));
        }
        points.push(exponents);
        job.advance(1)?;
    }
    Ok(Walk { points, relations })
}

impl<F: Field> Walk<F> {
    /// The basis, for relations that include the xᵢ^nᵢ − 1 of `period`.
    pub(crate) fn into_basis(self, field: &F, period: &[usize], order: Order) -> Result<Basis<F>> {
        let delta = DeltaSet::from_points(period, &self.points)?;
        let places: Vec<_> = self.points.iter().filter_map(|point| delta.index_of(point)).collect();
        let elements = self.relations.into_iter().map(|(leading, combination)| {
            let mut normal_form = Vector::zeros(field, delta.len());
            combination.iter().zip(&places).for_each(|(c, &place)| normal_form.set(place, c));
            (leading, normal_form)
        });
        let elements = elements.collect();
        Ok(Basis::new(field, order, delta, elements))
    }
}
