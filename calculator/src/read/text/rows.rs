//! The cells of a line, and the rows of a table.

use super::context::Context;
use super::lexer::{self, pattern};
use crate::notation::joined;
use crate::read::error::{self, Fault, Parsed};

pub(super) const EMPTY_CELL: &str = "the empty cell holds no entry";

/// What stands between the cells of a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Separator {
    /// Any run of white space, so that no cell can be empty.
    Spaces,
    /// Exactly one of this character.
    Mark(u8),
}

impl Separator {
    /// The separator that a line of entries uses.
    pub fn of(line: &str) -> Self {
        let inner = line.trim_ascii().trim_end_matches([';', ',']);
        let has_spaced_cell = || inner.split('\t').any(|cell| cell.trim_ascii().contains(' '));
        match () {
            _ if inner.contains(';') => Self::Mark(b';'),
            _ if inner.contains('\t') && !inner.contains(",\t") && !has_spaced_cell() => {
                Self::Mark(b'\t')
            }
            _ if inner.contains(',') || line.trim_ascii_end().ends_with(',') => Self::Mark(b','),
            _ => Self::Spaces,
        }
    }

    /// The cells of a line, without quotes, padding and the empty cells at its end.
    pub fn cells(self, line: &str) -> impl Iterator<Item = &str> + Clone {
        let kept = line.trim_end_matches(|c| matches!(c, ',' | ';' | '\0'..=' '));
        let parts = move |c| match self {
            Self::Spaces => c <= ' ',
            Self::Mark(mark) => c == char::from(mark),
        };
        let cells = kept.split_terminator(parts);
        cells.filter(move |cell| self != Self::Spaces || !cell.is_empty()).map(unquoted)
    }

    /// Whether a line has empty cells at its end.
    pub fn ends(self, line: &str) -> bool {
        line.trim_end_matches([' ', '\r']).bytes().last().map(Self::Mark) == Some(self)
    }

    /// How many cells at the start of a line are empty.
    pub fn margin(self, line: &str) -> usize {
        self.cells(line).take_while(|cell| cell.is_empty()).count()
    }
}

#[inline]
fn unquoted(cell: &str) -> &str {
    let cell = cell.trim_ascii();
    match cell.as_bytes() {
        [b'"', .., b'"'] | [b'\'', .., b'\''] => cell[1..cell.len() - 1].trim_ascii(),
        _ => cell,
    }
}

/// The rows of a table, once they are read.
#[derive(Debug, Default)]
pub(super) struct Rows<'t> {
    count: usize,
    /// The first row, and its length.
    first: &'t str,
    width: usize,
    /// The first row of another length, and that length.
    pub odd: Option<(&'t str, usize)>,
    /// A blank line ends a block, and so does a comment such as `# slice 2`.
    pub blocks: Runs,
}

impl<'t> Rows<'t> {
    /// Gives each row of a text to `read`, which tells its length.
    pub fn read(
        text: &'t str,
        mut read: impl FnMut(&'t str) -> Parsed<'t, usize>,
    ) -> Parsed<'t, Self> {
        let (mut rows, mut quotes) = (Self::default(), None);
        for line in text.lines() {
            let row = lexer::without_comment(line);
            if lexer::is_blank(row) {
                // Python's triple quotes may hold all the rows, or comment some out.
                quotes = quotes.or(Some(row).filter(|row| row.trim() == "\"\"\""));
                let part = || pattern!(r"(?i)\b(?:slice|page|layer|plane|floor)\b");
                if row == line || part().is_match(lexer::opening(line)) {
                    rows.blocks.close();
                }
                continue;
            }
            if let Some(at) = quotes {
                return Err(Fault::at(at, "rows stand both inside and outside these quotes"));
            }
            match read(row)? {
                0 => return Err(Fault::at(row, EMPTY_CELL)),
                length if rows.count == 0 => (rows.first, rows.width) = (row, length),
                length if length != rows.width => _ = rows.odd.get_or_insert((row, length)),
                _ => {}
            }
            rows.count += 1;
            rows.blocks.add_item();
        }
        Ok(rows)
    }

    /// The shape that the line breaks give, or none for a list. A single row or column is one.
    pub fn shape(&self, context: &mut Context<'_>) -> Result<Option<Vec<usize>>, String> {
        let (count, width, is_decided) = (self.count, self.width, context.knows_shape());
        match (self.odd, context.period(), self.blocks.blocks()) {
            (Some((row, length)), ..) if !is_decided => Err(format!(
                "line {} has {}, not {width} as line {} has; if the line breaks mean nothing, give \
                 the period with --shape",
                context.line_of(row),
                error::entries(length),
                context.line_of(self.first),
            )),
            _ if count <= 1 || width <= 1 || self.odd.is_some() => Ok(None),
            (_, Some(period), _) => {
                if period.len() > 1 && period.last() != Some(&width) {
                    let note = format!("the {count} lines of {width} entries are read as one list");
                    context.notes.push(note);
                }
                Ok(None)
            }
            (.., Some([blocks, rows])) if !is_decided => Err(two_shapes(&[blocks, rows, width])),
            _ => Ok(Some(vec![count, width])),
        }
    }
}

/// Items that come in runs, such as rows between blank lines, counted in constant memory.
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
        if self.open > 0 {
            self.first = if self.closed == 0 { self.open } else { self.first };
            self.is_uneven |= self.open != self.first;
            (self.closed, self.open) = (self.closed + 1, 0);
        }
    }

    /// The number of runs and their length, if there are several of one length above 1.
    pub fn blocks(mut self) -> Option<[usize; 2]> {
        self.close();
        (!self.is_uneven && self.closed > 1 && self.first > 1).then_some([self.closed, self.first])
    }

    pub fn count(mut self) -> usize {
        self.close();
        self.closed
    }

    pub fn is_uneven(mut self) -> bool {
        self.close();
        self.is_uneven
    }
}

/// The refusal of entries that come in equal blocks, which may or may not be the first axis.
pub(super) fn two_shapes(shape: &[usize]) -> String {
    let merged = [&[shape[0] * shape[1]], &shape[2..]].concat();
    format!(
        "the {} equal blocks can be read in two ways; decide with --shape {} or --shape {}",
        shape[0],
        joined(shape, ","),
        joined(merged, ",")
    )
}
