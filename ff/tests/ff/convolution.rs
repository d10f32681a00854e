//! Each product algorithm against the definition, on both sides of its cut-offs.

use lincomp_ff::{BigGf, Field, Gf, InstructionSet, Slice, Vector, convolve_matrices, integer};

use crate::cutoffs;
use crate::samples::{Source, fields, mersenne, on_each_backend};

/// The product as a sum of multiples, a kernel that has its own test.
fn plain(a: Slice<'_, Gf>, b: Slice<'_, Gf>, len: usize) -> Vector<Gf> {
    let mut product = Vector::zeros(a.field(), len.max(a.len() + b.len()));
    a.iter().enumerate().for_each(|(i, c)| product.add_scaled(i, c, b));
    product.resize(len);
    product
}

fn check(source: &mut Source, field: &Gf, m: usize, n: usize) {
    let (a, b) = (source.vector(field, m + 1), source.vector(field, n + 3));
    let (a, b) = (a.slice(1..), b.slice(3..));
    let len = if m * n == 0 { 0 } else { m + n - 1 };
    let backend = field.instructions();
    assert!(a.convolve(b) == plain(a, b, len), "{m} × {n} over {field} on {backend}");
}

fn edges(tables: &[cutoffs::Convolution]) -> impl Iterator<Item = usize> {
    tables.iter().flat_map(|c| [c.karatsuba - 1, c.karatsuba, c.transform - 1, c.transform])
}

#[test]
fn products_are_right_around_each_cut_off() {
    use cutoffs::{BINARY_BYTES, BINARY_WORDS, BYTES, EXTENSIONS, HALF_WORDS, WORDS};
    let mut source = Source::new(8);
    for field in fields() {
        let edges = edges(&[BYTES, HALF_WORDS, WORDS, BINARY_BYTES, BINARY_WORDS, EXTENSIONS]);
        for m in edges.chain([0, 1, 2, 5, 64, 65, 129]) {
            check(&mut source, &field, m, m + m % 3);
        }
        check(&mut source, &field, 70, if field.degree() < 4 { 2500 } else { 200 });
    }
}

#[test]
fn long_binary_products_are_right() {
    let mut source = Source::new(9);
    for field in &on_each_backend(2) {
        let table = match field.instructions() {
            InstructionSet::Portable => cutoffs::BITS_PORTABLE,
            InstructionSet::Avx2Vpclmul => cutoffs::BITS_AVX2_VPCLMUL,
            InstructionSet::Avx512 => cutoffs::BITS_AVX512,
            _ => cutoffs::BITS_AVX2,
        };
        for m in edges(&[table]).chain([1023, 1024, 1025, 2 * table.karatsuba + 1]) {
            check(&mut source, field, m, m + 1);
        }
        for (m, n) in [(128, 256), (128, 257), (129, 256), (100, 40_000)] {
            check(&mut source, field, m, n);
        }
        check(&mut source, field, table.karatsuba, 5 * table.karatsuba);
    }
}

#[test]
fn each_window_of_a_short_binary_product_is_right() {
    let mut source = Source::new(15);
    for field in on_each_backend(2) {
        for (m, n) in [(1, 1), (64, 256), (256, 257), (1024, 1024), (900, 35_000), (9000, 17_000)] {
            let (a, b) = (source.vector(&field, m + 5), source.vector(&field, n));
            let (a, b) = (a.slice(5..), b.as_slice());
            let whole = plain(a, b, m + n + 70);
            let mut edges = [0, 1, 63, 64, 65, m - 1, m, n, m + n - 2, m + n - 1, m + n + 70];
            edges.sort_unstable();
            for (i, &start) in edges.iter().enumerate() {
                for &end in &edges[i..] {
                    let found = a.convolve_window(b, start..end);
                    assert!(
                        found.as_slice() == whole.slice(start..end),
                        "{m} × {n} {start}..{end}"
                    );
                }
            }
        }
    }
}

