//! Files in, and files out.

use std::fs;

use serde_json::json;

use crate::shell::{Shell, data};

/// How each file to refuse is refused.
const REFUSALS: [(&str, &str); 10] = [
    ("empty.txt", "there are no entries"),
    ("ragged.txt", "line 2 has 2 entries, not 3"),
    ("hole.csv", "line 2, column 3: the empty cell"),
    ("typo.txt", "line 2, column 3: O is not an integer"),
    ("fraction.txt", "line 2, column 3: 0.5 is not an integer"),
    ("no-field.txt", "--field is needed"),
    ("elided.txt", "the printout was shortened"),
    ("coordinate-twice.txt", "line 5, column 1: (0, 1) is given twice"),
    ("coordinate-outside.txt", "line 6, column 1: (2, 1) is outside the period"),
    ("coordinate-huge.txt", "size limit"),
];

#[test]
fn every_saved_form_gives_what_its_table_expects() {
    let shell = Shell::new();
    let table = fs::read_to_string(data("forms/expected.tsv")).unwrap();
    let rows: Vec<_> = table.lines().skip(1).map(|row| row.split_once('\t').unwrap()).collect();
    assert_eq!(rows.len() + 1, fs::read_dir(data("forms")).unwrap().count());
    for (name, expected) in rows {
        shell.write("file", fs::read(data("forms").join(name)).unwrap());
        let run = shell.run("compare file --json");
        if let Some(name) = name.strip_prefix("refuse-") {
            run.assert_fails(1, REFUSALS.iter().find(|refusal| refusal.0 == name).unwrap().1);
        } else {
            let found = run.values("period complexity joint");
            let found = format!(
                "period {},{}; complexity {}; joint {}",
                found[0][0], found[0][1], found[1], found[2]
            );
            assert_eq!(found, expected, "{name}");
        }
    }
}

#[test]
fn every_written_form_reads_back_with_no_flags() {
    let shell = Shell::new();
    shell.write("custom", "# lincomp field=9 modulus=1,0,1 period=1,2,2\n3 8 0 1");
    for source in
        ["--family a5 -p 3", "--family a2 -q 9", "--column legendre -p 7 --field 3", "custom"]
    {
        let original = shell.run(&format!("construct {source} --json"));
        for target in ["a.txt", "a.csv", "a.json", "a.npy", "a --format coordinates"] {
            assert_eq!(shell.run(&format!("construct {source} --output {target}")).text(), "");
            let copy =
                shell.run(&format!("construct {} --json", target.split(' ').next().unwrap()));
            assert_eq!((copy.text(), &*copy.stderr), (original.text(), ""), "{source} as {target}");
        }
    }
}

#[test]
fn a_batch_gives_one_labelled_result_for_each_array() {
    let batch = "2\nTest 1\nconstant\n\n0 1\n1 1\nTest 2\npulse\n\n0 0\n1 1\n";
    let results = Shell::new().pipe(batch, "complexity - --json").objects();
    let found: Vec<_> =
        results.iter().map(|result| json!([result["label"], result["complexity"]])).collect();
    assert_eq!(found, [json!(["Test 1 | constant", 1]), json!(["Test 2 | pulse", 2])]);
    let shifts = Shell::new().pipe("6 7\n3 6 0 1 0 3\n", "complexity - --json");
    assert_eq!(shifts.values("label normalized"), json!(["shifts 3,6,0,1,0,3", "19/42"]));
}

#[test]
fn symbols_and_raw_bits_follow_their_flags() {
    let shell = Shell::new();
    shell.pipe("-1 0 1", "complexity - --field 2").assert_fails(1, "-1 and 1 would merge");
    shell.pipe("1 -1 -1", "complexity -").assert_fails(1, "--map 1=0,-1=1");
    assert_eq!(
        shell.pipe("1 -1 -1", "construct - --map -1=1,1=0 --json").values("entries"),
        json!([[0, 1, 1]])
    );
    let text_as_bits = shell.pipe("0110", "sequence - --bit-order msb --json");
    assert_eq!(text_as_bits.values("length"), json!([32]));
    assert!(
        text_as_bits.stderr.starts_with("warning: the file looks like text"),
        "{text_as_bits:?}"
    );
}

#[test]
fn a_failure_leaves_the_output_file_as_it_was() {
    let shell = Shell::new();
    shell.write("out", "old");
    shell
        .run("basis --family f1 -p 31 --memory-limit 1K --output out")
        .assert_fails(1, "--memory-limit");
    assert_eq!(shell.read("out"), "old");
    assert_eq!(fs::read_dir(shell.path("")).unwrap().count(), 1);
}
