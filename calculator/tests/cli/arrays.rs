//! `complexity`, `compare` and `basis`.

use serde_json::json;

use crate::shell::{EXAMPLE_2, Shell};

#[test]
fn the_text_names_the_field_and_period_that_were_read() {
    let run = Shell::new().pipe("0 1 2 2 1 0", "complexity - --field 3 --shape 2,3");
    assert_eq!(
        run.text(),
        "field       GF(3)\nperiod      2,3\ncomplexity  3\nnormalized  1/2 (0.500000)\n"
    );
}

#[test]
fn compare_gives_the_three_measures() {
    let shell = Shell::new();
    let run = shell.run(&format!("compare {EXAMPLE_2} --json"));
    let keys = "field period complexity normalized joint joint_normalized unfolded";
    assert_eq!(run.values(keys), json!([2, [6, 7], 19, "19/42", 4, "4/7", 19]));
    let constant_columns = shell.pipe("1 0\n1 0", "compare - --axis 0 --json");
    assert_eq!(constant_columns.values("complexity joint unfolded"), json!([2, 1, null]));
    shell.pipe("1 0\n1 0", "compare - --axis 2").assert_fails(1, "--axis: there is no axis 2");
}

#[test]
fn balance_and_correlation_come_on_request() {
    let shell = Shell::new();
    let run = shell.pipe("1011100", "compare - --balance --correlation --json");
    assert_eq!(run.values("balance imbalance"), json!([[[0, 3], [1, 4]], 1]));
    assert_eq!(
        run.values("peak_sidelobe")[0],
        json!({"shift": [1], "value": -1, "magnitude": 1.0})
    );
    let ones = shell.pipe("1011100", "compare - --correlation --signal integers --json");
    assert_eq!(ones.values("peak_sidelobe")[0]["value"], 2);
    shell.write("other", "1110010");
    let crossed = shell.pipe("1011100", "compare - --cross-correlation other --json");
    assert_eq!(
        crossed.values("cross_correlation_peak")[0],
        json!({"shift": [2], "value": 7, "magnitude": 7.0})
    );
    shell.pipe("101", "compare - --cross-correlation other").assert_fails(1, "differ");
}

/// The array (−1)^(i + j) + 1 over GF(3), on which x and y act alike.
const CHECKERED: &str = "# lincomp field=3\n2 0\n0 2";

#[test]
fn every_engine_gives_the_same_basis() {
    let shell = Shell::new();
    for engine in ["auto", "rst", "sakata"] {
        let run = shell.pipe(CHECKERED, &format!("basis - --json --order lex --engine {engine}"));
        let basis = json!([[[1, [0, 2]], [2, [0, 0]]], [[1, [1, 0]], [2, [0, 1]]]]);
        assert_eq!(run.values("complexity order basis"), json!([2, "lex", basis]));
        let run = shell.run(&format!("complexity {EXAMPLE_2} --json --engine {engine}"));
        assert_eq!(run.values("complexity"), json!([19]));
    }
}

#[test]
fn variables_can_be_ranked_anew() {
    let shell = Shell::new();
    shell.pipe(CHECKERED, "basis - --variables y,x").assert_prints("\n\ny + 2*x\nx^2 + 2\n");
    shell.pipe(CHECKERED, "basis - --variables y,y").assert_fails(1, "name each of x,y once");
    let sage = shell.pipe(CHECKERED, "basis - --variables y,x --format sage");
    sage.assert_prints("PolynomialRing(K, 2, 'y,x', order='deglex')");
    sage.assert_prints("R({(1, 0): 1, (0, 1): 2, }),");
}

