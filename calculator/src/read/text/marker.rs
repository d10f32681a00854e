//! The comment in which our own files carry their field, modulus and period, and which other
//! programs skip: `# lincomp field=9 modulus=2,2,1 period=3,3,8`.

use super::lexer::naturals;
use crate::read::declaration::{Declaration, Extent};
use crate::read::error::Fault;

/// How the comment begins.
pub const DECLARATION: &str = "# lincomp field=";

/// The comment, if this line is it. A spreadsheet may quote it and pad it with separators.
pub(super) fn on(line: &str) -> Option<&str> {
    Some(line.trim_matches(['"', ',', ';', ' '])).filter(|line| line.starts_with(DECLARATION))
}

/// What the comment near the top of a text says, if there is one.
pub fn own_declaration(text: &str) -> Result<Declaration, Fault<'_>> {
    let mut declaration = Declaration::default();
    let line = text.lines().take(16).find_map(on).unwrap_or_default();
    for item in line.split_ascii_whitespace().skip(2) {
        let unknown =
            || Fault::about(item, "is not one of field=Q, modulus=C0,C1,... or period=N1,N2,...");
        match item.split_once('=').ok_or_else(unknown)? {
            ("field", size) => declaration.size = Some(size.parse().map_err(|_| unknown())?),
            ("modulus", coefficients) => declaration.moduli = vec![coefficients.into()],
            ("period", sides) => {
                let period = naturals(sides, sides.len()).ok_or_else(unknown)?;
                declaration.extents = vec![Extent::Period(period)];
            }
            _ => return Err(unknown()),
        }
    }
    Ok(declaration)
}
