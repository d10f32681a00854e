//! The fields and polynomials that the tests run on.

use lincomp_polys::Poly;
use lincomp_polys::ff::{Gf, Vector};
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
