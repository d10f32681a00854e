//! The fields and polynomials that the tests run on.

use lincomp_polys::Poly;
use lincomp_polys::ff::{BigGf, Field, Gf, Random, Vector};
use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

/// One field of each representation.
pub fn fields() -> [Gf; 9] {
    [2, 3, 251, 998244353, u64::MAX - 58, 4, 1 << 20, 9, 257 * 257].map(|q| Gf::new(q).unwrap())
}

pub fn seeded() -> TestRng {
    TestRng::deterministic_rng(RngAlgorithm::XorShift)
}

/// A random polynomial of exactly this degree, with long runs of zeros if it is `sparse`.
pub fn poly(rng: &mut TestRng, field: &Gf, degree: usize, sparse: bool) -> Poly<Gf> {
    let mut coefficients = Vector::from_fn(field, degree, |_| {
        if sparse && !rng.next_u32().is_multiple_of(50) { 0 } else { rng.next_u64() % field.q() }
    });
    coefficients.push(1 + rng.next_u64() % (field.q() - 1));
    coefficients.into()
}

/// One big field of each kind.
pub fn big_fields() -> [BigGf; 4] {
    let fields = [
        BigGf::new((1u128 << 127) - 1),
        BigGf::with_binary_modulus(&[233, 74, 0]),
        BigGf::extension((1u64 << 61) - 1, 2),
        BigGf::extension((1u128 << 64) + 13, 2),
    ];
    fields.map(Result::unwrap)
}

/// Makes a test of each generic function, which runs it on the word fields and the big ones.
macro_rules! on_every_field {
    ($($check:ident),* $(,)?) => {
        mod on_every_field {
            $(#[test]
            fn $check() {
                crate::samples::fields().iter().for_each(super::$check);
                crate::samples::big_fields().iter().for_each(super::$check);
            })*
        }
    };
}
pub(crate) use on_every_field;

pub fn monic<F: Field>(random: &mut Random, field: &F, degree: usize) -> Poly<F> {
    Poly::from(random.vector(field, degree).unwrap())
        + Poly::term(field, field.one(), degree).unwrap()
}

pub fn binary(text: &str) -> Poly<Gf> {
    Poly::parse(&Gf::binary(), text).unwrap()
}
