#![doc = include_str!("../README.md")]

#[cfg(target_endian = "big")]
compile_error!("lincomp-ff packs vectors for little-endian targets only");

mod big_gf;
mod big_integer;
mod cache;
mod convolution;
#[doc(hidden)]
pub mod cutoffs;
mod echelon;
mod element;
mod error;
mod field;
mod gf;
pub mod integer;
mod kernels;
mod random;
#[cfg(feature = "serde")]
mod serialization;
mod vector;

pub use big_gf::BigGf;
pub use big_integer::GroupOrder;
#[doc(hidden)]
pub use convolution::convolve_matrices;
#[doc(hidden)]
pub use echelon::Echelon;
pub use element::Element;
pub use error::{Error, Result};
pub use field::{Elements, Field, Notation, rabin_test, square_and_multiply};
pub use gf::Gf;
pub use kernels::InstructionSet;
pub use num_bigint::BigUint;
pub use random::Random;
pub use vector::{Entries, Slice, Vector};
