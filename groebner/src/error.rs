//! What can go wrong in measuring an array or using its basis.

use lincomp_ff::Memory;

/// A result whose error is this crate's [`Error`].
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// A mistake in the data given to this crate, or a job that was refused or stopped.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says what its fields are")]
pub enum Error {
    /// A mistake about a field or its elements.
    #[error(transparent)]
    Field(#[from] lincomp_ff::Error),

    /// A mistake about a polynomial or an order.
    #[error(transparent)]
    Polynomial(lincomp_polys::Error),

    /// A mistake about an array.
    #[error(transparent)]
    Array(lincomp_sequences::Error),

    /// The observer asked to stop.
    #[error("the computation was cancelled")]
    Cancelled,

    /// The job was refused before it allocated.
    #[error(
        "the job needs about {:.1} of memory, which is above the limit of {:.1}; \
         raise the memory limit to run it",
        Memory::from_bytes(*needed),
        Memory::from_bytes(*limit)
    )]
    #[non_exhaustive]
    MemoryLimit { needed: u64, limit: u64 },

    /// A polynomial or an index does not match the dimensions of the array.
    #[error("{found} variables or coordinates were given for an array of {expected} dimensions")]
    #[non_exhaustive]
    VariableCount { expected: usize, found: usize },

    /// A set of axes is empty.
    #[error("a joint complexity is over one axis or more, but none was named")]
    NoAxes,

    /// A set of axes names one twice.
    #[error("axis {axis} is named twice; name each axis once")]
    #[non_exhaustive]
    RepeatedAxis { axis: usize },

    /// An array has too many sets of axes to measure all.
    #[error(
        "an array of {dimensions} dimensions has too many sets of axes to measure all; \
         the limit is {limit} dimensions, so name the sets that matter"
    )]
    #[non_exhaustive]
    TooManySetsOfAxes { dimensions: usize, limit: usize },

    /// A list of arrays is empty.
    #[error("there are no arrays, and so no field or period; give at least one")]
    NoArrays,

    /// Arrays that are measured together differ in period.
    #[error(
        "array {index} has the period {found:?}, but array 0 has {expected:?}; \
         tile them to one period"
    )]
    #[non_exhaustive]
    UnlikeArrays { index: usize, expected: Vec<usize>, found: Vec<usize> },

    /// Sakata's algorithm was given several slices or arrays.
    #[error("Sakata's algorithm reads one array, not {count} together; choose another engine")]
    #[non_exhaustive]
    SakataReadsOneArray { count: usize },

    /// The values do not match the delta set.
    #[error("the delta set has {expected} points, but {found} values were given for them")]
    #[non_exhaustive]
    ValueCount { expected: usize, found: usize },

    /// A user's order breaks the laws of a monomial order.
    #[error(
        "this is not a monomial order: it must be total, have 1 as its least monomial, \
         and be unchanged when both sides are multiplied by a variable"
    )]
    NotAMonomialOrder,

    /// A table was to be filled in an order that never leaves some axes.
    #[error(
        "in this order the powers of one variable stay below another variable, so a table would \
         never reach that axis; use a graded order such as grlex, or positive weights"
    )]
    NotGraded,

    /// A table has no axis, or too many.
    #[error("a table has 1 to {} axes, not {variables}", lincomp_sequences::MAX_DIMENSIONS)]
    #[non_exhaustive]
    TableDimensions { variables: usize },

    /// The recurrences of a table do not extend it to a periodic array.
    #[error(
        "the recurrences of these {entries} entries give no array of period {period:?}; \
         supply more entries, or check the period"
    )]
    #[non_exhaustive]
    NoSuchArray { period: Vec<usize>, entries: usize },

    /// A question needs a quotient of finite dimension. The variable is counted from 0.
    #[error(
        "this needs a quotient of finite dimension, but the ideal holds no polynomial in variable \
         {variable} alone (counted from 0); add generators, such as x^q − x for each \
         variable, or give a period"
    )]
    #[non_exhaustive]
    InfiniteDimension { variable: usize },

    /// The dimension of a quotient is finite, but does not fit a `usize`.
    #[error("the dimension of the quotient is finite, but above {}", usize::MAX)]
    DimensionOverflow,

    /// An ideal without a period was asked for its arrays.
    #[error("this ideal has no period, so it describes no periodic array; make it with a period")]
    NoPeriod,

    /// A list of variables names one twice.
    #[error("variable {variable} is listed twice; list each once")]
    #[non_exhaustive]
    RepeatedVariable { variable: usize },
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

/// A mistake that a lower crate found keeps its own variant.
impl From<lincomp_sequences::Error> for Error {
    fn from(error: lincomp_sequences::Error) -> Self {
        match error {
            lincomp_sequences::Error::Field(error) => Self::Field(error),
            lincomp_sequences::Error::Polynomial(error) => Self::Polynomial(error),
            error => Self::Array(error),
        }
    }
}
