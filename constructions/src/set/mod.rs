//! Sets of sequences and arrays, such as give each user of a channel or of a watermark a pattern.
//!
//! Each function gives a [`Set`](crate::Set), which makes its members on demand. The *peak* is the
//! largest magnitude of a periodic correlation in the set, but for a member with itself unshifted.
//!
//! | Set | Period | Members | Peak |
//! |---|---|---|---|
//! | [`gold`], [`gold_of`] | 2ⁿ − 1 | 2ⁿ + 1 | 2^⌊n/2 + 1⌋ + 1 |
//! | [`small_kasami`] | 2ⁿ − 1 | 2^(n/2) | 2^(n/2) + 1 |
//! | [`large_kasami`] | 2ⁿ − 1 | about 2^(3n/2) | 2^(n/2 + 1) + 1 |
//! | [`weil`] | p | (p − 1)/2 | at most 2√p + 5 |
//!
//! The other sets compose one column or floor with all the [shifts](crate::shift) of the same name.
//! Shifts s\[i\] and s\[i + τ\] + σ give translates of one array, so a set has one member for each
//! class under translation. A class that some translation fixes is left out, since its array would
//! match a displaced copy of itself in full.
//!
//! | Set | Period | Members | One for each |
//! |---|---|---|---|
//! | [`exponential_quadratic`] | p − 1, p | p − 1 | ax² + x |
//! | [`logarithmic_quadratic`] | q − 1, q − 1 | q, or q + 1 if q is even | x² + x + c |
//! | [`moreno_maric`] | p + 1, p | φ(p + 1)/2 | constant with a full cycle |
//! | [`shortened_moreno_maric`] | p, p | the same | the same |
//! | [`logarithmic_moreno_maric`] | q + 1, q − 1 | φ(q + 1)/2 | the same |
//! | [`index_table`], [`vector`] | p, …, p, pʳ − 1 | φ(pʳ − 1)/r | primitive polynomial |
//!
//! Under any displacement, two members of a quadratic set have at most two columns in step, apart
//! from the constant columns of undetermined shifts. The other kinds have no such bound, and their
//! peaks can be far higher.

mod compositions;
mod gold;
mod kasami;
pub(crate) mod members;
mod weil;

pub use compositions::{
    exponential_quadratic, index_table, logarithmic_moreno_maric, logarithmic_quadratic,
    moreno_maric, shortened_moreno_maric, vector,
};
pub use gold::{gold, gold_of};
pub use kasami::{large_kasami, small_kasami};
pub use weil::weil;
