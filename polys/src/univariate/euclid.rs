//! Euclid's algorithm as [division steps](DivisionSteps), which the half-gcd takes many at a time.
//!
//! At any moment there is a *divisor* F, and a *dividend* G that is on its way to the next remainder.
//! G has a formal degree, above which its coefficients are zero. Reversed at their degrees, the two
//! are the series f and g of the steps. A step cancels the top coefficient of G and lowers its formal
//! degree. If that was already below the degree of F, then G was a remainder, and they change places.
//!
//! Start from a of degree d, and b at the formal degree d − 1, with the weights 1 and 0. Then F always
//! has the degree d less the weight of g, and G has d less the weight of f.

use lincomp_ff::{DivisionSteps, Field, Slice, Vector, convolve_matrices};

use crate::{Poly, Result, cutoffs};

/// The weights of f and of g before any step.
pub(super) const FIRST_WEIGHTS: [usize; 2] = [1, 0];

pub(super) struct Euclid<F: Field> {
    /// f and g.
    series: [Vector<F>; 2],
    weights: [usize; 2],
    /// d + 1.
    first_len: usize,
}

impl<F: Field> Euclid<F> {
    pub(super) fn new(a: &Poly<F>, b: &Poly<F>) -> Self {
        debug_assert!(b.len() < a.len(), "the first dividend has the lower degree");
        let mut series = [a.coefficients().reversed(), b.coefficients().reflected(a.len() - 1)];
        series.iter_mut().for_each(Vector::trim);
        Self { series, weights: FIRST_WEIGHTS, first_len: a.len() }
    }

    /// The next `count` steps, which are not yet applied.
    pub(super) fn steps(&self, count: usize) -> Result<DivisionSteps<F>> {
        Ok(DivisionSteps::new(&self.series[0], &self.series[1], self.weights, count)?)
    }

    /// Takes steps until the dividend is zero, and shows each run of them to `on_steps`.
    pub(super) fn finish(&mut self, mut on_steps: impl FnMut(&DivisionSteps<F>)) -> Result<()> {
        while !self.series[1].is_empty() {
            // As many steps as there are terms halve the degrees, and twice as many finish.
            let [f, g] = self.series.each_ref().map(Vector::as_slice);
            let len = f.len().max(g.len());
            let is_short = len < cutoffs::euclid_in_one_run(Vector::bits_per_entry(f.field()));
            let count = if is_short { 2 * len } else { len };
            let steps = self.steps(count)?;
            self.weights = steps.weights();
            let window = count..count + self.terms_left().min(len);
            self.series = convolve_matrices(steps.matrix(), [[f], [g]], window).map(|[row]| row);
            self.series.iter_mut().for_each(Vector::trim);
            on_steps(&steps);
        }
        Ok(())
    }

    /// The coefficients of the longer of F and G.
    fn terms_left(&self) -> usize {
        self.first_len - self.weights[0].min(self.weights[1])
    }

    /// F, which is a greatest common divisor once the steps are finished.
    pub(super) fn divisor(&self) -> Poly<F> {
        self.series[0].as_slice().reflected(self.first_len - self.weights[1]).into()
    }
}

/// The matrix of all the steps so far.
pub(super) struct Cofactors<F: Field> {
    matrix: [[Vector<F>; 2]; 2],
    weights: [usize; 2],
}

impl<F: Field> Cofactors<F> {
    pub(super) fn new(field: &F) -> Self {
        let entry = |is_one: bool| Vector::from_fn(field, usize::from(is_one), |_| field.one());
        let matrix = [[true, false], [false, true]].map(|row| row.map(entry));
        Self { matrix, weights: FIRST_WEIGHTS }
    }

    pub(super) fn follow(&mut self, steps: &DivisionSteps<F>) {
        self.weights = steps.weights();
        let earlier = self.matrix.each_ref().map(|row| row.each_ref().map(Vector::as_slice));
        let longest = |m: [[Slice<'_, F>; 2]; 2]| m.as_flattened().iter().map(|e| e.len()).max();
        let len = longest(steps.matrix()).unwrap_or(0) + longest(earlier).unwrap_or(0) - 1;
        self.matrix = convolve_matrices(steps.matrix(), earlier, 0..len);
        self.matrix.as_flattened_mut().iter_mut().for_each(Vector::trim);
    }

    /// The s and t with s · a + t · b = F.
    pub(super) fn of_divisor(&self) -> [Poly<F>; 2] {
        cofactors(self.matrix[0].each_ref().map(Vector::as_slice), self.weights[0])
    }
}

/// The s and t for which s · a + t · b is F or G, from that one's row of the matrix and its weight.
pub(super) fn cofactors<F: Field>([u, v]: [Slice<'_, F>; 2], weight: usize) -> [Poly<F>; 2] {
    [u.reflected(weight).into(), v.reflected(weight + 1).into()]
}
