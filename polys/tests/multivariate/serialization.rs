//! The `serde` form of sparse polynomials.

use lincomp_polys::MultiPoly;
use lincomp_polys::ff::Gf;
use proptest::prelude::*;
use serde_json::{Value, from_value, json, to_value};

use crate::samples::{config, parse, polynomials};

fn form(variables: usize, entries: Value, monomials: Value) -> Value {
    let coefficients = json!({"field": {"characteristic": 3, "modulus": null}, "entries": entries});
    json!({"variables": variables, "coefficients": coefficients, "monomials": monomials})
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn what_is_written_is_read_back(([f], _) in polynomials()) {
        prop_assert_eq!(from_value::<MultiPoly<Gf>>(to_value(&f)?)?, f);
    }
}

#[test]
fn the_form_is_as_documented_and_terms_may_come_in_any_order() {
    let f = parse(3, 2, "x^2*y + 2");
    assert_eq!(to_value(&f).unwrap(), form(2, json!([1, 2]), json!([[2, 1], [0, 0]])));
    let shuffled = form(2, json!([1, 0, 1, 1]), json!([[0, 0], [5, 5], [2, 1], [0, 0]]));
    assert_eq!(from_value::<MultiPoly<Gf>>(shuffled).unwrap(), f);
}

#[test]
fn what_is_read_is_checked() {
    for (form, cause) in [
        (form(2, json!([3]), json!([[0, 0]])), "not an element"),
        (form(2, json!([1]), json!([[0, 0, 1]])), "expected 2 variables but found 3"),
        (form(2, json!([1, 1]), json!([[0, 0]])), "each of 2 coefficients"),
        (form(2, json!([1]), json!([[0, -1]])), "-1"),
        (form(usize::MAX, json!([]), json!([])), "at most 1048576 variables"),
    ] {
        let error = from_value::<MultiPoly<Gf>>(form).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}
