//! Sakata's algorithm on a finite table that grows by one entry at a time.

use std::borrow::Borrow;
use std::fmt;
use std::sync::Arc;

use lincomp_ff::{Field, Vector};
use lincomp_polys::{Monomial, MonomialOrder, MultiPoly};
use lincomp_sequences::{MAX_DIMENSIONS, PeriodicArray};

use super::lines::Lines;
use super::minimal_set::{Candidate, MinimalSet, neighbours};
use crate::ideal::reduce_tails;
use crate::order::Order;
use crate::order::check_order;
use crate::validity::check_dimensions;
use crate::{Basis, DeltaSet, Error, Result, is_valid};

/// An order counts as graded if this power of each variable is above all the variables.
const GRADED_POWER: usize = 1 << 30;

/// The Berlekamp-Massey-Sakata algorithm on a finite table, which need not be periodic.
///
/// The table holds the entries at the first monomials of a graded order, weighted or not, and takes
/// further entries one at a time. A polynomial f with leading monomial s *holds* on it if
/// Σ fₑ · a\[e + b\] = 0 for each b such that s + b is in the table. After each entry there is a
/// minimal set of polynomials that hold: one for each least leading monomial that is possible. In
/// one dimension this is Berlekamp-Massey. For a periodic array, use [`Engine::Sakata`].
///
/// With k polynomials, an entry after n others costs O(k · n) field operations in vector kernels,
/// and the memory is O(k · n).
///
/// ```
/// use lincomp_groebner::{Sakata, ff::Gf, polys::Grlex};
///
/// let mut sakata = Sakata::new(&Gf::new(101)?, 2, Grlex)?;
/// for _ in 0..10 {
///     let &[i, j] = sakata.next_monomial().exponents() else { unreachable!() };
///     sakata.push((i + 2 * j + 1) as u64)?;
/// }
/// let found: Vec<_> = sakata.polynomials().iter().map(|f| f.to_string()).collect();
/// assert_eq!(found, ["x + 50*y + 50", "y^2 + 99*y + 1"]);
/// assert!(sakata.is_unique());
/// assert_eq!((sakata.next_monomial().exponents(), sakata.predict()), (&[0, 4][..], 9));
/// # Ok::<(), lincomp_groebner::Error>(())
/// ```
///
/// [`Engine::Sakata`]: crate::Engine::Sakata
#[derive(Clone)]
pub struct Sakata<F: Field> {
    field: F,
    order: Order,
    table: Lines<F>,
    len: usize,
    /// Descending: the monomials outside the table whose quotient by their last variable is in it.
    frontier: Vec<Monomial>,
    set: MinimalSet<F, Lines<F>>,
}

impl<F: Field> Sakata<F> {
    /// An empty table with an axis for each of `variables`, to be filled in `order`.
    ///
    /// # Errors
    ///
    /// If there are not 1 to [`MAX_DIMENSIONS`] variables, or the order does not fit them.
    /// [`Error::NotGraded`] for an order such as lex, in which the table would never leave an axis.
    pub fn new(field: &F, variables: usize, order: impl MonomialOrder + 'static) -> Result<Self> {
        if !(1..=MAX_DIMENSIONS).contains(&variables) {
            return Err(Error::TableDimensions { variables });
        }
        check_order(&order, variables)?;
        let one = Monomial::one(variables);
        for power in neighbours(&one, GRADED_POWER as isize) {
            if neighbours(&one, 1).any(|x| order.compare(power.as_ref(), x.as_ref()).is_lt()) {
                return Err(Error::NotGraded);
            }
        }
        let mut polynomial = Lines::new();
        polynomial.set(field, &one, field.one());
        let (order, set) = (Arc::new(order), MinimalSet::new(field, variables, polynomial));
        Ok(Self {
            field: field.clone(),
            order,
            table: Lines::new(),
            len: 0,
            frontier: vec![one],
            set,
        })
    }

    /// Takes the entry at [`Sakata::next_monomial`].
    ///
    /// # Errors
    ///
    /// If it is not an element of the field, in which case nothing changes.
    pub fn push(&mut self, entry: F::Elem) -> Result<()> {
        let (field, point) = (&self.field, self.next_monomial().clone());
        self.table.set(field, &point, field.element(entry)?);
        self.set.step(&point, |f| {
            discrepancy(field, f, &self.table, &point).filter(|d| !field.is_zero(d))
        })?;

        self.len += 1;
        self.frontier.pop();
        let last_variable = point.exponents().iter().rposition(|&e| e > 0).unwrap_or(0);
        for multiple in neighbours(&point, 1).skip(last_variable) {
            let at = self.frontier.partition_point(|other| self.is_below(&multiple, other));
            self.frontier.insert(at, multiple);
        }
        Ok(())
    }

    /// Takes each of `entries` in turn.
    ///
    /// # Errors
    ///
    /// As for [`Sakata::push`]. The entries before the bad one are kept.
    pub fn extend(&mut self, entries: impl IntoIterator<Item: Borrow<F::Elem>>) -> Result<()> {
        entries.into_iter().try_for_each(|entry| self.push(entry.borrow().clone()))
    }

    /// The least monomial outside the table. Its exponents are the index of the next entry.
    #[must_use]
    pub fn next_monomial(&self) -> &Monomial {
        self.frontier.last().expect("each monomial taken leaves a multiple")
    }

    /// The field of the entries.
    #[must_use]
    pub fn field(&self) -> &F {
        &self.field
    }

    /// The monomial order, as a cheap handle that any function here takes.
    #[must_use]
    pub fn order(&self) -> impl MonomialOrder + Clone + use<F> {
        self.order.clone()
    }

