//! The pairs whose S-polynomials must be reduced, thinned by the criteria of Gebauer and Möller
//! ("On an installation of Buchberger's algorithm", J. Symbolic Computation 6, 1988).
//!
//! A pair is needless if its leading monomials are coprime, or if a third leading monomial divides
//! their least common multiple and both its pairs with them are dealt with. The criteria apply
//! these two facts so that no two pairs are each dropped for the sake of the other.
//!
//! In a graded order, pairs are taken by least sugar: the degree that a polynomial would have, had
//! the generators been made homogeneous (Giovini, Mora, Niesi, Robbiano and Traverso, "One sugar
//! cube, please", ISSAC 1991). In any other they are taken by least multiple. Such a run only
//! [races](super::route) graded ones, and is of most use where it does not go by degree as they do.

use lincomp_polys::{Monomial, MonomialOrder};
use smallvec::SmallVec;

use super::ring::monomials_bytes;
use crate::Result;

struct Generator {
    leading: Monomial,
    /// Its sugar less the degree of its leading monomial, which is the same for its multiples.
    excess: u128,
}

struct Pair {
    members: [usize; 2],
    lcm: Monomial,
    sugar: u128,
}

/// The leading monomials of a growing list of generators, with their pairs that remain.
pub(super) struct Pairs<'a> {
    order: &'a dyn MonomialOrder,
    all: Vec<Generator>,
    /// Those whose leading monomial is a multiple of no later one.
    minimal: Vec<usize>,
    by_sugar: bool,
    /// By descending sugar if that counts, and then by descending least common multiple.
    pairs: Vec<Pair>,
    /// The most that there have been.
    peak: usize,
}

impl<'a> Pairs<'a> {
    pub(super) fn new(order: &'a dyn MonomialOrder, variables: usize) -> Self {
        let by_sugar = is_graded(order, variables);
        Self { order, all: Vec::new(), minimal: Vec::new(), by_sugar, pairs: Vec::new(), peak: 0 }
    }

    /// Adds a generator, and returns the bytes by which the peak of memory has grown.
    pub(super) fn insert(&mut self, leading: &[usize], sugar: u128) -> Result<u64> {
        let leading = Monomial::new(leading);
        let (degree, new) = (leading.degree(), self.all.len());
        let excess = sugar.saturating_sub(degree);
        let mut lcms = Vec::with_capacity(new);
        for g in &self.all {
            lcms.push(g.leading.lcm(&leading)?);
        }
        let is_coprime = |i: usize| lcms[i].degree() == self.all[i].leading.degree() + degree;

        // An old pair goes if the new monomial divides its multiple, and makes a lesser one with
        // each member.
        self.pairs.retain(|Pair { members, lcm, .. }| {
            !leading.divides(lcm) || members.iter().any(|&i| lcms[i] == *lcm)
        });
        // Of the new pairs, one stays for each least multiple, unless a coprime pair has it too.
        let mut partners = SmallVec::<[_; 8]>::from(&self.minimal[..]);
        partners.sort_by_cached_key(|&i| (lcms[i].degree(), !is_coprime(i), self.all[i].excess));
        let mut least = SmallVec::<[usize; 8]>::new();
        for i in partners {
            if is_coprime(i) || !least.iter().any(|&j| lcms[j].divides(&lcms[i])) {
                least.push(i);
            }
        }
        self.pairs.extend(least.into_iter().filter(|&i| !is_coprime(i)).map(|i| Pair {
            members: [i, new],
            lcm: lcms[i].clone(),
            sugar: lcms[i].degree() + excess.max(self.all[i].excess),
        }));
        self.pairs.sort_by(|a, b| {
            let by_multiple = || self.order.compare(b.lcm.exponents(), a.lcm.exponents());
            if self.by_sugar { b.sugar.cmp(&a.sugar).then_with(by_multiple) } else { by_multiple() }
        });

        self.minimal.retain(|&i| !leading.divides(&self.all[i].leading));
        self.minimal.push(new);
        let more = self.len().saturating_sub(self.peak);
        self.peak += more;
        let bytes =
            monomials_bytes(leading.variables(), more + 1) + (more * size_of::<Pair>()) as u64;
        self.all.push(Generator { leading, excess });
        Ok(bytes)
    }

    pub(super) fn is_graded(&self) -> bool {
        self.by_sugar
    }

    pub(super) fn len(&self) -> usize {
        self.pairs.len()
    }

    /// The members and the sugar of the least pair.
    pub(super) fn least(&self) -> Option<([usize; 2], u128)> {
        self.pairs.last().map(|pair| (pair.members, pair.sugar))
    }

    pub(super) fn remove_least(&mut self) {
        self.pairs.pop();
    }

    /// The sugar of any multiple of a generator, less the degree of its leading monomial.
    pub(super) fn excess(&self, index: usize) -> u128 {
        self.all[index].excess
    }

    /// Whether the last generator is a constant, after which no remainder is left of anything.
    pub(super) fn has_unit(&self) -> bool {
        self.all.last().is_some_and(|g| g.leading.is_one())
    }

    /// Generators whose leading monomials divide those of all.
    pub(super) fn minimal(&self) -> &[usize] {
        &self.minimal
    }
}

/// Whether a moderate power of the least variable is above the greatest. Only speed depends on the
/// answer, so of very many variables just those at the ends are tried.
fn is_graded(order: &dyn MonomialOrder, variables: usize) -> bool {
    const AT_EACH_END: usize = 32;
    const MODERATE: usize = 16;
    let tried = (0..variables).filter(|&i| i < AT_EACH_END || variables - i <= AT_EACH_END);
    let power = |i: usize, exponent: usize| {
        Monomial::from_iter((0..variables).map(|j| if i == j { exponent } else { 0 }))
    };
    let by_order = |a: &Monomial, b: &Monomial| order.compare(a.exponents(), b.exponents());
    let by_variable = |&i: &usize, &j: &usize| by_order(&power(i, 1), &power(j, 1));
    let (Some(least), Some(greatest)) =
        (tried.clone().min_by(by_variable), tried.max_by(by_variable))
    else {
        return true;
    };
    by_order(&power(least, MODERATE), &power(greatest, 1)).is_gt()
}
