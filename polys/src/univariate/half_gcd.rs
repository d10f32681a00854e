//! The half-gcd, in the form that works on power series from the low end.
//!
//! Take two rows with series f and g, where f(0) ≠ 0, and give each row a weight. One step cancels
//! g(0) by a multiple of f. If g(0) was not zero and g had the lower weight, the old g also becomes
//! the new f, and the weights change places. Then g is divided by x, and the weight of f rises by 1.
//!
//! These are the steps of Berlekamp and Massey when f = 1, and of Euclid when f and g are reversed
//! polynomials; Bernstein and Yang call them division steps. The first n of them depend only on the
//! first n terms, and amount to a matrix M with M·(f, g) = xⁿ·(fₙ, gₙ). So M is found by halves, in
//! O(M(n) log n) operations.

use std::array::from_fn;

use lincomp_ff::{Field, Slice, Vector, convolve_matrices, cutoffs};

use super::trimmed;

/// A matrix of polynomials, by rows: that of f, then that of g.
pub type Matrix<F> = [[Vector<F>; 2]; 2];

/// The progress of a run of steps.
#[derive(Clone, Debug, Default)]
pub struct Steps {
    /// The steps taken.
    pub count: usize,
    /// The weight of g, which starts at 0: the linear complexity so far.
    pub weight: usize,
    /// If present, the number of each step at which the rows change places is added to it.
    pub swaps: Option<Vec<usize>>,
}

impl Steps {
    /// The weight of f, which starts at 1.
    pub fn other_weight(&self) -> usize {
        self.count + 1 - self.weight
    }

    /// Counts a step, and says whether the rows change places in it.
    #[inline]
    pub fn advance(&mut self, is_nonzero: bool) -> bool {
        let is_swap = is_nonzero && self.weight < self.other_weight();
        if is_swap {
            self.weight = self.other_weight();
            self.swaps.iter_mut().for_each(|swaps| swaps.push(self.count));
        }
        self.count += 1;
        is_swap
    }

    /// Takes `n` steps from series `f` and `g`, whose missing terms are zero.
    pub fn take<F: Field>(&mut self, f: Slice<'_, F>, g: Slice<'_, F>, n: usize) -> Matrix<F> {
        let (f, g) = (f.clamped(0..n), g.clamped(0..n));
        let width = Vector::bits_per_entry(f.field());
        let base = cutoffs::half_gcd_steps(width);
        if g.is_zero() {
            self.count += n;
            return idle(f.field(), n);
        } else if n <= base {
            return if width == 1 { self.by_words(f, g, n) } else { self.one_by_one(f, g, n) };
        }
        let half = base << ((n - 1) / base).ilog2();
        let first = self.take(f, g, half);
        let [[f], [g]] = convolve_matrices(slices(&first), [[f], [g]], half..n);
        let second = self.take(f.as_slice(), g.as_slice(), n - half);
        product(&second, &first)
    }

    fn one_by_one<F: Field>(&mut self, f: Slice<'_, F>, g: Slice<'_, F>, n: usize) -> Matrix<F> {
        let field = f.field();
        let layout = Layout { n, len: 3 * n + 2 };
        let [mut top, mut bottom] = layout.pack(f, g);
        let mut spare = bottom.clone();
        let negated_inverse = |a| field.inv(field.neg(a)).expect("f(0) is not zero");
        // The row of f is x^`shift` times `top`. Neither row is divided by x, so step k looks at x^k.
        let (mut scale, mut shift) = (negated_inverse(f.entry(0)), 0);
        for k in 0..n {
            let term = bottom.entry(layout.series() + k);
            let is_swap = self.advance(!field.is_zero(&term));
            if is_swap {
                spare.copy_from(0, &bottom);
            }
            bottom.add_scaled(shift, field.mul(&term, &scale), top.slice(..layout.len - shift));
            if is_swap {
                std::mem::swap(&mut top, &mut spare);
                (scale, shift) = (negated_inverse(term), 0);
            }
            shift += 1;
        }
        spare = Vector::zeros(field, layout.len);
        spare.copy_from(shift, top.slice(..layout.len - shift));
        layout.unpack([spare, bottom])
    }

