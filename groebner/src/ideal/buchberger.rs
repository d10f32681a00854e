//! Buchberger's criterion and algorithm.
//!
//! Generators are a Gröbner basis exactly if the S-polynomial of each pair leaves no remainder on
//! division by them. Adding a remainder enlarges the ideal of the leading monomials, which can
//! happen only finitely often.

use lincomp_ff::Field;
use lincomp_polys::{MonomialOrder, MultiPoly};

use super::route;
use super::run::Run;
#[cfg(doc)]
use crate::Error;
use crate::{Result, Solver};

/// Whether `polynomials` are a Gröbner basis in `order` of the ideal that they generate, reduced
/// or not. It costs a division for each pair that the Gebauer-Möller criteria leave.
///
/// ```
/// use lincomp_groebner::polys::{Grlex, Lex, MultiPoly};
/// use lincomp_groebner::{ff::Gf, is_groebner_basis};
///
/// let parse = |text| MultiPoly::parse(&Gf::new(7)?, 3, text);
/// let twisted_cubic = [parse("x - z^3")?, parse("y - z^2")?];
/// assert!(is_groebner_basis(&twisted_cubic, Lex)?);
/// assert!(!is_groebner_basis(&twisted_cubic, Grlex)?);
/// # Ok::<(), lincomp_groebner::Error>(())
/// ```
///
/// # Errors
///
/// As for [`divide`](crate::divide).
pub fn is_groebner_basis<F: Field>(
    polynomials: &[MultiPoly<F>],
    order: impl MonomialOrder,
) -> Result<bool> {
    Solver::new().is_groebner_basis(polynomials, order)
}

/// The reduced Gröbner basis in `order` of the ideal of `generators`: monic, and by ascending
/// leading monomial. The zero ideal has an empty basis, and the whole ring has {1}.
///
/// This is Buchberger's algorithm with sugar and the criteria of Gebauer and Möller. Its cost can be
/// doubly exponential in the number of variables, and is usually lowest in grevlex. So for an order
/// that is not graded, such as lex, the basis is found in grevlex and then converted: by FGLM if the
/// quotient has a finite dimension, and else with the help of its Hilbert series. Generators that
/// include some xᵢ^nᵢ − 1 for every variable go by splitting, where that is quicker.
///
/// [`Ideal`](crate::Ideal) answers further questions. For the ideal of an array,
/// [`recurrence_basis`](crate::recurrence_basis) is far faster.
///
/// ```
/// use lincomp_groebner::polys::{Lex, MultiPoly};
/// use lincomp_groebner::{buchberger, ff::Gf};
///
/// let parse = |text| MultiPoly::parse(&Gf::new(7)?, 2, text);
/// let basis = buchberger(&[parse("x^2 + y^2 - 1")?, parse("x*y - 1")?], Lex)?;
/// assert_eq!(basis, [parse("y^4 - y^2 + 1")?, parse("x + y^3 - y")?]);
/// # Ok::<(), lincomp_groebner::Error>(())
/// ```
///
/// # Errors
///
/// As for [`divide`](crate::divide).
pub fn buchberger<F: Field>(
    generators: &[MultiPoly<F>],
    order: impl MonomialOrder,
) -> Result<Vec<MultiPoly<F>>> {
    Solver::new().buchberger(generators, order)
}

impl Solver<'_> {
    /// Whether `polynomials` are a Gröbner basis; see [`is_groebner_basis`]. Progress counts pairs.
    ///
    /// # Errors
    ///
    /// As for [`Solver::divide`].
    pub fn is_groebner_basis<F: Field>(
        &self,
        polynomials: &[MultiPoly<F>],
        order: impl MonomialOrder,
    ) -> Result<bool> {
        if polynomials.is_empty() {
            return Ok(true);
        }
        Run::new(polynomials, &order, self)?.passes_criterion()
    }

    /// The reduced Gröbner basis of a general ideal; see [`buchberger`]. The engine plays no part.
    ///
    /// Neither the work nor the memory is known beforehand. So a stage of progress is as many pairs
    /// as were waiting at its start, and the limit applies to the terms as they accumulate.
    ///
    /// # Errors
    ///
    /// As for [`buchberger`], and [`Error::Cancelled`].
    pub fn buchberger<F: Field>(
        &self,
        generators: &[MultiPoly<F>],
        order: impl MonomialOrder,
    ) -> Result<Vec<MultiPoly<F>>> {
        route::basis(generators, &order, self)
    }
}
