//! A polynomial ring with an order and a list of divisors, in which remainders are taken.
//!
//! Every step passes [`Ring::spend`], which tells the observer and checks the memory.

use std::iter::zip;

use lincomp_ff::{Field, Vector};
use lincomp_polys::{Monomial, MonomialOrder, MultiPoly};

use super::dividend::Dividend;
use super::divisors::Divisors;
use super::monomials::{Exponents, Id, Monomials, quotient};
use crate::job::Job;
use crate::order::check_order;
use crate::{Error, Result, Solver, cutoffs};

const WORD: u64 = size_of::<usize>() as u64;

/// What it costs to find a monomial in the table, counted in products of coefficients.
const LOOKUP_OPERATIONS: usize = 24;
/// And to pass a term through the heap and find its divisor.
const STEP_OPERATIONS: usize = 64;
/// And to weigh a pair of divisors.
const PAIRING_OPERATIONS: usize = 128;

/// A sum of terms. They may come in any sequence and repeat a monomial, unless it is said that they
/// descend.
pub(super) struct Terms<F: Field> {
    pub(super) coefficients: Vec<F::Elem>,
    pub(super) ids: Vec<Id>,
}

impl<F: Field> Terms<F> {
    pub(super) fn new() -> Self {
        Self { coefficients: Vec::new(), ids: Vec::new() }
    }

    fn with_capacity(terms: usize) -> Self {
        Self { coefficients: Vec::with_capacity(terms), ids: Vec::with_capacity(terms) }
    }

    pub(super) fn push(&mut self, coefficient: F::Elem, id: Id) {
        self.coefficients.push(coefficient);
        self.ids.push(id);
    }
}

pub(super) struct Ring<'a, F: Field> {
    pub(super) field: &'a F,
    pub(super) variables: usize,
    pub(super) order: &'a dyn MonomialOrder,
    pub(super) monomials: Monomials<'a>,
    pub(super) divisors: Divisors,
    /// For each divisor, the coefficients of what its leading monomial equals: its monic tail,
    /// negated.
    replacements: Vec<Vec<F::Elem>>,
    dividend: Dividend<F>,
    solver: Solver<'a>,
    job: Job<'a>,
    /// The operations on terms that may still be made, until they run out.
    allowance: Option<u64>,
    /// The memory of the divisors, and of what callers [hold](Ring::hold).
    held: u64,
    coefficient_bytes: u64,
}

impl<'a, F: Field> Ring<'a, F> {
    /// The ring of `first`, once `others` and `order` are checked to fit it.
    pub(super) fn of(
        first: &'a MultiPoly<F>,
        others: &[MultiPoly<F>],
        order: &'a dyn MonomialOrder,
        solver: &Solver<'a>,
    ) -> Result<Self> {
        let (field, variables) = (first.field(), first.variables());
        others.iter().try_for_each(|other| first.check_alike(other))?;
        check_order(order, variables)?;
        Ok(Self {
            field,
            variables,
            order,
            monomials: Monomials::new(order, variables),
            divisors: Divisors::default(),
            replacements: Vec::new(),
            dividend: Dividend::zero(field),
            solver: *solver,
            job: solver.job(1),
            allowance: Some(u64::MAX),
            held: 0,
            coefficient_bytes: element_bytes(field),
        })
    }

    /// The terms of `f`, with the leading one first.
    pub(super) fn terms(&mut self, f: &MultiPoly<F>) -> Result<Terms<F>> {
        let mut terms = Terms::<F>::with_capacity(f.terms().len());
        for (coefficient, monomial) in f.terms() {
            terms.push(coefficient.clone(), self.monomials.id(monomial.exponents()));
            let last = terms.ids.len() - 1;
            if last > 0 && self.monomials.is_less(terms.ids[0], terms.ids[last]) {
                terms.ids.swap(0, last);
                terms.coefficients.swap(0, last);
            }
        }
        self.spend(0)?;
        Ok(terms)
    }

    /// The sum of the terms, as a result that is held to the end.
    pub(super) fn polynomial(&mut self, terms: &Terms<F>) -> Result<MultiPoly<F>> {
        self.hold(terms_bytes(self.field, self.variables, terms.ids.len()))?;
        let monomials = terms.ids.iter().map(|&id| Monomial::new(self.monomials.exponents(id)));
        let terms = zip(terms.coefficients.iter().cloned(), monomials);
        Ok(MultiPoly::new(self.field, self.variables, terms)?)
    }

