//! Cutting the text of a polynomial into integers, words and symbols.

use std::fmt;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Token<'a> {
    /// Decimal digits. Whether `0x1` is hexadecimal depends on the variables, so the parser decides.
    Integer(&'a str),
    /// A letter followed by letters, digits or `_`: one name, or several side by side.
    Word(&'a str),
    /// Any other character, with `**` as `^`, `·` as `*` and the minus sign of Unicode as `-`.
    Symbol(char),
    End,
}

/// The token at the start of `text`, and its length in bytes.
pub(super) fn first_token(text: &str) -> (Token<'_>, usize) {
    match text.chars().next() {
        None => (Token::End, 0),
        Some('0'..='9') => {
            let digits = leading(text, |c| c.is_ascii_digit());
            (Token::Integer(digits), digits.len())
        }
        Some(c) if c.is_alphabetic() => {
            let word = leading(text, |c| c.is_alphabetic() || c.is_ascii_digit() || c == '_');
            (Token::Word(word), word.len())
        }
        Some('*') if text.starts_with("**") => (Token::Symbol('^'), 2),
        Some(c @ '−') => (Token::Symbol('-'), c.len_utf8()),
        Some(c @ '·') => (Token::Symbol('*'), c.len_utf8()),
        Some(c) => (Token::Symbol(c), c.len_utf8()),
    }
}

/// The longest start of `text` whose characters all belong.
pub(super) fn leading(text: &str, belongs: fn(char) -> bool) -> &str {
    &text[..text.find(|c| !belongs(c)).unwrap_or(text.len())]
}

pub(super) fn is_word(text: &str) -> bool {
    first_token(text).0 == Token::Word(text)
}

impl fmt::Display for Token<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Integer(text) | Self::Word(text) => write!(f, "`{text}`"),
            Self::Symbol(symbol) => write!(f, "`{}`", symbol.escape_debug()),
            Self::End => f.write_str("the end of the text"),
        }
    }
}
