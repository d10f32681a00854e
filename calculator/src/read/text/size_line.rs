//! A first line of bare numbers that gives the count of the entries, or their shape.

use lincomp_sequences::MAX_DIMENSIONS;

use super::context::Context;
use super::digits;
use super::lines::{self, words};
use crate::notation::joined;
use crate::read::declaration::Extent;
use crate::read::error::{self, Fault};

const WAYS: &str = "if it holds entries, give --form list or --shape, and if not, --skip-lines";

/// The body below such a line, whose sizes are then obeyed. Any other body is left whole.
pub(super) fn take<'t>(
    body: &'t str,
    has_titles: bool,
    context: &mut Context<'t, '_>,
) -> Result<&'t str, Fault<'t>> {
    let mut top = lines::content(body);
    let (Some(first), Some(second)) = (top.next(), top.next()) else { return Ok(body) };
    let Some(sizes) = lines::naturals(first, MAX_DIMENSIONS) else { return Ok(body) };
    let product = |sizes: &[usize]| sizes.iter().fold(1_usize, |size, &n| size.saturating_mul(n));
    let (size, rest, width) = (product(&sizes), lines::from(second, body), words(second).count());
    if size < 2 || context.period().is_some_and(|period| product(period) != size) {
        return Ok(body);
    }
    let alphabet = context.alphabet()?;
    let is_strings = digits::is_digit_file(rest, &alphabet);
    let all_words = || lines::content(rest).flat_map(words);
    let count =
        || all_words().map(|word| if is_strings { word.chars().count() } else { 1 }).sum::<usize>();
    let is_shorter = match is_strings {
        true => sizes.len() > 1 || first.trim().len() < second.trim().len(),
        false => sizes.len() < width,
    };
    let states_rows = matches!(sizes[..], [rows, columns] if rows > 1 && columns == width);
    if is_shorter && count() != size {
        // Only a lone number, or a size with the width of the rows, cannot be a wrapped line.
        if is_strings || sizes.len() > 1 && !states_rows {
            return Ok(body);
        }
        let (stated, found) = (error::entries(size), count());
        return Err(Fault::at(
            first,
            format!("this line announces {stated}, but {found} follow; {WAYS}"),
        ));
    }
    if !is_shorter {
        // The line looks like the others, so only what it says can set it apart.
        let may_be_size = !is_strings && !has_titles && (sizes.len() == 1 || states_rows);
        if !may_be_size || count() != size {
            return Ok(body);
        }
        if context.period().is_none() && words(first).all(|word| alphabet.accepts(word)) {
            return Err(Fault::at(
                first,
                format!("as the size of what follows, this line can be read in two ways; {WAYS}"),
            ));
        }
    }
    let (number, shown) = (context.line_of(first), joined(&sizes, ","));
    context.notes.push(format!("line {number} is read as the size {shown}, and not as entries"));
    if context.period().is_none() && sizes.len() > 1 {
        context.declaration.extents.push(Extent::Shape(sizes));
    }
    Ok(rest)
}
