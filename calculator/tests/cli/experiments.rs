//! `sweep` and `paper`.

use std::fs;

use serde_json::json;

use crate::shell::{Shell, data};

#[test]
fn sweeps_agree_with_an_independent_table() {
    let shell = Shell::new();
    let table = fs::read_to_string(data("families.csv")).unwrap();
    for (family, max) in
        [("f1", 31), ("f2", 31), ("a1", 41), ("a2", 49), ("a3", 7), ("a4", 7), ("a5", 7)]
    {
        let run = shell.run(&format!("sweep --family {family} --max {max}"));
        let rows: Vec<_> = (run.text().lines().map(|row| row.split(',').collect::<Vec<_>>()))
            .map(|cells| [0, 1, 5, 6, 7, 9].map(|column| cells[column]).join(","))
            .collect();
        let is_covered = |row: &&str| {
            row.starts_with(family) && row.split(',').nth(1).unwrap().parse::<u64>().unwrap() <= max
        };
        assert_eq!(Some(&*rows[0]), table.lines().next());
        for expected in table.lines().filter(is_covered) {
            assert!(rows.iter().any(|row| row == expected), "{expected} is not in {rows:?}");
        }
    }
}

#[test]
fn a_row_has_every_measure() {
    let run = Shell::new().run("sweep --family a3 -p 3 --json");
    let keys =
        "family p field period complexity normalized column_or_floor_normalized joint formula";
    assert_eq!(run.values(keys), json!(["a3", 3, 2, [3, 3, 8], 48, "2/3", "3/4", 6, 48]));
}

#[test]
fn all_parameters_are_swept_at_one_size() {
    let rows = Shell::new().run("sweep --family a1 -p 11 --all-parameters --json").objects();
    assert_eq!(Vec::from_iter(rows.iter().map(|row| &row["constant"])), [3, 4]);
}

#[test]
fn shards_share_out_the_rows_whether_they_count_from_0_or_from_1() {
    let shell = Shell::new();
    let sizes = |shard: &str| {
        let rows = shell
            .run(&format!("sweep --family f1 --min 5 --max 19 --json --shard {shard}"))
            .objects();
        json!(Vec::from_iter(rows.iter().map(|row| &row["p"])))
    };
    assert_eq!(
        ["1/3", "2/3", "3/3", "0/3"].map(sizes),
        [[5, 13], [7, 17], [11, 19], [11, 19]].map(|p| json!(p))
    );
}

#[test]
fn a_sweep_cut_at_any_byte_resumes_to_the_same_file() {
    let shell = Shell::new();
    for name in ["rows.csv", "rows.jsonl"] {
        let sweep = format!("sweep --family a2 -q 3 --all-parameters --output {name}");
        assert_eq!(shell.run(&sweep).text(), "");
        let whole = shell.read(name);
        for cut in [0, 5, whole.find('\n').unwrap(), whole.len() / 2, whole.len() - 1, whole.len()]
        {
            shell.write(name, &whole[..cut]);
            assert_eq!(
                (shell.run(&sweep).text(), shell.read(name)),
                ("", whole.clone()),
                "{name} cut at {cut}"
            );
        }
    }
}

#[test]
fn rows_that_are_there_are_not_computed_again() {
    let shell = Shell::new();
    let marked = shell.run("sweep --family f1 -p 5").text().replace(",12,", ",kept,");
    shell.write("rows.csv", &marked);
    assert!(shell.run("sweep --family f1 --max 7 --output rows.csv").stderr.contains("resuming"));
    assert!(shell.read("rows.csv").starts_with(&marked));
    assert_eq!(shell.read("rows.csv").lines().count(), 4);
}

#[test]
fn a_file_that_is_no_sweep_is_left_alone() {
    let shell = Shell::new();
    for (content, format) in
        [("notes", "csv"), ("notes\n", "csv"), ("notes", "json"), ("{}\n", "json")]
    {
        shell.write("notes", content);
        shell
            .run(&format!("sweep --family f1 --max 7 --output notes --format {format}"))
            .assert_fails(1, "other than a sweep");
        assert_eq!(shell.read("notes"), content);
    }
}

#[test]
fn the_paper_is_reproduced() {
    let shell = Shell::new();
    let run = shell.run("paper --output results");
    assert!(run.text().lines().all(|line| line.starts_with("ok")));
    run.assert_prints("L_n(F1) = 1/2 - 1/(2p^2) for the 53 primes from 3 to 251");
    assert!(shell.read("results/table-1.csv").contains("23x23x528,139392,"));
    assert!(shell.read("results/a1-a2.svg").matches("<circle").count() > 100);
    assert_eq!(shell.read("results/random.svg").matches("<circle").count(), 500);

    // The two lines of 20 points. Heights run down the page, so the bound has the lesser.
    let plot = shell.read("results/random.svg");
    assert!(plot.contains("bound on the expected value"));
    let lists = plot.split(" points=\"").skip(1).map(|rest| rest.split('"').next().unwrap());
    let height = |point: &str| point.split_once(',').unwrap().1.parse::<f64>().unwrap();
    let lines = lists.map(|list| Vec::from_iter(list.split_whitespace().map(height)));
    let [bound, mean] = Vec::from_iter(lines.filter(|line| line.len() == 20)).try_into().unwrap();
    assert!(bound.iter().zip(mean).all(|(&bound, mean)| bound < mean));
}