    /// The number of variables, one for each axis of the table.
    #[must_use]
    pub fn variables(&self) -> usize {
        self.next_monomial().variables()
    }

    /// The number of entries taken.
    #[must_use]
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether no entry has been taken.
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The size of the delta set. No array that begins with the table has a lower complexity.
    #[must_use]
    pub fn complexity(&self) -> usize {
        self.set.delta().len()
    }

    /// The monomials that lead no polynomial that holds, in row-major order.
    pub fn delta_set(&self) -> impl ExactSizeIterator<Item = &Monomial> {
        self.set.delta().iter()
    }

    /// A minimal set of polynomials that hold: monic, with their tails in the delta set, and by
    /// ascending leading monomial.
    #[must_use]
    pub fn polynomials(&self) -> Vec<MultiPoly<F>> {
        let polynomial = |f: &Candidate<Lines<F>>| {
            MultiPoly::new(&self.field, self.variables(), f.recurrence.terms())
        };
        let polynomials: Result<Vec<_>, _> = self.set.candidates.iter().map(polynomial).collect();
        let polynomials = polynomials.expect("the terms are of this ring");
        reduce_tails(&polynomials, &*self.order).expect("the terms stay within the table's degree")
    }

    /// Whether the table determines [`Sakata::polynomials`]: no other set has those properties.
    ///
    /// That is so exactly if the table holds the product of each leading monomial with each point
    /// of the delta set; in one dimension, if it has 2L entries. It says nothing of entries to come.
    /// But the polynomials are the reduced Gröbner basis of a whole array once the table holds
    /// those products for that basis, and the squares of its delta set.
    #[must_use]
    #[doc(alias = "is_determined")]
    pub fn is_unique(&self) -> bool {
        let compare = |a: &&Monomial, b: &&Monomial| self.order.compare(a.as_ref(), b.as_ref());
        let leading = self.set.candidates.iter().map(|f| &f.leading).max_by(compare);
        let greatest = leading.zip(self.set.corners().max_by(compare));
        greatest.is_none_or(|(leading, corner)| {
            self.is_below(&(leading * corner), self.next_monomial())
        })
    }

    /// The next entry according to the least polynomial that reaches it. If some entry would leave
    /// all the polynomials holding, it is this one.
    #[must_use]
    pub fn predict(&self) -> F::Elem {
        let point = self.next_monomial();
        let reaching = self.set.candidates.iter().filter(|f| f.leading.divides(point));
        let least =
            reaching.min_by(|f, g| self.order.compare(f.leading.as_ref(), g.leading.as_ref()));
        // The entry is not in the table, so it counts as zero in the sum.
        let sum = least.and_then(|f| discrepancy(&self.field, f, &self.table, point));
        self.field.neg(sum.expect("the delta set lies within the table"))
    }

    /// The array of this period that begins with the table and on which the polynomials are valid.
    /// They are then its reduced Gröbner basis. Checking them takes a pass over the array for each
    /// of their terms.
    ///
    /// ```
    /// # use lincomp_groebner::{Sakata, ff::Gf, polys::Grlex};
    /// let mut sakata = Sakata::new(&Gf::new(5)?, 2, Grlex)?;
    /// sakata.extend([1, 2, 4])?; // The entries at (0, 0), (0, 1) and (1, 0).
    /// assert_eq!(sakata.regenerate(&[2, 4])?.entries().to_vec(), [1, 2, 4, 3, 4, 3, 1, 2]);
    /// # Ok::<(), lincomp_groebner::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::NoSuchArray`] if there is none, and an error if the period is not valid.
    pub fn regenerate(&self, period: &[usize]) -> Result<PeriodicArray<F>> {
        let field = &self.field;
        check_dimensions(self.variables(), period.len())?;
        // This refuses a period with a zero, or one too large for the memory.
        PeriodicArray::from_fn(field, period, |_| field.zero())?;
        let refusal = || Error::NoSuchArray { period: period.to_vec(), entries: self.len };
        let delta = DeltaSet::from_points(period, self.delta_set()).map_err(|_| refusal())?;

        let (polynomials, mut elements) = (self.polynomials(), Vec::new());
        for f in &polynomials {
            let (_, leading) = f.leading_term(&self.order)?.expect("the polynomials are monic");
            let normal_form = self.delta_set().map(|point| field.neg(f.coefficient(point)));
            elements.push((leading.clone(), Vector::new(field, normal_form)?));
        }
        let values: Vec<_> = self.delta_set().filter_map(|point| self.table.get(point)).collect();
        let array = Basis::new(field, self.order.clone(), delta, elements).regenerate(&values)?;
        for f in &polynomials {
            if !is_valid(f, &array)? {
                return Err(refusal());
            }
        }
        Ok(array)
    }

    fn is_below(&self, a: &Monomial, b: &Monomial) -> bool {
        self.order.compare(a.exponents(), b.exponents()).is_lt()
    }
}

/// The discrepancy of `f` at `point`, if its leading monomial divides the point.
fn discrepancy<F: Field>(
    field: &F,
    f: &Candidate<Lines<F>>,
    table: &Lines<F>,
    point: &Monomial,
) -> Option<F::Elem> {
    f.leading.divides(point).then(|| f.recurrence.apply(field, table, &(point / &f.leading)))
}

impl<F: Field> fmt::Debug for Sakata<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Sakata")
            .field("field", &self.field)
            .field("len", &self.len)
            .field("next_monomial", self.next_monomial())
            .field("complexity", &self.complexity())
            .finish_non_exhaustive()
    }
}
