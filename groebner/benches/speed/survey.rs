//! Each kind of field at one size and at ten times that, to show any cliff in the cost.

use lincomp_groebner::ff::{BigGf, BigUint, Field, Gf, Random, Vector};
use lincomp_groebner::polys::Grlex;
use lincomp_groebner::sequences::{BerlekampMassey, PeriodicArray};
use lincomp_groebner::{complexity, recurrence_basis};

use crate::timing::{header, on_threads, ratio, row, time};

pub fn fields() {
    header(&[
        "Field, 2 threads",
        "L, 100×100",
        "×10",
        "Basis, 100×100",
        "×10",
        "Basis of half rank, 13×13",
        "×10",
        "Berlekamp-Massey, 1000 terms",
        "×10",
    ]);
    let primes = [2, 3, 251, 65537, (1 << 61) - 1].map(|p| (p, 1));
    let extensions =
        [(2, 8), (2, 16), (2, 63), (3, 2), (3, 5), (3, 10), (3, 40), (251, 7), (65537, 3)];
    for (p, degree) in primes.into_iter().chain(extensions) {
        let name = if p >> 32 > 0 { "2^61 − 1".to_owned() } else { p.to_string() };
        let name = if degree > 1 { format!("GF({name}^{degree})") } else { format!("GF({name})") };
        row(&name, || measure(&Gf::extension(p, degree).unwrap()));
    }
    let mersenne = |bits: u32| (BigUint::ONE << bits) - 1u8;
    for (name, p, degree) in [
        ("GF(2^127 − 1)", mersenne(127), 1),
        ("GF(2^521 − 1)", mersenne(521), 1),
        ("GF(2^128)", 2u8.into(), 128),
        ("GF(3^50)", 3u8.into(), 50),
        ("GF((2^61 − 1)²)", mersenne(61), 2),
        ("GF((2^127 − 1)²)", mersenne(127), 2),
    ] {
        row(name, || measure(&BigGf::extension(p, degree).unwrap()));
    }
}

/// For each job, its time at the first size, and the ratio of the time at the second to that.
fn measure<F: Field>(field: &F) -> Vec<String> {
    let random = |len: usize| Random::new(1).vector(field, len).unwrap();
    let seconds = |work: &(dyn Fn() -> usize + Sync)| on_threads(2, 0.02, work).1;
    let balanced = |n: usize| {
        let mut entries = random(n * n);
        entries.sub_at(0, &entries.as_slice().wrapped(1));
        PeriodicArray::from_vector(entries, &[n, n]).unwrap()
    };
    // An array that is constant along the lines of one slope has rank n. These are n/2 such, of prime side.
    let half_rank = |n: usize| {
        let (lines, mut entries) = (random(n * n), Vector::zeros(field, n * n));
        for (slope, line) in lines.as_slice().chunks(n).take(n / 2).enumerate() {
            for i in 0..n {
                let turn = slope * i % n;
                entries.add_at(i * n + turn, line.slice(..n - turn));
                entries.add_at(i * n, line.slice(n - turn..));
            }
        }
        PeriodicArray::from_vector(entries, &[n, n]).unwrap()
    };
    let rank = |a: PeriodicArray<F>| seconds(&|| complexity(&a).unwrap());
    let basis =
        |a: PeriodicArray<F>| seconds(&|| recurrence_basis(&a, Grlex).unwrap().complexity());
    let synthesis = |terms: Vector<F>| {
        seconds(&|| {
            let mut state = BerlekampMassey::new(field);
            state.append(&terms).unwrap();
            state.complexity()
        })
    };
    // The first two sides have the same factors 2 and 3, so that only the size differs.
    let times = [
        [100, 308].map(balanced).map(rank),
        [100, 308].map(balanced).map(basis),
        [13, 41].map(half_rank).map(basis),
        [1000, 10_000].map(random).map(synthesis),
    ];
    times.into_iter().flat_map(|[small, large]| [time(small), ratio(large, small)]).collect()
}
