//! The sizes at which one algorithm hands over to another.
//!
//! They affect speed alone. The tests and the benchmarks include this file, to work on both sides
//! of each.

/// Berlekamp-Massey takes a run of this many terms by the half-gcd, and a shorter one term by term.
pub const BERLEKAMP_MASSEY_RUN: usize = 24;
/// The terms that a shift register generates by one division, unless it is longer itself.
pub const LFSR_RUN: usize = 1 << 16;
/// A shift register skips this many terms by a modular power, and fewer by generating them.
pub const LFSR_JUMP: usize = 1 << 9;
/// From this characteristic on, a gcd is faster than the differences of Games and Chan.
pub const GAMES_CHAN: usize = 4096;
/// Correlation takes products along its longest axis if that has this period, or else transforms it.
pub const CORRELATION_LONG_AXIS: usize = 17;
/// It transforms an axis of this period by Bluestein's method, and a shorter one by a matrix.
pub const CORRELATION_BLUESTEIN: usize = 100;
/// A set is shared among threads if its correlations have this many values in all.
pub const PARALLEL_VALUES: usize = 1 << 18;
/// Joint complexity checks lines of this length one at a time, and shorter ones in batches.
pub const JOINT_LONG_LINE: usize = 512;
/// The entries in such a batch.
pub const JOINT_BATCH: usize = 1 << 15;
/// A long line is checked by dot products if fewer than this are needed, else by a convolution.
pub const JOINT_DOT_PRODUCTS: usize = 32;
