//! The one rule for a row or a column that may hold no entries: it goes only on strong evidence,
//! and where both readings are likely, the file is refused.

use crate::read::error::{Fault, Parsed};
use crate::read::text::context::Context;

/// How much speaks against entries.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Evidence {
    Absent,
    /// They are read, with a warning.
    Slight,
    /// The file is refused.
    Even,
    /// They are skipped.
    Strong,
}

impl Evidence {
    pub fn only_if(self, holds: bool) -> Self {
        if holds { self } else { Self::Absent }
    }

    /// Whether to skip a `part` of the table, which may have another `role` and which a `flag`
    /// would leave out. `--form` or a shape in the file settles all doubt for the entries.
    pub fn skips<'t>(
        self,
        at: &'t str,
        [part, role, flag]: [&str; 3],
        context: &mut Context<'t>,
    ) -> Parsed<'t, bool> {
        let is_open = context.options.form.is_none() && !context.states_shape();
        match self {
            Self::Strong => context.notes.push(format!("{part} is skipped, as it {role}")),
            Self::Even if is_open => {
                let message = format!(
                    "{part} can be read in two ways, and perhaps {role}; give {flag} or --form grid"
                );
                return Err(Fault::at(at, message));
            }
            Self::Slight if is_open && !context.is_printed => {
                context.notes.push(format!("{part} is read as entries; if it {role}, give {flag}"));
            }
            _ => {}
        }
        Ok(self == Self::Strong)
    }
}
