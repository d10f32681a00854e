//! Each vector kernel against its definition on single entries.

use lincomp_ff::{Echelon, Field, Gf, Vector};

use crate::samples::{Source, fields, on_each_backend};

const LENGTHS: [usize; 14] = [0, 1, 2, 7, 8, 15, 16, 17, 63, 64, 65, 128, 131, 700];

#[test]
fn sums_copies_and_dot_products_are_right_at_every_offset() {
    let mut source = Source::new(3);
    for field in fields() {
        for (len, at, from) in
            LENGTHS.into_iter().flat_map(|n| [(n, 0, 0), (n, 64, 3), (n, 61, 70)])
        {
            let (a, b) = (source.vector(&field, at + len + 2), source.vector(&field, from + len));
            let (b, c) = (b.slice(from..), source.element(&field));
            let expect = |op: &dyn Fn(u64, u64) -> u64| {
                let new = |i: usize| Some(op(a.entry(i), b.get(i.checked_sub(at)?)?));
                Vector::from_fn(&field, a.len(), |i| new(i).unwrap_or(a.entry(i)))
            };
            let after = |change: &dyn Fn(&mut Vector<Gf>)| {
                let mut changed = a.clone();
                change(&mut changed);
                changed
            };
            assert_eq!(after(&|v| v.add_at(at, b)), expect(&|x, y| field.add(x, y)));
            assert_eq!(after(&|v| v.sub_at(at, b)), expect(&|x, y| field.sub(x, y)));
            assert_eq!(after(&|v| v.copy_from(at, b)), expect(&|_, y| y));
            let scaled = expect(&|x, y| field.add(x, field.mul(c, y)));
            assert_eq!(after(&|v| v.add_scaled(at, c, b)), scaled);

            let a = a.slice(at..at + len);
            let dot = a.iter().zip(b).fold(0, |sum, (x, y)| field.add(sum, field.mul(x, y)));
            assert_eq!(a.dot(b), dot);
            assert_eq!(b.reversed(), Vector::new(&field, b.iter().rev()).unwrap());
            assert_eq!(b.weight(), b.iter().filter(|&x| x != 0).count());
        }
    }
}

#[test]
fn the_largest_residues_do_not_overflow_a_dot_product() {
    for field in fields().filter(|field| field.degree() == 1) {
        let a = Vector::from_fn(&field, 5000, |_| field.p() - 1);
        assert_eq!(a.as_slice().dot(&a), 5000 % field.p());
    }
}

#[test]
fn zeros_are_found_at_both_ends() {
    for field in fields() {
        for at in [0, 1, 63, 64, 199] {
            let mut vector = Vector::zeros(&field, 203);
            vector.set(0, 1);
            vector.set(202, 1);
            assert!(vector.slice(1..202).is_zero());
            vector.set(at + 1, field.q() - 1);
            assert_eq!(vector.slice(1..202).first_nonzero(), Some(at));
            assert_eq!(vector.slice(1..202).trimmed().len(), at + 1);
        }
    }
}

#[test]
fn rotations_and_folds_sum_by_residue() {
    let mut source = Source::new(4);
    for field in fields() {
        for (len, period, by) in [(5, 9, 7), (130, 130, 67), (1000, 3, 0), (1000, 70, 1234)] {
            let (a, c) = (source.vector(&field, len), source.element(&field));
            let mut sums = vec![0; period];
            for (i, x) in a.iter().enumerate() {
                sums[i % period] = field.add(sums[i % period], x);
            }
            assert_eq!(a.as_slice().wrapped(period).to_vec(), sums);
            let mut rotated = Vector::zeros(&field, period);
            rotated.add_rotated(by, c, &a);
            sums.rotate_right(by % period);
            assert!(rotated.iter().eq(sums.iter().map(|x| field.mul(c, x))));
        }
    }
}

#[test]
fn a_sum_of_windows_is_their_sum_up_to_the_very_end() {
    let mut source = Source::new(13);
    for field in fields().filter(|field| field.q() < 10) {
        for len in [1, 64, 511, 512, 513, 1500] {
            let padded = source.vector(&field, 3 * len + 5);
            let (all, starts) = (padded.slice(5..), [0, 1, len, len + len / 3, 2 * len]);
            let mut expected = Vector::zeros(&field, len);
            starts.iter().for_each(|&start| expected.add_at(0, all.slice(start..start + len)));
            assert_eq!(all.sum_of_windows(starts.into_iter(), len), expected);
        }
    }
}

