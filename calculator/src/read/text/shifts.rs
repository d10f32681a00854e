//! Files of shift sequences: the periods n1 and n2, then n1 shifts a line, each line to be
//! composed with the Legendre column of period n2.

use std::ops::Range;

use lincomp_constructions::{Shifts, column, compose};
use lincomp_ff::integer::is_prime;

use super::context::Context;
use super::lexer::{self, naturals};
use crate::field;
use crate::read::entries::Alphabet;
use crate::read::error::{Fault, Parsed};
use crate::read::table::{self, Table};

/// The two periods, on one line or on two, and the last line that they take.
fn periods(text: &str) -> Option<([usize; 2], &str)> {
    let mut lines = lexer::content(text);
    let first = lines.next()?;
    match naturals(first, 2)?[..] {
        [n1, n2] => Some(([n1, n2], first)),
        [n1] => lines.next().and_then(|second| Some(([n1, naturals(second, 1)?[0]], second))),
        _ => None,
    }
}

pub(super) fn is_shift_file(text: &str, alphabet: &Alphabet<'_>) -> Result<bool, String> {
    let Some(([n1, n2], header)) = periods(text) else { return Ok(false) };
    let mut lines = lexer::content(lexer::from(header, text)).skip(1).peekable();
    let is_shift = |word: &str| word == "*" || word.parse::<i64>().is_ok();
    let has_shifts =
        |line: &&str| lexer::words(line).count() == n1 && lexer::words(line).all(is_shift);
    if n1 < 2 || n2 < 3 || !lines.peek().is_some_and(has_shifts) {
        return Ok(false);
    }
    let is_odd_prime = is_prime(n2 as u64);
    let are_entries = lines.clone().flat_map(lexer::words).all(|word| alphabet.accepts(word));
    let is_grid = if n1 == 2 {
        if !is_odd_prime || alphabet.field().q() > n2 as u64 {
            return Ok(false);
        }
        !alphabet.is_stated()
    } else {
        // A table under a line with its width and height looks just the same.
        let is_narrow = n1 == n2 || alphabet.field().q() < n2 as u64;
        is_narrow && are_entries && lines.count() == n2
    };
    match (is_grid, is_grid && is_odd_prime) {
        (_, true) => Err(format!(
            "the file can be read in two ways: as shift sequences of length {n1} for the Legendre \
             column of period {n2} (--form shifts), or as a table of entries (--form grid)"
        )),
        (is_grid, false) => Ok(!is_grid),
    }
}

pub(super) fn read<'t>(text: &'t str, context: &Context<'t>) -> Parsed<'t, Vec<Table>> {
    let (alphabet, origin) = (context.alphabet()?, context.options.count_from);
    let ([n1, n2], header) = periods(text)
        .ok_or_else(|| Fault::at(text, "the file must begin with the two periods, such as 6 7"))?;
    let lines = lexer::content(lexer::from(header, text)).skip(1);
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
