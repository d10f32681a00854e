//! The cells of a line in a table.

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
        let has = |mark: u8| memchr::memchr(mark, inner.as_bytes()).is_some();
        let has_spaced_cell = || inner.split('\t').any(|cell| cell.trim_ascii().contains(' '));
        if has(b';') {
            Self::Mark(b';')
        } else if has(b'\t') && !inner.contains(",\t") && !has_spaced_cell() {
            Self::Mark(b'\t')
        } else if has(b',') || line.trim_ascii_end().ends_with(',') {
            Self::Mark(b',')
        } else {
            Self::Spaces
        }
    }

    /// The cells of a line, without quotes, padding and the empty cells at its end.
    pub fn cells(self, line: &str) -> Cells<'_> {
        let kept = line.bytes().rposition(|byte| !matches!(byte, b',' | b';' | 0..=b' '));
        Cells { rest: kept.map(|last| &line[..=last]), separator: self }
    }

    /// Whether a line has empty cells at its end.
    pub fn ends(self, line: &str) -> bool {
        let last = line.trim_end_matches([' ', '\r']).bytes().last();
        last.is_some_and(|byte| self == Self::Mark(byte))
    }

    /// How many cells at the start of a line are empty.
    pub fn margin(self, line: &str) -> usize {
        self.cells(line).take_while(|cell| cell.is_empty()).count()
    }
}

#[derive(Clone, Debug)]
pub(super) struct Cells<'t> {
    rest: Option<&'t str>,
    separator: Separator,
}

impl<'t> Iterator for Cells<'t> {
    type Item = &'t str;

    #[inline]
    fn next(&mut self) -> Option<&'t str> {
        let (rest, end) = match self.separator {
            Separator::Spaces => {
                let rest = self.rest?.trim_ascii_start();
                (rest, rest.bytes().position(|byte| byte <= b' '))
            }
            Separator::Mark(mark) => (self.rest?, self.rest?.bytes().position(|byte| byte == mark)),
        };
        self.rest = end.map(|end| &rest[end + 1..]);
        Some(unquoted(&rest[..end.unwrap_or(rest.len())]))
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

/// The whole part of a number such as `1,0`, written with a decimal comma. `1,000` is left alone,
/// since it may be a thousand.
pub(super) fn without_decimal_comma(cell: &str) -> &str {
    match cell.split_once(',') {
        Some((whole, zeros))
            if !matches!(zeros.len(), 0 | 3) && zeros.bytes().all(|digit| digit == b'0') =>
        {
            whole
        }
        _ => cell,
    }
}
