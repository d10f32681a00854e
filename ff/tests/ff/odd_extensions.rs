//! The kernels of GF(p^r), p odd, on both sides of each bound on their sums.

use lincomp_ff::{Field, Gf, Vector};

use crate::samples::{Source, on_each_backend};

/// The degrees on both sides of each change of kernel, and the last and first fields whose sums fit 16 bits and 32.
fn fields() -> impl Iterator<Item = Gf> {
    let degrees = [2, 3, 4, 5, 6, 7, 8, 9, 12, 13, 16, 17, 40].map(|r| (3, r));
    let powers = [
        (7, 17),
        (83, 10),
        (127, 2),
        (131, 2),
        (251, 8),
        (181, 2),
        (191, 2),
        (251, 7),
        (32749, 4),
        (32771, 4),
        (2642239, 3),
    ];
    degrees.into_iter().chain(powers).flat_map(|(p, r)| on_each_backend(u64::pow(p, r)))
}

#[test]
fn multiples_and_dot_products_agree_with_the_elements() {
    let mut source = Source::new(1);
    for field in fields() {
        let (a, last) = (source.vector(&field, 600), field.q() - 1);
        for factor in [field.p(), last, source.element(&field)] {
            let expected = Vector::from_fn(&field, a.len(), |i| field.mul(factor, a.entry(i)));
            assert!(a.scaled(factor) == expected, "{factor} over {field}");
        }
        let b = source.vector(&field, 50);
        let expected = a.iter().zip(&b).fold(0, |sum, (a, b)| field.add(sum, field.mul(a, b)));
        assert_eq!(a.slice(..50).dot(&b), expected, "{field}");
    }
}

#[test]
fn inverses_are_right_for_elements_of_each_degree() {
    let mut source = Source::new(2);
    for field in fields() {
        for power in (1..=field.degree() as u32).map(|digits| field.p().pow(digits)) {
            for a in [power / field.p(), power - 1, 1 + source.word() % (power - 1)] {
                assert_eq!(field.inv(a).map(|b| field.mul(a, b)), Some(1), "{a} in {field}");
            }
        }
    }
}
