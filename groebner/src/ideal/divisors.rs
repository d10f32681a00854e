//! The monomials of a growing list of divisors, and the multiple of one that cancels a given term.
//!
//! The divisions of one computation meet the same monomials again and again. So each monomial
//! remembers how far the search for its divisor has come, and the monomials of that multiple.

use std::iter::zip;

use super::monomials::{Id, Monomials, divides, quotient};
use crate::{Result, cutoffs};

struct Divisor {
    leading: Id,
    mask: u64,
    tail: Vec<Id>,
}

/// What is known of the division of one monomial.
#[derive(Clone, Copy, Default)]
struct Search {
    /// No divisor before this one fits.
    divisor: usize,
    /// If this one does, where the tail of its multiple starts among all the products ever made.
    start: Option<usize>,
}

#[derive(Default)]
pub(super) struct Divisors {
    list: Vec<Divisor>,
    /// One for each monomial.
    searches: Vec<Search>,
    /// The latest products, and the number of those before them.
    products: Vec<Id>,
    forgotten: usize,
}

impl Divisors {
    /// The words that each monomial takes here.
    pub(super) const WORDS_EACH: usize = size_of::<Search>() / size_of::<usize>();

    pub(super) fn clear(&mut self) {
        self.list.clear();
        self.searches.clear();
        self.products.clear();
    }

    pub(super) fn push(&mut self, leading: Id, tail: Vec<Id>, monomials: &Monomials<'_>) {
        self.list.push(Divisor { leading, mask: mask(monomials.exponents(leading)), tail });
    }

    #[inline]
    pub(super) fn leading(&self, index: usize) -> Id {
        self.list[index].leading
    }

    #[inline]
    pub(super) fn tail(&self, index: usize) -> &[Id] {
        &self.list[index].tail
    }

    /// The first divisor whose leading monomial divides `id`.
    pub(super) fn first_that_fits(&mut self, id: Id, monomials: &Monomials<'_>) -> Option<usize> {
        if self.list.is_empty() {
            return None;
        }
        self.searches.resize(monomials.capacity(), Search::default());
        let search = &mut self.searches[id];
        if search.start.is_none() && search.divisor < self.list.len() {
            let (exponents, rest) = (monomials.exponents(id), &self.list[search.divisor..]);
            let absent = !mask(exponents);
            let fits = |g: &Divisor| {
                g.mask & absent == 0 && divides(monomials.exponents(g.leading), exponents)
            };
            search.divisor += rest.iter().position(fits).unwrap_or(rest.len());
        }
        Some(search.divisor).filter(|&index| index < self.list.len())
    }

    /// The tail of the multiple that `id` leads, of the divisor that was just found to fit it.
    pub(super) fn multiple(&mut self, id: Id, monomials: &mut Monomials<'_>) -> Result<&[Id]> {
        if self.products.len() > cutoffs::KEPT_PRODUCTS {
            self.forget_products();
        }
        let search = &mut self.searches[id];
        let Divisor { leading, tail, .. } = &self.list[search.divisor];
        let start = match search.start.and_then(|start| start.checked_sub(self.forgotten)) {
            Some(start) => start,
            None => {
                let start = self.products.len();
                let by = quotient(monomials.exponents(id), monomials.exponents(*leading));
                monomials.multiply(tail, &by, &mut self.products)?;
                search.start = Some(self.forgotten + start);
                start
            }
        };
        Ok(&self.products[start..][..tail.len()])
    }

    #[inline]
    pub(super) fn product_count(&self) -> usize {
        self.products.len()
    }

    /// The number of products so far, with those that are forgotten.
    #[inline]
    pub(super) fn products_made(&self) -> usize {
        self.forgotten + self.products.len()
    }

    pub(super) fn forget_products(&mut self) {
        self.forgotten += std::mem::take(&mut self.products).len();
    }

    /// The leading monomial of which the highest power divides `id`, and the exponent of that power.
    pub(super) fn highest_power(&self, id: Id, monomials: &Monomials<'_>) -> Option<(Id, usize)> {
        let power = |g: &Divisor| {
            let pairs = zip(monomials.exponents(id), monomials.exponents(g.leading));
            Some((g.leading, pairs.filter_map(|(e, &each)| e.checked_div(each)).min()?))
        };
        self.list.iter().filter_map(power).max_by_key(|&(_, exponent)| exponent)
    }
}

/// A word whose bits are among those of every multiple of the monomial. Each variable has a share
/// of the bits, and sets as many of them as its exponent.
fn mask(exponents: &[usize]) -> u64 {
    let share = (64 / exponents.len().max(1)).clamp(1, 32);
    let bits = |(i, &e): (usize, &usize)| ((1u64 << e.min(share)) - 1) << (i * share % 64);
    exponents.iter().enumerate().map(bits).fold(0, |mask, bits| mask | bits)
}
