//! Shift sequences and shift arrays, which say where a composition puts each copy.
//!
//! | Shifts | Entry | Period | Modulo |
//! |---|---|---|---|
//! | [`polynomial`] | f(i) | p | p |
//! | [`exponential_polynomial`], [`exponential_quadratic`] | f(αⁱ) | p − 1 | p |
//! | [`logarithmic_polynomial`], [`logarithmic_quadratic`] | log f(αⁱ) | q − 1 | q − 1 |
//! | [`exponential_welch`] | αⁱ | p − 1 | p |
//! | [`logarithmic_welch`] | log i | p | p − 1 |
//! | [`moreno_maric`] | the orbit of 0 under x → a/(x + 1) | p + 1 | p |
//! | [`shortened_moreno_maric`] | the same without ∞ | p | p |
//! | [`logarithmic_moreno_maric`] | the logarithms of that orbit | q + 1 | q − 1 |
//! | [`index_table`] | the logarithm of an element | p, …, p | q − 1 |
//! | [`vector`] | the coordinates of αⁱ | q − 1 | p, …, p |
//!
//! The coefficients of a polynomial ascend. The logarithm of 0, and the point ∞, are undetermined.

pub(crate) mod array;
mod index_table;
mod moreno_maric;
mod polynomial;
pub(crate) mod single;

pub use index_table::{exponential_welch, index_table, logarithmic_welch, vector};
pub(crate) use moreno_maric::{check_cycle, least_constant};
pub use moreno_maric::{
    logarithmic_moreno_maric, moreno_maric, moreno_maric_constants, shortened_moreno_maric,
};
pub(crate) use polynomial::check_quadratic;
pub use polynomial::{
    exponential_polynomial, exponential_quadratic, logarithmic_polynomial, logarithmic_quadratic,
    polynomial, quadratics,
};
