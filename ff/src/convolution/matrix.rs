//! Products of small matrices of polynomials, in which each entry is transformed only once.

use std::array::from_fn;
use std::ops::Range;

use smallvec::SmallVec;

use super::{Kept, add_product, product_len};
use crate::vector::assert_same;
use crate::{Field, Slice, Vector};

/// The coefficients in `window` of each entry of the product of two matrices of polynomials.
///
/// A polynomial is the list of its coefficients from the constant term up. This is faster than the
/// single convolutions, since each entry is transformed once.
///
/// ```
/// use lincomp_ff::{Gf, Vector, convolve_matrices};
///
/// let field = Gf::new(7)?;
/// let (a, b) = (Vector::new(&field, [1, 2])?, Vector::new(&field, [0, 1])?);
/// let (a, b) = (a.as_slice(), b.as_slice());
/// let [[sum_of_squares]] = convolve_matrices([[a, b]], [[a], [b]], 0..3);
/// assert_eq!(sum_of_squares.to_vec(), [1, 4, 5]);
/// # Ok::<(), lincomp_ff::Error>(())
/// ```
///
/// # Panics
///
/// If the entries are over different fields.
#[must_use]
#[track_caller]
pub fn convolve_matrices<F: Field, const M: usize, const K: usize, const N: usize>(
    left: [[Slice<'_, F>; K]; M],
    right: [[Slice<'_, F>; N]; K],
    window: Range<usize>,
) -> [[Vector<F>; N]; M] {
    const { assert!(M > 0 && K > 0 && N > 0, "a matrix needs an entry") };
    let columns: [[_; K]; N] = from_fn(|j| from_fn(|k| right[k][j]));
    let mut entries = checked_product(left.as_flattened(), columns.as_flattened(), K, window);
    from_fn(|_| from_fn(|_| entries.next().expect("the product has M · N entries")))
}

/// [`convolve_matrices`] for matrices whose shapes are known only at run time. Each is a list of rows.
///
/// # Panics
///
/// If a matrix has no entry, the shapes do not fit, or the entries are over different fields.
#[must_use]
#[track_caller]
pub fn convolve_tables<F: Field>(
    left: &[Vec<Slice<'_, F>>],
    right: &[Vec<Slice<'_, F>>],
    window: Range<usize>,
) -> Vec<Vec<Vector<F>>> {
    let (inner, columns) = (right.len(), right.first().map_or(0, Vec::len));
    let do_fit =
        left.iter().all(|row| row.len() == inner) && right.iter().all(|row| row.len() == columns);
    assert!(do_fit && !left.is_empty() && columns > 0, "the shapes of the matrices do not fit");
    let by_columns = Vec::from_iter((0..columns).flat_map(|j| right.iter().map(move |row| row[j])));
    let mut entries = checked_product(&left.concat(), &by_columns, inner, window);
    left.iter().map(|_| entries.by_ref().take(columns).collect()).collect()
}

/// The entries of the product by rows, from the `left` matrix by rows and the `right` by columns.
#[track_caller]
fn checked_product<F: Field>(
    left: &[Slice<'_, F>],
    right: &[Slice<'_, F>],
    inner: usize,
    window: Range<usize>,
) -> std::vec::IntoIter<Vector<F>> {
    left.iter().chain(right).for_each(|entry| assert_same(left[0].field, entry.field));
    let window = window.start..window.end.max(window.start);
    F::convolve_matrices(MatrixProduct::new(left, right, inner, window)).into_iter()
}

fn longest<F>(entries: &[Slice<'_, F>]) -> usize {
    entries.iter().map(|entry| entry.len).max().unwrap_or(0)
}

/// A product to compute. The result is listed by rows, each entry as long as the window.
#[allow(missing_debug_implementations, reason = "not exported")]
pub struct MatrixProduct<'a, F> {
    /// The left matrix, by rows.
    pub(crate) left: &'a [Slice<'a, F>],
    /// The right matrix, by columns.
    pub(crate) right: &'a [Slice<'a, F>],
    /// The length of those rows and columns.
    pub(crate) inner: usize,
    pub(crate) window: Range<usize>,
    /// Where the transforms of each right entry are kept, or nothing.
    pub(crate) kept: &'a [&'a Kept],
    /// Whether the product is modulo xⁿ − 1, for the [`points`](super::cyclic::points) that hold the
    /// window and each operand. Only long products over prime fields that are not bits can be.
    pub(crate) wraps: bool,
}

/// A map of polynomials to values, which multiply one by one. It works modulo xⁿ − 1, or modulo
/// some other polynomial if the whole product is below its degree.
pub(crate) trait Transform<F> {
    type Values;

    fn forward(&self, polynomial: Slice<'_, F>) -> Self::Values;

    /// The coefficients in `window` of the sum of the products of `row` and `column`.
    fn dot(&self, row: &[Self::Values], column: &[Self::Values], window: Range<usize>)
    -> Vector<F>;
}

impl<'a, F: Field> MatrixProduct<'a, F> {
    pub(crate) fn new(
        left: &'a [Slice<'a, F>],
        right: &'a [Slice<'a, F>],
        inner: usize,
        window: Range<usize>,
    ) -> Self {
        Self { left, right, inner, window, kept: &[], wraps: false }
    }

    pub(crate) fn field(&self) -> &'a F {
        self.left[0].field
    }

    /// The entries of the left matrix, and then those of the right.
    pub(crate) fn operands(&self) -> impl Iterator<Item = Slice<'a, F>> {
        self.left.iter().chain(self.right).copied()
    }

    /// One of the [`Self::operands`].
    pub(crate) fn operand(&self, index: usize) -> Slice<'a, F> {
        *self.left.get(index).unwrap_or_else(|| &self.right[index - self.left.len()])
    }

    /// The most products that add up to one coefficient of the result.
    pub(crate) fn terms(&self) -> usize {
        self.inner * longest(self.left).min(longest(self.right))
    }

    /// The length of the longest entry of the whole product.
    pub(crate) fn full_len(&self) -> usize {
        product_len(longest(self.left), longest(self.right))
    }

    /// The least n for which the product modulo xⁿ − 1 is right in the window.
    pub(crate) fn cyclic_len(&self) -> usize {
        let wraps_below_window =
            if self.wraps { 0 } else { self.full_len().saturating_sub(self.window.start) };
        wraps_below_window.max(self.window.end.min(self.full_len()))
    }

    /// The product, leaving out the coefficients that are too low or too high to reach the window.
    pub(crate) fn evaluate_window(&self) -> Vec<Vector<F>> {
        if self.wraps {
            return F::fast_product(self).expect("a prime field has transforms of any length");
        }
        let mut window = self.window.clone();
        let mut within_reach = |entries: &[Slice<'a, F>], longest_factor: usize| {
            let too_low = (window.start + 1).saturating_sub(longest_factor.max(1));
            let reach = too_low..window.end;
            window = window.start - too_low..window.end - too_low;
            SmallVec::<[_; 4]>::from_iter(entries.iter().map(|entry| entry.clamped(reach.clone())))
        };
        // What is kept is the transform of a whole entry.
        let right = if self.kept.is_empty() {
            within_reach(self.right, longest(self.left))
        } else {
            self.right.into()
        };
        let left = within_reach(self.left, longest(&right));
        MatrixProduct { left: &left, right: &right, window, ..*self }.evaluate()
    }

    /// The product, by the best algorithm for its size.
    pub(crate) fn evaluate(&self) -> Vec<Vector<F>> {
        // A schoolbook product sums only its window, where Karatsuba's method finds all. A transform saves
        // as much as it does on a window in the middle, but nothing on one at an end.
        let (cutoffs, terms, len) =
            (F::convolution_cutoffs(self.field()), self.terms(), self.full_len());
        let is_part = self.window.len() <= len - len / 3;
        let is_end = is_part && (self.window.start == 0 || self.window.end >= len);
        let raised = |cutoff: usize, is_raised: bool| cutoff + cutoff / 2 * usize::from(is_raised);
        if terms < raised(cutoffs.karatsuba, is_part) * self.inner
            && terms < raised(cutoffs.transform, is_end)
        {
            return self.by_schoolbook();
        }
        let is_long = terms >= cutoffs.transform;
        is_long.then(|| F::fast_product(self)).flatten().unwrap_or_else(|| self.entry_by_entry())
    }

    fn by_schoolbook(&self) -> Vec<Vector<F>> {
        self.for_each_entry(self.window.len(), |sum, a, b| {
            let end = self.window.end.min(product_len(a.len, b.len));
            if self.window.start < end {
                let operands = if a.len <= b.len { [a, b] } else { [b, a] };
                F::add_schoolbook_product(sum, 0, operands, self.window.start..end);
            }
        })
    }

    fn entry_by_entry(&self) -> Vec<Vector<F>> {
        let (len, window) = (self.full_len().max(self.window.end), &self.window);
        let mut entries = self.for_each_entry(len, |sum, a, b| add_product(sum, 0, a, b));
        for entry in &mut entries {
            entry.resize(window.end);
            if window.start > 0 {
                *entry = entry.slice(window.start..).to_vector();
            }
        }
        entries
    }

    /// For each entry, `len` zeros to which `add` has added the product of each pair of operands.
    fn for_each_entry(
        &self,
        len: usize,
        add: impl Fn(&mut Vector<F>, Slice<'_, F>, Slice<'_, F>),
    ) -> Vec<Vector<F>> {
        let mut entries =
            Vec::with_capacity(self.left.len() * self.right.len() / self.inner.pow(2));
        for row in self.left.chunks(self.inner) {
            for column in self.right.chunks(self.inner) {
                let mut sum = Vector::zeros(self.field(), len);
                row.iter().zip(column).for_each(|(&a, &b)| add(&mut sum, a, b));
                entries.push(sum);
            }
        }
        entries
    }

    /// The product by a transform of at least [`Self::cyclic_len`] coefficients.
    pub(crate) fn by_transform(&self, transform: &impl Transform<F>) -> Vec<Vector<F>> {
        let forward = |entries: &[Slice<'_, F>]| -> Vec<_> {
            entries.iter().map(|&entry| transform.forward(entry)).collect()
        };
        let end = self.window.end.min(self.full_len());
        let columns = forward(self.right);
        let mut entries = Vec::new();
        for row in self.left.chunks(self.inner).map(forward) {
            for column in columns.chunks(self.inner) {
                let mut entry = transform.dot(&row, column, self.window.start.min(end)..end);
                entry.resize(self.window.len());
                entries.push(entry);
            }
        }
        entries
    }
}
