//! Iterators, and products with elements.

use lincomp_polys::MultiPoly;
use lincomp_polys::ff::{Element, Gf};
use proptest::prelude::*;

use crate::samples::{config, parse, polynomials};

proptest! {
    #![proptest_config(config())]

    #[test]
    fn sums_and_products_of_iterators_agree_with_the_operators((all, _) in polynomials::<3>()) {
        let [f, g, h] = &all;
        prop_assert_eq!(all.iter().sum::<MultiPoly<_>>(), f + g + h);
        prop_assert_eq!(all.iter().product::<Option<MultiPoly<_>>>(), Some(f * g * h));
        prop_assert_eq!(all.iter().cloned().sum::<Option<MultiPoly<_>>>(), Some(f + g + h));
        prop_assert_eq!(all.iter().cloned().product::<MultiPoly<_>>(), f * g * h);
    }

    #[test]
    fn extending_by_the_terms_of_a_polynomial_adds_it(([mut f, g], _) in polynomials()) {
        let sum = &f + &g;
        f.extend(g.into_iter().rev());
        prop_assert_eq!(f, sum);
    }
}

#[test]
fn an_empty_iterator_has_no_sum_or_product() {
    let none: [MultiPoly<Gf>; 0] = [];
    assert_eq!(none.iter().sum::<Option<MultiPoly<_>>>(), None);
    assert_eq!(none.iter().product::<Option<MultiPoly<_>>>(), None);
}

#[test]
fn an_element_scales_from_either_side() {
    let (mut f, field) = (parse(7, 2, "x + 2y"), Gf::new(7).unwrap());
    let (three, expected) = (Element::new(&field, 3).unwrap(), parse(7, 2, "3x + 6y"));
    assert_eq!([three * &f, &f * three], [expected.clone(), expected.clone()]);
    f *= three;
    assert_eq!(f, expected);
    assert!((f * (three - three)).is_zero());
}

#[test]
#[should_panic(expected = "both must be over one field")]
fn an_element_of_another_field_does_not_scale() {
    let _ = parse(7, 2, "x") * Element::new(&Gf::binary(), 1).unwrap();
}

#[test]
#[should_panic(expected = "expected 2 variables but found 3")]
fn polynomials_of_different_rings_have_no_sum() {
    let _: MultiPoly<_> = [parse(7, 2, "x"), parse(7, 3, "x")].into_iter().sum();
}

#[test]
#[should_panic(expected = "at most 1048576 variables")]
fn zero_keeps_the_limit_on_variables() {
    let _ = MultiPoly::zero(&Gf::binary(), (1 << 20) + 1);
}

#[test]
#[should_panic(expected = "at most 1048576 variables")]
fn one_keeps_the_limit_on_variables_before_it_allocates() {
    let _ = MultiPoly::one(&Gf::binary(), usize::MAX);
}
