//! The grammar that the languages of printouts share. It gives no meaning to anything.
//!
//! ```text
//! value    = list | name "(" arguments ")" | cast | atom
//! cast     = (name | call) ("(" value ")" | "!" value | list)
//! argument = [name "="] value
//! integer  = sums, products, powers and parentheses of numbers and names
//! ```
//!
//! Parts stay slices of the text. So a list of entries is only passed over here, and never stored.

use super::lines::{self, skip_space};
use crate::field::parse_integer;
use crate::read::error::{Fault, excerpt};

pub(super) const OPENERS: [char; 3] = ['[', '(', '{'];
/// The most arguments of a call, and the most depth of calls or parentheses.
pub(super) const MOST_PARTS: usize = 16;

#[derive(Clone, Copy, Debug)]
pub(super) enum Expression<'t> {
    /// From its first bracket on.
    List(&'t str),
    Call {
        name: &'t str,
        arguments: &'t str,
    },
    /// A type or a space, applied to a value: `Bool[1 0]`, `GF(3)([1, 0])`, `V ! [1, 0]`.
    Cast {
        to: &'t str,
        value: &'t str,
    },
    /// A name, a number, a string or a formula.
    Atom(&'t str),
}

pub(super) fn parse(text: &str) -> Result<Expression<'_>, Fault<'_>> {
    // Magma marks a list of plain integers with a backslash.
    let text = skip_space(text).trim_start_matches('\\');
    if text.starts_with(OPENERS) {
        return Ok(Expression::List(text));
    }
    let (name, rest) = split_name(text);
    let (callee, rest) = match rest.trim_ascii_start().strip_prefix('(') {
        _ if name.is_empty() => (None, ""),
        Some(inner) => {
            let (arguments, rest) = enclosed(inner, text)?;
            (Some(Expression::Call { name, arguments }), rest)
        }
        None if name == "ext" && rest.starts_with('<') => {
            let arguments = rest[1..].trim_ascii_end().trim_end_matches('>');
            (Some(Expression::Call { name, arguments }), "")
        }
        None => (None, rest),
    };
    if callee.is_some() {
        check_no_operator(rest)?;
    }
    let (to, rest) = (&text[..text.len() - rest.len()], skip_space(rest));
    match (rest.as_bytes(), callee) {
        ([b'[', ..], _) => Ok(Expression::Cast { to, value: rest }),
        ([b'!', ..], _) => Ok(Expression::Cast { to, value: &rest[1..] }),
        ([b'(', ..], Some(_)) => {
            let (value, after) = enclosed(&rest[1..], text)?;
            check_end(after).map(|()| Expression::Cast { to, value })
        }
        (_, Some(call)) => check_end(rest).map(|()| call),
        (_, None) => Ok(Expression::Atom(lines::without_comment(text).trim_ascii())),
    }
}

/// The name that opens a text, with any module before it, and what follows.
pub(super) fn split_name(text: &str) -> (&str, &str) {
    let is_part = |c: char| c.is_alphanumeric() || matches!(c, '_' | '.' | '$');
    let end = text.find(|c| !is_part(c)).unwrap_or(text.len());
    text.split_at(if text.starts_with(|c: char| c.is_ascii_digit()) { 0 } else { end })
}

pub(super) fn is_name(text: &str) -> bool {
    !text.is_empty() && split_name(text).1.is_empty()
}

/// The ring that Magma names inside a list, as in `[GF(3) | 1, 2]`, and the text after the bar.
pub(super) fn split_ring(list: &str) -> Option<(&str, &str)> {
    let inner = list[1..].trim_ascii_start();
    Some(split_name(inner).0).filter(|name| !name.is_empty())?;
    let (ring, rest) = until(inner, b"|,\n])}");
    Some((ring, rest.strip_prefix('|')?))
}

/// The text up to the parenthesis that closes `call`, and the text after it.
fn enclosed<'t>(text: &'t str, call: &'t str) -> Result<(&'t str, &'t str), Fault<'t>> {
    let (inner, rest) = until(text, b")");
    let unclosed = || Fault::at(call, "this call is never closed; the file may be cut short");
    Ok((inner, rest.strip_prefix(')').ok_or_else(unclosed)?))
}

/// Checks that nothing follows a value and changes it, as `.T` or `.reshape(2, 3)` would.
pub(super) fn check_end(rest: &str) -> Result<(), Fault<'_>> {
    check_no_operator(rest)?;
    let mut rest = skip_space(rest);
    while let Some(next) = rest.strip_prefix([';', ',']) {
        rest = skip_space(next);
    }
    match rest {
        "" => Ok(()),
        _ => Err(Fault::at(
            rest,
            format!("{} follows the last bracket; remove it", excerpt(lines::first(rest))),
        )),
    }
}

