//! Tests of dense univariate polynomials, through the public API.

#[allow(dead_code, reason = "each test needs only some")]
#[path = "../../src/cutoffs.rs"]
mod cutoffs;
mod euclid;
mod evaluation;
mod factoring;
mod matrices;
mod modular;
mod orders;
mod samples;
#[cfg(feature = "serde")]
mod serialization;
