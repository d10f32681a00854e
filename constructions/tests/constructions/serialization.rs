//! What is written reads back, and what is not valid does not.

use lincomp_constructions::*;
use serde_json::{from_value, json, to_value};

use crate::samples::*;

#[test]
fn shifts_are_checked() {
    let form = |shifts| json!({"period": [2], "moduli": [3, 4], "shifts": shifts});
    let shifts = Shifts::new(&[2], &[3, 4], [Some([2, 3]), None]).unwrap();
    assert_eq!(to_value(&shifts).unwrap(), form(json!([[2, 3], null])));
    assert_eq!(from_value::<Shifts>(form(json!([[2, 3], null]))).unwrap(), shifts);
    assert_refused(from_value::<Shifts>(form(json!([[3, 3], null]))), "shift 0 is (3,3)");
    assert_refused(from_value::<Shifts>(form(json!([null]))), "needs 2 shifts");
}

#[test]
fn members_are_checked_and_default_what_is_left_out() {
    for &family in Family::ALL {
        let usual = family.member(7).unwrap();
        let short = json!({"family": family.to_string(), "size": 7});
        assert_eq!(from_value::<Member>(short).unwrap(), usual);
        let last = family.members(7).unwrap().last().unwrap();
        for member in [usual, last.clone().with_fill(1).unwrap_or(last)] {
            assert_eq!(from_value::<Member>(to_value(&member).unwrap()).unwrap(), member);
        }
    }
    let two = json!({"field": gf(7), "value": 2});
    for (form, cause) in [
        (json!({"family": "f3", "size": 7}), "no family"),
        (json!({"family": "f1", "size": 8}), "needs a prime"),
        (json!({"family": "a1", "size": 11, "constant": 2}), "is short"),
        (json!({"family": "a2", "size": 7, "primitive_element": two}), "not a primitive element"),
        (json!({"family": "a2", "size": 7, "alpha": 3}), "unknown field"),
    ] {
        assert_refused(from_value::<Member>(form), cause);
    }
}

/// These forms are in users' files, so they must never change.
#[test]
fn stored_members_still_open() {
    let alpha = json!({"field": {"characteristic": 3, "modulus": [2, 2, 1]}, "value": 3});
    assert_eq!(from_value::<PrimitiveElement>(alpha.clone()).unwrap(), (&gf(9)).into());
    let a1 = Family::A1.member(11).and_then(|member| member.with_constant(4));
    let a2 = Family::A2.member(9).and_then(|member| member.with_quadratic([1, 0, 1])?.with_fill(1));
    let forms = [
        json!({"family": "a1", "size": 11, "primitive_element": null, "constant": 4,
            "quadratic": null, "fill": null}),
        json!({"family": "a2", "size": 9, "primitive_element": alpha, "constant": null,
            "quadratic": [1, 0, 1], "fill": 1}),
    ];
    for (member, form) in [a1.unwrap(), a2.unwrap()].into_iter().zip(forms) {
        assert_eq!(to_value(&member).unwrap(), form);
        assert_eq!(from_value::<Member>(form).unwrap(), member);
    }
    let names = json!(["f1", "f2", "a1", "a2", "a3", "a4", "a5"]);
    assert_eq!(from_value::<Vec<Family>>(names).unwrap(), Family::ALL);
}
