//! Lists in brackets, of any depth, with or without commas.
//!
//! One pass with an explicit stack checks that all lists of one depth have one length. Three
//! printouts have an axis without brackets of its own: Sage and Magma put the rows of a matrix
//! side by side, MATLAB ends rows with semicolons or line breaks, and Magma separates the matrices
//! of a sequence, but not their rows, by commas.

use lincomp_ff::integer::is_prime;
use lincomp_sequences::MAX_DIMENSIONS;

use super::context::Context;
use super::lines::{self, skip_space};
use super::runs::{self, Runs};
use super::syntax::{self, MOST_PARTS, OPENERS};
use crate::read::declaration::Declaration;
use crate::read::entries::Entries;
use crate::read::error::{Fault, excerpt, offset};
use crate::read::number::{self, MAX_TOKEN_LENGTH};
use crate::read::table::Table;

/// NumPy ends a line where one more entry would take it past this many characters.
const WRAPPED_LINE: usize = 73;

const SIDE_BY_SIDE: &str =
    "several matrices stand side by side; in Sage, print [list(M) for M in matrices] instead";

#[derive(Clone, Copy, Debug)]
pub(super) struct Printout<'t> {
    /// The text from the first bracket to the end of the argument or the file.
    pub list: &'t str,
    /// The text after the statement that holds the list.
    pub after: &'t str,
}

/// Whether a list of entries opens in a line of `text`, at a place where a value can stand.
pub(super) fn begins_in(line: &str, text: &str, context: &Context<'_, '_>) -> bool {
    let is_value = |&at: &usize| {
        line[..at].trim_ascii_end().bytes().last().is_none_or(|b| b"=(,:\\>!".contains(&b))
    };
    let brackets = memchr::memchr3_iter(b'[', b'(', b'{', line.as_bytes()).take(MOST_PARTS);
    let opens_entries = |at: usize| {
        let list = lines::from(&line[at..], text);
        let inner =
            list.trim_start_matches(|c: char| OPENERS.contains(&c) || c.is_ascii_whitespace());
        let (depth, inner) =
            (list[..offset(inner, list)].matches(OPENERS).count(), skip_space(inner));
        // A first row is one even if it does not look so, when a second follows.
        let is_above_list = at == 0
            && lines::words(line).nth(1).is_some()
            && lines::content(list)
                .nth(1)
                .is_some_and(|next| next.trim_ascii_start().starts_with(&list[..1]));
        match inner.bytes().next() {
            Some(b']' | b')' | b'}') | None => !list.starts_with('('),
            _ => {
                let first = word(inner.trim_start_matches(['"', '\'']), false).0;
                context.resembles_entry(first)
                    || is_above_list
                    || number::residue(first).is_some()
                    || list.starts_with('[')
                        && (depth > 1 || lines::first(list).contains(['|', ',', 'α', '$']))
            }
        }
    };
    brackets.filter(is_value).any(opens_entries)
}

pub(super) fn read<'t>(
    printout: Printout<'t>,
    context: &mut Context<'t, '_>,
) -> Result<Table, Fault<'t>> {
    let Printout { list, after } = printout;
    // Each of PARI's residues names the field. The first one settles it, and the rest must agree.
    if let Some(entry) = list.find("Mod(").map(|at| word(&list[at..], false).0)
        && let Some((_, p)) = number::residue(entry)
    {
        if !is_prime(p) {
            return Err(Fault::at(entry, format!("the integers modulo {p} are no field")));
        }
        context.declaration.merge(Declaration::foreign(p)).map_err(Fault::placing(entry))?;
    }
    let alphabet = context.alphabet()?;
    let mut parser = Parser {
        entries: Entries::new(&alphabet),
        has_sums: !alphabet.has_map(),
        open: Vec::new(),
        lengths: Vec::new(),
        entry_depth: None,
        outermost: 0,
        breaks: Breaks::default(),
    };
    let mut rest = list;
    loop {
        rest = parser.outermost_list(rest)?;
        let next = skip_space(rest.strip_prefix(',').unwrap_or(rest));
        if !next.starts_with(&list[..1]) {
            break;
        }
        let gap = &rest[..offset(next, rest)];
        parser.breaks.note_neighbours(gap, next)?;
        if gap.split('\n').skip(1).filter(|line| line.trim().is_empty()).count() > 1 {
            parser.breaks.blank_lines.close();
        }
        rest = next;
    }
    let shape = parser.shape(list, context)?;
    // PARI marks a column vector with a tilde.
    syntax::check_end(rest.strip_prefix('~').filter(|_| shape.len() == 1).unwrap_or(rest))?;
    syntax::check_end(after)?;
    context.notes.extend(alphabet.note());
    Ok(parser.entries.into_table(shape))
}

/// How the items of the outermost lists are grouped by what stands between them.
#[derive(Debug, Default)]
struct Breaks {
    commas: Runs,
    /// What semicolons end, and between entries line breaks too.
    rows: Runs,
    blank_lines: Runs,
    has_semicolons: bool,
    has_inner_commas: bool,
    /// Whether lists have stood beside each other, and below each other, without a comma.
    is_beside: bool,
    is_below: bool,
}

