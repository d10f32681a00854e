//! The algebra R\[u₁, …, u_k\]/(u₁^a₁, …, u_k^a_k), where R = F\[s\]/μ.
//!
//! This is the group algebra of the local axes over R, with uᵢ = xᵢ − 1. A *row* is an element of
//! it, and its *positions* are the monomials in u, in lexicographic order from 1.

use std::ops::Range;

use lincomp_ff::{Field, Slice, Vector};
use lincomp_polys::{Modulus, Poly};

use super::piece::degree;
use crate::Result;
use crate::job::{Job, matrix_bytes};

/// The layout of rows. Each position has a slot of twice the degree of μ, so that one convolution
/// multiplies a whole reduced row by an element of R, and reduction can wait.
pub(super) struct Algebra<F: Field> {
    pub(super) modulus: Modulus<F>,
    /// The order of s.
    pub(super) period: usize,
    pub(super) slot: usize,
    pub(super) shape: Vec<usize>,
    pub(super) strides: Vec<usize>,
}

impl<F: Field> Algebra<F> {
    /// `modulus` is μ, and divides s^`period` − 1. The aᵢ are `shape`.
    pub(super) fn new(modulus: Poly<F>, period: usize, shape: &[usize]) -> Result<Self> {
        let mut strides = vec![1; shape.len()];
        (1..shape.len()).rev().for_each(|k| strides[k - 1] = strides[k] * shape[k]);
        Ok(Self {
            slot: 2 * degree(&modulus),
            modulus: Modulus::new(modulus)?,
            period,
            shape: shape.to_vec(),
            strides,
        })
    }

    pub(super) fn positions(&self) -> usize {
        self.shape[0] * self.strides[0]
    }

    pub(super) fn zero(&self) -> Vector<F> {
        Vector::zeros(self.modulus.field(), self.positions() * self.slot)
    }

    /// The bytes of this many rows, and of those that work on them needs.
    pub(super) fn memory(&self, rows: usize) -> u64 {
        // With one local axis, the transforms of a product of whole rows outweigh the rows.
        let spare_rows = if self.shape.len() == 1 { 32 } else { 2 * self.shape.len() };
        matrix_bytes(self.modulus.field(), rows + spare_rows, self.positions() * self.slot)
    }

    /// The reduced rows of the elements that are not zero. They lie end to end in `sequences`, each with
    /// one period in s for each power of the xᵢ. The characteristic is `p`.
    pub(super) fn rows(
        &self,
        sequences: Slice<'_, F>,
        p: usize,
        job: &Job<'_>,
    ) -> Result<Vec<Vector<F>>> {
        let elements = sequences.chunks(self.positions() * self.period);
        job.require_memory(self.memory(elements.len()))?;
        let one = self.modulus.field().one();
        let row = |element| self.translated(self.reduced(element, 0), one.clone(), p);
        Ok(elements.filter(|element| !element.is_zero()).map(row).collect())
    }

