//! The Fourier transform along one axis of an array of residues, prepared for many arrays.

use lincomp_ff::{Dft, Field, Gf, Slice, Vector};

use crate::{Result, cutoffs};

/// The transform along an axis of one period.
pub(super) enum AxisTransform {
    /// The rows of its matrix and of the inverse, which combine whole layers.
    Matrices { forward: Vec<Vector<Gf>>, inverse: Vec<Vector<Gf>> },
    /// It is taken of one run of entries at a time.
    Bluestein(Dft<Gf>),
}

impl AxisTransform {
    /// The period `n` must divide p − 1.
    pub(super) fn new(field: &Gf, n: usize) -> Result<Self> {
        if n >= cutoffs::CORRELATION_BLUESTEIN {
            return Ok(Self::Bluestein(Dft::new(field, n)?));
        }
        let matrix = |root: u64, scale: u64| {
            let powers =
                Vec::from_iter((0..n as u64).map(|j| field.mul(scale, field.pow(root, j))));
            (0..n).map(|k| Vector::from_fn(field, n, |i| powers[i * k % n])).collect()
        };
        let root = field.root_of_unity(n as u64)?;
        let inverse = |a: u64| field.inv(a).expect("the period divides p − 1");
        let (forward, inverse) = (matrix(root, 1), matrix(inverse(root), inverse(n as u64)));
        Ok(Self::Matrices { forward, inverse })
    }

    /// Transforms along the last axis, and moves it to the front.
    pub(super) fn forward(&self, entries: Vector<Gf>) -> Result<Vector<Gf>> {
        let to_front = |entries: Vector<Gf>, n| entries.as_slice().transposed(entries.len() / n, n);
        Ok(match self {
            Self::Matrices { forward, .. } => combine(forward, to_front(entries, forward.len())),
            Self::Bluestein(dft) => {
                to_front(map_runs(entries, dft.len(), |run| dft.forward(run))?, dft.len())
            }
        })
    }

    /// The inverse of [`Self::forward`].
    pub(super) fn inverse(&self, entries: Vector<Gf>) -> Result<Vector<Gf>> {
        let to_end = |entries: Vector<Gf>, n| entries.as_slice().transposed(n, entries.len() / n);
        match self {
            Self::Matrices { inverse, .. } => Ok(to_end(combine(inverse, entries), inverse.len())),
            Self::Bluestein(dft) => {
                map_runs(to_end(entries, dft.len()), dft.len(), |run| dft.inverse(run))
            }
        }
    }
}

/// Replaces each run of `n` entries by its image.
fn map_runs(
    mut entries: Vector<Gf>,
    n: usize,
    image: impl Fn(Slice<'_, Gf>) -> lincomp_ff::Result<Vector<Gf>>,
) -> Result<Vector<Gf>> {
    for at in (0..entries.len()).step_by(n) {
        entries.copy_from(at, &image(entries.slice(at..at + n))?);
    }
    Ok(entries)
}

/// Replaces the layers along the first axis by their combinations with the rows of `matrix`.
fn combine(matrix: &[Vector<Gf>], mut entries: Vector<Gf>) -> Vector<Gf> {
    let len = entries.len() / matrix.len();
    let layers = Vec::from_iter(entries.as_slice().chunks(len));
    for (k, layer) in Vector::combinations(matrix, &layers, len).iter().enumerate() {
        entries.copy_from(k * len, layer);
    }
    entries
}
