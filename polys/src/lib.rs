#![doc = include_str!("../README.md")]

mod error;
mod univariate;

pub use error::{Error, Result};
pub use lincomp_ff as ff;
pub use univariate::Poly;
#[doc(hidden)]
pub use univariate::{Divisor, half_gcd};
