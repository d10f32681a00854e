//! Cyclic convolutions of prepared operands, against the sums that define them.

use lincomp_ff::{CyclicConvolver, Field, Gf, Random, Vector};

use crate::samples::on_each_backend;

#[test]
fn prepared_runs_multiply_as_defined_with_and_without_roots() {
    let mut random = Random::new(1);
    // 1073707009 is within 2^16 of the bound for lanes, and 257 has roots for short runs alone.
    for field in [2, 9, 193, 257, 1073707009, 3221225473].into_iter().flat_map(on_each_backend) {
        for n in [1, 2, 16, 17, 32, 33, 129, 256] {
            let convolver = CyclicConvolver::new(&field, n).unwrap();
            // The second run has the largest entries.
            let [a, b] = [(); 2].map(|()| {
                let entry = |i| if i < n { random.element(&field) } else { field.q() - 1 };
                Vector::from_fn(&field, 2 * n, entry)
            });
            let plain = Vector::from_fn(&field, 2 * n, |k| {
                let (a, b) = (a.slice(k / n * n..), b.slice(k / n * n..));
                let terms = (0..n).map(|i| field.mul(a.entry(i), b.entry((k + n - i) % n)));
                terms.fold(0, |sum, term| field.add(sum, term))
            });
            let found = convolver.convolve(&convolver.prepare(&a), &convolver.prepare(&b));
            assert_eq!(found, plain, "{field} {n}");
        }
    }
}

#[test]
#[should_panic = "prepared by another convolver"]
fn an_operand_of_another_length_is_refused() {
    let field = Gf::new(257).unwrap();
    let operand = CyclicConvolver::new(&field, 3).unwrap().prepare(&Vector::zeros(&field, 12));
    let _ = CyclicConvolver::new(&field, 4).unwrap().convolve(&operand, &operand);
}

#[test]
fn there_is_no_convolver_for_runs_of_no_entries() {
    let field = Gf::new(65537).unwrap();
    assert!(CyclicConvolver::new(&field, 0).is_none());
    assert_eq!(
        CyclicConvolver::memory_of_run(&field, 0),
        lincomp_ff::Memory::of_entries(&field, 0)
    );
}
