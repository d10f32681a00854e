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
mod vector;

pub use convolution::convolve_matrices;
pub use echelon::Echelon;
pub use error::{Error, Result};
pub use field::Field;
pub use gf::Gf;
pub use kernels::InstructionSet;
pub use num_bigint::BigUint;
pub use vector::{Entries, Slice, Vector};
