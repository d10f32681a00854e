//! The Berlekamp-Massey-Sakata algorithm.
//!
//! The step from one entry to the next is in `minimal_set`. It is driven by `periodic`, which runs
//! until the basis of a periodic array is certified, and by `table`, which takes entries as they
//! come. Each stores polynomials in the way that suits it: `torus` and `lines`.

mod lines;
mod minimal_set;
mod periodic;
mod table;
mod torus;

pub(crate) use periodic::{basis, memory};
pub use table::Sakata;
