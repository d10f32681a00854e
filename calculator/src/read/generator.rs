//! Elements written in a generator of the field, as galois, Sage and Magma print them:
//! `2α + 1`, `z3^2 + z3`, `$.1^5`.

use lincomp_ff::{Field, Gf};

use super::error::excerpt;

/// The generator's name in a word: `α`, `a`, `w`, `z`, Sage's `z3`, or Magma's `F.1` and `$.1`.
fn name_in(token: &str) -> Option<&str> {
    let rest = &token[token.find(|c: char| c.is_alphabetic() || c == '$')?..];
    let end = rest.find(|c: char| !(c.is_alphanumeric() || matches!(c, '$' | '.')));
    let name = &rest[..end.unwrap_or(rest.len())];
    let is_sage = name.strip_prefix('z').is_some_and(|degree| degree.parse::<u8>().is_ok());
    (matches!(name, "α" | "a" | "w" | "z") || is_sage || name.ends_with(".1")).then_some(name)
}

pub(super) fn is_named_in(token: &str) -> bool {
    name_in(token).is_some()
}

/// The element that a word spells, in the field that was stated.
pub(super) fn element(token: &str, field: Option<&Gf>) -> Result<u64, String> {
    let shown = excerpt(token);
    match (name_in(token), field) {
        // Over a prime field only galois names a generator, and any other letter is a slip.
        (Some(name), Some(field)) if field.degree() > 1 || name == "α" => field
            .parse(&token.replace(name, if name == "α" { name } else { "z" }))
            .map_err(|error| format!("{shown} is no element of GF({}): {error}", field.q())),
        _ => Err(format!(
            "{shown} is not an integer; for an element of an extension field, --field is needed"
        )),
    }
}
