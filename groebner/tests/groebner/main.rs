//! Tests of the engines and of what is done with a basis, through the public API.

mod bases;
mod known_values;
mod limits;
mod paper;
mod samples;
mod splitting;
