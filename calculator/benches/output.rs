//! How fast the calculator writes bases and arrays, as the tables of `docs/performance.md`.
//!
//! `cargo bench -p lincomp --bench output -- [TEXT]` keeps the rows whose label contains the text.
//! Each command writes to a pipe, and is timed from its first byte to its last.

use std::io::{self, Read};
use std::process::{Command, Stdio};
use std::time::Instant;

/// The label of each row, and the options that give its array.
const BASES: [(&str, &str); 3] = [
    ("F1(251)", "--family f1 -p 251"),
    ("F2(1009)", "--family f2 -p 1009"),
    ("F2(1009), lex", "--family f2 -p 1009 --order lex"),
];
const ARRAYS: [(&str, &str); 4] = [
    ("GF(2)", "--random --shape 2000,2000"),
    ("GF(9)", "--random --shape 2000,2000 --field 9"),
    ("GF(243)", "--random --shape 2000,2000 --field 243"),
    ("GF(65537)", "--random --shape 2000,2000 --field 65537"),
];

fn main() -> io::Result<()> {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    // `cargo test --benches` runs this too, without the flag.
    if !arguments.iter().any(|argument| argument == "--bench") {
        return Ok(());
    }
    let wanted = arguments.iter().find(|word| !word.starts_with('-')).map_or("", String::as_str);
    table("basis", ["text", "json", "latex", "singular", "sage"], &BASES, wanted)?;
    table("construct", ["grid", "csv", "coordinates", "json", "npy"], &ARRAYS, wanted)
}

fn table(command: &str, formats: [&str; 5], rows: &[(&str, &str)], wanted: &str) -> io::Result<()> {
    println!("\n| `{command}`, in MB/s | {} |\n|---|---|---|---|---|---|", formats.join(" | "));
    for (label, options) in rows.iter().filter(|(label, _)| label.contains(wanted)) {
        print!("| {label} |");
        for format in formats {
            print!(
                " {:.0} |",
                bytes_a_second(&format!("{command} {options} --format {format}"))? / 1e6
            );
        }
        println!();
    }
    Ok(())
}

fn bytes_a_second(arguments: &str) -> io::Result<f64> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_lincomp"));
    let mut child = command.args(arguments.split(' ')).stdout(Stdio::piped()).spawn()?;
    let (mut output, mut block) = (child.stdout.take().expect("it is piped"), vec![0; 1 << 16]);
    output.read_exact(&mut block[..1])?;
    let (start, mut bytes) = (Instant::now(), 0);
    while let count @ 1.. = output.read(&mut block)? {
        bytes += count;
    }
    let seconds = start.elapsed().as_secs_f64();
    assert!(child.wait()?.success(), "lincomp {arguments} failed");
    Ok(bytes as f64 / seconds)
}
