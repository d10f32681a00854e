//! Vectors over an odd prime field, with each residue in a lane of type `T`.

use bytemuck::{cast_slice, cast_slice_mut};

use crate::kernels::dispatch;
use crate::kernels::residues::{
    self, HALF_WORD_MULTIPLE_BOUND, Lane, MAX_TERMS, WORD_MULTIPLE_BOUND, sum_of_products,
};
use crate::{Gf, InstructionSet};

#[inline]
pub(super) fn add_multiple<T: Lane>(field: &Gf, target: &mut [T], factor: u64, source: &[T]) {
    let (backend, p) = (field.backend, field.p());
    if factor == 1 {
        residues::add(backend, target, source, T::truncate(p));
    } else if factor == p - 1 {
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
