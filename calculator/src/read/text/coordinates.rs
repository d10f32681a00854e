//! Files with a line `i j ... value` for each entry: one array under its prime and periods, or a
//! batch of labelled arrays under their common periods.

use lincomp_ff::Vector;
use lincomp_ff::integer::is_prime;
use lincomp_sequences::MAX_DIMENSIONS;
use lincomp_sequences::period::index_at;

use super::context::Context;
use super::lexer::{self, naturals};
use crate::notation::joined;
use crate::read::declaration::{Declaration, Integers};
use crate::read::entries::Alphabet;
use crate::read::error::{Fault, Parsed, printable};
use crate::read::number::integer;
use crate::read::table::{self, Table};

const LABEL_LINES: usize = 3;

/// More numbers than this on the line of periods make it a row of some other table.
const MOST_PERIODS: usize = 2 * MAX_DIMENSIONS;

fn has_numbers(line: &str, count: usize) -> bool {
    let mut words = lexer::words(line).take(count + 1);
    words.clone().count() == count && words.all(|word| integer(word).is_ok())
}

pub(super) fn is_single(text: &str) -> bool {
    let mut lines = lexer::content(text);
    let mut numbers = |most| naturals(lines.next()?, most);
    let (Some(prime), Some(period)) = (numbers(1), numbers(MOST_PERIODS)) else { return false };
    let has_coordinates =
        |line| lexer::words(line).take(MOST_PERIODS + 2).count() == period.len() + 1;
    prime[0] > 1 && lines.next().is_some_and(has_coordinates)
}

pub(super) fn is_batch(text: &str) -> bool {
    let Some(first) = lexer::content(text).next() else { return false };
    let Some(period) = naturals(first, MOST_PERIODS) else { return false };
    let mut lines = lexer::from(first, text).lines().skip(1);
    let labels: Vec<_> = lines.by_ref().take(LABEL_LINES).collect();
    let is_row =
        |line: &&str| has_numbers(line, period.len()) || has_numbers(line, period.len() + 1);
    // Column numbers above a table start at 0, or have commas between them.
    let is_period = !period.contains(&0) && !first.contains([',', ';']);
    is_period
        && period.iter().any(|&n| n > 1)
        && !labels.iter().all(is_row)
        && lines.next().is_some_and(|line| has_numbers(line, period.len() + 1))
}

pub(super) fn read<'t>(context: &mut Context<'t>) -> Parsed<'t, Vec<Table>> {
    let mut lines = lexer::content(context.body);
    let first = lines.next().unwrap_or(context.body);
    let no_size = |_| Fault::about(first, "is not the size of a field, below 2^64");
    let size = first.trim_matches([' ', '\t', ',', ';', '"']).parse().map_err(no_size)?;
    let said = Declaration { size: Some(size), ..Declaration::default() };
    context.declaration.merge(said).map_err(Fault::placing(first))?;
    let places = places(lines.next().unwrap_or(first), context)?;
    let table = places.fill(lines.map(|line| places.entry(line)))?;
    context.notes.extend(places.alphabet.note());
    Ok(vec![table])
}

pub(super) fn read_batch<'t>(context: &mut Context<'t>) -> Parsed<'t, Vec<Table>> {
    let text = context.body;
    let first = lexer::content(text).next().unwrap_or(text);
    let (places, mut tables) = (places(first, context)?, Vec::new());
    let mut lines = lexer::from(first, text).lines().skip(1);
    let is_entry =
        |line| places.entry(line).is_ok_and(|(point, ..)| places.index(&point).is_some());
    while lines.clone().any(|line| !lexer::is_blank(line) && !line.starts_with("```")) {
        // Labels may be blank, so blank lines before them are dropped only where too many
        // lines precede the entries.
        while lines.clone().next().is_some_and(lexer::is_blank)
            && !lines.clone().nth(LABEL_LINES).is_some_and(is_entry)
        {
            lines.next();
        }
        let labels: Vec<_> = (lines.by_ref().take(LABEL_LINES))
            .map(|line| printable(line.trim().trim_end_matches(['-', ' ']).chars()))
            .filter(|label| !label.is_empty())
            .collect();
        let rows = lines.by_ref().map(lexer::without_comment).filter(|it| !lexer::is_blank(it));
        let number = tables.len() + 1;
        let table = places.fill(rows.take(places.size).map(|line| places.entry(line)));
        let table = table.map_err(|it| it.hint(&format!("in array {number} of the batch")))?;
        let label = if labels.is_empty() { number.to_string() } else { labels.join(" | ") };
        tables.push(Table { label: Some(label), ..table });
    }
    context.notes.extend(places.alphabet.note());
    Ok(tables)
}

