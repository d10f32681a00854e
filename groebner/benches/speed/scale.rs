//! The tables that need no peer: the largest and smallest jobs, awkward shapes, and the kernels.

use lincomp_constructions::Family;
use lincomp_groebner::ff::{Gf, InstructionSet, Vector};
use lincomp_groebner::polys::Grlex;
use lincomp_groebner::recurrence_basis;
use lincomp_groebner::sequences::{Signal, autocorrelation};

use crate::inputs::{Array, balanced, filtered, low_rank, random, seeded, sparse};
use crate::timing::{complexity, header, on_threads, ratio, row, time, with_peak_memory};

pub fn large() {
    header(&["Work, with construction", "Entries", "L", "1 thread", "2 threads", "Peak memory"]);
    let measure = |work: &(dyn Fn() -> (usize, usize) + Sync)| {
        let ((size, value), one) = on_threads(1, 0.0, work);
        let ((_, two), memory) = with_peak_memory(|| on_threads(2, 0.0, work));
        vec![size.to_string(), value.to_string(), time(one), time(two), memory]
    };
    use Family::{A2, A3, A5, F1, F2};
    for (family, size) in [(A2, 3329), (F2, 3001), (A5, 53), (F1, 10007), (A3, 101), (F1, 31607)] {
        row(&format!("L of {family:?}({size})"), || {
            measure(&|| {
                let array = family.array(size).unwrap();
                (array.size(), complexity(&array))
            })
        });
    }
    for q in [243, 59049] {
        row(&format!("L of a random 1000×1000, GF({q})"), || {
            measure(&|| {
                let array = random(&mut seeded(), &Gf::new(q).unwrap(), &[1000; 2]);
                (array.size(), complexity(&array))
            })
        });
    }
    row("Binary autocorrelation of F1(3001)", || {
        let work = || autocorrelation(&F1.array(3001).unwrap(), Signal::Phases).unwrap();
        let ((_, seconds), memory) = with_peak_memory(|| on_threads(1, 0.0, work));
        vec![(3001 * 3001).to_string(), String::new(), time(seconds), String::new(), memory]
    });
}

pub fn small() {
    header(&["Work", "Each, 1 thread"]);
    row("L of 10^5 different binary 12×13 arrays", || {
        let rng = &mut seeded();
        let arrays: Vec<_> = (0..100_000).map(|_| random(rng, &Gf::binary(), &[12, 13])).collect();
        let (_, seconds) = on_threads(1, 2.0, || arrays.iter().map(complexity).sum::<usize>());
        vec![time(seconds / arrays.len() as f64)]
    });
}

pub fn shapes() {
    let binary: [&[usize]; 6] =
        [&[1024; 2], &[1000; 2], &[64; 3], &[2, 500_000], &[3; 11], &[2; 14]];
    kinds_of(&binary, &[&[729; 2], &[27; 3], &[2; 16]], &[&[512; 2], &[500; 2]]);
}

/// The shapes at about ten times the size, and as awkward.
pub fn tenfold() {
    let binary: [&[usize]; 6] =
        [&[4096, 2048], &[3200; 2], &[128; 3], &[2, 5_000_000], &[3; 13], &[2; 17]];
    kinds_of(&binary, &[&[2187; 2], &[81, 81, 27], &[2; 19]], &[&[2048, 1024], &[1600; 2]]);
}

fn kinds_of(binary: &[&[usize]], ternary: &[&[usize]], others: &[&[usize]]) {
    header(&["Array, 2 threads", "Random", "Low-rank", "Filtered", "Sparse", "Peak memory"]);
    let groups =
        [(2, binary), (3, ternary), (4, others), (256, others), (9, others), (65537, others)];
    for (q, period) in
        groups.iter().flat_map(|&(q, shapes)| shapes.iter().map(move |&period| (q, period)))
    {
        let shape = match period {
            [n, _, _, _, ..] => format!("{n}^{}", period.len()),
            _ => period.iter().map(usize::to_string).collect::<Vec<_>>().join("×"),
        };
        row(&format!("GF({q}), {shape}"), || {
            let (field, rng) = (Gf::new(q).unwrap(), &mut seeded());
            let (times, memory) = with_peak_memory(|| {
                [balanced, low_rank, filtered, sparse].map(|kind| {
                    let array = kind(rng, &field, period);
                    time(on_threads(2, 0.0, || complexity(&array)).1)
                })
            });
            [&times[..], &[memory]].concat()
        });
    }
}

pub fn instructions() {
    let sets: Vec<_> = InstructionSet::supported().collect();
    let titles: Vec<_> = sets.iter().rev().map(InstructionSet::to_string).collect();
    header(
        &["Work, 1 thread"]
            .into_iter()
            .chain(titles.iter().map(String::as_str))
            .collect::<Vec<_>>(),
    );
    let compare = |label: &str, array: Array, work: fn(&Array) -> usize| {
        row(label, || {
            let seconds = sets.iter().rev().map(|&set| {
                let field = array.field().with_instructions(set).unwrap();
                let entries = Vector::new(&field, array.entries()).unwrap();
                let array = Array::from_vector(entries, array.period()).unwrap();
                on_threads(1, 0.5, || work(&array)).1
            });
            let seconds: Vec<_> = seconds.collect();
            let others = seconds[1..].iter().map(|&other| ratio(other, seconds[0]));
            [time(seconds[0])].into_iter().chain(others).collect()
        });
    };
    let named = |family: Family, size| family.array(size).unwrap();
    let terms = |q, len| random(&mut seeded(), &Gf::new(q).unwrap(), &[len]);
    let square = |a: &Array| a.entries().convolve(a.entries()).len();
    compare("L of F1(1009)", named(Family::F1, 1009), complexity);
    compare("L of F2(503)", named(Family::F2, 503), complexity);
    compare("grlex basis of F1(151)", named(Family::F1, 151), |array| {
        recurrence_basis(array, Grlex).unwrap().complexity()
    });
    compare("Periodic complexity, 10^6 + 3 terms, GF(2)", terms(2, 1_000_003), complexity);
    compare("Periodic complexity, 10^5 + 3 terms, GF(256)", terms(256, 100_003), complexity);
    compare("Product, 10^5 terms, GF(998244353)", terms(998244353, 100_000), square);
    compare("Product, 10^5 terms, GF(2^60 − 93)", terms((1 << 60) - 93, 100_000), square);
}
