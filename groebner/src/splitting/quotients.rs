//! The projections of an array onto the cyclic quotients of its group, an axis at a time.
//!
//! The axes done so far have become one variable t of order d, which stands for a primitive d-th
//! root of unity (times a generator of the joined p-part). The next variable y satisfies
//! yⁿ = t^c, at first with c = 0. For a prime ℓ | n other than p, z = y^(n/ℓ) is an ℓ-th root of
//! t^c. Each such root that is a power of t gives a piece in which y has ℓ times fewer powers, by
//! sums of rotated rows. The other roots, if any, are all conjugate, and give one piece in which y
//! keeps its ℓ-part. When no prime is left, t and y generate a cyclic group of order d·n.

use lincomp_ff::{Field, Memory, Slice, Vector, integer};
use num_integer::Integer;
use smallvec::SmallVec;

use super::{Splitting, by_layers, rader};
use crate::{Result, cutoffs, parallel};

/// How t and y became one variable s of order d·n: t = sⁿ and y = sᵉ.
pub(super) struct Merger<'a> {
    /// How t was made. Before the first axis, t is 1.
    earlier: Option<&'a Merger<'a>>,
    order: usize,
    n: usize,
    e: usize,
}

impl Merger<'_> {
    /// The order of the variable that it made.
    pub(super) fn order(merger: Option<&Self>) -> usize {
        merger.map_or(1, |merger| merger.order)
    }

    /// For each axis so far, the power of s that its variable is.
    pub(super) fn exponents(merger: Option<&Self>) -> Vec<usize> {
        let Some(&Merger { earlier, order, n, e }) = merger else { return Vec::new() };
        Merger::exponents(earlier).into_iter().map(|of_t| of_t * n).chain([e % order]).collect()
    }
}

/// A piece on its way through one axis. Its entries are laid out as \[y\]\[t\]\[later axes\], so that
/// each power of y has a *row*, which t rotates.
struct Partial<'a, F> {
    entries: Slice<'a, F>,
    /// How many such layouts lie end to end.
    layers: usize,
    /// How t was made.
    merger: Option<&'a Merger<'a>>,
    /// The order of t.
    d: usize,
    /// The numbers in yⁿ = t^c.
    n: usize,
    c: usize,
}

impl<F: Field> Splitting<'_, F> {
    /// [Takes](Splitting::take_piece) each piece of `entries`, laid out as \[t\]\[`axes`\]\[the rest\],
    /// where `merger` made t. Returns the sum of the ranks that are found meanwhile.
    pub(super) fn rank(
        &self,
        entries: Slice<'_, F>,
        merger: Option<&Merger<'_>>,
        axes: &[usize],
    ) -> Result<usize> {
        let Some((&n, later)) = axes.split_first() else { return self.take_piece(entries, merger) };
        let factors = integer::factor(n as u64).into_iter().map(|(prime, _)| prime as usize);
        let primes = SmallVec::<[_; 8]>::from_iter(factors.filter(|&prime| prime != self.p));
        let (d, layers) = (Merger::order(merger), self.layers);
        let transposed = (d > 1).then(|| by_layers(entries, layers, &|it| it.transposed(d, n)));
        let entries = transposed.as_ref().map_or(entries, Vector::as_slice);
        self.split(&Partial { entries, layers, merger, d, n, c: 0 }, &primes, later)
    }

    /// The same for a piece in which only these `primes` may split y further.
    fn split(&self, piece: &Partial<'_, F>, primes: &[usize], later: &[usize]) -> Result<usize> {
        let Partial { entries, layers, d, n, c, .. } = *piece;
        let Some((&prime, other_primes)) = primes.split_first() else {
            let merger = piece.merger();
            let merged = (d > 1 && n > 1)
                .then(|| by_layers(entries, layers, &|it| piece.merged(it, merger.e)));
            return self.rank(
                merged.as_ref().map_or(entries, Vector::as_slice),
                Some(&merger),
                later,
            );
        };
        if !n.is_multiple_of(prime) {
            return self.split(piece, other_primes, later);
        }
        // The exponents of the ℓ-th roots of t^c among the powers of t.
        let exponents_of_power = (0..prime).map(|k| c + k * d);
        let roots: SmallVec<[_; 8]> =
            exponents_of_power.filter(|e| e.is_multiple_of(&prime)).map(|e| e / prime).collect();
        let has_conjugate_roots = roots.len() < prime;

        let is_convolution =
            !has_conjugate_roots && c == 0 && n == prime && self.suits_rader(entries, prime);
        let all_sums = is_convolution.then(|| piece.convolved()).transpose()?;
        let doubled =
            (!is_convolution && roots.iter().any(|&root| root > 0)).then(|| piece.doubled());
        let batch = roots.len().div_ceil(cutoffs::ROOT_BATCHES).clamp(1, cutoffs::ROOTS_AT_ONCE);
        let tasks = roots.len().div_ceil(batch) + usize::from(has_conjugate_roots);
        parallel::sum(tasks, parallel::bits(entries.field(), entries.len()), &|task| {
            let Some(roots) = roots.chunks(batch).nth(task) else {
                return self.split(piece, other_primes, later);
            };
            self.job.advance(0)?;
            let pieces = match (&all_sums, &doubled) {
                (Some(sums), _) => {
                    let sums = sums.as_slice().chunks(entries.len() / n).skip(task * batch);
                    sums.take(roots.len()).map(Slice::to_vector).collect()
                }
                (_, Some(doubled)) if roots != [0] => piece.substituted(doubled, prime, roots),
                _ => vec![by_layers(entries, layers, &|it| it.wrapped(it.len() / prime))],
            };
            let mut rank = 0;
            for (sums, &c) in pieces.iter().zip(roots) {
                let smaller = Partial { entries: sums.as_slice(), n: n / prime, c, ..*piece };
                rank += self.split(&smaller, primes, later)?;
            }
            Ok(rank)
        })
    }

    /// Whether a convolution of the `entries` is faster than their sums for this `prime`, and fits.
    fn suits_rader(&self, entries: Slice<'_, F>, prime: usize) -> bool {
        let (field, len) = (entries.field(), entries.len());
        let memory = || {
            Memory::of_convolution(field, 2 * prime * prime) + Memory::of_entries(field, len) * 4
        };
        prime >= cutoffs::rader_prime(Vector::bits_per_entry(field))
            && self.job.require_memory(memory().bytes()).is_ok()
    }
}

