//! The time just below and just at each cut-off. A cut-off is well placed where the two agree.

use lincomp_groebner::ff::{Gf, InstructionSet, cutoffs};
use lincomp_groebner::polys::Poly;
use lincomp_groebner::sequences::BerlekampMassey;

use crate::inputs::{Array, random, seeded};
use crate::timing::{best_time, header, ratio, row, time};

/// One row: `work` on n − 1 and on n terms.
fn crossing(name: &str, field: &Gf, n: usize, work: impl Fn(&Array) -> f64) {
    row(&format!("{name}, {field}, {}", field.instructions()), || {
        let [below, at] = [n - 1, n].map(|len| work(&random(&mut seeded(), field, &[len])));
        vec![n.to_string(), time(below), time(at), ratio(at, below)]
    });
}

pub fn crossings() {
    header(&["Cut-off", "Terms", "Below", "At", "Ratio"]);
    let field = |q: u64| Gf::new(q).unwrap();
    let bits = [cutoffs::BITS_PORTABLE, cutoffs::BITS_AVX2, cutoffs::BITS_AVX512];
    let binary = InstructionSet::supported().map(|set| field(2).with_instructions(set).unwrap());
    let others = [
        (field(3), cutoffs::TINY_PRIMES),
        (field(251), cutoffs::BYTES),
        (field(65521), cutoffs::HALF_WORDS),
        (field((1 << 60) - 93), cutoffs::WORDS),
        (field(256), cutoffs::BINARY_BYTES),
        (field(1 << 16), cutoffs::EXTENSIONS),
        (field(9), cutoffs::EXTENSIONS),
    ];
    let square = |a: &Array| best_time(0.05, || a.entries().convolve(a.entries())).1;
    for (field, table) in binary.zip(bits).chain(others) {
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
    for (q, newton) in [
        (2, cutoffs::NEWTON_DIVISION_BITS),
        (3, cutoffs::NEWTON_DIVISION),
        (65521, cutoffs::NEWTON_DIVISION),
    ] {
        crossing("Newton division", &field(q), newton, divide);
        crossing("Berlekamp-Massey by half-gcd", &field(q), cutoffs::BERLEKAMP_MASSEY_RUN, run);
    }
}
