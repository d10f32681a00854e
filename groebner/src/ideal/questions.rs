//! The dimension, the basis and the normal forms of an [`Ideal`].

use lincomp_ff::Field;
use lincomp_polys::{Monomial, MultiPoly};
use lincomp_sequences::PeriodicArray;

use super::ring::monomials_bytes;
use super::{Kind, periodic};
use crate::{Basis, Error, Ideal, Result, Solver};

impl<F: Field> Ideal<F> {
    /// The dimension of the quotient ring as a vector space, or `None` if it is infinite. It is the
    /// number of solutions over the algebraic closure, counted with multiplicity.
    ///
    /// With a period it is found by splitting, and no basis is computed. Otherwise it needs a basis
    /// in some order, whose standard monomials are counted without being listed.
    ///
    /// # Errors
    ///
    /// [`Error::DimensionOverflow`], and those of [`Ideal::reduced_basis`].
    pub fn dimension(&self) -> Result<Option<usize>> {
        Solver::new().dimension(self)
    }

    /// The reduced Gröbner basis: monic, and by ascending leading monomial. The zero ideal has an
    /// empty one, and the whole ring has {1}. With a period, [`Ideal::recurrences`] has it packed.
    ///
    /// # Errors
    ///
    /// If an exponent overflows, and [`Error::MemoryLimit`] beyond
    /// [`Solver::DEFAULT_MEMORY_LIMIT`].
    pub fn reduced_basis(&self) -> Result<Vec<MultiPoly<F>>> {
        Solver::new().reduced_basis(self)
    }

    /// The monomials that lead no polynomial of the ideal, which are a basis of the quotient. They
    /// are in row-major order, whatever the monomial order: the last exponent runs fastest.
    ///
    /// ```
    /// # use lincomp_groebner::{Ideal, ff::Gf, polys::{Grlex, MultiPoly}};
    /// let parse = |text| MultiPoly::parse(&Gf::binary(), 2, text);
    /// let ideal = Ideal::new(&Gf::binary(), 2, &[parse("x^2")?, parse("x*y")?, parse("y^2")?], Grlex)?;
    /// assert_eq!(ideal.standard_monomials()?, [[0, 0].into(), [0, 1].into(), [1, 0].into()]);
    /// # Ok::<(), lincomp_groebner::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::InfiniteDimension`], and those of [`Ideal::dimension`].
    pub fn standard_monomials(&self) -> Result<Vec<Monomial>> {
        Solver::new().standard_monomials(self)
    }

    /// The one polynomial that is congruent to `polynomial` and has only standard monomials. It
    /// costs a pass over the basis and a division, in which high powers go by repeated squaring.
    ///
    /// ```
    /// # use lincomp_groebner::{Ideal, ff::Gf, polys::{Lex, MultiPoly}};
    /// let field = Gf::new(7)?;
    /// let parse = |text| MultiPoly::parse(&field, 1, text);
    /// let fibonacci = Ideal::new(&field, 1, &[parse("x^2 - x - 1")?], Lex)?;
    /// assert_eq!(fibonacci.normal_form(&parse("x^1000000000006")?)?, parse("x + 5")?);
    /// # Ok::<(), lincomp_groebner::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the polynomial is over another field or has another number of variables, and those of
    /// [`Ideal::reduced_basis`].
    pub fn normal_form(&self, polynomial: &MultiPoly<F>) -> Result<MultiPoly<F>> {
        Solver::new().normal_form(self, polynomial)
    }

    /// Whether `polynomial` is in the ideal. It costs a [normal form](Ideal::normal_form), in
    /// whichever order has the nearest basis.
    ///
    /// # Errors
    ///
    /// As for [`Ideal::normal_form`].
    pub fn contains(&self, polynomial: &MultiPoly<F>) -> Result<bool> {
        Solver::new().contains(self, polynomial)
    }

    /// The reduced basis of an ideal with a period, packed as that of an array is.
    ///
    /// # Errors
    ///
    /// [`Error::NoPeriod`], and [`Error::MemoryLimit`] beyond [`Solver::DEFAULT_MEMORY_LIMIT`].
    pub fn recurrences(&self) -> Result<&Basis<F>> {
        Solver::new().recurrences(self)
    }

    /// The array on which the whole ideal is valid, and which has `values` at the
    /// [standard monomials](Ideal::standard_monomials). Each such array arises once. See
    /// [`Basis::regenerate`] for the cost.
    ///
    /// ```
    /// # use lincomp_groebner::{Ideal, ff::Gf, is_valid, polys::{Grlex, MultiPoly}};
    /// let rule = [MultiPoly::parse(&Gf::binary(), 2, "x + y + 1")?];
    /// let array = Ideal::periodic(&Gf::binary(), &[3, 3], &rule, Grlex)?.regenerate(&[1, 0])?;
    /// assert_eq!(array.entries().to_vec(), [1, 0, 1, 1, 1, 0, 0, 1, 1]);
    /// assert!(is_valid(&rule[0], &array)?);
    /// # Ok::<(), lincomp_groebner::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Those of [`Ideal::recurrences`] and [`Basis::regenerate`].
    pub fn regenerate(&self, values: &[F::Elem]) -> Result<PeriodicArray<F>> {
        Solver::new().regenerate(self, values)
    }

