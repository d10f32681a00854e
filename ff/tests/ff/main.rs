//! Tests of the fields and their vectors, through the public API.

mod convolution;
mod conway;
mod fields;
mod samples;
mod vectors;
