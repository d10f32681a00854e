//! What can go wrong in making a field or its elements.

use num_bigint::BigUint;

use crate::InstructionSet;

/// A result whose error is this crate's [`Error`].
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// A mistake in the data given to this crate.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says what its fields are")]
pub enum Error {
    /// No field has this many elements.
    #[error("{size} is not a prime power ({reason}), so there is no field of that size")]
    #[non_exhaustive]
    NotPrimePower { size: BigUint, reason: String },

    /// The characteristic is not a prime.
    #[error("{value} is not a prime, so it cannot be the characteristic of a field")]
    #[non_exhaustive]
    NotPrime { value: BigUint },

    /// The field is too large for [`Gf`](crate::Gf).
    #[error("GF({p}^{degree}) has 2^64 elements or more, which is beyond `Gf`; use `BigGf`")]
    #[non_exhaustive]
    FieldTooLarge { p: u64, degree: usize },

    /// The field is too large for [`BigGf`](crate::BigGf).
    #[error(
        "a number of {bits} bits to the power {degree} is too large a size; \
         a field must have fewer than 2^{limit_bits} elements"
    )]
    #[non_exhaustive]
    BigFieldTooLarge { bits: u64, degree: usize, limit_bits: u64 },

    /// The modulus is constant or not monic.
    #[error(
        "the modulus {modulus} is not monic of degree 1 or more; \
         give its coefficients in ascending order, ending with 1"
    )]
    #[non_exhaustive]
    ModulusNotMonic { modulus: String },

    /// The modulus has a proper factor.
    #[error("the modulus {modulus} is reducible over GF({p}), so it does not define a field")]
    #[non_exhaustive]
    ReducibleModulus { modulus: String, p: BigUint },

    /// An integer names no element of the field.
    #[error("{value} is not an element of {field}, whose elements are the integers 0 to {last}")]
    #[non_exhaustive]
    NotInField { value: BigUint, field: String, last: BigUint },

    /// An entry of a vector names no element of the field.
    #[error(
        "entry {index} is {value}, which is not an element of {field}, \
         whose elements are the integers 0 to {last}"
    )]
    #[non_exhaustive]
    EntryNotInField { index: usize, value: BigUint, field: String, last: BigUint },

    /// An entry of a matrix names no element of the field.
    #[error(
        "the entry in row {row} and column {column} is {value}, which is not an element of {field}, \
         whose elements are the integers 0 to {last}"
    )]
    #[non_exhaustive]
    MatrixEntryNotInField {
        row: usize,
        column: usize,
        value: BigUint,
        field: String,
        last: BigUint,
    },

    /// Text does not follow the notation of elements. The first character is at position 1.
    #[error(
        "cannot read {text:?} as an element of {field}: \
         at character {position}, expected {expected}"
    )]
    #[non_exhaustive]
    ElementSyntax { text: String, field: String, position: usize, expected: String },

    /// Two operands are over different fields.
    #[error("one operand is over {left} and the other over {right}; both must be over one field")]
    #[non_exhaustive]
    FieldMismatch { left: String, right: String },

    /// A vector has the wrong number of entries.
    #[error("a vector has {found} entries where {expected} are needed")]
    #[non_exhaustive]
    LengthMismatch { expected: usize, found: usize },

    /// The rows and columns of two matrices do not suit an operation.
    #[error(
        "cannot {operation} matrices of {} × {} and {} × {}: {rule}",
        left[0], left[1], right[0], right[1]
    )]
    #[non_exhaustive]
    ShapeMismatch {
        operation: &'static str,
        rule: &'static str,
        left: [usize; 2],
        right: [usize; 2],
    },

    /// A matrix was asked for its inverse, its determinant or a power.
    #[error("the matrix has {rows} rows and {columns} columns, but only a square one has {what}")]
    #[non_exhaustive]
    NotSquare { rows: usize, columns: usize, what: &'static str },

    /// The rows of a matrix differ in length.
    #[error("row {row} has {found} entries, but row 0 has {expected}")]
    #[non_exhaustive]
    RaggedRows { row: usize, expected: usize, found: usize },

    /// Bytes were to stand for elements of a field of odd characteristic.
    #[error("bytes hold elements of GF(2^r), not of {field}; convert each entry as an integer")]
    #[non_exhaustive]
    NotBinary { field: String },

    /// Bytes end within an entry.
    #[error("{bytes} bytes are not a whole number of entries of {bits} bits each")]
    #[non_exhaustive]
    PartialEntry { bytes: usize, bits: usize },

    /// An entry is not the residue of any `i64`.
    #[error("entry {index} is {value}, which in {field} is not the residue of a 64-bit integer")]
    #[non_exhaustive]
    NotAnInteger { index: usize, value: BigUint, field: String },

    /// Zero has no inverse and no multiplicative order.
    #[error("0 has no inverse and no multiplicative order")]
    ZeroNotInvertible,

    /// An element does not generate the multiplicative group.
    #[error(
        "{value} is not a primitive element of {field}: its powers give only {order} of the \
         non-zero elements; {primitive} is primitive"
    )]
    #[non_exhaustive]
    NotPrimitive { value: BigUint, field: String, order: BigUint, primitive: BigUint },

    /// No element has this order.
    #[error(
        "{field} has no root of unity of order {order}; the order, like the length of a transform, \
         must divide q − 1 = {group_order}"
    )]
    #[non_exhaustive]
    NoRootOfUnity { order: u64, field: String, group_order: BigUint },

    /// An element was given as a root of unity of an order that it does not have.
    #[error("{value} does not have order {order} in {field}; `root_of_unity` gives one that does")]
    #[non_exhaustive]
    WrongOrder { value: BigUint, field: String, order: u64 },

    /// One field does not lie in another.
    #[error("{subfield} is not a subfield of {field}, since {reason}")]
    #[non_exhaustive]
    NotASubfield { subfield: String, field: String, reason: String },

    /// An element cannot be the image of the root of a subfield's modulus.
    #[error("{value} is not a root of {modulus} in {field}, so no embedding takes z to it")]
    #[non_exhaustive]
    NotARoot { value: BigUint, field: String, modulus: String },

    /// The order of a multiplicative group could not be factored.
    #[error(
        "{number} is too hard to factor, and orders, primitivity and logarithms need its primes; \
         supply them if you know them, or choose another degree or characteristic"
    )]
    #[non_exhaustive]
    FactoringOutOfReach { number: String },

    /// A number that was supplied as a prime is none, or is too large to test.
    #[error("entry {index} of the supplied primes cannot be used: {reason}")]
    #[non_exhaustive]
    UnusablePrime { index: usize, reason: String },

    /// The order of an element was sought among the divisors of a number, and is none of them.
    #[error("the element to the power {number} is not 1, so its order does not divide that number")]
    #[non_exhaustive]
    NotInGroup { number: String },

    /// A logarithm would take too much time and memory.
    #[error(
        "this logarithm in {field} needs a search of the subgroup of prime order {prime}, \
         but only orders below 2^{limit_bits} are in reach; \
         choose a field in which q − 1 has smaller prime factors"
    )]
    #[non_exhaustive]
    LogarithmOutOfReach { field: String, prime: BigUint, limit_bits: u64 },

    /// The memory for a vector is not to be had.
    #[error("there is not enough memory for {len} entries over {field}")]
    #[non_exhaustive]
    OutOfMemory { len: usize, field: String },

    /// This processor lacks the instructions.
    #[error("this processor does not support the {instructions} kernels")]
    #[non_exhaustive]
    UnsupportedInstructions { instructions: InstructionSet },
}
