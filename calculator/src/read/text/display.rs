//! How MATLAB, Octave, R and Julia show an array that is too wide or too deep for one table.
//!
//! It comes in blocks under the numbers of their columns or of their page. So each entry has its
//! coordinates, and no block can be missing. Entry (i, j) of page k is a[i, j, k], as in a MAT-file.

use super::context::Context;
use super::coordinates::Places;
use super::lexer::{self, numbers_in, pattern};
use crate::read::error::{Fault, Parsed};
use crate::read::table::Table;

/// What a line says about the place of the entries.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Mark {
    /// `A(:,:,2) =`, Julia's `[:, :, 2] =` or R's `, , 2`.
    Page,
    /// `Columns 5 through 7`, or R's `[,5] [,6] [,7]`.
    Columns,
    /// R's `[2,]` before a row.
    Row,
    /// R's `[39]` before the terms of a vector.
    Terms,
}

/// The mark that opens a line, and its numbers.
fn mark(line: &str) -> Option<(Mark, Vec<usize>)> {
    let marks = pattern!(concat!(
        r"^(?:\S*\(:,:,|\[:, :,|, , ) ?(\d[\d, ]*)(?:[)\]] ?=)?$",
        r"|^(Columns? \d+(?: \w+ \d+)?:?$|\[,\d+\].*)",
        r#"|^(\[\d+,\])\s+[\w"-]|^(\[\d+\])\s+[\w"-]"#
    ));
    let line = Some(line.trim_ascii()).filter(|line| !line.starts_with(char::is_numeric))?;
    let found = marks.captures(lexer::opening(line))?;
    let mut groups = [Mark::Page, Mark::Columns, Mark::Row, Mark::Terms].into_iter().zip(1..);
    groups.find_map(|(mark, group)| Some((mark, numbers_in(found.get(group)?.as_str()).collect())))
}

/// Whether a text opens with such a mark.
pub(super) fn begins(text: &str) -> bool {
    let mut marks = lexer::content(text).map(mark);
    match (marks.next().flatten(), text.trim_ascii_start().bytes().next()) {
        // These two may as well be a row with empty cells, and the name of a column.
        (Some(_), Some(b',')) => marks.next().flatten().is_some(),
        (Some((Mark::Columns, numbers)), Some(b'C')) => numbers.len() > 1,
        (mark, _) => mark.is_some(),
    }
}

pub(super) fn read<'t>(context: &mut Context<'t>) -> Parsed<'t, Vec<Table>> {
    // The coordinates, from 1, of the next row's first entry, and the greatest of any entry.
    let (mut place, mut shape, mut rows) = (vec![1, 1], vec![1, 1], Vec::new());
    let (mut has_labels, mut is_numbered) = (false, false);
    for line in lexer::content(context.body) {
        let (mark, numbers) = mark(line).map_or((None, Vec::new()), |it| (Some(it.0), it.1));
        is_numbered |= matches!(mark, Some(Mark::Row | Mark::Terms));
        has_labels |= is_numbered || line.trim_ascii_start().starts_with("[,");
        match mark {
            Some(Mark::Page) => place = [vec![1, 1], numbers.clone()].concat(),
            Some(Mark::Columns | Mark::Terms) => (place[0], place[1]) = (1, numbers[0]),
            Some(Mark::Row) => place[0] = numbers[0],
            None if is_numbered => {
                return Err(Fault::about(line, "is no part of the display; remove it"));
            }
            None => {}
        }
        let (cells, mut corner) =
            (line.split_ascii_whitespace().skip(has_labels.into()), place.clone());
        match mark {
            Some(Mark::Page) => {}
            Some(Mark::Columns) => corner[1] = numbers[numbers.len() - 1],
            _ => {
                corner[1] = place[1].saturating_add(cells.clone().count()).saturating_sub(1);
                rows.push((place.clone(), cells));
                place[0] = place[0].saturating_add(1);
            }
        }
        shape.resize(shape.len().max(corner.len()), 1);
        shape.iter_mut().zip(corner).for_each(|(side, n)| *side = n.max(*side));
    }
    let places = Places::new(shape, 1, context.body, context.alphabet()?)?;
    let entries = rows.into_iter().flat_map(|(place, cells)| {
        cells.enumerate().map(move |(column, cell)| {
            let mut point = place.clone();
            point[1] += column;
            Ok((point, cell, cell.trim_matches('"')))
        })
    });
    Ok(vec![places.fill(entries)?.without_idle_axis()])
}
