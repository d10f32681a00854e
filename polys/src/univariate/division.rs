//! Division with remainder.
//!
//! Read from the top, the quotient is the dividend over the divisor as power series. Long
//! quotients are therefore found in blocks, each by one product with the divisor's inverse series,
//! which comes from Newton's iteration.

use std::sync::OnceLock;

use lincomp_ff::{Field, Slice, Vector, convolve_matrices, cutoffs};

use crate::{Error, Poly, Result};

impl<F: Field> Poly<F> {
    /// The quotient q and remainder r with `self` = q · `divisor` + r and deg r < deg `divisor`;
    /// the checked twin of `/` and `%`. It costs a few products.
    ///
    /// ```
    /// # use lincomp_polys::{Poly, ff::Gf};
    /// let field = Gf::new(5)?;
    /// let (q, r) = Poly::new(&field, [1, 0, 1])?.div_rem(&Poly::new(&field, [1, 1])?)?;
    /// assert_eq!((q, r), (Poly::new(&field, [4, 1])?, Poly::new(&field, [2])?));
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the divisor is zero or the fields differ.
    pub fn div_rem(&self, divisor: &Self) -> Result<(Self, Self)> {
        self.field().check_same(divisor.field())?;
        let mut divisor = Divisor::new(divisor.clone())?;
        divisor.block = divisor.block.min(self.len().saturating_sub(divisor.degree()));
        Ok(divisor.div_rem(self.coefficients()))
    }
}

/// A non-zero polynomial made ready to divide by many times.
#[derive(Clone, Debug)]
pub struct Divisor<F: Field> {
    polynomial: Poly<F>,
    /// The inverse of the leading coefficient.
    scale: F::Elem,
    /// The coefficients of the quotient that are found at once.
    block: usize,
    /// The first `block` terms of the inverse of the reciprocal polynomial, last first.
    inverse: OnceLock<Vector<F>>,
}

impl<F: Field> Divisor<F> {
    /// # Errors
    ///
    /// If `polynomial` is zero.
    pub fn new(polynomial: Poly<F>) -> Result<Self> {
        let scale = polynomial.field().inv(polynomial.leading_coefficient());
        let (scale, block) = (scale.ok_or(Error::DivisionByZero)?, polynomial.len().max(1024));
        Ok(Self { polynomial, scale, block, inverse: OnceLock::new() })
    }

    /// The divisor itself.
    pub fn polynomial(&self) -> &Poly<F> {
        &self.polynomial
    }

    /// Its degree.
    pub fn degree(&self) -> usize {
        self.polynomial.len() - 1
    }

    /// The remainder of the polynomial with these coefficients.
    pub fn rem(&self, dividend: Slice<'_, F>) -> Poly<F> {
        self.div_rem(dividend).1
    }

    /// The quotient and the remainder of the polynomial with these coefficients.
    pub fn div_rem(&self, dividend: Slice<'_, F>) -> (Poly<F>, Poly<F>) {
        let (field, degree) = (self.polynomial.field(), self.degree());
        let mut rest = dividend.trimmed().to_vector();
        let mut quotient = Vector::zeros(field, rest.len().saturating_sub(degree));
        let is_long = match Vector::bits_per_entry(field) {
            1 => quotient.len() >= cutoffs::NEWTON_DIVISION_BITS,
            _ => quotient.len().min(degree) >= cutoffs::NEWTON_DIVISION,
        };
        if is_long {
            self.by_blocks(&mut quotient, &mut rest);
        } else {
            self.by_terms(&mut quotient, &mut rest);
        }
        rest.resize(degree.min(rest.len()));
        (quotient.into(), rest.into())
    }

    fn by_terms(&self, quotient: &mut Vector<F>, rest: &mut Vector<F>) {
        let field = self.polynomial.field();
        for i in (0..quotient.len()).rev() {
            let term = field.mul(rest.entry(i + self.degree()), &self.scale);
            rest.add_scaled(i, field.neg(&term), self.polynomial.coefficients());
            quotient.set(i, term);
        }
    }

    fn by_blocks(&self, quotient: &mut Vector<F>, rest: &mut Vector<F>) {
        let (divisor, degree) = (self.polynomial.coefficients(), self.degree());
        let inverse = self.inverse.get_or_init(|| {
            let top = divisor.slice(divisor.len().saturating_sub(self.block)..).reversed();
            inverse_series(top.as_slice(), &self.scale, self.block).as_slice().reversed()
        });
        for start in (0..quotient.len()).step_by(self.block).rev() {
            let len = self.block.min(quotient.len() - start);
            let top = rest.slice(start + degree..start + degree + len);
            let window = self.block - 1..self.block - 1 + len;
            let [[terms]] = convolve_matrices([[top]], [[inverse.as_slice()]], window);
            let [[low]] = convolve_matrices([[terms.as_slice()]], [[divisor]], 0..degree);
            rest.sub(start, &low);
            quotient.copy_from(start, &terms);
        }
    }
}

/// The first `len` terms of 1/f, given the first. If f·g = 1 + e·xⁿ, then g − g·e·xⁿ is right to
/// twice as many terms.
fn inverse_series<F: Field>(f: Slice<'_, F>, first: &F::Elem, len: usize) -> Vector<F> {
    if len == 1 {
        return Vector::from_fn(f.field(), 1, |_| first.clone());
    }
    let known = len.div_ceil(2);
    let mut g = inverse_series(f, first, known);
    let [[error]] = convolve_matrices([[g.as_slice()]], [[f]], known..len);
    let [[correction]] = convolve_matrices([[g.as_slice()]], [[error.as_slice()]], 0..len - known);
    g.resize(len);
    g.sub(known, &correction);
    g
}
