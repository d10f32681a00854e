//! What can go wrong in making or measuring sequences and arrays.

use lincomp_ff::{BigUint, Field, Memory};

use crate::MAX_DIMENSIONS;

/// A result whose error is this crate's [`Error`].
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// A mistake in the data given to this crate.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says what its fields are")]
pub enum Error {
    /// A mistake about a field or its elements.
    #[error(transparent)]
    Field(#[from] lincomp_ff::Error),

    /// A mistake about a polynomial.
    #[error(transparent)]
    Polynomial(lincomp_polys::Error),

    /// The period has no axes, or too many.
    #[error("an array has 1 to {MAX_DIMENSIONS} dimensions, not {dimensions}")]
    #[non_exhaustive]
    Dimensions { dimensions: usize },

    /// An axis has period 0.
    #[error("axis {axis} has period 0; every period must be 1 or more")]
    #[non_exhaustive]
    ZeroPeriod { axis: usize },

    /// The product of the periods does not fit a `usize`.
    #[error("the period {period:?} has more entries than can be counted: its product overflows")]
    #[non_exhaustive]
    PeriodOverflow { period: Vec<usize> },

    /// The entries do not fill the period exactly.
    #[error("the period {period:?} needs {expected} entries, but there are {found}")]
    #[non_exhaustive]
    EntryCount { period: Vec<usize>, expected: usize, found: usize },

    /// Rows have different lengths.
    #[error("row {row} has {found} entries, but row 0 has {expected}")]
    #[non_exhaustive]
    RaggedRows { row: usize, expected: usize, found: usize },

    /// Two arrays have different periods.
    #[error("the periods {left:?} and {right:?} differ; both arrays must have one shape")]
    #[non_exhaustive]
    PeriodMismatch { left: Vec<usize>, right: Vec<usize> },

    /// An index or a list with one number for each axis has another length.
    #[error("{found} coordinates were given for an array of {expected} dimensions")]
    #[non_exhaustive]
    CoordinateCount { expected: usize, found: usize },

    /// A list of axes is not a permutation.
    #[error("{axes:?} does not name each of the {dimensions} axes once; they count from 0")]
    #[non_exhaustive]
    NotAPermutation { axes: Vec<usize>, dimensions: usize },

    /// The array has fewer axes.
    #[error("there is no axis {axis} in an array of {dimensions} dimensions; axes count from 0")]
    #[non_exhaustive]
    NoSuchAxis { axis: usize, dimensions: usize },

    /// An array of several dimensions was given for a sequence.
    #[error(
        "the period {period:?} is not that of a sequence; unfold the array or take a `layer` of it"
    )]
    #[non_exhaustive]
    NotASequence { period: Vec<usize> },

    /// Two periods have a common factor, so the Chinese remainder theorem does not apply.
    #[error(
        "the periods {} and {} of axes {} and {} have the common factor {factor}; \
         unfolding needs pairwise coprime periods",
        periods[0], periods[1], axes[0], axes[1]
    )]
    #[non_exhaustive]
    PeriodsNotCoprime { axes: [usize; 2], periods: [usize; 2], factor: usize },

    /// A complexity is above its size, or the size is 0.
    #[error(
        "{value} of {size} is not a complexity: the size must be positive and at least the value"
    )]
    #[non_exhaustive]
    ComplexityOutOfRange { value: usize, size: usize },

    /// A period of a tiling does not fit a `usize`.
    #[error("the period {period:?}, taken {times:?} times, is longer than can be counted")]
    #[non_exhaustive]
    TilingOverflow { period: Vec<usize>, times: Vec<usize> },

    /// The zero polynomial was given as a recurrence.
    #[error("the zero polynomial is not a recurrence: it determines no term")]
    ZeroRecurrence,

    /// A connection polynomial has no constant term.
    #[error(
        "a connection polynomial needs a non-zero constant term, which multiplies the newest term; \
         is this a minimal polynomial?"
    )]
    ConnectionWithoutConstant,

    /// The start of a register does not fill it.
    #[error("a recurrence of degree {degree} starts from {degree} terms, but {found} were given")]
    #[non_exhaustive]
    StartLength { degree: usize, found: usize },

    /// The algorithm of Games and Chan does not apply to this period.
    #[error(
        "the period {period} is not a power of the characteristic {characteristic}, \
         as Games-Chan needs; `periodic_complexity` takes any period"
    )]
    #[non_exhaustive]
    PeriodNotAPower { period: usize, characteristic: BigUint },

    /// An exact search would take more steps than its [`Budget`](crate::Budget).
    #[error(
        "trying every pattern of up to {errors} errors takes {steps} steps, above the budget of \
         {budget}; allow at most {} errors, or raise the budget",
        errors - 1
    )]
    #[non_exhaustive]
    OverBudget { errors: usize, steps: BigUint, budget: u64 },

    /// The NIST test was given terms other than bits.
    #[error("the NIST test is for bits, but the terms are over {field}")]
    #[non_exhaustive]
    NotBinary { field: String },

    /// The NIST test has no whole block.
    #[error(
        "{bits} bits hold no block of length {block_length}; \
         it must be from 1 to the number of bits"
    )]
    #[non_exhaustive]
    BlockLength { block_length: usize, bits: usize },

    /// The elements of an extension field were to be read as integers.
    #[error(
        "{field} is not a prime field, so its elements are not integers; correlate their phases"
    )]
    #[non_exhaustive]
    NotAPrimeField { field: String },

    /// A correlation of integers might not fit an `i64`.
    #[error(
        "the correlation of these {entries} entries of {field}, as integers, could exceed 2^62"
    )]
    #[non_exhaustive]
    CorrelationOverflow { field: String, entries: usize },

    /// A correlation needs more memory than there is.
    #[error(
        "a correlation of period {period:?} is too large for the memory; \
         phases in odd characteristic p add an axis of length p"
    )]
    #[non_exhaustive]
    CorrelationTooLarge { period: Vec<usize> },

    /// A set has no correlation but that of one member with itself, unshifted.
    #[error("the set has nothing to compare: it needs two members, or one with two entries")]
    NothingToCompare,

    /// A member of a set has another period than the first.
    #[error(
        "member {member} has the period {found:?}, but member 0 has {expected:?}; \
         the members of a set must have one shape"
    )]
    #[non_exhaustive]
    UnlikeMembers { member: usize, expected: Vec<usize>, found: Vec<usize> },

    /// Comparing a set would take more memory than its limit, or than there is.
    #[error(
        "a set of {members} members of period {period:?} is too large to compare: it needs about \
         {needed:.1}, {}",
        limit.map_or("which the system does not grant".into(), |limit| {
            format!("above the limit of {limit}; take fewer members, or raise the memory limit")
        })
    )]
    #[non_exhaustive]
    SetTooLarge { members: usize, period: Vec<usize>, needed: Memory, limit: Option<Memory> },

    /// An observer asked to stop.
    #[error("the computation was cancelled")]
    Cancelled,

    /// A measure of bits was given entries of another field.
    #[error("{measure} is defined for bits, but the entries are over {field}, not GF(2)")]
    #[non_exhaustive]
    OnlyForBits { measure: &'static str, field: String },

    /// The Costas property was asked of an array that is not a square.
    #[error("a Costas array is a square of two dimensions, but the period is {period:?}")]
    #[non_exhaustive]
    NotASquare { period: Vec<usize> },

    /// A window has no entries.
    #[error("the window has length 0 along axis {axis}; each of its sides must be 1 or more")]
    #[non_exhaustive]
    EmptyWindow { axis: usize },

    /// A measure that numbers the entries in 32 bits was given too many.
    #[error("{measure} takes fewer than 2^32 - 1 entries, but there are {entries}")]
    #[non_exhaustive]
    TooManyEntries { measure: &'static str, entries: usize },

    /// A connection integer is even.
    #[error("the connection integer {connection} is even; that of a register with carry is odd")]
    #[non_exhaustive]
    EvenConnection { connection: BigUint },
}

/// Checks that `field` is GF(2), as `measure` needs.
pub(crate) fn check_bits(field: &impl Field, measure: &'static str) -> Result<()> {
    if field.size() == 2u8.into() {
        return Ok(());
    }
    Err(Error::OnlyForBits { measure, field: field.to_string() })
}

/// Checks that the positions of `entries`, and one more number, are all below `u32::MAX`.
pub(crate) fn check_countable(entries: usize, measure: &'static str) -> Result<()> {
    if entries < u32::MAX as usize {
        Ok(())
    } else {
        Err(Error::TooManyEntries { measure, entries })
    }
}

/// A mistake that a lower crate found keeps its own variant.
impl From<lincomp_polys::Error> for Error {
    fn from(error: lincomp_polys::Error) -> Self {
        match error {
            lincomp_polys::Error::Field(error) => Self::Field(error),
            error => Self::Polynomial(error),
        }
    }
}
