//! The names that a text may use, and the splitting of a word such as `xy` into them.

use std::collections::{BTreeSet, HashMap};

use super::tokens::is_word;
use crate::multivariate::check_limit;
use crate::{Error, Result};

/// The default names of this many variables: x, y, z for up to three, and x1, x2, … for more.
#[must_use]
pub fn variable_names(variables: usize) -> Vec<String> {
    match ["x", "y", "z"].get(..variables) {
        Some(letters) => letters.iter().map(|&letter| letter.to_owned()).collect(),
        None => (1..=variables).map(|i| format!("x{i}")).collect(),
    }
}

/// What a name stands for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Meaning {
    Variable(usize),
    /// z, the root of the field's modulus.
    Root,
    /// α, the field's primitive element.
    Primitive,
}

/// The ways to read a word as a product of names.
pub(super) enum Readings {
    None,
    /// The names from the left, each with its length in bytes.
    One(Vec<(Meaning, usize)>),
    Several,
}

/// Distinct names of variables, and those names of constants that no variable has taken.
pub(super) struct Names<'a> {
    variables: &'a [&'a str],
    meanings: HashMap<&'a str, Meaning>,
    /// The lengths in bytes that occur among the names.
    lengths: BTreeSet<usize>,
}

impl<'a> Names<'a> {
    /// The names over a field of this `degree`. A prime field has no z.
    pub(super) fn new(variables: &'a [&'a str], degree: usize) -> Result<Self> {
        check_limit(variables.len())?;
        let mut meanings = HashMap::new();
        for (index, &name) in variables.iter().enumerate() {
            if !is_word(name) || meanings.insert(name, Meaning::Variable(index)).is_some() {
                return Err(Error::VariableName { name: name.into() });
            }
        }
        for name in ["α", "a", "alpha"] {
            meanings.entry(name).or_insert(Meaning::Primitive);
        }
        if degree > 1 {
            meanings.entry("z").or_insert(Meaning::Root);
        }
        let lengths = meanings.keys().map(|name| name.len()).collect();
        Ok(Self { variables, meanings, lengths })
    }

    pub(super) fn variables(&self) -> &'a [&'a str] {
        self.variables
    }

    /// A word that is a name has that one reading, even if it could also be split.
    pub(super) fn readings(&self, word: &str) -> Readings {
        if let Some(&meaning) = self.meanings.get(word) {
            return Readings::One(vec![(meaning, word.len())]);
        }
        // For each suffix of the word: how many readings it has, and the first name of one of them.
        let mut suffixes = vec![(0u8, None); word.len() + 1];
        suffixes[word.len()].0 = 1;
        for start in (0..word.len()).rev() {
            for &len in &self.lengths {
                let name = word.get(start..start + len).and_then(|name| self.meanings.get(name));
                if let Some(&meaning) = name
                    && let (count @ 1.., _) = suffixes[start + len]
                {
                    suffixes[start] =
                        (suffixes[start].0.saturating_add(count), Some((meaning, len)));
                }
            }
        }
        let (mut names, mut start) = (Vec::new(), 0);
        while let (_, Some((meaning, len))) = suffixes[start] {
            names.push((meaning, len));
            start += len;
        }
        match suffixes[0].0 {
            0 => Readings::None,
            1 => Readings::One(names),
            _ => Readings::Several,
        }
    }
}
