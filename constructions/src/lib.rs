#![doc = include_str!("../README.md")]

pub mod column;
mod composition;
mod error;
mod family;
pub mod floor;
mod primitive_element;
pub mod random;
#[cfg(feature = "serde")]
mod serialization;
pub mod set;
pub mod shift;
mod tables;

pub use composition::{compose, compose_floors, compose_floors_with_fill, compose_with_fill};
pub use error::{Error, Result};
pub use family::{Family, Member};
pub use lincomp_ff as ff;
pub use lincomp_sequences::{self as sequences, polys};
pub use primitive_element::PrimitiveElement;
pub use set::members::Set;
pub use shift::array::Shifts;
pub use shift::single::Shift;
