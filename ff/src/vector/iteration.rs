//! Iterators over the entries of a vector, borrowed and owned, and extending a vector from one.

use std::borrow::Borrow;
use std::iter::FusedIterator;
use std::ops::Range;

use crate::{Field, Slice, Vector};

impl<'a, F: Field> IntoIterator for &'a Vector<F> {
    type Item = F::Elem;
    type IntoIter = Entries<'a, F>;

    fn into_iter(self) -> Entries<'a, F> {
        self.iter()
    }
}

impl<'a, F: Field> IntoIterator for Slice<'a, F> {
    type Item = F::Elem;
    type IntoIter = Entries<'a, F>;

    fn into_iter(self) -> Entries<'a, F> {
        self.iter()
    }
}

/// An iterator over the entries of a [`Vector`] or a [`Slice`].
#[derive(Clone, Debug)]
#[must_use]
pub struct Entries<'a, F: Field> {
    slice: Slice<'a, F>,
    indices: Range<usize>,
}

impl<'a, F: Field> Entries<'a, F> {
    pub(super) fn new(slice: Slice<'a, F>) -> Self {
        Self { slice, indices: 0..slice.len }
    }
}

impl<F: Field> IntoIterator for Vector<F> {
    type Item = F::Elem;
    type IntoIter = IntoEntries<F>;

    fn into_iter(self) -> IntoEntries<F> {
        IntoEntries { indices: 0..self.len, vector: self }
    }
}

/// An iterator that owns a [`Vector`], and gives its entries.
#[derive(Clone, Debug)]
#[must_use]
pub struct IntoEntries<F: Field> {
    vector: Vector<F>,
    indices: Range<usize>,
}

/// Makes an iterator of a type that has the `indices` still to come of some `$entries`.
macro_rules! iterator {
    ($type:ty, $entries:ident) => {
        impl<F: Field> Iterator for $type {
            type Item = F::Elem;

            #[inline]
            fn next(&mut self) -> Option<F::Elem> {
                self.$entries.get(self.indices.next()?)
            }

            fn nth(&mut self, n: usize) -> Option<F::Elem> {
                self.$entries.get(self.indices.nth(n)?)
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                self.indices.size_hint()
            }
        }

        impl<F: Field> DoubleEndedIterator for $type {
            fn next_back(&mut self) -> Option<F::Elem> {
                self.$entries.get(self.indices.next_back()?)
            }
        }

        impl<F: Field> ExactSizeIterator for $type {}

        impl<F: Field> FusedIterator for $type {}
    };
}
iterator!(Entries<'_, F>, slice);
iterator!(IntoEntries<F>, vector);

/// Each element is taken as by [`Vector::push`].
impl<F: Field, E: Borrow<F::Elem>> Extend<E> for Vector<F> {
    #[track_caller]
    fn extend<I: IntoIterator<Item = E>>(&mut self, entries: I) {
        for entry in entries {
            self.push(entry);
        }
    }
}
