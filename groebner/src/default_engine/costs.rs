//! Rough times of the routes, in nanoseconds on one thread. They only have to tell which is shortest.

use lincomp_ff::{Field, Vector};

use super::BoundingBox;
use crate::cutoffs;
use crate::splitting::Summand;

/// One call of a vector operation, however short.
const CALL: f64 = 30.0;
/// A vector kernel, for each bit of its operands.
const BIT: f64 = 1.0 / 256.0;
/// How many times faster than that a product of matrices is.
const PRODUCT_ADVANTAGE: f64 = 8.0;
/// Splitting, for each bit of the entries.
const SPLITTING_BIT: f64 = 3.0;

/// The sizes that the times depend on.
pub(crate) struct Costs {
    /// The bits of an entry.
    width: usize,
    variables: f64,
    /// The points of the box, and its longest side with the period along it.
    size: f64,
    side: f64,
    period: f64,
}

impl Costs {
    pub(crate) fn new<F: Field>(bounds: &BoundingBox<F>) -> Self {
        let axis = bounds.longest_axis();
        Self {
            width: Vector::bits_per_entry(bounds.field()),
            variables: bounds.shape().len() as f64,
            size: bounds.size() as f64,
            side: bounds.shape()[axis] as f64,
            period: bounds.period()[axis] as f64,
        }
    }

    /// Splitting this many `entries`.
    pub(crate) fn splitting(&self, entries: usize) -> f64 {
        SPLITTING_BIT * self.width as f64 * entries as f64 + 500.0 * CALL
    }

    /// Splitting them once for each axis.
    pub(crate) fn testing_idle_axes(&self, entries: usize) -> f64 {
        self.variables * self.splitting(entries)
    }

    /// A walk in the box, on a family of `count` slices whose complexity is `rank`.
    pub(crate) fn walk_in_box(&self, rank: usize, count: usize) -> f64 {
        let (rank, len) = (rank as f64, self.size * count as f64);
        let one_shift =
            self.variables * (self.operations(len) + 2.0 * CALL) + len / self.side * CALL;
        self.elimination(rank, len) + 2.0 * rank * one_shift
    }

    /// A walk in the sum of some `summands`, with finding their solutions.
    pub(crate) fn walk_in<F: Field>(&self, summands: &[Summand<F>]) -> f64 {
        let (mut rank, mut len, mut runs, mut of_solutions) = (0.0, 0.0, 0.0, 0.0);
        for summand in summands {
            let (count, (products, degree)) =
                (summand.solution_count() as f64, summand.products_for_solution());
            rank += summand.dimension() as f64;
            len += summand.dimension() as f64 * count;
            runs += summand.run_count() as f64 * count;
            of_solutions +=
                count * products as f64 * (2.0 * CALL + self.operations(64.0 * degree as f64));
        }
        self.elimination(rank, len) + rank * runs * CALL + of_solutions
    }

    /// Linkage from the basis of the small side, if its delta set has √δ corners.
    pub(crate) fn linking(&self, defect: usize) -> f64 {
        let (defect, corners) = (defect as f64, (defect as f64).sqrt());
        let layers = self.side * CALL * (defect + 20.0);
        layers + self.operations(corners * self.size * (defect / PRODUCT_ADVANTAGE + 100.0))
    }

    /// The module method, where it imposes this many `conditions`.
    pub(crate) fn module(&self, conditions: usize) -> f64 {
        let (conditions, r, n) = (conditions as f64, self.size / self.side, self.period);
        // Each condition changes r rows and their residuals. Halving shortens the rows that it meets.
        let degree = (conditions / r).clamp(1.0, n);
        let saving = (degree / (4 * cutoffs::leaf_degree(self.width)) as f64).sqrt().max(1.0);
        let products = conditions * r * r * (degree + n) / 2.0 / saving / PRODUCT_ADVANTAGE;
        let steps = if n >= 2.0 * r * r {
            r * r * CALL * 4.0
        } else {
            n * CALL / 4.0 + self.operations(n * n)
        };
        self.operations(products) + conditions * steps + r * r * self.variables * CALL
    }

    /// Reducing `rank` vectors of `len` entries, each by those before it.
    fn elimination(&self, rank: f64, len: f64) -> f64 {
        rank * rank / 2.0 * (CALL / 4.0 + self.operations(len + rank))
    }

    fn operations(&self, count: f64) -> f64 {
        BIT * self.width as f64 * count
    }
}
