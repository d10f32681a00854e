//! The expressions that the languages of printouts share, evaluated as they are read.
//!
//! ```text
//! expression = operand {("+" | "-" | "*" | "^" | "**") operand}
//! operand    = (list | string | name | "(" expression ")") {"(" arguments ")" | list | "!" operand}
//! arguments  = [name "="] expression {"," [name "="] expression}
//! ```
//!
//! A list is only passed over here. Its entries are read once the calls have settled the field.

use std::collections::BTreeMap;

use super::constructors::{Argument, Call, Value};
use super::lexer::{self, OPENERS, pattern, skip_space, split_name, until};
use crate::field::parse_integer;
use crate::read::error::{Fault, Parsed, offset};

/// The most arguments of a call, and the most depth of an expression.
pub(super) const MOST_PARTS: usize = 16;
pub(super) const NOT_UNDERSTOOD: &str = "is not understood; save what it gives instead";

type Operation = fn(i128, i128) -> Option<i128>;

/// Each sign, how tightly it binds on its left and on its right, and what it does to integers.
const OPERATORS: [(&str, [u8; 2], Operation); 5] = [
    ("**", [3, 3], power),
    ("^", [3, 3], power),
    ("*", [2, 3], i128::checked_mul),
    ("+", [1, 2], i128::checked_add),
    ("-", [1, 2], i128::checked_sub),
];

fn power(base: i128, exponent: i128) -> Option<i128> {
    base.checked_pow(exponent.try_into().ok()?)
}

/// What an expression can refer to.
#[derive(Debug, Default)]
pub(super) struct Scope<'t> {
    pub values: BTreeMap<&'t str, Value<'t>>,
    /// Whether the language is Magma, once a statement has shown it.
    pub is_magma: Option<bool>,
    /// The size of the field that is known from outside the program.
    pub known_field: Option<u64>,
}

impl<'t> Scope<'t> {
    /// The value of an expression that is all of `text`.
    pub fn evaluate(&self, text: &'t str, depth: usize) -> Parsed<'t, Value<'t>> {
        let mut parser = Parser { scope: self, rest: text };
        let value = parser.expression(0, depth)?;
        check_end(parser.rest).map(|()| value)
    }

    /// The array of the list that opens a text. Magma names its ring inside: `[GF(3) | 1, 2]`.
    pub fn list(&self, text: &'t str, depth: usize) -> Parsed<'t, Value<'t>> {
        let Some((ring, _)) = split_ring(text) else { return Ok(Value::list(text)) };
        let ring = Argument { key: None, text: ring, value: self.evaluate(ring, depth)? };
        let entries = Argument { key: None, text, value: Value::list(text) };
        self.call("Vector", Value::Text("Vector"), vec![ring, entries]).apply(false)
    }

    fn call(&self, name: &'t str, callee: Value<'t>, arguments: Vec<Argument<'t>>) -> Call<'t> {
        Call { name, callee, arguments, is_magma: self.is_magma, known_field: self.known_field }
    }

    fn value_of(&self, name: &'t str) -> Value<'t> {
        let field = name.strip_suffix(".1").or(name.strip_suffix(".gen"));
        match (parse_integer(name).map(i128::try_from), field.and_then(|it| self.values.get(it))) {
            (Some(Ok(integer)), _) => Value::Integer(integer),
            (_, Some(Value::Space(_))) => Value::Generator,
            _ => self.values.get(name).cloned().unwrap_or(Value::Text(name)),
        }
    }
}

/// The ring that Magma names inside a list, and the text after the bar.
pub(super) fn split_ring(list: &str) -> Option<(&str, &str)> {
    let inner = Some(list[1..].trim_ascii_start()).filter(|it| it.starts_with(char::is_alphabetic));
    let (ring, rest) = until(lexer::opening(inner?), b"|,\n])}");
    rest.starts_with('|').then(|| (ring, lexer::after(&rest[..1], list)))
}

/// Checks that nothing follows a value and changes it, as `.T` would. Python's `% 3`, R's `%*% B`
/// and Mathematica's `// Transpose` only look like comments.
pub(super) fn check_end(rest: &str) -> Parsed<'_, ()> {
    let line = lexer::opening(lexer::first_line(rest)).trim_ascii();
    let operation = pattern!(
        r"^(?:%\*%|(?:%|//)(?:[\s()^*+-]*\b(?:\d+|[pq])\b)+[\s)]*(?:$|[#;])|//\s*[A-Z]\w*\s*(?:$|[\[/;]))"
    );
    if operation.is_match(line) && !line.trim_end_matches(';').ends_with("Form") {
        return Err(Fault::about(line, "may be an operation; if it is a comment, put ; before it"));
    }
    let mut rest = skip_space(rest);
    while let Some(next) = rest.strip_prefix([';', ',']) {
        rest = skip_space(next);
    }
    match lexer::first_line(rest) {
        "" => Ok(()),
        line => Err(Fault::about(line, "follows the last bracket")
            .hint("if it changes the array, save the result instead, and if not, remove it")),
    }
}

struct Parser<'s, 't> {
    scope: &'s Scope<'t>,
    rest: &'t str,
}

impl<'t> Parser<'_, 't> {
    /// An expression whose operators bind at least so tightly. Unless it is an integer, a formula
    /// is kept as its text.
    fn expression(&mut self, binding: u8, depth: usize) -> Parsed<'t, Value<'t>> {
        let start = skip_space(self.rest);
        let mut left = self.operand(depth)?;
        while let Some(&(_, [_, tighter], operation)) =
            OPERATORS.iter().find(|(sign, [own, _], _)| *own >= binding && self.take(sign))
        {
            let right = self.expression(tighter, depth - 1)?;
            let formula = self.since(start);
            left = match (left, right) {
                (Value::Integer(a), Value::Integer(b)) => {
                    operation(a, b).map_or(Value::Text(formula), Value::Integer)
                }
                (Value::Integer(_) | Value::Text(_), Value::Integer(_) | Value::Text(_)) => {
                    Value::Text(formula)
                }
                _ => return Err(Fault::about(formula, NOT_UNDERSTOOD)),
            };
        }
        Ok(left)
    }

