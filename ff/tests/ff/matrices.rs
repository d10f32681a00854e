//! Matrix products and elimination against their definitions.

use lincomp_ff::{BigGf, BigUint, Echelon, Error, Field, Gf, Matrix, Vector};

use crate::cutoffs::{PACKED_PRODUCT_TERMS, packed_product_rows};
use crate::samples::{Source, big_fields, fields, message, on_each_backend};

fn matrix<F: Field>(source: &mut Source, field: &F, rows: usize, columns: usize) -> Matrix<F> {
    Matrix::from_vector(source.vector(field, rows * columns), rows, columns).unwrap()
}

/// Each row as a sum of multiples, a kernel that has its own test.
fn plain_product<F: Field>(a: &Matrix<F>, b: &Matrix<F>) -> Matrix<F> {
    let mut product = Matrix::zeros(a.field(), 0, b.column_count()).unwrap();
    a.rows().for_each(|row| product.push_row(&(row * b)).unwrap());
    product
}

/// Gauss-Jordan elimination a column at a time. Returns the form, the pivots and the determinant.
fn plain_elimination<F: Field>(a: &Matrix<F>) -> (Vec<Vector<F>>, Vec<usize>, F::Elem) {
    let (field, mut rows) = (a.field(), Vec::from_iter(a.clone()));
    let (mut pivots, mut determinant) = (Vec::new(), field.one());
    for j in 0..a.column_count() {
        let rank = pivots.len();
        let Some(i) = (rank..rows.len()).find(|&i| !field.is_zero(rows[i].entry(j))) else {
            determinant = field.zero();
            continue;
        };
        rows.swap(rank, i);
        let lead = rows[rank].entry(j);
        determinant =
            field.mul(determinant, if i == rank { lead.clone() } else { field.neg(&lead) });
        let pivot = rows[rank].scaled(field.inv(lead).unwrap());
        rows.iter_mut().for_each(|row| row.add_scaled(0, field.neg(row.entry(j)), &pivot));
        rows[rank] = pivot;
        pivots.push(j);
    }
    (rows, pivots, determinant)
}

fn check_products<F: Field>(source: &mut Source, field: &F, shapes: &[[usize; 3]]) {
    for &[m, k, n] in shapes {
        let (a, b) = (matrix(source, field, m, k), matrix(source, field, k, n));
        assert!(&a * &b == plain_product(&a, &b), "{m} × {k} × {n} over {field}");
    }
}

#[test]
fn products_are_right_at_the_edges_of_blocks_and_cut_offs() {
    let source = &mut Source::new(20);
    for field in fields() {
        let (m, k) = (
            packed_product_rows(field.degree(), Vector::bits_per_entry(&field)),
            PACKED_PRODUCT_TERMS,
        );
        check_products(source, &field, &[[0, 3, 2], [3, 0, 2], [3, 2, 0], [1, 1, 1]]);
        check_products(source, &field, &[[m - 1, k, 5], [m, k - 1, 5], [m, k, 1], [m + 5, 33, 17]]);
        if field.degree() < 4 {
            check_products(source, &field, &[[m + 1, 513, 33], [m + 4, 86, 257], [m, 1100, 3]]);
        }
    }
    for field in on_each_backend(2) {
        check_products(source, &field, &[[70, 2100, 1030], [4100, 9, 65]]);
    }
    for field in big_fields() {
        let m = packed_product_rows(field.degree().min(130), Vector::bits_per_entry(&field));
        check_products(source, &field, &[[2, 3, 2], [m, 5, 2]]);
    }
}

#[test]
fn products_over_big_primes_are_right_for_each_number_of_words() {
    let source = &mut Source::new(26);
    // The last two are the primes on both sides of the widest entry that is cut into digits.
    let powers = [
        (2, 2),
        (2, 1),
        (64, 59),
        (127, 1),
        (192, 237),
        (384, 317),
        (521, 1),
        (2048, 1557),
        (2203, 1),
    ];
    for (bits, less) in powers {
        let p = (BigUint::ONE << bits) - BigUint::from(less as u32);
        let (field, k) = (BigGf::new(p).unwrap(), if bits < 1000 { 131 } else { 7 });
        check_products(source, &field, &[[13, k, 35]]);
        let largest = |m, n| Matrix::from_fn(&field, m, n, |_, _| field.reduce(-1)).unwrap();
        let product = largest(8, k) * largest(k, 3);
        assert!(product.entries().iter().all(|entry| entry == field.reduce(k as i64)), "{bits}");
    }
}

