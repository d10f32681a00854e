//! Schönhage's ternary transform, for long products over GF(2).
//!
//! In R = GF(2)[x]/(x^2L + x^L + 1), x has order 3L, so a transform of 3^k points needs only
//! rotations and sums if 3^k divides 3L. A polynomial is cut into pieces of L bits, whose
//! products fit in R. Elements of R are kept modulo the multiple x^3L − 1 of its modulus.

use std::array::from_fn;
use std::ops::Range;

use crate::convolution::{MatrixProduct, Transform};
use crate::field::Representation;
use crate::{Gf, Slice, Vector};

pub(super) fn product(product: &MatrixProduct<'_, Gf>) -> Vec<Vector<Gf>> {
    // Rounding L up to a multiple of points / 3 wastes little below the square root of the length,
    // and pieces that the schoolbook product would take gain nothing from being shorter.
    let len = product.cyclic_len();
    let least_piece = Gf::convolution_cutoffs(product.field()).karatsuba / 2;
    let points = 3usize.pow(len.isqrt().min(len / least_piece).max(9).ilog(3));
    let piece = len.div_ceil(points).max(1).next_multiple_of(points / 3);
    product.by_transform(&Schoenhage { field: product.field(), points, piece })
}

struct Schoenhage<'a> {
    field: &'a Gf,
    points: usize,
    /// L.
    piece: usize,
}

impl Schoenhage<'_> {
    /// Evaluates `block`, a polynomial modulo yⁿ − x^`exponent`, at the roots of that modulus, or
    /// undoes this. Its thirds are split modulo y^(n/3) − x^e for the three cube roots x^e.
    fn transform<const FORWARD: bool>(&self, block: &mut [Vector<Gf>], exponent: usize) {
        let (third, order) = (block.len() / 3, 3 * self.piece);
        if third == 0 {
            return;
        }
        let roots: [_; 3] = from_fn(|j| exponent / 3 + j * self.piece);
        // The Vandermonde matrix of the roots, or its inverse, as exponents of x; 1/3 is 1.
        let entry =
            |i: usize, j: usize| if FORWARD { roots[i] * j } else { (order - roots[j]) * i };
        let butterflies = |block: &mut [Vector<Gf>]| {
            for k in 0..third {
                let outputs: [_; 3] = from_fn(|i| {
                    let mut sum = Vector::zeros(self.field, order);
                    (0..3).for_each(|j| sum.add_rotated(entry(i, j), 1, &block[k + j * third]));
                    sum
                });
                outputs.into_iter().enumerate().for_each(|(i, sum)| block[k + i * third] = sum);
            }
        };
        if FORWARD {
            butterflies(block);
        }
        for (part, root) in block.chunks_mut(third).zip(roots) {
            self.transform::<FORWARD>(part, root);
        }
        if !FORWARD {
            butterflies(block);
        }
    }

    /// From 3L bits to 2L, by x^2L = x^L + 1.
    fn reduce(&self, element: &Vector<Gf>) -> Vector<Gf> {
        let mut reduced = element.slice(..2 * self.piece).to_vector();
        reduced.add_at(0, element.slice(2 * self.piece..));
        reduced.add_at(self.piece, element.slice(2 * self.piece..));
        reduced
    }
}

impl Transform<Gf> for Schoenhage<'_> {
    type Values = Vec<Vector<Gf>>;

    fn forward(&self, polynomial: Slice<'_, Gf>) -> Self::Values {
        let piece = |i| polynomial.clamped(i * self.piece..(i + 1) * self.piece).to_vector();
        let mut values: Vec<_> = (0..self.points).map(piece).collect();
        self.transform::<true>(&mut values, 0);
        values.iter_mut().for_each(|value| *value = self.reduce(value));
        values
    }

    fn dot(
        &self,
        row: &[Self::Values],
        column: &[Self::Values],
        window: Range<usize>,
    ) -> Vector<Gf> {
        let value = |i: usize| {
            let mut sum = Vector::zeros(self.field, 4 * self.piece);
            row.iter().zip(column).for_each(|(a, b)| sum.add_convolution(0, &a[i], &b[i]));
            sum.as_slice().wrapped(3 * self.piece)
        };
        let mut pieces: Vec<_> = (0..self.points).map(value).collect();
        self.transform::<false>(&mut pieces, 0);
        let mut sum = Vector::zeros(self.field, self.points * self.piece);
        for (i, piece) in pieces.iter().enumerate() {
            sum.add_rotated(i * self.piece, 1, &self.reduce(piece));
        }
        sum.slice(window).to_vector()
    }
}
