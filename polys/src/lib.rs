#![doc = include_str!("../README.md")]

mod error;
mod multivariate;
mod univariate;

pub use error::{Error, Result};
pub use lincomp_ff as ff;
pub use multivariate::{Grevlex, Grlex, Lex, Monomial, MonomialOrder, MultiPoly};
pub use univariate::Poly;
#[doc(hidden)]
pub use univariate::{Divisor, half_gcd};
