//! A first line of bare numbers that gives the count of the entries, or their shape.

use lincomp_sequences::MAX_DIMENSIONS;

use super::evidence::Evidence::{Even, Strong};
use super::layout::are_alike;
use crate::read::declaration::Extent;
use crate::read::entries::Alphabet;
use crate::read::error::{self, Fault, Parsed};
use crate::read::text::context::Context;
use crate::read::text::digits;
use crate::read::text::lexer::{self, words};

/// Obeys such a line, and takes it off the body.
pub(super) fn pass<'t>(alphabet: &Alphabet<'_>, context: &mut Context<'t>) -> Parsed<'t, ()> {
    let mut top = lexer::content(context.body);
    let (Some(first), Some(second)) = (top.next(), top.next()) else { return Ok(()) };
    let Some(sizes) = lexer::naturals(first, MAX_DIMENSIONS) else { return Ok(()) };
    let product = |sizes: &[usize]| sizes.iter().fold(1_usize, |size, &n| size.saturating_mul(n));
    let (size, rest) = (product(&sizes), lexer::from(second, context.body));
    let (width, are_digits) = (words(second).count(), digits::is_digit_file(rest, alphabet));

    // The line must be shorter than a row, or else a lone number or a size with the rows' width.
    let is_shorter = match are_digits {
        true => sizes.len() > 1 || first.trim().len() < second.trim().len(),
        false => sizes.len() < width,
    };
    let is_typical = !are_digits
        && (sizes.len() == 1 || matches!(sizes[..], [rows, n] if rows > 1 && n == width));
    // Under `A =` or under names, the entries begin at once.
    let is_named = context.titles.last().is_some_and(|&title| {
        let names = Vec::from_iter(words(title).take(3));
        names.len() == sizes.len() && are_alike(&names)
    });
    let may_be_size = is_shorter || is_typical && !is_named && !context.is_printed;
    if !may_be_size || size < 2 || context.period().is_some_and(|it| product(it) != size) {
        return Ok(());
    }

    let length = |word: &str| if are_digits { word.chars().count() } else { 1 };
    let count: usize = lexer::content(rest).flat_map(words).map(length).sum();
    if count != size && is_shorter && is_typical {
        let message = format!("this line announces {}, but {count} follow", error::entries(size));
        return Err(Fault::at(first, message).hint("if it holds entries, give --form list"));
    }
    let may_be_row =
        !is_shorter && context.period().is_none() && words(first).all(|it| alphabet.accepts(it));
    let evidence = if may_be_row { Even } else { Strong }.only_if(count == size);
    if evidence.skips(first, ["the first row", "gives the size", "--skip-lines"], context)? {
        context.body = rest;
        if context.period().is_none() && sizes.len() > 1 {
            context.declaration.extents.push(Extent::Shape(sizes));
        }
    }
    Ok(())
}
