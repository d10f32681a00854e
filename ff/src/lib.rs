#![doc = include_str!("../README.md")]

#[cfg(target_endian = "big")]
compile_error!("lincomp-ff packs vectors for little-endian targets only");

mod convolution;
#[doc(hidden)]
pub mod cutoffs;
mod echelon;
mod error;
mod field;
mod gf;
pub mod integer;
mod kernels;
mod random;
#[cfg(feature = "serde")]
mod serialization;
mod vector;

pub use convolution::convolve_matrices;
pub use echelon::Echelon;
pub use error::{Error, Result};
pub use field::{Elements, Field};
pub use gf::Gf;
pub use kernels::InstructionSet;
pub use num_bigint::BigUint;
pub use random::Random;
pub use vector::{Entries, Slice, Vector};
