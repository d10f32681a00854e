//! Sakata's algorithm on finite tables, against exhaustive search, and on periodic arrays in the
//! orders that the other tests do not reach.

use std::cmp::max_by;
use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

use lincomp_groebner::ff::{Field, Gf};
use lincomp_groebner::polys::{
    Block, Grevlex, Grlex, Lex, Monomial, MonomialOrder, MultiPoly, Permuted, Poly, Weighted,
};
use lincomp_groebner::sequences::BerlekampMassey;
use lincomp_groebner::{Engine, Error, Sakata, Solver, recurrence_basis};
use proptest::prelude::*;

use crate::samples::{Array, Peculiar, arrays, below, config, rng, structured};

type Order = Arc<dyn MonomialOrder>;

fn graded_orders(variables: usize) -> [Order; 3] {
    let weighted = Weighted::new(&[2, 3, 2, 3, 2][..variables], Lex).unwrap();
    [Arc::new(Grlex), Arc::new(Grevlex), Arc::new(weighted)]
}

/// The first `count` monomials of an order, found without `Sakata`.
fn first_monomials(order: &Order, variables: usize, count: usize) -> Vec<Monomial> {
    let digits = |n: usize| (0..variables as u32).map(|i| n / count.pow(i) % count).collect();
    let mut monomials: Vec<Monomial> = (0..count.pow(variables as u32)).map(digits).collect();
    monomials.sort_by(|a, b| order.compare(a.exponents(), b.exponents()));
    monomials[..count].to_vec()
}

/// Each monic polynomial that holds on `table`, with this leading monomial and a tail in `support`.
fn search(
    field: &Gf,
    table: &HashMap<Monomial, u64>,
    leading: &Monomial,
    support: &[Monomial],
) -> impl Iterator<Item = MultiPoly<Gf>> {
    let q = field.q();
    (0..q.pow(support.len() as u32)).filter_map(move |n| {
        let tail = support.iter().zip(0..).map(|(e, i)| (n / q.pow(i) % q, e.clone()));
        let terms: Vec<_> = tail.chain([(1, leading.clone())]).collect();
        let mut shifts = table.keys().filter_map(|point| point.checked_div(leading).ok());
        let sum =
            |b| terms.iter().fold(0, |sum, (c, e)| field.add(sum, field.mul(c, table[&(e * &b)])));
        let holds = shifts.all(|b| sum(b) == 0);
        holds.then(|| MultiPoly::new(field, leading.variables(), terms).unwrap())
    })
}

/// Checks all that `sakata` says of `table`, which covers the start of `monomials`.
fn assert_minimal(
    sakata: &Sakata<Gf>,
    table: &HashMap<Monomial, u64>,
    monomials: &[Monomial],
    order: &Order,
) {
    let field = sakata.field();
    let leads_none =
        |&i: &usize| search(field, table, &monomials[i], &monomials[..i]).next().is_none();
    let delta: BTreeSet<_> = (0..table.len()).filter(leads_none).map(|i| &monomials[i]).collect();
    assert!(sakata.delta_set().eq(delta.iter().copied()), "{table:?}");

    let (mut leading, mut is_unique) = (Vec::<Monomial>::new(), true);
    for f in sakata.polynomials() {
        let lead = f.leading_term(order).unwrap().unwrap().1.clone();
        let lower =
            delta.iter().filter(|point| order.compare(point.exponents(), lead.exponents()).is_lt());
        let support: Vec<_> = lower.map(|&point| point.clone()).collect();
        let rivals: Vec<_> = search(field, table, &lead, &support).collect();
        assert!(
            rivals.contains(&f) && leading.iter().all(|lower| !lower.divides(&lead)),
            "{table:?}"
        );
        is_unique &= rivals.len() == 1;
        leading.push(lead);
    }
    assert!(
        monomials.iter().all(|m| delta.contains(m) != leading.iter().any(|lead| lead.divides(m)))
    );
    assert_eq!(sakata.is_unique(), is_unique, "{table:?}");
}

/// Checks every way of continuing `table` to one entry short of `monomials`.
fn assert_all_minimal(
    sakata: &Sakata<Gf>,
    table: &mut HashMap<Monomial, u64>,
    monomials: &[Monomial],
    order: &Order,
) {
    assert_minimal(sakata, table, monomials, order);
    let next = &monomials[table.len()];
    assert_eq!(sakata.next_monomial(), next);
    if table.len() + 1 == monomials.len() {
        return;
    }
    for entry in 0..sakata.field().q() {
        let mut longer = sakata.clone();
        longer.push(entry).unwrap();
        assert!(entry == sakata.predict() || longer.polynomials() != sakata.polynomials());
        table.insert(next.clone(), entry);
        assert_all_minimal(&longer, table, monomials, order);
        table.remove(next);
    }
}

