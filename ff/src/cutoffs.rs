//! The sizes at which one algorithm hands over to another, for all the lincomp crates.
//!
//! They affect speed alone, and are not part of the stable API. `docs/performance.md` says how
//! they were measured.

/// Convolution is schoolbook while the shorter operand has fewer entries than `karatsuba`, and
/// uses a transform from `transform` on.
#[derive(Clone, Copy, Debug)]
pub struct Convolution {
    /// The least length for Karatsuba's method.
    pub karatsuba: usize,
    /// The least length for a fast transform or a Kronecker substitution.
    pub transform: usize,
}

const fn convolution(karatsuba: usize, transform: usize) -> Convolution {
    Convolution { karatsuba, transform }
}

/// GF(2), with AVX-512.
pub const BITS_AVX512: Convolution = convolution(7_000, 200_000);
/// GF(2), with AVX2.
pub const BITS_AVX2: Convolution = convolution(4_000, 100_000);
/// GF(2), without a carry-less multiplier.
pub const BITS_PORTABLE: Convolution = convolution(1_000, 30_000);
/// Odd primes up to 43.
pub const TINY_PRIMES: Convolution = convolution(400, 400);
/// The other primes below 2^8.
pub const BYTES: Convolution = convolution(32, 32);
/// Primes below 2^32.
pub const HALF_WORDS: Convolution = convolution(52, 52);
/// Primes below 2^64.
pub const WORDS: Convolution = convolution(48, 48);
/// Extensions of GF(2) with at most 2^8 elements.
pub const BINARY_BYTES: Convolution = convolution(32, 32);
/// The other extension fields below 2^64.
pub const EXTENSIONS: Convolution = convolution(16, 16);
/// The prime fields of `BigGf`.
pub const BIG_PRIMES: Convolution = convolution(8, 8);
/// The extension fields of `BigGf`.
pub const BIG_EXTENSIONS: Convolution = convolution(6, 6);

/// A number-theoretic transform of at most this many points is done layer by layer in the cache.
pub const NTT_BLOCK: usize = 1 << 12;
/// The least number of rows for which the Method of Four Russians repays its tables.
pub const FOUR_RUSSIANS: usize = 12;

/// Berlekamp-Massey takes a run of this many terms by the half-gcd, and a shorter one term by term.
pub const BERLEKAMP_MASSEY_RUN: usize = 32;
/// The terms that a shift register generates by one division, unless it is longer itself.
pub const LFSR_RUN: usize = 1 << 16;
/// A shift register skips this many terms by a modular power, and fewer by generating them.
pub const LFSR_JUMP: usize = 1 << 9;
/// From this characteristic on, a gcd is faster than the differences of Games and Chan.
pub const GAMES_CHAN: usize = 4096;
/// Correlation pads an axis of this period, and takes the Fourier transform along a shorter one.
pub const CORRELATION_LONG_AXIS: usize = 17;
/// Joint complexity checks lines of this length one at a time, and shorter ones in batches.
pub const JOINT_LONG_LINE: usize = 512;
/// The entries in such a batch.
pub const JOINT_BATCH: usize = 1 << 15;
/// A long line is checked by dot products if fewer than this are needed, else by a convolution.
pub const JOINT_DOT_PRODUCTS: usize = 32;

/// Division is by Newton's iteration once the quotient has this many coefficients, over GF(2).
pub const NEWTON_DIVISION_BITS: usize = 200;
/// The same over the other fields, where the divisor must be as long too.
pub const NEWTON_DIVISION: usize = 300;
/// Values at many points come from a tree of remainders, down to this many coefficients.
pub const MULTIPOINT_EVALUATION: usize = 112;
/// The most steps of the half-gcd that are taken one by one, for entries of `width` bits. Each is
/// a little under a power of two, so that the products above it fill their transforms.
#[must_use]
pub const fn half_gcd_steps(width: usize) -> usize {
    match width {
        1 => 4032,
        8 => 496,
        32 => 124,
        _ => 62,
    }
}

/// The fewest bits of data that are worth sharing between threads.
pub const PARALLEL_BITS: usize = 1 << 13;
/// The most projections that splitting makes in one pass over an array.
pub const ROOTS_AT_ONCE: usize = 32;
/// The bits of the rows on which they take turns.
pub const BAND_BITS: usize = 1 << 20;
/// The module method takes Euclid's steps, not elimination, on a column of n entries and r
/// polynomials if n is at least this many times r².
pub const THIN_MODULE: usize = 2;
/// The bits in a row of the residuals that the module method computes at once.
pub const RESIDUAL_PANEL_BITS: usize = 1024;
/// The bits of a polynomial that it changes as one task.
pub const SLAB_BITS: usize = 16_000;
