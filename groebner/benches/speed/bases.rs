//! The default engine, on arrays of each kind of defect.

use lincomp_constructions::Family::{A1, A2, A3, A4, A5, F1, F2};
use lincomp_groebner::ff::Gf;
use lincomp_groebner::polys::{Grlex, Lex};
use lincomp_groebner::recurrence_basis;
use lincomp_groebner::sequences::joint_complexity;

use crate::inputs::{Array, balanced, seeded};
use crate::timing::{header, on_threads, row, time, with_peak_memory};

pub fn bases() {
    header(&[
        "Array, 2 threads",
        "Entries",
        "Defect",
        "Terms in grlex",
        "grlex",
        "lex",
        "Peak memory",
    ]);
    let named =
        [(F2, 251), (A3, 19), (A4, 23), (A5, 17), (A1, 251), (A2, 257), (A1, 1009), (A2, 509)];
    let large = [(F2, 3001), (A2, 3329), (A3, 53), (A4, 53), (A5, 53), (F1, 251), (F1, 1009)];
    for (q, side) in [(65537, 200), (2, 1000), (3, 1000), (2, 3000)] {
        let random = || balanced(&mut seeded(), &Gf::new(q).unwrap(), &[side; 2]);
        row(&format!("Random {side}×{side}, GF({q})"), || measure(&random()));
    }
    for (family, size) in named.into_iter().chain(large) {
        row(&format!("{family:?}({size})"), || measure(&family.array(size).unwrap()));
    }
}

fn measure(array: &Array) -> Vec<String> {
    let (((complexity, terms), grlex, lex), memory) = with_peak_memory(|| {
        let (basis, grlex) = on_threads(2, 0.1, || recurrence_basis(array, Grlex).unwrap());
        let sizes = (basis.complexity(), basis.term_count());
        drop(basis);
        (sizes, grlex, on_threads(2, 0.1, || recurrence_basis(array, Lex).unwrap()).1)
    });
    let sides = (0..array.dimensions()).map(|axis| joint_complexity(array, axis).unwrap());
    let counts =
        [array.size(), sides.product::<usize>() - complexity, terms].map(|n| n.to_string());
    [&counts[..], &[time(grlex), time(lex), memory]].concat()
}
