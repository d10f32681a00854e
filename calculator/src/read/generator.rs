//! Elements written in a generator of the field, as galois, Sage, Magma and PARI print them:
//! `2α + 1`, `z3^2 + z3`, `$.1^5`.

use lincomp_ff::{Field, Gf};

/// The first name in a word.
pub(super) fn name_in(token: &str) -> Option<&str> {
    let rest = &token[token.find(|c: char| c.is_alphabetic() || c == '$')?..];
    let end = rest.find(|c: char| !(c.is_alphanumeric() || matches!(c, '$' | '.' | '_')));
    Some(&rest[..end.unwrap_or(rest.len())])
}

/// Whether a name is a generator's. Those that a file declares take the place of the usual letters.
pub(super) fn is_name(name: &str, declared: &[String]) -> bool {
    let is_usual = matches!(name, "α" | "a" | "w" | "z") || sage_degree(name).is_some();
    name.ends_with(".1")
        || declared.iter().any(|own| own == name)
        || declared.is_empty() && is_usual
}

/// Sage calls the generator of GF(p^r) `zr`.
fn sage_degree(name: &str) -> Option<usize> {
    name.strip_prefix('z')?.parse().ok()
}

/// The element that a word spells in the generator of this name.
pub(super) fn element(token: &str, name: &str, field: &Gf) -> Result<u64, String> {
    if let Some(degree) = sage_degree(name).filter(|&degree| degree != field.degree()) {
        return Err(format!("{name} generates a field of degree {degree}"));
    }
    // The α of galois is the least primitive element, and any other name is the modulus's root.
    let ours = if name == "α" { name } else { "z" };
    let mut pieces = token.split(name);
    if let Some(other) = pieces.find_map(name_in) {
        return Err(format!("{other} is not its generator {name}"));
    }
    field.parse(&token.replace(name, ours).replace("**", "^")).map_err(|error| error.to_string())
}
