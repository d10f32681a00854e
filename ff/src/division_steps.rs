//! The half-gcd, in the form that works on power series from the low end.
//!
//! The steps are the *division steps* of Bernstein and Yang, "Fast constant-time gcd computation
//! and modular inversion" (2019), section 3, with a division by f(0) where they scale. Their section
//! 5 has the recursion: the first n steps depend only on the first n terms, so the matrix of n steps
//! is that of the first half, and then that of the second half on the series that the first leaves.

use std::array::from_fn;
use std::ops::Range;

use crate::convolution::{Kept, MatrixProduct};
use crate::kernels::binary_euclid::{STEPS_IN_WORD, in_word};
use crate::kernels::{Backend, bits, carryless, dispatch};
use crate::{Error, Field, Result, Slice, Vector, convolve_matrices, cutoffs};

/// A run of the steps that Euclid's algorithm and Berlekamp-Massey share, in quasi-linear time.
///
/// There are two power series f and g, with f(0) ≠ 0, and each has a *weight*. One step is:
///
/// 1. Call g(0) the *discrepancy*, and cancel it by adding a multiple of f to g.
/// 2. If it was not zero and g had the lower weight, the old g becomes f, and the weights change
///    places.
/// 3. Divide g by x, and add 1 to the weight of f.
///
/// So n steps amount to a matrix M of polynomials, with M · (f, g) = xⁿ · (fₙ, gₙ). From f = 1 and
/// the weights 1 and 0 they are the steps of Berlekamp and Massey on the terms of g. On reversed
/// polynomials they are those of Euclid. The crates `lincomp-polys` and `lincomp-sequences` have
/// both ready made; use this type for other problems of approximation.
///
/// ```
/// use lincomp_ff::{DivisionSteps, Gf, Vector};
///
/// let field = Gf::new(101)?;
/// let (one, fibonacci) = (Vector::new(&field, [1])?, Vector::new(&field, [1, 1, 2, 3, 5, 8])?);
/// let steps = DivisionSteps::new(&one, &fibonacci, [1, 0], 6)?;
/// assert_eq!(steps.weights()[1], 2); // The linear complexity,
/// assert_eq!(steps.matrix()[1][1].to_vec(), [1, 100, 100]); // and the recurrence 1 − x − x².
/// # Ok::<(), lincomp_ff::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DivisionSteps<F: Field> {
    matrix: Transition<F>,
    history: History<F>,
}

/// The matrix of some steps, by rows: that of f, then that of g. No entry ends in a zero.
type Transition<F> = [[Vector<F>; 2]; 2];

impl<F: Field> DivisionSteps<F> {
    /// Takes `count` steps from the series `f` and `g` with these `weights`. Only the first `count`
    /// terms matter, and missing terms are zero. It costs about log `count` products of that length.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroNotInvertible`] if f(0) is zero, and an error if the fields differ, a weight
    /// would overflow, or the count is too high for the memory.
    pub fn new<'a, 'b>(
        f: impl Into<Slice<'a, F>>,
        g: impl Into<Slice<'b, F>>,
        weights: [usize; 2],
        count: usize,
    ) -> Result<Self> {
        let (f, g) = (f.into(), g.into());
        f.field.check_same(g.field)?;
        if f.clamped(0..1).is_zero() {
            return Err(Error::ZeroNotInvertible);
        }
        let heaviest = weights[0].max(weights[1]).saturating_add(count);
        if isize::try_from(heaviest).is_err() {
            return Err(Error::OutOfMemory { len: heaviest, field: f.field.to_string() });
        }
        (crate::Memory::of_entries(f.field, count) * 8).check_available(f.field, count)?;
        Ok(F::division_steps([f, g], weights, count))
    }

