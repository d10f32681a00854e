//! The computation of one job, in a process of its own.

use std::io::{self, BufRead, BufWriter, Read, Write};
use std::{process, thread};

use lincomp_groebner::Solver;
use lincomp_polys::Monomial;
use lincomp_sequences::Complexity;

use super::catalogue::{AXIS, ORDER, SIGNAL, VARIABLES};
use super::correlation;
use super::download::{Content, write_measures};
use super::limits::{ENTRIES_OF_ALL_SETS, Limits, MEMORY, counted, grouped, is_of_middle_rank};
use super::message::{
    Abridgement, BatchRow, Correlated, Excerpt, Measured, Message, Problem, Score, Scores, Task,
};
use super::query::Query;
use super::source::Source;
use crate::error::Error;
use crate::notation::{joined, typeset_monomial};
use crate::report::{BasisReport, Order, Signal};
use crate::specimen::Specimen;
use crate::{picture, write};

/// The polynomials shown from the start and from the end of a long basis.
const FIRST_AND_LAST: (usize, usize) = (12, 4);
/// The terms shown of a polynomial that has over twice as many.
const TERMS: usize = 20;
/// The arrays of a batch that one page lists.
const BATCH_PAGE: usize = 50;

/// Does the task on standard input, and answers on standard output.
pub fn work() -> io::Result<()> {
    let mut line = String::new();
    io::stdin().lock().read_line(&mut line)?;
    let task: Task = serde_json::from_str(&line)?;
    let mut data = vec![0; task.data_bytes];
    io::stdin().read_exact(&mut data)?;
    // The server holds the pipe open, so the input ends only if the server itself has ended.
    thread::spawn(|| {
        let _ = io::stdin().read(&mut [0]);
        process::exit(1);
    });

    let mut out = Announcing {
        out: BufWriter::with_capacity(1 << 16, io::stdout().lock()),
        has_begun: false,
    };
    let done = Query::parse(&task.query).and_then(|query| {
        let work = Work::new(&query, &data, task.limits)?;
        match task.download {
            Some(download) => work.write(&mut out, download.content()),
            None => work.show(|message| send(&mut out.out, &message)),
        }
    });
    match done {
        Ok(()) => out.flush(),
        Err(problem) if out.has_begun => Err(io::Error::other(problem.message)),
        Err(problem) => send(&mut out.out, &Message::Refused(problem)),
    }
}

fn send(out: &mut impl Write, message: &Message) -> io::Result<()> {
    serde_json::to_writer(&mut *out, message)?;
    writeln!(out)?;
    out.flush()
}

/// Sends [`Message::File`] before the first byte, so that until then a refusal can take its place.
struct Announcing<W> {
    out: W,
    has_begun: bool,
}

impl<W: Write> Write for Announcing<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if !std::mem::replace(&mut self.has_begun, true) {
            send(&mut self.out, &Message::File)?;
        }
        self.out.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}

/// A query whose values are understood, with its arrays.
#[derive(Debug)]
pub struct Work<'q> {
    source: Source,
    order: Option<Order>,
    variables: Option<&'q str>,
    axis: Option<usize>,
    signal: Signal,
    /// Whether the array is a whole set, with its members along axis 0.
    is_set: bool,
    limits: Limits,
}

impl<'q> Work<'q> {
    pub fn new(query: &'q Query, data: &[u8], limits: Limits) -> Result<Self, Problem> {
        Ok(Self {
            order: match query.order() {
                Some(_) => query.choice(ORDER.option)?.or(Some(Order::Grlex)),
                None => None,
            },
            variables: query.get(VARIABLES.option),
            axis: query.number(AXIS.option)?,
            signal: query.choice(SIGNAL.option)?.unwrap_or(Signal::Phases),
            is_set: query.words().iter().any(|word| word == "--set")
                && query.get("member").is_none(),
            source: Source::load(query, data, limits.max_entries)?,
            limits,
        })
    }

