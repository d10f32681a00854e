//! Putting values or polynomials in the place of the variables, and passing to and from dense
//! polynomials in one variable.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::iter::zip;

use lincomp_ff::{Field, Vector};

use super::{MAX_PAIRS, check_index, check_variables};
use crate::{Error, MultiPoly, Poly, Result};

/// The most bits that a dense polynomial made from a sparse one may take: 256 MiB.
const MAX_DENSE_BITS: usize = 1 << 31;

pub(crate) fn max_dense_degree<F: Field>(field: &F) -> usize {
    MAX_DENSE_BITS / Vector::bits_per_entry(field) - 1
}

impl<F: Field> MultiPoly<F> {
    /// The value at `point`. Each exponent e of each term costs O(log e) products.
    ///
    /// ```
    /// # use lincomp_polys::{MultiPoly, ff::Gf};
    /// let f = MultiPoly::parse(&Gf::new(7)?, 2, "x^2*y + 3*y + 1")?;
    /// assert_eq!(f.evaluate(&[3, 2])?, 4);
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the point does not have one element of the field for each variable.
    pub fn evaluate(&self, point: &[F::Elem]) -> Result<F::Elem> {
        check_variables(self.variables, point.len())?;
        let field = &self.field;
        point.iter().try_for_each(|value| field.element(value.clone()).map(drop))?;
        let values = self.terms().map(|(coefficient, monomial)| {
            let powers = zip(point, monomial.exponents()).map(|(a, &e)| field.pow(a, e as u64));
            powers.fold(coefficient.clone(), |product, power| field.mul(product, power))
        });
        Ok(values.fold(field.zero(), |sum, value| field.add(sum, value)))
    }

    /// The polynomial with `value` in the place of the variable `index`, counted from 0. The number
    /// of variables stays the same.
    ///
    /// # Errors
    ///
    /// If there is no such variable, or `value` is not an element of the field.
    pub fn evaluate_variable(&self, index: usize, value: F::Elem) -> Result<Self> {
        check_index(index, self.variables)?;
        let (field, value) = (&self.field, self.field.element(value)?);
        let terms = self.terms().map(|(coefficient, monomial)| {
            let power = field.pow(&value, monomial.exponents()[index] as u64);
            (field.mul(coefficient, power), monomial.with_exponent(index, 0))
        });
        Ok(Self::sum_of(field, self.variables, terms.collect()))
    }

    /// The polynomial with `images[i]` in the place of variable i, for all i at once. It has the
    /// variables of the images. Each power of an image is computed once.
    ///
    /// ```
    /// # use lincomp_polys::{MultiPoly, ff::Gf};
    /// let parse = |text| MultiPoly::parse(&Gf::new(7)?, 2, text);
    /// let image = parse("x*y + 1")?.substitute(&[parse("x + y")?, parse("x - y")?])?;
    /// assert_eq!(image, parse("x^2 - y^2 + 1")?);
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If there is not one image for each variable, a field differs, or the images differ in their
    /// number of variables; and those of [`MultiPoly::pow`].
    pub fn substitute(&self, images: &[Self]) -> Result<Self> {
        check_variables(self.variables, images.len())?;
        let zero = Self::zero(&self.field, images.first().map_or(0, Self::variables));
        images.iter().try_for_each(|image| zero.check_alike(image))?;

        let (mut powers, mut terms) = (HashMap::new(), Vec::new());
        for (coefficient, monomial) in self.terms() {
            let mut product = Self::constant(&self.field, zero.variables, coefficient.clone())?;
            for (i, &e) in monomial.exponents().iter().enumerate().filter(|(_, e)| **e > 0) {
                let power = match powers.entry((i, e)) {
                    Entry::Occupied(known) => known.into_mut(),
                    Entry::Vacant(new) => new.insert(images[i].pow(e as u64)?),
                };
                product = product.bounded_mul(power, MAX_PAIRS)?;
            }
            terms.append(&mut product.terms);
        }
        Ok(Self::sum_of(&self.field, zero.variables, terms))
    }

    /// The same polynomial, dense in the variable `index`, counted from 0. No other variable may
    /// occur. `Poly::try_from` finds the variable itself.
    ///
    /// ```
    /// # use lincomp_polys::{MultiPoly, ff::Gf};
    /// let f = MultiPoly::parse(&Gf::new(7)?, 3, "y^2 - 2")?;
    /// assert_eq!(f.to_univariate(1)?.roots()?.len(), 2);
    /// assert!(f.to_univariate(0).is_err());
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::NoSuchVariable`], [`Error::OtherVariable`] if another one occurs, or
    /// [`Error::TooSparse`] if the coefficients would take more than 256 MiB.
    pub fn to_univariate(&self, index: usize) -> Result<Poly<F>> {
        check_index(index, self.variables)?;
        match self.occurring_variables().find(|&other| other != index) {
            Some(other) => Err(Error::OtherVariable { index, other }),
            None => self.by_total_degree(),
        }
    }

    fn occurring_variables(&self) -> impl Iterator<Item = usize> {
        (0..self.variables).filter(|&i| self.terms.iter().any(|(_, m)| m.exponents()[i] > 0))
    }

    /// The dense form of a polynomial in which at most one variable occurs. The degree of each term
    /// is then the exponent of that variable.
    fn by_total_degree(&self) -> Result<Poly<F>> {
        let (degree, limit) = (self.degree().unwrap_or(0) as usize, max_dense_degree(&self.field));
        if degree > limit {
            return Err(Error::TooSparse { degree, limit });
        }
        let mut coefficients = Vector::try_zeros(&self.field, degree + 1)?;
        self.terms().for_each(|(c, monomial)| coefficients.set(monomial.degree() as usize, c));
        Ok(coefficients.into())
    }
}

/// The same polynomial, sparse in one variable.
impl<F: Field> From<&Poly<F>> for MultiPoly<F> {
    fn from(dense: &Poly<F>) -> Self {
        let terms = dense.coefficients().iter().enumerate().rev();
        let terms = terms.filter(|(_, c)| !dense.field().is_zero(c)).map(|(e, c)| (c, [e].into()));
        Self { field: dense.field().clone(), variables: 1, terms: terms.collect() }
    }
}

/// The same polynomial, dense. At most one variable may occur, or the error is
/// [`Error::VariableCount`]. It may take at most 256 MiB.
impl<F: Field> TryFrom<&MultiPoly<F>> for Poly<F> {
    type Error = Error;

    fn try_from(sparse: &MultiPoly<F>) -> Result<Self> {
        check_variables(1, sparse.occurring_variables().count().max(1))?;
        sparse.by_total_degree()
    }
}
