//! Fields, elements and polynomials as the user names them.

use lincomp_ff::{Field, Gf, Vector, integer};
use lincomp_polys::Poly;
use lincomp_sequences::PeriodicArray;

use crate::error::{Error, Result};

/// The size of a field in `9`, `3^2` or `GF(9)`.
pub fn parse_size(text: &str) -> Result<u64, String> {
    let inner = text.strip_prefix("GF(").and_then(|rest| rest.strip_suffix(')')).unwrap_or(text);
    let (base, exponent) = inner.split_once('^').unwrap_or((inner, "1"));
    let power = || base.trim().parse::<u64>().ok()?.checked_pow(exponent.trim().parse().ok()?);
    power().ok_or_else(|| "write a size below 2^64, as in 9 or 3^2".into())
}

/// GF(`size`) with the default modulus, or with these ascending coefficients.
pub fn with_size(size: u64, modulus: Option<&[u64]>) -> Result<Gf> {
    let (Some(modulus), Some((p, needed))) = (modulus, integer::prime_power(size)) else {
        return Ok(Gf::new(size)?);
    };
    let degree = modulus.len().saturating_sub(1);
    if degree != needed as usize {
        let message =
            format!("the modulus has degree {degree}, and GF({size}) needs degree {needed}");
        return Err(Error::Other(message));
    }
    Ok(Gf::with_modulus(p, modulus)?)
}

/// The field whose size comes from `option`, with the text of `--modulus` if there is one.
pub fn named(option: &'static str, size: u64, modulus: Option<&str>) -> Result<Gf> {
    let (Some(text), Some((p, _))) = (modulus, integer::prime_power(size)) else {
        return Gf::new(size).map_err(Error::in_option(option));
    };
    let coefficients = coefficients(&Gf::new(p)?, &text.replace('z', "x"));
    coefficients
        .and_then(|modulus| with_size(size, Some(&modulus)))
        .map_err(Error::in_option("modulus"))
}

/// The ascending coefficients of a polynomial written as `x^2 + 2x + 2` or as the list `2,2,1`.
pub fn coefficients(field: &Gf, text: &str) -> Result<Vec<u64>> {
    const MOST: usize = 1 << 12;
    if text.contains(',') {
        return text.split(',').map(|element| Ok(field.parse(element)?)).collect();
    }
    let polynomial = Poly::parse(field, text)?;
    if polynomial.coefficients().len() > MOST {
        return Err(Error::Other(format!("the degree must be below {MOST}")));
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
