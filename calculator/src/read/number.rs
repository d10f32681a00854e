//! Integers as programs print them: `7`, `-1`, `1.0`, `1.000e+00`, `0x1b`, `True`.
//!
//! Decimals are read exactly, never through a float, so nothing is rounded to an integer.

use super::error::excerpt;

/// The limit on the bytes that spell one entry.
pub(super) const MAX_TOKEN_LENGTH: usize = 1024;
/// Up to here a double holds every integer. Beyond it, a float may have been rounded.
pub(super) const EXACT_FLOATS: u128 = 1 << f64::MANTISSA_DIGITS;

/// Why a word is no usable integer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum NotInteger {
    Word,
    Fraction,
    Rounded,
    TooLarge,
    TooLong,
}

impl NotInteger {
    pub fn explain(self, token: &str) -> String {
        let shown = excerpt(token);
        match self {
            Self::Word if token.is_empty() => "an entry is empty".into(),
            Self::Word if is_ellipsis(token) => "the printout was shortened, so entries are \
                missing; print the array in full or save it to a file (numpy.save)"
                .into(),
            Self::Word if is_missing(token) => {
                format!("{shown} marks a missing value, and every entry is needed")
            }
            Self::Word => format!(
                "{shown} is not an integer; correct it, or give symbols their values with --map"
            ),
            Self::Fraction => format!("{shown} is not an integer"),
            Self::Rounded => format!(
                "{shown} is a float that may have lost digits; save the entries as integers"
            ),
            Self::TooLarge => format!("{shown} is too large for an entry"),
            Self::TooLong => format!(
                "{shown} is longer than the limit of {MAX_TOKEN_LENGTH} bytes for one entry; \
                 --form digits reads a string of digits"
            ),
        }
    }
}

pub(super) fn integer(token: &str) -> Result<i128, NotInteger> {
    if token.len() > MAX_TOKEN_LENGTH {
        return Err(NotInteger::TooLong);
    }
    if let Ok(value) = token.parse() {
        return Ok(value);
    }
    if let Some(value) = ["false", "true"].iter().position(|word| token.eq_ignore_ascii_case(word))
    {
        return Ok(value as i128);
    }
    if let Some(digits) = token.strip_prefix("0x") {
        return u64::from_str_radix(digits, 16).map(i128::from).map_err(|_| NotInteger::Word);
    }
    match token.strip_prefix('-') {
        Some(magnitude) => decimal(magnitude).map(|value| -value),
        None => decimal(token.strip_prefix('+').unwrap_or(token)),
    }
}

/// The value and the modulus in PARI's `Mod(2, 3)`.
pub(super) fn residue(token: &str) -> Option<(i128, u64)> {
    let (value, modulus) = token.strip_prefix("Mod(")?.strip_suffix(')')?.split_once(',')?;
    Some((value.trim().parse().ok()?, modulus.trim().parse().ok()?))
}

fn decimal(token: &str) -> Result<i128, NotInteger> {
    let (mantissa, exponent) = match token.split_once(['e', 'E']) {
        Some((mantissa, exponent)) => (mantissa, exponent.parse().map_err(|_| NotInteger::Word)?),
        None => (token, 0_i16),
    };
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = whole.bytes().chain(fraction.bytes());
    let count = whole.len() + fraction.len();
    if count == 0 || !digits.clone().all(|digit| digit.is_ascii_digit()) {
        return Err(NotInteger::Word);
    }
    let point = (whole.len() as isize + isize::from(exponent)).max(0) as usize;
    if digits.clone().skip(point).any(|digit| digit != b'0') {
        return Err(NotInteger::Fraction);
    }
    // Forty zeros overflow any value but 0.
    let padded = digits.chain(std::iter::repeat_n(b'0', 40)).take(point);
    let value = { padded }
        .try_fold(0_i128, |sum, digit| sum.checked_mul(10)?.checked_add((digit - b'0').into()))
        .ok_or(NotInteger::TooLarge)?;
    // A spreadsheet shows 123456789012 as 1.23457E+11, whereas 1e3 is meant exactly.
    let is_abridged = point > count && fraction.len() >= 4 && value != 0;
    if is_abridged || value.unsigned_abs() > EXACT_FLOATS {
        return Err(NotInteger::Rounded);
    }
    Ok(value)
}

fn is_ellipsis(token: &str) -> bool {
    matches!(token, "..." | ".." | "…" | "⋯" | "⋮" | "⋱")
}

fn is_missing(token: &str) -> bool {
    let word = token.trim_start_matches(['+', '-']);
    let marks = ["nan", "na", "n/a", "<na>", "null", "none", "missing", "inf", "infinity"];
    marks.iter().any(|mark| word.eq_ignore_ascii_case(mark))
        || word.starts_with('#') && word.ends_with(['!', '?', 'A'])
}

/// Whether a word was probably meant as an entry, though it may be mistyped or missing.
pub(super) fn resembles_number(token: &str) -> bool {
    let is_lookalike = |c: char| c.is_ascii_digit() || matches!(c, 'O' | 'o' | 'l' | 'I');
    let unsigned = token.trim_start_matches(['+', '-', '.']);
    unsigned.starts_with(|c: char| c.is_ascii_digit())
        || !unsigned.is_empty() && unsigned.chars().all(is_lookalike)
        || integer(token).is_ok()
        || is_missing(token)
        || is_ellipsis(token)
        // GAP and Julia show a zero as a dot.
        || matches!(token, "." | "·" | "⋅")
}

#[cfg(test)]
mod tests {
    use super::NotInteger::{Fraction, Rounded, TooLarge, TooLong, Word};
    use super::*;

    #[test]
    fn every_spelling_of_an_integer_is_read_exactly() {
        for token in ["12", "+12", "12.", "12.000", "1.2e1", "120E-1", ".12e+02", "0xc", "012"] {
            assert_eq!(integer(token), Ok(12), "{token}");
        }
        assert_eq!(integer("-1.000000000000000000e+00"), Ok(-1));
        assert_eq!(integer("18446744073709551556"), Ok(18_446_744_073_709_551_556));
        assert_eq!([integer("TRUE"), integer("False"), integer("0e999")], [Ok(1), Ok(0), Ok(0)]);
    }

    #[test]
    fn nothing_is_rounded_to_an_integer() {
        let long = "1".repeat(MAX_TOKEN_LENGTH + 1);
        for (token, cause) in [
            ("0.5", Fraction),
            ("1.00000000000000000001", Fraction),
            ("1e-1", Fraction),
            ("1.23457E+11", Rounded),
            ("9007199254740993.0", Rounded),
            ("1e999", TooLarge),
            (&long, TooLong),
            ("--1", Word),
            (".", Word),
            ("1e", Word),
            ("", Word),
        ] {
            assert_eq!(integer(token), Err(cause), "{token}");
        }
    }
}
