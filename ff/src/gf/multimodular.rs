//! Long products over GF(p), p odd, by number-theoretic transforms.
//!
//! The product over the integers is computed modulo as many 30-bit primes as its coefficients
//! need, and rebuilt by Garner's method. If p is itself such a prime, one transform is enough.

use std::ops::Range;
use std::sync::{Arc, LazyLock, PoisonError, RwLock};

use bytemuck::{cast_slice, cast_slice_mut};

use super::Prime;
use super::scratch::Scratch;
use crate::convolution::{MatrixProduct, Transform};
use crate::field::Representation;
use crate::kernels::dispatch;
use crate::kernels::ntt::{MIN_POINTS, Roots};
use crate::kernels::residues::{Lane, Multiplier};
use crate::{Gf, Slice, Vector};

/// The primes k · 2^23 + 1 between 2^29 and 2^30. Their product exceeds 2^177, which bounds any
/// sum of products of 64-bit residues that fits in memory.
const PRIMES: [u64; 6] = [998244353, 897581057, 880803841, 754974721, 645922817, 595591169];
const MAX_POINTS: usize = 1 << 23;

/// The product for entries in lanes of type `T`, unless it needs too long a transform.
pub(super) fn product<T: Lane>(product: &MatrixProduct<'_, Gf>) -> Option<Vec<Vector<Gf>>> {
    let (field, points) =
        (product.field(), product.cyclic_len().next_power_of_two().max(MIN_POINTS));
    if points > MAX_POINTS {
        return None;
    }
    let p = field.p();
    let moduli = if p < 1 << 30 && (p - 1).is_multiple_of(points as u64) {
        vec![Modulus::new(field.prime(), &[], points)]
    } else {
        // Each prime gives more than 29 bits.
        let bits = |n: u64| (u64::BITS - n.leading_zeros()) as usize;
        let count = (2 * bits(p - 1) + bits(product.terms() as u64)).div_ceil(29);
        static FIELDS: LazyLock<[Prime; 6]> = LazyLock::new(|| PRIMES.map(Prime::new));
        (0..count).map(|i| Modulus::new(&FIELDS[i], &PRIMES[..i], points)).collect()
    };
    Some(product.by_transform(&Multimodular::<T> {
        field,
        points,
        moduli,
        lane: Default::default(),
    }))
}

/// One prime of the transform, with the constants that depend on the primes before it.
struct Modulus {
    prime: Prime,
    roots: Arc<Roots>,
    /// With M the product of the earlier primes: 1/M, times the 2^32 / points that undoes the
    /// scaling of the transform.
    scale: Multiplier<u32>,
    /// For each earlier digit, its place value over M.
    places: [Multiplier<u32>; PRIMES.len() - 1],
    /// The place values of the halves of a word.
    halves: [Multiplier<u32>; 2],
}

impl Modulus {
    fn new(prime: &Prime, earlier: &[u64], points: usize) -> Self {
        /// Entry [i][j] is the inverse of prime j modulo prime i.
        static INVERSES: LazyLock<[[u64; 6]; 6]> =
            LazyLock::new(|| PRIMES.map(|p| PRIMES.map(|q| Prime::new(p).inv(q % p).unwrap_or(0))));
        let mut place = 1;
        let mut places = [prime.multiplier(0); _];
        for j in (0..earlier.len()).rev() {
            place = prime.mul(place, INVERSES[earlier.len()][j]);
            places[j] = prime.multiplier(place);
        }
        let undo = prime.reduce(1 << (32 - points.ilog2()));
        let scale = prime.multiplier(prime.mul(place, undo));
        let halves = [1, prime.reduce(1 << 32)].map(|c| prime.multiplier(c));
        Self { prime: *prime, roots: roots(prime, points), scale, places, halves }
    }
}

/// The roots for `points` points, from a cache of the tables last made.
fn roots(prime: &Prime, points: usize) -> Arc<Roots> {
    const KEPT: usize = 12;
    static CACHE: RwLock<Vec<Arc<Roots>>> = RwLock::new(Vec::new());
    let p = prime.p();
    let is_ours = |roots: &Roots| u64::from(roots.prime()) == p;
    let cache = CACHE.read().unwrap_or_else(PoisonError::into_inner);
    if let Some(roots) = cache.iter().find(|roots| is_ours(roots) && roots.points() >= points) {
        return Arc::clone(roots);
    }
    drop(cache);
    let non_square = (2..).find(|&a| prime.pow(a, p / 2) != 1).expect("p is an odd prime");
    let root = prime.pow(non_square, (p - 1) / points as u64);
    let roots = Arc::new(Roots::new(p as u32, prime.inverse_in_word() as u32, root as u32, points));
    let mut cache = CACHE.write().unwrap_or_else(PoisonError::into_inner);
    cache.retain(|other| !is_ours(other));
    cache.insert(0, Arc::clone(&roots));
    cache.truncate(KEPT);
    roots
}

