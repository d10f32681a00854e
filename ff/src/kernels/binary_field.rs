//! Multiples and products of vectors over GF(2^r) = GF(2)\[z\]/(m), a register of entries at a time.
//!
//! If an element takes n words, a factor c comes with the quotient c′ of c · z^(64n) by m. The high
//! n words of a · c′ are then the quotient q of a · c by m, with no correction, since polynomials
//! have no carries. The remainder a · c + q · m needs only the low words of its two products.

use bytemuck::{cast, cast_slice, cast_slice_mut};

use super::line::{self, Line, wordwise};
use super::residues::Lane;
use super::schoolbook::terms_of_run;
use super::{Backend, Simd, dispatch};

/// A factor, prepared. Each part is one word, or the n words of an element.
#[derive(Clone, Copy)]
pub struct Multiplier<W> {
    /// c.
    pub factor: W,
    /// c′.
    pub quotient: W,
    /// m, without a term z^(64n).
    pub modulus: W,
}

impl Multiplier<u64> {
    /// Adds the multiple of `source` to `target`, which is as long. Lanes have 32 or 64 bits.
    pub fn add_multiple<T: Lane>(self, backend: Backend, target: &mut [T], source: &[T]) {
        dispatch!(carryless backend, |simd| self.by_registers(simd, target, source));
    }

    #[inline(always)]
    fn by_registers<S: Simd, T: Lane>(self, simd: S, target: &mut [T], source: &[T]) {
        if size_of_val(target) < 4 * S::LANES {
            for (sum, &a) in target.iter_mut().zip(source) {
                let q = (simd.clmul(a.into(), self.quotient) >> 64) as u64;
                let product = simd.clmul(a.into(), self.factor) ^ simd.clmul(q, self.modulus);
                *sum = T::truncate((*sum).into() ^ product as u64);
            }
            return;
        }
        // The last register overlaps the one before it, so it is computed first and stored last.
        let (target, source) = (cast_slice_mut::<_, u32>(target), cast_slice::<_, u32>(source));
        let end = target.len() - S::LANES;
        let last = self.sum::<S, T>(simd, &target[end..], &source[end..]);
        for (sum, a) in target.chunks_exact_mut(S::LANES).zip(source.chunks_exact(S::LANES)) {
            let total = self.sum::<S, T>(simd, sum, a);
            simd.store(sum, total);
        }
        simd.store(&mut target[end..], last);
    }

    /// The first register of the result. Two entries in one word need their quotients apart, and
    /// share the other two products, in which all that is not a remainder cancels.
    #[inline(always)]
    fn sum<S: Simd, T: Lane>(self, simd: S, target: &[u32], source: &[u32]) -> S::Ints {
        #[inline(always)]
        fn times<S: Simd>(simd: S, a: S::Ints, word: u64) -> (S::Ints, S::Ints) {
            simd.clmul_words(a, simd.repeat::<2>(&cast::<_, [u32; 2]>(word)))
        }
        let a = simd.load(source);
        let q = if T::BITS == 64 {
            times(simd, a, self.quotient).1
        } else {
            let even = times(simd, simd.and(a, simd.repeat::<2>(&[u32::MAX, 0])), self.quotient).1;
            let odd = times(simd, simd.lower_words(a, 32), self.quotient).1;
            simd.xor(even, simd.raise_words(odd, 32))
        };
        let product = simd.xor(times(simd, a, self.factor).0, times(simd, q, self.modulus).0);
        simd.xor(simd.load(target), product)
    }
}

impl Multiplier<&[u64]> {
    /// Adds the multiple of `source` to `target`, which is as long. Eight entries at a time are
    /// turned so that line i holds word i of each.
    pub fn add_multiple(self, backend: Backend, target: &mut [u64], source: &[u64]) {
        let n = self.factor.len();
        if let (&[factor], &[quotient], &[modulus]) = (self.factor, self.quotient, self.modulus) {
            return Multiplier { factor, quotient, modulus }.add_multiple(backend, target, source);
        }
        dispatch!(carryless backend, |simd| match n {
            // The loops over the words of the commonest fields are unrolled.
            2 => self.by_lines(simd, 2, &mut [[0; 8]; 8], target, source),
            _ => self.by_lines(simd, n, &mut vec![[0; 8]; 4 * n], target, source),
        });
    }

