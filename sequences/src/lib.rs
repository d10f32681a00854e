#![doc = include_str!("../README.md")]

mod array;
mod berlekamp_massey;
mod complexity;
mod error;
mod minimal_polynomial;
mod unfolding;

#[doc(hidden)]
pub use array::entry_count;
pub use array::{MAX_DIMENSIONS, PeriodicArray};
pub use berlekamp_massey::BerlekampMassey;
pub use complexity::{Complexity, Fraction};
pub use error::{Error, Result};
pub use lincomp_ff as ff;
pub use lincomp_polys as polys;
pub use minimal_polynomial::{
    joint_complexity, joint_minimal_polynomial, minimal_polynomial, periodic_complexity,
};
pub use unfolding::{fold, unfold};
