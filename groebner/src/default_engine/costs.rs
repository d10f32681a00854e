//! Rough times of the routes, in nanoseconds on one thread. They only have to tell which is shortest.

use lincomp_ff::{Field, Vector};

use crate::cutoffs;
use crate::splitting::Summand;

/// One call of a vector operation that does no arithmetic, however short.
const CALL: f64 = 30.0;
/// The bookkeeping for one monomial of a walk, or for one row in one column of the module method.
const VISIT: f64 = 400.0;
/// A vector kernel, for each bit of its operands.
const BIT: f64 = 1.0 / 256.0;
/// How many times faster than that a product of matrices is,
const PRODUCT_ADVANTAGE: f64 = 8.0;
/// and the rows beyond which it no longer goes row by row.
const UNPACKED_ROWS: f64 = 16.0;
/// Splitting, for each bit of the entries,
const SPLITTING_BIT: f64 = 3.0;
/// and the entries up to which its many short steps count for more.
const SHORT_SPLITTING: f64 = 100.0;

/// The sizes that the times depend on.
pub(crate) struct Costs {
    /// The bits of an entry.
    width: usize,
    /// Adding a multiple of a vector: the time to start, and that for each entry.
    multiple: f64,
    entry: f64,
    variables: f64,
    /// The points of the box, and its longest side with the period along it.
    size: f64,
    side: f64,
    period: f64,
}

impl Costs {
    /// For a box of this `shape` within the `period`.
    pub(crate) fn new<F: Field>(field: &F, shape: &[usize], period: &[usize]) -> Self {
        let axis = (0..shape.len()).max_by_key(|&axis| shape[axis]).unwrap_or(0);
        let (width, degree) = (Vector::bits_per_entry(field), field.degree() as f64);
        let has_digits = degree > 1.0 && field.neg(field.one()) != field.one();
        let (multiple, dearness) = match width {
            _ if has_digits => (100.0 + 25.0 * degree * degree, 3.0 * degree),
            1 => (3.0, 1.0),
            ..=32 => (45.0, 1.0),
            33..=64 => (55.0, 2.0),
            _ => (7.0 * width as f64, width as f64 / 16.0),
        };
        Self {
            width,
            multiple,
            entry: BIT * width as f64 * dearness,
            variables: shape.len() as f64,
            size: shape.iter().map(|&side| side as f64).product(),
            side: shape[axis] as f64,
            period: period[axis] as f64,
        }
    }

    /// Splitting this many `entries`.
    pub(crate) fn splitting(&self, entries: usize) -> f64 {
        let short_steps = (entries as f64).min(SHORT_SPLITTING) * (VISIT + 3.0 * self.multiple);
        SPLITTING_BIT * self.width as f64 * entries as f64 + short_steps + 30.0 * VISIT
    }

    /// Splitting them once for each axis.
    pub(crate) fn testing_idle_axes(&self, entries: usize) -> f64 {
        self.variables * self.splitting(entries)
    }

    /// A walk in the box, on a family of `count` slices whose complexity is `rank`.
    pub(crate) fn walk_in_box(&self, rank: usize, count: usize) -> f64 {
        let (rank, len) = (rank as f64, self.size * count as f64);
        let copy = BIT * self.width as f64 * len;
        // Only a step to a new line of the delta set takes a window, a run at a time.
        let lines = rank.min(self.size / self.side);
        self.elimination(rank, len) + 4.0 * rank * copy + lines * len / self.side * CALL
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
            let product = 3.0 * CALL + self.multiple + self.entry * 64.0 * degree as f64;
            of_solutions += count * (products as f64 * product + 4.0 * VISIT);
        }
        self.elimination(rank, len) + 2.0 * rank * runs * CALL + of_solutions
    }

    /// The least that such a walk takes, where the summands have this `dimension` in all.
    pub(crate) fn least_walk(&self, dimension: usize) -> f64 {
        self.elimination(dimension as f64, dimension as f64)
    }

    /// Linkage from the basis of the small side, if its delta set has √δ corners.
    pub(crate) fn linking(&self, defect: usize) -> f64 {
        let (defect, corners) = (defect as f64, (defect as f64).sqrt());
        let first_layer = self.size / self.side * (VISIT / 2.0 + corners * self.multiple);
        let layer = VISIT + defect * (CALL + corners.min(UNPACKED_ROWS) * self.multiple);
        let products = corners * self.size * (defect / PRODUCT_ADVANTAGE + 100.0);
        first_layer + self.side * layer + self.entry * products + 10.0 * VISIT
    }

    /// The module method, where it imposes this many `conditions`.
    pub(crate) fn module(&self, conditions: usize) -> f64 {
        let (conditions, r, n) = (conditions as f64, self.size / self.side, self.period);
        // Each condition changes r rows and their residuals. Halving shortens the rows that it meets.
        let degree = (conditions / r).clamp(1.0, n);
        let changes = conditions * r * r * (degree + n) / 2.0 * self.entry;
        if self.side >= cutoffs::THIN_MODULE as f64 * r * r {
            return changes + conditions * r * r * (CALL + 2.0 * self.multiple);
        }
        let saving = (degree / (4 * cutoffs::leaf_degree(self.width)) as f64).sqrt().max(1.0);
        let steps = (n / 2.0 + r.min(UNPACKED_ROWS)) * self.multiple + self.entry * n * n;
        let columns = conditions / self.side + 2.0;
        changes / saving / PRODUCT_ADVANTAGE
            + conditions * steps
            + columns * r * 2.0 * VISIT
            + r * r * self.variables * CALL
    }

    /// Reducing `rank` vectors of `len` entries, each by those before it.
    fn elimination(&self, rank: f64, len: f64) -> f64 {
        rank * VISIT + rank * rank / 2.0 * (self.multiple + self.entry * (len + rank))
    }
}
