//! What a file says about itself: its field, modulus and period.
//!
//! Forms with no place for these carry them in a comment, which other programs skip:
//! `# lincomp field=9 modulus=2,2,1 period=3,3,8`.

use std::str::FromStr;

use lincomp_ff::Gf;

use super::error::{Fault, excerpt};
use crate::field;

/// How the comment begins.
pub const DECLARATION: &str = "# lincomp field=";

#[derive(Clone, Debug, Default)]
pub(super) struct Declaration {
    pub size: Option<u64>,
    pub modulus: Option<Vec<u64>>,
    pub period: Option<Vec<usize>>,
}

impl Declaration {
    /// The declaration near the top of a text, if there is one.
    pub fn find(text: &str) -> Result<Self, Fault<'_>> {
        let mut declaration = Self::default();
        // A spreadsheet may put a line above it, quote it and pad it with separators.
        let mut top = text.lines().take(16).map(|line| line.trim_matches(['"', ',', ';', ' ']));
        let Some(line) = top.find(|line| line.starts_with(DECLARATION)) else {
            return Ok(declaration);
        };
        for item in line.split_ascii_whitespace().skip(2) {
            let understood = match item.split_once('=') {
                Some(("field", size)) => size.parse().ok().map(|q| declaration.size = Some(q)),
                Some(("modulus", items)) => list(items).map(|m| declaration.modulus = Some(m)),
                Some(("period", items)) => list(items).map(|n| declaration.period = Some(n)),
                _ => None,
            };
            understood.ok_or_else(|| {
                let expected = "field=Q, modulus=C0,C1,... or period=N1,N2,...";
                Fault::at(item, format!("{} is not one of {expected}", excerpt(item)))
            })?;
        }
        Ok(declaration)
    }

    /// The file's own field, else the one that the user gave. The two must agree.
    pub fn field(&self, given: Option<&Gf>) -> Result<Option<Gf>, String> {
        let Some(size) = self.size else { return Ok(given.cloned()) };
        let own = field::with_size(size, self.modulus.as_deref()).map_err(|e| e.to_string())?;
        match given {
            None => Ok(Some(own)),
            Some(given) if given.q() == size && self.modulus.is_none() => Ok(Some(given.clone())),
            // A size alone does not contradict a modulus.
            Some(given) if given.q() == size && (*given == own || given.is_conway()) => {
                Ok(Some(own))
            }
            Some(given) => Err(format!(
                "the file is over {own}, but {given} was asked for; leave out --field and --modulus"
            )),
        }
    }
}

fn list<T: FromStr>(items: &str) -> Option<Vec<T>> {
    items.split(',').map(|item| item.parse().ok()).collect()
}