/// The product of a long random operand and one with a few ones, which is `len` bits long.
fn check_sparse(source: &mut Source, field: &Gf, len: usize) {
    let (m, n) = (len / 2 + 1, len - len / 2);
    let mut dense = source.vector(field, 9973);
    while dense.len() <= m {
        dense.append(&dense.as_slice().convolve(&source.vector(field, 99)));
    }
    dense.set(m, 1);
    let (dense, mut sparse) = (dense.slice(1..=m), Vector::zeros(field, n));
    let mut expected = Vector::zeros(field, len);
    for at in [0, 1 + source.below(n / 2), n - 2 - source.below(n / 3), n - 1] {
        sparse.set(at, 1);
        expected.add_at(at, dense);
    }
    assert!(dense.convolve(&sparse) == expected, "{len} bits on {}", field.instructions());
}

#[test]
fn binary_products_are_right_on_both_sides_of_each_length_of_transform() {
    let mut source = Source::new(13);
    for field in on_each_backend(2) {
        for len in [1 << 17, 2 << 17, 3 << 17, 4 << 17, 5 << 17, 6 << 17] {
            check_sparse(&mut source, &field, len);
            check_sparse(&mut source, &field, len + 1);
        }
    }
}

/// The change of basis takes a new shape with each binary digit of the length.
#[test]
fn very_long_binary_products_are_right() {
    let mut source = Source::new(14);
    for len in [1 << 21, (5 << 20) - 700, 3 << 21, 1 << 23, (1 << 24) - 1, 1 << 25, 1 << 26] {
        check_sparse(&mut source, &Gf::binary(), len);
    }
}

#[test]
fn the_square_of_a_run_of_ones_has_every_even_power() {
    for field in on_each_backend(2) {
        let ones = Vector::from_fn(&field, 1 << 16, |_| 1);
        let square = ones.as_slice().convolve(&ones);
        assert!(square.iter().eq((1..1 << 17).map(|k| k % 2)), "{}", field.instructions());
    }
}

/// The square of n entries that are all −1, which has the largest sums over the integers.
fn check_largest_residues<F: Field>(field: &F, n: usize) {
    let a = Vector::from_fn(field, n, |_| field.reduce(-1));
    let terms = (0..2 * n - 1).map(|k| field.reduce((k + 1).min(2 * n - 1 - k) as i64));
    assert!(a.as_slice().convolve(&a).iter().eq(terms), "{n} over {field}");
}

#[test]
fn the_largest_residues_do_not_overflow_a_product() {
    for field in fields().filter(|field| field.degree() == 1) {
        [20, 60, 511, 9000].into_iter().for_each(|n| check_largest_residues(&field, n));
    }
}

#[test]
fn sums_of_every_size_get_enough_primes() {
    for bits in 8..=64 {
        let p = (0..=u64::MAX >> (64 - bits)).rev().find(|&p| integer::is_prime(p)).unwrap();
        for field in on_each_backend(p) {
            [64, 90, 128, 181].into_iter().for_each(|n| check_largest_residues(&field, n));
        }
    }
    // 15971 · 250² is the last such sum below the prime of 30 bits.
    [15971, 15972].into_iter().for_each(|n| check_largest_residues(&Gf::new(251).unwrap(), n));
    for exponent in [89, 107, 127, 607, 1279] {
        check_largest_residues(&BigGf::new(mersenne(exponent)).unwrap(), 33);
    }
}

/// One for each route: a small prime, the field's own in lanes and in doubles, and two primes or three,
/// whose digits are summed in doubles or in words.
const ROUTES: [u64; 6] = [47, 65537, 2013265921, (1 << 31) - 1, (15 << 46) - 19, u64::MAX - 58];

#[test]
fn each_kind_of_transform_is_right_at_each_truncation() {
    let mut source = Source::new(13);
    for field in ROUTES.into_iter().flat_map(on_each_backend) {
        for len in (512..=1024).step_by(64) {
            check(&mut source, &field, len / 2, len / 2 + 1);
            check(&mut source, &field, 140, len - 138);
        }
    }
}

