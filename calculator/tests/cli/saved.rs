//! Files that a release wrote keep opening. They are never written again.

use std::fs;

use serde_json::json;

use crate::shell::{Shell, data};

/// A folder with a copy of the saved file.
fn shell_with(name: &str) -> Shell {
    let shell = Shell::new();
    shell.write(name, fs::read(data("saved").join(name)).unwrap());
    shell
}

#[test]
fn saved_arrays_open_with_no_flags() {
    for name in ["array-1.txt", "array-1.csv", "array-1.json", "array-1.npy", "coordinates-1.txt"] {
        let run = shell_with(name).run(&format!("construct {name} --json"));
        let expected = json!([9, [1, 0, 1], [2, 1, 3], [3, 8, 0, 1, 5, 7]]);
        assert_eq!(run.values("field modulus period entries"), expected, "{name}");
    }
}

#[test]
fn saved_sweeps_are_resumed() {
    for name in ["sweep-1.csv", "sweep-1.jsonl"] {
        let shell = shell_with(name);
        let saved = shell.read(name);
        assert_eq!(shell.run(&format!("sweep --family a2 --max 7 --output {name}")).text(), "");
        assert_eq!(shell.read(name).strip_prefix(&saved).unwrap().lines().count(), 1, "{name}");
    }
}
