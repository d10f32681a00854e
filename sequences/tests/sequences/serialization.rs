//! What is written reads back, and what is not valid does not.

use std::fmt::Debug;

use lincomp_sequences::ff::{Gf, Vector};
use lincomp_sequences::*;
use serde::{Serialize, de::DeserializeOwned};
use serde_json::{Value, from_value, json, to_value};

use crate::samples::*;

/// Checks the round trip, and that each change at a JSON pointer is refused for its cause.
#[track_caller]
fn check<T>(value: &T, faults: &[(&str, Value, &str)])
where
    T: Serialize + DeserializeOwned + PartialEq + Debug,
{
    assert_eq!(&from_value::<T>(to_value(value).unwrap()).unwrap(), value);
    for (pointer, fault, cause) in faults {
        let mut form = to_value(value).unwrap();
        *form.pointer_mut(pointer).unwrap() = fault.clone();
        assert_refused(from_value::<T>(form), cause);
    }
}

fn sequence() -> Array {
    Array::sequence(&gf(3), &[1, 2, 0, 1, 1, 0, 2, 2, 1]).unwrap()
}

#[test]
fn arrays_and_registers_are_checked() {
    let field = json!({"characteristic": 3, "modulus": null});
    let entries = json!({"field": field, "entries": [1, 2, 0, 1, 1, 0, 2, 2, 1]});
    assert_eq!(to_value(sequence()).unwrap(), json!({"period": [9], "entries": entries}));
    let faults =
        [("/period", json!([2, 4]), "needs 8"), ("/entries/entries/0", json!(3), "not an element")];
    check(&sequence(), &faults);
    let register: Lfsr<Gf> = BerlekampMassey::from_packed(sequence().entries()).lfsr();
    let other_field = ("/state/field/characteristic", json!(5), "one field");
    check(&register, &[("/state/entries", json!([]), "0 were given"), other_field]);
}

#[test]
fn results_are_checked() {
    let complexity = Complexity::new(26, 30).unwrap();
    check(&complexity, &[("/value", json!(31), "31 of 30")]);
    check(&complexity.normalized(), &[("/denominator", json!(0), "positive")]);
    check(
        &sequence().balance(),
        &[("/counts/0", json!(0), "positive"), ("/elements/entries/0", json!(2), "ascending")],
    );

    let spectrum = error_spectrum(&sequence(), Budget::default()).unwrap();
    check(
        &spectrum,
        &[("/critical_points", json!([]), "rise from 0"), ("/limit", json!(1), "limit")],
    );
    check(&error_spectrum_up_to(&sequence(), 1, Budget::default()).unwrap(), &[]);

    let test = LinearComplexityTest::run(&Vector::zeros(&gf(2), 20), 10).unwrap();
    check(
        &test,
        &[("/counts/0", json!(0), "positive"), ("/counts/1", json!(usize::MAX), "countable")],
    );
    check(&(Probabilities::Nist, Signal::Integers), &[("/0", json!("other"), "unknown variant")]);

    let correlation = autocorrelation(&sequence(), Signal::Phases).unwrap();
    check(&correlation, &[("/degree", json!(0), "degree"), ("/period", json!([8]), "each shift")]);
    check(&correlation.peak().1, &[("/coefficients", json!([]), "less than a prime")]);
}

/// Checks that `value` is written as the JSON `text`, and that the text reads as it.
#[track_caller]
fn assert_stored<T: Serialize + DeserializeOwned + PartialEq + Debug>(value: T, text: &str) {
    assert_eq!(serde_json::to_string(&value).unwrap(), text);
    assert_eq!(serde_json::from_str::<T>(text).unwrap(), value);
}

/// These texts are in users' files, so they must never change.
#[test]
fn stored_data_still_opens() {
    let vector =
        |list| format!(r#"{{"field":{{"characteristic":3,"modulus":null}},"entries":[{list}]}}"#);
    let array = Array::from_rows(&gf(3), [[1, 1], [2, 1]]).unwrap();
    let balance = format!(r#"{{"elements":{},"counts":[3,1]}}"#, vector("1,2"));
    assert_stored(array.balance(), &balance);
    assert_stored(array, &format!(r#"{{"period":[2,2],"entries":{}}}"#, vector("1,1,2,1")));
    let register = Lfsr::new(&polys::Poly::new(&gf(3), [2, 1, 1]).unwrap(), &[0, 1]).unwrap();
    let text = format!(r#"{{"polynomial":{},"state":{}}}"#, vector("2,1,1"), vector("0,1"));
    assert_stored(register, &text);

    let complexity = Complexity::new(26, 30).unwrap();
    assert_stored(complexity, r#"{"value":26,"size":30}"#);
    assert_stored(complexity.normalized(), r#"{"numerator":13,"denominator":15}"#);
    let bits = Array::sequence(&gf(2), &[1, 0, 1, 0, 1, 0, 1, 1]).unwrap();
    let spectrum = |errors| error_spectrum_up_to(&bits, errors, Budget::default()).unwrap();
    assert_stored(spectrum(2), r#"{"critical_points":[[0,8],[1,2]],"limit":2}"#);
    assert_stored(spectrum(8), r#"{"critical_points":[[0,8],[1,2],[3,1],[5,0]],"limit":null}"#);
    let test = LinearComplexityTest::run(&Vector::zeros(&gf(2), 20), 10).unwrap();
    assert_stored(test, r#"{"block_length":10,"counts":[2,0,0,0,0,0,0]}"#);
    assert_stored([Probabilities::Exact, Probabilities::Nist], r#"["exact","nist"]"#);

    assert_stored([Signal::Phases, Signal::Integers], r#"["phases","integers"]"#);
    let ramp = Array::sequence(&gf(3), &[0, 1, 2]).unwrap();
    let correlation = autocorrelation(&ramp, Signal::Phases).unwrap();
    assert_stored(correlation.get(&[1]).unwrap(), r#"{"coefficients":[0,3]}"#);
    assert_stored(correlation, r#"{"period":[3],"degree":2,"coefficients":[3,0,0,3,-3,-3]}"#);
}

#[test]
fn the_measures_of_a_design_are_checked() {
    let aperiodic = aperiodic_autocorrelation(&sequence(), Signal::Phases).unwrap();
    let even = to_value(autocorrelation(&sequence().tiled(&[2]).unwrap(), Signal::Phases).unwrap());
    check(&aperiodic, &[("/padded", even.unwrap(), "odd")]);
    let set = set_correlation([sequence(), sequence()], Signal::Phases).unwrap();
    check(set.auto_peak().unwrap(), &[("/shift/0", json!(0), "other than zero")]);
    check(&set, &[("/members", json!(1), "between members"), ("/welch_bound", json!(-1), "bound")]);
    check(&window_property(&sequence(), &[1]).unwrap(), &[]);
    let register = Fcsr::new((-5).into(), 11u8.into()).unwrap();
    let faults =
        [("/connection_integer", json!("4"), "even"), ("/numerator", json!("x"), "decimal")];
    check(&register, &faults);
}
