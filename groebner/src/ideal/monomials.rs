//! The monomials of one computation, each stored once and known by a number.
//!
//! A polynomial is then a list of numbers, and a sum of polynomials is an array indexed by them.
//! The hash of a monomial is linear in its exponents, so that of a product is a sum. The order may
//! be any code and is slow to call, so the monomials are ranked by it from time to time.

use std::iter::zip;

use hashbrown::HashTable;
use lincomp_polys::{Error::ExponentOverflow, MonomialOrder};
use smallvec::SmallVec;

use crate::Result;

/// The monomials for which there is room at first. Tables that have an entry for each grow by as many.
const ROOM: usize = 32;

pub(super) type Exponents = SmallVec<[usize; 8]>;

/// The number of a monomial. They count from 0, in the sequence in which they were first met.
pub(super) type Id = usize;

pub(super) struct Monomials<'a> {
    order: &'a dyn MonomialOrder,
    variables: usize,
    /// The hash of each variable.
    weights: SmallVec<[u64; 8]>,
    /// Those of each monomial in turn.
    exponents: Vec<usize>,
    hashes: Vec<u64>,
    ids: HashTable<Id>,
    /// The monomials that were known at the last ranking, and the place of each in that list.
    ascending: Vec<Id>,
    ranks: Vec<usize>,
    /// The calls of the order since then.
    comparisons: usize,
}

impl<'a> Monomials<'a> {
    pub(super) fn new(order: &'a dyn MonomialOrder, variables: usize) -> Self {
        Self {
            order,
            variables,
            weights: (1..=variables as u64).map(|i| scrambled(scrambled(i)) | 1).collect(),
            exponents: Vec::with_capacity(ROOM * variables.min(ROOM)),
            hashes: Vec::with_capacity(ROOM),
            ids: HashTable::with_capacity(ROOM),
            ascending: Vec::new(),
            ranks: Vec::new(),
            comparisons: 0,
        }
    }

    #[inline]
    pub(super) fn len(&self) -> usize {
        self.hashes.len()
    }

    /// A length for a table with an entry for each monomial, which seldom changes.
    #[inline]
    pub(super) fn capacity(&self) -> usize {
        self.len().next_multiple_of(ROOM)
    }

    /// The words that each monomial takes: its exponents, its hash, two for its rank, and two in
    /// the hash table, which is at most half empty.
    #[inline]
    pub(super) fn words_each(&self) -> usize {
        self.variables + 5
    }

    #[inline]
    pub(super) fn exponents(&self, id: Id) -> &[usize] {
        &self.exponents[id * self.variables..][..self.variables]
    }

    #[inline]
    pub(super) fn degree(&self, id: Id) -> u128 {
        self.exponents(id).iter().map(|&e| e as u128).sum()
    }

    pub(super) fn id(&mut self, exponents: &[usize]) -> Id {
        self.identify(exponents, self.hash(exponents))
    }

    /// Appends to `products` each of `ids` times the monomial with the exponents `by`.
    pub(super) fn multiply(
        &mut self,
        ids: &[Id],
        by: &[usize],
        products: &mut Vec<Id>,
    ) -> Result<()> {
        let (hash_of_multiplier, mut product) = (self.hash(by), Exponents::from(by));
        let product = &mut product[..];
        products.reserve(ids.len());
        for &id in ids {
            let mut overflows = false;
            for (sum, (&e, &more)) in zip(&mut *product, zip(self.exponents(id), by)) {
                *sum = e.wrapping_add(more);
                overflows |= *sum < more;
            }
            if overflows {
                return Err(ExponentOverflow.into());
            }
            products.push(self.identify(product, self.hashes[id].wrapping_add(hash_of_multiplier)));
        }
        Ok(())
    }

    /// The sum of the exponents, each times a fixed odd weight that looks random.
    fn hash(&self, exponents: &[usize]) -> u64 {
        let weighted =
            zip(exponents, &self.weights).map(|(&e, weight)| weight.wrapping_mul(e as u64));
        weighted.fold(0, u64::wrapping_add)
    }

