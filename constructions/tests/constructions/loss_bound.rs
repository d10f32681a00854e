//! The bound on what random shifts lose, against its definition and against the exact mean.

use lincomp_constructions::ff::{Gf, Matrix, integer};
use lincomp_constructions::random::mean_loss_bound;
use lincomp_constructions::sequences::period::index_at;
use lincomp_constructions::{Shift, Shifts, compose};
use num_integer::Integer;

use crate::samples::{Array, assert_refused, gf};

#[test]
fn the_bound_is_the_mean_of_the_inverse_orders() {
    let columns = (1..=100).map(|n| vec![n]);
    for period in columns.chain([vec![3, 3, 3], vec![12, 18], vec![5, 1, 25, 4]]) {
        for field in [2, 9, 5].map(gf) {
            let without_p = |&n: &usize| n / n.gcd(&(field.p().pow(7) as usize));
            let group: Vec<_> = period.iter().map(without_p).collect();
            let order = |at| {
                let coordinates = index_at(at, &group).into_iter().zip(&group);
                coordinates.fold(1, |order, (g, n)| order.lcm(&(n / n.gcd(&g))))
            };
            let size: usize = group.iter().product();
            let mean = (0..size).map(|at| 1.0 / order(at) as f64).sum::<f64>() / size as f64;
            let bound = mean_loss_bound(&field, &period).unwrap();
            assert!((bound - mean).abs() < 1e-12, "{period:?} over {field}");

            let exponent = group.iter().fold(1, |exponent, n| exponent.lcm(n));
            let divisors = integer::divisors(exponent as u64).len();
            assert!(bound <= divisors as f64 / exponent as f64);
        }
    }
    assert_refused(mean_loss_bound(&gf(2), &[5, 0]), "axis 1");
}

/// The rank of the matrix of all shifts, over their number.
fn normalized_complexity(array: &Array) -> f64 {
    let shifted = |at| array.shifted(&index_at(at, array.period())).unwrap().entries().to_vec();
    let shifts: Matrix<Gf> =
        Matrix::from_rows(array.field(), (0..array.size()).map(shifted)).unwrap();
    shifts.rank() as f64 / array.size() as f64
}

/// A single dot has the complexity 1, and so has the most to lose.
#[test]
fn the_mean_over_all_shifts_keeps_the_bound() {
    let cases: [(u64, usize, &[usize]); 6] =
        [(2, 4, &[5]), (2, 3, &[7]), (2, 4, &[6]), (3, 3, &[8]), (3, 4, &[6]), (2, 3, &[3, 3])];
    for (q, count, period) in cases {
        let dot = Array::from_fn(&gf(q), period, |j| j.iter().all(|&j| j == 0).into()).unwrap();
        let loss = |choice| {
            let places = index_at(choice, &vec![dot.size(); count]).into_iter();
            let shifts =
                Shifts::new(&[count], period, places.map(|at| Shift::By(index_at(at, period))));
            1.0 - normalized_complexity(&compose(&shifts.unwrap(), &dot).unwrap())
        };
        let choices = dot.size().pow(count as u32);
        let mean = (0..choices).map(loss).sum::<f64>() / choices as f64;
        let bound = mean_loss_bound(&gf(q), period).unwrap();
        assert!(0.0 < mean && mean <= bound && bound < 1.0, "{mean} and {bound} for {period:?}");
    }
}
