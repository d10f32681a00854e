//! The fields and polynomials that the tests run on.

use lincomp_polys::ff::Gf;
use lincomp_polys::{Monomial, MultiPoly};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

pub fn config() -> ProptestConfig {
    ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() }
}

/// `N` polynomials over one field in the same variables, and a point.
pub fn polynomials<const N: usize>() -> impl Strategy<Value = ([MultiPoly<Gf>; N], Vec<u64>)> {
    let sizes = proptest::sample::select(vec![2, 3, 9, 256, 32003, u64::MAX - 58]);
    (sizes, 0..6usize).prop_flat_map(|(q, variables)| {
        let field = Gf::new(q).unwrap();
        let term = (0..q, vec(0..3usize, variables).prop_map(Monomial::from_iter));
        let polynomial = vec(term, 0..6)
            .prop_map(move |terms| MultiPoly::new(&field, variables, terms).unwrap());
        (proptest::array::uniform(polynomial), vec(0..q, variables))
    })
}

pub fn parse(q: u64, variables: usize, text: &str) -> MultiPoly<Gf> {
    MultiPoly::parse(&Gf::new(q).unwrap(), variables, text).unwrap()
}
