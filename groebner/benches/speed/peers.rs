//! The tables that run M4RI, NTL and FLINT beside us, on the same input, and check their answers.
//!
//! `benches/peers/build` makes the programs that time them, in the folder that `LINCOMP_PEERS`
//! names. `benches/peers/peer.h` lists their jobs.

use std::path::Path;
use std::process::Command;

use lincomp_constructions::Family;
use lincomp_groebner::ff::{BigGf, BigUint, BitOrder, Field, Gf, Matrix, Random, Slice, Vector};
use lincomp_groebner::polys::{Grlex, Lex, Poly};
use lincomp_groebner::recurrence_basis;
use lincomp_groebner::sequences::BerlekampMassey;

use crate::inputs::Array;
use crate::timing::{best_time, complexity, header, on_threads, ratio, row, time};

/// The seconds for which each side repeats its work, as in `peer.h`.
const BUDGET: f64 = 0.4;

const GF2: (&str, u64) = ("GF(2)", 2);
const GF3: (&str, u64) = ("GF(3)", 3);
const FERMAT_PRIME: (&str, u64) = ("GF(65537)", 65537);
/// One transform serves this prime, up to 2^23 points.
const TRANSFORM_PRIME: (&str, u64) = ("GF(998244353)", 998244353);
const HALF_WORD_PRIME: (&str, u64) = ("GF(2^31 − 1)", (1 << 31) - 1);
const WORD_PRIME: (&str, u64) = ("GF(2^60 − 93)", (1 << 60) - 93);
const EXTENSION: (&str, u64) = ("GF(3^10)", 59049);

