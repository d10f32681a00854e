//! Lists in brackets, of any depth, with or without commas.
//!
//! Three printouts have an axis without brackets of its own: Sage and Magma put the rows of a matrix
//! below each other, MATLAB ends rows with semicolons or line breaks, and Magma separates the
//! matrices of a sequence, but not their rows, by commas.

use lincomp_ff::integer::is_prime;
use lincomp_sequences::MAX_DIMENSIONS;

use super::context::Context;
use super::grammar::{self, MOST_PARTS};
use super::lexer::{self, OPENERS, skip_space};
use super::rows::{Runs, two_shapes};
use crate::read::declaration::Declaration;
use crate::read::entries::Entries;
use crate::read::error::{Fault, Parsed, offset};
use crate::read::generator;
use crate::read::number::{self, MAX_TOKEN_LENGTH};
use crate::read::table::Table;

/// NumPy ends a line where one more entry would take it past this many characters.
const WRAPPED_LINE: usize = 73;
const SIDE_BY_SIDE: &str =
    "several matrices stand side by side; in Sage, print [list(M) for M in matrices] instead";
const JOINED: &str = "MATLAB and Julia join these lists, each in its own way; save the result";
const PAGES: &str = "if Julia parts pages so, save what display(A) shows instead";
const SOME_COMMAS: &str = "commas part only some of this list, so one may be missing";
const UNEVEN: &str = "the last row of this matrix differs in length from the others";

/// How many groups the items of a list come in, and their length.
type Blocks = Result<Option<[usize; 2]>, String>;

/// Whether a list of entries opens in a line of `text`, at a place where a value can stand.
pub(super) fn begins_in(line: &str, text: &str, context: &Context<'_>) -> bool {
    let is_value = |&at: &usize| {
        line[..at].trim_ascii_end().bytes().last().is_none_or(|b| b"=(,:\\>!".contains(&b))
    };
    let opens_entries = |at: usize| {
        let list = lexer::from(&line[at..], text);
        let inner = list.trim_start_matches(|c: char| OPENERS.contains(&c) || c.is_whitespace());
        let first = word(skip_space(inner), false).0;
        let is_deep = list[..offset(inner, list)].matches(OPENERS).count() > 1;
        // A first row is one even if it does not look so, when a second follows.
        let next = lexer::content(list).nth(1).unwrap_or_default().trim_ascii_start();
        let is_row = at == 0 && lexer::words(line).nth(1).is_some() && next.starts_with(&list[..1]);
        let is_only_code = is_deep || first.is_empty() || generator::is_name(first, &[]);
        let is_entry = context.resembles_entry(first) || number::residue(first).is_some();
        is_entry
            || is_row
            || list.starts_with('[') && (is_only_code || grammar::split_ring(list).is_some())
    };
    let brackets = memchr::memchr3_iter(b'[', b'(', b'{', line.as_bytes());
    brackets.take(MOST_PARTS).filter(is_value).any(opens_entries)
}

pub(super) fn read<'t>(context: &mut Context<'t>) -> Parsed<'t, Vec<Table>> {
    let missing = || Fault::at(context.body, "no bracket opens a list of entries");
    let text = context.list.ok_or_else(missing)?;
    // Each of PARI's residues names the field. The first one settles it, and the rest must agree.
    if let Some(entry) = text.find("Mod(").map(|at| word(&text[at..], false).0)
        && let Some((_, p)) = number::residue(entry)
    {
        if !is_prime(p) {
            return Err(Fault::at(entry, format!("the integers modulo {p} are no field")));
        }
        context.declaration.merge(Declaration::foreign(p)).map_err(Fault::placing(entry))?;
    }
    let alphabet = context.alphabet()?;
    let after_first = lexer::until(&text[1..], b"])}").1.get(1..).unwrap_or_default();
    let is_single = !skip_space(after_first.trim_start_matches(',')).starts_with(&text[..1]);
    let (entries, is_statement) = (Entries::new(&alphabet), text.trim_ascii_end().ends_with(';'));
    let mut parser = Parser { text, rest: text, entries, has_commas: false, is_statement, context };
    let shape = if is_single { parser.list(1)? } else { parser.items(None, 1)? };
    let Parser { rest, entries, .. } = parser;
    // PARI marks a column vector with a tilde.
    grammar::check_end(rest.strip_prefix('~').filter(|_| shape.len() == 1).unwrap_or(rest))?;
    let table = entries.into_table(Some(shape));
    context.notes.extend(alphabet.note());
    Ok(vec![table])
}

