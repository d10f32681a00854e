//! Tests of monomials, orders, sparse polynomials and text, through the public API.

mod arithmetic;
mod calculus;
mod collections;
mod notation;
mod orders;
mod samples;
#[cfg(feature = "serde")]
mod serialization;
mod text;
mod traits;
