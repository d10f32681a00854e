//! Runs the binary in a folder of its own.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::Value;
use tempfile::TempDir;

/// The options for the paper's Example 2.
pub const EXAMPLE_2: &str = "--shifts exponential-quadratic --column legendre -p 7";

pub fn data(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/data").join(name)
}

pub struct Shell(TempDir);

impl Shell {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// The command with these arguments, which white space separates.
    pub fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_lincomp"));
        command.args(arguments.split_whitespace()).current_dir(self.0.path());
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    pub fn run(&self, arguments: &str) -> Run {
        self.pipe("", arguments)
    }

    pub fn pipe(&self, input: &str, arguments: &str) -> Run {
        let mut child = self.command(arguments).spawn().unwrap();
        // A command that fails early does not read its input.
        let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
        let output = child.wait_with_output().unwrap();
        let [stdout, stderr] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Run { arguments: arguments.into(), status: output.status.code(), stdout, stderr }
    }
}

#[derive(Debug)]
pub struct Run {
    arguments: String,
    status: Option<i32>,
    stdout: String,
    pub stderr: String,
}

impl Run {
    /// The output of a run that must have succeeded.
    #[track_caller]
    pub fn text(&self) -> &str {
        assert_eq!(self.status, Some(0), "{}: {}", self.arguments, self.stderr);
        &self.stdout
    }

    #[track_caller]
    pub fn objects(&self) -> Vec<Value> {
        self.text().lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    /// The values of some keys, which spaces separate, in the only object.
    #[track_caller]
    pub fn values(&self, keys: &str) -> Value {
        let [object] = &self.objects()[..] else { panic!("not one object: {self:?}") };
        keys.split(' ').map(|key| object.get(key).expect(key).clone()).collect()
    }

    #[track_caller]
    pub fn assert_prints(&self, part: &str) {
        assert!(self.text().contains(part), "{part} is not in:\n{}", self.stdout);
    }

    #[track_caller]
    pub fn assert_fails(&self, status: i32, cause: &str) {
        let is_as_expected = self.status == Some(status) && self.stderr.contains(cause);
        assert!(is_as_expected && self.stdout.is_empty(), "{cause}: {self:?}");
    }
}
