//! Polynomials as text, such as `x^2*y + 3*y + 1`. Dense polynomials pass through sparse ones, so
//! there is one parser and one printer.

mod parser;
mod printer;
mod tokens;

use std::collections::HashSet;
use std::fmt::{self, Display};

use lincomp_ff::Field;

use crate::multivariate::{check_limit, check_variables};
use crate::{Error, Grlex, Lex, Monomial, MonomialOrder, MultiPoly, Poly, Result};

/// The default names of this many variables: x, y, z for up to three, and x1, x2, … for more.
#[must_use]
pub fn variable_names(variables: usize) -> Vec<String> {
    match ["x", "y", "z"].get(..variables) {
        Some(letters) => letters.iter().map(|&letter| letter.to_owned()).collect(),
        None => (1..=variables).map(|i| format!("x{i}")).collect(),
    }
}

fn checked_names(names: &[impl AsRef<str>]) -> Result<Vec<String>> {
    let mut seen = HashSet::new();
    let checked = names.iter().map(AsRef::as_ref).map(|name| {
        let is_valid = tokens::is_name(name) && seen.insert(name);
        if is_valid { Ok(name.to_owned()) } else { Err(Error::VariableName { name: name.into() }) }
    });
    checked.collect()
}

impl<F: Field> MultiPoly<F> {
    /// Reads a polynomial in the default [`variable_names`].
    ///
    /// The text has integers, names, `+`, `-`, `*`, `^` (or `**`) and brackets. A `*` may be left
    /// out before a name or a bracket, as in `3x(y + 1)`. An integer stands for an element as
    /// [`Field`] describes, and so must be below the size of the field.
    ///
    /// ```
    /// # use lincomp_polys::{MultiPoly, ff::Gf};
    /// let field = Gf::new(5)?;
    /// let f = MultiPoly::parse(&field, 2, "(x^2 - 2)*y + 1")?;
    /// assert_eq!(f.to_string(), "x^2*y + 3*y + 1");
    ///
    /// let error = MultiPoly::parse(&field, 2, "x^2 + w").unwrap_err();
    /// assert!(error.to_string().contains("at character 7"));
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::PolynomialSyntax`], with the position and the cause. Besides mistakes of syntax, the cause may
    /// be one of the errors of [`MultiPoly::pow`]. [`Error::TooManyVariables`] above 2^20.
    pub fn parse(field: &F, variables: usize, text: &str) -> Result<Self> {
        check_limit(variables)?;
        parser::parse(field, &variable_names(variables), text)
    }

    /// Reads a polynomial as [`MultiPoly::parse`] does, in variables with these names.
    ///
    /// # Errors
    ///
    /// Those of [`MultiPoly::parse`], and [`Error::VariableName`] unless the names differ and each
    /// is a letter followed by letters, digits or `_`.
    pub fn parse_with(field: &F, names: &[impl AsRef<str>], text: &str) -> Result<Self> {
        parser::parse(field, &checked_names(names)?, text)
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
        Ok(printer::sum(self.field(), &self.sorted_terms(order)?, &checked_names(names)?))
    }
}

impl<F: Field> Poly<F> {
    /// Reads a polynomial in x, written as for [`MultiPoly::parse`].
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
    /// Those of [`MultiPoly::parse`], and [`Error::TooSparse`] if the coefficients would take more
    /// than 256 MiB.
    pub fn parse(field: &F, text: &str) -> Result<Self> {
        Self::parse_with(field, "x", text)
    }

    /// Reads a polynomial in the variable `name`.
    ///
    /// # Errors
    ///
    /// Those of [`Poly::parse`] and [`MultiPoly::parse_with`].
    pub fn parse_with(field: &F, name: &str, text: &str) -> Result<Self> {
        Self::try_from(&MultiPoly::parse_with(field, &[name], text)?)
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
