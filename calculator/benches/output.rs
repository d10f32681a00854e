//! How fast bases and arrays are written, as the tables of `docs/performance.md`.
//!
//! `cargo bench -p lincomp --bench output -- [TEXT]` keeps the rows whose label contains the text.
//! Each command writes to a pipe, and is timed from its first byte to its last. The best of three
//! runs counts.

use std::error::Error;
use std::io::{self, Read, Write};
use std::process::{Command, Stdio};
use std::time::Instant;

use lincomp_ff::{BigGf, BigUint, Field, Gf, Random, Vector};
use lincomp_groebner::recurrence_basis;
use lincomp_polys::Grlex;
use lincomp_sequences::PeriodicArray;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// The label of each row, and the options that give its array.
const FAMILIES: [(&str, &str); 3] = [
    ("F1(251)", "--family f1 -p 251"),
    ("F2(1009)", "--family f2 -p 1009"),
    ("F2(1009), lex", "--family f2 -p 1009 --order lex"),
];
/// The label and the size of each field, and the side of its [array](with_one_zero).
const FIELDS: [(&str, u64, usize); 9] = [
    ("GF(3)", 3, 1000),
    ("GF(9)", 9, 1000),
    ("GF(243)", 243, 473),
    ("GF(256)", 256, 527),
    ("GF(65537)", 65537, 768),
    ("GF(3^10)", 59049, 671),
    ("GF(2^61 − 1)", (1 << 61) - 1, 630),
    ("GF(2^63)", 1 << 63, 511),
    ("GF(3^40)", 3u64.pow(40), 410),
];
const RUNS: usize = 3;

fn main() -> Result<()> {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    // `cargo test --benches` runs this too, without the flag.
    if !arguments.iter().any(|argument| argument == "--bench") {
        return Ok(());
    }
    let wanted = arguments.iter().find(|word| !word.starts_with('-')).map_or("", String::as_str);
    let fields = FIELDS.into_iter().filter(|(label, ..)| label.contains(wanted));

    let formats = ["text", "json", "latex", "singular", "sage"];
    header("`basis`", &formats);
    for (label, options) in FAMILIES.into_iter().filter(|(label, _)| label.contains(wanted)) {
        row(label, &Vec::from_iter(["basis"].into_iter().chain(options.split(' '))), &formats)?;
    }
    for (label, q, side) in fields.clone() {
        let (field, mut file) = (Gf::new(q)?, tempfile::NamedTempFile::new()?);
        let entries = with_one_zero(&field, side)?.entries().to_string().replace(['[', ']'], "");
        writeln!(file, "{entries}")?;
        let (path, shape) = (file.path().to_string_lossy(), format!("{side},{side}"));
        // Singular has no prime field of this size.
        let formats =
            formats.map(|it| if it == "singular" && field.p() >> 31 > 0 { "" } else { it });
        row(label, &["basis", &path, "--field", &q.to_string(), "--shape", &shape], &formats)?;
    }

    let formats = ["grid", "csv", "coordinates", "json", "npy"];
    header("`construct`", &formats);
    for (label, q, _) in
        [("GF(2)", 2, 0)].into_iter().filter(|it| it.0.contains(wanted)).chain(fields)
    {
        let (shape, q) = (if q >> 32 == 0 { "2000,2000" } else { "500,500" }, q.to_string());
        row(label, &["construct", "--random", "--shape", shape, "--field", &q], &formats)?;
    }

    header("In a program", &["`Basis`", "`MultiPoly`"]);
    let mersenne = |bits: u32| (BigUint::ONE << bits) - 1u8;
    if "GF(65537)".contains(wanted) {
        displayed("GF(65537)", &Gf::new(65537)?, 512)?;
    }
    for (label, p, degree, side) in [
        ("GF(2^127 − 1)", mersenne(127), 1, 378),
        ("GF(2^521 − 1)", mersenne(521), 1, 255),
        ("GF(2^128)", 2u8.into(), 128, 257),
        ("GF(3^50)", 3u8.into(), 50, 151),
    ] {
        if label.contains(wanted) {
            displayed(label, &BigGf::extension(p, degree)?, side)?;
        }
    }
    Ok(())
}

/// A random square whose transform is zero at a pair (ω, ω) of roots of unity. Its basis has a
/// polynomial with a term for nearly each entry, and with the powers of ω as coefficients.
fn with_one_zero<F: Field>(field: &F, side: usize) -> Result<PeriodicArray<F>> {
    let units = field.size() - 1u8;
    let divides_both = |&n: &usize| side.is_multiple_of(n) && &units % n == BigUint::ZERO;
    let order = (1..=side).rfind(divides_both).expect("1 divides both");
    let root = field.pow_big(field.primitive_element()?, &(units / order));
    let powers = Vector::from_fn(field, 2 * side, |i| field.pow(&root, i as u64));
    let mut entries = Random::new(1).vector(field, side * side)?;
    let lines = entries.as_slice().chunks(side).enumerate();
    let value = lines
        .fold(field.zero(), |sum, (i, line)| field.add(sum, line.dot(powers.slice(i..i + side))));
    entries.set(0, field.sub(entries.entry(0), value));
    Ok(PeriodicArray::from_vector(entries, &[side, side])?)
}

fn header(title: &str, columns: &[&str]) {
    let rule = "---|".repeat(columns.len() + 1);
    println!("\n| {title}, in MB/s | {} |\n|{rule}", columns.join(" | "));
}

/// The best of some runs that each give their bytes a second, in MB/s.
fn best(mut run: impl FnMut() -> io::Result<f64>) -> io::Result<String> {
    let best = (0..RUNS).try_fold(0.0, |best, _| run().map(|speed| speed.max(best)))?;
    Ok(format!("{:.0}", best / 1e6))
}

/// A command in each of the `formats`. An empty one leaves a gap.
fn row(label: &str, arguments: &[&str], formats: &[&str]) -> io::Result<()> {
    let cell = |&format: &&str| match format {
        "" => Ok(String::new()),
        _ => best(|| bytes_a_second(&[arguments, &["--format", format]].concat())),
    };
    println!(
        "| {label} | {} |",
        formats.iter().map(cell).collect::<io::Result<Vec<_>>>()?.join(" | ")
    );
    Ok(())
}

fn bytes_a_second(arguments: &[&str]) -> io::Result<f64> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_lincomp"));
    let mut child = command.args(arguments).stdout(Stdio::piped()).spawn()?;
    let (mut output, mut block) = (child.stdout.take().expect("it is piped"), vec![0; 1 << 16]);
    output.read_exact(&mut block[..1])?;
    let (start, mut bytes) = (Instant::now(), 0);
    while let count @ 1.. = output.read(&mut block)? {
        bytes += count;
    }
    let seconds = start.elapsed().as_secs_f64();
    assert!(child.wait()?.success(), "lincomp {arguments:?} failed");
    Ok(bytes as f64 / seconds)
}

/// `to_string` on a basis, and on its longest polynomial.
fn displayed<F: Field>(label: &str, field: &F, side: usize) -> Result<()> {
    let basis = recurrence_basis(&with_one_zero(field, side)?, Grlex)?;
    let longest = basis.polynomials().max_by_key(|f| f.terms().len()).expect("there is one");
    let speed = |value: &dyn ToString| {
        best(|| {
            let start = Instant::now();
            Ok(value.to_string().len() as f64 / start.elapsed().as_secs_f64())
        })
    };
    println!("| {label} | {} | {} |", speed(&basis)?, speed(&longest)?);
    Ok(())
}
