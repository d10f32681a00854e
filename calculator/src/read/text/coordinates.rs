//! Files with a line `i j ... value` for each entry: one array under its prime and periods, or a
//! batch of labelled arrays under their common periods.

use lincomp_ff::Vector;
use lincomp_ff::integer::is_prime;
use lincomp_sequences::MAX_DIMENSIONS;
use lincomp_sequences::period::index_at;

use super::context::Context;
use super::lines::{self, naturals};
use crate::notation::joined;
use crate::read::declaration::{Declaration, Integers};
use crate::read::entries::Alphabet;
use crate::read::error::{self, Fault, excerpt, printable};
use crate::read::number::integer;
use crate::read::table::{self, Table};

const LABEL_LINES: usize = 3;

/// More numbers than this on the line of periods make it a row of some other table.
const MOST_PERIODS: usize = 2 * MAX_DIMENSIONS;

fn has_numbers(line: &str, count: usize) -> bool {
    let mut words = lines::words(line).take(count + 1);
    words.clone().count() == count && words.all(|word| integer(word).is_ok())
}

pub(super) fn is_single(text: &str) -> bool {
    let mut lines = lines::content(text);
    let mut numbers = |most| naturals(lines.next()?, most);
    let (Some(prime), Some(period)) = (numbers(1), numbers(MOST_PERIODS)) else { return false };
    let has_coordinates =
        |line| lines::words(line).take(MOST_PERIODS + 2).count() == period.len() + 1;
    prime[0] > 1 && lines.next().is_some_and(has_coordinates)
}

pub(super) fn is_batch(text: &str) -> bool {
    let Some(first) = lines::content(text).next() else { return false };
    let Some(period) = naturals(first, MOST_PERIODS) else { return false };
    let mut lines = lines::from(first, text).lines().skip(1);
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

pub(super) fn read_single<'t>(
    text: &'t str,
    context: &mut Context<'t, '_>,
) -> Result<Table, Fault<'t>> {
    let mut lines = lines::content(text);
    let first = lines.next().unwrap_or(text);
    let mut words = lines::words(first);
    let size = words.next().and_then(|word| word.parse().ok()).filter(|_| words.next().is_none());
    let expected = "the first line must hold the size of the field, below 2^64, and nothing else";
    let size = Some(size.ok_or_else(|| Fault::at(first, expected))?);
    context
        .declaration
        .merge(Declaration { size, ..Declaration::default() })
        .map_err(Fault::placing(first))?;
    let block = Block::new(lines.next().unwrap_or(first), text, context)?;
    let table = block.read(&mut lines)?;
    if let Some(extra) = lines.next() {
        // Every index is taken, so the line is outside the period or a repetition.
        let index = block.index(extra)?.0;
        return Err(block.twice(extra, index));
    }
    context.notes.extend(block.alphabet.note());
    Ok(table)
}

pub(super) fn read_batch<'t>(
    text: &'t str,
    context: &mut Context<'t, '_>,
) -> Result<Vec<Table>, Fault<'t>> {
    let first = lines::content(text).next().unwrap_or(text);
    let block = Block::new(first, text, context)?;
    let mut lines = lines::from(first, text).lines().skip(1);
    let mut tables = Vec::new();
    while lines.clone().any(|line| !lines::is_blank(line) && !line.starts_with("```")) {
        // Labels may be blank, so blank lines before them are dropped only where too many
        // lines precede the entries.
        while lines.clone().next().is_some_and(lines::is_blank)
            && lines.clone().nth(LABEL_LINES).is_none_or(|line| block.index(line).is_err())
        {
            lines.next();
        }
        let labels: Vec<_> = (lines.by_ref().take(LABEL_LINES))
            .map(|line| printable(line.trim().trim_end_matches(['-', ' ']).chars()))
            .filter(|label| !label.is_empty())
            .collect();
        let mut entries =
            lines.by_ref().map(lines::without_comment).filter(|l| !lines::is_blank(l));
        let number = tables.len() + 1;
        let table = block
            .read(&mut entries)
            .map_err(|f| f.hint(&format!("in array {number} of the batch")))?;
        let label = if labels.is_empty() { number.to_string() } else { labels.join(" | ") };
        tables.push(Table { label: Some(label), ..table });
    }
    context.notes.extend(block.alphabet.note());
    Ok(tables)
}

