//! Tests of the engines and of what is done with a basis, through the public API.

mod bases;
mod big_fields;
#[allow(dead_code, reason = "each test needs only some")]
#[path = "../../src/cutoffs.rs"]
mod cutoffs;
mod general_ideals;
mod ideals;
mod joint;
mod known_values;
mod limits;
mod paper;
mod periodic_ideals;
mod sakata;
mod samples;
#[cfg(feature = "serde")]
mod saved_bases;
#[cfg(feature = "serde")]
mod serialization;
mod splitting;
mod terms;
mod traits;
