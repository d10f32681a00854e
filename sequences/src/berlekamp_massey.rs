//! The shortest linear recurrence of a finite sequence.
//!
//! The state is the current recurrence and the last one that failed at a change of length. A single
//! term updates it as in Massey, "Shift-register synthesis and BCH decoding" (1969). A long run of
//! terms is the same steps, taken together as [`DivisionSteps`] on the discrepancies that the two
//! recurrences would have on the new terms.

use std::borrow::Borrow;

use lincomp_ff::{DivisionSteps, Field, Slice, Vector, convolve_matrices};
use lincomp_polys::Poly;

use crate::{Lfsr, Result, cutoffs};

/// The Berlekamp-Massey algorithm, on a sequence that may grow.
///
/// The linear complexity L of s₀, …, sₙ₋₁ is the least degree of a monic m with
/// Σ mⱼ · sᵢ₊ⱼ = 0 for all i < n − L. One more term costs O(L) operations. A run of n terms costs
/// O(M(n) log n), where M(n) is the cost of a product of polynomials. Memory is linear.
///
/// ```
/// use lincomp_sequences::{BerlekampMassey, ff::Gf};
///
/// let mut found = BerlekampMassey::from_terms(&Gf::new(2)?, &[1, 0, 1, 1, 1, 0])?;
/// assert_eq!(found.complexity(), 3);
/// assert_eq!(found.minimal_polynomial().coefficients().to_vec(), [1, 1, 0, 1]);
/// found.push(1)?; // The recurrence predicts 0.
/// assert_eq!(found.complexity(), 4);
/// # Ok::<(), lincomp_sequences::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct BerlekampMassey<F: Field> {
    terms: Vector<F>,
    /// For each term, a multiple of the amount by which the recurrence before it missed it.
    discrepancies: Vector<F>,
    /// The minimal polynomial.
    current: Vector<F>,
    /// The minimal polynomial before the last change of length, up to a factor. It is empty until
    /// there has been one.
    failed: Vector<F>,
    /// The discrepancy of `failed` at that change.
    discrepancy: F::Elem,
}

impl<F: Field> BerlekampMassey<F> {
    /// The state before any term: complexity 0, and polynomial 1.
    #[must_use]
    pub fn new(field: &F) -> Self {
        Self {
            terms: Vector::zeros(field, 0),
            discrepancies: Vector::zeros(field, 0),
            current: Poly::one(field).into(),
            failed: Vector::zeros(field, 0),
            discrepancy: field.one(),
        }
    }

    /// The state after the given terms.
    ///
    /// # Errors
    ///
    /// If a term is not an element of `field`.
    pub fn from_terms(field: &F, terms: &[F::Elem]) -> Result<Self> {
        Ok(Self::from_packed(&Vector::new(field, terms)?))
    }

