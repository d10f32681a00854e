//! The tables that run M4RI, NTL and FLINT beside us, on the same input, and check their answers.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use lincomp_constructions::Family;
use lincomp_groebner::ff::Gf;
use lincomp_groebner::polys::{Grlex, Lex, Poly};
use lincomp_groebner::recurrence_basis;
use lincomp_groebner::sequences::BerlekampMassey;

use crate::inputs::{Array, random, seeded};
use crate::timing::{best_time, complexity, header, on_threads, ratio, row, time};

const FIELDS: [(&str, u64); 4] =
    [("GF(2)", 2), ("GF(3)", 3), ("GF(998244353)", 998244353), ("GF(2^60 − 93)", (1 << 60) - 93)];

fn source(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("benches/peers").join(name)
}

fn scratch(name: &str) -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join(name)
}

fn m4ri_or_ntl() -> Command {
    static BUILT: LazyLock<PathBuf> = LazyLock::new(|| {
        let mut compiler = Command::new("g++");
        compiler.arg("-O2").arg(source("peer.cpp")).args(["-lm4ri", "-lntl", "-o"]);
        let status = compiler.arg(scratch("peer")).status();
        assert!(
            status.is_ok_and(|s| s.success()),
            "this table needs g++, libm4ri-dev and libntl-dev"
        );
        scratch("peer")
    });
    Command::new(&*BUILT)
}

fn flint() -> Command {
    let mut python = Command::new("python3");
    python.arg(source("peer.py"));
    python
}

/// The value that a peer finds, and its seconds.
fn run(mut peer: Command, job: &str, input: &Array) -> (u64, f64) {
    let bytes: Vec<_> = input.entries().iter().flat_map(u64::to_le_bytes).collect();
    std::fs::write(scratch("input"), bytes).unwrap();
    peer.arg(job).arg(scratch("input")).arg(input.field().q().to_string());
    let output = peer.args(input.period().iter().map(usize::to_string)).output().unwrap();
    assert!(output.status.success(), "{peer:?}: {}", String::from_utf8_lossy(&output.stderr));
    let text = String::from_utf8(output.stdout).unwrap();
    let (value, seconds) = text.trim().split_once(' ').unwrap();
    (value.parse().unwrap(), seconds.parse().unwrap())
}

fn checked(peer: Command, job: &str, input: &Array, expected: u64) -> f64 {
    let (value, seconds) = run(peer, job, input);
    assert_eq!(value, expected, "the peer disagrees on {job}");
    seconds
}

pub fn arrays() {
    header(&[
        "Array",
        "M4RI",
        "L, 1 thread",
        "2",
        "Ahead",
        "grlex, 1",
        "2",
        "Ahead",
        "lex, 1",
        "2",
    ]);
    let cases = [
        (Family::F1, 151),
        (Family::F1, 251),
        (Family::A2, 257),
        (Family::A3, 13),
        (Family::A4, 13),
    ];
    for (family, size) in cases {
        row(&format!("{family:?}({size})"), || {
            let array = family.array(size).unwrap();
            let m4ri = checked(m4ri_or_ntl(), "rank", &array, complexity(&array) as u64);
            let both = |work: &(dyn Fn() -> usize + Sync)| {
                let [one, two] = [1, 2].map(|threads| on_threads(threads, 1.0, work).1);
                [time(one), time(two), ratio(m4ri, one.min(two))]
            };
            let rank = both(&|| complexity(&array));
            let grlex = both(&|| recurrence_basis(&array, Grlex).unwrap().complexity());
            let lex = both(&|| recurrence_basis(&array, Lex).unwrap().complexity());
            [&[time(m4ri)][..], &rank, &grlex, &lex[..2]].concat()
        });
    }
}

/// The times of NTL, FLINT and ours, and our lead on the faster peer.
fn against_both(
    job: &str,
    input: &Array,
    (value, ours): (u64, f64),
    with_flint: bool,
) -> Vec<String> {
    let ntl = checked(m4ri_or_ntl(), job, input, value);
    let flint = with_flint.then(|| checked(flint(), job, input, value));
    let lead = ratio(flint.map_or(ntl, |flint| flint.min(ntl)), ours);
    vec![time(ntl), flint.map_or(String::new(), time), time(ours), lead]
}

pub fn sequences() {
    header(&["Work", "NTL", "FLINT", "lincomp, 1 thread", "Ahead"]);
    for (name, q) in FIELDS {
        let (field, exponent) = (Gf::new(q).unwrap(), if q == 2 { 6 } else { 5 });
        let synthesis = |terms: &Array| {
            let mut state = BerlekampMassey::new(&field);
            state.append(terms.entries()).unwrap();
            state.minimal_polynomial().degree().unwrap() as u64
        };
        // NTL's method assumes that L is at most half the length.
        let rng = &mut seeded();
        let mut candidates =
            std::iter::repeat_with(|| random(rng, &field, &[10usize.pow(exponent)]));
        let terms = candidates.find(|terms| 2 * synthesis(terms) <= terms.size() as u64).unwrap();
        row(&format!("Berlekamp-Massey, 10^{exponent} terms, {name}"), || {
            against_both("bm", &terms, best_time(1.0, || synthesis(&terms)), q > 2)
        });
        // A round period splits into short pieces. A prime one does not split at all.
        let prime = random(rng, &field, &[terms.size() + 3]);
        for (sequence, extra) in [(&terms, ""), (&prime, " + 3")] {
            row(&format!("Periodic complexity, 10^{exponent}{extra} terms, {name}"), || {
                against_both(
                    "gcd",
                    sequence,
                    on_threads(1, 1.0, || complexity(sequence) as u64),
                    q > 2,
                )
            });
        }
    }
}

pub fn products() {
    header(&["Field and degree", "NTL", "FLINT", "lincomp, 1 thread", "Ahead"]);
    for (name, q) in FIELDS {
        for exponent in 2..=6 {
            row(&format!("{name}, 10^{exponent}"), || {
                let len = 10usize.pow(exponent) + 1;
                let input = random(&mut seeded(), &Gf::new(q).unwrap(), &[2 * len]);
                let [a, b] = [0, len].map(|at| Poly::from(input.entries().slice(at..at + len)));
                let (product, seconds) = best_time(1.0, || &a * &b);
                against_both("product", &input, (product.coefficient(len), seconds), true)
            });
        }
    }
}
