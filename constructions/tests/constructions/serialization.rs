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