struct Multimodular<'a, T> {
    field: &'a Gf,
    points: usize,
    moduli: Vec<Modulus>,
    lane: std::marker::PhantomData<T>,
}

impl<T: Lane> Transform<Gf> for Multimodular<'_, T> {
    /// The values modulo each prime in turn.
    type Values = Scratch;

    fn forward(&self, polynomial: Slice<'_, Gf>) -> Self::Values {
        let backend = Gf::backend(self.field);
        let entries = &cast_slice::<_, T>(polynomial.words)[polynomial.start..][..polynomial.len];
        let mut values = Scratch::new(self.moduli.len() * self.points);
        for (modulus, values) in self.moduli.iter().zip(values.chunks_mut(self.points)) {
            let (is_small, [low, high]) = (self.field.p() <= 4 * modulus.prime.p(), modulus.halves);
            dispatch!(backend, |_| {
                let pairs = values.iter_mut().zip(entries.iter().map(|&entry| entry.into()));
                if is_small {
                    pairs.for_each(|(value, entry): (_, u64)| *value = entry as u32);
                } else {
                    for (value, entry) in pairs {
                        *value = low.apply(entry as u32) + high.apply((entry >> 32) as u32);
                    }
                }
            });
            modulus.roots.forward(backend, values, entries.len());
        }
        values
    }

    fn dot(
        &self,
        row: &[Self::Values],
        column: &[Self::Values],
        window: Range<usize>,
    ) -> Vector<Gf> {
        let (backend, n) = (Gf::backend(self.field), self.points);
        // Each digit takes whole registers, so that no loop has a scalar end.
        let (mut sum, stride) = (Scratch::new(n + 1), window.len().max(1).next_multiple_of(16));
        let mut digits = Scratch::new(self.moduli.len() * stride);
        for (i, Modulus { roots, scale, places, .. }) in self.moduli.iter().enumerate() {
            let values = &mut sum[..n];
            for (k, (a, b)) in row.iter().zip(column).enumerate() {
                let multiply =
                    if k == 0 { Roots::multiply::<false> } else { Roots::multiply::<true> };
                multiply(roots, backend, values, &a[i * n..][..n], &b[i * n..][..n]);
            }
            roots.backward(backend, values);
            // Coefficient k stands at −k.
            sum[n] = sum[0];
            let (earlier, digit) = digits[..(i + 1) * stride].split_at_mut(i * stride);
            let residues = &sum[n + 1 - window.end..n + 1 - window.start];
            dispatch!(backend, |_| {
                digit
                    .iter_mut()
                    .zip(residues.iter().rev())
                    .for_each(|(digit, &residue)| *digit = residue);
                digit.iter_mut().for_each(|digit| *digit = scale.apply(*digit));
                for (earlier, &place) in earlier.chunks_exact(stride).zip(places) {
                    for (digit, &earlier) in digit.iter_mut().zip(earlier) {
                        *digit = digit.sub_mod(place.apply(earlier), place.p);
                    }
                }
            });
        }
        self.combine(&digits, window.len())
    }
}

impl<T: Lane> Multimodular<'_, T> {
    /// The integers d₀ + d₁·m₀ + d₂·m₀·m₁ + … modulo p, from their mixed-radix digits.
    fn combine(&self, digits: &[u32], len: usize) -> Vector<Gf> {
        let (prime, stride) = (self.field.prime(), digits.len() / self.moduli.len());
        let mut places = [1; PRIMES.len() + 1];
        for (i, modulus) in self.moduli.iter().enumerate() {
            places[i + 1] = prime.mul(places[i], prime.reduce(modulus.prime.p()));
        }
        let mut result = Vector::zeros(self.field, len);
        let entries = &mut cast_slice_mut::<_, T>(&mut result.words)[..len];
        if T::BITS == 64 {
            for (k, entry) in entries.iter_mut().enumerate() {
                let place_values = places[..self.moduli.len()].iter().enumerate();
                let terms =
                    place_values.map(|(i, &m)| u128::from(digits[i * stride + k]) * u128::from(m));
                // The sum is below 6 · 2^30 · p.
                *entry = T::truncate(prime.reduce_product(terms.sum()));
            }
            return result;
        }
        for (digit, place) in digits.chunks(stride).zip(places) {
            let place = prime.multiplier::<u32>(place);
            dispatch!(Gf::backend(self.field), |_| {
                for (entry, &digit) in entries.iter_mut().zip(digit) {
                    let sum = place.apply(digit).add_mod((*entry).into() as u32, place.p);
                    *entry = T::truncate(sum.into());
                }
            });
        }
        result
    }
}
