//! What other programs print and save.

use std::collections::BTreeSet;
use std::fs;

use serde_json::{Value, json};

use crate::shell::{Run, Shell, data};

/// The cause that is named for each file of `printouts` that is refused.
const REFUSALS: [(&str, &str); 7] = [
    ("int32.bin", "numbers of 4 bytes each"),
    ("sage-other-generator.txt", "z4 generates a field of degree 4"),
    ("sage-side-by-side.txt", "side by side"),
    ("magma-transpose.txt", "Transpose is not understood"),
    ("galois-large-conway.txt", "give it with --modulus"),
    ("missing-cell.csv", "line 4, column 2: the empty cell"),
    ("triples.mtx", "Matrix Market"),
];
/// The same for each that is read as its flags demand, with a warning.
const WARNINGS: [(&str, &str); 2] =
    [("bits-as-raw.hex", "--form hex"), ("dieharder.txt", "looks like text")];

/// The rows of a folder's `expected.tsv`, which must cover all its files.
fn rows(folder: &str) -> Vec<[String; 4]> {
    let table = fs::read_to_string(data(folder).join("expected.tsv")).unwrap();
    let cells = |row: &str| Vec::from_iter(row.split('\t').map(String::from)).try_into().unwrap();
    let rows: Vec<[String; 4]> = table.lines().skip(1).map(cells).collect();
    let files: BTreeSet<_> = rows.iter().map(|[file, ..]| file).collect();
    assert_eq!(files.len() + 1, fs::read_dir(data(folder)).unwrap().count());
    rows
}

fn run_on(folder: &str, file: &str, arguments: &str) -> Run {
    let shell = Shell::new();
    shell.write(file, fs::read(data(folder).join(file)).unwrap());
    shell.run(&format!("{arguments} {file} --json"))
}

#[test]
fn a_file_that_is_easy_to_misread_is_understood_or_refused() {
    for [file, arguments, result, allowed] in rows("printouts") {
        let run = run_on("printouts", &file, &arguments);
        let cause =
            |causes: &[(&str, &'static str)]| causes.iter().find(|it| it.0 == file).map(|it| it.1);
        if let Some(cause) = cause(&REFUSALS) {
            assert!(allowed.contains("a refusal"), "{file}");
            run.assert_fails(1, cause);
        } else if let Some(cause) = cause(&WARNINGS) {
            assert!(allowed.contains("a warning") && run.stderr.contains(cause), "{run:?}");
        } else {
            for (key, value) in result.split("; ").map(|fact| fact.split_once(' ').unwrap()) {
                let expected: Value = serde_json::from_str(value).unwrap();
                assert_eq!(run.values(key)[0], expected, "{key} of {file}");
            }
        }
    }
}

#[test]
fn what_other_systems_really_wrote_reads_back_as_their_array() {
    for [file, flags, expected, _] in rows("runs") {
        let run = run_on("runs", &file, &format!("construct {flags}"));
        if let Some(cause) = expected.strip_prefix("refused: ") {
            run.assert_fails(1, cause);
            continue;
        }
        let numbers = |list: &str| {
            json!(Vec::from_iter(list.split([',', ' ']).filter_map(|it| it.parse::<u64>().ok())))
        };
        let mut parts = expected.split("; ").map(numbers);
        assert_eq!(run.values("field"), parts.next().unwrap(), "{file}");
        for (key, part) in ["period", "entries", "modulus"].into_iter().zip(parts) {
            assert_eq!(run.values(key)[0], part, "{key} of {file}");
        }
    }
}

#[test]
fn a_png_image_says_which_level_is_one() {
    assert!(run_on("printouts", "grey.png", "complexity").stderr.contains("white is read as 1"));
}

#[test]
fn a_modulus_may_be_an_integer_a_list_or_a_polynomial_in_any_letter() {
    for modulus in
        ["13", "0xd", "0b1101", "0o15", "1,0,1,1", "D^3+D^2+1", "t**3+t**2+1", "α^3+α^2+1"]
    {
        let run =
            Shell::new().pipe("1 2", &format!("construct - --field 8 --modulus {modulus} --json"));
        assert_eq!(run.values("modulus"), json!([[1, 0, 1, 1]]), "{modulus}");
    }
    let ternary = Shell::new().pipe("1 2", "construct - --field 9 --modulus 10 --json");
    assert_eq!(ternary.values("modulus"), json!([[1, 0, 1]]));
    Shell::new().pipe("1 2", "construct - --field 8 --modulus 0x11b").assert_fails(1, "degree 8");
}

#[test]
fn a_field_that_a_printout_names_by_size_alone_takes_its_modulus_from_the_flag() {
    let conway = "x^36+x^23+x^22+x^20+x^19+x^17+x^14+x^13+x^8+x^6+x^5+x+1";
    for field in ["", "--field 2^36"] {
        let arguments = format!("complexity {field} --modulus {conway}");
        let run = run_on("printouts", "galois-large-conway.txt", &arguments);
        assert_eq!(run.values("complexity"), json!([1]));
    }
}

#[test]
fn shifts_and_coordinates_count_from_one_by_a_flag() {
    let shell = Shell::new();
    let entries = |input: &str, flags: &str| {
        shell.pipe(input, &format!("construct {flags} --json")).values("entries")
    };
    let expected = entries("3 5\n0 * 4\n", "-");
    assert_eq!(entries("3 5\n1 * 5\n", "- --count-from 1"), expected);
    assert_eq!(entries("", "--shifts 1,*,5 --column legendre -p 5 --count-from 1"), expected);
    assert_eq!(entries("3\n1 2\n1 2 0\n1 1 2\n", "- --count-from 1"), json!([[2, 0]]));
    for (input, flags, cause) in [
        ("3 5\n1 * 5\n", "-", "--count-from 1"),
        ("3 5\n0 * 4\n", "- --count-from 1", "write 1 to 5"),
        ("1 0 1", "- --count-from 1", "the file holds entries"),
        ("", "--shifts 0,1 --column legendre -p 5 --count-from 1", "they count from 1"),
        ("", "--family f1 -p 5 --count-from 1", "no use for it"),
    ] {
        shell.pipe(input, &format!("construct {flags}")).assert_fails(1, cause);
    }
}
