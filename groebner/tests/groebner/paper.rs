//! The examples, theorems and table of Arce, Hernández, Ortiz, Rubio and Torres.

use lincomp_constructions::{Family, Shifts, column, compose, compose_with_fill, shift};
use lincomp_groebner::ff::Gf;
use lincomp_groebner::polys::Poly;
use lincomp_groebner::sequences::minimal_polynomial;
use lincomp_groebner::{Solver, compare, complexity};
use proptest::prelude::*;

use crate::samples::{arrays, below, config, rng, structured};

#[test]
fn example_1_has_13_15_against_its_columns_4_5() {
    let shifts = shift::moreno_maric(&Gf::new(5).unwrap(), 3).unwrap();
    for column in [column::legendre_nonsquares(5).unwrap(), column::legendre(5).unwrap()] {
        let array = compose_with_fill(&shifts, &column, 1).unwrap();
        assert_eq!(compare(&array).unwrap().multidimensional.to_string(), "13/15");
        assert_eq!(compare(&column).unwrap().multidimensional.to_string(), "4/5");
    }
}

#[test]
fn example_2_has_19_42_against_a_joint_4_7() {
    let shifts = shift::exponential_quadratic(&Gf::new(7).unwrap(), [1, 1, 1]).unwrap();
    let measures = compare(&compose(&shifts, &column::legendre(7).unwrap()).unwrap()).unwrap();
    assert_eq!(
        [measures.multidimensional, measures.joint].map(|m| m.to_string()),
        ["19/42", "4/7"]
    );
    assert_eq!(measures.unfolded, Some(measures.multidimensional));
}

#[test]
fn table_1_holds_over_its_whole_range() {
    use Family::{A3, A4, A5, F1, F2};
    for (family, least, most) in [(F1, 3, 251), (F2, 5, 109), (A3, 3, 19), (A4, 3, 23), (A5, 5, 17)]
    {
        for p in family.sizes().skip_while(|&p| p < least).take_while(|&p| p <= most) {
            let units = (p * p - 1) as usize;
            let expected = match family {
                F1 => units / 2,
                F2 => units,
                A3 => units * complexity(&family.column_or_floor(p).unwrap().unwrap()).unwrap(),
                A4 => units * units / 2,
                _ => units * units,
            };
            assert_eq!(complexity(&family.array(p).unwrap()).unwrap(), expected, "{family}({p})");
        }
    }
}

#[test]
fn the_families_have_their_recorded_complexities() {
    let rows: Vec<_> = include_str!("../data/families.csv").lines().skip(1).collect();
    assert_eq!(rows.len(), 82);
    for row in rows {
        let [name, size, ..] = row.split(',').collect::<Vec<_>>()[..] else { panic!("{row}") };
        let (family, p): (Family, u64) = (name.parse().unwrap(), size.parse().unwrap());
        let array = family.array(p).unwrap();
        let period: Vec<_> = array.period().iter().map(usize::to_string).collect();
        let part =
            family.column_or_floor(p).unwrap().map(|part| complexity(&part).unwrap().to_string());
        let (q, period, value) = (array.field().q(), period.join("x"), complexity(&array).unwrap());
        assert_eq!(format!("{name},{p},{q},{period},{value},{}", part.unwrap_or_default()), row);
    }
}

proptest! {
    #![proptest_config(config(300))]

    /// Theorem 1, and its remark on shift arrays.
    #[test]
    fn a_composition_is_no_more_complex_than_its_column(
        q in prop::sample::select(&[2, 3, 4, 5][..]),
        period in prop::collection::vec(1..9usize, 1..=2),
        n in 1..20usize,
        seed: u64,
    ) {
        let (rng, lines) = (&mut rng(seed), period.iter().product::<usize>());
        let column = structured(&Gf::new(q).unwrap(), &[n], seed);
        let shifts = (0..lines).map(|_| (below(rng, 5) > 0).then(|| below(rng, n)));
        let array = compose(&Shifts::new(&period, &[n], shifts).unwrap(), &column).unwrap();
        prop_assert!(complexity(&array).unwrap() <= lines * complexity(&column).unwrap());
    }

    /// Proposition 1.
    #[test]
    fn a_factor_y_minus_1_lowers_that_bound(
        q in prop::sample::select(&[2, 3, 4, 5][..]),
        lines in 1..12usize,
        n in 1..20usize,
        seed: u64,
    ) {
        let (rng, field) = (&mut rng(seed), Gf::new(q).unwrap());
        let column = structured(&field, &[n], seed);
        let rest = minimal_polynomial(&column).unwrap() % (Poly::x(&field) - Poly::one(&field));
        prop_assume!(rest.is_zero());
        let shifts = Shifts::sequence(n, (0..lines).map(|_| below(rng, n))).unwrap();
        let array = compose(&shifts, &column).unwrap();
        prop_assert!(complexity(&array).unwrap() <= lines * complexity(&column).unwrap() - (lines - 1));
    }

    /// Proposition 2, along any axis.
    #[test]
    fn the_normalized_joint_complexity_is_never_the_smaller(array in arrays(500), axis in 0..5usize) {
        let measures = Solver::new().compare(&array, axis % array.dimensions()).unwrap();
        prop_assert!(measures.multidimensional.normalized() <= measures.joint.normalized());
    }
}
