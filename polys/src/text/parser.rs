//! Reading text into an expression, by recursive descent. Nothing here depends on the type of field.
//!
//! ```text
//! sum     = signed { ("+" | "-") signed }
//! signed  = ["+" | "-"] product
//! product = power { ["*"] power }          an integer needs the "*"
//! power   = atom ["^" ["-"] integer]       only z and α take the "-"
//! atom    = integer | name | "(" sum ")"
//! ```

use std::fmt::Display;

use lincomp_ff::BigUint;

use super::names::{Meaning, Names, Readings};
use super::tokens::{Token, first_token, leading};
use crate::{Error, Result};

/// The deepest nesting of brackets, which bounds the use of the stack.
const MAX_DEPTH: usize = 100;

/// One term of a sum. It has at least one factor.
pub(super) struct Product {
    pub(super) is_negative: bool,
    pub(super) factors: Vec<Power>,
}

pub(super) struct Power {
    pub(super) base: Atom,
    pub(super) exponent: BigUint,
    /// Where the base and the exponent begin in the text, in bytes.
    pub(super) offsets: [usize; 2],
}

pub(super) enum Atom {
    /// An integer below the size of the field.
    Element(BigUint),
    Name(Meaning),
    Bracket(Vec<Product>),
}

/// The terms of `text`, whose coefficients are in the `field` with `size` elements.
pub(super) fn parse(
    field: &dyn Display,
    size: &BigUint,
    names: &Names<'_>,
    text: &str,
) -> Result<Vec<Product>> {
    let mut parser = Parser { field, size, names, text, rest: text.trim_start(), depth: 0 };
    let sum = parser.sum()?;
    if parser.peek() == Token::End { Ok(sum) } else { Err(parser.expected("`+`, `-` or `*`")) }
}

/// The error for a mistake `offset` bytes into `text`.
pub(super) fn error_at(text: &str, offset: usize, cause: &dyn Display) -> Error {
    let position = text[..offset].chars().count() + 1;
    Error::PolynomialSyntax { position, reason: cause.to_string() }
}

struct Parser<'a> {
    field: &'a dyn Display,
    size: &'a BigUint,
    names: &'a Names<'a>,
    text: &'a str,
    /// The text from the next token on.
    rest: &'a str,
    depth: usize,
}

impl<'a> Parser<'a> {
    fn sum(&mut self) -> Result<Vec<Product>> {
        let (mut sum, mut is_subtracted) = (Vec::new(), false);
        loop {
            let is_negative = is_subtracted != self.sign().unwrap_or(false);
            sum.push(Product { is_negative, factors: self.factors()? });
            match self.sign() {
                Some(is_minus) => is_subtracted = is_minus,
                None => return Ok(sum),
            }
        }
    }

    /// Takes a sign if one is next, and says whether it is a minus.
    fn sign(&mut self) -> Option<bool> {
        if self.take('-') { Some(true) } else { self.take('+').then_some(false) }
    }

    fn factors(&mut self) -> Result<Vec<Power>> {
        let mut factors = Vec::new();
        while factors.is_empty() || self.take('*') || self.implies_product() {
            if let Token::Word(word) = self.peek() {
                // The exponent of `xy^3` belongs to y, since no `^` follows x.
                for (meaning, len) in self.split(word)? {
                    let start = self.offset();
                    self.skip(len);
                    factors.push(self.power(Atom::Name(meaning), start)?);
                }
            } else {
                let (start, base) = (self.offset(), self.element_or_bracket()?);
                factors.push(self.power(base, start)?);
            }
        }
        Ok(factors)
    }

    /// Whether a factor follows without `*`. On a new line it is more likely a second polynomial.
    fn implies_product(&self) -> bool {
        let before = &self.text[..self.offset()];
        matches!(self.peek(), Token::Word(_) | Token::Symbol('('))
            && !before[before.trim_end().len()..].contains('\n')
    }

    fn split(&self, word: &str) -> Result<Vec<(Meaning, usize)>> {
        let cause = match self.names.readings(word) {
            Readings::One(names) => return Ok(names),
            Readings::Several => "is a product of names in more than one way; write it with `*`",
            Readings::None => &format!(
                "is not among the variables ({}), and is no product of them",
                self.names.variables().join(", ")
            ),
        };
        Err(self.error(format!("`{word}` {cause}")))
    }