#[test]
fn the_largest_entries_do_not_overflow_a_product() {
    let around_digits = [(1 << 28) - 57, (1 << 28) + 3, (1 << 48) - 59, (1 << 48) + 21];
    for field in fields().chain(around_digits.into_iter().flat_map(on_each_backend)) {
        let (last, terms) = (field.q() - 1, if field.degree() < 4 { 1025 } else { 40 });
        let m = packed_product_rows(field.degree(), Vector::bits_per_entry(&field));
        let constant =
            |rows, columns, c: u64| Matrix::from_fn(&field, rows, columns, |_, _| c).unwrap();
        let sum = field.mul(field.mul(last, last), field.reduce(terms as i64));
        assert!(
            constant(m, terms, last) * constant(terms, 3, last) == constant(m, 3, sum),
            "{field}"
        );
    }
}

/// Matrices of full and of low rank, with columns and rows that are zero or repeat, and a reversed
/// triangle, in which each row has its pivot before those of the rows above.
fn structured<F: Field>(source: &mut Source, field: &F, m: usize, n: usize) -> [Matrix<F>; 4] {
    let dense = matrix(source, field, m, n);
    let rank = m.min(n) / 3;
    let low = matrix(source, field, m, rank) * matrix(source, field, rank, n);
    let where_else_zero = |keep: &dyn Fn(usize, usize) -> bool, i: usize, j: usize| {
        if keep(i, j) { dense.entry(i, j) } else { field.zero() }
    };
    let gaps = Matrix::from_fn(field, m, n, |i, j| {
        where_else_zero(&|i, j| i % 5 > 0 && j % 7 > 1, i / 2, j / 3 * 3)
    });
    let triangle =
        Matrix::from_fn(field, m, n, |i, j| where_else_zero(&|i, j| i + j + 1 >= n, i, j));
    [gaps.unwrap(), triangle.unwrap(), low, dense]
}

fn check_elimination<F: Field>(source: &mut Source, field: &F, m: usize, n: usize) {
    for a in structured(source, field, m, n) {
        let (rows, pivots, determinant) = plain_elimination(&a);
        let (form, found) = a.reduced_echelon_form();
        assert!(form.into_iter().eq(rows) && found == pivots, "{m} × {n} over {field}");
        assert_eq!((a.rank(), a.transposed().rank()), (pivots.len(), pivots.len()));

        let kernel = a.kernel().unwrap();
        assert_eq!((kernel.row_count(), kernel.rank()), (n - pivots.len(), n - pivots.len()));
        assert!((&a * kernel.transposed()).entries().is_zero());

        let reachable = &a * source.vector(field, n);
        assert_eq!(&a * a.solve(&reachable).unwrap().unwrap(), reachable);
        let any = matrix(source, field, m, 1);
        let is_solvable = a.augmented(&any).unwrap().rank() == pivots.len();
        assert_eq!(a.solve_many(&any).unwrap().map(|x| &a * x), is_solvable.then_some(any));

        if m == n {
            let identity = (pivots.len() == n).then(|| Matrix::identity(field, n).unwrap());
            assert_eq!(a.inverse().unwrap().map(|inverse| inverse * &a), identity);
            assert_eq!(a.determinant().unwrap(), determinant);
        }
    }
}

#[test]
fn elimination_agrees_with_gauss_jordan() {
    let source = &mut Source::new(21);
    for field in fields() {
        for (m, n) in [(0, 0), (0, 3), (3, 0), (1, 1), (5, 5), (9, 4), (4, 9)] {
            check_elimination(source, &field, m, n);
        }
    }
    for q in [2, 3, 4, 9, 65537, (1 << 61) - 1] {
        for (m, n) in [(64, 64), (131, 131), (70, 200), (200, 70)] {
            check_elimination(source, &Gf::new(q).unwrap(), m, n);
        }
    }
    on_each_backend(2).iter().for_each(|field| check_elimination(source, field, 600, 600));
    big_fields().iter().for_each(|field| check_elimination(source, field, 3, 3));
}

#[test]
fn a_vandermonde_determinant_is_the_product_of_differences() {
    let (field, n) = (Gf::new(257).unwrap(), 100);
    let a = Matrix::from_fn(&field, n, n, |i, j| field.pow(i as u64, j as u64)).unwrap();
    let differences = (0..n as u64).flat_map(|i| 1..=i);
    assert_eq!(a.determinant().unwrap(), differences.fold(1, |product, d| field.mul(product, d)));
}