    /// Computes the parts of a page, and hands over each as soon as it is known.
    pub fn show(&self, mut send: impl FnMut(Message) -> io::Result<()>) -> Result<(), Problem> {
        send(Message::Measured(Box::new(self.measured()?))).map_err(Problem::general)?;
        let (array, mut is_huge) = (&self.source.specimen().array, false);
        if array.dimensions() > 1 {
            let sets = self.sets_of_axes();
            is_huge = sets.as_deref().is_ok_and(is_of_middle_rank);
            let scored =
                |sets: Vec<_>| sets.into_iter().map(|(axes, joint)| (axes, score(joint))).collect();
            send(Message::Sets(sets.map(scored))).map_err(Problem::general)?;
        }
        let correlation = self.correlation().map_err(|problem| problem.message);
        send(Message::Correlation(correlation)).map_err(Problem::general)?;
        let Some(order) = self.order else { return Ok(()) };
        if is_huge && array.size() as u64 <= self.limits.max_basis_entries {
            let reason = format!(
                "the array has {} and a complexity far from both the least and the greatest, so \
                 its basis is likely to be slow to find and to have many millions of terms; it is \
                 computed only for a download",
                counted(array.size(), "entry", "entries")
            );
            return send(Message::BasisOnRequest(reason)).map_err(Problem::general);
        }
        let message = match self.basis(order) {
            Ok(report) => Message::Basis(abridge(&report)),
            Err(Problem { key: None, message }) => Message::NoBasis(message),
            Err(problem) => return Err(problem),
        };
        send(message).map_err(Problem::general)
    }

    fn write(&self, out: &mut dyn Write, content: Content) -> Result<(), Problem> {
        let basis = || self.basis(self.order.unwrap_or(Order::Grlex));
        let written = match content {
            Content::Measures => write_measures(out, &self.rows(0..self.source.specimens.len())?),
            Content::Array(format) => write::array(out, format, &self.source.specimen().array),
            Content::Picture => out.write_all(self.picture().as_bytes()),
            Content::Correlation => out.write_all(self.correlation()?.picture.as_bytes()),
            Content::Basis(format) => return Ok(basis()?.write(out, format)?),
            Content::Staircase => out.write_all(basis()?.staircase().as_bytes()),
        };
        written.map_err(Problem::general)
    }

    fn measured(&self) -> Result<Measured, Problem> {
        let Source { specimens, chosen, notes } = &self.source;
        let start = chosen - chosen % BATCH_PAGE;
        let rows = self.rows(start..specimens.len().min(start + BATCH_PAGE))?;
        let Specimen { label, array } = self.source.specimen();
        let facts = [
            ("Field", array.field().to_string()),
            ("Period", joined(array.period(), " × ")),
            ("Entries", grouped(array.size())),
        ];
        let facts = facts.into_iter().chain(label.clone().map(|label| ("Label", label)));
        Ok(Measured {
            facts: facts.map(|(name, value)| (name.into(), value)).collect(),
            notes: notes.clone(),
            scores: rows[chosen - start].scores.clone(),
            dimensions: array.dimensions(),
            axis: self.axis.unwrap_or(array.dimensions() - 1),
            picture: self.picture(),
            count: specimens.len(),
            item: chosen + 1,
            batch: if specimens.len() > 1 { rows } else { Vec::new() },
        })
    }

    fn rows(&self, indices: impl Iterator<Item = usize>) -> Result<Vec<BatchRow>, Problem> {
        let row = |index: usize| {
            let Specimen { label, array } = &self.source.specimens[index];
            let last = array.dimensions() - 1;
            let axis = self.axis.unwrap_or(last);
            if axis > last {
                return Err(Problem::at(
                    AXIS.option,
                    format!("there is no axis {axis}: the last is {last}"),
                ));
            }
            let measures = solver().compare(array, axis).map_err(Error::from)?;
            let scores = Scores {
                multidimensional: score(measures.multidimensional),
                joint: score(measures.joint),
                unfolded: measures.unfolded.map(Complexity::value),
            };
            Ok(BatchRow { item: index + 1, label: label.clone().unwrap_or_default(), scores })
        };
        indices.map(row).collect()
    }

