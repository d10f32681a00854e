//! A standard basis of an ideal of the [local algebra](super::local_algebra).
//!
//! For each position, the first coefficients of the rows of the ideal that start there form an
//! ideal of R. Its generator, the *lead*, divides μ, and the codimension is the sum of the degrees
//! of the leads.
//!
//! One sweep over the positions finds them, as Buchberger's algorithm does for a local order
//! (Greuel and Pfister, *A Singular Introduction to Commutative Algebra*, section 1.7). The
//! pivot at a position is a generator found earlier, times a monomial. It clears that position in
//! the pending rows, or else a gcd makes a better generator. Two things make a row pending: a
//! second way to reach the position, and a multiple of a generator whose lead falls off the edge.
//! Both are skipped where they follow from the same at an earlier position. Since R is a principal
//! ideal ring, μ is never factored.

use lincomp_ff::{Field, Vector};
use lincomp_polys::{Modulus, Poly};

use super::local_algebra::Algebra;
use super::piece::degree;
use crate::job::Job;
use crate::{Result, parallel};

/// A reduced row of the ideal, whose first coefficient is `lead` at position `start`.
pub(super) struct Generator<F: Field> {
    pub(super) start: usize,
    pub(super) lead: Modulus<F>,
    pub(super) row: Vector<F>,
}

pub(super) struct StandardBasis<F: Field> {
    pub(super) ring: Algebra<F>,
    /// The first is the zero row, with lead μ. It is the pivot where there is no other.
    generators: Vec<Generator<F>>,
    /// For each position visited, the generator of which its pivot is a multiple. At those that are never
    /// visited, the lead is 1.
    pub(super) pivots: Vec<usize>,
    /// Rows of the ideal that are zero in R at the positions visited.
    pending: Vec<Vector<F>>,
    /// Whether the first axis only counts the generators of a free module, and has no variable.
    is_module: bool,
}

impl<F: Field> StandardBasis<F> {
    /// The basis of the ideal of some reduced `rows`.
    pub(super) fn of_ideal(ring: Algebra<F>, rows: Vec<Vector<F>>, job: &Job<'_>) -> Result<Self> {
        Self { pending: rows, ..Self::before_sweep(ring) }.sweep(job)
    }

    /// The same for the submodule that they generate over the other axes than the first.
    pub(super) fn of_module(ring: Algebra<F>, rows: Vec<Vector<F>>, job: &Job<'_>) -> Result<Self> {
        Self { pending: rows, is_module: true, ..Self::before_sweep(ring) }.sweep(job)
    }

    fn sweep(mut self, job: &Job<'_>) -> Result<Self> {
        for position in 0..self.ring.positions() {
            job.advance(0)?;
            job.require_memory(self.ring.memory(self.generators.len() + self.pending.len()))?;
            self.visit(position)?;
            let divides_the_rest = !self.is_module && position.is_multiple_of(self.ring.strides[0]);
            if divides_the_rest && self.degree_at(position) == 0 {
                break;
            }
        }
        self.pending = Vec::new();
        Ok(self)
    }

    /// The basis of the zero ideal of R itself, where there are no local axes.
    pub(super) fn of_modulus(modulus: Poly<F>, period: usize) -> Result<Self> {
        Ok(Self { pivots: vec![0], ..Self::before_sweep(Algebra::new(modulus, period, &[1])?) })
    }

    fn before_sweep(ring: Algebra<F>) -> Self {
        let none = Generator { start: 0, lead: ring.modulus.clone(), row: ring.zero() };
        Self {
            ring,
            generators: vec![none],
            pivots: Vec::new(),
            pending: Vec::new(),
            is_module: false,
        }
    }

    /// The dimension of the quotient by the ideal.
    pub(super) fn colength(&self) -> usize {
        (0..self.pivots.len()).map(|position| self.degree_at(position)).sum()
    }

    /// The generator of which the pivot at a visited `position` is a multiple.
    pub(super) fn generator_at(&self, position: usize) -> &Generator<F> {
        &self.generators[self.pivots[position]]
    }

    /// Finds the pivot at `position`, and makes pending what it leaves open.
    fn visit(&mut self, position: usize) -> Result<()> {
        let mut inherited = self.inherited(position).into_iter();
        self.pivots.push(inherited.next().unwrap_or(0));
        for generator in inherited {
            self.pending.push(self.multiple(generator, position, None));
        }
        self.clear(position)?;
        // Along the first axis, the whole row falls off the edge with its lead.
        for axis in 1..self.ring.shape.len() {
            let is_edge = self.ring.coordinate(position, axis) + 1 == self.ring.shape[axis];
            let is_implied = |other: usize| other != axis && self.is_unchanged(position, other);
            if is_edge && self.pivots[position] != 0 && !self.axes_into(position).any(is_implied) {
                self.pending.push(self.multiple(self.pivots[position], position, Some(axis)));
            }
        }
        Ok(())
    }

    /// The degree of the lead at `position`.
    pub(super) fn degree_at(&self, position: usize) -> usize {
        if position < self.pivots.len() { self.generator_at(position).lead.degree() } else { 0 }
    }

