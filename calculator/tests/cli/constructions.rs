//! Constructions and their parameters.

use serde_json::json;

use crate::shell::Shell;

#[test]
fn the_shift_sequences_of_the_paper_are_listed() {
    for (arguments, shifts) in [
        ("exponential-quadratic -p 7", "3,6,0,1,0,3"),
        ("logarithmic-quadratic -q 9", "6,2,*,*,5,3,2,3"),
        ("logarithmic-polynomial -q 9 --coefficients 2*z,1,1", "6,2,*,*,5,3,2,3"),
        ("moreno-maric -p 5 --constant 3", "0,3,2,1,4,*"),
        ("shortened-moreno-maric -p 5 --constant 3", "0,3,2,1,4"),
        ("logarithmic-moreno-maric -p 5 --constant 3", "*,3,1,0,2,*"),
        ("vector -p 3", "(0,1),(1,0),(1,1),(2,1),(0,2),(2,0),(2,2),(1,2)"),
        ("index-table -p 3", "*,0,4,1,2,7,5,3,6"),
        ("exponential-welch -p 5 --alpha 3", "1,3,4,2"),
        ("logarithmic-welch -p 5", "*,0,1,3,2"),
        ("polynomial -p 5 --coefficients x^3-1", "4,0,2,1,3"),
        ("exponential-polynomial -p 5 --coefficients 1,1", "2,3,0,4"),
    ] {
        assert_eq!(
            Shell::new().run(&format!("construct --shifts {arguments}")).text().trim_end(),
            shifts
        );
    }
}

#[test]
fn example_1_is_composed_from_names_or_from_lists() {
    for parts in [
        "--shifts moreno-maric --constant 3 --column legendre-nonsquares -p 5",
        "--shifts 0,3,2,1,4,* --column legendre -p 5",
        "--shifts 0,3,2,1,4,* --column 0,0,1,1,0",
    ] {
        let run = Shell::new().run(&format!("complexity {parts} --fill 1 --json"));
        assert_eq!(run.values("period normalized"), json!([[6, 5], "13/15"]));
    }
}

#[test]
fn a_family_equals_the_composition_of_its_parts_with_the_same_parameters() {
    let shell = Shell::new();
    for (family, parts, parameters) in [
        ("f1", "--floor binary-legendre", "-p 5 --alpha z^7"),
        ("f2", "--floor ternary-legendre", "-p 3 --modulus x^2+1"),
        ("a1", "--shifts shortened-moreno-maric --column legendre", "-p 11 --constant 4"),
        ("a2", "--shifts logarithmic-quadratic --column sidelnikov", "-q 9 --alpha 5"),
        (
            "a2",
            "--shifts logarithmic-quadratic --column sidelnikov",
            "-q 7 --coefficients x^2-1 --fill 1",
        ),
        ("a3", "--shifts index-table --column sidelnikov", "-p 3 --fill 1"),
        ("a4", "--shifts vector --floor binary-legendre", "-p 3 --alpha 5"),
        ("a5", "--shifts vector --floor ternary-legendre", "-p 3 --modulus 2,1,1"),
    ] {
        let member = shell.run(&format!("construct --family {family} {parameters}"));
        assert_eq!(member.text(), shell.run(&format!("construct {parts} {parameters}")).text());
        let size = &parameters[..parameters.find(" --").unwrap()];
        assert_ne!(member.text(), shell.run(&format!("construct --family {family} {size}")).text());
    }
}

#[test]
fn listed_shifts_may_be_an_array_or_vectors() {
    let shell = Shell::new();
    let columns =
        shell.run("construct --shifts 0,1,*,0 --column 1,2 --field 3 --shape 2,2,2 --json");
    assert_eq!(columns.values("entries"), json!([[1, 2, 2, 1, 0, 0, 1, 2]]));
    let floors = shell.run("construct --shifts (0,0),(0,1),(1,1) --floor [[1,0],[0,0]] --json");
    assert_eq!(
        floors.values("period entries"),
        json!([[2, 2, 3], [1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1]])
    );
}

#[test]
fn an_m_sequence_has_the_complexity_of_its_degree() {
    let run = Shell::new().run("complexity --column m-sequence -p 3 --degree 4 --json");
    assert_eq!(run.values("field period complexity"), json!([3, [80], 4]));
}

#[test]
fn the_seed_decides_whatever_is_random() {
    let shell = Shell::new();
    for (arguments, period) in [
        ("--random --shape 4,5 --field 9", json!([4, 5])),
        ("--shifts random --column random --shape 9,7", json!([9, 7])),
        ("--shifts random --column legendre -p 11", json!([11, 11])),
        ("--shifts vector --floor random -p 5", json!([5, 5, 24])),
        ("--shifts random --floor random --shape 3,4,5", json!([3, 4, 5])),
    ] {
        let [first, again, other] =
            [1, 1, 2].map(|seed| shell.run(&format!("construct {arguments} --seed {seed} --json")));
        assert_eq!(first.values("period")[0], period);
        assert!(first.text() == again.text() && first.text() != other.text(), "{arguments}");
    }
}

#[test]
fn a_bad_parameter_is_named_with_its_cause() {
    for (arguments, cause) in [
        ("--family f1 -p 9", "needs a prime"),
        ("--family a2 -q 15", "not a prime power"),
        ("--column legendre -p 2", "odd size"),
        ("--family a1 -p 11 --constant 5", "--constant: over GF(11) the Moreno-Maric cycle"),
        ("--family f1 -p 3 --alpha 2", "--alpha: 2 is not a primitive element"),
        ("--family f1 -p 3 --modulus x^2+2", "reducible"),
        ("--family a2 -q 9 --coefficients x+1", "degree 2"),
        ("--family a2 -q 9 --fill 2", "--fill: 2 is not an element"),
        ("--family f1 -p 3 --fill 1", "--fill: this construction has no use"),
        ("--family f2 -p 3 --field 2", "no subfield"),
        ("--family f1 -p 3 --shape 9", "has the period 3,3, not 9"),
        ("--family a3 -p 65537", "too large"),
        ("--family f1 -p 1000003", "size limit"),
        ("--shifts vector --floor binary-legendre -p 3 --degree 30", "size limit"),
        ("--shifts welsh --column legendre -p 7", "exponential-welch"),
        ("--shifts 0,7 --column legendre -p 7", "shift 1 is 7"),
        ("--shifts logarithmic-welch --column legendre -p 7", "need a column of period 6"),
        ("--shifts exponential-welch --column 1,0 -p 7", "the two must agree"),
    ] {
        Shell::new().run(&format!("construct {arguments}")).assert_fails(1, cause);
    }
}
