//! How lists, indices and monomials are spelled in reports, scripts and pictures.

use std::fmt::Display;

use lincomp_constructions::Family;

/// The items with a separator between them.
pub fn joined(items: impl IntoIterator<Item = impl Display>, separator: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}

/// A number to at most three decimals.
pub fn rounded(number: f64) -> String {
    format!("{number:.3}").trim_end_matches('0').trim_end_matches('.').into()
}

/// The name under which the user picks a choice.
pub fn name_of(choice: &impl clap::ValueEnum) -> String {
    choice.to_possible_value().map(|value| value.get_name().to_owned()).unwrap_or_default()
}

/// The names of all the choices.
pub fn names<T: clap::ValueEnum>() -> Vec<String> {
    T::value_variants().iter().map(name_of).collect()
}

/// A family as the paper writes it.
pub fn family_name(family: Family) -> String {
    family.to_string().to_uppercase()
}

/// A monomial such as x²y, for a picture.
pub fn typeset_monomial(exponents: &[usize], variables: &[String]) -> String {
    const RAISED: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    let mut text = String::new();
    for (name, &exponent) in variables.iter().zip(exponents).filter(|(_, e)| **e > 0) {
        text.push_str(name);
        if exponent > 1 {
            text.extend(
                exponent.to_string().bytes().map(|digit| RAISED[usize::from(digit - b'0')]),
            );
        }
    }
    if text.is_empty() { "1".into() } else { text }
}

/// The numbers of a list such as `3,3,8`, `3x3x8` or `3 3 8`.
pub fn parse_period(text: &str) -> Result<Vec<usize>, String> {
    let axes = text.split([',', 'x', '×', ' ']).filter(|axis| !axis.is_empty());
    axes.map(|axis| {
        axis.parse().map_err(|_| format!("{axis} is no period; write them as in 3,3,8"))
    })
    .collect()
}

/// The number that shifts and coordinates count from.
pub fn parse_origin(text: &str) -> Result<usize, String> {
    text.parse().ok().filter(|&origin| origin <= 1).ok_or_else(|| "write 0 or 1".into())
}
