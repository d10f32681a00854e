#![doc = include_str!("../README.md")]

mod array;
mod berlekamp_massey;
mod error;

pub use array::{MAX_DIMENSIONS, PeriodicArray};
pub use berlekamp_massey::BerlekampMassey;
pub use error::{Error, Result};
pub use lincomp_ff as ff;
pub use lincomp_polys as polys;
