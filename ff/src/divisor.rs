//! Division of polynomials with remainder.
//!
//! Read from the top, the quotient is the dividend over the divisor as power series. Long
//! quotients are therefore found in blocks, each by one product with the divisor's inverse series,
//! which comes from Newton's iteration. See von zur Gathen and Gerhard, *Modern Computer Algebra*,
//! section 9.1.

use std::fmt;
use std::ops::Range;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use crate::convolution::{Kept, MatrixProduct, cyclic};
use crate::kernels::binary_euclid;
use crate::vector::assert_same;
use crate::{Field, Slice, Vector, cutoffs};

/// A non-zero polynomial to divide by, as the list of its coefficients from the constant term up.
///
/// Much of the cost of a long division depends on the divisor alone. That part is kept once it
/// would have repaid itself, and a division then costs about as much as one product. The crate
/// `lincomp-polys` has this ready made for its polynomials, as `div_rem` and `Modulus`.
///
/// ```
/// use lincomp_ff::{Divisor, Gf, Vector};
///
/// let field = Gf::new(5)?;
/// let divisor = Divisor::new(&Vector::new(&field, [1, 1])?).expect("it is not zero");
/// let mut a = Vector::new(&field, [1, 0, 1])?;
/// divisor.divide(&mut a);
/// assert_eq!(a.to_vec(), [2, 4, 1]); // 1 + x² = 2 + (4 + x)(1 + x)
/// # Ok::<(), lincomp_ff::Error>(())
/// ```
pub struct Divisor<F: Field> {
    /// The last is not zero.
    coefficients: Vector<F>,
    /// The inverse of that one.
    scale: F::Elem,
    /// Over GF(2), the [first word](binary_euclid::reciprocal) of the inverse series.
    reciprocal: u64,
    /// The terms of the long quotients that were found without `blocks`.
    spent: AtomicUsize,
    blocks: OnceLock<Box<Blocks<F>>>,
}

/// What it takes to find many terms of a quotient at once.
#[derive(Clone)]
struct Blocks<F> {
    /// As many terms of the inverse of the reciprocal polynomial, last first.
    inverse: Vector<F>,
    /// The transforms of that, and of the divisor without its leading term.
    kept: [Kept; 2],
}

