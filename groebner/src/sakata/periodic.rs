//! Sakata's algorithm on a periodic array, in any monomial order.
//!
//! Each polynomial f is kept modulo the xᵢ^nᵢ − 1, beside the periodic array f · A of all its
//! discrepancies. Reducing a shift modulo the period lowers it, so f first fails at a shift within
//! one period, or never. The algorithm goes straight to the next point at which a candidate fails,
//! which under an order such as lex may be past infinitely many others. When every f · A is zero,
//! the candidates are valid, and no valid polynomial leads within their delta set: they are a
//! Gröbner basis.

use lincomp_ff::{Field, Vector};
use lincomp_polys::{Monomial, MonomialOrder};
use lincomp_sequences::PeriodicArray;
use lincomp_sequences::period::index_at;

use super::minimal_set::{Candidate, MinimalSet, Recurrence};
use super::torus::Torus;
use crate::job::{Job, matrix_bytes};
use crate::order::Order;
use crate::{Basis, DeltaSet, Error, Result};

pub(crate) fn basis<F: Field>(
    array: &PeriodicArray<F>,
    order: Order,
    job: &Job<'_>,
) -> Result<Basis<F>> {
    let (field, torus) = (array.field(), Torus::new(array.period()));
    let shifts = Shifts { order: &*order, positions: torus.sorted(&*order), torus: &torus };
    let mut set = MinimalSet::new(field, array.dimensions(), Tracked::one(array, &torus));
    let mut point = None;
    loop {
        for candidate in set.candidates.iter_mut().filter(|f| f.recurrence.has_changed()) {
            shifts.find_failure(candidate, point.as_ref());
            job.advance(0)?;
        }
        let failures = set.candidates.iter().filter_map(|f| f.recurrence.failure());
        let next = failures.map(|(at, _)| at).min_by(|a, b| order.compare(a.as_ref(), b.as_ref()));
        let Some(next) = next else { break };
        let (next, known) = (point.insert(next.clone()), set.delta().len());
        set.step(next, |f| {
            f.recurrence.failure().filter(|(at, _)| *at == next).map(|(_, d)| d.clone())
        })?;
        job.advance(set.delta().len() - known)?;
    }

    let delta = DeltaSet::from_points(array.period(), set.delta())?;
    reduce_tails(field, &mut set.candidates, &delta, &shifts, job)?;
    let places: Vec<_> = delta.iter().map(|point| torus.opposite(point.exponents()) + 1).collect();
    let elements = set.candidates.into_iter().map(|Candidate { leading, mut recurrence }| {
        // The leading term is removed, not skipped, since xᵢ^nᵢ shares its place with 1.
        let (entries, top) = (&mut recurrence.entries, torus.opposite(leading.exponents()) + 1);
        entries.set(top, field.sub(entries.entry(top), field.one()));
        (leading, Vector::from_fn(field, places.len(), |i| field.neg(entries.entry(places[i]))))
    });
    let elements = elements.collect();
    Ok(Basis::new(field, order, delta, elements))
}

/// A bound on the memory for an array of at most this complexity.
pub(crate) fn memory<F: Field>(array: &PeriodicArray<F>, complexity: usize) -> u64 {
    let (size, variables) = (array.size(), array.dimensions());
    // Neither set has two members on one line along the longest axis.
    let lines = size / array.period().iter().max().expect("there is an axis");
    let candidates = (lines + variables).min(complexity.saturating_mul(variables) + 1);
    let polynomials = matrix_bytes(array.field(), 2 * candidates + lines.min(complexity), 2 * size);
    let point = 2 * size_of::<Monomial>() + variables * size_of::<usize>();
    let indices = 2 * size_of::<usize>() as u64 * size as u64 + point as u64 * complexity as u64;
    polynomials.saturating_add(indices)
}

/// A polynomial f and its discrepancies.
struct Tracked<'a, F: Field> {
    torus: &'a Torus,
    /// At index i, the entry of f · A at i and the coefficient of f at −i. A monomial moves both
    /// in the same way.
    entries: Vector<F>,
    failure: Failure<F::Elem>,
}

/// What is known of the first failure of a polynomial. A rank is a place in [`Shifts`].
enum Failure<E> {
    Unknown,
    After { rank: usize },
    At { rank: usize, point: Monomial, discrepancy: E },
    Never,
}

