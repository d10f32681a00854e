//! How MATLAB, Octave, R and Julia show an array that is too wide or too deep for one table.
//!
//! It comes in blocks of whole columns, page by page, each under the numbers of its columns or of
//! its page. Every such number is checked, so that no block can be missing. Entry (i, j) of page k
//! becomes a[i, j, k], as in a MAT-file.

use lincomp_ff::Vector;

use super::context::Context;
use super::lines::{self, numbers_in};
use crate::read::entries::Entries;
use crate::read::error::{Fault, excerpt};
use crate::read::table::{self, Table};

/// What a line says about the place of the entries.
#[derive(Debug, PartialEq, Eq)]
enum Mark {
    /// `A(:,:,2) =`, Julia's `[:, :, 2] =` or R's `, , 2`.
    Page(Vec<usize>),
    /// `Columns 5 through 7`, or R's `[,5] [,6] [,7]`, whose rows have labels.
    Columns { first: usize, last: usize, has_labels: bool },
    /// R's `[2,]` before a row.
    Row(usize),
    /// R's `[39]` before the terms of a vector.
    Terms(usize),
}

impl Mark {
    fn of(line: &str) -> Option<Self> {
        let line = line.trim_ascii();
        let number = |text: &str| text.parse::<usize>().ok();
        let mut words = line.trim_end_matches(':').split_ascii_whitespace();
        let label = words.next()?;
        if let Some(inner) = label.strip_prefix('[').and_then(|it| it.strip_suffix(']')) {
            if let Some(first) = inner.strip_prefix(',').and_then(number) {
                return Some(Self::Columns {
                    first,
                    last: first.checked_add(words.count())?,
                    has_labels: true,
                });
            }
            let is_entry =
                |word: &str| word.starts_with(|c: char| c.is_alphanumeric() || "-\"".contains(c));
            words.next().filter(|word| is_entry(word))?;
            return inner
                .strip_suffix(',')
                .and_then(number)
                .map(Self::Row)
                .or(number(inner).map(Self::Terms));
        }
        if matches!(label, "Column" | "Columns") {
            let first = number(words.next()?)?;
            let last = words.next().map_or(Some(first), |_| number(words.next()?))?;
            return Some(Self::Columns { first, last, has_labels: false });
        }
        let indices = line
            .strip_suffix('=')
            .and_then(|head| head.split_once("(:,:,").or(head.split_once("[:, :,")));
        let indices = indices.map(|(_, indices)| indices).or(line.strip_prefix(", , "))?;
        Some(Self::Page(numbers_in(indices).collect()))
    }
}

/// Whether a text opens with such a number.
pub(super) fn begins(text: &str) -> bool {
    let mut marks = lines::content(text).map(Mark::of);
    match marks.next().flatten() {
        // These two may as well be a row with empty cells, and the name of a column.
        Some(Mark::Page(_)) if text.trim_ascii_start().starts_with(',') => {
            marks.next().flatten().is_some()
        }
        Some(Mark::Columns { first, last, has_labels: false }) => first < last,
        mark => mark.is_some(),
    }
}

/// Some whole columns of a page.
#[derive(Debug)]
struct Block<'t> {
    at: &'t str,
    page: usize,
    /// The number of its first column, from 1.
    first: usize,
    width: Option<usize>,
    rows: usize,
    has_labels: bool,
    /// Whether those labels are numbers in brackets.
    is_numbered: bool,
}

