//! A queue that gives up its least monomial first, in an order chosen at run time.

use std::cmp::Ordering;
use std::collections::BinaryHeap;

use lincomp_polys::MonomialOrder;

pub(crate) struct MonomialQueue<'a, T> {
    order: &'a dyn MonomialOrder,
    heap: BinaryHeap<Entry<'a, T>>,
}

struct Entry<'a, T> {
    order: &'a dyn MonomialOrder,
    exponents: Vec<usize>,
    value: T,
}

impl<'a, T> MonomialQueue<'a, T> {
    pub(crate) fn new(order: &'a dyn MonomialOrder) -> Self {
        Self { order, heap: BinaryHeap::new() }
    }

    pub(crate) fn push(&mut self, exponents: Vec<usize>, value: T) {
        self.heap.push(Entry { order: self.order, exponents, value });
    }

    pub(crate) fn pop(&mut self) -> Option<(Vec<usize>, T)> {
        self.heap.pop().map(|entry| (entry.exponents, entry.value))
    }
}

impl<T> Ord for Entry<'_, T> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.order.compare(&other.exponents, &self.exponents)
    }
}

impl<T> PartialOrd for Entry<'_, T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<T> PartialEq for Entry<'_, T> {
    fn eq(&self, other: &Self) -> bool {
        self.exponents == other.exponents
    }
}

impl<T> Eq for Entry<'_, T> {}
