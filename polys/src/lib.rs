#![doc = include_str!("../README.md")]

mod cutoffs;
mod error;
mod matrix;
mod multivariate;
mod operators;
mod text;
mod univariate;

pub use error::{Error, Result};
pub use lincomp_ff as ff;
pub use matrix::PolyMatrix;
pub use multivariate::{
    Block, Grevlex, Grlex, Lex, Monomial, MonomialOrder, MultiPoly, Permuted, Weighted,
};
pub use text::variable_names;
pub use univariate::{Modulus, Poly};
