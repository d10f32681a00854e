//! The commands in the READMEs, the manual and `--help` run as written, and print what is shown.

#![cfg(unix)]

use std::path::Path;
use std::process::{Command, Stdio};
use std::{env, fs};

/// A line that holds one of these is slow, does not end, or needs another program.
const LEFT_OUT: [&str; 8] =
    ["lincomp paper", "lincomp serve", ".ci/", "cargo ", "curl ", "parallel ", "Singular", "SLURM"];

/// Runs a script in a folder, and returns what it prints.
fn run(script: &str, folder: &Path) -> String {
    let script = script.replace("\\\n", "").replace("cargo run --release --", "lincomp");
    let is_run = |line: &&str| !LEFT_OUT.iter().any(|part| line.contains(part));
    let binaries = Path::new(env!("CARGO_BIN_EXE_lincomp")).parent().unwrap();
    let output = Command::new("sh")
        .args(["-exc", &script.lines().filter(is_run).collect::<Vec<_>>().join("\n")])
        .env("PATH", format!("{}:{}", binaries.display(), env::var("PATH").unwrap()))
        .current_dir(folder)
        .stdin(Stdio::null())
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// Runs the `sh` blocks that use the calculator or write its input, in order and in one folder, and
/// returns their number. A `text` block right after one is its output, less any lines left out.
fn run_page(page: &Path) -> usize {
    let (text, folder) = (fs::read_to_string(page).unwrap(), tempfile::tempdir().unwrap());
    let parts: Vec<_> = text.split("```").collect();
    let mut count = 0;
    for (i, block) in parts.iter().enumerate().skip(1).step_by(2) {
        let Some(script) = block.strip_prefix("sh\n") else { continue };
        let words = ["lincomp ", "cargo run --release -- ", "cat ", "echo ", "printf "];
        if !words.iter().any(|word| script.contains(word)) {
            continue;
        }
        count += 1;
        let output = run(script, folder.path());
        let next = parts.get(i + 2).filter(|_| parts[i + 1].trim().is_empty());
        let shown = next.and_then(|block| block.strip_prefix("text\n")).unwrap_or_default();
        let mut printed = output.lines();
        for line in shown.lines().filter(|line| !["...", "…"].contains(line)) {
            assert!(printed.any(|it| it == line), "{page:?} shows `{line}`, but got:\n{output}");
        }
    }
    count
}

#[test]
fn the_commands_in_the_readmes_run() {
    let calculator = Path::new(env!("CARGO_MANIFEST_DIR"));
    for page in ["README.md", "../README.md"] {
        assert!(run_page(&calculator.join(page)) > 0, "{page}");
    }
}

#[test]
fn the_commands_in_the_manual_run() {
    let files = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../docs")).unwrap();
    let pages = files
        .map(|file| file.unwrap().path())
        .filter(|path| path.extension() == Some("md".as_ref()))
        // Its commands are sized for a release build.
        .filter(|page| !page.ends_with("performance.md"));
    assert!(pages.map(|page| run_page(&page)).sum::<usize>() > 10);
}

#[test]
fn the_examples_in_the_help_run() {
    let folder = tempfile::tempdir().unwrap();
    for command in [
        "",
        "complexity",
        "compare",
        "basis",
        "ideal",
        "sequence",
        "construct",
        "sweep",
        "completions",
    ] {
        let help = run(&format!("lincomp {command} --help"), folder.path());
        let (_, examples) = help.split_once("Examples:\n").unwrap();
        run(examples.split("\n\n").next().unwrap(), folder.path());
    }
}
