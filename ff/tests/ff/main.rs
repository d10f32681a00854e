//! Tests of the fields and their vectors, through the public API.

mod big_fields;
mod convolution;
mod conway;
mod elements;
mod fields;
mod flint;
mod group_orders;
mod integers;
mod laws;
mod logarithms;
mod random;
mod samples;
#[cfg(feature = "serde")]
mod serialization;
mod traits;
mod vectors;
