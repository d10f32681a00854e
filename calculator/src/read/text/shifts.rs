//! Files of shift sequences: the periods n1 and n2, then n1 shifts a line, each line to be
//! composed with the Legendre column of period n2.

use std::ops::Range;

use lincomp_constructions::{Shifts, column, compose};
use lincomp_ff::integer::is_prime;

use super::context::Context;
use super::lexer::{self, naturals};
use crate::field;
use crate::read::error::{Fault, Parsed};
use crate::read::table::{self, Table};

/// The two periods, on one line or on two, and the lines below them.
fn periods(text: &str) -> Option<([usize; 2], impl Iterator<Item = &str> + Clone)> {
    let mut lines = lexer::content(text);
    match naturals(lines.next()?, 2)?[..] {
        [n1, n2] => Some(([n1, n2], lines)),
        [n1] => Some(([n1, naturals(lines.next()?, 1)?[0]], lines)),
        _ => None,
    }
}

pub(super) fn is_shift_file(context: &Context<'_>) -> bool {
    // A wrapped list can begin just like such a file.
    let Some(([n1, n2], mut lines)) = periods(context.body).filter(|_| !context.wants_list())
    else {
        return false;
    };
    let is_shift = |word: &str| word == "*" || word.parse::<i64>().is_ok();
    let has_shifts = |line| lexer::words(line).count() == n1 && lexer::words(line).all(is_shift);
    let (is_odd_prime, field) = (is_prime(n2 as u64), context.field_size().unwrap_or(2));
    (n1 > 1 && n2 > 2 && lines.next().is_some_and(has_shifts))
        && match n1 {
            2 => is_odd_prime && field <= n2 as u64,
            _ => is_odd_prime || !may_be_grid(context),
        }
}

/// Whether the file is just as well a table of two columns, or one under its width and height.
fn may_be_grid(context: &Context<'_>) -> bool {
    let (Some(([n1, n2], lines)), Ok(alphabet)) = (periods(context.body), context.alphabet())
    else {
        return false;
    };
    let is_narrow = n1 == n2 || alphabet.field().q() < n2 as u64;
    let are_entries = || lines.clone().flat_map(lexer::words).all(|word| alphabet.accepts(word));
    if n1 == 2 {
        !alphabet.is_stated()
    } else {
        is_narrow && lines.clone().count() == n2 && are_entries()
    }
}

pub(super) fn read<'t>(context: &mut Context<'t>) -> Parsed<'t, Vec<Table>> {
    let (alphabet, origin, header) =
        (context.alphabet()?, context.options.count_from, context.body);
    let ([n1, n2], lines) = periods(header).ok_or_else(|| {
        Fault::at(header, "the file must begin with the two periods, such as 6 7")
    })?;
    if context.options.form.is_none() && may_be_grid(context) {
        return Err(Fault::from(format!(
            "the file can be read in two ways: as shift sequences of length {n1} for the Legendre \
             column of period {n2} (--form shifts), or as a table of entries (--form grid)"
        )));
    }
    let size =
        table::checked_size(&[n1, n2], alphabet.max_entries).map_err(Fault::placing(header))?;
    if (size as u64).saturating_mul(lines.clone().count() as u64) > alphabet.max_entries {
        return Err(table::over_limit("the file", alphabet.max_entries).into());
    }
    let column = column::legendre(n2 as u64).map_err(Fault::placing(header))?;
    let column = field::embed(column, alphabet.field()).map_err(Fault::placing(header))?;
    let table = |line| {
        let composed = Shifts::sequence(n2, sequence(line, n1, origin..origin + n2)?)
            .and_then(|shifts| Ok((format!("shifts {shifts}"), compose(&shifts, &column)?)));
        let (label, array) = composed.map_err(Fault::placing(line))?;
        Ok(Table { label: Some(label), shape: vec![n1, n2], entries: array.entries().to_vector() })
    };
    lines.map(table).collect()
}

fn sequence(line: &str, length: usize, range: Range<usize>) -> Parsed<'_, Vec<Option<usize>>> {
    let shift = |word| match (word, str::parse(word)) {
        ("*" | "-1", _) => Ok(None),
        (_, Ok(shift)) if range.contains(&shift) => Ok(Some(shift - range.start)),
        (_, shift) => {
            let (first, last) = (range.start, range.end - 1);
            let may_count_from_1 = first == 0 && shift == Ok(range.end);
            let fault = Fault::about(
                word,
                &format!("is no shift: write {first} to {last}, or -1 or * for none"),
            );
            Err(fault.hint(if may_count_from_1 { "shifts from 1 need --count-from 1" } else { "" }))
        }
    };
    let shifts = lexer::words(line).map(shift).collect::<Result<Vec<_>, _>>()?;
    if shifts.len() != length {
        return Err(Fault::at(line, format!("the line has {} shifts, not {length}", shifts.len())));
    }
    Ok(shifts)
}