#[test]
fn an_echelon_expresses_what_is_in_its_span_and_keeps_nothing() {
    let source = &mut Source::new(22);
    for field in big_fields() {
        let mut a = matrix(source, &field, 2, 4);
        for (i, j, c) in [(0, 0, 1), (1, 0, 0), (1, 1, 1)] {
            a.set(i, j, field.reduce(c));
        }
        let (mut echelon, c) = (Echelon::new(&field, 4), source.vector(&field, 2));
        assert!(a.rows().all(|row| echelon.insert(row).is_none()));
        assert_eq!(echelon.express(&(&c * &a)).unwrap(), Some(c));
        assert_eq!(echelon.express(&Vector::from_signed(&field, [0, 0, 1])).unwrap(), None);
        assert_eq!(echelon.rank(), 2);
    }
}

#[test]
fn parts_of_a_matrix_are_where_its_entries_say() {
    let field = Gf::new(11).unwrap();
    let mut a = Matrix::from_rows(&field, [[1, 2, 3], [4, 5, 10]]).unwrap();
    assert_eq!((a.get(1, 2), a.get(0, 3), a.get(2, 0)), (Some(10), None, None));
    assert_eq!(a.column(1).to_vec(), [2, 5]);
    assert_eq!(a.submatrix(1.., ..2).entries().to_vec(), [4, 5]);
    a.extend([&Vector::new(&field, [0, 0, 7]).unwrap()]);
    assert_eq!(a.to_string(), "[ 1  2  3]\n[ 4  5 10]\n[ 0  0  7]");
    assert_eq!(a.pow(3).unwrap(), [&a, &a, &a].into_iter().product());
    assert_eq!(a.pow(0).unwrap(), Matrix::identity(&field, 3).unwrap());
}

#[test]
fn mismatched_matrices_are_named() {
    let field = Gf::new(5).unwrap();
    let (a, v) = (Matrix::zeros(&field, 2, 3).unwrap(), Vector::zeros(&field, 4));
    let other = Matrix::zeros(&Gf::binary(), 2, 3).unwrap();
    for (found, expected) in [
        (message(a.checked_mul(&a)), "cannot multiply matrices of 2 × 3 and 2 × 3"),
        (message(a.checked_add(&a.transposed())), "cannot add matrices of 2 × 3 and 3 × 2"),
        (message(a.checked_sub(&other)), "one operand is over GF(5) and the other over GF(2)"),
        (message(a.inverse()), "2 rows and 3 columns, but only a square one has an inverse"),
        (message(a.determinant()), "only a square one has a determinant"),
        (message(a.solve(&v)), "4 entries where 2 are needed"),
        (message(a.times_column(&v)), "4 entries where 3 are needed"),
        (message(Echelon::new(&field, 3).checked_insert(&v)), "4 entries where 3 are needed"),
        (
            message(Matrix::from_rows(&field, [&[1, 2][..], &[3]])),
            "row 1 has 1 entries, but row 0 has 2",
        ),
        (
            message(Matrix::from_rows(&field, [[1, 5]])),
            "row 0 and column 1 is 5, which is not an element",
        ),
        (message(Matrix::from_vector(v.clone(), 3, 1)), "4 entries where 3 are needed"),
    ] {
        assert!(found.contains(expected), "{found}");
    }
    assert!(matches!(Matrix::zeros(&field, 1 << 40, 1 << 40), Err(Error::OutOfMemory { .. })));
    assert!(matches!(
        Matrix::zeros(&field, 0, 1 << 40).unwrap().kernel(),
        Err(Error::OutOfMemory { .. })
    ));
    let mut tall = Matrix::zeros(&field, usize::MAX, 0).unwrap();
    assert_eq!((tall.rank(), &tall.augmented(&tall).unwrap()), (0, &tall));
    assert!(tall.solve_many(&tall).is_ok());
    assert!(tall.transposed().augmented(&Matrix::zeros(&field, 0, 1).unwrap()).is_err());
    assert!(tall.push_row(&Vector::zeros(&field, 0)).is_err());
}

#[cfg(feature = "serde")]
#[test]
fn a_matrix_is_saved_with_its_shape_which_is_checked() {
    let text = r#"{"rows":1,"columns":2,"entries":{"field":{"characteristic":3,"modulus":null},"entries":[1,2]}}"#;
    let a: Matrix<Gf> = serde_json::from_str(text).unwrap();
    assert_eq!(
        (a.to_string().as_str(), serde_json::to_string(&a).unwrap().as_str()),
        ("[1 2]", text)
    );
    assert!(serde_json::from_str::<Matrix<Gf>>(&text.replace("\"rows\":1", "\"rows\":2")).is_err());
}