/// A list that is not closed yet.
#[derive(Debug)]
struct Open<'t> {
    bracket: &'t str,
    items: usize,
}

#[derive(Debug)]
struct Parser<'t, 'a> {
    entries: Entries<'a>,
    /// Whether `a + 1` is one entry, as it is unless `+` may be a symbol.
    has_sums: bool,
    open: Vec<Open<'t>>,
    /// The length of the lists at each depth, once one has been closed.
    lengths: Vec<Option<usize>>,
    entry_depth: Option<usize>,
    /// The number of outermost lists.
    outermost: usize,
    breaks: Breaks,
}

impl<'t> Parser<'t, '_> {
    fn outermost_list(&mut self, mut rest: &'t str) -> Result<&'t str, Fault<'t>> {
        let (mut follows_item, mut follows_entry) = (false, false);
        let (mut has_commas, mut signed) = (false, None);
        loop {
            let next = skip_space(rest);
            // `[5, 8 -1]` has three entries for MATLAB, and two for Python.
            has_commas |= follows_entry && next.starts_with(',');
            let is_signed = follows_entry && self.has_sums && next.starts_with(['-', '+']);
            if is_signed && !rest[..offset(next, rest)].contains('\n') {
                signed.get_or_insert(next);
            }
            if let Some(at) = signed.filter(|_| has_commas) {
                return Err(Fault::at(
                    at,
                    "this may be an entry or part of a sum; put a comma before an entry",
                ));
            }
            let is_outermost = self.open.len() == 1;
            if is_outermost && follows_item {
                let gap = &rest[..offset(next, rest)];
                match self.lengths.len() {
                    1 if gap.contains('\n') => self.breaks.rows.close(),
                    2 if next.starts_with(OPENERS) => self.breaks.note_neighbours(gap, next)?,
                    _ => {}
                }
            }
            let Some(byte) = next.bytes().next() else {
                let bracket = self.open.last().map_or(next, |list| list.bracket);
                return Err(Fault::at(
                    bracket,
                    "this bracket is never closed; the file may be cut short",
                ));
            };
            rest = match byte {
                b'[' | b'(' | b'{' => self.open_list(next)?,
                b']' | b')' | b'}' => self.close_list(next)?,
                b',' | b';' if !follows_item => {
                    return Err(Fault::at(next, "an entry is missing before this separator"));
                }
                b';' if !is_outermost => {
                    return Err(Fault::at(
                        next,
                        "a semicolon can end rows only in one pair of brackets",
                    ));
                }
                b',' | b';' if is_outermost => {
                    self.breaks.separate(byte, next).map(|()| &next[1..])?
                }
                b',' => {
                    self.breaks.has_inner_commas = true;
                    &next[1..]
                }
                _ => self.entry(next)?,
            };
            follows_item = !b"[({,;".contains(&byte);
            follows_entry = follows_item && !b"])}".contains(&byte);
            if self.open.is_empty() {
                return Ok(rest);
            }
        }
    }

    fn count_item(&mut self) {
        let Breaks { commas, rows, blank_lines, .. } = &mut self.breaks;
        match &mut self.open[..] {
            [] => {
                self.outermost += 1;
                blank_lines.add_item();
            }
            [list] => {
                list.items += 1;
                [commas, rows].into_iter().for_each(Runs::add_item);
            }
            [.., list] => list.items += 1,
        }
    }

    fn open_list(&mut self, text: &'t str) -> Result<&'t str, Fault<'t>> {
        if self.open.len() == MAX_DIMENSIONS {
            let message = format!("lists are nested deeper than the limit of {MAX_DIMENSIONS}");
            return Err(Fault::at(text, message));
        }
        if self.entry_depth.is_some_and(|depth| self.open.len() >= depth) {
            return Err(Fault::at(text, "a list stands where the other lists have an entry"));
        }
        self.count_item();
        self.open.push(Open { bracket: &text[..1], items: 0 });
        self.lengths.resize(self.lengths.len().max(self.open.len()), None);
        // The ring in Magma's `[GF(3) | 1, 2]` has been read with the calls.
        let is_first = self.open.len() == 1 && self.outermost == 1;
        Ok(is_first
            .then(|| syntax::split_ring(text))
            .flatten()
            .map_or(&text[1..], |(_, rest)| rest))
    }

    fn close_list(&mut self, text: &'t str) -> Result<&'t str, Fault<'t>> {
        let closer = &text[..1];
        let list = (self.open.pop())
            .filter(|list| matches!((list.bracket, closer), ("[", "]") | ("(", ")") | ("{", "}")))
            .ok_or_else(|| Fault::at(text, format!("{closer} does not match the open bracket")))?;
        let expected = *self.lengths[self.open.len()].get_or_insert(list.items);
        if list.items != expected {
            let message =
                format!("this list has length {}, not {expected} as the first has", list.items);
            return Err(Fault::at(list.bracket, message));
        }
        Ok(&text[1..])
    }

    fn entry(&mut self, text: &'t str) -> Result<&'t str, Fault<'t>> {
        let (token, rest) = word(text, self.has_sums);
        self.entries.push(token)?;
        if *self.entry_depth.get_or_insert(self.lengths.len()) != self.open.len() {
            let message = format!("{} stands where the other lists have a list", excerpt(token));
            return Err(Fault::at(token, message));
        }
        self.count_item();
        Ok(rest)
    }

    fn shape(&self, data: &'t str, context: &Context<'t, '_>) -> Result<Vec<usize>, Fault<'t>> {
        let mut shape: Vec<_> = self.lengths.iter().flatten().copied().collect();
        let Breaks { commas, rows, blank_lines, has_semicolons, is_beside, .. } = self.breaks;
        let (is_decided, is_flat) = (context.knows_shape(), shape.len() == 1);
        if self.outermost > 1 {
            shape.insert(0, self.outermost);
            return match blank_lines.blocks() {
                _ if has_semicolons => {
                    Err(Fault::at(data, "there are several matrices; save one a file"))
                }
                None => Ok(shape),
                Some(_) if is_decided => Ok(vec![self.entries.len()]),
                Some(blocks) => Err(runs::blocks_are_ambiguous(blocks, shape[1]).into()),
            };
        }
        let has_columns = is_beside && self.breaks.has_inner_commas;
        if !is_flat && (has_columns || has_semicolons && rows.blocks().is_some()) {
            let message = "MATLAB and Julia join lists that stand side by side, each in its own way; \
                save the matrix that this gives";
            return Err(Fault::at(data, message));
        }
        if has_semicolons && rows.is_uneven() {
            return Err(Fault::at(
                data,
                "the last row of this matrix differs in length from the others",
            ));
        }
        if !is_flat && commas.is_uneven() {
            return Err(Fault::at(
                data,
                "commas cut this list into unequal parts; one may be missing",
            ));
        }
        let is_wrapped = |[_, width]: &[usize; 2]| {
            let length = lines::first(data).len();
            length + (length / width).max(7) >= WRAPPED_LINE
        };
        let doubtful = commas.blocks().or(rows.blocks().filter(is_wrapped));
        let blocks = match doubtful.filter(|_| is_flat) {
            _ if has_semicolons => rows.blocks(),
            _ if is_flat && context.wants_list() => None,
            Some(_) if is_decided => None,
            Some([count, width]) => {
                return Err(Fault::from(format!(
                    "the {count} parts in one pair of brackets can be read in two ways; decide \
                     with --shape {count},{width} or --shape {}",
                    count * width
                )));
            }
            None if is_flat => rows.blocks(),
            None if is_beside && commas.blocks().is_some() => {
                return Err(Fault::at(data, SIDE_BY_SIDE));
            }
            None => commas.blocks(),
        };
        if let Some(blocks) = blocks {
            shape.splice(..1, blocks);
        }
        Ok(shape)
    }
}

