//! Cyclic convolutions of many pairs, from operands that are transformed once.

use std::fmt;

use bytemuck::cast_slice_mut;

use super::vectors::lanes;
use crate::convolution::cyclic;
use crate::field::Representation;
use crate::kernels::lazy::Residue;
use crate::kernels::ntt::{MIN_POINTS, Roots, scale_fully};
use crate::kernels::residues::Lane;
use crate::kernels::{CacheAligned, Scratch, dispatch};
use crate::{Field, Gf, Memory, Slice, Vector};

/// Products modulo xⁿ − 1, for operands that each take part in many.
///
/// An operand is any number of *runs* of n entries, and two operands are multiplied run by run:
/// entry k of a product is the sum of aᵢ · bⱼ over i + j ≡ k (mod n).
///
/// It serves every `Gf`. The gain is over a prime from 2^8 to 2^30 that is 1 modulo a power of two
/// of at least 32 and 2n − 1. There an operand is held as its number-theoretic transform, and a
/// product costs one transform where [`Slice::convolve`] takes three.
///
/// ```
/// use lincomp_ff::{CyclicConvolver, Gf, Vector};
///
/// let field = Gf::new(257)?;
/// let convolver = CyclicConvolver::new(&field, 3).expect("3 is not 0");
/// let a = convolver.prepare(&Vector::new(&field, [1, 2, 3])?);
/// let x = convolver.prepare(&Vector::new(&field, [0, 1, 0])?);
/// assert_eq!(convolver.convolve(&a, &x).to_vec(), [3, 1, 2]);
/// assert_eq!(convolver.convolve(&a, &a).to_vec(), [13, 13, 10]);
/// # Ok::<(), lincomp_ff::Error>(())
/// ```
pub struct CyclicConvolver {
    field: Gf,
    len: usize,
    /// For the points of one run, if operands are transformed.
    roots: Option<Roots<u32>>,
}

/// Runs of entries in the form that one [`CyclicConvolver`] multiplies.
pub struct CyclicOperand {
    /// The length of a run.
    len: usize,
    /// The entries, or none if they are transformed.
    entries: Vector<Gf>,
    /// The values of each run in turn, or none if they are not.
    values: CacheAligned<u32>,
}

impl CyclicConvolver {
    /// The convolver for runs of `len` entries, or `None` if the length is 0.
    #[must_use]
    pub fn new(field: &Gf, len: usize) -> Option<Self> {
        let roots = points(field, len).map(|points| Roots::new(&field.prime, points));
        (len > 0).then(|| Self { field: field.clone(), len, roots })
    }

    /// What one run of `len` entries takes once it is prepared.
    pub fn memory_of_run(field: &Gf, len: usize) -> Memory {
        Memory::of_entries(field, points(field, len).unwrap_or(len))
    }

    /// The operand with these entries.
    ///
    /// # Panics
    ///
    /// If they are over another field, or are not whole runs.
    #[must_use]
    #[track_caller]
    pub fn prepare<'a>(&self, runs: impl Into<Slice<'a, Gf>>) -> CyclicOperand {
        let (runs, len) = (runs.into(), self.len);
        crate::vector::assert_same(&self.field, runs.field);
        assert!(runs.len.is_multiple_of(len), "{} entries are not runs of {len}", runs.len);
        let mut entries = Vector::zeros(&self.field, 0);
        let Some(roots) = &self.roots else {
            entries.append(runs);
            return CyclicOperand { len, entries, values: CacheAligned::zeros(0) };
        };
        let points = roots.points();
        let mut values = CacheAligned::zeros(runs.len / len * points);
        for (values, run) in values.chunks_mut(points).zip(lanes::<u32>(runs).chunks(len)) {
            values[..len].copy_from_slice(run);
            roots.forward(self.field.backend, values, len, points);
        }
        CyclicOperand { len, entries, values }
    }

    /// The cyclic convolution of each run of `a` with the same run of `b`, one after another.
    ///
    /// # Panics
    ///
    /// If their numbers of runs differ, or one was prepared for another field, length or instruction set.
    #[must_use]
    #[track_caller]
    pub fn convolve(&self, a: &CyclicOperand, b: &CyclicOperand) -> Vector<Gf> {
        for CyclicOperand { len, entries, .. } in [a, b] {
            let is_own = (*len, entries.field()) == (self.len, &self.field)
                && entries.field().instructions() == self.field.instructions();
            assert!(is_own, "the operand was prepared by another convolver");
        }
        let sizes = [a, b].map(|operand| (operand.entries.len(), operand.values.len()));
        assert!(sizes[0] == sizes[1], "the operands have different numbers of runs");
        match &self.roots {
            Some(roots) => self.of_values(roots, &a.values, &b.values),
            None => self.of_entries(a.entries.as_slice(), b.entries.as_slice()),
        }
    }

    fn of_entries(&self, a: Slice<'_, Gf>, b: Slice<'_, Gf>) -> Vector<Gf> {
        let (mut product, n) = (a.to_vector(), self.len);
        if n == 1 {
            Gf::multiply_entries(&mut product, b);
            return product;
        }
        for (run, (a, b)) in a.chunks(n).zip(b.chunks(n)).enumerate() {
            product.copy_from(run * n, &a.convolve(b).as_slice().wrapped(n));
        }
        product
    }

    fn of_values(&self, roots: &Roots<u32>, a: &[u32], b: &[u32]) -> Vector<Gf> {
        let (Gf { prime, backend, .. }, n, points) = (&self.field, self.len, roots.points());
        let scale = prime.reduce(cyclic::scale::<u32>(points, prime.p()));
        let (len, mut sums) = (a.len() / points * n, Scratch::<u32>::new(points));
        let mut product = Vector::zeros(&self.field, len);
        let runs = cast_slice_mut::<_, u32>(&mut product.words)[..len].chunks_mut(n);
        for (run, (a, b)) in runs.zip(a.chunks(points).zip(b.chunks(points))) {
            roots.dot(*backend, &mut sums, &[(Some(a), b)]);
            roots.backward(*backend, &mut sums, points);
            // Each is below 2p, so the sum of two fits a lane.
            let (low, high) = sums.split_at_mut(n);
            dispatch!(*backend, |_| low
                .iter_mut()
                .zip(&*high)
                .for_each(|(a, &b)| *a = a.add_wrapping(b)));
            scale_fully(*backend, &mut sums[..n.next_multiple_of(16)], scale, prime.p());
            run.copy_from_slice(&sums[..n]);
        }
        product
    }
}

/// The points of the transform of one run, if the field has the roots for it.
fn points(field: &Gf, len: usize) -> Option<usize> {
    let wraps_by_itself = len.is_power_of_two() && len >= MIN_POINTS;
    let needed = if wraps_by_itself { len } else { len.checked_mul(2)?.checked_sub(1)? };
    let points = needed.checked_next_power_of_two()?.max(MIN_POINTS);
    let has_lanes = field.degree() == 1 && field.width == 32 && field.p() < u32::PRIME_BOUND;
    (len > 1 && has_lanes && (field.p() - 1).is_multiple_of(points as u64)).then_some(points)
}

impl fmt::Debug for CyclicConvolver {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "convolver modulo x^{} - 1 over {}", self.len, self.field)
    }
}

impl fmt::Debug for CyclicOperand {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "operand modulo x^{} - 1 over {}", self.len, self.entries.field())
    }
}
