//! Joint complexity and bases, over sets of axes and of several arrays.

use lincomp_groebner::ff::{Gf, Matrix, Vector};
use lincomp_groebner::polys::{Grlex, Monomial, MultiPoly};
use lincomp_groebner::sequences::joint_complexity;
use lincomp_groebner::sequences::period::index_at;
use lincomp_groebner::*;
use proptest::prelude::*;

use crate::samples::{Array, arrays, config, orders, structured};

/// The rank of the shifts of the whole array along `axes`.
fn plain_rank(array: &Array, axes: &[usize]) -> usize {
    let along = |(axis, &n): (usize, &usize)| if axes.contains(&axis) { n } else { 1 };
    let shape: Vec<_> = array.period().iter().enumerate().map(along).collect();
    let shifts =
        (0..shape.iter().product()).map(|at| array.shifted(&index_at(at, &shape)).unwrap());
    Matrix::from_rows(array.field(), shifts).unwrap().rank()
}

proptest! {
    #![proptest_config(config(150))]

    #[test]
    fn over_each_set_of_axes_it_is_the_plain_rank_and_never_rises(array in arrays(150)) {
        let table = joint_complexities(&array).unwrap();
        prop_assert_eq!(table.len() + 1, 1 << array.dimensions());
        prop_assert_eq!(table[table.len() - 1].1.value(), complexity(&array).unwrap());
        for (axes, joint) in &table {
            prop_assert_eq!(joint.value(), plain_rank(&array, axes));
            prop_assert_eq!(complexity_over(&array, axes).unwrap(), joint.value());
            prop_assert_eq!(compare_over(&array, axes).unwrap().joint, *joint);
            if let [axis] = axes[..] {
                prop_assert_eq!(joint_complexity(&array, axis).unwrap(), joint.value());
            }
            for (_, larger) in table.iter().filter(|(more, _)| axes.iter().all(|axis| more.contains(axis))) {
                prop_assert!(larger.normalized() <= joint.normalized());
            }
        }
    }

    #[test]
    fn a_basis_over_some_axes_is_valid_on_the_array(array in arrays(150), order in 0..4usize, set in 1..32usize) {
        let mut axes: Vec<_> = (0..array.dimensions()).filter(|axis| set >> axis & 1 == 1).collect();
        axes.extend(axes.is_empty().then_some(0));
        let (order, reversed) = (&orders()[order], Vec::from_iter(axes.iter().rev().copied()));
        let basis = recurrence_basis_over(&array, &reversed, order.clone()).unwrap();
        let by_definition = Solver::new().engine(Engine::Rst).recurrence_basis_over(&array, &axes, order.clone());
        prop_assert_eq!(&basis, &by_definition.unwrap());
        prop_assert_eq!(basis.complexity(), plain_rank(&array, &axes));
        for f in basis.polynomials() {
            let terms = f.into_iter().map(|(c, monomial)| {
                let mut exponents = vec![0; array.dimensions()];
                axes.iter().zip(monomial.exponents()).for_each(|(&axis, &e)| exponents[axis] = e);
                (c, Monomial::new(&exponents))
            });
            prop_assert!(is_valid(&MultiPoly::new(array.field(), array.dimensions(), terms).unwrap(), &array).unwrap());
        }
    }

    #[test]
    fn several_arrays_are_the_slices_of_their_stack(first in arrays(100), seed: u64, order in 0..4usize) {
        let other = |k| structured(first.field(), first.period(), seed.wrapping_add(k));
        let (members, order) = ([first.clone(), other(0), other(1)], &orders()[order]);
        let (stack, axes) = (Array::stack(&members).unwrap(), Vec::from_iter(1..=first.dimensions()));
        prop_assert_eq!(common_complexity(&members).unwrap(), plain_rank(&stack, &axes));
        let by_definition = Solver::new().engine(Engine::Rst).recurrence_basis_over(&stack, &axes, order.clone());
        prop_assert_eq!(common_basis(&members, order.clone()), by_definition);
    }
}

/// The two arrays of the gross code of Bravyi et al., arXiv:2308.07915, which has k = 12.
#[test]
fn the_arrays_of_a_bicycle_code_have_the_joint_complexity_66() {
    let of = |dots: [[usize; 2]; 3]| {
        Array::from_fn(&Gf::binary(), &[12, 6], |i| dots.iter().any(|dot| dot == i).into()).unwrap()
    };
    assert_eq!(
        common_complexity(&[of([[3, 0], [0, 1], [0, 2]]), of([[0, 3], [1, 0], [2, 0]])]),
        Ok(66)
    );
}

#[test]
fn an_array_of_the_most_dimensions_has_a_basis() {
    let period = [&[1; 29][..], &[4, 6, 3]].concat();
    let array = structured(&Gf::binary(), &period, 1);
    let expected = Solver::new().engine(Engine::Rst).recurrence_basis(&array, Grlex);
    assert_eq!(recurrence_basis(&array, Grlex), expected);
    assert_eq!(common_basis(&[array.clone(), array], Grlex), expected);
}

#[test]
fn mistakes_in_axes_and_in_lists_of_arrays_are_named() {
    let zeros = |q, period: &[usize]| {
        Array::from_vector(Vector::zeros(&Gf::new(q).unwrap(), period.iter().product()), period)
            .unwrap()
    };
    let (array, sakata) = (zeros(2, &[2, 3]), Solver::new().engine(Engine::Sakata));
    for (error, expected) in [
        (complexity_over(&array, &[]).unwrap_err(), "none was named"),
        (compare_over(&array, &[0, 2]).unwrap_err(), "no axis 2 in an array of 2 dimensions"),
        (recurrence_basis_over(&array, &[1, 0, 1], Grlex).unwrap_err(), "axis 1 is named twice"),
        (common_complexity::<Gf>(&[]).unwrap_err(), "there are no arrays"),
        (
            common_complexity(&[array.clone(), zeros(3, &[2, 3])]).unwrap_err(),
            "GF(2) and the other over GF(3)",
        ),
        (
            common_basis(&[array.clone(), zeros(2, &[3, 2])], Grlex).unwrap_err(),
            "array 1 has the period [3, 2]",
        ),
        (joint_complexities(&zeros(2, &[1; 13])).unwrap_err(), "the limit is 12 dimensions"),
        (sakata.recurrence_basis_over(&array, &[1], Grlex).unwrap_err(), "one array, not 2"),
    ] {
        assert!(error.to_string().contains(expected), "{error}");
    }
}

#[test]
fn the_joint_complexity_along_one_axis_obeys_the_observer_and_the_memory_limit() {
    let sequence = structured(&Gf::new(5).unwrap(), &[40], 1);
    crate::general_ideals::assert_is_watched(|solver| solver.joint_complexities(&sequence));
}
