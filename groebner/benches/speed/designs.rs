//! The measures that a design is judged on, beside its linear complexity.

use lincomp_constructions::set;
use lincomp_groebner::ff::{Gf, Random, Vector};
use lincomp_groebner::sequences::{
    PeriodicArray, Signal, maximum_order_complexity, minimal_fcsr, set_correlation, shortest_fcsr,
};

use crate::timing::{best_time, header, on_threads, row, time, with_peak_memory};

fn random_bits(len: usize) -> Vector<Gf> {
    let (field, mut random) = (Gf::binary(), Random::new(1));
    Vector::from_fn(&field, len, |_| random.element(&field))
}

/// Prints the row of a measure, which gives its result as text and its time.
fn measure(label: &str, run: impl FnOnce() -> (String, f64)) {
    row(label, || {
        let ((result, seconds), memory) = with_peak_memory(run);
        vec![result, time(seconds), memory]
    });
}

pub fn measures() {
    header(&["Measure", "Result", "Time", "Peak memory"]);
    let gold = set::gold(&Gf::new(1024).unwrap()).unwrap();
    for (threads, name) in [(1, "one thread"), (2, "two threads")] {
        measure(
            &format!("Correlation of the 1,025 Gold sequences of period 1,023, {name}"),
            || {
                let peak =
                    || set_correlation(gold.iter(), Signal::Phases).unwrap().peak().magnitude();
                on_threads(threads, 1.0, || peak().to_string())
            },
        );
    }
    for exponent in [5, 6] {
        let bits = random_bits(10usize.pow(exponent));
        let sequence = PeriodicArray::from_vector(bits.clone(), &[bits.len()]).unwrap();
        measure(&format!("2-adic complexity of a random period of 10^{exponent} bits"), || {
            best_time(0.5, || format!("{:.1}", minimal_fcsr(&sequence).unwrap().adic_complexity()))
        });
        measure(&format!("Shortest FCSR of 10^{exponent} random bits"), || {
            best_time(0.5, || format!("{:.1}", shortest_fcsr(&bits).unwrap().adic_complexity()))
        });
    }
    let thue_morse = |len| Vector::from_fn(&Gf::binary(), len, |n| u64::from(n.count_ones() % 2));
    let inputs: [(_, fn(_) -> _); 2] =
        [("random bits", random_bits), ("terms of Thue-Morse", thue_morse)];
    for (name, terms) in inputs {
        measure(&format!("Maximum-order complexity of 10^7 {name}"), || {
            let terms = terms(10_000_000);
            best_time(1.0, || maximum_order_complexity(&terms).unwrap().to_string())
        });
    }
}
