//! Matrices of polynomials against the sums of the products of their entries.

use lincomp_polys::ff::{BigGf, Field, Gf, Random, Vector};
use lincomp_polys::{Poly, PolyMatrix};

use crate::cutoffs::{MATRIX_LENGTH_RATIO, MATRIX_ROW_BITS};

fn check<F: Field>(field: &F, [m, k, n]: [usize; 3], [left_len, right_len]: [usize; 2]) {
    let mut random = Random::new((m + left_len) as u64);
    let mut matrix = |rows, columns, len| {
        PolyMatrix::from_vector(random.vector(field, rows * columns * len).unwrap(), rows, columns)
            .unwrap()
    };
    let (a, b) = (matrix(m, k, left_len), matrix(k, n, right_len));
    let product = &a * &b;
    for (i, j) in [(0, 0), (m / 2, n / 3), (m - 1, n - 1)] {
        let expected: Poly<F> = (0..k).map(|l| a.get(i, l).unwrap() * b.get(l, j).unwrap()).sum();
        assert!(
            product.get(i, j) == Some(expected),
            "{m} × {k} × {n}, {left_len} by {right_len}, {field}"
        );
    }
    let at_one = |matrix: &PolyMatrix<F>| matrix.evaluate(field.one()).unwrap();
    assert!(at_one(&product) == at_one(&a) * at_one(&b));
}

#[test]
fn products_are_right_by_entries_by_pieces_and_by_residues() {
    for field in [2, 3, 4, 9, 257, (1 << 61) - 1].map(|q| Gf::new(q).unwrap()) {
        let edge = MATRIX_ROW_BITS.div_ceil(Vector::bits_per_entry(&field));
        for lens in [[0, 3], [1, 1], [1, 7], [9, 2], [13, 13], [5, 23], [24, 5]] {
            check(&field, [edge, edge + 1, 3], lens);
            check(&field, [edge - 1, edge, 2], lens);
        }
        let longest = MATRIX_LENGTH_RATIO * edge.min(16);
        [longest, longest + 1]
            .iter()
            .for_each(|&len| check(&field, [edge, edge, 2], [len, len + 2]));
        check(&field, [2, 3, 2], [700, 900]);
    }
    check(&BigGf::new((1u128 << 127) - 1).unwrap(), [2, 3, 2], [4, 11]);
}

#[test]
fn sums_drop_the_coefficients_that_cancel() {
    let parse = |text| Poly::parse(&Gf::new(5).unwrap(), text).unwrap();
    let of = |a, b| PolyMatrix::from_rows([[parse(a), parse(b)]]).unwrap();
    let difference = of("x^2 + 1", "x") - of("x^2", "3");
    assert_eq!((difference.degree(), &difference), (Some(1), &of("1", "x + 2")));
    assert_eq!(difference.coefficient(0).to_string(), "[1 2]");
    assert!(difference.coefficient(2).entries().is_zero() && difference.get(1, 0).is_none());
    assert_eq!(difference.transposed().entry(1, 0), parse("x + 2"));
    assert_eq!(difference.scaled(0), of("0", "0"));
}

#[test]
fn mismatched_matrices_are_named() {
    let (x, foreign) = (Poly::x(&Gf::binary()), Poly::x(&Gf::new(3).unwrap()));
    let row = PolyMatrix::from_rows([[&x, &x]]).unwrap();
    for (error, expected) in [
        (row.checked_mul(&row), "1 × 2 and 1 × 2"),
        (PolyMatrix::from_rows([vec![&x], vec![]]), "row 1 has 0 entries"),
        (PolyMatrix::from_rows([[&x, &foreign]]), "GF(2) and the other over GF(3)"),
        (PolyMatrix::from_vector(x.clone().into(), 0, 2), "needs a row and a column"),
    ] {
        assert!(error.as_ref().unwrap_err().to_string().contains(expected), "{error:?}");
    }
}