/// Checks that what looks like a comment after a value is not Python's `% 3`, R's `%*% B` or
/// Mathematica's `// Transpose`.
fn check_no_operator(rest: &str) -> Result<(), Fault<'_>> {
    let line = lines::first(rest).trim_ascii();
    let operand = line.trim_start_matches(['%', '/', ' ']);
    let (name, after) = split_name(operand);
    let is_operator = match line.as_bytes() {
        [b'%', b'*', b'%', ..] => true,
        [b'/', b'/', ..] if name.starts_with(char::is_uppercase) => {
            let only_shows = name.ends_with("Form") && matches!(after, "" | ";");
            !only_shows && after.trim_ascii_start().chars().next().is_none_or(|c| "[/;".contains(c))
        }
        [b'%' | b'/', ..] => {
            let formula = operand.split(['#', ';']).next().unwrap_or(operand);
            integer(formula, &|name| matches!(name, "p" | "q").then_some(2)).is_some()
        }
        _ => false,
    };
    let message =
        || format!("{} may be an operation; if it is a comment, put ; before it", excerpt(line));
    if is_operator && lines::starts_comment(line) {
        Err(Fault::at(line, message()))
    } else {
        Ok(())
    }
}

/// Splits a text before the first of the `stops` that is outside all brackets and comments.
pub(super) fn until<'t>(text: &'t str, stops: &[u8]) -> (&'t str, &'t str) {
    let (bytes, mut depth, mut at) = (text.as_bytes(), 0_usize, 0);
    while at < bytes.len() && (depth > 0 || !stops.contains(&bytes[at])) {
        match bytes[at] {
            b'[' | b'(' | b'{' => depth += 1,
            b']' | b')' | b'}' => depth = depth.saturating_sub(1),
            b'#' | b'%' | b'/' if lines::starts_comment(&text[at..]) => {
                at += lines::first(&text[at..]).len() - 1;
            }
            _ => {}
        }
        at += 1;
    }
    text.split_at(at)
}

/// The key, if any, and the value of each argument. Magma also parts them by a bar.
pub(super) fn arguments(mut text: &str) -> impl Iterator<Item = (Option<&str>, &str)> {
    std::iter::from_fn(move || {
        let (argument, rest) = until(Some(skip_space(text)).filter(|it| !it.is_empty())?, b",|");
        text = rest.get(1..).unwrap_or(rest);
        let (key, after) = split_name(argument);
        Some(match after.trim_ascii_start().strip_prefix('=') {
            Some(value) if !key.is_empty() => (Some(key), skip_space(value)),
            _ => (None, argument),
        })
    })
}

/// The value of an integer expression, if all of the text is one and it does not overflow.
pub(super) fn integer(text: &str, variable: &dyn Fn(&str) -> Option<i128>) -> Option<i128> {
    let mut formula = Formula { rest: text, variable };
    formula.sum(MOST_PARTS).filter(|_| skip_space(formula.rest).is_empty())
}

struct Formula<'a> {
    rest: &'a str,
    variable: &'a dyn Fn(&str) -> Option<i128>,
}

impl Formula<'_> {
    fn sum(&mut self, depth: usize) -> Option<i128> {
        let mut sum = self.product(depth)?;
        loop {
            sum = match () {
                _ if self.take("+") => sum.checked_add(self.product(depth)?)?,
                _ if self.take("-") => sum.checked_sub(self.product(depth)?)?,
                _ => return Some(sum),
            };
        }
    }

    fn product(&mut self, depth: usize) -> Option<i128> {
        let mut product = self.power(depth)?;
        while self.take("*") {
            product = product.checked_mul(self.power(depth)?)?;
        }
        Some(product)
    }

    fn power(&mut self, depth: usize) -> Option<i128> {
        let depth = depth.checked_sub(1)?;
        let base = if self.take("(") {
            self.sum(depth).filter(|_| self.take(")"))?
        } else {
            let (rest, word) =
                (self.rest.trim_ascii_start(), |c: char| c.is_alphanumeric() || c == '_');
            let token;
            (token, self.rest) = rest.split_at(rest.find(|c| !word(c)).unwrap_or(rest.len()));
            parse_integer(token).map_or_else(|| (self.variable)(token), |n| n.try_into().ok())?
        };
        match self.take("^") || self.take("**") {
            true => base.checked_pow(self.power(depth)?.try_into().ok()?),
            false => Some(base),
        }
    }

    fn take(&mut self, symbol: &str) -> bool {
        let rest = self.rest.trim_ascii_start().strip_prefix(symbol);
        self.rest = rest.unwrap_or(self.rest);
        rest.is_some()
    }
}
