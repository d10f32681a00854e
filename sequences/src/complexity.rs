//! A complexity beside the most that it could be, and their exact ratio.

use std::cmp::Ordering;
use std::fmt;

use num_integer::Integer;

use crate::{Error, Result};

/// A linear complexity, with the size that normalizes it. It prints as the normalized fraction.
///
/// Two complexities are equal when both their values and their sizes are. To rank those of
/// different sizes, compare [`Complexity::normalized`].
///
/// ```
/// use lincomp_sequences::Complexity;
///
/// let (array, column) = (Complexity::new(26, 30)?, Complexity::new(4, 5)?);
/// assert_eq!(format!("{array} against {column}"), "13/15 against 4/5");
/// assert_eq!(format!("{array:.3}"), "0.867");
/// assert!(array.normalized() > column.normalized());
/// # Ok::<(), lincomp_sequences::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Complexity {
    value: usize,
    size: usize,
}

impl Complexity {
    /// The complexity `value` of something with `size` entries in a period.
    ///
    /// # Errors
    ///
    /// If the size is 0 or below the value.
    pub fn new(value: usize, size: usize) -> Result<Self> {
        if size == 0 || value > size {
            return Err(Error::ComplexityOutOfRange { value, size });
        }
        Ok(Self { value, size })
    }

    /// The complexity itself.
    #[must_use]
    pub fn value(self) -> usize {
        self.value
    }

    /// The number of entries in a period, which bounds the value.
    #[must_use]
    pub fn size(self) -> usize {
        self.size
    }

    /// The value over the size, from 0 to 1.
    #[must_use]
    pub fn normalized(self) -> Fraction {
        let common = self.value.gcd(&self.size);
        Fraction { numerator: self.value / common, denominator: self.size / common }
    }
}

impl fmt::Display for Complexity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.normalized().fmt(f)
    }
}

/// A normalized complexity: a fraction from 0 to 1 in lowest terms, which compares exactly. It
/// prints as `19/42`, `0` or `1`, and with a precision such as `{:.3}` as `0.452`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Fraction {
    numerator: usize,
    denominator: usize,
}

impl Fraction {
    /// The numerator in lowest terms.
    #[must_use]
    pub fn numerator(self) -> usize {
        self.numerator
    }

    /// The denominator in lowest terms, which is 1 or more.
    #[must_use]
    pub fn denominator(self) -> usize {
        self.denominator
    }

    /// The value, rounded.
    #[must_use]
    pub fn to_f64(self) -> f64 {
        self.numerator as f64 / self.denominator as f64
    }
}

impl Ord for Fraction {
    fn cmp(&self, other: &Self) -> Ordering {
        let cross = |a: &Self, b: &Self| a.numerator as u128 * b.denominator as u128;
        cross(self, other).cmp(&cross(other, self))
    }
}

impl PartialOrd for Fraction {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Fraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = match (f.precision(), self.denominator) {
            (Some(digits), _) => format!("{:.digits$}", self.to_f64()),
            (None, 1) => self.numerator.to_string(),
            (None, denominator) => format!("{}/{denominator}", self.numerator),
        };
        f.pad_integral(true, "", &text)
    }
}
