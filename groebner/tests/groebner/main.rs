//! Tests of the engines and of what is done with a basis, through the public API.

mod bases;
mod ideals;
mod known_values;
mod limits;
mod paper;
mod sakata;
mod samples;
mod splitting;
