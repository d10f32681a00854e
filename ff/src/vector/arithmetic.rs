//! Sums, multiples and dot products of vectors: the checks, in front of the field's kernels.

use std::borrow::Borrow;

use super::{assert_element, assert_same};
use crate::kernels::bits;
use crate::{Field, Slice, Vector};

impl<F: Field> Vector<F> {
    /// Adds `source[i]` to entry `at + i`. For the other lincomp crates.
    #[doc(hidden)]
    #[track_caller]
    #[inline]
    pub fn add<'a>(&mut self, at: usize, source: impl Into<Slice<'a, F>>) {
        let source = source.into();
        self.assert_fits(at, source.len, source.field);
        F::add_entries(self, at, source);
    }

    /// Subtracts `source[i]` from entry `at + i`. For the other lincomp crates.
    #[doc(hidden)]
    #[track_caller]
    #[inline]
    pub fn sub<'a>(&mut self, at: usize, source: impl Into<Slice<'a, F>>) {
        self.add_scaled(at, self.field.neg(self.field.one()), source);
    }

    /// Adds `factor · source[i]` to entry `at + i`.
    #[track_caller]
    #[inline]
    pub fn add_scaled<'a>(
        &mut self,
        at: usize,
        factor: impl Borrow<F::Elem>,
        source: impl Into<Slice<'a, F>>,
    ) {
        let source = source.into();
        self.assert_fits(at, source.len, source.field);
        assert_element(&self.field, factor.borrow());
        F::add_multiple(self, at, factor.borrow(), source);
    }

    /// Adds `factor · source[i]` to entry `at + i` modulo the length of this vector, which must not
    /// be empty. The source may wrap round any number of times.
    #[track_caller]
    pub fn add_rotated<'a>(
        &mut self,
        at: usize,
        factor: impl Borrow<F::Elem>,
        source: impl Into<Slice<'a, F>>,
    ) {
        let (source, at) = (source.into(), at % self.len);
        let head = source.len.min(self.len - at);
        self.add_scaled(at, factor.borrow(), source.slice(..head));
        for turn in source.slice(head..).chunks(self.len) {
            self.add_scaled(0, factor.borrow(), turn);
        }
    }
}

impl<F: Field> Slice<'_, F> {
    /// Each entry times `factor`.
    #[must_use]
    #[track_caller]
    pub fn scaled(self, factor: impl Borrow<F::Elem>) -> Vector<F> {
        let mut multiple = Vector::zeros(self.field, self.len);
        multiple.add_scaled(0, factor, self);
        multiple
    }

    /// The sum of the runs of `len` entries that begin at each of `starts`. For the other lincomp
    /// crates.
    #[doc(hidden)]
    #[must_use]
    #[track_caller]
    pub fn sum_of_windows(self, starts: impl Iterator<Item = usize>, len: usize) -> Vector<F> {
        let windows = starts.map(|start| self.slice(start..start + len));
        if F::entry_width(self.field) == 1 {
            let starts = windows.map(|window| window.start);
            let sum = bits::sum_windows(F::backend(self.field), self.words, starts, len);
            return Vector::from_bits(self.field, sum, len);
        }
        let mut sum = Vector::zeros(self.field, len);
        windows.for_each(|window| F::add_entries(&mut sum, 0, window));
        sum
    }

    /// The dot product with a vector of the same length.
    #[must_use]
    #[track_caller]
    pub fn dot<'b>(self, other: impl Into<Slice<'b, F>>) -> F::Elem {
        let other = other.into();
        assert_same(self.field, other.field);
        assert!(self.len == other.len, "the lengths {} and {} differ", self.len, other.len);
        F::dot_product(self, other)
    }

    /// The `len` ≥ 1 sums of the entries whose indices agree modulo `len`. As a polynomial, this is
    /// the remainder modulo x^len − 1.
    #[must_use]
    #[track_caller]
    pub fn wrapped(self, len: usize) -> Vector<F> {
        // Many short turns are first summed as fewer long ones.
        let turns = self.len / len;
        if turns > 16 && len < 512 {
            return self.wrapped(len * turns.isqrt().min(1024)).as_slice().wrapped(len);
        }
        let mut sums = Vector::zeros(self.field, len);
        self.chunks(len).for_each(|turn| sums.add(0, turn));
        sums
    }
}
