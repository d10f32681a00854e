//! All the sums of rotated rows for a large prime, by one convolution.
//!
//! Given ℓ rows Rⱼ of ℓ blocks each, sum k is that of the Rⱼ rotated by j·k blocks. Directly that costs ℓ
//! additions for each entry. But with g a primitive root, j = gᵃ and k = g⁻ᵇ, the rotation g^(a−b) depends
//! only on b − a: see Rader, "Discrete Fourier transforms when the number of data samples is prime" (1968).
//! So apart from j = 0 and k = 0, the sums are a cyclic convolution over Z_(ℓ−1) × Z_ℓ.
//!
//! That group is cyclic. Place m of row a is its element a + (ℓ − 1) · ((a + m) mod ℓ), which is a modulo
//! ℓ − 1 and −m modulo ℓ. So rotating row a by a and transposing makes the convolution a plain one.

use std::iter::successors;

use lincomp_ff::{Field, Gf, Slice, Vector};

use crate::Result;

/// The `prime` sums of the `prime` rows, end to end like them.
pub(super) fn rotated_sums<F: Field>(rows: Slice<'_, F>, prime: usize) -> Result<Vector<F>> {
    let (field, row_len, order) = (rows.field(), rows.len() / prime, prime - 1);
    let (block, group) = (row_len / prime, order * prime);
    let generator = Gf::new(prime as u64)?.primitive_element()? as usize;
    let powers: Vec<_> =
        successors(Some(1), |power| Some(power * generator % prime)).take(order).collect();
    let inverse_power = |b: usize| powers[(order - b) % order];

    let mut kernel = Vector::zeros(field, group);
    (0..order).for_each(|u| kernel.set(u + order * ((u + inverse_power(u)) % prime), field.one()));
    let mut entries = Vector::zeros(field, order * row_len);
    for (a, &j) in powers.iter().enumerate() {
        copy_rotated(
            &mut entries,
            a * row_len,
            rows.slice(j * row_len..).slice(..row_len),
            a * block,
        );
    }
    // Each place within a block has a convolution of its own.
    entries = entries.as_slice().transposed(order, prime);
    entries = entries.as_slice().transposed(group, block);
    for start in (0..entries.len()).step_by(group) {
        let product = entries.slice(start..start + group).convolve(&kernel);
        entries.copy_from(start, product.slice(..group));
        entries.add_at(start, product.slice(group..));
    }
    entries = entries.as_slice().transposed(block, group);
    entries = entries.as_slice().transposed(prime, order);

    let mut sums = rows.wrapped(row_len);
    sums.resize(rows.len());
    for (b, row) in entries.as_slice().chunks(row_len).enumerate() {
        let at = inverse_power(b) * row_len;
        copy_rotated(&mut sums, at, row, row_len - b * block);
        sums.add_at(at, rows.slice(..row_len));
    }
    Ok(sums)
}

/// Writes `row` from index `at`, with its entry i moved to i + `rotation` modulo its length.
pub(super) fn copy_rotated<F: Field>(
    target: &mut Vector<F>,
    at: usize,
    row: Slice<'_, F>,
    rotation: usize,
) {
    target.copy_from(at + rotation, row.slice(..row.len() - rotation));
    target.copy_from(at, row.slice(row.len() - rotation..));
}

#[cfg(test)]
mod tests {
    use lincomp_ff::Random;

    use super::*;

    #[test]
    fn the_convolution_gives_each_sum_of_rotated_rows() {
        for (q, prime, block) in
            [(2, 2, 1), (2, 3, 2), (2, 67, 1), (2, 13, 65), (3, 29, 1), (9, 7, 3)]
        {
            let (field, row_len) = (Gf::new(q).unwrap(), prime * block);
            let rows = Random::new(q).vector(&field, prime * row_len).unwrap();
            for (k, sum) in
                rotated_sums(rows.as_slice(), prime).unwrap().as_slice().chunks(row_len).enumerate()
            {
                let mut expected = Vector::zeros(&field, row_len);
                for (j, row) in rows.as_slice().chunks(row_len).enumerate() {
                    expected.add_rotated(j * k * block, 1, row);
                }
                assert_eq!(sum, expected.as_slice());
            }
        }
    }
}
