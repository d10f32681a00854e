//! The products that have paths of their own when they are short, against those of single elements.

use lincomp_ff::{BigGf, BigUint, Field, Gf, Slice, Vector};

use crate::cutoffs::{BIG_BINARY, BIG_PRIMES, by_logarithms};
use crate::samples::{Source, big_fields, element, mersenne, on_each_backend};

/// Checks the whole product and some windows. `plain` is the same field, which has no tables.
fn check<F: Field>(a: Slice<'_, F>, b: Slice<'_, F>, plain: &F) {
    let (len, terms) = (a.len() + b.len() - 1, b.to_vec());
    let mut sums = vec![plain.zero(); len];
    for (i, a) in a.iter().enumerate().filter(|(_, a)| !plain.is_zero(a)) {
        sums[i..]
            .iter_mut()
            .zip(&terms)
            .for_each(|(sum, b)| *sum = plain.add(&*sum, plain.mul(&a, b)));
    }
    let name = format!("{} × {} over {plain}", a.len(), b.len());
    assert!(a.convolve(b) == Vector::new(plain, &sums).unwrap(), "{name}");
    for window in [0..len / 2, len / 3..len - len / 3, len - 1..len] {
        assert!(a.convolve_window(b, window.clone()).to_vec() == sums[window], "{name}");
    }
}

#[test]
fn bits_multiply_rightly_whether_or_not_they_fill_their_words() {
    let source = &mut Source::new(70);
    for field in on_each_backend(2) {
        for (m, n) in
            [(1, 1), (64, 64), (1, 128), (65, 128), (128, 129), (300, 513), (70, 4096), (70, 4097)]
        {
            let (a, b) = (source.polynomial(&field, m - 1), source.polynomial(&field, n + 64));
            for b in [b.slice(..n), b.slice(64..n + 64), b.slice(65..).to_vector().as_slice()] {
                check(a.as_slice(), b, &field);
            }
        }
    }
}

#[test]
fn products_by_logarithms_are_those_of_the_digits() {
    let source = &mut Source::new(71);
    // The last modulus is not primitive.
    let moduli: [(u64, &[u64]); 3] =
        [(3, &[1, 2, 0, 0, 0, 1]), (251, &[6, 242, 1]), (3, &[1, 0, 1])];
    for (p, modulus) in moduli {
        let [field, plain] = [(); 2].map(|()| Gf::with_modulus(p, modulus).unwrap());
        // So many inverses pay for the tables.
        for a in (1..field.q()).cycle().take(field.q() as usize / 10).chain([1, field.q() - 1]) {
            assert_eq!(plain.mul(a, field.inv(a).unwrap()), 1, "{a} in {field}");
        }
        assert_eq!(field.inv(0), None);
        for _ in 0..200 {
            let (a, b) = (source.element(&field), source.element(&field));
            assert_eq!(field.mul(a, b), plain.mul(a, b));
        }
        let edge = by_logarithms(field.degree());
        for (m, n) in [(1, 1), (2, 7), (15, 15), (9, edge), (9, edge + 1)] {
            check(source.vector(&field, m).as_slice(), source.vector(&field, n).as_slice(), &plain);
        }
    }
}

#[test]
fn short_products_over_big_fields_are_right() {
    let source = &mut Source::new(72);
    for field in big_fields() {
        let largest = Vector::from_fn(&field, 9, |_| element::<BigGf>(field.size() - 1u8));
        check(largest.as_slice(), largest.slice(2..), &field);
        check(source.vector(&field, 3).as_slice(), source.vector(&field, 18).slice(1..), &field);
    }
    let prime = BigGf::new((BigUint::ONE << 256) - 189u8).unwrap();
    let three_words = BigGf::new(mersenne(192) - (BigUint::ONE << 64)).unwrap();
    let binary = BigGf::with_binary_modulus(&[128, 7, 2, 1, 0]).unwrap();
    for (field, table) in [(prime, BIG_PRIMES), (three_words, BIG_PRIMES), (binary, BIG_BINARY)] {
        for len in [table.transform - 1, table.transform] {
            let largest = Vector::from_fn(&field, len, |_| element::<BigGf>(field.size() - 1u8));
            check(largest.as_slice(), source.vector(&field, len).as_slice(), &field);
        }
    }
}
