//! Tests of the fields and their vectors, through the public API.

mod big_fields;
mod convolution;
mod conway;
#[allow(dead_code, reason = "each test needs only some")]
#[path = "../../src/cutoffs.rs"]
mod cutoffs;
mod cyclic_convolver;
mod dft;
mod division;
mod division_steps;
mod elements;
mod euclid;
mod fields;
mod flint;
mod group_orders;
mod integers;
mod laws;
mod logarithms;
mod matrices;
mod odd_extensions;
mod operators;
mod random;
mod samples;
#[cfg(feature = "serde")]
mod serialization;
mod short_products;
mod subfields;
mod traits;
mod vectors;