/// How the items of one list are grouped by what stands between them.
#[derive(Debug, Default)]
struct Groups {
    count: usize,
    commas: Runs,
    /// What semicolons end, and between entries line breaks too.
    rows: Runs,
    blank_lines: Runs,
    has_commas: bool,
    has_semicolons: bool,
    /// Whether items have stood beside each other, and below each other, without a separator.
    is_beside: bool,
    is_below: bool,
}

struct Parser<'t, 'a> {
    text: &'t str,
    rest: &'t str,
    entries: Entries<'a>,
    /// Whether any list so far has had commas between its entries.
    has_commas: bool,
    /// Whether the text ends with a semicolon, as no printout of Python does.
    is_statement: bool,
    context: &'a Context<'t>,
}

impl<'t> Parser<'t, '_> {
    /// Reads the list that opens here, and gives its shape.
    fn list(&mut self, depth: usize) -> Parsed<'t, Vec<usize>> {
        let start = self.rest;
        if depth > MAX_DIMENSIONS {
            let message = format!("lists are nested deeper than the limit of {MAX_DIMENSIONS}");
            return Err(Fault::at(start, message));
        }
        // The ring in Magma's `[GF(3) | 1, 2]` has been read with the calls.
        let ring = (start.len() == self.text.len()).then(|| grammar::split_ring(start)).flatten();
        self.rest = ring.map_or(&start[1..], |(_, rest)| rest);
        let shape = self.items(Some(start), depth)?;
        let (closer, rest) = skip_space(self.rest).split_at(1);
        self.rest = rest;
        match (&start[..1], closer) {
            ("[", "]") | ("(", ")") | ("{", "}") => Ok(shape),
            _ => Err(Fault::about(closer, "does not match the open bracket")),
        }
    }

    /// Reads the items after an open bracket, or without one the lists that follow each other.
    fn items(&mut self, bracket: Option<&'t str>, depth: usize) -> Parsed<'t, Vec<usize>> {
        let (mut groups, mut first, mut follows_item) = (Groups::default(), None, false);
        loop {
            let next = skip_space(self.rest);
            match (next.bytes().next(), bracket) {
                (None, Some(bracket)) => return Err(grammar::never_closed(bracket)),
                (Some(b']' | b')' | b'}'), Some(_)) => break,
                (_, None) if !next.starts_with(',') && !next.starts_with(&self.text[..1]) => break,
                (Some(mark @ (b',' | b';')), _) if !follows_item => {
                    let fault = Fault::at(next, "an entry is missing before this separator");
                    return Err(fault.hint(if mark == b';' { PAGES } else { "" }));
                }
                (Some(b';'), _) if depth > 1 => return Err(Fault::at(next, JOINED)),
                (Some(mark @ (b',' | b';')), _) => {
                    groups.separate(mark, next)?;
                    (self.rest, follows_item) = (&next[1..], false);
                    continue;
                }
                _ => {}
            }
            let gap = &self.rest[..offset(next, self.rest)];
            // MATLAB goes on with a line after three dots, where NumPy would leave entries out.
            if self.is_statement
                && next.starts_with("...")
                && !gap.contains('\n')
                && lexer::first_line(next).trim_ascii_end() == "..."
            {
                self.rest = next[3..].trim_ascii_start();
                continue;
            }
            groups.add_item(follows_item.then_some(gap), !next.starts_with(OPENERS));
            (self.rest, follows_item) = (next, true);
            self.item(&mut first, depth)?;
        }
        let (inner, at) = (first.unwrap_or_default(), bracket.unwrap_or(self.text));
        self.has_commas |= groups.has_commas && inner.is_empty();
        let blocks = match inner.first() {
            _ if groups.has_semicolons && groups.rows.is_uneven() => Err(UNEVEN.into()),
            Some(&length) => self.blocks_of_lists(&groups, length, bracket.is_some()),
            None => self.rows_of_entries(&groups, (depth == 1).then_some(at)),
        };
        let outer = blocks.map_err(Fault::placing(at))?.map_or(vec![groups.count], Vec::from);
        Ok([outer, inner].concat())
    }

    /// Reads an entry or a list, which must have the shape of the first.
    fn item(&mut self, first: &mut Option<Vec<usize>>, depth: usize) -> Parsed<'t, ()> {
        let start = self.rest;
        if !start.starts_with(OPENERS) {
            let token;
            (token, self.rest) = word(start, self.context.options.map.is_none());
            self.entries.push(token)?;
            return match first.get_or_insert_default().is_empty() {
                true => Ok(()),
                false => Err(Fault::about(token, "stands where the other lists have a list")),
            };
        }
        let shape = self.list(depth + 1)?;
        let first = first.get_or_insert_with(|| shape.clone());
        let message = match shape.iter().zip(&*first).find(|(own, first)| own != first) {
            _ if shape == *first => return Ok(()),
            Some((own, first)) => {
                format!("this list has length {own}, not {first} as the first has")
            }
            None => "a list stands where the other lists have an entry, or the reverse".into(),
        };
        Err(Fault::at(start, message))
    }

    /// The blocks, if any, that lists of this length come in.
    fn blocks_of_lists(&self, groups: &Groups, length: usize, is_enclosed: bool) -> Blocks {
        let &Groups { commas, is_beside, is_below, has_semicolons, .. } = groups;
        if is_beside && (is_below || commas.blocks().is_some()) {
            return Err(SIDE_BY_SIDE.into());
        }
        if is_beside && is_enclosed && (self.has_commas || has_semicolons || self.is_statement) {
            return Err(JOINED.into());
        }
        match groups.blank_lines.blocks().filter(|_| !is_enclosed) {
            _ if commas.is_uneven() => Err(SOME_COMMAS.into()),
            Some(_) if self.context.knows_shape() => Ok(None),
            Some([blocks, rows]) => Err(two_shapes(&[blocks, rows, length])),
            None => Ok(commas.blocks()),
        }
    }

    /// The rows, if any, that entries come in. NumPy and Magma wrap long lists, so line breaks end
    /// rows only in the `sole` list of a file, and only if they come early.
    fn rows_of_entries(&self, groups: &Groups, sole: Option<&str>) -> Blocks {
        let line =
            sole.filter(|_| !self.context.wants_list()).map(|it| lexer::first_line(it).len());
        match groups.rows.blocks().zip(line) {
            _ if groups.has_semicolons => Ok(groups.rows.blocks()),
            _ if groups.is_beside && groups.has_commas => Err(SOME_COMMAS.into()),
            Some((rows, line)) if line + (line / rows[1]).max(7) < WRAPPED_LINE => Ok(Some(rows)),
            Some((rows, _)) if !self.context.knows_shape() => Err(two_shapes(&rows)),
            _ => Ok(None),
        }
    }
}

