//! SVG pictures, made from plain data and returned as text.
//!
//! A picture is one self-contained `<svg>` element with no style sheet, script or id, so it serves
//! as a file and inline in a page alike. Its size is bounded, however large the data.

mod array;
mod chart;
mod correlation;
mod lattice;
mod staircase;
mod svg;

pub use self::array::array;
pub use self::chart::{Series, profile, scatter};
pub use self::correlation::{Lobes, correlation};
pub use self::staircase::staircase;

#[cfg(test)]
mod tests;