    pub(crate) fn take([f, g]: [Slice<'_, F>; 2], weights: [usize; 2], count: usize) -> Self {
        let mut history =
            History { weights, discrepancies: Vector::zeros(f.field, count), done: 0 };
        Self { matrix: history.by_halves(f, g, count), history }
    }

    /// The matrix M, by rows: that which makes f, then that which makes g. Each entry is the
    /// coefficients of a polynomial, from the constant term to the last that is not zero.
    #[must_use]
    pub fn matrix(&self) -> [[Slice<'_, F>; 2]; 2] {
        slices(&self.matrix)
    }

    /// The weights of f and of g after the steps.
    #[must_use]
    pub fn weights(&self) -> [usize; 2] {
        self.history.weights
    }

    /// The discrepancy of each step. With the first weights, they tell all that happened.
    #[must_use]
    pub fn discrepancies(&self) -> Slice<'_, F> {
        self.history.discrepancies.as_slice()
    }
}

/// What the steps so far have left, apart from their matrix.
#[derive(Clone, Debug, PartialEq, Eq)]
struct History<F: Field> {
    weights: [usize; 2],
    /// One for each step of the whole run. Those from `done` on are zero.
    discrepancies: Vector<F>,
    done: usize,
}

impl<F: Field> History<F> {
    /// Takes `n` steps.
    fn by_halves(&mut self, f: Slice<'_, F>, g: Slice<'_, F>, n: usize) -> Transition<F> {
        debug_assert!(!f.clamped(0..1).is_zero(), "f(0) is never zero");
        let (f, g) = (f.clamped(0..n), g.clamped(0..n));
        let width = F::entry_width(f.field);
        let base = cutoffs::half_gcd_steps(width);
        if g.is_zero() {
            return self.idle(n);
        } else if n <= base {
            return if width == 1 { self.by_words(f, g, n) } else { self.one_by_one(f, g, n) };
        }
        // The first part is a whole number of base cases, and at least half.
        let half = base << ((n - 1) / base).ilog2();
        let first = self.by_halves(f, g, half);
        // The transforms of that matrix serve both of its products.
        let kept = <[[Kept; 2]; 2]>::default();
        let [f, g] = remaining_terms((&first, &kept), [f, g], half, n);
        let second = self.by_halves(f.as_slice(), g.as_slice(), n - half);
        product(&second, (&first, &kept))
    }

    /// Steps in which g is zero only multiply the row of f by x.
    fn idle(&mut self, n: usize) -> Transition<F> {
        (self.weights[0], self.done) = (self.weights[0] + n, self.done + n);
        let field = self.discrepancies.field();
        let power_of_x = |exponent: usize| {
            let mut power = Vector::zeros(field, exponent + 1);
            power.set(exponent, field.one());
            power
        };
        [[power_of_x(n), Vector::zeros(field, 0)], [Vector::zeros(field, 0), power_of_x(0)]]
    }

    /// The definition, with two vector operations for each step.
    ///
    /// No row is divided by x, so the discrepancy of step k is the term of x^k in the series of g. The
    /// row of f is multiplied by x instead, which is put off: it is x^`shift` times `f_row`.
    fn one_by_one(&mut self, f: Slice<'_, F>, g: Slice<'_, F>, n: usize) -> Transition<F> {
        let field = f.field;
        let [mut f_row, mut g_row] = [Row::new(f, 0, n), Row::new(g, 1, n)];
        let mut old_g_row = g_row.clone();
        let negated_inverse = |a| field.inv(field.neg(a)).expect("f(0) is not zero");
        let (mut scale, mut shift) = (negated_inverse(f.entry(0)), 0);
        for k in 0..n {
            let discrepancy = g_row.series.entry(k);
            if !field.is_zero(&discrepancy) {
                self.discrepancies.set(self.done + k, &discrepancy);
                let is_swap = self.weights[1] < self.weights[0];
                if is_swap {
                    old_g_row.copy(&g_row, k);
                }
                g_row.add_multiple(&field.mul(&discrepancy, &scale), shift, &f_row, k);
                if is_swap {
                    std::mem::swap(&mut f_row, &mut old_g_row);
                    self.weights.reverse();
                    (scale, shift) = (negated_inverse(discrepancy), 0);
                }
            }
            (self.weights[0], shift) = (self.weights[0] + 1, shift + 1);
        }
        self.done += n;
        [f_row.entries(shift), g_row.entries(0)]
    }

