//! The size of a period, and the period of what was read.

use lincomp_sequences::period::index_at;

use super::error::entries;
use super::{MAX_DIMENSIONS, Table};
use crate::notation::joined;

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

/// Gives a flat list the period that was asked for. Any other table must have it already.
pub(super) fn reshape(table: &mut Table, period: &[usize], max_entries: u64) -> Result<(), String> {
    let size = checked_size(period, max_entries)?;
    let asked = joined(period, ",");
    if table.shape.iter().filter(|&&n| n > 1).count() > 1 && table.shape != period {
        let own = joined(&table.shape, ",");
        return Err(format!("the file has the period {own}, not {asked}; leave out --shape"));
    }
    if table.entries.len() != size {
        let found = entries(table.entries.len());
        return Err(format!(
            "the period {asked} needs {}, but the file has {found}",
            entries(size)
        ));
    }
    table.shape = period.to_vec();
    Ok(())
}

/// Counts items that come in runs, such as rows between blank lines, in constant memory.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Runs {
    closed: usize,
    first: usize,
    open: usize,
    is_uneven: bool,
}

impl Runs {
    pub fn add_item(&mut self) {
        self.open += 1;
    }

    /// Ends the current run, unless it is empty.
    pub fn close(&mut self) {
        if self.open == 0 {
            return;
        }
        if self.closed == 0 {
            self.first = self.open;
        }
        self.is_uneven |= self.open != self.first;
        self.closed += 1;
        self.open = 0;
    }

    /// The number of runs and their length, if there are several of one length above 1.
    pub fn blocks(mut self) -> Option<[usize; 2]> {
        self.close();
        (!self.is_uneven && self.closed > 1 && self.first > 1).then_some([self.closed, self.first])
    }

    pub fn is_uneven(mut self) -> bool {
        self.close();
        self.is_uneven
    }
}

/// The refusal of rows that blank lines cut into equal blocks, which may or may not be an axis.
pub(super) fn blocks_are_ambiguous([count, rows]: [usize; 2], width: usize) -> String {
    format!(
        "blank lines cut the rows into {count} blocks of {rows}, which can be read in two ways; \
         decide with --shape {count},{rows},{width} or --shape {},{width}",
        count * rows
    )
}