fn big_fields() -> [(&'static str, BigGf); 2] {
    [
        ("GF(2^128)", BigGf::with_binary_modulus(&[128, 7, 2, 1, 0]).unwrap()),
        ("GF(2^255 − 19)", BigGf::new((BigUint::ONE << 255) - 19u8).unwrap()),
    ]
}

fn low_word(element: impl Into<BigUint>) -> u64 {
    element.into().iter_u64_digits().next().unwrap_or(0)
}

/// A job for the peers, with its input on file.
struct Task {
    job: &'static str,
    is_binary: bool,
}

impl Task {
    const FILE: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/input");

    fn new<F: Field>(job: &'static str, entries: Slice<'_, F>, shape: &[usize]) -> Self {
        let field = entries.field();
        let list = |words: Vec<u64>| Vec::from_iter(words.into_iter().flat_map(u64::to_le_bytes));
        let width = (field.size() - 1u8).bits().div_ceil(64) as usize;
        let packed = entries.to_bytes(BitOrder::LsbFirst).ok();
        let entries = packed.filter(|_| field.size() == 2u8.into()).unwrap_or_else(|| {
            let mut words = vec![0; entries.len() * width];
            for (words, entry) in words.chunks_mut(width).zip(entries) {
                words.iter_mut().zip(entry.into().iter_u64_digits()).for_each(|(w, d)| *w = d);
            }
            list(words)
        });
        let mut file = Vec::new();
        for mut bytes in [
            list(field.characteristic().to_u64_digits()),
            list(field.modulus().unwrap_or(&[]).iter().cloned().map(low_word).collect()),
            list(shape.iter().map(|&side| side as u64).collect()),
            entries,
        ] {
            bytes.resize(bytes.len().next_multiple_of(8), 0);
            file.extend((bytes.len() as u64 / 8).to_le_bytes());
            file.append(&mut bytes);
        }
        std::fs::write(Self::FILE, file).unwrap();
        Self { job, is_binary: !field.characteristic().bit(0) }
    }

    /// The seconds of a peer's fastest method. Each must find the `expected` value.
    fn seconds(&self, peer: &str, expected: u64) -> f64 {
        let folder = std::env::var_os("LINCOMP_PEERS");
        let folder = folder.expect("set LINCOMP_PEERS to a folder made by benches/peers/build");
        let mut program = Command::new(Path::new(&folder).join("bin").join(peer));
        let output = program.args([self.job, Self::FILE]).output();
        let output = output.unwrap_or_else(|error| panic!("{program:?}: {error}"));
        assert!(output.status.success(), "{program:?}: {output:?}");
        let method = |line: &str| {
            let (value, seconds) = line.split_once(' ').unwrap();
            assert_eq!(value.parse(), Ok(expected), "{peer} disagrees on {}", self.job);
            seconds.parse().unwrap()
        };
        String::from_utf8(output.stdout).unwrap().lines().map(method).reduce(f64::min).unwrap()
    }

    /// The times of NTL, FLINT and ours, and our lead on the faster peer. FLINT is left out in
    /// characteristic 2, where it spends a word on each bit.
    fn against_both(&self, (value, ours): (u64, f64)) -> Vec<String> {
        let ntl = self.seconds("ntl", value);
        let flint = (!self.is_binary).then(|| self.seconds("flint", value));
        let lead = ratio(flint.map_or(ntl, |flint| flint.min(ntl)), ours);
        vec![time(ntl), flint.map_or(String::new(), time), time(ours), lead]
    }
}

fn header_for_both(subject: &str) {
    header(&[subject, "NTL", "FLINT", "lincomp", "Lead"]);
}

/// A power of ten or of two as such, and any other number in full.
fn size_name(n: usize) -> String {
    match [10, 2].into_iter().find(|&base: &usize| n > 10 && base.pow(n.ilog(base)) == n) {
        Some(base) => format!("{base}^{}", n.ilog(base)),
        None => n.to_string(),
    }
}

fn monic<F: Field>(random: &mut Random, field: &F, degree: usize) -> Poly<F> {
    let mut coefficients = random.vector(field, degree).unwrap();
    coefficients.push(field.one());
    coefficients.into()
}

pub fn arrays() {
    header(&["Array", "M4RI", "L, 1 thread", "2", "Lead", "grlex, 1", "2", "Lead", "lex, 1", "2"]);
    for (family, size) in [(Family::F1, 151), (Family::A2, 149), (Family::A4, 13)] {
        row(&format!("{family:?}({size})"), || {
            let array = family.array(size).unwrap();
            let task = Task::new("shifts", array.entries(), array.period());
            let m4ri = task.seconds("m4ri", complexity(&array) as u64);
            let both = |work: &(dyn Fn() -> usize + Sync)| {
                let [one, two] = [1, 2].map(|threads| on_threads(threads, BUDGET, work).1);
                [time(one), time(two), ratio(m4ri, one)]
            };
            let rank = both(&|| complexity(&array));
            let grlex = both(&|| recurrence_basis(&array, Grlex).unwrap().complexity());
            let lex = both(&|| recurrence_basis(&array, Lex).unwrap().complexity());
            [&[time(m4ri)][..], &rank, &grlex, &lex[..2]].concat()
        });
    }
}

pub fn sequences() {
    header_for_both("Work");
    for (name, q) in [GF2, GF3, TRANSFORM_PRIME, WORD_PRIME] {
        let (field, long) = (Gf::new(q).unwrap(), if q == 2 { 1_000_000 } else { 100_000 });
        let synthesis = |terms: &Vector<Gf>| {
            let mut state = BerlekampMassey::new(&field);
            state.append(terms).unwrap();
            state.minimal_polynomial().degree().unwrap() as u64
        };
        for len in [1000, long] {
            row(&format!("Berlekamp-Massey, {name}, {} terms", size_name(len)), || {
                // The peers' methods assume that L is at most half the length.
                let mut candidates =
                    (0..).map(|seed| Random::new(seed).vector(&field, len).unwrap());
                let terms = candidates.find(|terms| 2 * synthesis(terms) <= len as u64).unwrap();
                Task::new("recurrence", terms.as_slice(), &[len])
                    .against_both(best_time(BUDGET, || synthesis(&terms)))
            });
        }
        // A prime period does not split into shorter pieces, so this is one gcd on both sides.
        row(&format!("Periodic complexity, {name}, {} + 3 terms", size_name(long)), || {
            let terms = Random::new(1).vector(&field, long + 3).unwrap();
            let sequence = Array::from_vector(terms, &[long + 3]).unwrap();
            Task::new("periodic", sequence.entries(), sequence.period()).against_both(on_threads(
                1,
                BUDGET,
                || complexity(&sequence) as u64,
            ))
        });
    }
}

/// Rows for products, or for gcds of polynomials with a common factor of degree 10.
fn on_two_polynomials<F: Field>(job: &'static str, name: &str, field: &F, lens: &[usize]) {
    for &len in lens {
        row(&format!("{name}, {}", size_name(len)), || {
            let (random, degree) = (&mut Random::new(1), len - 1);
            let planted = if job == "gcd" { 10 } else { 0 };
            let common = monic(random, field, planted);
            let [a, b] = [(); 2].map(|()| monic(random, field, degree - planted) * &common);
            let mut both = a.coefficients().to_vector();
            both.append(b.coefficients());
            let ((result, ours), index) = match job {
                "gcd" => (best_time(BUDGET, || a.gcd(&b).unwrap()), 0),
                _ => (best_time(BUDGET, || &a * &b), degree + 1),
            };
            Task::new(job, both.as_slice(), &[2, degree + 1])
                .against_both((low_word(result.coefficient(index)), ours))
        });
    }
}

pub fn products() {
    header_for_both("Field and length");
    let rows = |(name, q), lens: &[usize]| {
        on_two_polynomials("product", name, &Gf::new(q).unwrap(), lens);
    };
    let tens = [1, 2, 3, 4, 5, 6, 7].map(|exponent| 10usize.pow(exponent));
    rows(GF2, &[100, 1000, 10_000, 100_000, 1 << 20, 1 << 24]);
    rows(GF3, &tens);
    rows(TRANSFORM_PRIME, &[1000, 1_000_000]);
    rows(("GF(65521)", 65521), &[1000, 1_000_000]);
    rows(HALF_WORD_PRIME, &tens[1..6]);
    rows(WORD_PRIME, &tens);
    rows(EXTENSION, &[10, 100, 10_000]);
    for (name, field) in big_fields() {
        on_two_polynomials("product", name, &field, &[10, 100, 10_000]);
    }
}

pub fn gcds() {
    header_for_both("Field and length");
    for (name, q) in [GF2, GF3, WORD_PRIME, EXTENSION] {
        on_two_polynomials("gcd", name, &Gf::new(q).unwrap(), &[20, 100, 3000]);
    }
    for (name, field) in big_fields() {
        on_two_polynomials("gcd", name, &field, &[100, 3000]);
    }
}

pub fn factoring() {
    header_for_both("Field and degree");
    for ((name, q), long) in [(GF2, 10_000), (GF3, 2000), (WORD_PRIME, 1000)] {
        for degree in [100, long] {
            row(&format!("{name}, {}", size_name(degree)), || {
                let f = monic(&mut Random::new(1), &Gf::new(q).unwrap(), degree);
                let (factors, ours) = best_time(BUDGET, || f.factor().unwrap());
                let squares = factors.iter().map(|(g, times)| times * g.degree().unwrap().pow(2));
                Task::new("factor", f.coefficients(), &[degree + 1])
                    .against_both((squares.sum::<usize>() as u64, ours))
            });
        }
    }
}

pub fn matrices() {
    header(&["Work", "Peer", "Its time", "lincomp", "Lead"]);
    for ((name, q), n, peer) in
        [(GF2, 16384, "M4RI"), (GF3, 2000, "FLINT"), (FERMAT_PRIME, 2000, "FLINT")]
    {
        let both = Random::new(1).vector(&Gf::new(q).unwrap(), 2 * n * n).unwrap();
        let [a, b] = [0, n * n]
            .map(|at| Matrix::from_vector(both.slice(at..at + n * n).to_vector(), n, n).unwrap());
        let against = |task: Task, value: u64, ours: f64| {
            let theirs = task.seconds(&peer.to_lowercase(), value);
            vec![peer.to_owned(), time(theirs), time(ours), ratio(theirs, ours)]
        };
        row(&format!("Product, {name}, {n}×{n}"), || {
            let (product, ours) = best_time(BUDGET, || &a * &b);
            let diagonal = (0..n).map(|i| product.entry(i, i)).sum();
            against(Task::new("matrix-product", both.as_slice(), &[2, n, n]), diagonal, ours)
        });
        row(&format!("Rank, {name}, {n}×{n}"), || {
            let (rank, ours) = best_time(BUDGET, || a.rank());
            against(Task::new("matrix-rank", a.entries(), &[n, n]), rank as u64, ours)
        });
    }
}