    /// Over GF(2): as many steps at a time as keep their matrix within words, and then one product
    /// of that matrix with the rows.
    fn by_words(&mut self, f: Slice<'_, F>, g: Slice<'_, F>, n: usize) -> Transition<F> {
        let layout = Layout::new(n);
        let mut rows = layout.pack(f, g);
        let words = rows.each_mut().map(|row| &mut row.words[..]);
        let discrepancies = (&mut self.discrepancies.words[..], self.done);
        in_words(F::backend(f.field), words, &layout, &mut self.weights, discrepancies);
        self.done += n;
        layout.unpack(rows)
    }
}

/// A row of the matrix and its series, while steps are taken one by one.
#[derive(Clone)]
struct Row<F> {
    /// Terms before the current step are not kept up.
    series: Vector<F>,
    /// The coefficients of the two entries, in turn. Only the first `used` count.
    pairs: Vector<F>,
    used: usize,
}

impl<F: Field> Row<F> {
    /// Row `index` of the identity matrix, with room for `n` steps.
    fn new(series: Slice<'_, F>, index: usize, n: usize) -> Self {
        let field = series.field;
        let mut row = Self {
            series: Vector::zeros(field, n),
            pairs: Vector::zeros(field, 2 * (n + 1)),
            used: 2,
        };
        row.series.copy_from(0, series);
        row.pairs.set(index, field.one());
        row
    }

    /// Becomes `other` from step `k` on. That uses no fewer pairs.
    fn copy(&mut self, other: &Self, k: usize) {
        debug_assert!(self.used <= other.used);
        self.series.copy_from(k, other.series.slice(k..));
        self.pairs.copy_from(0, other.pairs.slice(..other.used));
        self.used = other.used;
    }

    /// Adds `factor` · x^`shift` times `other`, from step `k` on.
    fn add_multiple(&mut self, factor: &F::Elem, shift: usize, other: &Self, k: usize) {
        let later = other.series.slice(k + 1 - shift..other.series.len() - shift);
        F::add_multiple(&mut self.series.words, k + 1, factor, later);
        F::add_multiple(&mut self.pairs.words, 2 * shift, factor, other.pairs.slice(..other.used));
        self.used = self.used.max(2 * shift + other.used);
    }

    /// The two entries, times x^`shift`.
    fn entries(&self, shift: usize) -> [Vector<F>; 2] {
        let len = self.used / 2;
        let both = self.pairs.slice(..self.used).transposed(len, 2);
        [0, len].map(|start| {
            let mut entry = Vector::zeros(both.field(), shift + len);
            entry.copy_from(shift, both.slice(start..start + len));
            entry.trim();
            entry
        })
    }
}

/// All the steps of the `layout` over GF(2). Their discrepancies go to the given words from bit `at`.
fn in_words(
    backend: Backend,
    [f, g]: [&mut [u64]; 2],
    layout: &Layout,
    weights: &mut [usize; 2],
    (discrepancies, at): (&mut [u64], usize),
) {
    let (n, unit) = (layout.entry - 1, carryless::ROW_BITS);
    dispatch!(carryless backend, |simd| {
        for k in (0..n).step_by(STEPS_IN_WORD) {
            let (count, start) = ((n - k).min(STEPS_IN_WORD), layout.series() + k);
            let series = [bits::read(f, start, 64), bits::read(g, start, 64)];
            let (matrix, found) = in_word(series, weights, count);
            bits::xor_word(discrepancies, at + k, found);
            // The rows are zero between the end of the matrix and what is left of the series.
            let gap = (layout.entry + k + count + 1).div_ceil(unit)..start / unit;
            let [end, resume] = if gap.is_empty() { [0, 0] } else { [gap.start, gap.end] };
            for words in [resume * unit / 64..f.len(), 0..end * unit / 64] {
                carryless::mix_rows(simd, [&mut f[words.clone()], &mut g[words]], matrix);
            }
        }
    });
}

/// A row of the matrix and its series in one vector of bits, so that steps are one product. After n
/// steps the two entries have degree at most n, so neither spills into what follows it.
struct Layout {
    /// The room for each entry of the matrix.
    entry: usize,
    len: usize,
}

impl Layout {
    /// For `n` steps, in whole registers.
    fn new(n: usize) -> Self {
        Self { entry: n + 1, len: (2 * (n + 1) + n).next_multiple_of(carryless::ROW_BITS) }
    }

