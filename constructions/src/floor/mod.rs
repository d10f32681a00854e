//! Arrays, to stand alone or to be the floors of [`compose_floors`](crate::compose_floors).
//!
//! | Array | Period | Field |
//! |---|---|---|
//! | [`binary_legendre`], [`ternary_legendre`] | p, …, p | GF(2), and GF(3) |
//! | [`pseudo_random`] | pᵐ − 1, (pⁿ − 1)/(pᵐ − 1) | GF(p) |
//! | [`welch_costas`] | p − 1, p − 1 | GF(2) |
//! | [`golomb_costas`] | q − 2, q − 2 | GF(2) |

mod costas;
mod legendre;
mod pseudo_random;

pub use costas::{golomb_costas, welch_costas};
pub use legendre::{binary_legendre, ternary_legendre};
pub use pseudo_random::pseudo_random;
