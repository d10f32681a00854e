//! One shift, and its text.

use std::fmt;
use std::str::FromStr;

use crate::{Error, Result};

/// How far one copy of a column or floor is rotated. It prints and parses as `3`, `(0,2)` or `*`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Shift {
    /// The place of the origin of the copy, with a coordinate for each of its axes.
    By(Vec<usize>),
    /// No copy: a constant takes its place.
    Undetermined,
}

impl From<usize> for Shift {
    fn from(by: usize) -> Self {
        Self::By(vec![by])
    }
}

impl<const N: usize> From<[usize; N]> for Shift {
    fn from(by: [usize; N]) -> Self {
        Self::By(by.into())
    }
}

/// `None` is the undetermined shift.
impl<T: Into<Self>> From<Option<T>> for Shift {
    fn from(shift: Option<T>) -> Self {
        shift.map_or(Self::Undetermined, Into::into)
    }
}

impl fmt::Display for Shift {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self::By(by) = self else { return f.pad("*") };
        let text = by.iter().map(usize::to_string).collect::<Vec<_>>().join(",");
        f.pad(&if by.len() == 1 { text } else { format!("({text})") })
    }
}

impl FromStr for Shift {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let by = match text.trim() {
            "*" => return Ok(Self::Undetermined),
            by => match by.strip_prefix('(').and_then(|by| by.strip_suffix(')')) {
                Some(list) => list.split(',').map(|number| number.trim().parse()).collect(),
                None => by.parse().map(|number| vec![number]),
            },
        };
        by.map(Self::By).map_err(|_| Error::ShiftSyntax { text: text.to_owned() })
    }
}
