//! The sizes at which one algorithm hands over to another.
//!
//! They affect speed alone. The tests and the benchmarks include this file, to work on both sides
//! of each.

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
pub const BITS_AVX512: Convolution = convolution(6_000, 32_000);
/// GF(2), with AVX2 and VPCLMULQDQ.
pub const BITS_AVX2_VPCLMUL: Convolution = convolution(5_200, 26_000);
/// GF(2), with AVX2. NEON, whose multiplier is as wide, borrows these.
pub const BITS_AVX2: Convolution = convolution(4_000, 24_000);
/// GF(2), without a carry-less multiplier.
pub const BITS_PORTABLE: Convolution = convolution(1_000, 24_000);
/// Odd primes below 2^8.
pub const BYTES: Convolution = convolution(240, 240);
/// Primes below 2^32.
pub const HALF_WORDS: Convolution = convolution(120, 120);
/// Primes below 2^64.
pub const WORDS: Convolution = convolution(80, 80);
/// Extensions of GF(2) with at most 2^8 elements.
pub const BINARY_BYTES: Convolution = convolution(32, 32);
/// The other extensions of GF(2) below 2^64.
pub const BINARY_WORDS: Convolution = convolution(40, 40);
/// The other extension fields below 2^64.
pub const EXTENSIONS: Convolution = convolution(13, 13);
/// The prime fields of `BigGf`.
pub const BIG_PRIMES: Convolution = convolution(28, 28);
/// The extensions of GF(2) in `BigGf`.
pub const BIG_BINARY: Convolution = convolution(140, 140);
/// Its other extension fields.
pub const BIG_EXTENSIONS: Convolution = convolution(3, 3);

/// A number-theoretic transform of at most this many points is done layer by layer in the cache.
pub const NTT_BLOCK: usize = 1 << 12;
/// The fewest rows of a matrix product that repay the packing of its operands, over a field of this
/// `degree` with entries of `width` bits. The multiples of bytes are quick even row by row.
pub const fn packed_product_rows(degree: usize, width: usize) -> usize {
    if degree > 1 && width == 8 { 48 } else { 6 + 2 * degree }
}
/// The fewest terms in each of its entries that do so, over an odd prime field.
pub const PACKED_PRODUCT_TERMS: usize = 4;

/// From this many entries on, a multiple over a big odd extension is a product of matrices.
pub const fn plane_entries(degree: usize) -> usize {
    8 + degree / 2
}
/// There, this many terms are reduced by one product, if the modulus allows it.
pub const REDUCED_TERMS: usize = 8;

/// A division is by Newton's iteration if both the quotient and the divisor have this many terms.
#[derive(Clone, Copy, Debug)]
pub struct Newton {
    /// With the divisor's inverse series at hand.
    pub prepared: usize,
    /// Without.
    pub unprepared: usize,
}

/// For entries of `width` bits.
pub const fn newton(width: usize) -> Newton {
    let (prepared, unprepared) = match width {
        1 => (8000, 60_000),
        8 => (32, 1000),
        32 => (60, 300),
        64 => (100, 450),
        ..=128 => (20, 70),
        _ => (16, 32),
    };
    Newton { prepared, unprepared }
}

/// A gcd is finished by plain divisions below this many coefficients, of `width` bits each. They spend
/// their time on products of words, where only AVX-512 has wide registers.
pub const fn plain_gcd(width: usize, has_avx512: bool) -> usize {
    match (width, has_avx512) {
        (1, true) => 60_000,
        (1, false) => 30_000,
        (..=8, _) => 9000,
        (..=32, _) => 1800,
        (64, true) => 2400,
        (..=128, _) => 650,
        _ => 320,
    }
}

/// Euclid's algorithm needs no inverses from this length down, for primes in `width` ≤ 64 bits.
pub const fn euclid_without_inverses(width: usize, has_avx512: bool) -> usize {
    match width {
        8 => 20,
        32 => 50,
        _ if has_avx512 => 120,
        _ => 650,
    }
}

/// Products and gcds over GF(p^`degree`) are on logarithms up to this length, where there are tables.
pub const fn by_logarithms(degree: usize) -> usize {
    24 * degree
}

/// The most steps of the half-gcd that are taken one by one, for entries of `width` bits. Each is
/// a little under a power of two, so that the products above it fill their transforms.
pub const fn half_gcd_steps(width: usize) -> usize {
    match width {
        1 => 4032,
        8 => 496,
        32 => 124,
        ..=128 => 62,
        _ => 30,
    }
}
