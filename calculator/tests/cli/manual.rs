//! The examples in the manual and in `--help` run as they are written.

#![cfg(unix)]

use std::path::Path;
use std::process::Command;
use std::{env, fs};

use crate::shell::Shell;

/// Runs the lines in order in one folder, but for those that are slow or need another program.
fn assert_runs<'a>(lines: impl Iterator<Item = &'a str>) {
    let others = ["Singular", "parallel", "#SBATCH", "SLURM", "lincomp serve", "lincomp paper"];
    let script: Vec<_> =
        lines.filter(|line| !others.iter().any(|other| line.contains(other))).collect();
    assert!(script.len() > 5);
    let shell = Shell::new();
    let binaries = Path::new(env!("CARGO_BIN_EXE_lincomp")).parent().unwrap();
    let path = format!("{}:{}", binaries.display(), env::var("PATH").unwrap());
    let mut sh = Command::new("sh");
    let output = sh
        .args(["-exc", &script.join("\n")])
        .env("PATH", path)
        .current_dir(shell.path(""))
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}

#[test]
fn the_commands_in_the_manual_run() {
    for page in ["command-line.md", "file-formats.md"] {
        let text =
            fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs").join(page))
                .unwrap();
        assert_runs(
            text.split("```sh\n")
                .skip(1)
                .flat_map(|block| block.split("```").next().unwrap().lines()),
        );
    }
}

#[test]
fn the_examples_in_the_help_run() {
    let commands =
        ["", "complexity", "compare", "basis", "sequence", "construct", "sweep", "completions"];
    let pages = commands.map(|command| Shell::new().run(&format!("{command} --help")));
    let examples = pages.iter().map(|page| page.text().split_once("Examples:\n").unwrap().1);
    assert_runs(examples.flat_map(|examples| examples.lines().take_while(|line| !line.is_empty())));
}

#[test]
fn completions_know_the_options() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        Shell::new().run(&format!("completions {shell}")).assert_prints("all-parameters");
    }
}
