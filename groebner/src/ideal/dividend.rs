//! The running dividend of a division: an array of coefficients, one for each monomial ever met, beside
//! a heap of the monomials that it has. A step thus costs the terms of the divisor, not those of the
//! dividend.

use std::any::Any;
use std::iter::zip;

use lincomp_ff::Field;

use super::monomials::{Heap, Id, Monomials};

pub(super) struct Dividend<F: Field> {
    /// That of a monomial outside the heap is zero.
    coefficients: Coefficients<F>,
    heap: Heap,
}

enum Coefficients<F: Field> {
    Reduced(Vec<F::Elem>),
    /// Over a prime below 2^31, integers below 2^63 that are reduced only when their term is taken.
    Unreduced {
        sums: Vec<u64>,
        p: u64,
        greatest_multiple: u64,
    },
}

impl<F: Field> Dividend<F> {
    pub(super) fn zero(field: &F) -> Self {
        let is_prime = F::IS_GF && field.degree() == 1;
        let coefficients = match is_prime.then(|| word::<F>(&field.neg(field.one())) + 1) {
            Some(p) if p < 1 << 31 => Coefficients::Unreduced {
                sums: Vec::new(),
                p,
                greatest_multiple: (1 << 63) / p * p,
            },
            _ => Coefficients::Reduced(Vec::new()),
        };
        Self { coefficients, heap: Heap::new() }
    }

    /// A bound on the number of its terms.
    pub(super) fn len(&self) -> usize {
        self.heap.len()
    }

    /// Adds `factor` times some terms.
    pub(super) fn add(
        &mut self,
        field: &F,
        factor: &F::Elem,
        (coefficients, ids): (&[F::Elem], &[Id]),
        monomials: &mut Monomials<'_>,
    ) {
        self.heap.extend(ids, monomials);
        match &mut self.coefficients {
            Coefficients::Reduced(sums) => {
                sums.resize(monomials.capacity(), field.zero());
                for (c, &id) in zip(coefficients, ids) {
                    sums[id] = field.add(&sums[id], field.mul(factor, c));
                }
            }
            &mut Coefficients::Unreduced { ref mut sums, greatest_multiple, .. } => {
                sums.resize(monomials.capacity(), 0);
                let (sums, factor) = (&mut sums[..], word::<F>(factor));
                for (c, &id) in zip(coefficients, ids) {
                    // A product is below 2^62, so one subtraction brings the sum back below the multiple.
                    let sum = sums[id] + factor * word::<F>(c);
                    sums[id] = sum.min(sum.wrapping_sub(greatest_multiple));
                }
            }
        }
    }

    /// Removes the greatest term that is not zero.
    pub(super) fn pop(
        &mut self,
        field: &F,
        monomials: &mut Monomials<'_>,
    ) -> Option<(F::Elem, Id)> {
        loop {
            let id = self.heap.pop(monomials)?;
            let coefficient = match &mut self.coefficients {
                Coefficients::Reduced(sums) => std::mem::replace(&mut sums[id], field.zero()),
                Coefficients::Unreduced { sums, p, .. } => {
                    (std::mem::take(&mut sums[id]) % *p).into()
                }
            };
            if !field.is_zero(&coefficient) {
                return Some((coefficient, id));
            }
        }
    }
}

/// An element of `Gf` as the word that it is.
#[inline(always)]
fn word<F: Field>(element: &F::Elem) -> u64 {
    *(element as &dyn Any).downcast_ref().expect("the field is Gf")
}