    /// The state after the given packed terms.
    #[must_use]
    pub fn from_packed<'a>(terms: impl Into<Slice<'a, F>>) -> Self {
        let terms = terms.into();
        let mut state = Self::new(terms.field());
        state.append(terms).expect("there is one field, and memory for a few copies of the terms");
        state
    }

    /// Takes one more term.
    ///
    /// # Errors
    ///
    /// If it is not an element of the field. The state is then unchanged.
    pub fn push(&mut self, term: F::Elem) -> Result<()> {
        let [other, length] = self.weights();
        self.terms.push(self.terms.field().element(term)?);
        let field = self.terms.field();
        let recent = self.terms.slice(self.terms.len() - 1 - length..);
        let discrepancy = recent.dot(&self.current);
        self.discrepancies.push(&discrepancy);
        let factor = field.div(field.neg(&discrepancy), &self.discrepancy);
        let factor = factor.expect("a failed recurrence has a discrepancy");
        if !field.is_zero(&discrepancy) && length < other {
            let mut longer = Vector::zeros(field, other + 1);
            longer.copy_from(other - length, &self.current);
            longer.add_scaled(0, factor, &self.failed);
            self.failed = std::mem::replace(&mut self.current, longer);
            self.discrepancy = discrepancy;
        } else if !field.is_zero(&factor) {
            self.current.add_scaled(length - other, factor, &self.failed);
        }
        Ok(())
    }

    /// Takes a packed run of terms, in time quasi-linear in its length and the complexity.
    ///
    /// # Errors
    ///
    /// If the terms are over another field, or memory is short. The state is then unchanged.
    pub fn append<'a>(&mut self, terms: impl Into<Slice<'a, F>>) -> Result<()> {
        let (terms, start) = (terms.into(), self.terms.len());
        let field = terms.field();
        self.terms.field().check_same(field)?;
        if terms.len() < cutoffs::BERLEKAMP_MASSEY_RUN {
            return terms.iter().try_for_each(|term| self.push(term));
        }
        let weights = self.weights();
        if start == 0 {
            // The recurrences are 0 and 1, so the terms are their own discrepancies, and the new
            // recurrences are a column of the matrix.
            let steps = DivisionSteps::new(&self.current, terms, weights, terms.len())?;
            self.terms.append(terms);
            self.follow(&steps, steps.matrix().map(|[_, polynomial]| polynomial));
            return Ok(());
        }
        self.terms.append(terms);

        // The connection polynomials, with the failed one raised to fail at the next term.
        let [failed, current] = [(&self.failed, weights[0]), (&self.current, weights[1])]
            .map(|(polynomial, degree)| polynomial.as_slice().reflected(degree + 1));
        let column = [[failed.as_slice()], [current.as_slice()]];
        let window = start..self.terms.len();
        let [[mut f], [g]] = convolve_matrices(column, [[self.terms.as_slice()]], window);
        f.set(0, &self.discrepancy);

        let steps = DivisionSteps::new(&f, &g, weights, terms.len());
        let steps = steps.inspect_err(|_| self.terms.resize(start))?;
        let [other, length] = steps.weights();
        let [[failed], [current]] =
            convolve_matrices(steps.matrix(), column, 0..other.max(length) + 1);
        self.follow(&steps, [failed.as_slice(), current.as_slice()]);
        Ok(())
    }

    /// Takes on the connection polynomials that `steps` on the last terms have left.
    fn follow(&mut self, steps: &DivisionSteps<F>, [failed, current]: [Slice<'_, F>; 2]) {
        let [other, length] = steps.weights();
        let has_grown = length > self.complexity();
        self.current = current.reflected(length + 1);
        self.failed = failed.reflected(other + 1);
        self.failed.trim();
        self.discrepancies.append(steps.discrepancies());
        if has_grown {
            // A change of length from L to L′ comes at term L + L′ − 1, counting from 0.
            let last_read = self.terms.slice(length - 1..).slice(..self.failed.len());
            self.discrepancy = last_read.dot(&self.failed);
        }
    }

    /// The field of the terms.
    #[must_use]
    pub fn field(&self) -> &F {
        self.terms.field()
    }

    /// The terms so far.
    #[must_use]
    pub fn terms(&self) -> Slice<'_, F> {
        self.terms.as_slice()
    }

    /// The linear complexity L of the terms so far.
    #[must_use]
    pub fn complexity(&self) -> usize {
        self.current.len() - 1
    }

    /// A monic m of degree L with Σ mⱼ · sᵢ₊ⱼ = 0 throughout. See [`Self::is_unique`].
    #[must_use]
    pub fn minimal_polynomial(&self) -> Poly<F> {
        self.current.clone().into()
    }

    /// The connection polynomial x^L · m(1/x). Its constant term is 1, and its degree may be below
    /// L: for 1, 0, 0, 0 it is 1, while the minimal polynomial is x.
    #[must_use]
    pub fn connection_polynomial(&self) -> Poly<F> {
        self.current.as_slice().reversed().into()
    }

    /// The register of length L that starts with the terms so far, and so predicts those after
    /// them.
    ///
    /// ```
    /// # use lincomp_sequences::{BerlekampMassey, ff::Gf};
    /// let fibonacci = BerlekampMassey::from_terms(&Gf::new(101)?, &[0, 1, 1, 2])?;
    /// assert_eq!(fibonacci.lfsr().term(10), 55);
    /// # Ok::<(), lincomp_sequences::Error>(())
    /// ```
    #[must_use]
    pub fn lfsr(&self) -> Lfsr<F> {
        let start = self.terms.slice(..self.complexity()).to_vec();
        Lfsr::new(&self.minimal_polynomial(), &start).expect("the polynomial has degree L")
    }

    /// Whether no other recurrence of length L fits the terms, which is so when 2L ≤ n.
    #[must_use]
    pub fn is_unique(&self) -> bool {
        2 * self.complexity() <= self.terms.len()
    }

    /// The linear complexity profile: the complexity of the first 1, 2, …, n terms.
    ///
    /// ```
    /// # use lincomp_sequences::{BerlekampMassey, ff::Gf};
    /// let found = BerlekampMassey::from_terms(&Gf::new(2)?, &[1, 1, 0, 1, 0, 0, 0, 1])?;
    /// assert!(found.profile().eq([1, 1, 2, 2, 3, 3, 4, 4]));
    /// # Ok::<(), lincomp_sequences::Error>(())
    /// ```
    pub fn profile(&self) -> impl ExactSizeIterator<Item = usize> {
        let mut complexity = 0;
        self.discrepancies.iter().enumerate().map(move |(step, discrepancy)| {
            if !self.field().is_zero(discrepancy) {
                complexity = complexity.max(step + 1 - complexity);
            }
            complexity
        })
    }

    /// The length that the next term would force if it broke the recurrence, and the length now.
    fn weights(&self) -> [usize; 2] {
        [self.terms.len() + 1 - self.complexity(), self.complexity()]
    }
}

/// Takes the terms as one run, as [`BerlekampMassey::append`] does.
///
/// # Panics
///
/// If one is not an element of the field; [`Vector::new`] is the check.
impl<F: Field, E: Borrow<F::Elem>> Extend<E> for BerlekampMassey<F> {
    #[track_caller]
    fn extend<I: IntoIterator<Item = E>>(&mut self, terms: I) {
        let mut run = Vector::zeros(self.field(), 0);
        run.extend(terms);
        self.append(&run).expect("there is one field, and memory for a few copies of the terms");
    }
}
