//! The `serde` forms, which are in users' files and so must never change.

use lincomp_groebner::ff::Gf;
use lincomp_groebner::polys::{Grlex, MultiPoly};
use lincomp_groebner::{Measures, compare, recurrence_basis};
use serde_json::{from_value, json, to_value};

use crate::samples::Array;

#[test]
fn stored_measures_still_open_and_are_checked() {
    let array = Array::from_rows(&Gf::binary(), [[1, 0, 0], [1, 0, 0]]).unwrap();
    let (half, all) = (json!({"value": 3, "size": 6}), json!({"value": 3, "size": 3}));
    let mut form = json!({"multidimensional": half, "joint": all, "unfolded": half});
    assert_eq!(to_value(compare(&array).unwrap()).unwrap(), form);
    assert_eq!(from_value::<Measures>(form.clone()).unwrap(), compare(&array).unwrap());
    form["joint"]["value"] = json!(4);
    assert!(from_value::<Measures>(form).unwrap_err().to_string().contains("4 of 3"));
}

#[test]
fn a_basis_is_stored_as_its_polynomials() {
    let array = Array::from_rows(&Gf::new(9).unwrap(), [[1, 3, 4], [0, 2, 8]]).unwrap();
    let polynomials = Vec::from_iter(recurrence_basis(&array, Grlex).unwrap().polynomials());
    let form = to_value(&polynomials).unwrap();
    assert_eq!(from_value::<Vec<MultiPoly<Gf>>>(form).unwrap(), polynomials);
}
