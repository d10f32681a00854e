//! Tables of logarithms for the extension fields of at most 2^16 elements.
//!
//! They make a product of two elements three look-ups, and with Zech's logarithms, those of 1 + gᵏ,
//! a sum one more. Short polynomials are then quicker by logarithms than in vector kernels, which
//! must prepare each factor. A field makes its tables once its work would have paid for them.

use std::hint::select_unpredictable;
use std::ops::Range;

use smallvec::SmallVec;

use crate::field::Representation;
use crate::{Field, Gf, Slice, Vector};

/// The tables cost about this many steps on logarithms for each element.
const COST: usize = 10;
/// An inverse without them costs about this many.
pub(super) const COST_OF_INVERSE: usize = 200;

/// A polynomial, by the logarithms of its coefficients.
type Terms = SmallVec<[u16; 64]>;

/// To the base of the primitive element g.
pub(super) struct Logarithms {
    /// q − 1, which also stands for the logarithm of zero.
    order: u16,
    of_element: Vec<u16>,
    powers: Vec<u16>,
    of_successor: Vec<u16>,
}

impl Gf {
    /// The tables, unless the field is of another kind, or this `work` and all before it is too little.
    #[inline]
    pub(super) fn logarithms(&self, work: usize) -> Option<&Logarithms> {
        let extension = self.extension.as_deref().filter(|_| self.q <= 1 << 16)?;
        extension.logarithms.get_once_repaid(work, COST * self.q as usize, || Logarithms::new(self))
    }
}

impl Logarithms {
    fn new(field: &Gf) -> Self {
        let (order, p) = (field.q as usize - 1, field.p());
        let mut factor = field.primitive_element().expect("q − 1 is small");
        let mut powers = Vector::from_fn(field, 1, |_| 1);
        while powers.len() < order {
            powers.append(&powers.as_slice().clamped(0..order - powers.len()).scaled(factor));
            factor = field.mul(factor, factor);
        }
        let powers = Vec::from_iter(powers.iter().chain([0]).map(|power| power as u16));
        let mut of_element = vec![0; order + 1];
        (0..=order).for_each(|k| of_element[usize::from(powers[k])] = k as u16);
        let successor = |a: u64| if field.prime.reduce(a + 1) == 0 { a + 1 - p } else { a + 1 };
        let of_successor =
            powers.iter().map(|&a| of_element[successor(a.into()) as usize]).collect();
        Self { order: order as u16, of_element, powers, of_successor }
    }

    #[inline]
    pub(super) fn mul(&self, a: u64, b: u64) -> u64 {
        match (a, b) {
            (0, _) | (_, 0) => 0,
            _ => {
                self.element(self.product(self.of_element[a as usize], self.of_element[b as usize]))
            }
        }
    }

    /// The inverse of a non-zero element.
    #[inline]
    pub(super) fn inv(&self, a: u64) -> u64 {
        self.element(self.quotient(0, self.of_element[a as usize]))
    }

    #[inline]
    fn element(&self, k: u16) -> u64 {
        self.powers[usize::from(k)].into()
    }

    /// The logarithm of the quotient, from those of two non-zero elements.
    #[inline]
    fn quotient(&self, a: u16, b: u16) -> u16 {
        // A comparison here would be compiled to a branch, which is a coin toss.
        let difference = i32::from(a) - i32::from(b);
        (difference + (difference >> 31 & i32::from(self.order))) as u16
    }

    #[inline]
    fn product(&self, a: u16, b: u16) -> u16 {
        self.quotient(a, self.order - b)
    }

    /// Adds the multiple of `source` by a non-zero factor.
    fn add_multiple(&self, target: &mut [u16], factor: u16, source: &[u16]) {
        let zero = self.order;
        for (sum, &term) in target.iter_mut().zip(source) {
            // a + b = b · (1 + a/b). What is found with a zero among those is not used.
            let multiple = self.product(factor, term);
            let ratio = self.of_successor[usize::from(self.quotient(*sum, multiple))];
            let total = select_unpredictable(ratio == zero, zero, self.product(multiple, ratio));
            let total = select_unpredictable(*sum == zero, multiple, total);
            *sum = select_unpredictable(term == zero, *sum, total);
        }
    }

    fn terms(&self, polynomial: Slice<'_, Gf>) -> Terms {
        polynomial.iter().map(|a| self.of_element[a as usize]).collect()
    }

    /// See [`Representation::add_schoolbook_product`].
    pub(super) fn add_product(
        &self,
        target: &mut Vector<Gf>,
        at: usize,
        operands: [Slice<'_, Gf>; 2],
        window: Range<usize>,
    ) {
        let ([short, long], field) =
            (operands.map(|operand| self.terms(operand)), operands[0].field);
        let mut sums = self.terms(target.slice(at..at + window.len()));
        for (i, &factor) in
            short.iter().enumerate().take(window.end).filter(|(_, factor)| **factor != self.order)
        {
            let part = long.get(window.start.saturating_sub(i)..).unwrap_or(&[]);
            self.add_multiple(&mut sums[i.saturating_sub(window.start)..], factor, part);
        }
        for (i, &sum) in (at..).zip(&sums) {
            Gf::write_entry(field, &mut target.words, i, &self.element(sum));
        }
    }

    /// See [`Representation::last_remainder`]. The characteristic is odd.
    pub(super) fn last_remainder(&self, pair: [Vector<Gf>; 2]) -> Vector<Gf> {
        let mut terms = pair.each_ref().map(|polynomial| self.terms(polynomial.as_slice()));
        let [mut rest, mut divisor] = terms.each_mut();
        while let Some((&leading, tail)) = divisor.split_last() {
            let negated = self.product(leading, self.order / 2);
            while rest.len() > tail.len() || rest.last() == Some(&self.order) {
                if let Some(top) = rest.pop().filter(|&top| top != self.order) {
                    let at = rest.len() - tail.len();
                    self.add_multiple(&mut rest[at..], self.quotient(top, negated), tail);
                }
            }
            (rest, divisor) = (divisor, rest);
        }
        Vector::from_fn(pair[0].field(), rest.len(), |i| self.element(rest[i]))
    }
}
