//! Tests of dense univariate polynomials, through the public API.

mod euclid;
mod evaluation;
mod factoring;
mod samples;
#[cfg(feature = "serde")]
mod serialization;
