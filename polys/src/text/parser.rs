//! Reading a polynomial by recursive descent, expanding it on the way.
//!
//! ```text
//! sum     = signed { ("+" | "-") signed }
//! signed  = ["+" | "-"] product
//! product = power { ["*"] power }          an integer needs the "*"
//! power   = atom ["^" integer]
//! atom    = integer | name | "(" sum ")"
//! ```

use std::fmt::Display;

use lincomp_ff::{BigUint, Field};

use super::tokens::{Token, first_token};
use crate::{Error, MultiPoly, Result};

/// The deepest nesting of brackets, which bounds the use of the stack.
const MAX_DEPTH: usize = 100;

pub(super) fn parse<F: Field>(field: &F, names: &[String], text: &str) -> Result<MultiPoly<F>> {
    let mut parser = Parser { field, names, text, rest: text.trim_start(), depth: 0 };
    let sum = parser.sum()?;
    if parser.peek() == Token::End { Ok(sum) } else { Err(parser.expected("`+`, `-` or `*`")) }
}

struct Parser<'a, F> {
    field: &'a F,
    names: &'a [String],
    text: &'a str,
    /// The text from the next token on. Such a suffix also serves to mark a position.
    rest: &'a str,
    depth: usize,
}

impl<'a, F: Field> Parser<'a, F> {
    fn sum(&mut self) -> Result<MultiPoly<F>> {
        let (mut terms, mut is_subtracted) = (Vec::new(), false);
        loop {
            let is_negative = is_subtracted != self.sign().unwrap_or(false);
            let product = if is_negative { -self.product()? } else { self.product()? };
            terms.extend(product.terms().map(|(c, monomial)| (c.clone(), monomial.clone())));
            match self.sign() {
                Some(is_minus) => is_subtracted = is_minus,
                None => return MultiPoly::new(self.field, self.names.len(), terms),
            }
        }
    }

    /// Takes a sign if one is next, and says whether it is a minus.
    fn sign(&mut self) -> Option<bool> {
        if self.take('-') { Some(true) } else { self.take('+').then_some(false) }
    }

    fn product(&mut self) -> Result<MultiPoly<F>> {
        let mut product = self.power()?;
        while self.take('*') || self.implies_product() {
            let (at, factor) = (self.rest, self.power()?);
            product = product.bounded_mul(&factor).map_err(|cause| self.error(at, cause))?;
        }
        Ok(product)
    }

    /// Whether a factor follows without `*`. On a new line it is more likely a second polynomial.
    fn implies_product(&self) -> bool {
        let before = self.before(self.rest);
        matches!(self.peek(), Token::Name(_) | Token::Symbol('('))
            && !before[before.trim_end().len()..].contains('\n')
    }

    fn power(&mut self) -> Result<MultiPoly<F>> {
        let base = self.atom()?;
        if !self.take('^') {
            return Ok(base);
        }
        let Token::Integer(digits) = self.peek() else {
            return Err(self.expected("an exponent of 0 or more"));
        };
        let power = digits.parse().map_or(Err(Error::ExponentOverflow), |e| base.pow(e));
        self.accept(power)
    }

    fn atom(&mut self) -> Result<MultiPoly<F>> {
        match self.peek() {
            Token::Integer(digits) => self.accept(self.constant(digits)),
            Token::Name(name) => self.accept(self.variable(name)),
            Token::Symbol('(') => self.bracket(),
            _ => Err(self.expected("an integer, a variable or `(`")),
        }
    }

    fn bracket(&mut self) -> Result<MultiPoly<F>> {
        if self.depth == MAX_DEPTH {
            return Err(self.error(self.rest, format!("brackets nest more than {MAX_DEPTH} deep")));
        }
        self.advance();
        self.depth += 1;
        let sum = self.sum()?;
        self.depth -= 1;
        if self.take(')') { Ok(sum) } else { Err(self.expected("`+`, `-`, `*` or `)`")) }
    }

    fn constant(&self, digits: &str) -> Result<MultiPoly<F>, String> {
        let field = self.field;
        let value = digits.parse::<BigUint>().ok().and_then(|n| F::Elem::try_from(n).ok());
        value.and_then(|c| MultiPoly::constant(field, self.names.len(), c).ok()).ok_or_else(|| {
            let last = field.size() - 1u8;
            format!("{digits} is not an element of {field}; coefficients are 0 to {last}")
        })
    }

    fn variable(&self, name: &str) -> Result<MultiPoly<F>, String> {
        let index = self.names.iter().position(|known| known == name);
        index.and_then(|i| MultiPoly::variable(self.field, self.names.len(), i).ok()).ok_or_else(
            || {
                let names = self.names.join(", ");
                format!("`{name}` is not among the variables ({names}); write products with `*`")
            },
        )
    }

    /// Moves past the next token if it gave a value, and if not reports the error there.
    fn accept<T>(&mut self, value: Result<T, impl Display>) -> Result<T> {
        let value = value.map_err(|cause| self.error(self.rest, cause))?;
        self.advance();
        Ok(value)
    }

    fn peek(&self) -> Token<'a> {
        first_token(self.rest).0
    }

    fn advance(&mut self) {
        self.rest = self.rest[first_token(self.rest).1..].trim_start();
    }

    fn take(&mut self, symbol: char) -> bool {
        let is_next = self.peek() == Token::Symbol(symbol);
        if is_next {
            self.advance();
        }
        is_next
    }

    fn expected(&self, wanted: &str) -> Error {
        self.error(self.rest, format!("expected {wanted} but found {}", self.peek()))
    }

    fn before(&self, at: &str) -> &'a str {
        &self.text[..self.text.len() - at.len()]
    }

    fn error(&self, at: &str, cause: impl Display) -> Error {
        let position = self.before(at).chars().count() + 1;
        Error::PolynomialSyntax { position, reason: cause.to_string() }
    }
}