pub(super) fn read<'t>(body: &'t str, context: &mut Context<'t, '_>) -> Result<Table, Fault<'t>> {
    let alphabet = context.alphabet()?;
    let (mut entries, mut pages, mut blocks) =
        (Entries::new(&alphabet), Vec::new(), Vec::<Block>::new());
    for line in lines::content(body) {
        let mark = Mark::of(line);
        let page = pages.len();
        let block = |first, width, has_labels| Block {
            at: line,
            page,
            first,
            width,
            rows: 0,
            has_labels,
            is_numbered: false,
        };
        match mark {
            Some(Mark::Page(indices)) => {
                pages.push(indices);
                continue;
            }
            Some(Mark::Columns { first, last, has_labels }) => {
                blocks.push(block(
                    first,
                    Some(last.saturating_sub(first).saturating_add(1)),
                    has_labels,
                ));
                continue;
            }
            Some(Mark::Terms(first)) => blocks.push(block(first, None, true)),
            _ if blocks.last().is_none_or(|last| last.page != page) => {
                blocks.push(block(1, None, mark.is_some()))
            }
            _ => {}
        }
        let block = blocks.last_mut().expect("a row opens a block if there is none");
        block.rows += 1;
        block.is_numbered |= mark.is_some();
        if block.is_numbered && mark.is_none() {
            let message = format!("{} is no part of the display; remove it", excerpt(line.trim()));
            return Err(Fault::at(line, message));
        }
        if matches!(mark, Some(Mark::Row(row)) if row != block.rows) {
            return Err(Fault::at(line, format!("row {} is missing before this line", block.rows)));
        }
        let before = entries.len();
        let mut cells = line.split_ascii_whitespace().skip(block.has_labels.into());
        cells.try_for_each(|cell| entries.push(cell.trim_matches('"')))?;
        let (length, width) =
            (entries.len() - before, *block.width.get_or_insert(entries.len() - before));
        if length != width {
            return Err(Fault::at(
                line,
                format!("this row has length {length}, and its block has {width} columns"),
            ));
        }
    }
    let shape = shape(&blocks, &pages).map_err(|at| {
        let at = at.unwrap_or(body);
        Fault::at(
            at,
            format!(
                "a part of the display is missing or repeated, at or after {}",
                excerpt(lines::first(at).trim())
            ),
        )
    })?;
    table::checked_size(&shape, alphabet.max_entries)?;

    // The columns of the blocks, one after another, are the array with its first index fastest.
    let (by_rows, mut by_columns) =
        (entries.into_list().entries, Vector::zeros(alphabet.field(), 0));
    for Block { rows, width, .. } in blocks {
        let (start, width) = (by_columns.len(), width.unwrap_or(0));
        by_columns.append(&by_rows.slice(start..start + rows * width).transposed(rows, width));
    }
    let entry = |index| by_columns.entry(table::column_major(index, &shape));
    let entries = Vector::from_fn(alphabet.field(), by_columns.len(), entry);
    Ok(Table { label: None, shape, entries }.without_idle_axis())
}

/// The shape that the blocks fill, or the line of one that is out of place.
fn shape<'t>(blocks: &[Block<'t>], pages: &[Vec<usize>]) -> Result<Vec<usize>, Option<&'t str>> {
    let (rows, mut columns, mut count) = (blocks.first().ok_or(None)?.rows, None, 0);
    let depths = pages.last().cloned().unwrap_or_default();
    for page in blocks.chunk_by(|one, next| one.page == next.page) {
        let mut filled = 0;
        for block in page {
            if block.first != filled + 1 || block.rows != rows || rows == 0 {
                return Err(Some(block.at));
            }
            filled += block.width.unwrap_or(0);
        }
        // The indices of the pages count up from 1, the first fastest.
        let mut rest = count;
        let expected = depths.iter().map(|&depth| {
            let index = rest % depth.max(1) + 1;
            rest /= depth.max(1);
            index
        });
        let own = page[0].page.checked_sub(1).map_or(&[][..], |page| &pages[page]);
        if *columns.get_or_insert(filled) != filled || !expected.eq(own.iter().copied()) {
            return Err(Some(page[0].at));
        }
        count += 1;
    }
    if depths.iter().try_fold(1_usize, |size, &n| size.checked_mul(n)) != Some(count)
        || count < pages.len()
    {
        return Err(None);
    }
    Ok([rows, columns.unwrap_or(0)].into_iter().chain(depths).collect())
}
