//! Tests of dense univariate polynomials, through the public API.

mod euclid;
mod evaluation;
mod factoring;
mod orders;
mod samples;
#[cfg(feature = "serde")]
mod serialization;