    /// The axes along which there is a position before this one.
    fn axes_into(&self, position: usize) -> impl Iterator<Item = usize> {
        (usize::from(self.is_module)..self.ring.shape.len())
            .filter(move |&axis| self.ring.coordinate(position, axis) > 0)
    }

    /// Whether the lead at `position` is that of the position before it along `axis`.
    fn is_unchanged(&self, position: usize, axis: usize) -> bool {
        self.degree_at(position) == self.degree_at(position - self.ring.strides[axis])
    }

    /// The generators of the pivots just before `position`, best first, less those whose multiple
    /// here is accounted for by another's.
    fn inherited(&self, position: usize) -> Vec<usize> {
        let before = |axis: usize| position - self.ring.strides[axis];
        let mut open: Vec<_> =
            self.axes_into(position).filter(|&axis| self.pivots[before(axis)] != 0).collect();
        open.sort_by_key(|&axis| std::cmp::Reverse(self.degree_at(before(axis))));
        let mut generators = Vec::new();
        while let Some(axis) = open.pop() {
            generators.push(self.pivots[before(axis)]);
            // Two ways in agree already if one of them kept its lead on the step that the other takes now.
            let mut reached = vec![axis];
            while let Some(via) = reached.pop() {
                reached.extend(
                    open.extract_if(.., |&mut other| self.is_unchanged(before(other), via)),
                );
            }
        }
        generators
    }

    /// The multiple of a generator that starts at `position`, times the variable of `beyond`.
    pub(super) fn multiple(
        &self,
        generator: usize,
        position: usize,
        beyond: Option<usize>,
    ) -> Vector<F> {
        let (ring, Generator { start, row, .. }) = (&self.ring, &self.generators[generator]);
        let exponent = |axis| {
            ring.coordinate(position, axis) + usize::from(beyond == Some(axis))
                - ring.coordinate(*start, axis)
        };
        ring.shifted(row, &(0..ring.shape.len()).map(exponent).collect::<Vec<_>>())
    }

    /// Makes all pending rows zero at `position`.
    fn clear(&mut self, position: usize) -> Result<()> {
        if position + 1 == self.ring.positions() {
            return self.clear_last(position);
        }
        let slot = position * self.ring.slot..(position + 1) * self.ring.slot;
        while self.pending.iter().any(|row| !row.slice(slot.clone()).is_zero()) {
            let pivot = self.multiple(self.pivots[position], position, None);
            let (ring, lead) = (&self.ring, &self.generators[self.pivots[position]].lead);
            let bits = parallel::bits(pivot.field(), pivot.len() - slot.start);
            let stuck = parallel::map_mut(&mut self.pending, bits / 8, &|row| {
                if row.slice(slot.clone()).is_zero() {
                    return false;
                }
                if let [end] = *ring.shape {
                    let pivot = pivot.slice(slot.start..);
                    return ring.clear_run(row, position..end, pivot, lead).is_empty();
                }
                let Some(quotient) = ring.quotient(row, position, lead) else { return true };
                ring.add_multiple(row, &-quotient, &pivot, position);
                false
            });
            let Some(index) = stuck.iter().position(|&is_stuck| is_stuck) else { break };
            self.improve_pivot(position, &pivot, index)?;
        }
        Ok(())
    }

    /// At the last position a row is one element of R, so its lead needs no cofactors.
    fn clear_last(&mut self, position: usize) -> Result<()> {
        let mut lead = self.generator_at(position).lead.polynomial().clone();
        for row in std::mem::take(&mut self.pending) {
            if !lead.is_one() {
                lead = lead.gcd(&self.ring.entry(&row, position).into())?;
            }
        }
        if degree(&lead) < self.degree_at(position) {
            let mut row = self.ring.zero();
            row.copy_from(position * self.ring.slot, &lead);
            self.pivots[position] = self.generators.len();
            self.generators.push(Generator { start: position, lead: Modulus::new(lead)?, row });
        }
        Ok(())
    }

    /// Combines the pivot and pending row `index`, invertibly, into a generator whose lead is the
    /// gcd of theirs and a row that is zero at `position`.
    fn improve_pivot(&mut self, position: usize, pivot: &Vector<F>, index: usize) -> Result<()> {
        let (ring, lead) = (&self.ring, self.generators[self.pivots[position]].lead.polynomial());
        let row = ring.reduced(self.pending[index].as_slice(), position);
        let entry = Poly::from(ring.entry(&row, position));
        let (gcd, s, t) = lead.extended_gcd(&entry)?;
        let has_pivot = self.pivots[position] != 0;
        let [generator, rest] = [[s, t], [entry / &gcd, -(lead / &gcd)]].map(|[a, b]| {
            let mut sum = ring.zero();
            if has_pivot {
                ring.add_multiple(&mut sum, &a, pivot, position);
            }
            ring.add_multiple(&mut sum, &b, &row, position);
            sum
        });
        self.pending[index] = rest;
        if has_pivot && self.generators[self.pivots[position]].start == position {
            self.generators.pop();
        }
        let row = ring.reduced(generator.as_slice(), position);
        self.pivots[position] = self.generators.len();
        self.generators.push(Generator { start: position, lead: Modulus::new(gcd)?, row });
        Ok(())
    }
}
