//! What a program prints around a nested list: `A = np.array(` ... `, dtype=uint8)`, galois's
//! `GF(` ... `, order=3^2)`, or `Matrix(GF(3), 6, 7,` ... `)` in Magma and Sage.

use super::declaration::Declaration;
use super::entries::Alphabet;
use super::error::{Fault, excerpt};
use super::{Context, MAX_DIMENSIONS, Table, generator, heading, nested, text};

/// The most brackets before the data on its line. The bound keeps the search linear.
const MOST_CALLS: usize = 16;

/// Reads a nested list, and adds to the declaration what the text around it says.
pub(super) fn read<'t>(
    text: &'t str,
    alphabet: &Alphabet<'_>,
    declaration: &mut Declaration,
    context: &mut Context<'t, '_>,
) -> Result<Table, Fault<'t>> {
    let data = data_start(text, alphabet)
        .ok_or_else(|| Fault::at(text, "no bracket opens a list of entries"))?;
    let prefix = &text[..text::offset(data, text)];
    let call = prefix.trim_ascii_end().rsplit('\n').next().map_or(prefix, text::without_comment);
    declare(call, data, declaration);
    let (table, suffix) =
        nested::read(data, &Alphabet::new(context.options, declaration)?, context)?;
    check_suffix(call, suffix)?;
    Ok(table)
}

/// The text from the bracket that opens the entries on, unless a line of bare entries comes first.
pub(super) fn data_start<'t>(text: &'t str, alphabet: &Alphabet<'_>) -> Option<&'t str> {
    for line in text::content_lines(text) {
        let bracket =
            memchr::memchr3_iter(b'[', b'(', b'{', line.as_bytes()).take(MOST_CALLS).find(|&at| {
                let before = &line[..at];
                let is_value =
                    before.trim_ascii_end().bytes().last().is_none_or(|b| b"=(,:\\>".contains(&b));
                is_value && opens_entries(text::from(&line[at..], text), alphabet)
            });
        if let Some(at) = bracket {
            return Some(text::from(&line[at..], text));
        }
        if heading::holds_entries(line, alphabet) {
            break;
        }
    }
    None
}

fn opens_entries(text: &str, alphabet: &Alphabet<'_>) -> bool {
    let mut rest = text;
    for depth in 0..=MAX_DIMENSIONS {
        match rest.strip_prefix(['[', '(', '{']) {
            Some(inner) => rest = nested::skip_space(inner),
            None if rest.starts_with([']', ')', '}']) => return !text.starts_with('('),
            None => {
                let word = nested::word(rest.trim_start_matches(['"', '\''])).0;
                return alphabet.resembles_entry(word)
                    || text.starts_with('[') && (depth > 1 || generator::is_named_in(word));
            }
        }
    }
    true
}

/// Takes the field, and the size of a matrix given as a flat list, from the text around the data.
fn declare(call: &str, data: &str, declaration: &mut Declaration) {
    let order = || data.rsplit_once("order=")?.1.split([')', ',']).next();
    let named = || Some(call.rsplit_once("GF(")?.1.split_once(')')?.0);
    declaration.size = declaration.size.or_else(|| order().or_else(named).and_then(field_size));

    let mut arguments = call.trim_end_matches([' ', ',', '\\']).rsplit([',', '(']);
    let mut size = || arguments.next()?.trim().parse().ok();
    if let (Some(columns), Some(rows), true) = (size(), size(), call.contains("atrix(")) {
        declaration.period = Some(vec![rows, columns]);
    }
}

/// The size in `9`, `3^2`, `3**2`, Magma's `3, 2` or Sage's `9, 'a'`.
fn field_size(text: &str) -> Option<u64> {
    let mut parts = text.split(['^', '*', ',']).map(str::trim).filter(|part| !part.is_empty());
    let base: u64 = parts.next()?.parse().ok()?;
    base.checked_pow(parts.next().and_then(|exponent| exponent.parse().ok()).unwrap_or(1))
}

/// Checks that nothing after the data changes it, as `.T` or `.reshape(2, 3)` would.
fn check_suffix<'t>(call: &str, suffix: &'t str) -> Result<(), Fault<'t>> {
    let mut open = call.matches('(').count().saturating_sub(call.matches(')').count());
    let mut rest = nested::skip_space(suffix);
    while let Some(next) = rest.chars().next() {
        match next {
            '(' if open > 0 => open += 1,
            ')' if open > 0 => open -= 1,
            ';' | ',' => {}
            _ if open > 0 && next != '[' => {}
            _ => {
                let line = rest.lines().next().unwrap_or(rest);
                let message = format!("{} follows the last bracket; remove it", excerpt(line));
                return Err(Fault::at(rest, message));
            }
        }
        rest = nested::skip_space(&rest[next.len_utf8()..]);
    }
    Ok(())
}
