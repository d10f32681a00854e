#![doc = include_str!("../README.md")]

#[cfg(target_endian = "big")]
compile_error!("lincomp-ff packs vectors for little-endian targets only");

mod big_gf;
mod big_integer;
mod cache;
mod convolution;
mod cutoffs;
mod dft;
mod division_steps;
mod divisor;
mod element;
mod error;
mod euclid;
mod field;
mod gf;
pub mod integer;
mod kernels;
mod matrix;
mod memory;
#[cfg(feature = "ndarray")]
mod ndarrays;
mod operators;
mod random;
#[cfg(feature = "rand")]
mod sampling;
#[cfg(feature = "serde")]
mod serialization;
mod subfield;
mod vector;

pub use big_gf::BigGf;
pub use big_integer::GroupOrder;
pub use convolution::{convolve_matrices, convolve_tables};
pub use dft::Dft;
pub use division_steps::DivisionSteps;
pub use divisor::Divisor;
pub use element::Element;
pub use error::{Error, Result};
pub use euclid::polynomial_gcd;
pub use field::{Elements, Field, Notation, rabin_test, square_and_multiply};
pub use gf::Gf;
pub use gf::cyclic_convolver::{CyclicConvolver, CyclicOperand};
pub use kernels::InstructionSet;
pub use matrix::{Echelon, Matrix};
pub use memory::Memory;
#[cfg(feature = "ndarray")]
pub use ndarray;
pub use num_bigint::BigUint;
#[cfg(feature = "rand")]
pub use rand;
pub use random::Random;
pub use subfield::Embedding;
pub use vector::{BitOrder, Entries, IntoEntries, Slice, Vector};
