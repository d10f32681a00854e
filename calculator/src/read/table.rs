//! What was read, and its period.

use lincomp_ff::{Gf, Vector};
use lincomp_sequences::MAX_DIMENSIONS;
use lincomp_sequences::period::index_at;

use super::error::entries;
use crate::notation::joined;

/// One array or sequence of a file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table {
    pub label: Option<String>,
    pub shape: Vec<usize>,
    /// Row-major. Only a sequence can be empty.
    pub entries: Vector<Gf>,
}

impl Table {
    pub(super) fn list(entries: Vector<Gf>) -> Self {
        Self { label: None, shape: vec![entries.len()], entries }
    }

    /// Whether the entries lie along one axis.
    pub(super) fn is_flat(&self) -> bool {
        self.shape.iter().filter(|&&n| n > 1).count() <= 1
    }

    /// A single row or column as a sequence, for the forms in which everything has two axes.
    pub(super) fn without_idle_axis(self) -> Self {
        if self.shape.len() == 2 && self.is_flat() { Self::list(self.entries) } else { self }
    }

    /// Gives a flat list the period that was asked for. Any other table must have it already.
    pub(super) fn reshape(&mut self, period: &[usize]) -> Result<(), String> {
        self.shape = self.fitting(period)?;
        Ok(())
    }

    /// The period, if the table can take it.
    pub(super) fn fitting(&self, period: &[usize]) -> Result<Vec<usize>, String> {
        let (size, asked) = (checked_size(period, u64::MAX)?, joined(period, ","));
        if !self.is_flat() && self.shape != period {
            let own = joined(&self.shape, ",");
            return Err(format!("the file has the period {own}, not {asked}"));
        }
        if self.entries.len() != size {
            let (needed, found) = (entries(size), entries(self.entries.len()));
            return Err(format!("the period {asked} needs {needed}, but the file has {found}"));
        }
        Ok(period.to_vec())
    }
}

pub(super) fn over_limit(what: &str, max_entries: u64) -> String {
    format!("{what} has more entries than the size limit of {max_entries}")
}

/// The number of entries in a period, checked against the limits before anything is allocated.
pub fn checked_size(period: &[usize], max_entries: u64) -> Result<usize, String> {
    if !(1..=MAX_DIMENSIONS).contains(&period.len()) {
        return Err(format!("an array has 1 to {MAX_DIMENSIONS} dimensions, not {}", period.len()));
    }
    let name = format!("the period {}", joined(period, ","));
    if period.contains(&0) {
        return Err(format!("{name} has an axis of length 0, so there are no entries"));
    }
    (period.iter().try_fold(1_usize, |size, &n| size.checked_mul(n)))
        .filter(|&size| size as u64 <= max_entries)
        .ok_or_else(|| over_limit(&name, max_entries))
}

/// The coordinates of a row-major index, as a message shows them.
pub(super) fn point(index: usize, period: &[usize]) -> String {
    format!("({})", joined(index_at(index, period), ", "))
}

/// Where the entry with a row-major index is stored when the first index runs fastest.
pub(super) fn column_major(mut index: usize, period: &[usize]) -> usize {
    period.iter().rev().fold(0, |stored, &n| {
        let coordinate = index % n;
        index /= n;
        stored * n + coordinate
    })
}
