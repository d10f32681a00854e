//! What the readers of one text share.

use lincomp_ff::integer::is_prime;

use super::phrases::Statement;
use crate::read::declaration::{Declaration, Extent};
use crate::read::entries::Alphabet;
use crate::read::error::Position;
use crate::read::options::Options;
use crate::read::{generator, number};

#[derive(Debug)]
pub(super) struct Context<'t> {
    pub options: &'t Options,
    pub whole: &'t str,
    /// The text from the first line with entries on, and those entries if they are in brackets.
    pub body: &'t str,
    pub list: Option<&'t str>,
    /// The titles right above the body, and the last comment. Either may name the columns.
    pub titles: Vec<&'t str>,
    pub legend: &'t str,
    /// Whether nothing but comments stands above the body.
    pub is_bare: bool,
    /// Whether it follows a prompt or `A =`, as the rows that a program has printed do.
    pub is_printed: bool,
    /// What the text has said about itself so far, and what it has only mentioned.
    pub declaration: Declaration,
    pub statements: Vec<Statement<'t>>,
    pub notes: Vec<String>,
}

impl<'t> Context<'t> {
    pub fn new(whole: &'t str, body: &'t str, options: &'t Options, said: Declaration) -> Self {
        Self {
            options,
            whole,
            body,
            list: None,
            titles: Vec::new(),
            legend: "",
            is_bare: true,
            is_printed: false,
            declaration: said,
            statements: Vec::new(),
            notes: Vec::new(),
        }
    }

    pub fn alphabet(&self) -> Result<Alphabet<'t>, String> {
        Alphabet::new(self.options, &self.declaration)
    }

    pub fn field_size(&self) -> Option<u64> {
        self.declaration.size_or_given(self.options)
    }

    /// The period that the file declares or the user gives.
    pub fn period(&self) -> Option<&[usize]> {
        let own = self.declaration.extents.iter().find_map(|extent| match extent {
            Extent::Period(period) => Some(&period[..]),
            _ => None,
        });
        own.or(self.options.shape.as_deref())
    }

    /// Whether the shape is settled without a look at the line breaks.
    pub fn wants_list(&self) -> bool {
        self.options.is_sequence || self.period().is_some()
    }

    pub fn states_shape(&self) -> bool {
        let is_whole = |extent| matches!(extent, &Extent::Shape(_) | &Extent::Period(_));
        self.declaration.extents.iter().any(is_whole)
    }

    /// Whether line breaks that give no shape of their own can be passed over.
    pub fn knows_shape(&self) -> bool {
        self.wants_list() || self.states_shape()
    }

    pub fn line_of(&self, part: &str) -> usize {
        Position::of(part, self.whole).line
    }

    /// Whether a word was probably meant as an entry, and not as part of a title.
    pub fn resembles_entry(&self, word: &str) -> bool {
        // A formula in one letter is an element, whatever the letter.
        let is_generator = |name: &str| {
            generator::is_name(name, &self.declaration.generators)
                || name.len() == 1 && word.contains(['^', '+']) && !word.contains(['=', '/'])
        };
        let map = self.options.map.as_ref();
        number::resembles_number(word)
            || map.is_some_and(|map| map.get(word).is_some() || map.spells(word))
            || generator::name_in(word).is_some_and(is_generator)
                && self.field_size().is_some_and(|size| !is_prime(size))
    }
}
