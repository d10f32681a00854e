//! Division with remainder.

use lincomp_ff::{Divisor, Field, Vector};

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
        Ok(Self::quotient_and_remainder(self.coefficients.clone(), &self.divisor(divisor)?))
    }

    pub(super) fn quotient(&self, divisor: &Self) -> Result<Self> {
        Ok(self.div_rem(divisor)?.0)
    }

    pub(super) fn remainder(&self, divisor: &Self) -> Result<Self> {
        Ok(Self::remainder_by(self.coefficients.clone(), &self.divisor(divisor)?))
    }

    fn divisor(&self, divisor: &Self) -> Result<Divisor<F>> {
        self.field().check_same(divisor.field())?;
        Divisor::new(divisor).ok_or(Error::DivisionByZero)
    }

    pub(super) fn quotient_and_remainder(
        mut dividend: Vector<F>,
        divisor: &Divisor<F>,
    ) -> (Self, Self) {
        dividend.trim();
        divisor.divide(&mut dividend);
        let quotient = dividend.as_slice().clamped(divisor.degree()..usize::MAX).into();
        dividend.resize(divisor.degree().min(dividend.len()));
        (quotient, dividend.into())
    }

    #[inline]
    pub(super) fn remainder_by(mut dividend: Vector<F>, divisor: &Divisor<F>) -> Self {
        dividend.trim();
        if dividend.len() > divisor.degree() {
            divisor.divide(&mut dividend);
            dividend.resize(divisor.degree());
        }
        dividend.into()
    }
}
