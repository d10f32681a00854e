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
    VariableMismatch { expected: usize, found: usize },

    /// An exponent does not fit a `usize`.
    #[error("an exponent would exceed {}, the largest that a monomial holds", usize::MAX)]
    ExponentOverflow,

    /// A quotient of monomials would have a negative exponent.
    #[error("the monomial with exponents {dividend:?} is no multiple of the one with {divisor:?}")]
    #[non_exhaustive]
    MonomialNotDivisible { dividend: Vec<usize>, divisor: Vec<usize> },

    /// The divisor or modulus is the zero polynomial.
    #[error("cannot divide by the zero polynomial")]
    DivisionByZero,

    /// There is no cyclotomic polynomial of order 0.
    #[error("cyclotomic polynomials have order 1 or more, not 0")]
    ZeroCyclotomicOrder,
}