#[test]
fn many_windows_of_the_greatest_element_do_not_overflow_their_lanes() {
    for q in [3, 27, 31, 47, 53, 251, 65537, (1 << 29) - 3, (1 << 31) - 1, (1 << 61) - 1] {
        for set in lincomp_ff::InstructionSet::supported() {
            let field = lincomp_ff::Gf::new(q).unwrap().with_instructions(set).unwrap();
            let all = Vector::from_fn(&field, 400, |_| q - 1);
            for count in [3, 4, 7, 8, 9, 124, 127, 128, 131, 300] {
                let expected = all.slice(..70).scaled(field.reduce(count as i64));
                assert_eq!(all.as_slice().sum_of_windows(0..count, 70), expected, "{field}");
            }
        }
    }
}

#[test]
fn transposition_swaps_the_indices_of_blocks() {
    let mut source = Source::new(5);
    for field in fields() {
        for (rows, columns, block) in [(1, 5, 2), (3, 4, 1), (65, 70, 1), (2, 131, 1), (5, 3, 67)] {
            let padded = source.vector(&field, 3 + rows * columns * block);
            let matrix = padded.slice(3..);
            let expected = Vector::from_fn(&field, matrix.len(), |k| {
                let (j, i) = (k / block / rows, k / block % rows);
                matrix.entry((i * columns + j) * block + k % block)
            });
            assert_eq!(matrix.transposed(rows, columns), expected);
        }
    }
}

#[test]
fn combinations_are_sums_of_multiples() {
    let mut source = Source::new(6);
    for field in fields().filter(|field| field.q() < 10) {
        for (sums, count, len) in
            [(3, 5, 10), (20, 1, 64), (40, 131, 2100), (13, 64, 1024), (17, 600, 700)]
        {
            let rows: Vec<_> = (0..count).map(|i| source.vector(&field, 1 + len - i % 9)).collect();
            let rows: Vec<_> = rows.iter().map(|row| row.slice(1..)).collect();
            let coefficients: Vec<_> =
                (0..sums).map(|i| source.vector(&field, count / (1 + i % 3))).collect();
            for (sum, c) in
                Vector::combinations(&coefficients, &rows, len).iter().zip(&coefficients)
            {
                let mut expected = Vector::zeros(&field, len);
                c.iter().zip(&rows).for_each(|(c, &row)| expected.add_scaled(0, c, row));
                assert_eq!(*sum, expected);
            }
        }
    }
}

#[test]
fn an_echelon_finds_a_planted_rank_and_each_dependency() {
    let mut source = Source::new(7);
    for field in fields() {
        let (rank, columns) = if field.q() == 2 { (70, 600) } else { (6, 20) };
        let mut basis: Vec<_> = (0..rank).map(|_| source.vector(&field, columns)).collect();
        for (i, row) in basis.iter_mut().enumerate() {
            (0..rank).for_each(|j| row.set(columns - 1 - j, u64::from(i == j)));
        }
        let basis: Vec<_> = basis.iter().map(Vector::as_slice).collect();
        let mixes: Vec<_> = (0..4 * rank).map(|_| source.vector(&field, rank)).collect();
        let (mut echelon, mut kept) = (Echelon::new(&field, columns), Vec::new());
        for row in &Vector::combinations(&mixes, &basis, columns) {
            match echelon.insert(row) {
                None => kept.push(row.as_slice()),
                Some(c) => assert_eq!(Vector::combinations(&[c], &kept, columns)[0], *row),
            }
        }
        assert_eq!(echelon.rank(), rank);
    }
}

#[test]
fn an_entry_outside_the_field_is_named() {
    let error = Vector::new(&Gf::new(3).unwrap(), [0, 1, 3]).unwrap_err().to_string();
    assert!(error.starts_with("entry 2 is 3, which is not an element of GF(3)"), "{error}");
    assert!(Vector::try_zeros(&Gf::new(3).unwrap(), usize::MAX).is_err());
}

/// Without this, a fault in detection would leave the tests to pass on portable code alone.
#[cfg(all(target_arch = "aarch64", not(lincomp_portable)))]
#[test]
fn an_arm_processor_with_pmull_takes_neon() {
    let is_neon = Gf::binary().instructions() == lincomp_ff::InstructionSet::Neon;
    assert_eq!(is_neon, std::arch::is_aarch64_feature_detected!("aes"));
}

#[test]
fn multiples_are_right_for_the_primes_next_to_a_quarter_of_a_word() {
    let mut source = Source::new(16);
    for field in [(1 << 62) - 57, (1 << 62) + 135].into_iter().flat_map(on_each_backend) {
        let (a, b) = (source.vector(&field, 300), source.vector(&field, 300));
        for c in [2, field.p() - 2].into_iter().chain((0..50).map(|_| source.element(&field))) {
            let mut sum = a.clone();
            sum.add_scaled(0, c, &b);
            assert!(sum.iter().eq(a.iter().zip(&b).map(|(a, b)| field.add(a, field.mul(c, b)))));
        }
    }
}
