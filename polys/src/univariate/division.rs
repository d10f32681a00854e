//! Division with remainder.
//!
//! Read from the top, the quotient is the dividend over the divisor as power series. Long
//! quotients are therefore found in blocks, each by one product with the divisor's inverse series,
//! which comes from Newton's iteration. See von zur Gathen and Gerhard, *Modern Computer Algebra*,
//! section 9.1.

use lincomp_ff::{Field, Slice, Vector};

use crate::{Modulus, Poly, Result, cutoffs};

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
        let mut divisor = Modulus::new(divisor.clone())?;
        divisor.block = divisor.block.min(self.len().saturating_sub(divisor.degree()));
        Ok(divisor.divide(self.coefficients()))
    }

    /// A gcd by one remainder after another, in place. It keeps no cofactors, so for short
    /// polynomials it does a sixth of the products of the half-gcd.
    pub(super) fn last_remainder(&self, other: &Self) -> Self {
        let field = self.field();
        let [mut rest, mut divisor] = [self, other].map(|f| f.coefficients().to_vector());
        while let Some(degree) = divisor.len().checked_sub(1) {
            let scale = field.inv(field.neg(divisor.entry(degree))).expect("it is trimmed");
            for top in (degree..rest.len()).rev() {
                rest.add_scaled(top - degree, field.mul(rest.entry(top), &scale), &divisor);
            }
            rest.trim();
            std::mem::swap(&mut rest, &mut divisor);
        }
        rest.into()
    }
}

impl<F: Field> Modulus<F> {
    /// The quotient and the remainder of the polynomial with these coefficients, over this field.
    pub(super) fn divide(&self, dividend: Slice<'_, F>) -> (Poly<F>, Poly<F>) {
        let is_prepared = self.inverse.get().is_some();
        self.divide_from(
            if is_prepared { cutoffs::NEWTON_REDUCTION } else { cutoffs::NEWTON_DIVISION },
            dividend,
        )
    }

    /// The same, by Newton's iteration from this length on at the latest.
    pub(super) fn divide_from(&self, cutoff: usize, dividend: Slice<'_, F>) -> (Poly<F>, Poly<F>) {
        let (field, degree) = (self.polynomial.field(), self.degree());
        let mut rest = dividend.trimmed().to_vector();
        let mut quotient = Vector::zeros(field, rest.len().saturating_sub(degree));
        let is_long = match Vector::bits_per_entry(field) {
            1 => quotient.len() >= cutoff.min(cutoffs::NEWTON_DIVISION_BITS),
            _ => quotient.len().min(degree) >= cutoff,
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
            let terms = top.convolve_window(inverse, window);
            rest.sub_at(start, &divisor.convolve_window(&terms, 0..degree));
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
    let error = g.as_slice().convolve_window(f, known..len);
    let correction = g.as_slice().convolve_window(&error, 0..len - known);
    g.resize(len);
    g.sub_at(known, &correction);
    g
}
