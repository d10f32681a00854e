//! Tests of dense univariate polynomials, through the public API.

mod euclid;
mod samples;
