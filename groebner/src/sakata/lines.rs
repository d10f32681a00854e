//! Tables and polynomials of any shape, as packed lines along the last axis.
//!
//! Memory is linear in the number of entries in every dimension, which that of a bounding box would
//! not be. In one dimension there is one line.

use std::iter::zip;

use hashbrown::HashMap;
use lincomp_ff::{Field, Vector};
use lincomp_polys::Monomial;

use super::minimal_set::Recurrence;

/// Values at finitely many monomials, and zero at the others.
#[derive(Clone)]
pub(super) struct Lines<F> {
    /// Each line under all its exponents but the last.
    lines: HashMap<Monomial, Vector<F>>,
}

impl<F: Field> Lines<F> {
    pub(super) fn new() -> Self {
        Self { lines: HashMap::new() }
    }

    pub(super) fn get(&self, monomial: &Monomial) -> Option<F::Elem> {
        let (at, line) = split(monomial);
        self.lines.get(line)?.get(at)
    }

    pub(super) fn set(&mut self, field: &F, monomial: &Monomial, value: F::Elem) {
        let (at, line) = split(monomial);
        self.line(field, Monomial::new(line), at + 1).set(at, value);
    }

    /// The values with their monomials, in no fixed sequence. Some may be zero.
    pub(super) fn terms(&self) -> impl Iterator<Item = (F::Elem, Monomial)> {
        self.lines.iter().flat_map(|(line, values)| {
            let monomial = |at| line.exponents().iter().copied().chain([at]).collect();
            values.iter().enumerate().map(move |(at, value)| (value, monomial(at)))
        })
    }

    /// Σ fₑ · `table`\[e + `shift`\], where f is this polynomial.
    pub(super) fn apply(&self, field: &F, table: &Self, shift: &Monomial) -> F::Elem {
        let (at, across) = split(shift);
        let sums = self.lines.iter().filter_map(|(line, coefficients)| {
            let entries = table.lines.get(&moved(line, across))?;
            let entries = entries.as_slice().clamped(at..at + coefficients.len());
            Some(entries.dot(coefficients.slice(..entries.len())))
        });
        sums.fold(field.zero(), |total, sum| field.add(total, sum))
    }

    /// A line, with at least `len` entries.
    fn line(&mut self, field: &F, line: Monomial, len: usize) -> &mut Vector<F> {
        let values = self.lines.entry(line).or_insert_with(|| Vector::zeros(field, len));
        if values.len() < len {
            values.resize(len);
        }
        values
    }
}

impl<F: Field> Recurrence<F> for Lines<F> {
    fn shifted(&self, by: &Monomial) -> Self {
        let mut product = Self::new();
        product.add_shifted(&1.into(), by, self);
        product
    }

    fn add_shifted(&mut self, factor: &F::Elem, by: &Monomial, other: &Self) {
        let (at, across) = split(by);
        for (line, source) in &other.lines {
            let target = self.line(source.field(), moved(line, across), at + source.len());
            target.add_scaled(at, factor, source);
        }
    }
}

/// The last exponent, and the others.
fn split(monomial: &Monomial) -> (usize, &[usize]) {
    let (&last, others) = monomial.exponents().split_last().expect("there is an axis");
    (last, others)
}

fn moved(line: &Monomial, by: &[usize]) -> Monomial {
    zip(line.exponents(), by).map(|(e, by)| e + by).collect()
}
