//! Each algorithm against its plain definition, and against known values.

mod adic;
mod aperiodic;
mod arrays;
mod berlekamp_massey;
mod correlation;
#[allow(dead_code, reason = "each test needs only some")]
#[path = "../../src/cutoffs.rs"]
mod cutoffs;
mod k_error;
mod lfsr;
mod long_periods;
mod maximum_order;
mod multisequence;
mod nist;
mod operators;
mod periodic;
mod properties;
mod samples;
#[cfg(feature = "serde")]
mod serialization;
mod sets;
mod traits;
