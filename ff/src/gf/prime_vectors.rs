//! Vectors over an odd prime field, with each residue in a lane of type `T`.

use bytemuck::{cast_slice, cast_slice_mut};
use smallvec::SmallVec;

use super::vectors::lanes;
use crate::kernels::dispatch;
use crate::kernels::montgomery::Words;
use crate::kernels::residues::{
    self, HALF_WORD_MULTIPLE_BOUND, Lane, MAX_TERMS, WORD_MULTIPLE_BOUND, sum_of_products,
};
use crate::{Gf, InstructionSet, Vector, cutoffs, euclid};

#[inline]
pub(super) fn add_multiple<T: Lane>(field: &Gf, target: &mut [T], factor: u64, source: &[T]) {
    let (backend, p) = (field.backend, field.p());
    // For a short multiple, a branch on the factor would cost more than it saves.
    let is_long = T::BITS > 8 || target.len() > 256;
    if is_long && factor == 1 {
        residues::add(backend, target, source, T::truncate(p));
    } else if is_long && factor == p - 1 {
        residues::sub(backend, target, source, T::truncate(p));
    } else if T::BITS == 32 && p < HALF_WORD_MULTIPLE_BOUND {
        let (target, source, by) =
            (cast_slice_mut(target), cast_slice(source), field.prime.multiplier(factor));
        residues::add_half_word_multiple(backend, target, source, factor as u32, by);
    } else if T::BITS == 64
        && p < WORD_MULTIPLE_BOUND
        && field.instructions() == InstructionSet::Avx512
    {
        let (target, source) = (cast_slice_mut(target), cast_slice(source));
        residues::add_word_multiple(
            backend,
            target,
            source,
            factor,
            field.prime.multiplier(factor),
        );
    } else {
        residues::add_multiple(backend, target, source, field.prime.multiplier(factor));
    }
}

pub(super) fn multiply_entries<T: Lane>(field: &Gf, target: &mut [T], factors: &[T]) {
    for (entry, &factor) in target.iter_mut().zip(factors) {
        *entry = T::truncate(field.prime.mul((*entry).into(), factor.into()));
    }
}

pub(super) fn dot_product<T: Lane>(field: &Gf, a: &[T], b: &[T]) -> u64 {
    let prime = &field.prime;
    a.chunks(MAX_TERMS).zip(b.chunks(MAX_TERMS)).fold(0, |total, (a, b)| {
        let pairs = a.iter().copied().zip(b.iter().copied());
        prime.add(total, prime.reduce_wide(dispatch!(field.backend, |_| sum_of_products(pairs))))
    })
}

/// A gcd, which ends without inverses if a sum of three products is within reach of one reduction.
pub(super) fn last_remainder<T: Lane>(field: &Gf, pair: [Vector<Gf>; 2]) -> Vector<Gf> {
    let (prime, p) = (field.prime, field.p());
    if p > u64::MAX / 3 {
        return euclid::last_remainder(pair);
    }
    let has_avx512 = field.instructions() == InstructionSet::Avx512;
    let pair =
        euclid::by_multiples(pair, cutoffs::euclid_without_inverses(T::BITS as usize, has_avx512));
    let mut lists = [SmallVec::<[u64; 64]>::new(), SmallVec::new()];
    for (list, polynomial) in lists.iter_mut().zip(&pair) {
        list.push(0);
        list.extend(lanes::<T>(polynomial.as_slice()).iter().map(|&c| c.into()));
    }
    let lists = lists.each_mut().map(|list| &mut list[..]);
    let gcd = dispatch!(field.backend, |_| {
        euclid::without_inverses(
            Words(&[p]),
            lists,
            #[inline(always)]
            |sum, pairs| {
                let products = pairs.iter().map(|[a, b]| u128::from(a[0]) * u128::from(b[0]));
                sum[0] = prime.divide_by_word(products.sum());
            },
        )
    });
    Vector::from_fn(field, gcd.len(), |i| gcd[i])
}
