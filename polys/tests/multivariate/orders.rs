//! The laws of each order, and how the orders differ.

use std::sync::Arc;

use lincomp_polys::{
    Block, Error, Grevlex, Grlex, Lex, Monomial, MonomialOrder, Permuted, Weighted,
};

use crate::samples::parse;

fn cube() -> Vec<Monomial> {
    (0..27).map(|i| [i / 9, i / 3 % 3, i % 3].into()).collect()
}

fn sorted(order: impl MonomialOrder) -> Vec<Monomial> {
    let mut monomials = cube();
    monomials.sort_by(|a, b| order.compare(a.exponents(), b.exponents()));
    monomials
}

#[test]
fn every_order_is_total_starts_at_one_and_is_kept_by_products() {
    let orders: [Arc<dyn MonomialOrder>; 7] = [
        Arc::new(Lex),
        Arc::new(Grlex),
        Arc::new(Grevlex),
        Arc::new(Permuted::new(&[1, 2, 0], Grevlex).unwrap()),
        Arc::new(Weighted::new(&[0, 5, 2], Grlex).unwrap()),
        Arc::new(Weighted::from_rows([[1, 0, 1], [-3, 2, 0]], Lex).unwrap()),
        Arc::new(Block::new((2, Grevlex), (1, Lex)).unwrap()),
    ];
    for order in orders {
        let monomials = sorted(&order);
        assert!(monomials[0].is_one());
        for (i, a) in monomials.iter().enumerate() {
            for (j, b) in monomials.iter().enumerate() {
                for c in &monomials {
                    assert_eq!(order.compare((a * c).exponents(), (b * c).exponents()), i.cmp(&j));
                }
            }
        }
    }
}

#[test]
fn the_orders_rank_the_terms_of_one_polynomial_differently() {
    let f = parse(2, 3, "x^2 + x*z^2 + y^3 + z");
    let text = |order: &dyn MonomialOrder| f.to_text(order).unwrap();
    assert_eq!(text(&Lex), "x^2 + x*z^2 + y^3 + z");
    assert_eq!(text(&Grlex), "x*z^2 + y^3 + x^2 + z");
    assert_eq!(text(&Grevlex), "y^3 + x*z^2 + x^2 + z");
    assert_eq!(text(&Permuted::new(&[2, 0, 1], Lex).unwrap()), "x*z^2 + z + x^2 + y^3");
    assert_eq!(text(&Weighted::new(&[1, 2, 3], Lex).unwrap()), "x*z^2 + y^3 + z + x^2");
    assert_eq!(text(&Block::new((2, Grlex), (1, Lex)).unwrap()), "y^3 + x^2 + x*z^2 + z");
}

#[test]
fn matrices_give_the_classical_orders() {
    assert_eq!(sorted(Weighted::new(&[1, 1, 1], Lex).unwrap()), sorted(Grlex));
    let rows = [[1, 1, 1], [0, 0, -1], [0, -1, 0]];
    assert_eq!(sorted(Weighted::from_rows(rows, Lex).unwrap()), sorted(Grevlex));
}

#[test]
fn degrees_do_not_overflow() {
    let (large, small) = ([usize::MAX; 2], [usize::MAX, 0]);
    assert!(Grlex.compare(&large, &small).is_gt() && Grevlex.compare(&large, &small).is_gt());
    assert!(Weighted::new(&[i32::MAX; 2], Lex).unwrap().compare(&large, &small).is_gt());
}

#[test]
fn what_gives_no_monomial_order_is_refused() {
    assert!(matches!(Weighted::new(&[1, -1], Lex), Err(Error::NegativeWeight { index: 1, .. })));
    let late = Weighted::from_rows([[0, 1], [-2, 1]], Lex);
    assert!(matches!(late, Err(Error::NegativeWeight { index: 0, weight: -2, .. })));
    assert!(Weighted::from_rows([&[1, 1][..], &[1]], Lex).is_err());
    for ranking in [[0, 0], [1, 2]] {
        assert!(matches!(Permuted::new(&ranking, Lex), Err(Error::NotAPermutation { .. })));
    }
    let pair = Permuted::new(&[1, 0], Lex).unwrap();
    let mismatch = Error::VariableCount { expected: 2, found: 3 };
    assert_eq!(parse(2, 3, "z").leading_term(Box::new(&pair)).unwrap_err(), mismatch);
    assert_eq!(Weighted::new(&[1, 1, 1], &pair).unwrap_err(), mismatch);
    assert_eq!(Block::new((1, Lex), (3, &pair)).unwrap_err(), mismatch);
    assert_eq!(Block::new((1, Lex), (1, Lex)).unwrap().check_variables(3), Err(mismatch));
}

#[test]
fn the_weight_matrix_of_an_order_makes_it_again() {
    let swapped = || Permuted::new(&[1, 0], Grlex).unwrap();
    let orders: [Arc<dyn MonomialOrder>; 9] = [
        Arc::new(Lex),
        Arc::new(Grlex),
        Arc::new(Box::new(&Grevlex)),
        Arc::new(Permuted::new(&[1, 3, 0, 2], Lex).unwrap()),
        Arc::new(Permuted::new(&[2, 0, 3, 1], Grevlex).unwrap()),
        Arc::new(Weighted::from_rows([[1, 0, 1, 0], [-3, 2, 0, 0]], Grevlex).unwrap()),
        Arc::new(Block::new((3, Grevlex), (1, Lex)).unwrap()),
        Arc::new(Block::new((2, Lex), (2, swapped())).unwrap()),
        Arc::new(
            Permuted::new(&[3, 1, 2, 0], Block::new((2, swapped()), (2, Grlex)).unwrap()).unwrap(),
        ),
    ];
    let points: Vec<_> = (0..81).map(|i| [i / 27, i / 9 % 3, i / 3 % 3, i % 3]).collect();
    for order in orders {
        let rows = order.weight_matrix(4).unwrap();
        let again = Weighted::from_rows(&rows, Lex).unwrap();
        assert_eq!(again.weight_matrix(4).unwrap(), rows);
        for (a, b) in points.iter().flat_map(|a| points.iter().map(move |b| (a, b))) {
            assert_eq!(again.compare(a, b), order.compare(a, b), "{rows:?}");
        }
    }
}

#[test]
fn an_order_has_no_weight_matrix_if_it_holds_code_or_does_not_apply() {
    struct Own;

    impl MonomialOrder for Own {
        fn compare(&self, a: &[usize], b: &[usize]) -> std::cmp::Ordering {
            a.cmp(b)
        }
    }

    assert_eq!(Weighted::new(&[1, 2], Own).unwrap().weight_matrix(2), None);
    assert_eq!(Block::new((1, Lex), (1, Own)).unwrap().weight_matrix(2), None);
    assert_eq!(Permuted::new(&[1, 0], Own).unwrap().weight_matrix(2), None);
    assert_eq!(Permuted::new(&[1, 0], Lex).unwrap().weight_matrix(3), None);
    assert_eq!(Weighted::new(&[1, 2], Lex).unwrap().weight_matrix(1), None);
    assert_eq!(Block::new((1, Lex), (1, Lex)).unwrap().weight_matrix(3), None);
}
