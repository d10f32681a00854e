//! Cutting the text of a polynomial into integers, names and symbols.

use std::fmt;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Token<'a> {
    Integer(&'a str),
    Name(&'a str),
    /// Any other character, with `**` as `^` and the minus sign of Unicode as `-`.
    Symbol(char),
    End,
}

/// The token at the start of `text`, and its length in bytes.
pub(super) fn first_token(text: &str) -> (Token<'_>, usize) {
    let run = |belongs: fn(char) -> bool| text.find(|c| !belongs(c)).unwrap_or(text.len());
    match text.chars().next() {
        None => (Token::End, 0),
        Some('0'..='9') => {
            let len = run(|c| c.is_ascii_digit());
            (Token::Integer(&text[..len]), len)
        }
        Some(c) if c.is_alphabetic() => {
            let len = run(|c| c.is_alphabetic() || c.is_ascii_digit() || c == '_');
            (Token::Name(&text[..len]), len)
        }
        Some('*') if text.starts_with("**") => (Token::Symbol('^'), 2),
        Some(c) => (Token::Symbol(if c == '−' { '-' } else { c }), c.len_utf8()),
    }
}

pub(super) fn is_name(text: &str) -> bool {
    first_token(text).0 == Token::Name(text)
}

impl fmt::Display for Token<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Integer(text) | Self::Name(text) => write!(f, "`{text}`"),
            Self::Symbol(symbol) => write!(f, "`{}`", symbol.escape_debug()),
            Self::End => f.write_str("the end of the text"),
        }
    }
}
