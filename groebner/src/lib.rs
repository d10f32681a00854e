#![doc = include_str!("../README.md")]

mod basis;
mod cutoffs;
mod error;
mod fglm;
mod ideal;
mod job;
mod measures;
mod module_method;
mod order;
mod parallel;
mod rst;
mod sakata;
mod solver;
mod splitting;
mod validity;

pub use basis::{Basis, DeltaSet};
pub use error::{Error, Result};
pub use ideal::{buchberger, divide, is_groebner_basis, s_polynomial};
pub use job::{Observer, Progress};
pub use lincomp_ff as ff;
pub use lincomp_polys as polys;
pub use lincomp_sequences as sequences;
pub use measures::Measures;
pub use sakata::Sakata;
pub use solver::{Engine, Solver, compare, complexity, recurrence_basis};
pub use validity::is_valid;
