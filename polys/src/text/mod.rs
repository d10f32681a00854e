//! Polynomials as text, such as `x^2*y + 3*y + 1`. Dense and sparse polynomials share one parser
//! and one printer.

mod expansion;
mod names;
mod parser;
mod printer;
mod tokens;

use std::fmt::{self, Display};

use expansion::Expansion;
use lincomp_ff::Field;
use names::Names;
pub use names::variable_names;
use parser::Product;

#[cfg(doc)]
use crate::Error;
use crate::multivariate::{MAX_PAIRS, check_limit, check_variables};
use crate::{Grlex, Lex, Monomial, MonomialOrder, MultiPoly, Poly, Result};

fn expression<F: Field>(field: &F, variables: &[&str], text: &str) -> Result<Vec<Product>> {
    parser::parse(field, &field.size(), &Names::new(variables, field.degree())?, text)
}

impl<F: Field> MultiPoly<F> {
    /// Reads a polynomial in the default [`variable_names`].
    ///
    /// The text has integers, names, `+`, `-`, `*` (or `·`), `^` (or `**`) and brackets. A `*` may
    /// be left out before a name or a bracket, as in `3xy^2(y + 1)`, where that has one reading.
    ///
    /// A coefficient is anything that [`Field::parse`] reads, in brackets if it is a sum: an integer
    /// below the size of the field, decimal or after `0x`, or an expression in the root z of the
    /// modulus and the primitive element α (or `a`, or `alpha`). The name of a variable comes first.
    /// So in three variables `z` is the third, and in four or more `0x1` is 0 · x1.
    ///
    /// ```
    /// # use lincomp_polys::{MultiPoly, ff::Gf};
    /// let field = Gf::new(5)?;
    /// let f = MultiPoly::parse(&field, 2, "(x^2 - 2)*y + 1")?;
    /// assert_eq!(f.to_string(), "x^2*y + 3*y + 1");
    ///
    /// let g = MultiPoly::parse(&Gf::new(9)?, 2, "(z + 1)xy^3 + α^-1")?;
    /// assert_eq!(g.to_string(), "4*x*y^3 + 5");
    ///
    /// let error = MultiPoly::parse(&field, 2, "x^2 + w").unwrap_err();
    /// assert!(error.to_string().contains("at character 7"));
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::PolynomialSyntax`], with the position and the cause, for a mistake of syntax or an
    /// exponent that overflows. [`Error::ExpansionTooLarge`] if a product has more than 2²⁴ pairs of
    /// terms, [`Error::TooManyVariables`] above 2^20, and for text with α the errors of
    /// [`Field::primitive_element`].
    pub fn parse(field: &F, variables: usize, text: &str) -> Result<Self> {
        check_limit(variables)?;
        Self::parse_with(field, &variable_names(variables), text)
    }

    /// Reads a polynomial as [`MultiPoly::parse`] does, in variables with these names.
    ///
    /// # Errors
    ///
    /// Those of [`MultiPoly::parse`], and [`Error::VariableName`] unless the names differ and each
    /// is a letter followed by letters, digits or `_`.
    pub fn parse_with(field: &F, names: &[impl AsRef<str>], text: &str) -> Result<Self> {
        let names: Vec<_> = names.iter().map(AsRef::as_ref).collect();
        Expansion::new(field, names.len(), text)
            .sparse(&expression(field, &names, text)?, MAX_PAIRS)
    }

    /// The polynomial as text in the default [`variable_names`], descending in `order`.
    ///
    /// # Errors
    ///
    /// If the order is for another number of variables.
    pub fn to_text(&self, order: impl MonomialOrder) -> Result<String> {
        self.to_text_with(&variable_names(self.variables()), order)
    }

    /// The polynomial as text in variables with these names, descending in `order`.
    ///
    /// ```
    /// # use lincomp_polys::{Lex, MultiPoly, ff::Gf};
    /// let f = MultiPoly::parse(&Gf::new(5)?, 2, "y^3 - x")?;
    /// assert_eq!(f.to_text_with(&["s", "t"], Lex)?, "4*s + t^3");
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the names or the order are for another number of variables, or the names are not as
    /// [`MultiPoly::parse_with`] needs them.
    pub fn to_text_with(
        &self,
        names: &[impl AsRef<str>],
        order: impl MonomialOrder,
    ) -> Result<String> {
        check_variables(self.variables(), names.len())?;
        let terms = self.sorted_terms(order)?;
        let names: Vec<_> = names.iter().map(AsRef::as_ref).collect();
        Ok(printer::sum(self.field(), &terms, Names::new(&names, 1)?.variables()))
    }
}

impl<F: Field> Poly<F> {
    /// Reads a polynomial in x, written as for [`MultiPoly::parse`]. Long products and powers take
    /// quasi-linear time.
    ///
    /// ```
    /// # use lincomp_polys::{Poly, ff::Gf};
    /// let f = Poly::parse(&Gf::new(3)?, "x^4 + x - 1")?;
    /// assert_eq!(f, Poly::new(f.field(), [2, 1, 0, 0, 1])?);
    /// assert_eq!(f.to_string(), "x^4 + x + 2");
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Those of [`MultiPoly::parse`], with no limit on pairs of terms. [`Error::TooSparse`] if the
    /// coefficients would take more than 256 MiB.
    pub fn parse(field: &F, text: &str) -> Result<Self> {
        Self::parse_with(field, "x", text)
    }

    /// Reads a polynomial in the variable `name`.
    ///
    /// # Errors
    ///
    /// Those of [`Poly::parse`] and [`MultiPoly::parse_with`].
    pub fn parse_with(field: &F, name: &str, text: &str) -> Result<Self> {
        Expansion::new(field, 1, text).dense(&expression(field, &[name], text)?)
    }

    /// The polynomial as text in the variable `name`.
    ///
    /// # Errors
    ///
    /// Unless the name is a letter followed by letters, digits or `_`.
    pub fn to_text_with(&self, name: &str) -> Result<String> {
        MultiPoly::from(self).to_text_with(&[name], Lex)
    }
}

/// As [`MultiPoly::parse`] reads it, descending in [`Grlex`].
impl<F: Field> Display for MultiPoly<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.to_text(Grlex).expect("grlex fits any number of variables"))
    }
}

/// As [`Poly::parse`] reads it, with the highest power first.
impl<F: Field> Display for Poly<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        MultiPoly::from(self).fmt(f)
    }
}

/// As `x^2*y`, in the default [`variable_names`].
impl Display for Monomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&printer::product(None, self, &variable_names(self.variables())))
    }
}