    /// Appends the monic multiple of `f` to the divisors. Its first term must be the leading one.
    pub(super) fn push_divisor(&mut self, f: &Terms<F>) -> Result<()> {
        let field = self.field;
        self.hold(f.ids.len() as u64 * (self.coefficient_bytes + WORD))?;
        let inverse = field.inv(&f.coefficients[0]).expect("a leading coefficient is not zero");
        let factor = field.neg(inverse);
        self.replacements.push(f.coefficients[1..].iter().map(|c| field.mul(c, &factor)).collect());
        self.divisors.push(f.ids[0], f.ids[1..].to_vec(), &self.monomials);
        // A run will pair it with each of the others. The next step stops if that was too much.
        let pairing = (PAIRING_OPERATIONS * self.replacements.len()) as u64;
        self.allowance = self.allowance.map(|left| left.saturating_sub(pairing));
        Ok(())
    }

    /// Appends those of `polynomials` that are not zero to the divisors.
    pub(super) fn push_divisors(&mut self, polynomials: &[MultiPoly<F>]) -> Result<()> {
        for f in polynomials.iter().filter(|f| !f.is_zero()) {
            let terms = self.terms(f)?;
            self.push_divisor(&terms)?;
        }
        Ok(())
    }

    /// The exponents of the leading monomial of a divisor.
    pub(super) fn leading(&self, index: usize) -> &[usize] {
        self.monomials.exponents(self.divisors.leading(index))
    }

    /// The S-polynomial of two divisors. Their leading terms cancel, which leaves the tails.
    pub(super) fn s_polynomial(&mut self, [f, g]: [usize; 2]) -> Result<Terms<F>> {
        let lcm =
            Exponents::from_iter(zip(self.leading(f), self.leading(g)).map(|(&a, &b)| a.max(b)));
        let mut sum =
            Terms::<F>::with_capacity(self.replacements[f].len() + self.replacements[g].len());
        for index in [f, g] {
            let by = quotient(&lcm, self.leading(index));
            self.monomials.multiply(self.divisors.tail(index), &by, &mut sum.ids)?;
        }
        sum.coefficients.extend(self.replacements[f].iter().map(|c| self.field.neg(c)));
        sum.coefficients.extend_from_slice(&self.replacements[g]);
        Ok(sum)
    }

    /// Adds `factor` · `terms` to the dividend.
    pub(super) fn add(&mut self, factor: &F::Elem, terms: (&[F::Elem], &[Id])) -> Result<()> {
        self.dividend.add(self.field, factor, terms, &mut self.monomials);
        self.spend(LOOKUP_OPERATIONS * terms.1.len())
    }

    /// Removes from the dividend its greatest term that is not zero.
    pub(super) fn pop(&mut self) -> Option<(F::Elem, Id)> {
        self.dividend.pop(self.field, &mut self.monomials)
    }

    /// Adds to the dividend what a term equals modulo the first divisor that fits, and returns the
    /// index of that divisor, if there is one.
    pub(super) fn replace(&mut self, coefficient: &F::Elem, id: Id) -> Result<Option<usize>> {
        let Some(index) = self.divisors.first_that_fits(id, &self.monomials) else {
            return Ok(None);
        };
        let made_before = self.divisors.products_made();
        let terms =
            (&self.replacements[index][..], self.divisors.multiple(id, &mut self.monomials)?);
        self.dividend.add(self.field, coefficient, terms, &mut self.monomials);
        let lookups = self.divisors.products_made() - made_before;
        self.spend(self.replacements[index].len() + STEP_OPERATIONS + LOOKUP_OPERATIONS * lookups)?;
        Ok(Some(index))
    }

    /// A remainder of `f`, descending. It differs from `f` by multiples of the divisors that have no
    /// term above those of `f`. `on_step` gets each divisor that is used, with the degree of the
    /// term that it cancels.
    pub(super) fn remainder(
        &mut self,
        f: &Terms<F>,
        on_step: &mut dyn FnMut(usize, u128),
    ) -> Result<Terms<F>> {
        self.add(&self.field.one(), (&f.coefficients, &f.ids))?;
        self.finish_division(on_step)
    }

    /// The [remainder](Ring::remainder) of the dividend, which is left as zero.
    pub(super) fn finish_division(
        &mut self,
        on_step: &mut dyn FnMut(usize, u128),
    ) -> Result<Terms<F>> {
        let (mut remainder, mut steps) = (Terms::new(), 0);
        while let Some((coefficient, id)) = self.pop() {
            if steps == cutoffs::STEPS_BEFORE_SQUARING {
                steps = 0;
                if let Some(power) = self.long_way_down(id, self.dividend.len() + 1) {
                    self.add(&self.field.one(), (&[coefficient], &[id]))?;
                    self.descend_by_squaring(&power)?;
                    continue;
                }
            }
            match self.replace(&coefficient, id)? {
                Some(index) => {
                    on_step(index, self.monomials.degree(id));
                    steps += 1;
                }
                None => remainder.push(coefficient, id),
            }
        }
        Ok(remainder)
    }

