//! The projections of an array onto the cyclic quotients of its group, an axis at a time.
//!
//! The axes done so far have become one variable t of order d, which stands for a primitive d-th
//! root of unity (times a generator of the joined p-part). The next variable y satisfies
//! yⁿ = t^c, at first with c = 0. For a prime ℓ | n other than p, z = y^(n/ℓ) is an ℓ-th root of
//! t^c. Each such root that is a power of t gives a piece in which y has ℓ times fewer powers, by
//! sums of rotated rows. The other roots, if any, are all conjugate, and give one piece in which y
//! keeps its ℓ-part. When no prime is left, t and y generate a cyclic group of order d·n.

use lincomp_ff::{Field, Slice, Vector, integer};
use num_integer::Integer;

use super::Splitting;
use crate::{Result, cutoffs, parallel};

/// A piece on its way through one axis. Its entries are laid out as \[y\]\[t\]\[later axes\].
struct Partial<'a, F> {
    entries: Slice<'a, F>,
    d: usize,
    n: usize,
    c: usize,
}

impl Splitting<'_> {
    /// The sum of the ranks of the pieces of `entries`, laid out as \[t\]\[`axes`\]\[local axes\]
    /// with t of order `d`.
    pub(super) fn rank<F: Field>(
        &self,
        entries: Slice<'_, F>,
        d: usize,
        axes: &[usize],
    ) -> Result<usize> {
        let Some((&n, later)) = axes.split_first() else { return self.piece_rank(entries, d) };
        let factors = integer::factor(n as u64).into_iter().map(|(prime, _)| prime as usize);
        let primes: Vec<_> = factors.filter(|&prime| prime != self.p).collect();
        let transposed = (d > 1).then(|| entries.transposed(d, n));
        let entries = transposed.as_ref().map_or(entries, Vector::as_slice);
        self.split(&Partial { entries, d, n, c: 0 }, &primes, later)
    }

    fn split<F: Field>(
        &self,
        piece: &Partial<'_, F>,
        primes: &[usize],
        later: &[usize],
    ) -> Result<usize> {
        let Partial { entries, d, n, c } = *piece;
        let Some((&prime, other_primes)) = primes.split_first() else {
            let merged = (d > 1 && n > 1).then(|| piece.merged());
            return self.rank(merged.as_ref().map_or(entries, Vector::as_slice), d * n, later);
        };
        if !n.is_multiple_of(prime) {
            return self.split(piece, other_primes, later);
        }
        let multiples = (0..prime).map(|k| c + k * d).filter(|&e| e.is_multiple_of(prime));
        let roots: Vec<_> = multiples.map(|e| e / prime).collect();
        let bits = entries.len() * Vector::bits_per_entry(entries.field());
        let doubled = roots.iter().any(|&root| root > 0).then(|| piece.doubled());
        let batches: Vec<_> =
            roots.chunks(roots.len().div_ceil(64).clamp(1, cutoffs::ROOTS_AT_ONCE)).collect();
        let count = batches.len() + usize::from(roots.len() < prime);
        let ranks = parallel::map(count, bits, &|i| {
            let Some(&roots) = batches.get(i) else {
                return self.split(piece, other_primes, later);
            };
            self.job.advance(0)?;
            let pieces = match &doubled {
                Some(doubled) if roots != [0] => piece.substituted(doubled, prime, roots),
                _ => vec![entries.wrapped(entries.len() / prime)],
            };
            let rank = |(sums, &c): (&Vector<F>, _)| {
                self.split(&Partial { entries: sums.as_slice(), d, n: n / prime, c }, primes, later)
            };
            pieces.iter().zip(roots).map(rank).sum()
        });
        ranks.into_iter().sum()
    }
}

impl<F: Field> Partial<'_, F> {
    /// The entries with the row of each power of y written twice, so that its rotations are runs.
    fn doubled(&self) -> Vector<F> {
        let row = self.entries.len() / self.n;
        let mut doubled = Vector::zeros(self.entries.field(), 2 * self.entries.len());
        for (i, source) in self.entries.chunks(row).enumerate() {
            doubled.copy_from(2 * i * row, source);
            doubled.copy_from((2 * i + 1) * row, source);
        }
        doubled
    }

    /// For each of `roots`, the entries after y^(n/`prime`) is replaced by t^root. The roots take
    /// turns on each band of rows, while it is in the cache.
    fn substituted(&self, doubled: &Vector<F>, prime: usize, roots: &[usize]) -> Vec<Vector<F>> {
        let (field, row, rows) = (doubled.field(), self.entries.len() / self.n, self.n / prime);
        let band = (cutoffs::BAND_BITS / (row * Vector::bits_per_entry(field))).max(32);
        let mut pieces: Vec<_> = roots.iter().map(|_| Vector::zeros(field, rows * row)).collect();
        for (i, first) in (0..rows).flat_map(|i| (0..prime).step_by(band).map(move |j| (i, j))) {
            for (sums, &root) in pieces.iter_mut().zip(roots) {
                let unit = row / self.d;
                let (step, mut shift) = (root * unit, root * first % self.d * unit);
                let starts = (first..prime.min(first + band)).map(|j| {
                    let start = (2 * (j * rows + i) + 1) * row - shift;
                    shift = if shift + step < row { shift + step } else { shift + step - row };
                    start
                });
                sums.add_at(i * row, &doubled.as_slice().sum_of_windows(starts, row));
            }
        }
        pieces
    }

    /// The entries as \[s\]\[later axes\], where t = sⁿ and y = sᵉ. The exponent e is congruent to c
    /// modulo d, so that yⁿ = t^c, and coprime to n, so that t and y generate s.
    fn merged(&self) -> Vector<F> {
        let Self { entries, d, n, c } = *self;
        let e = (c..).step_by(d).find(|e| e.gcd(&n) == 1).expect("no prime divides c, d and n");
        let row = entries.len() / n;
        let (mut by_residue, mut exponent) = (Vector::zeros(entries.field(), entries.len()), 0);
        for source in entries.chunks(row) {
            let (at, shift) = (exponent % n * row, exponent / n * (row / d));
            by_residue.copy_from(at + shift, source.slice(..row - shift));
            by_residue.copy_from(at, source.slice(row - shift..));
            exponent = (exponent + e) % (d * n);
        }
        by_residue.as_slice().transposed(n, d)
    }
}
