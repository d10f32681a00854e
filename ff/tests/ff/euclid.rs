//! Each method for the gcd, against one remainder after another.

use lincomp_ff::integer::is_prime;
use lincomp_ff::{BigGf, Error, Field, Gf, InstructionSet, Vector, polynomial_gcd};

use crate::cutoffs::{by_logarithms, euclid_without_inverses, plain_gcd};
use crate::samples::{Source, big_fields, fields, mersenne, on_each_backend};

fn by_definition<F: Field>(mut a: Vector<F>, mut b: Vector<F>) -> Vector<F> {
    let field = &a.field().clone();
    let leading = |a: &Vector<F>| a.entry(a.len() - 1);
    a.trim();
    b.trim();
    while !b.is_empty() {
        let scale = field.inv(field.neg(leading(&b))).unwrap();
        while a.len() >= b.len() {
            a.add_scaled(a.len() - b.len(), field.mul(leading(&a), &scale), &b);
            a.trim();
        }
        (a, b) = (b, a);
    }
    if a.is_empty() { a } else { a.scaled(field.inv(leading(&a)).unwrap()) }
}

fn has_avx512(field: &Gf) -> bool {
    field.instructions() == InstructionSet::Avx512
}

fn check_pair<F: Field>(a: &Vector<F>, b: &Vector<F>) {
    let expected = by_definition(a.clone(), b.clone());
    assert!(
        [(a, b), (b, a)].iter().all(|&(a, b)| polynomial_gcd(a, b).unwrap() == expected),
        "{a:?} and {b:?}"
    );
}

/// Dense polynomials, whose quotients are short, and sparse ones with a factor x^3, whose quotients are long.
fn check<F: Field>(source: &mut Source, field: &F, degrees: [usize; 2], common: usize) {
    let factor = source.polynomial(field, common);
    let [a, b] =
        degrees.map(|degree| source.polynomial(field, degree).as_slice().convolve(&factor));
    check_pair(&a, &b);
    let [a, b] = degrees.map(|degree| {
        let mut sparse = Vector::zeros(field, degree + 5);
        sparse.set(3 + source.below(degree + 1), source.element(field));
        sparse.set(3 + degree, field.one());
        sparse.set(3, field.neg(field.one()));
        sparse.as_slice().convolve(&factor)
    });
    check_pair(&a, &b);
}

#[test]
fn gcds_of_bits_are_right_at_the_edges_of_words_and_registers() {
    let source = &mut Source::new(60);
    for field in on_each_backend(2) {
        for n in [0, 1, 31, 62, 63, 64, 65, 127, 160, 161, 162, 449, 513, 1500] {
            for (degrees, common) in
                [([n, n], 0), ([n, n / 3], 1), ([n, 0], 64), ([2, 1], n), ([0, 0], n)]
            {
                check(source, &field, degrees, common);
            }
        }
    }
}

#[test]
fn gcds_are_right_around_each_cut_off() {
    let source = &mut Source::new(61);
    // These two are beside the largest prime that can do without inverses.
    let thirds =
        [(0..u64::MAX / 3).rfind(|&p| is_prime(p)), (u64::MAX / 3..).find(|&p| is_prime(p))];
    for field in fields().chain(thirds.map(|p| Gf::new(p.unwrap()).unwrap())) {
        let edge = match field.degree() {
            1 => euclid_without_inverses(Vector::bits_per_entry(&field), has_avx512(&field)),
            degree if field.q() <= 1 << 16 => by_logarithms(degree),
            _ => 9,
        };
        for n in [1, 2, edge - 2, edge - 1, edge] {
            check(source, &field, [n, n], 0);
            check(source, &field, [n - 1, n / 2], 1);
            check(source, &field, [3, 2], n);
        }
    }
    for field in big_fields() {
        [([4, 4], 0), ([12, 1], 2), ([6, 3], 1)]
            .into_iter()
            .for_each(|(degrees, common)| check(source, &field, degrees, common));
    }
}

#[test]
fn every_pair_of_small_polynomials_has_its_gcd() {
    for (q, len) in [(2, 6), (3, 4), (9, 2)] {
        let field = Gf::new(q).unwrap();
        let all = Vec::from_iter(
            (0..q.pow(len))
                .map(|n| Vector::from_fn(&field, len as usize, |i| n / q.pow(i as u32) % q)),
        );
        all.iter().for_each(|a| all.iter().for_each(|b| check_pair(a, b)));
    }
}

#[test]
fn a_gcd_is_right_wherever_plain_divisions_take_over() {
    let source = &mut Source::new(62);
    for field in [2, 3, 256, 65537, (1 << 61) - 1].map(|q| Gf::new(q).unwrap()) {
        let plain = plain_gcd(Vector::bits_per_entry(&field), has_avx512(&field));
        check(source, &field, [2 * plain, 2 * plain - 1], 1);
        for len in [plain - 1, plain] {
            for (common, less) in [(0, 0), (7, 1), (plain - 20, 9), (3, len / 8 + 50)] {
                let degree = len - 1 - common;
                check(source, &field, [degree, degree - less], common);
            }
        }
    }
    let wide = BigGf::new(mersenne(255) - 18u8).unwrap();
    check(source, &wide, [plain_gcd(256, false), plain_gcd(256, false) - 1], 2);
}

#[test]
fn polynomials_over_different_fields_have_no_gcd() {
    let [a, b] = [2, 3].map(|q| Vector::zeros(&Gf::new(q).unwrap(), 1));
    assert!(matches!(polynomial_gcd(&a, &b), Err(Error::FieldMismatch { .. })));
}