/// The places under a line of periods.
fn places<'t>(line: &'t str, context: &Context<'t>) -> Parsed<'t, Places<'t>> {
    let text = context.body;
    // Over a stated prime field these files give any integer, meaning its residue.
    let is_reduced = context.field_size().is_some_and(is_prime) && context.options.map.is_none();
    let integers = Integers::residues_if(is_reduced);
    let declaration = Declaration { integers, ..context.declaration.clone() };
    let alphabet = Alphabet::new(context.options, &declaration).map_err(Fault::placing(text))?;
    let period = naturals(line, MOST_PERIODS);
    let period = period.ok_or_else(|| Fault::about(line, "is no list of periods, such as 6 7"))?;
    Places::new(period, context.options.count_from, text, alphabet).map_err(Fault::placing(line))
}

/// The coordinates of an entry, where they stand, and its value.
type Entry<'t> = (Vec<usize>, &'t str, &'t str);

/// The places of an array, each of which must be given one entry.
#[derive(Debug)]
pub(super) struct Places<'a> {
    period: Vec<usize>,
    size: usize,
    /// The least coordinate.
    origin: usize,
    alphabet: Alphabet<'a>,
}

impl<'a> Places<'a> {
    pub fn new(
        period: Vec<usize>,
        origin: usize,
        text: &str,
        alphabet: Alphabet<'a>,
    ) -> Result<Self, String> {
        let size = table::checked_size(&period, alphabet.max_entries)?;
        // Memory is then linear in the length of the file, whatever period it claims.
        if size > text.len() {
            return Err(format!("the file is too short to give {size} entries"));
        }
        Ok(Self { period, size, origin, alphabet })
    }

    pub fn fill<'t>(
        &self,
        given: impl Iterator<Item = Parsed<'t, Entry<'t>>>,
    ) -> Parsed<'t, Table> {
        let mut entries = Vector::zeros(self.alphabet.field(), self.size);
        let mut is_given = vec![false; self.size];
        for entry in given {
            let (point, at, value) = entry?;
            let refuse =
                |cause: &str| Fault::at(at, format!("({}) is {cause}", joined(&point, ", ")));
            let index = self.index(&point).ok_or_else(|| {
                let (period, origin) = (joined(&self.period, ","), self.origin);
                refuse(&format!("outside the period {period}, whose coordinates start at {origin}"))
                    .hint("in a file of coordinates, --count-from changes that")
            })?;
            if std::mem::replace(&mut is_given[index], true) {
                return Err(refuse("given twice"));
            }
            entries.set(index, self.alphabet.element(value)?);
        }
        if let Some(index) = is_given.iter().position(|&given| !given) {
            let point = index_at(index, &self.period).into_iter().map(|i| i + self.origin);
            return Err(format!("the entry at ({}) is missing", joined(point, ", ")).into());
        }
        Ok(Table { label: None, shape: self.period.clone(), entries })
    }

    /// The row-major index of a point inside the period.
    fn index(&self, point: &[usize]) -> Option<usize> {
        let mut axes = point.iter().map(|i| i.wrapping_sub(self.origin)).zip(&self.period);
        let index = axes.try_fold(0, |index, (i, &n)| (i < n).then(|| index * n + i));
        index.filter(|_| point.len() == self.period.len())
    }

    /// The entry of a line `i j ... value`.
    fn entry<'t>(&self, line: &'t str) -> Parsed<'t, Entry<'t>> {
        let (mut words, count) = (lexer::words(line), self.period.len());
        let coordinate = |word| usize::try_from(integer(word).ok()?).ok();
        match (words.by_ref().take(count).map(coordinate).collect(), words.next(), words.next()) {
            (Some(point), Some(value), None) => Ok((point, line.trim_ascii_start(), value)),
            _ => Err(Fault::about(line, &format!("is not {count} coordinates and a value"))),
        }
    }
}