    /// Over GF(2): 63 steps at a time in registers, then one product with the rows.
    fn by_words<F: Field>(&mut self, f: Slice<'_, F>, g: Slice<'_, F>, n: usize) -> Matrix<F> {
        let layout = Layout { n, len: (3 * n + 2).next_multiple_of(512) };
        let mut rows = layout.pack(f, g);
        for k in (0..n).step_by(63) {
            let [f, g] = rows.each_ref().map(|row| row.as_slice().bits_at(layout.series() + k));
            Vector::mix_bits(rows.each_mut(), self.in_word(f, g, (n - k).min(63)));
        }
        layout.unpack(rows)
    }

    /// `n` < 64 steps over GF(2), without branches.
    fn in_word(&mut self, mut f: u64, mut g: u64, n: usize) -> [[u64; 2]; 2] {
        let [mut top, mut bottom] = [[1, 0], [0, 1]];
        // The weight of g less that of f.
        let mut excess = self.weight as i64 - self.other_weight() as i64;
        let mut swaps = 0;
        for k in 0..n {
            let is_nonzero = (g & 1).wrapping_neg();
            let is_swap = is_nonzero & (excess >> 63).cast_unsigned();
            let step = |f: u64, g: u64| (f ^ (is_swap & (f ^ g)), g ^ (is_nonzero & f));
            let (series, left, right) =
                (step(f, g), step(top[0], bottom[0]), step(top[1], bottom[1]));
            (f, g) = (series.0, series.1 >> 1);
            (top, bottom) = ([left.0 << 1, right.0 << 1], [left.1, right.1]);
            excess = (excess ^ is_swap.cast_signed()) - is_swap.cast_signed() - 1;
            swaps |= is_swap & 1 << k;
        }
        if let Some(list) = &mut self.swaps {
            list.extend((0..n).filter(|k| swaps >> k & 1 == 1).map(|k| self.count + k));
        }
        self.count += n;
        self.weight = ((self.count as i64 + 1 + excess) / 2) as usize;
        [top, bottom]
    }
}

/// A row of the matrix and its series in one vector, so that a step is one vector operation. The
/// entries of the matrix have degree at most n, so they do not spill; the series goes last.
struct Layout {
    n: usize,
    len: usize,
}

impl Layout {
    fn series(&self) -> usize {
        2 * self.n + 2
    }

    fn pack<F: Field>(&self, f: Slice<'_, F>, g: Slice<'_, F>) -> [Vector<F>; 2] {
        from_fn(|i| {
            let mut row = Vector::zeros(f.field(), self.len);
            row.set(i * (self.n + 1), f.field().one());
            row.copy_from(self.series(), [f, g][i]);
            row
        })
    }

    fn unpack<F: Field>(&self, rows: [Vector<F>; 2]) -> Matrix<F> {
        let size = self.n + 1;
        rows.map(|row| from_fn(|j| row.slice(j * size..(j + 1) * size).trimmed().to_vector()))
    }
}

/// The matrix of `n` steps in which g is zero.
pub(super) fn idle<F: Field>(field: &F, n: usize) -> Matrix<F> {
    let power = |exponent: usize| {
        let mut power = Vector::zeros(field, exponent + 1);
        power.set(exponent, field.one());
        power
    };
    [[power(n), Vector::zeros(field, 0)], [Vector::zeros(field, 0), power(0)]]
}

/// The entries of a matrix, borrowed.
pub fn slices<F: Field, const N: usize>(matrix: &[[Vector<F>; N]; 2]) -> [[Slice<'_, F>; N]; 2] {
    matrix.each_ref().map(|row| row.each_ref().map(Vector::as_slice))
}

/// The product of two matrices of polynomials.
pub fn product<F: Field, const N: usize>(
    left: &Matrix<F>,
    right: &[[Vector<F>; N]; 2],
) -> [[Vector<F>; N]; 2] {
    let longest = |entries: &[Vector<F>]| entries.iter().map(Vector::len).max().unwrap_or(0);
    let len = (longest(left.as_flattened()) + longest(right.as_flattened())).saturating_sub(1);
    convolve_matrices(slices(left), slices(right), 0..len).map(|row| row.map(trimmed))
}
