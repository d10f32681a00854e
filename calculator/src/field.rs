//! Fields, elements and polynomials as the user names them.

use std::iter::successors;

use lincomp_ff::{Field, Gf, Vector, integer};
use lincomp_polys::Poly;
use lincomp_sequences::PeriodicArray;

use crate::error::{Error, Result};

const MOST_COEFFICIENTS: usize = 1 << 12;

/// The size of a field in `9`, `3^2` or `GF(9)`.
pub fn parse_size(text: &str) -> Result<u64, String> {
    let inner = text.strip_prefix("GF(").and_then(|rest| rest.strip_suffix(')')).unwrap_or(text);
    let (base, exponent) = inner.split_once('^').unwrap_or((inner, "1"));
    let power = || base.trim().parse::<u64>().ok()?.checked_pow(exponent.trim().parse().ok()?);
    power().ok_or_else(|| "write a size below 2^64, as in 9 or 3^2".into())
}

/// GF(`size`) with the default modulus, or with the one that a text spells.
pub fn with_size(size: u64, modulus: Option<&str>) -> Result<Gf> {
    let (Some(text), Some((p, needed))) = (modulus, integer::prime_power(size)) else {
        return Ok(Gf::new(size)?);
    };
    let modulus = parse_modulus(&Gf::new(p)?, text)?;
    let degree = modulus.len().saturating_sub(1);
    if degree != needed as usize {
        let message =
            format!("the modulus has degree {degree}, and GF({size}) needs degree {needed}");
        return Err(Error::Other(message));
    }
    Ok(Gf::with_modulus(p, &modulus)?)
}

/// The field whose size comes from `option`, with the text of `--modulus` if there is one.
pub fn named(option: &'static str, size: u64, modulus: Option<&str>) -> Result<Gf> {
    let is_size_valid = integer::prime_power(size).is_some();
    with_size(size, modulus).map_err(Error::in_option(if is_size_valid {
        "modulus"
    } else {
        option
    }))
}

/// An integer in decimal, or after `0x`, `0o` or `0b`.
pub fn parse_integer(text: &str) -> Option<u128> {
    let prefixed = |(prefix, radix)| Some((text.strip_prefix(prefix)?, radix));
    let radices = [("0x", 16), ("0X", 16), ("0o", 8), ("0b", 2)];
    let (digits, radix) = radices.into_iter().find_map(prefixed).unwrap_or((text, 10));
    u128::from_str_radix(digits, radix).ok()
}

/// The ascending coefficients of a modulus: a polynomial in any one letter, the list of those
/// coefficients, or the integer that has them as its digits in base p.
fn parse_modulus(prime_field: &Gf, text: &str) -> Result<Vec<u64>> {
    let text = text.trim();
    if let Some(number) = parse_integer(text) {
        let p = u128::from(prime_field.p());
        let quotients = successors(Some(number), |&rest| (rest >= p).then_some(rest / p));
        return Ok(quotients.map(|rest| (rest % p) as u64).collect());
    }
    if let Some(list) = text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
        return listed(prime_field, list);
    }
    // A file must not cost minutes for the sake of `(x + 1)^99999999`.
    if degree_bound(text) > MOST_COEFFICIENTS {
        return Err(Error::Other("the exponents of the modulus are too high".into()));
    }
    let mut words = text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
    match words.next() {
        Some(letter) => coefficients(prime_field, &text.replace(letter, "x")),
        None => coefficients(prime_field, text),
    }
}

/// The highest exponent of a name, times all the exponents of brackets.
fn degree_bound(text: &str) -> usize {
    let text = text.replace(char::is_whitespace, "").replace("**", "^");
    let (mut highest, mut factor) = (1, 1_usize);
    for (base, rest) in text.split('^').zip(text.split('^').skip(1)) {
        let digits = rest.split(|c: char| !c.is_ascii_digit()).next().unwrap_or(rest);
        let exponent = if rest.starts_with("0x") { None } else { digits.parse().ok() };
        match exponent.unwrap_or(if digits.is_empty() { 1 } else { usize::MAX }) {
            exponent if base.ends_with(')') => factor = factor.saturating_mul(exponent.max(1)),
            exponent => highest = highest.max(exponent),
        }
    }
    factor.saturating_mul(highest)
}

/// The elements of a list such as `1,0,z`.
pub fn listed(field: &Gf, list: &str) -> Result<Vec<u64>> {
    list.split(',').map(|element| Ok(field.parse(element)?)).collect()
}

/// The ascending coefficients of a polynomial written as `x^2 + 2x + 2` or as the list `2,2,1`.
pub fn coefficients(field: &Gf, text: &str) -> Result<Vec<u64>> {
    if text.contains(',') {
        return listed(field, text);
    }
    let polynomial = Poly::parse(field, text)?;
    if polynomial.coefficients().len() > MOST_COEFFICIENTS {
        return Err(Error::Other(format!("the degree must be below {MOST_COEFFICIENTS}")));
    }
    Ok(polynomial.coefficients().to_vec())
}

/// An array over `field` with the same integers as entries: a binary column over GF(3), say.
pub fn embed(array: PeriodicArray<Gf>, field: &Gf) -> Result<PeriodicArray<Gf>> {
    match array.field() {
        own if own == field => Ok(array),
        own if own.q() == 2 || *own == field.prime_subfield() => {
            Ok(PeriodicArray::from_vector(Vector::new(field, array.entries())?, array.period())?)
        }
        own => {
            Err(Error::Other(format!("the entries are in {own}, which is no subfield of {field}")))
        }
    }
}
