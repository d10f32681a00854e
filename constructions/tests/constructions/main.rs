//! Each construction against the values in print, and against its definition entry by entry.

mod composition;
mod definitions;
mod errors;
mod families;
mod loss_bound;
mod paper;
mod samples;
#[cfg(feature = "serde")]
mod serialization;
mod sets;
mod standard;
mod traits;