    /// The number of the monomial with these `exponents` and their `hash`, which is kept if it is new.
    #[inline]
    fn identify(&mut self, exponents: &[usize], hash: u64) -> Id {
        let is_same =
            |&id: &Id| zip(self.exponents(id), exponents).fold(0, |bits, (a, b)| bits | a ^ b) == 0;
        if let Some(&id) = self.ids.find(scrambled(hash), is_same) {
            return id;
        }
        let new = self.len();
        self.exponents.extend_from_slice(exponents);
        self.hashes.push(hash);
        self.ids.insert_unique(scrambled(hash), new, |&id| scrambled(self.hashes[id]));
        new
    }

    #[inline]
    pub(super) fn is_less(&mut self, a: Id, b: Id) -> bool {
        match (self.ranks.get(a), self.ranks.get(b)) {
            (Some(a), Some(b)) => a < b,
            _ => self.is_less_by_order(a, b),
        }
    }

    /// Ranks all the monomials once the calls of the order have cost about as much as that will.
    fn is_less_by_order(&mut self, a: Id, b: Id) -> bool {
        let compare =
            |table: &Self, a, b| table.order.compare(table.exponents(a), table.exponents(b));
        let unranked = self.len() - self.ranks.len();
        self.comparisons += 1;
        if self.comparisons > 2 * self.len() + unranked * self.len().ilog2() as usize {
            let mut ascending = std::mem::take(&mut self.ascending);
            ascending.extend(self.ranks.len()..self.len());
            ascending.sort_by(|&a, &b| compare(self, a, b));
            self.ranks.resize(self.len(), 0);
            ascending.iter().enumerate().for_each(|(rank, &id)| self.ranks[id] = rank);
            (self.ascending, self.comparisons) = (ascending, 0);
        }
        compare(self, a, b).is_lt()
    }
}

/// A word in which each bit depends on many of `word`. The factor is 2^64 over the golden ratio.
fn scrambled(word: u64) -> u64 {
    let product = (word ^ word >> 32).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    product ^ product >> 29
}

/// Whether the monomial with the exponents `a` divides that with `b`.
#[inline]
pub(super) fn divides(a: &[usize], b: &[usize]) -> bool {
    zip(a, b).all(|(a, b)| a <= b)
}

/// The exponents of a quotient of monomials.
pub(super) fn quotient(dividend: &[usize], divisor: &[usize]) -> Exponents {
    zip(dividend, divisor).map(|(a, b)| a - b).collect()
}

/// A set of monomials that gives up its greatest first. It is a binary heap, written out because
/// its comparisons need the table.
pub(super) struct Heap {
    ids: Vec<Id>,
    is_member: Vec<bool>,
}

impl Heap {
    pub(super) fn new() -> Self {
        Self { ids: Vec::with_capacity(ROOM), is_member: Vec::new() }
    }

    #[inline]
    pub(super) fn len(&self) -> usize {
        self.ids.len()
    }

    /// Adds those of `ids` that are not members yet.
    pub(super) fn extend(&mut self, ids: &[Id], monomials: &mut Monomials<'_>) {
        self.is_member.resize(monomials.capacity(), false);
        for &id in ids {
            if !self.is_member[id] {
                self.is_member[id] = true;
                self.ids.push(id);
                self.raise(self.ids.len() - 1, id, monomials);
            }
        }
    }

    pub(super) fn pop(&mut self, monomials: &mut Monomials<'_>) -> Option<Id> {
        let (greatest, last) = (*self.ids.first()?, self.ids.pop()?);
        self.is_member[greatest] = false;
        // The gap at the root sinks to a leaf, from which the last member seldom rises far.
        let mut gap = 0;
        while let Some(&left) = self.ids.get(2 * gap + 1) {
            let right = self.ids.get(2 * gap + 2);
            let child = 2 * gap
                + 1
                + usize::from(right.is_some_and(|&right| monomials.is_less(left, right)));
            (self.ids[gap], gap) = (self.ids[child], child);
        }
        if !self.ids.is_empty() {
            self.raise(gap, last, monomials);
        }
        Some(greatest)
    }

    /// Puts `id` at the place `gap`, or as far above it as it belongs.
    fn raise(&mut self, mut gap: usize, id: Id, monomials: &mut Monomials<'_>) {
        while gap > 0 && monomials.is_less(self.ids[(gap - 1) / 2], id) {
            (self.ids[gap], gap) = (self.ids[(gap - 1) / 2], (gap - 1) / 2);
        }
        self.ids[gap] = id;
    }
}