/// Reads the lines of one array after another.
#[derive(Debug)]
struct Block<'a> {
    period: Vec<usize>,
    size: usize,
    alphabet: Alphabet<'a>,
    /// The least coordinate.
    origin: usize,
}

impl<'a> Block<'a> {
    fn new<'t>(line: &'t str, text: &'t str, context: &Context<'t, 'a>) -> Result<Self, Fault<'t>> {
        // Over a stated prime field these files give any integer, meaning its residue.
        let is_reduced =
            context.field_size().is_some_and(is_prime) && context.options.map.is_none();
        let integers = Integers::residues_if(is_reduced);
        let declaration = Declaration { integers, ..context.declaration.clone() };
        let alphabet = Alphabet::new(context.options, &declaration)
            .map_err(Fault::placing(lines::first(text)))?;
        let period = naturals(line, MOST_PERIODS)
            .ok_or_else(|| Fault::at(line, "this line must hold the periods, such as 6 7"))?;
        let size =
            table::checked_size(&period, alphabet.max_entries).map_err(Fault::placing(line))?;
        // Memory is then linear in the length of the file, whatever period it claims.
        if size > text.len() {
            let message = format!(
                "the period has {size} entries, and the file is too short to give them all"
            );
            return Err(Fault::at(line, message));
        }
        Ok(Self { period, size, alphabet, origin: context.options.count_from })
    }

    fn read<'t>(&self, lines: &mut impl Iterator<Item = &'t str>) -> Result<Table, Fault<'t>> {
        let mut entries = Vector::zeros(self.alphabet.field(), self.size);
        let mut is_given = vec![false; self.size];
        for line in lines.take(self.size) {
            let (index, value) = self.index(line)?;
            if std::mem::replace(&mut is_given[index], true) {
                return Err(self.twice(line, index));
            }
            entries.set(index, self.alphabet.element(value)?);
        }
        if let Some(index) = is_given.iter().position(|&given| !given) {
            let given = error::entries(is_given.iter().filter(|&&given| given).count());
            let point = self.point(index);
            return Err(
                format!("{point} is missing: the file gives {given} of {}", self.size).into()
            );
        }
        Ok(Table { label: None, shape: self.period.clone(), entries })
    }

    /// The row-major index that a line names, and its last word.
    fn index<'t>(&self, line: &'t str) -> Result<(usize, &'t str), Fault<'t>> {
        let dimension = self.period.len();
        let malformed = || {
            let (shown, count) = (excerpt(line.trim()), dimension + 1);
            Fault::at(
                line,
                format!(
                    "expected {count} numbers, the coordinates and a value, but found: {shown}"
                ),
            )
        };
        let mut words = lines::words(line);
        let mut index = 0;
        for &n in &self.period {
            let word = words.next().ok_or_else(malformed)?;
            let coordinate = integer(word).map_err(|_| malformed())?;
            let Some(i) = usize::try_from(coordinate)
                .ok()
                .and_then(|i| i.checked_sub(self.origin))
                .filter(|&i| i < n)
            else {
                let point = joined(lines::words(line).take(dimension).map(excerpt), ", ");
                let period = joined(&self.period, ",");
                let message = format!(
                    "({point}) is outside the period {period}; coordinates start at {}, unless \
                     --count-from changes that",
                    self.origin
                );
                return Err(Fault::at(word, message));
            };
            index = index * n + i;
        }
        let value = words.next().filter(|_| words.next().is_none()).ok_or_else(malformed)?;
        Ok((index, value))
    }

    fn twice<'t>(&self, line: &'t str, index: usize) -> Fault<'t> {
        Fault::at(line, format!("{} is given twice", self.point(index)))
    }

    /// The coordinates of an index, as the file has them.
    fn point(&self, index: usize) -> String {
        let coordinates = index_at(index, &self.period).into_iter().map(|i| i + self.origin);
        format!("({})", joined(coordinates, ", "))
    }
}
