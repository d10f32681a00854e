//! Sums, multiples and dot products of vectors: the checks, in front of the field's kernels.

use std::borrow::Borrow;

use super::{assert_element, assert_same};
use crate::{Error, Field, Result, Slice, Vector};

impl<F: Field> Vector<F> {
    /// The sum; the checked twin of `+`.
    ///
    /// # Errors
    ///
    /// If the fields or the lengths differ.
    pub fn checked_add<'a>(&self, other: impl Into<Slice<'a, F>>) -> Result<Self> {
        let mut sum = self.clone();
        sum.add_at(0, self.alike(other.into())?);
        Ok(sum)
    }

    /// The difference; the checked twin of `-`.
    ///
    /// # Errors
    ///
    /// If the fields or the lengths differ.
    pub fn checked_sub<'a>(&self, other: impl Into<Slice<'a, F>>) -> Result<Self> {
        let mut difference = self.clone();
        difference.sub_at(0, self.alike(other.into())?);
        Ok(difference)
    }

    /// Each entry times `factor`.
    #[must_use]
    #[track_caller]
    pub fn scaled(&self, factor: impl Borrow<F::Elem>) -> Self {
        self.as_slice().scaled(factor)
    }

    /// The dot product with a vector of the same length.
    #[must_use]
    #[track_caller]
    pub fn dot<'a>(&self, other: impl Into<Slice<'a, F>>) -> F::Elem {
        self.as_slice().dot(other)
    }

    /// `other`, checked to have the field and the length of this vector.
    pub(crate) fn alike<'a>(&self, other: Slice<'a, F>) -> Result<Slice<'a, F>> {
        other.fitting(&self.field, self.len)
    }

    /// Adds `source[i]` to entry `at + i`.
    #[track_caller]
    #[inline]
    pub fn add_at<'a>(&mut self, at: usize, source: impl Into<Slice<'a, F>>) {
        let source = source.into();
        self.assert_fits(at, source.len, source.field);
        F::add_entries(&mut self.words, at, source);
    }

    /// Subtracts `source[i]` from entry `at + i`.
    #[track_caller]
    #[inline]
    pub fn sub_at<'a>(&mut self, at: usize, source: impl Into<Slice<'a, F>>) {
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
        F::add_multiple(&mut self.words, at, factor.borrow(), source);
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
    /// This slice, checked to be over `field` and to have the `expected` length.
    pub(crate) fn fitting(self, field: &F, expected: usize) -> Result<Self> {
        field.check_same(self.field)?;
        if self.len != expected {
            return Err(Error::LengthMismatch { expected, found: self.len });
        }
        Ok(self)
    }

    /// Each entry times `factor`.
    #[must_use]
    #[track_caller]
    pub fn scaled(self, factor: impl Borrow<F::Elem>) -> Vector<F> {
        let mut multiple = Vector::zeros(self.field, self.len);
        multiple.add_scaled(0, factor, self);
        multiple
    }

    /// The sum of the runs of `len` entries that begin at each of `starts`. This is a product
    /// with a sparse polynomial whose coefficients are 1, and is faster than adding them in turn.
    ///
    /// ```
    /// # use lincomp_ff::{Gf, Vector};
    /// let a = Vector::new(&Gf::new(7)?, [1, 2, 3, 4])?;
    /// assert_eq!(a.as_slice().sum_of_windows([0, 2], 2).to_vec(), [4, 6]);
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    #[must_use]
    #[track_caller]
    pub fn sum_of_windows(self, starts: impl IntoIterator<Item = usize>, len: usize) -> Vector<F> {
        let starts = Vec::from_iter(starts);
        starts.iter().for_each(|&start| _ = self.slice(start..).slice(..len));
        F::sum_of_windows(self, &starts, len)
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
        self.chunks(len).for_each(|turn| sums.add_at(0, turn));
        sums
    }
}
