//! What one piece adds to the quotient by an ideal, and the arrays that obey the ideal there.
//!
//! On a piece, each variable is a power of s times the variable of a local axis. So an array on the
//! group of s and the local axes is also one on the whole period. The [annihilator](super::annihilator)
//! gives such arrays, the *solutions*, whose shifts span all those on which the ideal is valid.
//!
//! The standard monomials of the piece span its quotient, so a shift of a solution is known by its
//! entries there. Those entries are a vector for each monomial of the whole ring, and the relations
//! between the vectors are the ideal.

use lincomp_ff::{Field, Vector};
use lincomp_polys::Poly;
use lincomp_sequences::period::index_at;

use super::Parts;
use super::standard_basis::StandardBasis;
use crate::Result;
use crate::job::{Job, matrix_bytes};

/// One summand of the quotient by an ideal.
pub(crate) struct Summand<F: Field> {
    basis: StandardBasis<F>,
    p: usize,
    /// For each variable, its power of s and its local axis.
    images: Vec<(usize, Option<usize>)>,
}

impl<F: Field> Summand<F> {
    /// `exponents` has the power of s for each axis that was split.
    pub(super) fn new(
        basis: StandardBasis<F>,
        p: usize,
        parts: &[Parts],
        exponents: &[usize],
    ) -> Self {
        let image = |parts: &Parts| (parts.split.map_or(0, |axis| exponents[axis]), parts.local);
        Self { basis, p, images: parts.iter().map(image).collect() }
    }

    /// Its dimension over the field.
    pub(crate) fn dimension(&self) -> usize {
        self.basis.colength()
    }

    /// The number of its solutions.
    pub(crate) fn solution_count(&self) -> usize {
        self.basis.corners().count()
    }

    /// The number of runs of powers of s that its standard monomials make.
    pub(crate) fn run_count(&self) -> usize {
        (0..self.basis.pivots.len()).filter(|&position| self.basis.degree_at(position) > 0).count()
    }

    /// The bytes that its solutions take.
    pub(crate) fn memory(&self) -> u64 {
        let ring = &self.basis.ring;
        matrix_bytes(
            ring.modulus.field(),
            self.solution_count() + 2,
            ring.positions() * ring.period,
        )
    }

    /// About how many products of polynomials it takes to find one solution, and their degree.
    pub(crate) fn products_for_solution(&self) -> (usize, usize) {
        let (ring, positions) = (&self.basis.ring, self.basis.pivots.len());
        let for_each_position = if ring.shape.len() == 1 { 20 } else { positions / 2 + 1 };
        (positions.saturating_mul(for_each_position), ring.modulus.degree())
    }

    pub(crate) fn solutions(&self, job: &Job<'_>) -> Result<Solutions<'_, F>> {
        let (ring, field) = (&self.basis.ring, self.basis.ring.modulus.field());
        // This takes an element of R to one of the group algebra that μ annihilates.
        let cofactor = (Poly::term(field, field.one(), ring.period)? - Poly::one(field))
            / ring.modulus.polynomial();
        let mut arrays = Vec::new();
        for corner in self.basis.corners() {
            let row = ring.in_group(self.basis.annihilating_row(corner, job)?, self.p);
            let mut element = Vector::zeros(field, ring.positions() * ring.period);
            for position in 0..ring.positions() {
                element.add_convolution(
                    position * ring.period,
                    ring.entry(&row, position),
                    &cofactor,
                );
            }
            // A polynomial acts on an array as it multiplies the reversed array.
            arrays.push(element.as_slice().reversed());
        }
        let heights =
            (0..self.basis.pivots.len()).map(|position| (position, self.basis.degree_at(position)));
        let staircase = heights.filter(|&(_, height)| height > 0);
        let staircase =
            staircase.map(|(position, height)| (index_at(position, &ring.shape), height));
        Ok(Solutions { summand: self, arrays, staircase: staircase.collect() })
    }
}

/// The solutions of one summand.
pub(crate) struct Solutions<'a, F: Field> {
    summand: &'a Summand<F>,
    /// Each is laid out as \[local axes\]\[s\].
    arrays: Vec<Vector<F>>,
    /// The standard monomials: each local index that has some, and how many powers of s it has.
    staircase: Vec<(Vec<usize>, usize)>,
}

impl<F: Field> Solutions<'_, F> {
    /// The length of [`Solutions::write_vector`].
    pub(crate) fn vector_len(&self) -> usize {
        self.arrays.len() * self.summand.dimension()
    }

    /// Writes the vector of the monomial with these `exponents`, from index `at` of `target`.
    pub(crate) fn write_vector(&self, target: &mut Vector<F>, mut at: usize, exponents: &[usize]) {
        let (order, (power, offset)) = (self.summand.basis.ring.period, self.image(exponents));
        for (index, height) in &self.staircase {
            let start = self.position(index.iter().zip(&offset).map(|(i, by)| i + by)) * order;
            let before_wrap = (order - power).min(*height);
            for array in &self.arrays {
                target.copy_from(at, array.slice(start + power..).slice(..before_wrap));
                if before_wrap < *height {
                    target.copy_from(
                        at + before_wrap,
                        array.slice(start..start + height - before_wrap),
                    );
                }
                at += height;
            }
        }
    }

    /// Adds solution i to the array i of `period` among those that lie end to end in `sums`.
    pub(crate) fn add_to(&self, sums: &mut Vector<F>, period: &[usize]) {
        let ring = &self.summand.basis.ring;
        let (size, last) = (period.iter().product::<usize>(), period.len() - 1);
        let (step, local_axis) = self.summand.images[last];
        let (stride, turn) =
            local_axis.map_or((0, 1), |axis| (ring.strides[axis], ring.shape[axis]));
        for start in (0..size).step_by(period[last]) {
            let (first_power, offset) = self.image(&index_at(start, period));
            let first_position = self.position(offset.into_iter());
            for (i, array) in self.arrays.iter().enumerate() {
                let mut power = first_power;
                let line = Vector::from_fn(array.field(), period[last], |k| {
                    let entry =
                        array.entry((first_position + k % turn * stride) * ring.period + power);
                    power = (power + step) % ring.period;
                    entry
                });
                sums.add_at(i * size + start, &line);
            }
        }
    }

    /// The power of s and the local index of a monomial.
    fn image(&self, exponents: &[usize]) -> (usize, Vec<usize>) {
        let ring = &self.summand.basis.ring;
        let (mut power, mut index) = (0, vec![0; ring.shape.len()]);
        for (&exponent, &(step, local_axis)) in exponents.iter().zip(&self.summand.images) {
            power = (power + exponent as u128 * step as u128) % ring.period as u128;
            local_axis.into_iter().for_each(|axis| index[axis] = exponent);
        }
        (power as usize, index)
    }

    /// The position of a local index, which may lie beyond the periods.
    fn position(&self, index: impl Iterator<Item = usize>) -> usize {
        index.zip(&self.summand.basis.ring.shape).fold(0, |at, (i, n)| at * n + i % n)
    }
}