#[test]
fn scripts_write_coefficients_in_the_root_of_the_modulus() {
    // The powers of z + 1 modulo z² + 1, so the basis is x − (z + 1).
    let powers = "1 4 6 7 2 8 3 5";
    for (format, part) in [
        (
            "singular",
            "ring R = (3, a), (x), Dp;\nminpoly = a^2 + 1;\nideal I;\nI[1] = x + (2*a + 2);\n",
        ),
        ("sage", "K = GF(9, 'a', modulus=[1, 0, 1])"),
        ("sage", "R({(1,): 1, (0,): (2*a + 2), })"),
        (
            "latex",
            "% \\alpha^{2} + 1 = 0\n\\begin{align*}\ng_{1} &= x + (2 \\alpha + 2)\n\\end{align*}\n",
        ),
    ] {
        let arguments = format!("basis - --field 9 --modulus x^2+1 --format {format}");
        Shell::new().pipe(powers, &arguments).assert_prints(part);
    }
}

#[test]
fn pictures_are_drawn_on_request() {
    let shell = Shell::new();
    shell
        .run(&format!("basis {EXAMPLE_2} --picture a.svg --staircase s.svg"))
        .assert_prints("19/42");
    assert!(shell.read("a.svg").contains("period 6 × 7 over GF(2)"));
    assert!(shell.read("s.svg").contains("L = 19") && shell.read("s.svg").contains(">y⁴<"));
}

#[test]
fn a_script_is_written_only_over_a_field_that_its_system_has() {
    let export = |field: &str, format: &str| {
        Shell::new().pipe("1 2 3", &format!("basis - --field {field} --format {format}"))
    };
    // These are the primes on either side of 2^29.
    for format in ["singular", "sage"] {
        export("536870909^2", format).assert_prints("complexity: 3");
        export("536870923", format).assert_prints("complexity: 3");
        export("536870923^2", format).assert_fails(1, "Singular has no extension field");
    }
    export("2147483659", "sage").assert_prints("K = GF(2147483659)");
}

#[test]
fn bad_usage_exits_with_2() {
    for (arguments, cause) in [
        ("", "Usage"),
        ("complexity", "give a file"),
        ("complexity --family f1", "needs a size"),
        ("complexity --family f9 -p 3", "there is no family"),
        ("complexity file --family f1 -p 3", "not both"),
        ("complexity --family f1 -p 3 --form grid", "need a file"),
        ("complexity --shifts vector -p 3", "--column and --floor"),
        ("complexity - --modulus 1,1,1", "needs --field"),
        ("basis --family f1 -p 3 --order best", "grevlex"),
        ("sweep --family f1", "--max"),
        ("sweep --family f1 --max 9 --shard 3/2", "I at most N"),
    ] {
        Shell::new().run(arguments).assert_fails(2, cause);
    }
}

#[test]
fn bad_input_exits_with_1() {
    for (arguments, cause) in [
        ("complexity missing.txt", "missing.txt: "),
        ("complexity - --field 42", "--field: 42 is not a prime power"),
        ("complexity - --field 4 --modulus x^2+1", "reducible"),
        ("complexity - --field 4 --modulus x^3+x+1", "GF(4) needs degree 2"),
        ("complexity - --shape 2,0", "length 0"),
        ("complexity - --shape 4294967296,4294967296,2", "size limit"),
        ("complexity - --shape 3", "needs 3 entries, but the file has 4"),
        ("construct - --output no/such/folder", "no/such/folder: "),
        ("basis - --field 2147483659 --format singular", "Singular has no field"),
    ] {
        Shell::new().pipe("1 0 1 1", arguments).assert_fails(1, cause);
    }
}

#[test]
fn a_closed_pipe_ends_a_command_quietly() {
    let shell = Shell::new();
    for arguments in [
        "construct --family f1 -p 503",
        "basis --family a2 -q 49",
        "sweep --family a2 -q 81 --all-parameters",
    ] {
        let mut child = shell.command(arguments).spawn().unwrap();
        drop(child.stdout.take());
        let output = child.wait_with_output().unwrap();
        assert!(output.status.success() && output.stderr.is_empty(), "{arguments}: {output:?}");
    }
}
