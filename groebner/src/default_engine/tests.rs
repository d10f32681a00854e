//! Each route, forced on the same inputs, against the definition.

#[allow(dead_code, reason = "these tests need only some")]
#[path = "../../tests/groebner/samples.rs"]
mod samples;

use lincomp_ff::Gf;
use proptest::prelude::*;
use samples::{arrays, config, orders, structured};

use super::*;
use crate::module_method::Method;
use crate::periodic_ideal;

fn assert_routes_agree(family: &Family<'_, Gf>, order: &Order) {
    let solver = &Solver::new();
    let expected = rst::basis(family, family.period(), order.clone(), &solver.job(0));
    assert_eq!(basis(family, order.clone(), solver), expected);
    let (bounds, complexity) = (
        &BoundingBox::of(family, &solver.job(0)).unwrap(),
        expected.as_ref().unwrap().complexity(),
    );
    assert_eq!(in_box(family, bounds, order.clone(), solver), expected, "the dispatcher");
    if complexity == 0 {
        return;
    }

    assert_eq!(
        rst::basis(family, bounds.shape(), order.clone(), &solver.job(0)),
        expected,
        "in the box"
    );
    let summands = linkage::linked_quotient(family, bounds, solver).unwrap();
    let small = linkage::small_basis(&summands, bounds, order.clone(), solver).unwrap();
    assert_eq!(linkage::basis(bounds, &small, solver), expected, "linkage");
    let solutions = periodic_ideal::solutions(
        &summands,
        &BoundingBox::of_period(family.field(), family.period()).unwrap(),
        solver,
    );
    assert_eq!(
        rst::basis(&solutions.unwrap(), family.period(), order.clone(), &solver.job(0)),
        Ok(small),
        "solutions"
    );

    for (axis, &side) in bounds.shape().iter().enumerate() {
        for (method, known) in [
            (Method::Euclid, None),
            (Method::Elimination, None),
            (Method::Elimination, Some(complexity)),
            (Method::Halves { leaf_degree: 1 }, Some(complexity)),
        ] {
            // A short axis makes a module of high rank, which is slow and shows no more.
            if bounds.size() / side > 25 && axis != bounds.longest_axis() {
                continue;
            }
            let found = module_method::by_method(
                family,
                bounds,
                known,
                axis,
                method,
                order.clone(),
                solver,
            );
            assert_eq!(found, expected, "{method:?} along {axis}");
        }
        let slices = family.without(axis);
        if !slices.period().is_empty() && solver.by_splitting(&slices).unwrap() * side == complexity
        {
            assert_eq!(
                idle_axis::basis(family, bounds, axis, order.clone(), solver),
                expected,
                "idle {axis}"
            );
        }
    }
}

proptest! {
    #![proptest_config(config(250))]

    #[test]
    fn every_route_gives_the_basis_of_the_definition(array in arrays(120), order in 0..4usize, dropped in 0..8usize) {
        let axes: Vec<_> = (0..array.dimensions()).filter(|&axis| axis + 1 != dropped || axis == 0).collect();
        assert_routes_agree(&Family::over(&array, &axes).unwrap(), &orders()[order]);
    }
}

#[test]
fn every_route_is_right_with_several_long_local_axes() {
    let shapes: [(u64, &[usize]); 6] = [
        (2, &[16, 16]),
        (2, &[12, 24]),
        (2, &[4, 8, 4]),
        (3, &[9, 18]),
        (3, &[3, 6, 3, 3]),
        (4, &[8, 12]),
    ];
    for (q, period) in shapes {
        for seed in 0..6 {
            let array = structured(&Gf::new(q).unwrap(), period, seed);
            assert_routes_agree(&Family::whole(&array), &orders()[seed as usize % 4]);
        }
    }
}
