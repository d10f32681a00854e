//! The sizes at which one algorithm hands over to another.
//!
//! They affect speed alone. The tests and the benchmarks include this file, to work on both sides
//! of each.

/// Distinct-degree factoring takes its baby steps in blocks if there are this many.
pub const BABY_BLOCKS: usize = 16;
/// A modular composition costs at least this many products, for entries of `width` bits.
pub const fn least_substitution(width: usize) -> u64 {
    if width == 1 { 16 } else { 2 }
}
/// Values at many points come from a tree of remainders, down to this many coefficients.
pub const MULTIPOINT_EVALUATION: usize = 112;

/// Matrices of polynomials are multiplied entry by entry if a row or a column of constants on the left
/// has fewer bits than this,
pub const MATRIX_ROW_BITS: usize = 128;
/// or if the entries of both are more than this many times as long as that row or column.
pub const MATRIX_LENGTH_RATIO: usize = 8;

/// Euclid's algorithm takes all its steps in one run below this length, for entries of `width` bits.
pub const fn euclid_in_one_run(width: usize) -> usize {
    if width == 1 { 512 } else { 32 }
}