impl Groups {
    /// Counts an item. `gap` is what parts it from the one before, if no separator does.
    #[inline]
    fn add_item(&mut self, gap: Option<&str>, is_entry: bool) {
        if let Some((_, below)) = gap.and_then(|gap| gap.split_once('\n')) {
            self.is_below = true;
            if is_entry {
                self.rows.close();
            } else if below.split('\n').rev().skip(1).any(|line| line.trim().is_empty()) {
                self.blank_lines.close();
            }
        } else {
            self.is_beside |= gap.is_some();
        }
        self.count += 1;
        self.commas.add_item();
        self.rows.add_item();
        self.blank_lines.add_item();
    }

    fn separate<'t>(&mut self, mark: u8, at: &'t str) -> Parsed<'t, ()> {
        let (seen, runs) = match mark {
            b',' => (&mut self.has_commas, &mut self.commas),
            _ => (&mut self.has_semicolons, &mut self.rows),
        };
        *seen = true;
        runs.close();
        if mark == b';' && runs.is_uneven() {
            return Err(Fault::at(at, "the row that ends here differs in length from the first"));
        }
        Ok(())
    }
}

/// The entry that opens a text, and what follows it. `a + 1` is one, unless `+` may be a symbol.
#[inline]
fn word(text: &str, has_sums: bool) -> (&str, &str) {
    let length = |text: &str| {
        let ends =
            |b| matches!(b, 0..=b' ' | b',' | b';' | b'[' | b']' | b'(' | b')' | b'{' | b'}');
        text.bytes().position(ends).unwrap_or(text.len())
    };
    let mut end = length(text);
    // NumPy prints the scalars in a Python list as np.int64(1) and np.True_.
    if let Some(name) = text[..end].strip_prefix("np.") {
        let call = text[end..].strip_prefix('(').and_then(|inner| inner.split_once(')'));
        return call.unwrap_or((name.trim_end_matches('_'), &text[end..]));
    }
    if &text[..end] == "Mod" {
        end = text.find(')').map_or(end, |closer| closer + 1);
    }
    while let [b' ', b'+' | b'-', b' ', ..] = text.as_bytes()[end..]
        && has_sums
        && end <= MAX_TOKEN_LENGTH
    {
        end += 3 + length(&text[end + 3..]);
    }
    (text[..end].trim_matches(['"', '\'']), &text[end..])
}