impl Breaks {
    fn separate<'t>(&mut self, mark: u8, at: &'t str) -> Result<(), Fault<'t>> {
        if mark == b',' {
            self.commas.close();
            return Ok(());
        }
        self.has_semicolons = true;
        self.rows.close();
        if self.rows.is_uneven() {
            return Err(Fault::at(at, "the row that ends here differs in length from the first"));
        }
        Ok(())
    }

    /// Notes what stands between two rows. Sage prints a list of matrices with their rows mixed.
    fn note_neighbours<'t>(&mut self, gap: &str, at: &'t str) -> Result<(), Fault<'t>> {
        if !gap.starts_with(',') {
            *if gap.contains('\n') { &mut self.is_below } else { &mut self.is_beside } = true;
        }
        if self.is_beside && self.is_below { Err(Fault::at(at, SIDE_BY_SIDE)) } else { Ok(()) }
    }
}

/// The entry that opens a text, and what follows it.
#[inline]
fn word(text: &str, has_sums: bool) -> (&str, &str) {
    let (token, rest) = text.split_at(word_length(text));
    if token.len() == 1 && token.as_bytes()[0].is_ascii_digit() && !rest.starts_with(" + ") {
        return (token, rest);
    }
    if let Some(name) = token.strip_prefix("np.") {
        // NumPy prints the scalars in a Python list as np.int64(1) and np.True_.
        let argument = rest.strip_prefix('(').map(|inner| inner.split_at(word_length(inner)));
        let call = argument.and_then(|(value, rest)| Some((value, rest.strip_prefix(')')?)));
        return call.unwrap_or((name.trim_end_matches('_'), rest));
    }
    if token == "Mod"
        && let Some(end) = text.find(')')
    {
        return text.split_at(end + 1);
    }
    let mut end = token.len();
    while let [b' ', b'+' | b'-', b' ', ..] = text.as_bytes()[end..]
        && has_sums
        && end <= MAX_TOKEN_LENGTH
    {
        end += 3 + word_length(&text[end + 3..]);
    }
    (text[..end].trim_matches(['"', '\'']), &text[end..])
}

#[inline]
fn word_length(text: &str) -> usize {
    let ends =
        |byte| matches!(byte, 0..=b' ' | b',' | b';' | b'[' | b']' | b'(' | b')' | b'{' | b'}');
    text.bytes().position(ends).unwrap_or(text.len())
}
