//! The paper's largest cases, construction included, and the basis engines beside each other.

use criterion::{BenchmarkId, Criterion};
use lincomp_constructions::Family::{A2, A3, A4, A5, F1, F2};
use lincomp_groebner::polys::Grlex;
use lincomp_groebner::{Engine, Solver, complexity};

fn main() {
    let mut criterion = Criterion::default().sample_size(10).configure_from_args();

    let mut group = criterion.benchmark_group("complexity");
    for (family, size) in [(F1, 251), (F2, 109), (A3, 19), (A4, 23), (A5, 17), (A2, 257)] {
        group.bench_function(format!("{family}({size})"), |bencher| {
            bencher.iter(|| complexity(&family.array(size).unwrap()).unwrap());
        });
    }
    group.finish();

    let mut group = criterion.benchmark_group("grlex basis");
    for (family, size) in [(F1, 101), (F2, 53), (A5, 7)] {
        let array = family.array(size).unwrap();
        for engine in [Engine::Auto, Engine::Rst, Engine::Sakata] {
            let id = BenchmarkId::new(format!("{engine:?}"), format!("{family}({size})"));
            group.bench_function(id, |bencher| {
                bencher
                    .iter(|| Solver::new().engine(engine).recurrence_basis(&array, Grlex).unwrap());
            });
        }
    }
    group.finish();
    criterion.final_summary();
}
