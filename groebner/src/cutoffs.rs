//! The sizes at which one algorithm hands over to another.
//!
//! They affect speed alone. The tests and the benchmarks include this file, to work on both sides
//! of each.

/// The fewest bits of data that are worth sharing between threads.
pub const PARALLEL_BITS: usize = 1 << 16;
/// This many operations in a product of matrices count as one entry of such data.
pub const PRODUCTS_AN_ENTRY: usize = 1 << 9;
/// The most projections that splitting makes in one pass over an array.
pub const ROOTS_AT_ONCE: usize = 32;
/// Where there are few, they are made in this many passes, so that threads can share them.
pub const ROOT_BATCHES: usize = 64;
/// The bits of the rows on which they take turns.
pub const BAND_BITS: usize = 1 << 20;
/// From this prime on, all the projections come from one convolution, for entries of `width` bits.
pub const fn rader_prime(width: usize) -> usize {
    if width == 1 { 2500 } else { 16_000 }
}
/// Up to this many slices are split side by side, and not interleaved,
pub const LAYERS: usize = 8;
/// if each has this many bits.
pub const LAYER_BITS: usize = 1 << 10;
/// This many pieces are tried as units together,
pub const PIECES_IN_BATCH: usize = 32;
/// if each has at most one in this many of all the entries,
pub const BATCHED_SHARE: usize = 8;
/// and their variable has this order, for entries of `width` bits.
pub const fn batched_order(width: usize) -> usize {
    if width == 1 { 100 } else { 16 }
}
/// A local axis is eliminated if it is this many times as long as the order of a generator along it,
pub const WEIERSTRASS_GAIN: usize = 4;
/// and the local axes have this many positions.
pub const WEIERSTRASS_POSITIONS: usize = 24;
/// The module method takes Euclid's steps, not elimination, on a column of n entries and r
/// polynomials if n is at least this many times r².
pub const THIN_MODULE: usize = 2;
/// The bits in a row of the residuals that the module method computes at once,
pub const RESIDUAL_PANEL_BITS: usize = 1024;
/// or the entries, if those are more.
pub const RESIDUAL_PANEL_ENTRIES: usize = 256;
/// After this many dependent residuals in a row, the rest of a column is shared between threads.
pub const DEPENDENT_RUN: usize = 8;
/// The rows of one product of matrices, where linkage extends arrays to the box.
pub const EXTENDED_ROWS: usize = 512;
/// The bits of a polynomial that it changes as one task.
pub const SLAB_BITS: usize = 16_000;
/// Halving the columns ends where the degree in y would rise by this much, for entries of `width` bits.
pub const fn leaf_degree(width: usize) -> usize {
    match width {
        1 => 64,
        8 => 32,
        _ => 16,
    }
}
/// The columns are halved if the degree will rise by this many times as much,
pub const HALVING_LEAVES: usize = 3;
/// and a row of constants has this many bits.
pub const HALVING_BITS: usize = 256;

/// The steps of a division between its looks for a power that is quicker to reduce by squaring.
pub const STEPS_BEFORE_SQUARING: usize = 256;
/// It squares if a leading monomial divides the greatest term this many times for each term.
pub const SQUARING_POWER: usize = 32;
/// The most products of monomials that divisions keep for reuse.
pub const KEPT_PRODUCTS: usize = 1 << 24;
/// The operations on terms in the first turn of Buchberger's algorithm in an order that is not graded.
pub const FIRST_TURN: u64 = 1 << 17;
/// For each of them, the detour through grevlex gets this many. In two variables the direct run often wins.
pub const fn detour_share(variables: usize) -> u64 {
    if variables == 2 { 1 } else { 2 }
}
/// Before FGLM the direct run gets one operation for this many bytes that FGLM would pass over.
pub const FGLM_BYTES_AN_OPERATION: u64 = 1 << 10;
/// Generators that give themselves a period of at most this many entries are split,
pub const SPLIT_PERIOD: usize = 1 << 26;
/// and their quotient is walked through if that takes at most this many times as long.
pub const WALK_TO_SPLITTING: f64 = 200.0;

/// A block of this many zeros in a tail is skipped whole, where fewer are read one by one.
pub const TAIL_GAP: usize = 16;
/// The points of a tail that are put in order at one time.
pub const TERMS_AT_ONCE: usize = 256;
/// A loaded basis is checked by division, and not by splitting, if its period has at least this many
/// times L² entries.
#[cfg(feature = "serde")]
pub const CHECK_BY_DIVISION: usize = 1 << 10;