    /// The `base` that began at `start` and has been read, with its exponent if one follows.
    fn power(&mut self, base: Atom, start: usize) -> Result<Power> {
        if !self.take('^') {
            return Ok(Power { base, exponent: BigUint::ONE, offsets: [start, start] });
        }
        let offsets = [start, self.offset()];
        let is_unit = matches!(base, Atom::Name(Meaning::Root | Meaning::Primitive));
        let is_negative = is_unit && self.take('-');
        let Some((mut exponent, len)) = self.integer()? else {
            return Err(self.expected(if is_unit {
                "an exponent"
            } else {
                "an exponent of 0 or more"
            }));
        };
        self.skip(len);
        if is_negative {
            // The inverse of a unit is its power q − 2.
            exponent *= self.size - 2u8;
        }
        Ok(Power { base, exponent, offsets })
    }

    fn element_or_bracket(&mut self) -> Result<Atom> {
        if self.peek() == Token::Symbol('(') {
            return self.bracket();
        }
        let Some((value, len)) = self.integer()? else {
            return Err(self.expected("an integer, a variable or `(`"));
        };
        if value >= *self.size {
            let (digits, field, last) = (&self.rest[..len], self.field, self.size - 1u8);
            let cause =
                format!("{digits} is not an element of {field}; coefficients are 0 to {last}");
            return Err(self.error(cause));
        }
        self.skip(len);
        Ok(Atom::Element(value))
    }

    fn bracket(&mut self) -> Result<Atom> {
        if self.depth == MAX_DEPTH {
            return Err(self.error(format!("brackets nest more than {MAX_DEPTH} deep")));
        }
        self.take('(');
        self.depth += 1;
        let sum = self.sum()?;
        self.depth -= 1;
        if self.take(')') {
            Ok(Atom::Bracket(sum))
        } else {
            Err(self.expected("`+`, `-`, `*` or `)`"))
        }
    }

    /// The integer that comes next, if one does, and its length in bytes.
    fn integer(&self) -> Result<Option<(BigUint, usize)>> {
        let Token::Integer(decimal) = self.peek() else { return Ok(None) };
        let (digits, radix, len) = match self.hexadecimal_digits()? {
            Some(digits) => (digits, 16, "0x".len() + digits.len()),
            None => (decimal, 10, decimal.len()),
        };
        Ok(BigUint::parse_bytes(digits.as_bytes(), radix).map(|value| (value, len)))
    }

    /// The digits after a `0x` that comes next. Where x1 is a variable, `0x1` is 0 times it.
    fn hexadecimal_digits(&self) -> Result<Option<&'a str>> {
        let after_prefix = self.rest.strip_prefix("0x").unwrap_or_default();
        let digits = leading(after_prefix, |c| c.is_ascii_hexdigit());
        let (Token::Word(word), false) = (first_token(&self.rest[1..]).0, digits.is_empty()) else {
            return Ok(None);
        };
        let is_variable = |(meaning, _): &(Meaning, usize)| matches!(meaning, Meaning::Variable(_));
        match self.names.readings(word) {
            Readings::One(names) if names.len() == 1 => Ok(None),
            Readings::One(names) if !names.iter().all(is_variable) => Ok(Some(digits)),
            Readings::None => Ok(Some(digits)),
            _ => Err(self.error(format!(
                "`0{word}` may be hexadecimal or 0 times variables; write `0*{word}`, or a decimal"
            ))),
        }
    }

    fn peek(&self) -> Token<'a> {
        first_token(self.rest).0
    }

    /// Passes over `len` bytes, and the space after them.
    fn skip(&mut self, len: usize) {
        self.rest = self.rest[len..].trim_start();
    }

    fn take(&mut self, symbol: char) -> bool {
        // The rest of a long word is not scanned again after each of its names.
        let is_next =
            !self.rest.starts_with(char::is_alphabetic) && self.peek() == Token::Symbol(symbol);
        if is_next {
            self.skip(first_token(self.rest).1);
        }
        is_next
    }

    fn offset(&self) -> usize {
        self.text.len() - self.rest.len()
    }

    fn expected(&self, wanted: &str) -> Error {
        self.error(format!("expected {wanted} but found {}", self.peek()))
    }

    fn error(&self, cause: String) -> Error {
        error_at(self.text, self.offset(), &cause)
    }
}