impl<'a, F: Field> Tracked<'a, F> {
    fn one(array: &PeriodicArray<F>, torus: &'a Torus) -> Self {
        let mut entries = Vector::zeros(array.field(), torus.len());
        for (at, entry) in array.entries().iter().enumerate() {
            entries.set(torus.position(&index_at(at, array.period())), entry);
        }
        entries.set(1, array.field().one());
        Self { torus, entries, failure: Failure::Unknown }
    }

    fn has_changed(&self) -> bool {
        matches!(self.failure, Failure::Unknown | Failure::After { .. })
    }

    fn failure(&self) -> Option<(&Monomial, &F::Elem)> {
        match &self.failure {
            Failure::At { point, discrepancy, .. } => Some((point, discrepancy)),
            _ => None,
        }
    }
}

impl<F: Field> Recurrence<F> for Tracked<'_, F> {
    fn shifted(&self, by: &Monomial) -> Self {
        let field = self.entries.field();
        let entries = Vector::zeros(field, self.torus.len());
        let mut product = Self { torus: self.torus, entries, failure: Failure::Unknown };
        product.add_shifted(&field.one(), by, self);
        product
    }

    fn add_shifted(&mut self, factor: &F::Elem, by: &Monomial, other: &Self) {
        self.torus.add_rotated(&mut self.entries, factor, by.exponents(), &other.entries);
        if let Failure::At { rank, .. } = self.failure {
            self.failure = Failure::After { rank };
        }
    }
}

/// The shifts within one period, ascending.
struct Shifts<'a> {
    torus: &'a Torus,
    order: &'a dyn MonomialOrder,
    positions: Vec<usize>,
}

impl Shifts<'_> {
    /// The product of `monomial` and the shift at `position`.
    fn times(&self, monomial: &Monomial, position: usize) -> Monomial {
        let mut shift = [0; lincomp_sequences::MAX_DIMENSIONS];
        self.torus.locate(position, &mut shift);
        monomial.exponents().iter().zip(shift).map(|(e, by)| e + by).collect()
    }

    /// Finds where a candidate that holds up to `point` first fails.
    fn find_failure<F: Field>(&self, f: &mut Candidate<Tracked<'_, F>>, point: Option<&Monomial>) {
        let start = match (&f.recurrence.failure, point) {
            (Failure::After { rank }, _) => rank + 1,
            (_, None) => 0,
            (_, Some(point)) => self.positions.partition_point(|&at| {
                self.order.compare(self.times(&f.leading, at).as_ref(), point.as_ref()).is_le()
            }),
        };
        let entries = f.recurrence.entries.as_slice();
        let found = (start..self.positions.len()).find_map(|rank| {
            let (at, discrepancy) = (self.positions[rank], entries.entry(self.positions[rank]));
            let fails = !entries.field().is_zero(&discrepancy);
            fails.then(|| Failure::At { rank, point: self.times(&f.leading, at), discrepancy })
        });
        f.recurrence.failure = found.unwrap_or(Failure::Never);
    }
}

/// Cancels the terms of the tails that are outside the delta set, from the greatest down.
fn reduce_tails<F: Field>(
    field: &F,
    basis: &mut [Candidate<Tracked<'_, F>>],
    delta: &DeltaSet,
    shifts: &Shifts<'_>,
    job: &Job<'_>,
) -> Result<()> {
    let one = Monomial::one(delta.period().len());
    let monomials = shifts.positions.iter().rev().map(|&at| shifts.times(&one, at));
    for monomial in monomials.filter(|monomial| !delta.contains(monomial.exponents())) {
        let place = shifts.torus.opposite(monomial.exponents()) + 1;
        let coefficient = |f: &Candidate<Tracked<'_, F>>| {
            Some(f.recurrence.entries.entry(place))
                .filter(|c| !field.is_zero(c) && f.leading != monomial)
        };
        if !basis.iter().any(|f| coefficient(f).is_some()) {
            continue;
        }
        let reducer = basis.iter().find(|f| f.leading.divides(&monomial));
        let reducer = reducer.ok_or(Error::NotAMonomialOrder)?;
        let multiple = reducer.recurrence.shifted(&(&monomial / &reducer.leading));
        for f in basis.iter_mut() {
            if let Some(c) = coefficient(f) {
                f.recurrence.entries.add_scaled(0, field.neg(c), &multiple.entries);
            }
        }
        job.advance(0)?;
    }
    Ok(())
}
