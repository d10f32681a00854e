//! `sequence`.

use serde_json::json;

use crate::shell::Shell;

#[test]
fn both_polynomials_are_named_and_given() {
    let shell = Shell::new();
    let keys = "field length complexity minimal_polynomial connection_polynomial unique";
    let run = shell.pipe("110101\n1110001\n", "sequence - --json");
    assert_eq!(run.values(keys), json!([2, 13, 4, [1, 1, 0, 0, 1], [1, 0, 0, 1, 1], true]));
    assert_eq!(
        shell.pipe("1000", "sequence - --json").values(keys),
        json!([2, 4, 1, [0, 1], [1], true])
    );
    assert_eq!(
        shell.pipe("0000", "sequence - --json").values(keys),
        json!([2, 4, 0, [1], [1], true])
    );
    assert_eq!(
        shell.pipe("[]", "sequence - --json").values(keys),
        json!([2, 0, 0, [1], [1], true])
    );
    shell.pipe("111100010021", "sequence - --field 3").assert_prints("x^4 + x + 2");
    shell.pipe("", "sequence -").assert_fails(1, "there are no entries");
}

#[test]
fn a_recurrence_longer_than_half_the_terms_is_said_not_to_be_unique() {
    let shell = Shell::new();
    assert_eq!(
        shell.pipe("0000010001", "sequence - --json").values("complexity unique"),
        json!([6, false])
    );
    shell.pipe("0001", "sequence -").assert_prints("not unique");
}

#[test]
fn the_profile_of_rueppels_sequence_is_perfect() {
    let shell = Shell::new();
    let run = shell.pipe("1101000100", "sequence - --first 8 --profile --picture p.svg --json");
    assert_eq!(run.values("profile"), json!([[1, 1, 2, 2, 3, 3, 4, 4]]));
    assert!(shell.read("p.svg").contains("L = 4 after 8 terms"));
}

#[test]
fn one_change_makes_a_pulse_vanish() {
    let shell = Shell::new();
    let run = shell.pipe("00000001", "sequence - --k-error 1 --json");
    assert_eq!(run.values("k_error_complexity error_spectrum"), json!([0, [[0, 8], [1, 0]]]));
    shell.pipe("1110", "sequence - --error-spectrum").assert_prints("(0, 4) (1, 1) (3, 0)");
    shell.pipe("1011101001110", "sequence - --k-error 3 --budget 10").assert_fails(1, "--budget");
}

#[test]
fn the_nist_test_rejects_a_short_register() {
    let shell = Shell::new();
    let nist = &shell.pipe(&"1011100".repeat(1000), "sequence - --nist --json").values("nist")[0];
    assert_eq!(
        (&nist["counts"], &nist["meets_recommendations"]),
        (&json!([14, 0, 0, 0, 0, 0, 0]), &json!(false))
    );
    assert!(nist["p_value"].as_f64().unwrap() < 1e-9);
    shell.pipe("0 1 2", "sequence - --field 3 --nist 2").assert_fails(1, "--nist");
}
