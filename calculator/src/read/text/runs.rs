//! Items that come in runs, such as rows between blank lines, counted in constant memory.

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
