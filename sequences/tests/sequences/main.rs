//! Each algorithm against its plain definition, and against known values.

mod arrays;
mod berlekamp_massey;
mod correlation;
mod k_error;
mod lfsr;
mod long_periods;
mod multisequence;
mod nist;
mod periodic;
mod samples;
#[cfg(feature = "serde")]
mod serialization;
mod traits;
