//! What can go wrong in making or combining polynomials.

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

    /// Monomials, polynomials, orders, points or names disagree on the number of variables.
    #[error("expected {expected} variables but found {found}; the numbers must agree")]
    VariableCount { expected: usize, found: usize },

    /// A number of variables is beyond the limit.
    #[error("a polynomial may have at most {limit} variables, not {variables}")]
    #[non_exhaustive]
    TooManyVariables { variables: usize, limit: usize },

    /// An exponent does not fit a `usize`.
    #[error("an exponent would exceed {}, the largest that a monomial holds", usize::MAX)]
    ExponentOverflow,

    /// A quotient of monomials would have a negative exponent.
    #[error("the monomial with exponents {dividend:?} is no multiple of the one with {divisor:?}")]
    #[non_exhaustive]
    MonomialNotDivisible { dividend: Vec<usize>, divisor: Vec<usize> },

    /// An index names no variable.
    #[error("there is no variable {index} among {variables}; they are counted from 0")]
    #[non_exhaustive]
    NoSuchVariable { index: usize, variables: usize },

    /// A polynomial is not in one variable alone.
    #[error(
        "variable {other} occurs, so this is no polynomial in variable {index} alone; \
         eliminate the others, or give them values"
    )]
    #[non_exhaustive]
    OtherVariable { index: usize, other: usize },

    /// A list of variables repeats one or leaves one out.
    #[error("{indices:?} is not a permutation; list each index below {} once", indices.len())]
    #[non_exhaustive]
    NotAPermutation { indices: Vec<usize> },

    /// Weights put a variable below 1.
    #[error(
        "the weight {weight} puts variable {index} below 1, which no monomial order does; \
         the first weight of a variable that is not 0 must be positive"
    )]
    #[non_exhaustive]
    NegativeWeight { index: usize, weight: i32 },

    /// Expanding a power, a substitution or a text takes too large a product.
    #[error(
        "expanding this multiplies {left} terms by {right}, which is more than {limit} pairs; \
         if that is meant, multiply with `*`, which has no limit"
    )]
    #[non_exhaustive]
    ExpansionTooLarge { left: usize, right: usize, limit: usize },

    /// A sparse polynomial has too high a degree to be made dense.
    #[error(
        "the degree {degree} is above {limit}, the most that is made dense over this field; \
         keep the polynomial as a sparse `MultiPoly`"
    )]
    #[non_exhaustive]
    TooSparse { degree: usize, limit: usize },

    /// A name for a variable is malformed or is given twice.
    #[error(
        "{name:?} cannot name a variable: names must differ, and each is a letter followed by \
         letters, digits or `_`"
    )]
    #[non_exhaustive]
    VariableName { name: String },

    /// A text is not a polynomial. The position counts characters from 1.
    #[error("cannot read the polynomial at character {position}: {reason}")]
    #[non_exhaustive]
    PolynomialSyntax { position: usize, reason: String },

    /// A matrix of polynomials has no entry, which leaves its field unknown.
    #[error("a matrix of polynomials needs a row and a column, but this one is {rows} × {columns}")]
    #[non_exhaustive]
    EmptyMatrix { rows: usize, columns: usize },

    /// The rows of a matrix differ in length.
    #[error("row {row} has {found} entries, but row 0 has {expected}")]
    #[non_exhaustive]
    RaggedRows { row: usize, expected: usize, found: usize },

    /// The rows and columns of two matrices do not suit an operation.
    #[error(
        "the matrices are {} × {} and {} × {}; a sum needs one shape, and a product needs one column \
         on the left for each row on the right",
        left[0], left[1], right[0], right[1]
    )]
    #[non_exhaustive]
    MatrixShapes { left: [usize; 2], right: [usize; 2] },

    /// The divisor or modulus is the zero polynomial.
    #[error("cannot divide by the zero polynomial")]
    DivisionByZero,

    /// The zero polynomial was asked for its factors, roots or order.
    #[error("every polynomial divides 0, so it has no list of factors or roots, and no order")]
    ZeroPolynomial,

    /// Interpolation was given lists of different lengths.
    #[error("there are {points} points but {values} values; give one value for each point")]
    #[non_exhaustive]
    UnpairedPoints { points: usize, values: usize },

    /// Interpolation was given a point twice.
    #[error("the point {point} is given twice; interpolation needs distinct points")]
    #[non_exhaustive]
    RepeatedPoint { point: lincomp_ff::BigUint },

    /// A search for irreducible polynomials was given a degree out of range.
    #[error("cannot search for irreducible polynomials of degree {degree}; choose 1 to {limit}")]
    #[non_exhaustive]
    SearchDegree { degree: usize, limit: usize },

    /// There is no cyclotomic polynomial of order 0.
    #[error("cyclotomic polynomials have order 1 or more, not 0")]
    ZeroCyclotomicOrder,
}
