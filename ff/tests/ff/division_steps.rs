//! The half-gcd against its steps, taken one by one.

use lincomp_ff::{BigGf, DivisionSteps, Error, Field, Gf, Vector, convolve_matrices};

use crate::cutoffs::half_gcd_steps;
use crate::samples::{Source, big_fields, fields, mersenne};

fn check<F: Field>(source: &mut Source, field: &F, count: usize, weights: [usize; 2]) {
    let (mut f, mut g) = (source.vector(field, count + 3), source.vector(field, count + 3));
    f.set(0, field.neg(field.one()));
    // A stretch in which g is a multiple of f gives a long run of zero discrepancies.
    if source.below(2) == 0 {
        g.copy_from(0, f.slice(..count / 2));
    }
    let steps = DivisionSteps::new(&f, &g, weights, count).unwrap();
    let column = [[f.as_slice()], [g.as_slice()]];
    let [[low], [lower]] = convolve_matrices(steps.matrix(), column, 0..count);
    assert!(low.as_slice().is_zero() && lower.as_slice().is_zero());
    let [[next_f], [next_g]] = convolve_matrices(steps.matrix(), column, count..count + 3);

    let mut weights = weights;
    for found in steps.discrepancies() {
        let (discrepancy, old_g) = (g.entry(0), g.clone());
        assert_eq!(found, discrepancy, "{count} steps over {field}");
        g.add_scaled(0, field.div(field.neg(&discrepancy), f.entry(0)).unwrap(), &f);
        if !field.is_zero(discrepancy) && weights[1] < weights[0] {
            f = old_g;
            weights.reverse();
        }
        (g, weights[0]) = (g.slice(1..).to_vector(), weights[0] + 1);
        f.resize(g.len());
    }
    assert_eq!((steps.weights(), next_f, next_g), (weights, f, g));
}

#[test]
fn a_run_equals_its_steps_around_each_cut_off() {
    let source = &mut Source::new(40);
    for field in fields().filter(|field| field.degree() < 4) {
        let base = half_gcd_steps(Vector::bits_per_entry(&field));
        for count in [0, 1, 62, 63, 64, base, base + 1, 2 * base - 1, 2 * base + 1] {
            let weights = [[1, 0], [0, 0], [3, 40], [70, 2]][source.below(4)];
            check(source, &field, count, weights);
        }
    }
    big_fields().iter().for_each(|field| check(source, field, 9, [1, 0]));
    let wide = BigGf::new(mersenne(255) - 18u8).unwrap();
    check(source, &wide, 2 * half_gcd_steps(256) - 1, [1, 0]);
}

#[test]
fn a_first_series_that_is_no_unit_is_refused() {
    let x = Vector::new(&Gf::binary(), [0, 1]).unwrap();
    assert_eq!(DivisionSteps::new(&x, &x, [1, 0], 2), Err(Error::ZeroNotInvertible));
    assert!(DivisionSteps::new(x.slice(1..), &x, [1, 0], usize::MAX).is_err());
}
