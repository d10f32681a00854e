//! What the readers of one text share.

use lincomp_ff::integer::is_prime;

use crate::read::declaration::{Declaration, Extent};
use crate::read::entries::Alphabet;
use crate::read::error::Position;
use crate::read::options::Options;
use crate::read::table::Table;
use crate::read::{generator, number};

#[derive(Debug)]
pub(super) struct Context<'t> {
    pub options: &'t Options,
    pub whole: &'t str,
    /// What the text has said about itself so far.
    pub declaration: Declaration,
    pub notes: Vec<String>,
}

impl<'t> Context<'t> {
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

    /// Whether line breaks that give no shape of their own can be passed over.
    pub fn knows_shape(&self) -> bool {
        self.wants_list()
            || self.declaration.extents.iter().any(|it| matches!(it, Extent::Shape(_)))
    }

    /// Checks a table against every size that the file states, and folds a list.
    pub fn fit(&self, table: &mut Table) -> Result<(), String> {
        for extent in &self.declaration.extents {
            table.shape = extent.shape_for(table, self.options.shape.as_deref())?;
        }
        Ok(())
    }

    /// Tells the user what was done with a line.
    pub fn note(&mut self, line: &str, predicate: &str) {
        self.notes.push(format!("line {} {predicate}", self.line_of(line)));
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