#[test]
fn every_small_table_has_the_least_delta_set() {
    for (q, variables, len) in [(2, 1, 7), (2, 2, 10), (2, 3, 8), (3, 2, 6), (4, 2, 5)] {
        for order in graded_orders(variables) {
            let sakata = Sakata::new(&Gf::new(q).unwrap(), variables, order.clone()).unwrap();
            let monomials = first_monomials(&order, variables, len + 1);
            assert_all_minimal(&sakata, &mut HashMap::new(), &monomials, &order);
        }
    }
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn a_long_enough_table_gives_the_basis_and_the_array(array in arrays(24), order in 0..3usize) {
        let order = &graded_orders(array.dimensions())[order];
        let basis = recurrence_basis(&array, order.clone())?;
        let compare = |a: &Monomial, b: &Monomial| order.compare(a.exponents(), b.exponents());
        let corner = basis.delta_set().corners().max_by(compare).unwrap_or(Monomial::one(array.dimensions()));
        let last = max_by(basis.leading_monomials().last().unwrap().clone(), corner.clone(), compare) * corner;
        prop_assume!(last.degree() as usize * array.dimensions() < 50);

        let mut sakata = Sakata::new(array.field(), array.dimensions(), order.clone())?;
        while compare(sakata.next_monomial(), &last).is_le() {
            sakata.push(array.get(sakata.next_monomial().exponents())?)?;
        }
        prop_assert!(sakata.is_unique() && basis.polynomials().eq(sakata.polynomials()));
        prop_assert_eq!(sakata.predict(), array.get(sakata.next_monomial().exponents())?);
        prop_assert_eq!(sakata.regenerate(array.period())?, array);
    }

    #[test]
    fn permuted_weighted_and_block_orders_give_the_basis_of_rst(array in arrays(150), seed: u64) {
        let (rng, m) = (&mut rng(seed), array.dimensions());
        let mut ranking: Vec<_> = (0..m).collect();
        (1..m).for_each(|i| ranking.swap(i, below(rng, i + 1)));
        let (weights, split): (Vec<_>, _) = ((0..m).map(|_| below(rng, 9) as i32).collect(), below(rng, m));
        let orders: [Order; 3] = [
            Arc::new(Permuted::new(&ranking, Lex)?),
            Arc::new(Weighted::new(&weights, Grevlex)?),
            Arc::new(Block::new((split, Grevlex), (m - split, Grlex))?),
        ];
        for order in orders {
            let basis = |engine| Solver::new().engine(engine).recurrence_basis(&array, order.clone());
            prop_assert_eq!(basis(Engine::Sakata)?, basis(Engine::Rst)?);
            prop_assert_eq!(basis(Engine::Auto)?, basis(Engine::Rst)?);
        }
    }
}

#[test]
fn arrays_of_many_words_or_many_axes_give_the_basis_of_the_default_engine() {
    let shapes: [(u64, &[usize]); 5] =
        [(2, &[33, 65]), (2, &[2; 8]), (3, &[27, 1, 9]), (4, &[6, 14, 5]), (2, &[1025])];
    for (q, period) in shapes {
        for seed in 0..6 {
            let array = structured(&Gf::new(q).unwrap(), period, seed);
            let solver = Solver::new().engine(Engine::Sakata);
            assert_eq!(solver.recurrence_basis(&array, Grlex), recurrence_basis(&array, Grlex));
            assert_eq!(solver.recurrence_basis(&array, Lex), recurrence_basis(&array, Lex));
        }
    }
}

#[test]
fn in_one_dimension_it_is_berlekamp_massey() {
    for (q, seed) in [(2, 0), (2, 1), (2, 2), (9, 3), (u64::MAX - 58, 4)] {
        let field = Gf::new(q).unwrap();
        let (sequence, mut massey) =
            (structured(&field, &[70], seed), BerlekampMassey::new(&field));
        let mut sakata = Sakata::new(&field, 1, Lex).unwrap();
        for term in (0..150).map(|i| sequence.get(&[i]).unwrap()) {
            sakata.push(term).unwrap();
            massey.push(term).unwrap();
            assert_eq!(
                (sakata.complexity(), sakata.is_unique()),
                (massey.complexity(), massey.is_unique())
            );
        }
        assert_eq!(Poly::try_from(&sakata.polynomials()[0]).unwrap(), massey.minimal_polynomial());
    }
}

#[test]
fn a_table_of_thirty_two_axes_is_stored_without_its_bounding_box() {
    let field = Gf::new(101).unwrap();
    let mut sakata = Sakata::new(&field, 32, Grevlex).unwrap();
    while sakata.next_monomial().degree() < 3 {
        let powers = sakata.next_monomial().exponents().iter().zip(2..);
        sakata
            .push(powers.fold(1, |entry, (&e, a)| field.mul(entry, field.pow(a, e as u64))))
            .unwrap();
    }
    let (point, polynomials) = (Vec::from_iter(2..34), sakata.polynomials());
    assert_eq!((sakata.len(), sakata.complexity(), polynomials.len()), (561, 1, 32));
    assert!(polynomials.iter().all(|f| f.evaluate(&point) == Ok(0)));
}

#[test]
fn a_table_refuses_bad_orders_entries_and_periods() {
    let field = Gf::new(3).unwrap();
    assert_eq!(Sakata::new(&field, 2, Lex).unwrap_err(), Error::NotGraded);
    assert_eq!(Sakata::new(&field, 2, Peculiar).unwrap_err(), Error::NotGraded);
    assert!(matches!(
        Sakata::new(&field, 3, Weighted::new(&[1, 1], Lex).unwrap()),
        Err(Error::Polynomial(_))
    ));
    for variables in [0, usize::MAX] {
        assert!(matches!(
            Sakata::new(&field, variables, Grlex),
            Err(Error::TableDimensions { .. })
        ));
    }

    let mut sakata = Sakata::new(&field, 2, Grlex).unwrap();
    assert!(matches!(sakata.extend([1, 2, 1, 3]), Err(Error::Field(_))));
    assert_eq!(sakata.len(), 3);
    assert_eq!(sakata.regenerate(&[1, 2]).unwrap(), Array::from_rows(&field, [[1, 2]]).unwrap());
    assert!(matches!(sakata.regenerate(&[2, 3]), Err(Error::NoSuchArray { entries: 3, .. })));
    assert!(matches!(sakata.regenerate(&[2, 0]), Err(Error::Array(_))));
    assert!(matches!(sakata.regenerate(&[2]), Err(Error::VariableCount { .. })));
    sakata.push(0).unwrap();
    assert!(matches!(sakata.regenerate(&[2, 2]), Err(Error::NoSuchArray { .. })));
}