    fn operand(&mut self, depth: usize) -> Parsed<'t, Value<'t>> {
        // Magma marks a list of plain integers with a backslash.
        let start = skip_space(self.rest).trim_start_matches('\\');
        let too_deep = || Fault::at(start, "the calls are nested too deep");
        let depth = depth.checked_sub(1).ok_or_else(too_deep)?;
        self.rest = start;
        let mut value = self.primary(depth)?;
        for _ in 0..MOST_PARTS {
            let name = self.since(start);
            let is_cast = self.take("!") || self.rest.trim_ascii_start().starts_with('[');
            let arguments = if is_cast {
                vec![self.argument(depth)?]
            } else if self.take("(") {
                self.arguments(start, ")", depth)?
            } else if name == "ext" && self.take("<") {
                self.arguments(start, ">", depth)?
            } else {
                break;
            };
            value = self.scope.call(name, value, arguments).apply(is_cast)?;
        }
        Ok(value)
    }

    fn primary(&mut self, depth: usize) -> Parsed<'t, Value<'t>> {
        let start = self.rest;
        if start.starts_with(OPENERS) {
            let (inner, closer) = until(&start[1..], b"])}");
            self.rest = closer.get(1..).ok_or_else(|| never_closed(start))?;
            return match start.starts_with('(') && until(inner, b",").1.is_empty() {
                true => self.scope.evaluate(inner, depth),
                false => self.scope.list(self.since(start), depth),
            };
        }
        if start.starts_with(['"', '\''])
            && let Some((string, rest)) = start[1..].split_once(&start[..1])
        {
            self.rest = rest;
            return Ok(Value::Text(string));
        }
        let name;
        (name, self.rest) = split_name(start);
        match name {
            "" if start.is_empty() => Err(Fault::at(start, "a value is missing here")),
            "" => Err(Fault::about(lexer::first_line(start), NOT_UNDERSTOOD)),
            _ => Ok(self.scope.value_of(name)),
        }
    }

    /// The arguments up to the closer of a call. Magma also parts them by a bar.
    fn arguments(
        &mut self,
        call: &'t str,
        closer: &str,
        depth: usize,
    ) -> Parsed<'t, Vec<Argument<'t>>> {
        let mut arguments = Vec::new();
        loop {
            self.rest = skip_space(self.rest);
            if self.take(closer) {
                return Ok(arguments);
            }
            if self.rest.is_empty() {
                return Err(never_closed(call));
            }
            let is_parted = arguments.is_empty() || self.take(",") || self.take("|");
            if !is_parted || arguments.len() == MOST_PARTS {
                return Err(Fault::about(lexer::first_line(self.rest), NOT_UNDERSTOOD));
            }
            if !skip_space(self.rest).starts_with(closer) {
                arguments.push(self.argument(depth)?);
            }
        }
    }

    fn argument(&mut self, depth: usize) -> Parsed<'t, Argument<'t>> {
        let (name, rest) = split_name(skip_space(self.rest));
        let keyed = rest.trim_ascii_start().strip_prefix('=');
        let start = skip_space(keyed.unwrap_or(self.rest));
        self.rest = start;
        let value = self.expression(0, depth)?;
        Ok(Argument { key: keyed.map(|_| name), text: self.since(start), value })
    }

    fn take(&mut self, symbol: &str) -> bool {
        let rest = self.rest.trim_ascii_start().strip_prefix(symbol);
        self.rest = rest.unwrap_or(self.rest);
        rest.is_some()
    }

    /// What has been read from `start` on.
    fn since(&self, start: &'t str) -> &'t str {
        &start[..offset(self.rest, start)]
    }
}

pub(super) fn never_closed(at: &str) -> Fault<'_> {
    Fault::at(at, "this bracket is never closed; the file may be cut short")
}
