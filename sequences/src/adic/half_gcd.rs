//! Euclid's algorithm on long integers, as far as a given size, in less than quadratic time.
//!
//! A step subtracts a multiple of one number from the other, and keeps both at or above a floor. The
//! steps on the top n bits, with a floor above 2^(n/2), have a matrix with entries below half that
//! floor. So they keep the whole numbers positive too, and need no correction. See Möller, "On
//! Schönhage's algorithm and subquadratic integer gcd computation" (2008).

use std::array::from_fn;

use num_bigint::BigUint;
use num_integer::Integer;

/// A matrix of determinant 1, by rows.
pub(super) type Steps = [[BigUint; 2]; 2];

/// Reduces two numbers until they differ by less than 2^`floor`, and gives the matrix that takes the
/// new pair to the old. Neither falls below 2^`floor`, and nothing is done if one starts below it.
/// With a floor of 0, both end as their gcd.
pub(super) fn reduce(pair: &mut [BigUint; 2], floor: u64) -> Steps {
    let bits = |pair: &[BigUint; 2]| pair[0].bits().max(pair[1].bits());
    let mut steps = from_fn(|i| from_fn(|j| u8::from(i == j).into()));
    if pair.iter().any(|n| n.bits() <= floor) {
        return steps;
    }
    if let [Ok(a), Ok(b)] = pair.each_ref().map(u128::try_from) {
        let (mut words, mut steps) = ([a, b], [[1, 0], [0, 1]]);
        while step(&mut words, &mut steps, &(1 << floor)) {}
        *pair = words.map(BigUint::from);
        return steps.map(|row| row.map(BigUint::from));
    }
    let (longest_top, least) = ((bits(pair) / 2).max(128), BigUint::ONE << floor);
    loop {
        // Steps on these top bits leave the whole numbers above 2^(shift + top/2), and so the floor.
        let top = (2 * (bits(pair) - floor)).min(longest_top).min(bits(pair));
        let shift = bits(pair) - top;
        let [[a, b], [c, d]] = reduce(&mut pair.each_ref().map(|n| n >> shift), top / 2 + 1);
        *pair = [&d * &pair[0] - &b * &pair[1], &a * &pair[1] - &c * &pair[0]];
        steps = steps.map(|[x, y]| [&x * &a + &y * &c, x * &b + y * &d]);
        if !step(pair, &mut steps, &least) {
            return steps;
        }
    }
}

/// Takes from the larger number the greatest multiple of the other that leaves at least `least`.
/// Tells whether that changed it.
fn step<T: Integer + Clone>(pair: &mut [T; 2], steps: &mut [[T; 2]; 2], least: &T) -> bool {
    let (large, small) = if pair[0] > pair[1] { (0, 1) } else { (1, 0) };
    let (quotient, rest) = (pair[large].clone() - least.clone()).div_rem(&pair[small]);
    pair[large] = rest + least.clone();
    for row in steps {
        row[small] = row[small].clone() + quotient.clone() * row[large].clone();
    }
    !quotient.is_zero()
}
