//! The pairs whose S-polynomials must be reduced, thinned by the criteria of Gebauer and Möller.
//!
//! A pair is needless if its leading monomials are coprime, or if a third leading monomial divides
//! their least common multiple and both its pairs with them are dealt with. The criteria apply
//! these two facts so that no two pairs are each dropped for the sake of the other.

use lincomp_ff::Field;
use lincomp_polys::{Monomial, MonomialOrder};

use super::Monic;
use crate::Result;

pub(super) struct Pair {
    members: [usize; 2],
    lcm: Monomial,
}

/// A growing set of generators, with its pairs that remain.
pub(super) struct Generators<'a, F: Field> {
    order: &'a dyn MonomialOrder,
    all: Vec<Monic<F>>,
    /// Those whose leading monomial is a multiple of no later one.
    active: Vec<usize>,
    /// By descending least common multiple.
    pairs: Vec<Pair>,
}

impl<'a, F: Field> Generators<'a, F> {
    pub(super) fn new(order: &'a dyn MonomialOrder) -> Self {
        Self { order, all: Vec::new(), active: Vec::new(), pairs: Vec::new() }
    }

    pub(super) fn insert(&mut self, h: Monic<F>) -> Result<()> {
        let lcms = self.all.iter().map(|g| g.leading.lcm(&h.leading));
        let lcms = lcms.collect::<Result<Vec<_>, _>>()?;
        let is_coprime =
            |i: usize| lcms[i].degree() == self.all[i].leading.degree() + h.leading.degree();

        // An old pair goes if h divides its multiple, and makes a lesser one with each member.
        self.pairs.retain(|Pair { members, lcm }| {
            !h.leading.divides(lcm) || members.iter().any(|&i| lcms[i] == *lcm)
        });
        // Of the new pairs, one stays for each least multiple, unless a coprime pair has it too.
        let mut partners = self.active.clone();
        partners.sort_by_key(|&i| (lcms[i].degree(), !is_coprime(i)));
        let mut least = Vec::<usize>::new();
        for i in partners {
            if !least.iter().any(|&j| lcms[j].divides(&lcms[i])) {
                least.push(i);
            }
        }
        let pair = |i: usize| Pair { members: [i, self.all.len()], lcm: lcms[i].clone() };
        self.pairs.extend(least.into_iter().filter(|&i| !is_coprime(i)).map(pair));
        self.pairs.sort_by(|a, b| self.order.compare(b.lcm.exponents(), a.lcm.exponents()));

        self.active.retain(|&i| !h.leading.divides(&self.all[i].leading));
        self.active.push(self.all.len());
        self.all.push(h);
        Ok(())
    }

    pub(super) fn pair_count(&self) -> usize {
        self.pairs.len()
    }

    /// Removes the pair with the least common multiple that is least in the order.
    pub(super) fn take_pair(&mut self) -> Option<Pair> {
        self.pairs.pop()
    }

    pub(super) fn members(&self, pair: &Pair) -> [&Monic<F>; 2] {
        pair.members.map(|i| &self.all[i])
    }

    /// Generators whose leading monomials divide those of all.
    pub(super) fn divisors(&self) -> Vec<&Monic<F>> {
        self.active.iter().map(|&i| &self.all[i]).collect()
    }

    pub(super) fn into_divisors(self) -> Vec<Monic<F>> {
        let all = self.all.into_iter().enumerate();
        all.filter(|(i, _)| self.active.binary_search(i).is_ok()).map(|(_, g)| g).collect()
    }
}