    fn sets_of_axes(&self) -> Result<Vec<(Vec<usize>, Complexity)>, String> {
        let array = &self.source.specimen().array;
        let sets = (1u64 << array.dimensions()) - 1;
        if sets.saturating_mul(array.size() as u64) > ENTRIES_OF_ALL_SETS {
            return Err(format!(
                "the array is too large for the page to measure its {} sets of axes; on the \
                 command line, compare --axes measures any one",
                grouped(sets)
            ));
        }
        solver()
            .joint_complexities(array)
            .map_err(|error| Problem::from(Error::from(error)).message)
    }

    fn correlation(&self) -> Result<Correlated, Problem> {
        let specimen = self.source.specimen();
        Ok(match self.is_set {
            true => correlation::of_set(specimen, self.signal)?,
            false => correlation::of_array(&specimen.array, self.signal)?,
        })
    }

    fn picture(&self) -> String {
        let array = &self.source.specimen().array;
        picture::array(array.period(), array.field().q(), |index| array.entries().entry(index))
    }

    fn basis(&self, order: Order) -> Result<BasisReport, Problem> {
        let specimen = self.source.specimen();
        let (size, most) = (specimen.array.size(), self.limits.max_basis_entries);
        if size as u64 > most {
            let (size, most) = (counted(size, "entry", "entries"), grouped(most));
            return Err(Problem::general(format!(
                "the array has {size}, and the page finds a basis for at most {most}; the \
                 command line has no such limit"
            )));
        }
        Ok(BasisReport::new(specimen, &solver(), None, order, self.variables)?)
    }
}

fn solver() -> Solver<'static> {
    Solver::new().memory_limit(MEMORY.bytes())
}

fn score(complexity: Complexity) -> Score {
    let (normalized, rounded) = (complexity.to_string(), format!("{complexity:.4}"));
    Score { value: complexity.value(), size: complexity.size(), normalized, rounded }
}

fn abridge(report: &BasisReport) -> Abridgement {
    let (basis, ring) = (&report.basis, &report.listing.ring);
    let count = basis.leading_monomials().len();
    let first = count.min(FIRST_AND_LAST.0);
    let last = (count - first).min(FIRST_AND_LAST.1);
    let excerpts = |start: usize, count: usize| {
        let numbered = (1..).zip(basis.sorted_terms()).skip(start).take(count);
        numbered.map(|(number, terms)| excerpt(number, terms, &ring.names)).collect()
    };
    let sizes =
        [counted(count, "polynomial", "polynomials"), counted(basis.term_count(), "term", "terms")];
    Abridgement {
        summary: format!("{} · {}", ring.describe_order(), sizes.join(" · ")),
        staircase: report.staircase(),
        first: excerpts(0, first),
        omitted: count - first - last,
        last: excerpts(count - last, last),
    }
}

fn excerpt(
    number: usize,
    mut terms: impl Iterator<Item = (u64, Monomial)>,
    names: &[String],
) -> Excerpt {
    let typeset = |(coefficient, monomial): (u64, Monomial)| match coefficient {
        _ if monomial.is_one() => coefficient.to_string(),
        1 => typeset_monomial(monomial.exponents(), names),
        _ => format!("{coefficient}{}", typeset_monomial(monomial.exponents(), names)),
    };
    let mut shown: Vec<_> = terms.by_ref().take(2 * TERMS).map(typeset).collect();
    let total = shown.len() + terms.count();
    if total > 2 * TERMS {
        shown.truncate(TERMS);
    }
    Excerpt { number, omitted: total - shown.len(), terms: shown }
}
