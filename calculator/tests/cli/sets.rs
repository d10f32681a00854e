//! `set`.

use serde_json::json;

use crate::shell::Shell;

const KEYS: &str = "members peak least_complexity greatest_complexity joint";

#[test]
fn the_standard_sets_have_their_published_measures() {
    let shell = Shell::new();
    for (set, expected) in [
        ("gold -p 128", [129, 17, 7, 14, 14]),
        ("gold -p 64", [65, 17, 6, 12, 12]),
        ("small-kasami -p 256", [16, 17, 8, 12, 12]),
        ("large-kasami -p 64", [520, 17, 3, 15, 15]),
    ] {
        let run = shell.run(&format!("set --set {set} --json"));
        let found = run.values(KEYS);
        // Which members of a large Kasami set have the least complexity is a matter of convention.
        for k in (0..5).filter(|&k| k != 2 || !set.starts_with("large")) {
            assert_eq!(found[k], expected[k], "{set}: {found}");
        }
        let (m, n) = (f64::from(expected[0]), run.values("period")[0][0].as_f64().unwrap());
        let bound = run.values("welch_bound")[0].as_f64().unwrap();
        assert!((bound * bound - n * n * (m - 1.) / (m * n - 1.)).abs() < 1e-9);
    }
}

#[test]
fn a_written_set_of_arrays_measures_as_its_construction_does() {
    let shell = Shell::new();
    let set = "--set exponential-quadratic -p 11";
    shell.run(&format!("construct {set} --output set.npy")).text();
    let keys = format!("{KEYS} period peak_at welch_bound");
    let found = shell.run("set set.npy --json --threads 1").values(&keys);
    assert_eq!(found, shell.run(&format!("set {set} --json")).values(&keys));
    assert_eq!((&found[0], &found[5]), (&json!(10), &json!([10, 11])));
}

#[test]
fn the_peak_names_its_members_and_its_shift() {
    let shell = Shell::new();
    let rows = "1110100\n0000001\n1010011\n";
    let run = shell.pipe(rows, "set - --json");
    let place = json!({"pair": [0, 2], "shift": [2], "value": 7, "magnitude": 7.0});
    assert_eq!(run.values("peak peak_at cross_peak"), json!([7, place, place]));
    assert_eq!(run.values(KEYS), json!([3, 7, 3, 7, 7]));
    let text = shell.pipe(rows, "set -");
    text.assert_prints("7 at shift 2 between members 0 and 2");
    text.assert_prints("3 at shift 1 of member 1");
    assert_eq!(shell.pipe(rows, "set - --signal integers --json").values("peak"), json!([4]));
    shell.pipe("0 1 1\n0 0 0\n", "set - --field 3").assert_prints("magnitude 1.732051");
}

#[test]
fn a_set_that_cannot_be_compared_is_refused_with_the_cause() {
    let shell = Shell::new();
    shell.pipe("1110100", "set -").assert_fails(1, "a set needs two axes or more");
    shell.pipe("1 1 0\n1 0\n", "set -").assert_fails(1, "line 2");
    shell.pipe("1", "set - --shape 1,1").assert_fails(1, "nothing to compare");
    shell
        .pipe("1 2\n3 0\n", "set - --field 4 --signal integers")
        .assert_fails(1, "not a prime field");
    shell.run("set --set gold -p 524288").assert_fails(1, "524289 members");
    shell.run("set --set large-kasami -p 4096").assert_fails(1, "too large to compare");
    shell.run("set --random --shape 99,999 --memory-limit 100K").assert_fails(1, "--memory-limit");
}