impl<'a, F: Field> Partial<'a, F> {
    /// The entries of a row.
    fn row_len(&self) -> usize {
        self.entries.len() / (self.layers * self.n)
    }

    /// For a prime n, the entries after y is replaced by each n-th root of unity in turn.
    fn convolved(&self) -> Result<Vector<F>> {
        let mut layers = self.entries.chunks(self.entries.len() / self.layers);
        let mut sums = rader::rotated_sums(layers.next().expect("there is a layer"), self.n)?;
        for layer in layers {
            sums.append(&rader::rotated_sums(layer, self.n)?);
        }
        Ok(if self.layers > 1 { sums.as_slice().transposed(self.layers, self.n) } else { sums })
    }

    /// The entries with each row written twice, so that its rotations are runs.
    fn doubled(&self) -> Vector<F> {
        let row_len = self.row_len();
        let mut doubled = Vector::zeros(self.entries.field(), 2 * self.entries.len());
        for (i, row) in self.entries.chunks(row_len).enumerate() {
            doubled.copy_from(2 * i * row_len, row);
            doubled.copy_from((2 * i + 1) * row_len, row);
        }
        doubled
    }

    /// For each of `roots`, the entries after z = y^(n/`prime`) is replaced by t^root.
    ///
    /// The new row of yⁱ is the sum over j of t^(root · j) times the old row of zʲ · yⁱ. The roots take
    /// turns on each *band* of those old rows, while it is in the cache.
    fn substituted(&self, doubled: &Vector<F>, prime: usize, roots: &[usize]) -> Vec<Vector<F>> {
        let (field, row_len, new_rows) = (doubled.field(), self.row_len(), self.n / prime);
        // Multiplying by t rotates a row by this many entries.
        let turn = row_len / self.d;
        let band = (cutoffs::BAND_BITS / (row_len * Vector::bits_per_entry(field)))
            .max(32)
            .next_multiple_of(4);
        let mut pieces: Vec<_> =
            roots.iter().map(|_| Vector::zeros(field, self.entries.len() / prime)).collect();
        for i in 0..self.layers * new_rows {
            let first_row = i / new_rows * self.n + i % new_rows;
            for first in (0..prime).step_by(band) {
                for (sums, &root) in pieces.iter_mut().zip(roots) {
                    debug_assert!(root < self.d);
                    let mut rotation = root * first % self.d * turn;
                    let starts = (first..prime.min(first + band)).map(|j| {
                        let second_copy = (2 * (j * new_rows + first_row) + 1) * row_len;
                        let start = second_copy - rotation;
                        rotation += root * turn;
                        rotation -= if rotation >= row_len { row_len } else { 0 };
                        start
                    });
                    sums.add_at(i * row_len, &doubled.as_slice().sum_of_windows(starts, row_len));
                }
            }
        }
        pieces
    }

    /// The exponent e is congruent to c modulo d, so that yⁿ = t^c. It is coprime to n, so that t and y
    /// generate s.
    fn merger(&self) -> Merger<'a> {
        let Self { merger, d, n, c, .. } = *self;
        let e = (c..).step_by(d).find(|e| e.gcd(&n) == 1).expect("no prime divides c, d and n");
        Merger { earlier: merger, order: d * n, n, e }
    }

    /// The `entries` of one layer as \[s\]\[later axes\], where t = sⁿ and y = sᵉ.
    fn merged(&self, entries: Slice<'_, F>, e: usize) -> Vector<F> {
        let Self { d, n, .. } = *self;
        let row_len = self.row_len();
        // The row of s^exponent is that of s^(exponent mod n), times t^(exponent div n).
        let (mut by_residue, mut exponent) = (Vector::zeros(entries.field(), entries.len()), 0);
        for row in entries.chunks(row_len) {
            let (at, rotation) = (exponent % n * row_len, exponent / n * (row_len / d));
            rader::copy_rotated(&mut by_residue, at, row, rotation);
            exponent = (exponent + e) % (d * n);
        }
        by_residue.as_slice().transposed(n, d)
    }
}
