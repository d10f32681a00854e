//! The reduced Gröbner basis of the recurrences of an array.

mod delta_set;
mod descent;
mod queue;
mod reduction;
mod runs;
#[cfg(feature = "serde")]
mod saved;
mod terms;
mod text;

use std::fmt;
use std::sync::OnceLock;

pub use delta_set::DeltaSet;
pub(crate) use delta_set::position;
use lincomp_ff::{Field, Vector};
use lincomp_polys::{Monomial, MonomialOrder, MultiPoly};
pub(crate) use queue::MonomialQueue;
pub use terms::SortedTerms;

use crate::order::Order;

/// A leading monomial, and its normal form over the delta set.
pub(crate) type Element<F> = (Monomial, Vector<F>);

/// The reduced Gröbner basis of the ideal Val(A) of the polynomials that are valid on an array.
///
/// Its polynomials are monic, and sorted by ascending leading monomial. Variable i shifts index i.
/// The basis of the zero array is {1}. A basis can have millions of terms, so each tail is kept as
/// a packed vector over the delta set, and sparse polynomials are made on demand.
///
/// It prints one polynomial a line. Two bases are equal if they have the same period and the same
/// polynomials, with the same leading monomials, in the same sequence. With the feature `serde` it
/// can be [saved and loaded](crate#saving-a-basis).
///
/// ```
/// # use lincomp_groebner::{ff::Gf, polys::Grlex, recurrence_basis, sequences::PeriodicArray};
/// let array = PeriodicArray::from_rows(&Gf::new(2)?, [[1, 0, 1], [0, 1, 1], [1, 1, 0]])?;
/// let basis = recurrence_basis(&array, Grlex)?;
/// assert_eq!(basis.to_string(), "x + y\ny^2 + y + 1");
/// # Ok::<(), lincomp_groebner::Error>(())
/// ```
#[derive(Clone)]
pub struct Basis<F: Field> {
    field: F,
    order: Order,
    delta: DeltaSet,
    leading: Vec<Monomial>,
    /// The normal form of each leading monomial: its tail, negated.
    normal_forms: Vec<Vector<F>>,
    /// The positions of one period that are outside the delta set, in ascending order.
    outside: OnceLock<Vec<usize>>,
}

impl<F: Field> Basis<F> {
    /// From the minimal monomials outside `delta`, each with its normal form over `delta`.
    pub(crate) fn new(
        field: &F,
        order: Order,
        delta: DeltaSet,
        mut elements: Vec<Element<F>>,
    ) -> Self {
        elements.sort_by(|(a, _), (b, _)| order.compare(a.exponents(), b.exponents()));
        let (leading, normal_forms) = elements.into_iter().unzip();
        Self { field: field.clone(), order, delta, leading, normal_forms, outside: OnceLock::new() }
    }

    /// The field of the coefficients.
    #[must_use]
    pub fn field(&self) -> &F {
        &self.field
    }

    /// The monomial order, as a cheap handle that any function here takes.
    #[must_use]
    pub fn order(&self) -> impl MonomialOrder + Clone + use<F> {
        self.order.clone()
    }

    /// The period of the array.
    #[must_use]
    pub fn period(&self) -> &[usize] {
        self.delta.period()
    }

    /// The number of variables, one for each axis of the array.
    #[must_use]
    pub fn variables(&self) -> usize {
        self.period().len()
    }

    /// The linear complexity L of the array: the size of the delta set.
    #[must_use]
    pub fn complexity(&self) -> usize {
        self.delta.len()
    }

    /// The monomials that no leading monomial divides.
    #[must_use]
    pub fn delta_set(&self) -> &DeltaSet {
        &self.delta
    }

    /// The leading monomials, ascending. There is one for each polynomial.
    #[must_use]
    pub fn leading_monomials(&self) -> &[Monomial] {
        &self.leading
    }

    /// The polynomials, by ascending leading monomial. Each is made when it is reached, in time for
    /// its terms and a pass over its packed tail. To read them only, see [`Basis::sorted_terms`].
    pub fn polynomials(&self) -> impl ExactSizeIterator<Item = MultiPoly<F>> + DoubleEndedIterator {
        (0..self.leading.len()).map(|index| self.member(index))
    }

    /// The normal form of the leading monomial with this place in the basis.
    pub(crate) fn leading_form(&self, index: usize) -> &Vector<F> {
        &self.normal_forms[index]
    }

    /// The polynomial with this place in the basis.
    fn member(&self, index: usize) -> MultiPoly<F> {
        let tail = self.terms(&self.normal_forms[index]);
        let tail = tail.map(|(c, monomial)| (self.field.neg(c), monomial));
        self.polynomial(tail.chain([(self.field.one(), self.leading[index].clone())]))
    }

    fn polynomial(&self, terms: impl Iterator<Item = (F::Elem, Monomial)>) -> MultiPoly<F> {
        MultiPoly::new(&self.field, self.variables(), terms).expect("the terms are of this ring")
    }
}

impl<F: Field> PartialEq for Basis<F> {
    fn eq(&self, other: &Self) -> bool {
        (&self.delta, &self.leading, &self.normal_forms)
            == (&other.delta, &other.leading, &other.normal_forms)
    }
}

impl<F: Field> Eq for Basis<F> {}

impl<F: Field> fmt::Debug for Basis<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Basis")
            .field("field", &self.field)
            .field("period", &self.period())
            .field("complexity", &self.complexity())
            .field("leading_monomials", &self.leading)
            .finish_non_exhaustive()
    }
}