/// Multiplies by a polynomial of a few terms, whose values are as large as those of any other.
fn check_few_terms(source: &mut Source, field: &Gf, n: usize) {
    let (a, mut b) = (source.vector(field, n), Vector::zeros(field, n));
    let mut expected = Vector::zeros(field, 2 * n - 1);
    for at in [0, 1234, n / 2 + 99, n - 1] {
        b.set(at, field.p() - 2);
        expected.add_scaled(at, field.p() - 2, &a);
    }
    assert!(a.as_slice().convolve(&b) == expected, "{n} over {field}");
}

#[test]
fn transforms_beyond_one_block_are_right() {
    let mut source = Source::new(14);
    for field in ROUTES.into_iter().flat_map(on_each_backend) {
        for sixteenths in [16, 21, 32, 77, 128] {
            check_few_terms(&mut source, &field, cutoffs::NTT_BLOCK / 16 * sixteenths);
        }
    }
}

#[test]
fn long_transforms_and_many_pieces_are_right() {
    let mut source = Source::new(10);
    for field in [3, 998244353].into_iter().flat_map(on_each_backend) {
        check(&mut source, &field, 3000, 20_000);
        check(&mut source, &field, 100, 70_000);
    }
}

#[test]
fn a_product_beyond_the_roots_of_the_small_prime_is_right() {
    check_few_terms(&mut Source::new(11), &Gf::new(3).unwrap(), (1 << 22) + 5);
}

#[test]
fn windows_of_short_products_of_the_largest_residues_count_their_terms() {
    // Sums of 100 whole products first overflow 64 bits near 2^28.7, and 128 bits near 2^60.7.
    let primes = [
        3,
        43,
        47,
        251,
        (1 << 28) + 3,
        (1 << 29) - 3,
        (1 << 32) - 5,
        (1 << 60) - 93,
        (1 << 61) - 1,
        u64::MAX - 58,
    ];
    for field in primes.into_iter().flat_map(on_each_backend) {
        for (m, n) in [(5, 9), (9, 70), (33, 33), (55, 200), (79, 79), (100, 101), (179, 179)] {
            let (all, len) = (Vector::from_fn(&field, n, |_| field.q() - 1), m + n - 1);
            for window in [0..len, 0..m, m - 1..n, n - 1..len + 3, 1..2, len - 1..len] {
                let terms = |k: usize| (k + 1).min(m).min(len.saturating_sub(k));
                let expected = window.clone().map(|k| terms(k) as u64 % field.q());
                let found = all.slice(..m).convolve_window(&all, window.clone());
                assert!(found.iter().eq(expected), "{m} × {n}, {window:?} over {field}");
            }
        }
    }
}

#[test]
fn an_empty_window_of_a_long_product_is_empty() {
    let a = Source::new(15).vector(&Gf::new(65521).unwrap(), 129);
    assert!((0..300).all(|at| a.as_slice().convolve_window(&a, at..at).is_empty()));
}

#[test]
fn matrix_products_are_right_in_any_window() {
    let mut source = Source::new(12);
    for field in fields() {
        let long = if field.q() == 2 { 60_000 } else { 150 };
        for size in [1, 4, 40, long, long] {
            let entries: [_; 8] = std::array::from_fn(|_| {
                let len = source.below(size + 1);
                source.vector(&field, len)
            });
            let [a, b, c, d, e, f, g, h] = entries.each_ref().map(Vector::as_slice);
            let (left, right) = ([[a, b], [c, d]], [[e, f], [g, h]]);
            let start = source.below(2 * size);
            for window in [0..2 * size, start..start + source.below(size)] {
                let product = convolve_matrices(left, right, window.clone());
                for (i, j) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
                    let mut sum = plain(left[i][0], right[0][j], window.end);
                    sum.add_at(0, &plain(left[i][1], right[1][j], window.end));
                    assert!(product[i][j].as_slice() == sum.slice(window.clone()), "{field}");
                }
            }
        }
    }
}