    /// The coefficient of `row` at `position`.
    pub(super) fn entry<'a>(&self, row: &'a Vector<F>, position: usize) -> Slice<'a, F> {
        row.slice(position * self.slot..(position + 1) * self.slot).trimmed()
    }

    pub(super) fn coordinate(&self, position: usize, axis: usize) -> usize {
        position / self.strides[axis] % self.shape[axis]
    }

    pub(super) fn reduce(&self, entry: Slice<'_, F>) -> Poly<F> {
        let entry = entry.trimmed();
        let short = if entry.len() > self.period {
            entry.wrapped(self.period).into()
        } else {
            Poly::from(entry)
        };
        if degree(&short) < self.modulus.degree() {
            short
        } else {
            self.modulus.rem(&short).expect("there is one field")
        }
    }

    /// The row with the remainders of the equal parts of `entries`, from position `start` on.
    pub(super) fn reduced(&self, entries: Slice<'_, F>, start: usize) -> Vector<F> {
        let mut row = self.zero();
        let parts = entries.chunks(entries.len() / (row.len() / self.slot));
        for (position, part) in parts.enumerate().skip(start).filter(|(_, part)| !part.is_zero()) {
            row.copy_from(position * self.slot, self.reduce(part).coefficients());
        }
        row
    }

    /// Adds `factor` times the reduced row `source`, which starts at position `start`.
    pub(super) fn add_multiple(
        &self,
        row: &mut Vector<F>,
        factor: &Poly<F>,
        source: &Vector<F>,
        start: usize,
    ) {
        let at = start * self.slot;
        let source = source.slice(at..source.len() - self.slot / 2);
        row.add_convolution(at, factor.coefficients(), source);
    }

    /// The coefficient of `row` at `position`, reduced and divided by the monic `lead`, if that divides it.
    pub(super) fn quotient(
        &self,
        row: &Vector<F>,
        position: usize,
        lead: &Modulus<F>,
    ) -> Option<Poly<F>> {
        let entry = self.reduce(self.entry(row, position));
        if lead.degree() == 0 {
            return Some(entry);
        } else if degree(&entry) < lead.degree() {
            return entry.is_zero().then_some(entry);
        }
        let (quotient, rest) = lead.div_rem(&entry).expect("there is one field");
        rest.is_zero().then_some(quotient)
    }

    /// With one local axis, clears the `positions` of `row` by multiples of `pivot`, which starts
    /// with `lead`, until `lead` fails to divide. Returns the multiplier, a slot for each position
    /// cleared. Only these positions are changed.
    ///
    /// This is division of power series in u. By halves it costs log a products of rows, against
    /// one for each position.
    pub(super) fn clear_run(
        &self,
        row: &mut Vector<F>,
        positions: Range<usize>,
        pivot: Slice<'_, F>,
        lead: &Modulus<F>,
    ) -> Vector<F> {
        let (Range { start, end }, slot) = (positions, self.slot);
        if end - start == 1 {
            let mut multiplier = Vector::zeros(row.field(), 0);
            if let Some(quotient) = self.quotient(row, start, lead) {
                row.copy_from(start * slot, &Vector::zeros(row.field(), slot));
                multiplier = (-quotient).into();
                multiplier.resize(slot);
            }
            return multiplier;
        }
        let half = (end - start) / 2;
        let mut multiplier = self.clear_run(row, start..start + half, pivot, lead);
        if multiplier.is_empty() {
            return multiplier;
        }
        let window = half * slot..(end - start) * slot;
        let later = multiplier.as_slice().trimmed().convolve_window(pivot, window);
        row.add_at((start + half) * slot, &later);
        if multiplier.len() == half * slot {
            multiplier.append(&self.clear_run(row, start + half..end, pivot, lead));
        }
        multiplier
    }

    /// From the coefficients of the powers of the uᵢ to those of the xᵢ.
    pub(super) fn in_group(&self, row: Vector<F>, p: usize) -> Vector<F> {
        self.translated(row, self.modulus.field().reduce(-1), p)
    }

    /// Adds `shift`, which is in the prime field, to each variable. As (u + c)^(p^j) = u^(p^j) + c, each
    /// digit of a position in base p has a Taylor shift of its own. The digits come to the front in turn.
    fn translated(&self, mut row: Vector<F>, shift: F::Elem, p: usize) -> Vector<F> {
        for _ in 0..self.positions().ilog(p) {
            // Horner's rule, on blocks that share the first digit.
            let block = row.len() / p;
            for j in (0..p).flat_map(|i| (i..p - 1).rev()) {
                row.add_scaled(
                    j * block,
                    &shift,
                    &row.slice((j + 1) * block..(j + 2) * block).to_vector(),
                );
            }
            row = row.as_slice().transposed(p, self.positions() / p);
        }
        row
    }

    /// `row` times the monomial with the given exponents.
    pub(super) fn shifted(&self, row: &Vector<F>, exponents: &[usize]) -> Vector<F> {
        // The positions that stay within the edges are runs, which end at the last axis that moves.
        let last = exponents.iter().rposition(|&e| e > 0).unwrap_or(0);
        let offset: usize = exponents.iter().zip(&self.strides).map(|(e, stride)| e * stride).sum();
        let mut starts = vec![0];
        for (axis, &exponent) in exponents[..last].iter().enumerate() {
            let steps =
                (0..self.shape[axis].saturating_sub(exponent)).map(|i| i * self.strides[axis]);
            starts = starts
                .into_iter()
                .flat_map(|start| steps.clone().map(move |step| start + step))
                .collect();
        }
        let run = (self.shape[last] - exponents[last]) * self.strides[last] * self.slot;
        let mut product = self.zero();
        for start in starts.into_iter().filter(|_| run > 0) {
            let at = start * self.slot;
            product.copy_from(at + offset * self.slot, row.slice(at..at + run));
        }
        product
    }
}
