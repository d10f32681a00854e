//! Tests of the fields and their vectors, through the public API.

mod convolution;
mod conway;
mod fields;
mod logarithms;
mod random;
mod samples;
#[cfg(feature = "serde")]
mod serialization;
mod vectors;
