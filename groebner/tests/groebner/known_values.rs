//! Values that other programs computed; see `data/README.md`.

use std::sync::Arc;

use lincomp_groebner::ff::Gf;
use lincomp_groebner::polys::{Grevlex, Grlex, Lex, MonomialOrder};
use lincomp_groebner::{Solver, compare};
use serde_json::{Value, from_value};

use crate::samples::{Array, ENGINES};

#[test]
fn each_engine_gives_the_recorded_complexities_and_bases() {
    let lines: Vec<_> = include_str!("../data/arrays.jsonl").lines().collect();
    assert_eq!(lines.len(), 148);
    for line in lines {
        let mut case: Value = serde_json::from_str(line).unwrap();
        let field = Gf::new(case["field"].as_u64().unwrap()).unwrap();
        let period: Vec<usize> = from_value(case["period"].take()).unwrap();
        let entries: Vec<u64> = from_value(case["entries"].take()).unwrap();
        let (array, name) = (Array::new(&field, &period, &entries).unwrap(), &case["name"]);

        let measures = compare(&array).unwrap();
        assert_eq!(measures.multidimensional.value(), case["complexity"], "{name}");
        assert_eq!(measures.joint.value(), case["joint"], "{name}");

        let orders: [(_, Arc<dyn MonomialOrder>); 3] =
            [("lex", Arc::new(Lex)), ("grlex", Arc::new(Grlex)), ("grevlex", Arc::new(Grevlex))];
        for (order_name, order) in orders {
            let expected: Vec<Vec<(u64, Vec<usize>)>> =
                from_value(case["basis"][order_name].clone()).unwrap();
            for &engine in ENGINES {
                let basis =
                    Solver::new().engine(engine).recurrence_basis(&array, order.clone()).unwrap();
                let found = basis.polynomials().map(|f| {
                    let mut terms: Vec<_> =
                        f.terms().map(|(&c, m)| (c, m.exponents().to_vec())).collect();
                    terms.sort_by(|a, b| order.compare(&b.1, &a.1));
                    terms
                });
                assert_eq!(
                    found.collect::<Vec<_>>(),
                    expected,
                    "{name} in {order_name} by {engine:?}"
                );
            }
        }
    }
}
