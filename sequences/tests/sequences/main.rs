//! Each algorithm against its plain definition, and against known values.

mod arrays;
mod berlekamp_massey;
mod correlation;
#[allow(dead_code, reason = "each test needs only some")]
#[path = "../../src/cutoffs.rs"]
mod cutoffs;
mod k_error;
mod lfsr;
mod long_periods;
mod multisequence;
mod nist;
mod operators;
mod periodic;
mod samples;
#[cfg(feature = "serde")]
mod serialization;
mod traits;