    /// Where the series starts.
    fn series(&self) -> usize {
        2 * self.entry
    }

    /// The rows of the identity matrix, followed by their series.
    fn pack<F: Field>(&self, f: Slice<'_, F>, g: Slice<'_, F>) -> [Vector<F>; 2] {
        from_fn(|i| {
            let mut row = Vector::zeros(f.field, self.len);
            row.set(i * self.entry, f.field.one());
            row.copy_from(self.series(), [f, g][i]);
            row
        })
    }

    fn unpack<F: Field>(&self, rows: [Vector<F>; 2]) -> Transition<F> {
        let entry = |row: &Vector<F>, j| {
            row.slice(j * self.entry..).slice(..self.entry).trimmed().to_vector()
        };
        rows.map(|row| from_fn(|j| entry(&row, j)))
    }
}

fn slices<F: Field>(matrix: &Transition<F>) -> [[Slice<'_, F>; 2]; 2] {
    matrix.each_ref().map(|row| row.each_ref().map(Vector::as_slice))
}

/// A matrix, and the transforms of its entries.
type Reused<'a, F> = (&'a Transition<F>, &'a [[Kept; 2]; 2]);

/// The terms from `done` to `n` of the product of the matrix of `done` steps with the series.
fn remaining_terms<F: Field>(
    (matrix, kept): Reused<'_, F>,
    series: [Slice<'_, F>; 2],
    done: usize,
    n: usize,
) -> [Vector<F>; 2] {
    let (field, len, part) = (series[0].field, longest(matrix), (n - done).div_ceil(2));
    // A matrix usually has degree done/2. Then two windows of half the length need 12 cyclic
    // transforms, where one needs 8 of twice the size.
    let points = |window: usize| (len + window - 1).next_power_of_two();
    let is_cyclic = F::entry_width(field) > 1 && field.degree() == 1;
    if !is_cyclic || points(part) == points(n - done) {
        return convolve_matrices(slices(matrix), series.map(|s| [s]), done..n).map(|[row]| row);
    }
    let rows = [series, series.map(|s| s.clamped(part..n))];
    let kept = kept.each_ref().map(|row| row.each_ref());
    let [mut terms, high] = by_columns(rows, (slices(matrix), kept), done..done + part);
    terms.iter_mut().zip(high).for_each(|(low, high)| low.append(high.slice(..n - done - part)));
    terms
}

/// The `window` of the product of a matrix with the one that has these columns.
fn by_columns<F: Field>(
    rows: [[Slice<'_, F>; 2]; 2],
    (columns, kept): ([[Slice<'_, F>; 2]; 2], [[&Kept; 2]; 2]),
    window: Range<usize>,
) -> Transition<F> {
    let product = MatrixProduct::new(rows.as_flattened(), columns.as_flattened(), 2, window);
    let mut entries =
        F::convolve_matrices(MatrixProduct { kept: kept.as_flattened(), ..product }).into_iter();
    from_fn(|_| from_fn(|_| entries.next().expect("the product has four entries")))
}

fn longest<F: Field>(matrix: &Transition<F>) -> usize {
    matrix.as_flattened().iter().map(Vector::len).max().unwrap_or(0)
}

fn product<F: Field>(left: &Transition<F>, (right, kept): Reused<'_, F>) -> Transition<F> {
    let len = (longest(left) + longest(right)).saturating_sub(1);
    let columns = from_fn(|j| from_fn(|i| right[i][j].as_slice()));
    let kept = from_fn(|j| from_fn(|i| &kept[i][j]));
    let mut product = by_columns(slices(left), (columns, kept), 0..len);
    product.as_flattened_mut().iter_mut().for_each(Vector::trim);
    product
}