    fn check_member(&self, polynomial: &MultiPoly<F>) -> Result<()> {
        Ok(MultiPoly::zero(&self.field, self.variables).check_alike(polynomial)?)
    }
}

impl Solver<'_> {
    /// See [`Ideal::dimension`].
    ///
    /// # Errors
    ///
    /// As there, and [`Error::Cancelled`].
    pub fn dimension<F: Field>(&self, ideal: &Ideal<F>) -> Result<Option<usize>> {
        match &ideal.kind {
            Kind::Periodic(periodic) => periodic.dimension(&ideal.field, self).map(Some),
            Kind::General(general) => {
                let staircase =
                    general.any_basis(&ideal.order, self)?.staircase(ideal.variables)?;
                staircase.check_finite().ok().map(|()| staircase.count(&self.job(1))).transpose()
            }
        }
    }

    /// See [`Ideal::reduced_basis`].
    ///
    /// # Errors
    ///
    /// As there, and [`Error::Cancelled`].
    pub fn reduced_basis<F: Field>(&self, ideal: &Ideal<F>) -> Result<Vec<MultiPoly<F>>> {
        match &ideal.kind {
            Kind::Periodic(_) => periodic::unpacked(self.recurrences(ideal)?, usize::MAX, self),
            Kind::General(general) => Ok(general.basis(&ideal.order, self)?.polynomials.clone()),
        }
    }

    /// See [`Ideal::standard_monomials`].
    ///
    /// # Errors
    ///
    /// As there, and [`Error::Cancelled`].
    pub fn standard_monomials<F: Field>(&self, ideal: &Ideal<F>) -> Result<Vec<Monomial>> {
        match &ideal.kind {
            Kind::Periodic(periodic) => {
                let count = periodic.dimension(&ideal.field, self)?;
                self.job(count).require_memory(monomials_bytes(ideal.variables, count))?;
                let (delta, job) = (self.recurrences(ideal)?.delta_set(), self.job(count));
                let mut monomials = Vec::with_capacity(count);
                for monomial in delta.iter() {
                    monomials.push(monomial);
                    job.advance(1)?;
                }
                Ok(monomials)
            }
            Kind::General(general) => {
                general
                    .any_basis(&ideal.order, self)?
                    .staircase(ideal.variables)?
                    .check_finite()?;
                general.basis(&ideal.order, self)?.staircase(ideal.variables)?.monomials(self)
            }
        }
    }

    /// See [`Ideal::normal_form`].
    ///
    /// # Errors
    ///
    /// As there, and [`Error::Cancelled`].
    pub fn normal_form<F: Field>(
        &self,
        ideal: &Ideal<F>,
        polynomial: &MultiPoly<F>,
    ) -> Result<MultiPoly<F>> {
        ideal.check_member(polynomial)?;
        match &ideal.kind {
            Kind::Periodic(_) => periodic::normal_form(self.recurrences(ideal)?, polynomial, self),
            Kind::General(general) => {
                general.basis(&ideal.order, self)?.normal_form(polynomial, self)
            }
        }
    }

    /// See [`Ideal::contains`].
    ///
    /// # Errors
    ///
    /// As there, and [`Error::Cancelled`].
    pub fn contains<F: Field>(&self, ideal: &Ideal<F>, polynomial: &MultiPoly<F>) -> Result<bool> {
        ideal.check_member(polynomial)?;
        let remainder = match &ideal.kind {
            Kind::Periodic(_) => self.normal_form(ideal, polynomial),
            Kind::General(general) => {
                general.any_basis(&ideal.order, self)?.normal_form(polynomial, self)
            }
        };
        Ok(remainder?.is_zero())
    }

    /// See [`Ideal::recurrences`].
    ///
    /// # Errors
    ///
    /// As there, and [`Error::Cancelled`].
    pub fn recurrences<'i, F: Field>(&self, ideal: &'i Ideal<F>) -> Result<&'i Basis<F>> {
        match &ideal.kind {
            Kind::Periodic(periodic) => periodic.basis(&ideal.field, &ideal.order, self),
            Kind::General(_) => Err(Error::NoPeriod),
        }
    }

    /// The array with these `values` at the standard monomials.
    ///
    /// # Errors
    ///
    /// As for [`Ideal::regenerate`].
    pub fn regenerate<F: Field>(
        &self,
        ideal: &Ideal<F>,
        values: &[F::Elem],
    ) -> Result<PeriodicArray<F>> {
        self.recurrences(ideal)?.regenerate_within(values, self)
    }
}