impl<F: Field> Divisor<F> {
    /// The polynomial with these `coefficients`, or `None` if it is zero.
    #[must_use]
    pub fn new<'a>(coefficients: impl Into<Slice<'a, F>>) -> Option<Self> {
        let coefficients = coefficients.into().trimmed();
        let field = coefficients.field;
        let scale = field.inv(coefficients.get(coefficients.len.checked_sub(1)?)?)?;
        let is_bits = F::entry_width(field) == 1;
        let reciprocal = if is_bits { binary_euclid::reciprocal(coefficients.bits()) } else { 0 };
        let (spent, blocks) = Default::default();
        Some(Self { coefficients: coefficients.to_vector(), scale, reciprocal, spent, blocks })
    }

    /// The degree.
    #[must_use]
    pub fn degree(&self) -> usize {
        self.coefficients.len() - 1
    }

    /// Divides in place. The first [`Divisor::degree`] entries become the coefficients of the
    /// remainder, and any others those of the quotient.
    ///
    /// # Panics
    ///
    /// If the fields differ.
    #[track_caller]
    pub fn divide(&self, dividend: &mut Vector<F>) {
        assert_same(self.coefficients.field(), dividend.field());
        let (degree, len) = (self.degree(), dividend.len().saturating_sub(self.degree()));
        let cutoffs = cutoffs::newton(F::entry_width(dividend.field()));
        if len.min(degree) < cutoffs.prepared {
            return self.by_terms(dividend);
        }
        let is_long = len.min(degree) >= cutoffs.unprepared;
        if self.blocks.get().is_some()
            || is_long && len >= degree - degree / 8
            || self.spent.fetch_add(len, Relaxed) + len >= 4 * degree
        {
            self.by_blocks(self.blocks.get_or_init(|| Box::new(self.blocks_of(degree))), dividend);
        } else if is_long {
            self.by_blocks(&self.blocks_of(len), dividend);
        } else {
            self.by_terms(dividend);
        }
    }

    /// The divisor without its leading term.
    fn tail(&self) -> Slice<'_, F> {
        self.coefficients.slice(..self.degree())
    }

    fn by_terms(&self, rest: &mut Vector<F>) {
        let (field, len) = (self.coefficients.field(), rest.len());
        if F::entry_width(field) == 1 {
            let (rest, divisor) = ((&mut rest.words[..], len), &self.coefficients.words);
            return binary_euclid::divide(F::backend(field), rest, divisor, self.reciprocal);
        }
        let (degree, tail, is_monic) = (self.degree(), self.tail(), self.scale == field.one());
        for top in (degree..len).rev() {
            let mut term = rest.entry(top);
            if !is_monic {
                term = field.mul(term, &self.scale);
                F::write_entry(field, &mut rest.words, top, &term);
            }
            F::add_multiple(&mut rest.words, top - degree, &field.neg(term), tail);
        }
    }

    fn blocks_of(&self, len: usize) -> Blocks<F> {
        let top = self.coefficients.slice(self.coefficients.len() - len..).reversed();
        let inverse = inverse_series(top.as_slice(), &self.scale, len).as_slice().reversed();
        Blocks { inverse, kept: Default::default() }
    }

    fn by_blocks(&self, Blocks { inverse, kept }: &Blocks<F>, rest: &mut Vector<F>) {
        let (degree, block) = (self.degree(), inverse.len());
        let quotient_len = rest.len() - degree;
        for start in (0..quotient_len).step_by(block).rev() {
            let len = block.min(quotient_len - start);
            // A short block needs only part of the inverse, and so a shorter transform.
            let kept = kept.each_ref().map(|kept| (4 * len > 3 * block).then_some(kept));
            let top = rest.slice(start + degree..start + degree + len);
            let window = block - 1..block - 1 + len;
            let terms = product(top, (inverse.as_slice(), kept[0]), window, false);
            rest.sub_at(start, &self.low_part(terms.as_slice(), top, kept[1]));
            rest.copy_from(start + degree, &terms);
        }
    }

    /// The coefficients below x^degree of the product with `terms`, whose others are the `top`.
    fn low_part(&self, terms: Slice<'_, F>, top: Slice<'_, F>, kept: Option<&Kept>) -> Vector<F> {
        let (field, degree) = (terms.field, self.degree());
        // What wraps round in a cyclic product is known, so its transforms can be half as long.
        let first_wrapped = cyclic::points(degree) - degree;
        let wraps = field.degree() == 1
            && F::entry_width(field) > 1
            && terms.len > first_wrapped.max(F::convolution_cutoffs(field).transform / 2);
        let mut low = product(terms, (self.tail(), kept), 0..degree, wraps);
        if wraps {
            low.sub_at(0, top.slice(first_wrapped..));
            low.add_scaled(0, self.coefficients.entry(degree), terms.slice(first_wrapped..));
        }
        low
    }
}

fn product<F: Field>(
    a: Slice<'_, F>,
    (b, kept): (Slice<'_, F>, Option<&Kept>),
    window: Range<usize>,
    wraps: bool,
) -> Vector<F> {
    let (left, right) = (&[a], &[b]);
    let product = MatrixProduct {
        kept: kept.as_slice(),
        wraps,
        ..MatrixProduct::new(left, right, 1, window)
    };
    F::convolve_matrices(product).remove(0)
}

/// The first `len` terms of 1/f, given the first. If f·g = 1 + e·xⁿ, then g − g·e·xⁿ is right to
/// twice as many terms.
fn inverse_series<F: Field>(f: Slice<'_, F>, first: &F::Elem, len: usize) -> Vector<F> {
    if len == 1 {
        return Vector::from_fn(f.field(), 1, |_| first.clone());
    }
    let known = len.div_ceil(2);
    let mut g = inverse_series(f, first, known);
    let error = g.as_slice().convolve_window(f, known..len);
    let correction = g.as_slice().convolve_window(&error, 0..len - known);
    g.resize(len);
    g.sub_at(known, &correction);
    g
}

impl<F: Field> Clone for Divisor<F> {
    fn clone(&self) -> Self {
        Self {
            coefficients: self.coefficients.clone(),
            scale: self.scale.clone(),
            reciprocal: self.reciprocal,
            spent: self.spent.load(Relaxed).into(),
            blocks: self.blocks.clone(),
        }
    }
}

impl<F: Field> fmt::Debug for Divisor<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Divisor").field(&self.coefficients).finish()
    }
}
