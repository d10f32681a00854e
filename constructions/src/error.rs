//! What can go wrong in constructing an array.

use crate::{Family, Shift, polys};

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
    Polynomial(polys::Error),

    /// A mistake about an array or its period.
    #[error(transparent)]
    Array(lincomp_sequences::Error),

    /// The construction is defined for primes alone.
    #[error("{construction} needs a prime, and {size} is not one")]
    #[non_exhaustive]
    NotPrime { construction: &'static str, size: u64 },

    /// The construction tells squares from non-squares, and the field has none of the latter.
    #[error(
        "{construction} needs a field of odd size: in GF({size}), of characteristic 2, \
         every element is a square"
    )]
    #[non_exhaustive]
    EvenCharacteristic { construction: &'static str, size: u64 },

    /// The coefficient of x² is zero.
    #[error(
        "the coefficients {coefficients:?} are not those of a quadratic: they ascend, \
         and the last, that of x^2, must not be 0"
    )]
    #[non_exhaustive]
    NotQuadratic { coefficients: [u64; 3] },

    /// A polynomial does not generate an m-sequence.
    #[error(
        "{polynomial} is not a primitive polynomial over {field}, so it gives no m-sequence; \
         `Poly::primitives` lists those that are"
    )]
    #[non_exhaustive]
    PolynomialNotPrimitive { polynomial: String, field: String },

    /// The Moreno-Maric map does not cycle through the whole projective line.
    #[error(
        "over {field} the Moreno-Maric cycle of x → {constant}/(x + 1) is short: it has {length} \
         of the {points} points; the constant {valid} gives them all"
    )]
    #[non_exhaustive]
    ShortCycle { field: String, constant: u64, length: u64, points: u64, valid: u64 },

    /// A shift has the wrong number of coordinates, or one that is too large.
    #[error(
        "shift {index} is {shift}, but it must have one coordinate below each of the moduli \
         {moduli:?}"
    )]
    #[non_exhaustive]
    ShiftOutOfRange { index: usize, shift: Shift, moduli: Vec<usize> },

    /// The shifts do not fill their period exactly.
    #[error("the period {period:?} needs {expected} shifts, but there are {found}")]
    #[non_exhaustive]
    ShiftCount { period: Vec<usize>, expected: usize, found: usize },

    /// Shifts that are to be inverted are not all different.
    #[error("the shift {shift} occurs twice, so it names no single place; all must differ")]
    #[non_exhaustive]
    RepeatedShift { shift: Shift },

    /// Text is not a shift.
    #[error("{text:?} is not a shift; write a number such as 3, a vector such as (0,2), or *")]
    #[non_exhaustive]
    ShiftSyntax { text: String },

    /// The shifts are for a column or floor of another period.
    #[error(
        "the shifts are modulo {moduli:?}, but the column or floor has period {period:?}; \
         the two must agree"
    )]
    #[non_exhaustive]
    ShapeMismatch { moduli: Vec<usize>, period: Vec<usize> },

    /// An array, or a table that it needs, does not fit in memory.
    #[error("{what} is too large for the memory; choose a smaller size")]
    #[non_exhaustive]
    TooLarge { what: String },

    /// No family has this name.
    #[error("there is no family {name:?}; the families are f1, f2, a1, a2, a3, a4 and a5")]
    #[non_exhaustive]
    UnknownFamily { name: String },

    /// The family does not depend on this parameter.
    #[error("the family {family} has no {parameter} to choose")]
    #[non_exhaustive]
    NoSuchParameter { family: Family, parameter: &'static str },

    /// A member of a family is built from a field of another size.
    #[error("{family}({size}) is built from a field of {expected} elements, not {found}")]
    #[non_exhaustive]
    FieldSize { family: Family, size: u64, expected: u64, found: u64 },

    /// The construction does not exist for a field of this size.
    #[error("there is no {construction} for the size {size}: the size must be {needed}")]
    #[non_exhaustive]
    NoSuchSize { construction: &'static str, size: u64, needed: &'static str },

    /// An index lies past the last member of a set.
    #[error("there is no member {index}: the set has {len}, which count from 0")]
    #[non_exhaustive]
    NoSuchMember { index: usize, len: usize },

    /// Two registers do not put out binary m-sequences of one period.
    #[error("a Gold set needs two binary m-sequences of one period, but {cause}")]
    #[non_exhaustive]
    NotAPair { cause: String },

    /// Two m-sequences have a cross-correlation other than the three of a preferred pair.
    #[error(
        "{first} and {second} are not a preferred pair: their cross-correlation takes the value \
         {value}, and a Gold set allows only {allowed:?}"
    )]
    #[non_exhaustive]
    NotPreferred { first: String, second: String, value: i64, allowed: [i64; 3] },

    /// The degree of a subfield does not divide that of the field.
    #[error(
        "{construction} needs a subfield, and {field} has none of degree {subdegree}; \
         choose a divisor of {degree}"
    )]
    #[non_exhaustive]
    NoSuchSubfield { construction: &'static str, field: String, degree: usize, subdegree: usize },

    /// The power in a GMW sequence does not permute the subfield.
    #[error(
        "the exponent of a GMW sequence must be positive and prime to {units}, the number of \
         non-zero elements of its subfield, and {exponent} is not"
    )]
    #[non_exhaustive]
    ExponentNotCoprime { exponent: u64, units: u64 },

    /// The two periods of a pseudo-random array would have a common factor.
    #[error(
        "there is no pseudo-random array with the window {window:?}: its periods {period:?} \
         would have a common factor; choose another subfield"
    )]
    #[non_exhaustive]
    NoSuchWindow { window: [usize; 2], period: [usize; 2] },

    /// The non-zero residues do not split into this many cyclotomic classes.
    #[error(
        "there are no cyclotomic classes of order {order} modulo {p}: the order, which is the \
         number of values, must divide {p} - 1"
    )]
    #[non_exhaustive]
    NoSuchClasses { order: usize, p: u64 },

    /// The primes of a two-prime sequence are the same.
    #[error("a two-prime sequence needs two different primes, and both are {p}")]
    #[non_exhaustive]
    EqualPrimes { p: u64 },
}

/// A mistake that a lower crate found keeps its own variant.
impl From<polys::Error> for Error {
    fn from(error: polys::Error) -> Self {
        match error {
            polys::Error::Field(error) => Self::Field(error),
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
