//! Writing terms as text. Factors and exponents of 1 are left out.

use std::iter::zip;

use lincomp_ff::Field;

use crate::Monomial;

pub(super) fn sum<F: Field>(field: &F, terms: &[(&F::Elem, &Monomial)], names: &[&str]) -> String {
    let products = terms.iter().map(|&(coefficient, monomial)| {
        product((*coefficient != field.one()).then(|| coefficient.to_string()), monomial, names)
    });
    join(products, " + ", "0")
}

pub(super) fn product(
    coefficient: Option<String>,
    monomial: &Monomial,
    names: &[impl AsRef<str>],
) -> String {
    let names = names.iter().map(AsRef::as_ref);
    let powers = zip(names, monomial.exponents()).filter_map(|(name, exponent)| match exponent {
        0 => None,
        1 => Some(name.to_owned()),
        _ => Some(format!("{name}^{exponent}")),
    });
    join(coefficient.into_iter().chain(powers), "*", "1")
}

fn join(parts: impl Iterator<Item = String>, operator: &str, identity: &str) -> String {
    parts.reduce(|text, part| text + operator + &part).unwrap_or_else(|| identity.to_owned())
}
