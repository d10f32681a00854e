//! `--axes`, and bases that are saved or long.

use lincomp_ff::Gf;
use lincomp_groebner::Basis;
use serde_json::json;

use crate::shell::Shell;

/// A folder with a[i, j, k] = ij + k over GF(3), in `a.json`.
fn shell() -> Shell {
    let layer = |i: usize| [0, 1, 2].map(|j| [0, 1, 2].map(|k| (i * j + k) % 3));
    let shell = Shell::new();
    shell.write("a.json", json!([0, 1, 2].map(layer)).to_string());
    shell
}

const SOURCE: &str = "a.json --field 3";

#[test]
fn the_joint_complexity_is_over_the_axes_in_any_sequence() {
    let shell = shell();
    let joint = |axes: &str| {
        let run = shell.run(&format!("compare {SOURCE} {axes} --json"));
        run.values("complexity axes joint joint_normalized")
    };
    // The slices along x and z span 1, i and k; those along x and y span 1, i, j and ij.
    assert_eq!(joint("--axes 2,0"), json!([4, [0, 2], 3, "1/3"]));
    assert_eq!(joint("--axes 0,1"), json!([4, [0, 1], 4, "4/9"]));
    assert_eq!(joint("--axes 0,1,2"), json!([4, [0, 1, 2], 4, "4/27"]));
    assert_eq!(joint("--axes 1"), joint("--axis 1"));
    shell.run(&format!("compare {SOURCE} --axes 2,0")).assert_prints("3 over axes 0,2\n");
}

#[test]
fn a_basis_over_some_axes_keeps_the_names_of_their_variables() {
    let shell = shell();
    let run = |options: &str| shell.run(&format!("basis {SOURCE} --axes 2,0 {options}"));
    run("").assert_prints("\n\nz^2 + z + 1\nx*z + 2*x + 2*z + 1\nx^2 + x + 1\n");
    let values = run("--json --variables x3,x").values("complexity axes joint ranking basis");
    assert_eq!(
        values.as_array().unwrap()[..4],
        [json!(4), json!([0, 2]), json!(3), json!(["z", "x"])]
    );
    assert_eq!(values[4][0], json!([[1, [2, 0]], [1, [1, 0]], [1, [0, 0]]]));
    run("--format singular --staircase s.svg").assert_prints("ring R = 3, (x, z), Dp;");
    assert!(shell.read("s.svg").contains("x across, z up"));
    run("--variables y,x").assert_fails(1, "--variables: name each of x,z once");

    let basis =
        |options: &str| shell.run(&format!("basis {SOURCE} {options} --json")).values("basis");
    assert_eq!(basis("--axes 1,2,0"), basis(""));
}

#[test]
fn unknown_and_repeated_axes_are_named() {
    let shell = shell();
    for command in ["compare", "basis"] {
        let run = |axes: &str| shell.run(&format!("{command} {SOURCE} {axes}"));
        run("--axes 0,3").assert_fails(1, "--axes: there is no axis 3");
        run("--axes 2,0,2").assert_fails(1, "--axes: axis 2 is named twice");
        run("--axes 0,y").assert_fails(2, "'y' for '--axes");
        run("--axes=").assert_fails(2, "--axes");
    }
    shell
        .run(&format!("compare {SOURCE} --axes 0 --axis 1"))
        .assert_fails(2, "cannot be used with");
}

#[test]
fn a_saved_basis_loads_in_the_library() {
    let shell = shell();
    let run = shell.run(&format!("basis {SOURCE} --order lex --variables z,x,y --save b.json"));
    let basis: Basis<Gf> = serde_json::from_str(&shell.read("b.json")).unwrap();
    assert!(run.text().ends_with(&format!("\n\n{basis}\n")));
}

#[test]
fn long_polynomials_with_high_exponents_print_as_in_the_library() {
    let shell = Shell::new();
    shell.write("s.txt", format!("1 4 {}", "0 ".repeat(19_998)));
    let run = shell.run("basis s.txt --field 5 --save b.json");
    let basis: Basis<Gf> = serde_json::from_str(&shell.read("b.json")).unwrap();
    let polynomial = basis.polynomials().next().unwrap();
    assert_eq!(polynomial.terms().len(), 20_000);
    assert!(run.text().ends_with(&format!("\n\n{polynomial}\n")));
}
