//! Each construction against the values in print, and against its definition entry by entry.

mod composition;
mod definitions;
mod errors;
mod families;
mod paper;
mod samples;
#[cfg(feature = "serde")]
mod serialization;
mod traits;
