//! The time just below and just at each cut-off. A cut-off is well placed where the two agree.

use lincomp_groebner::ff::{BigGf, BigUint, Gf, InstructionSet, Random, Vector, integer};
use lincomp_groebner::polys::Poly;
use lincomp_groebner::sequences::{
    BerlekampMassey, Lfsr, Signal, autocorrelation, games_chan, joint_complexity,
};

use crate::inputs::{Array, random, seeded};
use crate::timing::{best_time, header, ratio, row, time};

#[allow(dead_code, reason = "not every cut-off has a row")]
#[path = "../../../ff/src/cutoffs.rs"]
mod ff;
#[allow(dead_code, reason = "not every cut-off has a row")]
#[path = "../../../polys/src/cutoffs.rs"]
mod polys;
#[allow(dead_code, reason = "not every cut-off has a row")]
#[path = "../../../sequences/src/cutoffs.rs"]
mod sequences;

/// One row: `work` on n − 1 and on n terms.
fn crossing(name: &str, field: &Gf, n: usize, work: impl Fn(&Array) -> f64) {
    let label = format!("{name}, {field}, {}", field.instructions());
    across(&label, [n - 1, n], |len| work(&random(&mut seeded(), field, &[len])));
}

pub fn crossings() {
    header(&["Cut-off", "Terms", "Below", "At", "Ratio"]);
    products_and_quotients();
    big_fields();
    sequences();
}

fn products_and_quotients() {
    let field = |q: u64| Gf::new(q).unwrap();
    let binary = InstructionSet::supported().map(|set| {
        let table = match set {
            InstructionSet::Portable => ff::BITS_PORTABLE,
            InstructionSet::Avx2Vpclmul => ff::BITS_AVX2_VPCLMUL,
            InstructionSet::Avx512 => ff::BITS_AVX512,
            _ => ff::BITS_AVX2,
        };
        (field(2).with_instructions(set).unwrap(), table)
    });
    let others = [
        (field(251), ff::BYTES),
        (field(65521), ff::HALF_WORDS),
        (field((1 << 60) - 93), ff::WORDS),
        (field(256), ff::BINARY_BYTES),
        (field(1 << 16), ff::BINARY_WORDS),
        (field(9), ff::EXTENSIONS),
    ];
    let square = |a: &Array| best_time(0.05, || a.entries().convolve(a.entries())).1;
    for (field, table) in binary.chain(others) {
        if table.karatsuba < table.transform {
            crossing("Karatsuba", &field, table.karatsuba, square);
        }
        crossing("Transform", &field, table.transform, square);
    }

    let divide = |a: &Array| {
        let (divisor, x) = (Poly::from(a.entries()), Poly::term(a.field(), 1, a.size()).unwrap());
        let divisor = divisor + &x;
        let dividend = &divisor * (&divisor / Poly::x(a.field())) + Poly::one(a.field());
        best_time(0.05, || dividend.div_rem(&divisor)).1
    };
    let run = |a: &Array| best_time(0.05, || BerlekampMassey::new(a.field()).append(a.entries())).1;
    for q in [2, 3, 65521] {
        let newton = ff::newton(Vector::bits_per_entry(&field(q))).unprepared;
        crossing("Newton division", &field(q), newton, divide);
        crossing("Berlekamp-Massey by half-gcd", &field(q), sequences::BERLEKAMP_MASSEY_RUN, run);
    }
}

/// One row: the seconds that `measure` gives for the size before a cut-off and for the first at it.
fn across(label: &str, sizes: [usize; 2], measure: impl Fn(usize) -> f64) {
    row(label, || {
        let [below, at] = sizes.map(&measure);
        vec![sizes[1].to_string(), time(below), time(at), ratio(at, below)]
    });
}

fn big_fields() {
    let prime = BigGf::new((BigUint::from(1u8) << 127) - 1u8).unwrap();
    let fields = [
        ("GF(2^127 − 1)", prime, ff::BIG_PRIMES),
        ("GF(2^233)", BigGf::extension(2u8, 233).unwrap(), ff::BIG_BINARY),
        ("GF((2^61 − 1)²)", BigGf::extension((1u64 << 61) - 1, 2).unwrap(), ff::BIG_EXTENSIONS),
    ];
    for (name, field, table) in fields {
        across(&format!("Transform, {name}"), [table.transform - 1, table.transform], |len| {
            let a = Random::new(1).vector(&field, len).unwrap();
            best_time(0.05, || a.as_slice().convolve(&a)).1
        });
    }
}

fn sequences() {
    let (binary, large) = (Gf::binary(), Gf::new(998244353).unwrap());
    crossing("Remainder tree", &large, polys::MULTIPOINT_EVALUATION, |a| {
        let (f, points) = (Poly::from(a.entries()), a.entries().iter().collect::<Vec<_>>());
        best_time(0.05, || f.evaluate_many(&points)).1
    });
    across(
        "Jump of a register of 127 bits",
        [sequences::LFSR_JUMP - 1, sequences::LFSR_JUMP],
        |n| {
            let register =
                Lfsr::new(&Poly::parse(&binary, "x^127 + x + 1").unwrap(), &[1; 127]).unwrap();
            best_time(0.05, || register.clone().nth(n)).1
        },
    );
    let is_prime = |&n: &usize| integer::is_prime(n as u64);
    let primes =
        [(0..sequences::GAMES_CHAN).rfind(is_prime), (sequences::GAMES_CHAN..).find(is_prime)];
    across("Games-Chan on period p", primes.map(Option::unwrap), |p| {
        let sequence = random(&mut seeded(), &Gf::new(p as u64).unwrap(), &[p]);
        best_time(0.05, || games_chan(&sequence)).1
    });
    let long = sequences::CORRELATION_LONG_AXIS;
    across("Correlation on three axes", [long - 1, long], |n| {
        let array = random(&mut seeded(), &binary, &[n; 3]);
        best_time(0.05, || autocorrelation(&array, Signal::Phases)).1
    });
    let joint = |n: usize, degree: usize| {
        // Lines that are multiples of one polynomial, whose degree is what is left to check.
        let line = random(&mut seeded(), &binary, &[n - degree]);
        let factor = Poly::term(&binary, 1, degree).unwrap() + Poly::one(&binary);
        let mut entries = Vector::from(Poly::from(line.entries()) * factor);
        entries.resize(n);
        let lines = Array::from_vector(entries, &[1, n]).unwrap().tiled(&[1000, 1]).unwrap();
        best_time(0.05, || joint_complexity(&lines, 1)).1
    };
    let (long, dots) = (sequences::JOINT_LONG_LINE, sequences::JOINT_DOT_PRODUCTS);
    across("Joint complexity, line by line", [long - 1, long], |n| joint(n, 1));
    across("Joint complexity, by convolution", [dots - 1, dots], |degree| {
        joint(127 * degree, degree)
    });
}
