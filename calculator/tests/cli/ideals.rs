//! `lincomp ideal`.

use serde_json::{Value, json};

use crate::shell::{Run, Shell};

const GROSS_CODE: &str = "--field 2 --period 12,6 x^3+y+y^2 y^3+x+x^2";

fn ideal(arguments: &str) -> Run {
    Shell::new().run(&format!("ideal {arguments}"))
}

fn values(arguments: &str, keys: &str) -> Value {
    ideal(&format!("--json {arguments}")).values(keys)
}

#[test]
fn the_dimension_comes_alone_unless_more_is_asked() {
    let expected = json!({"field": 2, "variables": ["x", "y"], "period": [12, 6], "dimension": 6});
    assert_eq!(ideal(&format!("{GROSS_CODE} --json")).objects(), [expected]);
    assert_eq!(values("--field 3 --period 4,5", "dimension"), json!([20]));
    assert_eq!(values("--field 7 x^1000000000000-1 x-1", "dimension"), json!([1]));
}

#[test]
fn an_infinite_dimension_is_null() {
    assert_eq!(
        values("--field 5 --basis 2*x*y-2", "dimension basis"),
        json!([null, [[[1, [1, 1]], [4, [0, 0]]]]])
    );
    assert_eq!(values("--field 5 --basis 0", "dimension basis"), json!([null, []]));
    ideal("--field 5 x*y-1").assert_prints("dimension  infinite");
}

#[test]
fn the_basis_is_written_as_that_of_an_array() {
    for options in ["--order lex --variables y,x", "--order grevlex"] {
        let array = Shell::new().pipe("1 0 1\n0 1 1\n1 1 0", &format!("basis - --json {options}"));
        for generators in ["--period 3,3 x+y x^2+x+1", "x+y x^2+x+1"] {
            let found =
                values(&format!("--field 2 --basis {options} {generators}"), "order ranking basis");
            assert_eq!(found, array.values("order ranking basis"));
        }
    }
    let toric = ideal("--field 2 --order lex --basis x*y^4+x^2*y^4+1 y+y^2+x^4");
    toric.assert_prints("\n\ny^20 + y^17 + 1\nx + y^16 + y^13 + y^12 + y^9 + y^2 + y\n");
}

#[test]
fn the_basis_is_written_in_names_of_any_length() {
    let named =
        "--field 2 --basis --variables first_coordinate_of_a_point,λ first_coordinate_of_a_point+λ";
    for rest in ["λ^3+1", "--period 3,3"] {
        ideal(&format!("{named} {rest}"))
            .assert_prints("\n\nfirst_coordinate_of_a_point + λ\nλ^3 + 1\n");
    }
}

#[test]
fn the_solutions_are_listed_in_ascending_order() {
    let points = json!([[[1, 2], [2, 1], [5, 6], [6, 5]]]);
    assert_eq!(values("--field 7 --solutions x^2+y^2-5 x*y-2", "solutions"), points);
    assert_eq!(
        values("--field 4 --period 3,3 --solutions x+y+1", "solutions"),
        json!([[[2, 3], [3, 2]]])
    );
    assert_eq!(
        values("--field 9 --modulus x^2+1 --solutions x^2+1", "modulus solutions"),
        json!([[1, 0, 1], [[3], [6]]])
    );
}

#[test]
fn the_variables_come_from_the_option_the_period_or_the_generators() {
    for (arguments, variables, dimension) in [
        ("--field 5 x^2", json!(["x"]), json!(2)),
        ("--field 5 y^2", json!(["x", "y"]), json!(null)),
        ("--field 5 x y^2 xy+z^3", json!(["x", "y", "z"]), json!(6)),
        ("--field 5 x1^2 x2^3", json!(["x1", "x2"]), json!(6)),
        ("--field 5 x1^2 x2x3 3x4", json!(["x1", "x2", "x3", "x4"]), json!(null)),
        ("--field 256 x^2+0x1f", json!(["x"]), json!(2)),
        ("--field 5 --period 2,3,4 x-1", json!(["x", "y", "z"]), json!(12)),
        ("--field 5 --period 2,3 x2-1", json!(["x1", "x2"]), json!(2)),
        ("--field 5 --period 2,3 --variables y,x y-1", json!(["x", "y"]), json!(2)),
        ("--field 5 --period 2,3 --variables t,s t-1", json!(["t", "s"]), json!(3)),
        ("--field 5 --variables a,b a^2-b b^2", json!(["a", "b"]), json!(4)),
        ("--field 9 --variables x,y x-z y^2", json!(["x", "y"]), json!(2)),
        ("--field 5 -- -x+1", json!(["x"]), json!(1)),
    ] {
        assert_eq!(
            values(arguments, "variables dimension"),
            json!([variables, dimension]),
            "{arguments}"
        );
    }
}

#[test]
fn each_mistake_is_named() {
    for (arguments, status, cause) in [
        ("x+1", 2, "--field"),
        ("--field 2", 2, "POLYNOMIAL"),
        ("--field 6 x", 1, "--field: 6 is not a prime power"),
        ("--field 2 x x+w", 1, "generator 2: cannot read the polynomial at character 3"),
        ("--field 2 --period 3,3 x+z", 1, "generator 1: cannot read"),
        ("--field 2 --period 3,0 x", 1, "--period: "),
        ("--field 2 --period 3,3 --variables s s", 1, "1 names, but the period has 2 axes"),
        ("--field 2 --variables x,x x", 1, "--variables: \"x\" cannot name a variable"),
        ("--field 9 x+y+z", 2, "z may be a variable or the root of the modulus"),
        ("--field 2 x99999999", 1, "implies more than 4096 variables"),
        ("--field 2 --solutions x*y", 1, "--solutions: this needs a quotient of finite dimension"),
        ("--field 2 x^10000000000 y^10000000000", 1, "finite, but above"),
        ("--field 7 --memory-limit 1M x*y-y x^1000000000000*y", 1, "--memory-limit raises it"),
    ] {
        ideal(arguments).assert_fails(status, cause);
    }
}
