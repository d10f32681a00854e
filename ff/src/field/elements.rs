//! The elements of a field, in the order of the integers that name them.

use std::iter::FusedIterator;

use num_bigint::BigUint;

use super::{Field, to_element};

/// An iterator over the elements of a field; see [`Field::elements`].
#[derive(Clone, Debug)]
#[must_use]
pub struct Elements<F> {
    next: BigUint,
    end: BigUint,
    field: std::marker::PhantomData<F>,
}

impl<F: Field> Elements<F> {
    pub(super) fn new(field: &F) -> Self {
        Self { next: BigUint::ZERO, end: field.size(), field: Default::default() }
    }
}

impl<F: Field> Iterator for Elements<F> {
    type Item = F::Elem;

    fn next(&mut self) -> Option<F::Elem> {
        self.nth(0)
    }

    fn nth(&mut self, n: usize) -> Option<F::Elem> {
        let found = &self.next + n;
        self.next = &found + 1u8;
        (found < self.end).then(|| to_element::<F>(found))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let left = usize::try_from(&self.end - (&self.next).min(&self.end)).ok();
        (left.unwrap_or(usize::MAX), left)
    }
}

impl<F: Field> DoubleEndedIterator for Elements<F> {
    fn next_back(&mut self) -> Option<F::Elem> {
        (self.next < self.end).then(|| {
            self.end -= 1u8;
            to_element::<F>(self.end.clone())
        })
    }
}

impl<F: Field> FusedIterator for Elements<F> {}
