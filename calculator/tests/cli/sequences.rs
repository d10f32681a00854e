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

#[test]
fn long_lists_print_in_full_as_text_and_as_json() {
    let (shell, terms) = (Shell::new(), "0".repeat(39_999) + "1");
    let mut profile = vec![0; 40_000];
    profile[39_999] = 40_000;
    let found =
        shell.pipe(&terms, "sequence - --profile --json").values("profile minimal_polynomial");
    assert!(found[0] == json!(profile) && found[1].as_array().unwrap().len() == 40_001);
    let line = format!("\nprofile                {}40000\n", "0 ".repeat(39_999));
    assert!(shell.pipe(&terms, "sequence - --profile").text().ends_with(&line));
    assert_eq!(shell.pipe("[]", "sequence - --profile --json").values("profile"), json!([[]]));
}

#[test]
fn thue_morse_has_its_maximum_order_complexity() {
    let shell = Shell::new();
    let terms: String = (0..1000_u32).map(|n| (n.count_ones() % 2).to_string()).collect();
    let key = "maximum_order_complexity";
    assert_eq!(shell.pipe(&terms, "sequence - --maximum-order --json").values(key), json!([257]));
    let run = shell.pipe("0 1 0 1 2", "sequence - --field 3 --maximum-order --profile --json");
    assert_eq!(run.values(&format!("{key} maximum_order_profile")), json!([3, [0, 1, 1, 1, 3]]));
}

#[test]
fn the_bits_of_a_fraction_give_its_denominator() {
    let shell = Shell::new();
    let found = shell.pipe("1011101000", "sequence - --adic --fcsr --json");
    assert_eq!(found.values("connection_integer"), json!(["11"]));
    assert!((found.values("adic_complexity")[0].as_f64().unwrap() - 11_f64.log2()).abs() < 1e-12);
    assert_eq!(found.values("fcsr")[0]["stages"], 3);
    shell.pipe("101110100", "sequence - --fcsr").assert_prints(" -1/11\n");
    shell.pipe(&("0".repeat(2000) + "1"), "sequence - --adic").assert_prints("of 2001 bits");
    for flag in ["--adic", "--fcsr"] {
        let run = shell.pipe("0 1 2", &format!("sequence - --field 3 {flag}"));
        run.assert_fails(1, &format!("{flag}: the 2-adic complexity is defined for bits"));
    }
    shell.pipe("[]", "sequence - --adic").assert_fails(1, "--adic: this needs at least one term");
}

#[test]
fn barkers_sequence_has_its_sidelobe_and_merit_factor() {
    let (shell, keys) = (Shell::new(), "aperiodic_sidelobe merit_factor");
    let of =
        |terms, options| shell.pipe(terms, &format!("sequence - --aperiodic --json {options}"));
    let found = of("0000011001010", "").values(keys);
    assert!(found[0] == 1 && (found[1].as_f64().unwrap() - 169. / 12.).abs() < 1e-12);
    assert_eq!(of("1", "").values(keys), json!([null, null]));
    assert_eq!(of("1 0 2", "--field 3 --signal integers").values(keys), json!([1, 2.0]));
    of("1 2", "--field 4 --signal integers").assert_fails(1, "--aperiodic: GF(4) is not a prime");
    shell.pipe("1", "sequence - --signal integers").assert_fails(2, "--aperiodic");
}
