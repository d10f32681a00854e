#![doc = include_str!("../README.md")]

// The unit tests share their samples with the others, which name the crate.
#[cfg(test)]
extern crate self as lincomp_groebner;

mod basis;
mod cutoffs;
mod default_engine;
mod error;
mod family;
mod fglm;
mod ideal;
mod job;
mod joint;
mod measures;
mod module_method;
mod order;
mod parallel;
mod periodic_ideal;
mod precompiled;
mod quotient;
mod rst;
mod sakata;
mod solver;
mod splitting;
mod validity;

pub use basis::{Basis, DeltaSet, SortedTerms};
pub use error::{Error, Result};
pub use ideal::{Ideal, buchberger, divide, is_groebner_basis, s_polynomial};
pub use job::{Observer, Progress};
pub use joint::{
    common_basis, common_complexity, compare_over, complexity_over, joint_complexities,
    recurrence_basis_over,
};
pub use lincomp_ff as ff;
pub use lincomp_polys as polys;
pub use lincomp_sequences as sequences;
pub use measures::Measures;
pub use sakata::Sakata;
pub use solver::{Engine, Solver, compare, complexity, recurrence_basis};
pub use validity::is_valid;
