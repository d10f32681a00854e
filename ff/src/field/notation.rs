//! Elements as text: integers, polynomials in the root of the modulus, and powers of a generator.

use std::fmt::Display;

use num_bigint::BigUint;

use super::{Field, digits, to_element};
use crate::{Error, Result};

/// A way to write an element; see [`Field::format`] and [`Field::parse`].
///
/// Here z is the root of the modulus and α is [`Field::primitive_element`]. They are the same
/// element when the modulus is primitive, as the default one is below 2^64.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Notation {
    /// The integer that names it, as in `7`.
    #[default]
    Integer,
    /// A polynomial in z over the prime field, as in `2*z + 1`.
    Polynomial,
    /// `0`, `1`, `α`, or a higher power as in `α^3`.
    Power,
}

pub(super) fn format<F: Field>(field: &F, a: F::Elem, notation: Notation) -> Result<String> {
    Ok(match notation {
        Notation::Polynomial => polynomial_text(&digits(&a.into(), &field.characteristic()), "z"),
        Notation::Power if a > field.one() => {
            let log = field.log(a, field.primitive_element()?)?.expect("α is primitive");
            if log == BigUint::ONE { "α".to_owned() } else { format!("α^{log}") }
        }
        Notation::Integer | Notation::Power => a.to_string(),
    })
}

/// A polynomial in `variable` as text, from its ascending coefficients.
pub(crate) fn polynomial_text<E>(coefficients: &[E], variable: &str) -> String
where
    E: Display + PartialEq + From<u64>,
{
    let nonzero = coefficients.iter().enumerate().rev().filter(|(_, c)| **c != 0.into());
    let terms: Vec<_> = nonzero
        .map(|(i, c)| {
            let factor = if *c == 1.into() { String::new() } else { format!("{c}*") };
            match i {
                0 => c.to_string(),
                1 => format!("{factor}{variable}"),
                _ => format!("{factor}{variable}^{i}"),
            }
        })
        .collect();
    if terms.is_empty() { "0".to_owned() } else { terms.join(" + ") }
}

pub(super) fn parse<F: Field>(field: &F, text: &str) -> Result<F::Elem> {
    let mut parser = Parser { field, text, rest: text };
    match parser.integer() {
        Some(value) if parser.is_done() && value < field.size() => Ok(to_element::<F>(value)),
        Some(value) if parser.is_done() => {
            Err(Error::NotInField { value, field: field.to_string(), last: field.size() - 1u8 })
        }
        _ => Parser { field, text, rest: text }.sum(),
    }
}

struct Parser<'a, F> {
    field: &'a F,
    text: &'a str,
    rest: &'a str,
}

impl<F: Field> Parser<'_, F> {
    fn sum(&mut self) -> Result<F::Elem> {
        let (field, mut sum, mut is_first) = (self.field, self.field.zero(), true);
        while is_first || !self.is_done() {
            sum = if self.take(&["-", "−"]) {
                field.sub(sum, self.term()?)
            } else if self.take(&["+"]) || is_first {
                field.add(sum, self.term()?)
            } else {
                return Err(self.expected("+ or -"));
            };
            is_first = false;
        }
        Ok(sum)
    }

    fn term(&mut self) -> Result<F::Elem> {
        let (start, p) = (self.rest, self.field.characteristic());
        let Some(coefficient) = self.integer() else {
            return self.power()?.ok_or_else(|| self.expected("a number, z or α"));
        };
        // A larger number could mean its residue, or the element that it names.
        if coefficient >= p {
            self.rest = start;
            return Err(self.expected(&format!("a coefficient below {p}")));
        }
        let (coefficient, needs_power) = (to_element::<F>(coefficient), self.take(&["*", "·"]));
        match self.power()? {
            Some(power) => Ok(self.field.mul(coefficient, power)),
            None if needs_power => Err(self.expected("z or α")),
            None => Ok(coefficient),
        }
    }

    fn power(&mut self) -> Result<Option<F::Elem>> {
        let (field, start) = (self.field, self.rest);
        let base = if self.take(&["α", "alpha", "a"]) {
            field.primitive_element()?
        } else if !self.take(&["z"]) {
            return Ok(None);
        } else if field.degree() > 1 {
            to_element::<F>(field.characteristic())
        } else {
            self.rest = start;
            return Err(self.expected("a number or α, since a prime field has no z"));
        };
        if !self.take(&["^"]) {
            return Ok(Some(base));
        }
        let is_negative = self.take(&["-", "−"]);
        let exponent = self.integer().ok_or_else(|| self.expected("an exponent"))?;
        let power = field.pow_big(base, &(exponent % (field.size() - 1u8)));
        Ok(if is_negative { field.inv(power) } else { Some(power) })
    }

    /// A decimal integer, or a hexadecimal one after `0x`.
    fn integer(&mut self) -> Option<BigUint> {
        let rest = self.rest.trim_start();
        let (rest, radix) = rest.strip_prefix("0x").map_or((rest, 10), |rest| (rest, 16));
        let (digits, rest) =
            rest.split_at(rest.find(|c: char| !c.is_digit(radix)).unwrap_or(rest.len()));
        let value = BigUint::parse_bytes(digits.as_bytes(), radix)?;
        self.rest = rest;
        Some(value)
    }

    /// Passes over the first of the `spellings` that comes next, if any does.
    fn take(&mut self, spellings: &[&str]) -> bool {
        let rest = spellings.iter().find_map(|word| self.rest.trim_start().strip_prefix(word));
        self.rest = rest.unwrap_or(self.rest);
        rest.is_some()
    }

    fn is_done(&self) -> bool {
        self.rest.trim_start().is_empty()
    }

    fn expected(&self, expected: &str) -> Error {
        let read = &self.text[..self.text.len() - self.rest.trim_start().len()];
        Error::ElementSyntax {
            text: self.text.to_owned(),
            field: self.field.to_string(),
            position: read.chars().count() + 1,
            expected: expected.to_owned(),
        }
    }
}
