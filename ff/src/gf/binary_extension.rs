//! GF(2^r) for 2 ≤ r < 64. An element is the bits of a polynomial, in a lane of its own.

use std::array::from_fn;
use std::hint::select_unpredictable;

use bytemuck::{cast_slice, cast_slice_mut};

use super::vectors::lanes;
use crate::cache::Cache;
use crate::convolution::{MatrixProduct, kronecker};
use crate::kernels::binary_field::Multiplier;
use crate::kernels::residues::Lane;
use crate::kernels::{Backend, Simd, bits, carryless, dispatch};
use crate::{Field, Gf, Slice, Vector};

pub(super) struct BinaryModulus {
    degree: usize,
    bits: u64,
    /// The quotient of z^2r by the modulus, for Barrett's reduction.
    reciprocal: u64,
    /// For r ≤ 8, multiplication by each element as tables for the two halves of a byte.
    byte_maps: Cache<Vec<[[u8; 16]; 2]>>,
}

impl BinaryModulus {
    pub(super) fn new(coefficients: &[u64]) -> Self {
        let degree = coefficients.len() - 1;
        let bits = coefficients.iter().rev().fold(0, |bits, c| bits << 1 | c);
        let (mut reciprocal, mut rest) = (0, 1 << degree);
        for _ in 0..=degree {
            let digit = rest >> degree;
            reciprocal = reciprocal << 1 | digit;
            rest = (rest ^ (digit * bits)) << 1;
        }
        Self { degree, bits, reciprocal, byte_maps: Cache::new() }
    }

    /// The remainder of a polynomial of degree below 2r. Barrett's quotient is exact here.
    #[inline(always)]
    fn reduce(&self, simd: impl Simd, a: u128) -> u64 {
        let quotient = simd.clmul((a >> self.degree) as u64, self.reciprocal) >> self.degree;
        (a ^ simd.clmul(quotient as u64, self.bits)) as u64
    }

    pub(super) fn mul(&self, backend: Backend, a: u64, b: u64) -> u64 {
        dispatch!(backend, |simd| self.reduce(simd, simd.clmul(a, b)))
    }

    /// Euclid's algorithm, on pairs of a remainder and the factor that makes it from `a`.
    pub(super) fn inv(&self, a: u64) -> Option<u64> {
        let (mut low, mut high) = ([a, 1], [self.bits, 0]);
        while low[0] > 1 {
            let shift = low[0].leading_zeros() - high[0].leading_zeros();
            let rest = [high[0] ^ low[0] << shift, high[1] ^ low[1] << shift];
            (low, high) = select_unpredictable(rest[0] < low[0], (rest, low), (low, rest));
        }
        (low[0] == 1).then_some(low[1])
    }

    fn byte_maps(&self, backend: Backend) -> &[[[u8; 16]; 2]] {
        let map = |c: u64| {
            let image =
                |a: u64| if a >> self.degree == 0 { self.mul(backend, c, a) as u8 } else { 0 };
            [0, 4].map(|shift| from_fn(|nibble| image((nibble as u64) << shift)))
        };
        self.byte_maps.get_or_init(|| (0..1 << self.degree).map(map).collect())
    }

    pub(super) fn add_multiple<T: Lane>(
        &self,
        backend: Backend,
        target: &mut [T],
        factor: u64,
        source: &[T],
    ) {
        if T::BITS == 8 {
            let map = &self.byte_maps(backend)[factor as usize];
            return carryless::add_byte_map(
                backend,
                cast_slice_mut(target),
                cast_slice(source),
                map,
            );
        }
        // The quotient of c · z^r is enough, since an entry is below z^r.
        let quotient = dispatch!(backend, |simd| simd.clmul(factor, self.reciprocal));
        let quotient = ((quotient >> self.degree) as u64) << (64 - self.degree);
        Multiplier { factor, quotient, modulus: self.bits }.add_multiple(backend, target, source);
    }

    pub(super) fn multiply_entries<T: Lane>(
        &self,
        backend: Backend,
        target: &mut [T],
        factors: &[T],
    ) {
        dispatch!(backend, |simd| {
            for (entry, &factor) in target.iter_mut().zip(factors) {
                *entry = T::truncate(self.reduce(simd, simd.clmul((*entry).into(), factor.into())));
            }
        });
    }

    pub(super) fn dot_product<T: Lane>(&self, backend: Backend, a: &[T], b: &[T]) -> u64 {
        dispatch!(backend, |simd| {
            let mut sum = 0;
            for (&a, &b) in a.iter().zip(b) {
                sum ^= simd.clmul(a.into(), b.into());
            }
            self.reduce(simd, sum)
        })
    }

    /// Kronecker substitution into GF(2), in slots of 2r − 1 bits.
    pub(super) fn product<T: Lane>(&self, product: &MatrixProduct<'_, Gf>) -> Vec<Vector<Gf>> {
        let (base, r) = (product.field().prime_subfield(), self.degree);
        let slot = 2 * r - 1;
        let spread = |slots: &mut Vector<Gf>, entries: Slice<'_, Gf>| {
            for (i, &entry) in lanes::<T>(entries).iter().enumerate() {
                bits::xor_word(&mut slots.words, i * slot, entry.into());
            }
        };
        let gather = |target: &mut Vector<Gf>, slots: &Vector<Gf>| {
            let len = target.len();
            let target = &mut cast_slice_mut::<_, T>(&mut target.words)[..len];
            let low = |i: usize| bits::read(&slots.words, i * slot, r);
            let high = |i: usize| bits::read(&slots.words, i * slot + r, r - 1);
            // A slot is low + high · z^r.
            target.iter_mut().enumerate().for_each(|(i, entry)| *entry = T::truncate(low(i)));
            let highs: Vec<_> = (0..len).map(|i| T::truncate(high(i))).collect();
            self.add_multiple(base.backend, target, self.bits ^ 1 << r, &highs);
        };
        kronecker::product(product, &base, slot, spread, gather)
    }
}