    /// The polynomials made monic, with each tail reduced by those below, and by ascending leading
    /// monomial. The first term of each must be its leading one. They replace the divisors.
    pub(super) fn reduce_tails(&mut self, mut list: Vec<Terms<F>>) -> Result<Vec<MultiPoly<F>>> {
        let exponents = |f: &Terms<F>| self.monomials.exponents(f.ids[0]);
        list.sort_by(|f, g| self.order.compare(exponents(f), exponents(g)));
        self.divisors.clear();
        self.replacements.clear();
        self.begin_stage(list.len());
        let (mut reduced, count) = (Vec::with_capacity(list.len()), list.len());
        for f in list {
            let inverse = self.field.inv(&f.coefficients[0]).expect("a term is not zero");
            self.add(&inverse, (&f.coefficients[1..], &f.ids[1..]))?;
            let mut monic = self.finish_division(&mut |_, _| ())?;
            monic.coefficients.insert(0, self.field.one());
            monic.ids.insert(0, f.ids[0]);
            reduced.push(self.polynomial(&monic)?);
            if reduced.len() < count {
                self.push_divisor(&monic)?;
            }
            self.job.advance(1)?;
        }
        Ok(reduced)
    }

    /// A multiple of a divisor, with its leading term first.
    pub(super) fn divisor(&self, index: usize) -> Terms<F> {
        let minus_one = self.field.neg(self.field.one());
        Terms {
            coefficients: [&[minus_one], &self.replacements[index][..]].concat(),
            ids: [&[self.divisors.leading(index)], self.divisors.tail(index)].concat(),
        }
    }

    /// Starts a stage of progress, with `total` units of work.
    pub(super) fn begin_stage(&mut self, total: usize) {
        self.job = self.solver.job(total);
    }

    /// The current stage.
    pub(super) fn job(&self) -> &Job<'a> {
        &self.job
    }

    /// Makes a division end as if cancelled, once this many more operations on terms are made.
    pub(super) fn allow(&mut self, operations: u64) {
        self.allowance = Some(operations);
    }

    /// Ends that limit, and says whether it stopped a division. The dividend is then dropped.
    pub(super) fn lift_allowance(&mut self) -> bool {
        while self.pop().is_some() {}
        self.allowance.replace(u64::MAX).is_none()
    }

    /// Counts `bytes` more against the memory limit, before they are allocated.
    pub(super) fn hold(&mut self, bytes: u64) -> Result<()> {
        self.held = self.held.saturating_add(bytes);
        self.check_memory()
    }

    /// Accounts for a step that made this many operations on terms.
    fn spend(&mut self, operations: usize) -> Result<()> {
        self.allowance = self.allowance.and_then(|left| left.checked_sub(operations as u64));
        self.allowance.ok_or(Error::Cancelled)?;
        self.check_memory()?;
        self.job.advance(0)
    }

    /// Each monomial may also have a coefficient and a word in both the dividend and a remainder.
    /// The lists grow by doubling, so each is counted twice. Products are given up if they do not
    /// fit, since they can be made again.
    fn check_memory(&mut self) -> Result<()> {
        let words = (self.monomials.words_each() + Divisors::WORDS_EACH + 2) as u64;
        let each = words * WORD + 2 * self.coefficient_bytes;
        let needed = self.held.saturating_add(2 * each * self.monomials.len() as u64);
        let products = 2 * WORD * self.divisors.product_count() as u64;
        self.job.require_memory(needed.saturating_add(products)).or_else(|_| {
            self.divisors.forget_products();
            self.job.require_memory(needed)
        })
    }
}

/// The memory of an element, with the digits that a big one keeps apart.
pub(super) fn element_bytes<F: Field>(field: &F) -> u64 {
    let is_big = std::mem::needs_drop::<F::Elem>();
    (size_of::<F::Elem>() + usize::from(is_big) * Vector::bits_per_entry(field) / 8) as u64
}

/// The memory of this many monomials, at most.
pub(super) fn monomials_bytes(variables: usize, count: usize) -> u64 {
    (size_of::<Monomial>() as u64 + variables as u64 * WORD).saturating_mul(count as u64)
}

/// The memory of this many terms of a [`MultiPoly`], at most.
pub(super) fn terms_bytes<F: Field>(field: &F, variables: usize, count: usize) -> u64 {
    let coefficients = element_bytes(field).saturating_mul(count as u64);
    coefficients.saturating_add(monomials_bytes(variables, count))
}
