//! Products of matrices over a prime field of one word.

use bytemuck::cast_slice_mut;

use crate::kernels::residues::Lane;
use crate::kernels::{bit_matrix, dispatch};
use crate::vector::Combinations;
use crate::{Gf, Slice};

pub(super) fn add_over_bits(task: Combinations<'_, '_, Gf>) {
    let bits = |rows: &[_]| Vec::from_iter(rows.iter().copied().map(Slice::bits));
    let backend = task.field.backend;
    bit_matrix::add_combinations(backend, task.sums, &bits(task.coefficients), &bits(task.rows));
}

pub(super) fn add_over_prime<T: Lane>(task: Combinations<'_, '_, Gf>) {
    let field = task.field;
    task.add_by_cutting(1, &|words, entries, sums| {
        add_residues::<T>(field, &mut cast_slice_mut(words)[entries], sums)
    });
}

/// Adds the sums of products modulo p to the entries of `target`.
fn add_residues<T: Lane>(field: &Gf, target: &mut [T], integers: &[u32]) {
    let prime = &field.prime;
    if T::BITS == 64 {
        for (entry, &[a, b, c, d]) in target.iter_mut().zip(integers.as_chunks::<4>().0) {
            // The sums for the low and the high halves of the entries. As p > 2^32 + 1, the
            // whole is below p · 2^64.
            let [low, high] = [[a, b], [c, d]].map(|sum| u128::from(bytemuck::cast::<_, u64>(sum)));
            let residue = prime.reduce_product(low + (high << 32));
            *entry = T::truncate(prime.add((*entry).into(), residue));
        }
        return;
    }
    let [low, high] = [1, prime.reduce(1 << 32)].map(|place| prime.multiplier::<u32>(place));
    dispatch!(field.backend, |_| {
        for (entry, sum) in
            target.iter_mut().zip(integers.chunks_exact(if T::BITS == 8 { 1 } else { 2 }))
        {
            let mut residue = low.apply(sum[0]).add_mod((*entry).into() as u32, low.p);
            if T::BITS > 8 {
                residue = residue.add_mod(high.apply(sum[1]), low.p);
            }
            *entry = T::truncate(residue.into());
        }
    });
}
