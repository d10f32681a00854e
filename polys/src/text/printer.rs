//! Writing terms as text. Factors and exponents of 1 are left out.

use std::fmt::{Display, Write};
use std::iter::zip;

use lincomp_ff::Field;

use crate::Monomial;

pub(super) fn sum<F: Field>(field: &F, terms: &[(&F::Elem, &Monomial)], names: &[&str]) -> String {
    let (mut text, one) = (String::from(if terms.is_empty() { "0" } else { "" }), field.one());
    for (index, &(coefficient, monomial)) in terms.iter().enumerate() {
        if index > 0 {
            text.push_str(" + ");
        }
        push_product(&mut text, (*coefficient != one).then_some(coefficient), monomial, names);
    }
    text
}

pub(super) fn product(
    coefficient: Option<String>,
    monomial: &Monomial,
    names: &[impl AsRef<str>],
) -> String {
    let mut text = String::new();
    push_product(&mut text, coefficient, monomial, names);
    text
}

fn push_product(
    text: &mut String,
    coefficient: Option<impl Display>,
    monomial: &Monomial,
    names: &[impl AsRef<str>],
) {
    let start = text.len();
    if let Some(coefficient) = coefficient {
        write!(text, "{coefficient}").expect("a string takes any text");
    }
    for (name, &exponent) in zip(names, monomial.exponents()).filter(|(_, e)| **e > 0) {
        if text.len() > start {
            text.push('*');
        }
        name.as_ref().chars().for_each(|letter| text.push(letter));
        if exponent > 1 {
            write!(text, "^{exponent}").expect("a string takes any text");
        }
    }
    if text.len() == start {
        text.push('1');
    }
}
