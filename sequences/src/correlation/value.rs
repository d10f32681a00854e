//! Sums of roots of unity of prime order, held exactly.

use std::f64::consts::TAU;
use std::fmt;

/// An exact value of a correlation: c₀ + c₁ω + … + cₚ₋₂ωᵖ⁻², with integers c and ω = e^(2πi/p).
///
/// Each sum of powers of ω has one such form. In characteristic 2, and for
/// [`Signal::Integers`](crate::Signal::Integers), there is only c₀. It prints as `-1` or `2 - 3*w`.
///
/// ```
/// use lincomp_sequences::{PeriodicArray, Signal, autocorrelation, ff::Gf};
///
/// let sequence = PeriodicArray::sequence(&Gf::new(3)?, &[0, 1, 2])?;
/// let value = autocorrelation(&sequence, Signal::Phases)?.get(&[1])?;
/// assert_eq!((value.to_string(), value.to_integer()), ("3*w".into(), None));
/// assert!((value.magnitude() - 3.).abs() < 1e-12);
/// # Ok::<(), lincomp_sequences::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct CyclotomicInteger {
    /// One fewer than a prime.
    pub(crate) coefficients: Vec<i64>,
}

impl CyclotomicInteger {
    /// The integers c₀, …, cₚ₋₂.
    #[must_use]
    pub fn coefficients(&self) -> &[i64] {
        &self.coefficients
    }

    /// The value, if it is an integer.
    #[must_use]
    pub fn to_integer(&self) -> Option<i64> {
        self.coefficients[1..].iter().all(|&c| c == 0).then_some(self.coefficients[0])
    }

    /// The real and imaginary parts, rounded.
    #[must_use]
    pub fn to_complex(&self) -> (f64, f64) {
        evaluate(&self.coefficients, &roots(self.coefficients.len()))
    }

    /// The absolute value, rounded.
    #[must_use]
    pub fn magnitude(&self) -> f64 {
        let (real, imaginary) = self.to_complex();
        real.hypot(imaginary)
    }
}

/// The sine and cosine for each of the `degree` = p − 1 powers of ω.
fn roots(degree: usize) -> Vec<(f64, f64)> {
    (0..degree).map(|k| (TAU * k as f64 / (degree + 1) as f64).sin_cos()).collect()
}

fn evaluate(coefficients: &[i64], roots: &[(f64, f64)]) -> (f64, f64) {
    let terms = coefficients.iter().zip(roots);
    terms.fold((0., 0.), |(x, y), (&c, (sin, cos))| (x + c as f64 * cos, y + c as f64 * sin))
}

/// The squared magnitude of a value, where it is always an integer: for p ≤ 3.
fn exact_square(coefficients: &[i64]) -> Option<u128> {
    let (a, b) = match *coefficients {
        [a] => (i128::from(a), 0),
        [a, b] => (a.into(), b.into()),
        _ => return None,
    };
    Some((a * a - a * b + b * b).unsigned_abs())
}

/// The squared magnitude of values of `degree` coefficients, rounded.
pub(super) fn square(degree: usize) -> impl Fn(&[i64]) -> f64 {
    let roots = roots(degree);
    move |coefficients| match exact_square(coefficients) {
        Some(square) => square as f64,
        None => {
            let (real, imaginary) = evaluate(coefficients, &roots);
            real * real + imaginary * imaginary
        }
    }
}

/// A key that orders values of `degree` coefficients by magnitude, exactly for p ≤ 3. The bits of
/// positive floats are in their order.
pub(super) fn magnitude_key(degree: usize) -> impl Fn(&[i64]) -> u128 {
    let square = square(degree);
    move |value| exact_square(value).unwrap_or_else(|| square(value).to_bits().into())
}

/// The place of the first value of the largest magnitude, among values of `degree` coefficients.
pub(super) fn largest(coefficients: &[i64], degree: usize) -> Option<usize> {
    if degree == 1 {
        let largest = coefficients.iter().map(|n| n.unsigned_abs()).max()?;
        return coefficients.iter().position(|n| n.unsigned_abs() == largest);
    }
    let (key, values) = (magnitude_key(degree), coefficients.chunks(degree).enumerate());
    values.rev().max_by_key(|(_, value)| key(value)).map(|(at, _)| at)
}

impl fmt::Display for CyclotomicInteger {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = String::new();
        for (k, &c) in self.coefficients.iter().enumerate().filter(|&(_, &c)| c != 0) {
            let signs = if text.is_empty() { ["", "-"] } else { [" + ", " - "] };
            text += signs[usize::from(c < 0)];
            text += &match (c.unsigned_abs(), k) {
                (size, 0) => size.to_string(),
                (1, 1) => "w".to_owned(),
                (1, _) => format!("w^{k}"),
                (size, 1) => format!("{size}*w"),
                (size, _) => format!("{size}*w^{k}"),
            };
        }
        f.pad(if text.is_empty() { "0" } else { &text })
    }
}
