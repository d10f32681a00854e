//! Lists in brackets, of any depth, with or without commas.
//!
//! One pass with an explicit stack checks that all lists of one depth have one length. Three
//! printouts have an axis without brackets of its own: Sage and Magma put the rows of a matrix
//! side by side, MATLAB ends rows with semicolons or line breaks, and Magma separates the matrices
//! of a sequence, but not their rows, by commas.

use super::entries::{Alphabet, Entries};
use super::error::{Fault, excerpt};
use super::shape::{self, Runs};
use super::{Context, MAX_DIMENSIONS, MAX_TOKEN_LENGTH, Table, generator, text};

/// NumPy wraps a list of one dimension on lines of about this many characters.
const WRAPPED_LINE: usize = 66;

/// Reads the lists that open `data`, and returns the text after them.
pub(super) fn read<'t>(
    data: &'t str,
    alphabet: &Alphabet<'_>,
    context: &Context<'t, '_>,
) -> Result<(Table, &'t str), Fault<'t>> {
    let mut parser = Parser {
        entries: Entries::new(alphabet),
        open: Vec::new(),
        lengths: Vec::new(),
        entry_depth: None,
        outermost: 0,
        breaks: Breaks::default(),
    };
    let mut rest = data;
    loop {
        rest = parser.outermost_list(rest)?;
        let next = skip_space(rest.strip_prefix(',').unwrap_or(rest));
        if !next.starts_with(&data[..1]) {
            break;
        }
        if rest[..text::offset(next, rest)]
            .split('\n')
            .skip(1)
            .filter(|l| l.trim().is_empty())
            .count()
            > 1
        {
            parser.breaks.blank_lines.close();
        }
        rest = next;
    }
    let shape = parser.shape(data, context)?;
    Ok((parser.entries.into_table(shape), rest))
}

/// How the items of the outermost lists are grouped by what stands between them.
#[derive(Debug, Default)]
struct Breaks {
    commas: Runs,
    semicolons: Runs,
    lines: Runs,
    blank_lines: Runs,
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
        let mut follows_item = false;
        loop {
            let next = skip_space(rest);
            let is_outermost = self.open.len() == 1;
            if is_outermost && follows_item && rest[..rest.len() - next.len()].contains('\n') {
                self.breaks.lines.close();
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
                b',' | b';' => {
                    if is_outermost {
                        self.breaks.separate(byte, next)?;
                    }
                    &next[1..]
                }
                _ => self.entry(next)?,
            };
            follows_item = !b"[({,;".contains(&byte);
            if self.open.is_empty() {
                return Ok(rest);
            }
        }
    }

    fn count_item(&mut self) {
        let Breaks { commas, semicolons, lines, blank_lines } = &mut self.breaks;
        match &mut self.open[..] {
            [] => {
                self.outermost += 1;
                blank_lines.add_item();
            }
            [list] => {
                list.items += 1;
                [commas, semicolons, lines].into_iter().for_each(Runs::add_item);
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
        Ok(&text[1..])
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
        let (token, rest) = word(text);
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
        let Breaks { commas, semicolons, lines, blank_lines } = self.breaks;
        let is_decided = context.wants_list();
        if self.outermost > 1 {
            shape.insert(0, self.outermost);
            return match blank_lines.blocks() {
                None => Ok(shape),
                Some(_) if is_decided => Ok(vec![self.entries.len()]),
                Some(blocks) => Err(shape::blocks_are_ambiguous(blocks, shape[1]).into()),
            };
        }
        if semicolons.is_uneven() {
            return Err(Fault::at(
                data,
                "the last row of this matrix differs in length from the others",
            ));
        }
        if shape.len() > 1 && commas.is_uneven() {
            return Err(Fault::at(
                data,
                "commas cut this list into unequal parts; one may be missing",
            ));
        }
        let line_rows = lines.blocks().filter(|_| shape.len() == 1 && !is_decided);
        let blocks = match (semicolons.blocks().or(commas.blocks()), line_rows) {
            (None, Some([rows, width]))
                if data.lines().next().is_some_and(|l| l.len() >= WRAPPED_LINE) =>
            {
                return Err(Fault::from(format!(
                    "the {rows} lines in one pair of brackets can be read in two ways; decide \
                     with --shape {rows},{width} or --shape {}",
                    rows * width
                )));
            }
            (blocks, line_rows) => blocks.or(line_rows),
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
        self.semicolons.close();
        if self.semicolons.is_uneven() {
            return Err(Fault::at(at, "the row that ends here differs in length from the first"));
        }
        Ok(())
    }
}

/// The text after any white space and comments.
#[inline]
pub(super) fn skip_space(text: &str) -> &str {
    let mut rest = text.trim_ascii_start();
    while text::starts_comment(rest) {
        rest = rest[rest.find('\n').unwrap_or(rest.len())..].trim_ascii_start();
    }
    rest
}

/// The entry that opens a text, and what follows it.
#[inline]
pub(super) fn word(text: &str) -> (&str, &str) {
    let (token, rest) = text.split_at(word_length(text));
    if token.len() == 1 && token.as_bytes()[0].is_ascii_digit() {
        return (token, rest);
    }
    if let Some(name) = token.strip_prefix("np.") {
        // NumPy prints the scalars in a Python list as np.int64(1) and np.True_.
        let argument = rest.strip_prefix('(').map(|inner| inner.split_at(word_length(inner)));
        let call = argument.and_then(|(value, rest)| Some((value, rest.strip_prefix(')')?)));
        return call.unwrap_or((name.trim_end_matches('_'), rest));
    }
    if !generator::is_named_in(token) {
        return (token.trim_matches(['"', '\'']), rest);
    }
    let mut end = token.len();
    while let Some(term) = text[end..].strip_prefix(" + ").filter(|_| end <= MAX_TOKEN_LENGTH) {
        end = text.len() - term.len() + word_length(term);
    }
    (text[..end].trim_matches(['"', '\'']), &text[end..])
}

#[inline]
fn word_length(text: &str) -> usize {
    let ends =
        |byte| matches!(byte, 0..=b' ' | b',' | b';' | b'[' | b']' | b'(' | b')' | b'{' | b'}');
    text.bytes().position(ends).unwrap_or(text.len())
}
