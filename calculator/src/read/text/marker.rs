//! The comment in which our own files carry their field, modulus and period, and which other
//! programs skip: `# lincomp field=9 modulus=2,2,1 period=3,3,8`.

use crate::read::declaration::{Declaration, Extent};
use crate::read::error::{Fault, excerpt};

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
        let list =
            |items: &str| items.split(',').map(|item| item.parse().ok()).collect::<Option<_>>();
        let understood = match item.split_once('=') {
            Some(("field", size)) => size.parse().ok().map(|q| declaration.size = Some(q)),
            Some(("modulus", items)) => {
                declaration.moduli = vec![items.into()];
                Some(())
            }
            Some(("period", items)) => {
                list(items).map(|n| declaration.extents = vec![Extent::Period(n)])
            }
            _ => None,
        };
        understood.ok_or_else(|| {
            let expected = "field=Q, modulus=C0,C1,... or period=N1,N2,...";
            Fault::at(item, format!("{} is not one of {expected}", excerpt(item)))
        })?;
    }
    Ok(declaration)
}