    #[inline(always)]
    fn by_lines<S: Simd>(
        self,
        simd: S,
        n: usize,
        lines: &mut [Line],
        target: &mut [u64],
        source: &[u64],
    ) {
        let (a, results) = lines[..4 * n].split_at_mut(n);
        for (sums, entries) in target.chunks_mut(8 * n).zip(source.chunks(8 * n)) {
            for (k, entry) in (0..8).zip(entries.chunks_exact(n)) {
                for i in 0..n {
                    a[i][k] = entry[i];
                }
            }
            results.fill([0; 8]);
            let (product, estimate) = results.split_at_mut(n);
            add_product(simd, estimate, a, &self.quotient[..n]);
            add_product(simd, product, a, &self.factor[..n]);
            add_product(simd, product, &estimate[n..], &self.modulus[..n]);
            for (k, sum) in (0..8).zip(sums.chunks_exact_mut(n)) {
                for i in 0..n {
                    sum[i] ^= product[i][k];
                }
            }
        }
    }
}

/// Adds the products of `b` with the eight polynomials in `a`, as far as `sums` reaches.
#[inline(always)]
fn add_product<S: Simd>(simd: S, sums: &mut [Line], a: &[Line], b: &[u64]) {
    for (j, &word) in b.iter().enumerate() {
        // Most words of the usual moduli are zero.
        if word == 0 {
            continue;
        }
        let (b, mut carry) = ([word; 8], [0; 8]);
        for (sum, &a) in sums[j..].iter_mut().zip(a) {
            let low = wordwise!(simd, |a, b| simd.clmul_words(a, b).0);
            *sum = line::xor(simd, *sum, line::xor(simd, low, carry));
            carry = wordwise!(simd, |a, b| simd.clmul_words(a, b).1);
        }
        if let Some(sum) = sums.get_mut(j + a.len()) {
            *sum = line::xor(simd, *sum, carry);
        }
    }
}

/// Adds to `sums` the coefficients from number `first` on of the product of two polynomials, as in
/// [`schoolbook`](super::schoolbook). Each term has `n` words, and each sum twice as many.
pub fn add_unreduced_product(
    backend: Backend,
    sums: &mut [u64],
    operands: [&[u64]; 2],
    n: usize,
    first: usize,
) {
    #[inline(always)]
    fn kernel<S: Simd>(
        simd: S,
        sums: &mut [u64],
        [short, long]: [&[u64]; 2],
        n: usize,
        first: usize,
    ) {
        let (run, lens) = (S::LANES / 2, [short.len() / n, long.len() / n]);
        // Plane v has word v of each long term, between margins of zeros.
        let plane = lens[1] + 2 * run;
        let mut planes = vec![0; n * plane];
        for (j, term) in long.chunks_exact(n).enumerate() {
            term.iter().enumerate().for_each(|(v, &word)| planes[v * plane + run + j] = word);
        }
        for (k, sums) in (first..).step_by(run).zip(sums.chunks_mut(2 * n * run)) {
            let terms = terms_of_run(lens, k, run);
            for (v, plane) in planes.chunks_exact(plane).enumerate() {
                let windows =
                    plane[run + k + 1 - terms.end..2 * run + k - terms.start].windows(run);
                for u in 0..n {
                    let mut halves = [simd.splat(0); 2];
                    for (i, window) in terms.clone().rev().zip(windows.clone()) {
                        let a = simd.repeat::<2>(&cast::<_, [u32; 2]>(short[i * n + u]));
                        let (low, high) = simd.clmul_words(a, simd.load(cast_slice(window)));
                        halves = [simd.xor(halves[0], low), simd.xor(halves[1], high)];
                    }
                    for (place, half) in (u + v..).zip(halves) {
                        let mut words = [0u64; 8];
                        simd.store(cast_slice_mut(&mut words), half);
                        sums.chunks_exact_mut(2 * n)
                            .zip(words)
                            .for_each(|(sum, word)| sum[place] ^= word);
                    }
                }
            }
        }
    }
    dispatch!(carryless backend, |simd| kernel(simd, sums, operands, n, first));
}
