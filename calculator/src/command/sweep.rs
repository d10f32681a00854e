//! `lincomp sweep`.

use std::collections::HashSet;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::str::FromStr;

use lincomp_constructions::{Family, Member};

use super::solving::Solving;
use super::{console, ledger};
use crate::error::{Error, Result};
use crate::experiment::{Key, Record, RowFormat, in_parallel};
use crate::field::parse_size;
use crate::read::{MAX_ENTRIES, checked_size};

const EXAMPLES: &str = "\
Examples:
  lincomp sweep --family f1 --max 50
  lincomp sweep --family a2 --max 125 --output a2-sweep.csv
  lincomp sweep --family a1 -p 31 --all-parameters --json
  lincomp sweep --family a3 --max 13 --shard 1/4 --output part-1.csv";

/// Measure a family over its sizes or its parameters, one row for each array
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The family: f1, f2, a1, a2, a3, a4 or a5
    #[arg(long, value_name = "NAME")]
    family: Family,

    /// The least size
    #[arg(long, value_name = "N", default_value_t = 3)]
    min: u64,

    /// The greatest size
    #[arg(long, value_name = "N", required_unless_present = "size")]
    max: Option<u64>,

    /// One size only
    #[arg(short = 'p', visible_short_alias = 'q', long, value_name = "N")]
    #[arg(value_parser = parse_size, conflicts_with_all = ["min", "max"])]
    size: Option<u64>,

    /// Take every primitive element, constant and quadratic, and not just the default
    #[arg(long)]
    all_parameters: bool,

    /// Take every Nth array, starting with the Ith; I may count from 1 to N or from 0 to N - 1
    #[arg(long, value_name = "I/N", default_value = "1/1")]
    shard: Shard,

    /// Append to a file, leaving out the arrays that it holds already
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    /// How to write the rows [default: json for an --output in .json or .jsonl, else csv]
    #[arg(long)]
    format: Option<RowFormat>,

    /// The same as --format json
    #[arg(long, conflicts_with = "format")]
    json: bool,

    #[command(flatten)]
    solving: Solving,
}

/// The jobs whose number is `index` modulo `count`, where the first job has the number 1.
#[derive(Clone, Copy, Debug)]
struct Shard {
    index: usize,
    count: usize,
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let parse = |(index, count): (&str, &str)| {
            Some(Self { index: index.parse().ok()?, count: count.parse().ok()? })
        };
        let shard = text.split_once('/').and_then(parse);
        shard
            .filter(|shard| shard.count > 0 && shard.index <= shard.count)
            .ok_or("write I/N with I at most N, as in 2/8")
    }
}

impl Arguments {
    pub fn run(self) -> Result<()> {
        let sizes = self.sizes()?;
        let Some(path) = self.output.as_deref().filter(|path| *path != Path::new("-")) else {
            let (mut out, format) = (io::stdout(), self.format());
            let mut sweep = || {
                out.write_all(format.header().as_bytes())?;
                self.sweep(&sizes, HashSet::new(), &mut out)
            };
            return sweep().map_err(|error| error.naming("standard output".as_ref()));
        };
        let (mut file, done) =
            ledger::open(path, self.format()).map_err(|error| error.naming(path))?;
        if !done.is_empty() {
            console::remark(
                "note",
                format!("resuming {}, which holds {} rows", path.display(), done.len()),
            );
        }
        self.sweep(&sizes, done, &mut file).map_err(|error| error.naming(path))
    }

    fn format(&self) -> RowFormat {
        let extension = self.output.as_deref().and_then(Path::extension);
        let is_json = self.json
            || extension.is_some_and(|extension| extension == "json" || extension == "jsonl");
        self.format.unwrap_or(if is_json { RowFormat::Json } else { RowFormat::Csv })
    }

    /// The valid sizes in the range, up to the size limit.
    fn sizes(&self) -> Result<Vec<u64>> {
        let family = self.family;
        let check = |size| {
            checked_size(&family.period(size).map_err(|error| error.to_string())?, MAX_ENTRIES)
        };
        if let Some(size) = self.size {
            return check(size).map(|_| vec![size]).map_err(Error::in_option("size"));
        }
        let (min, max) = (self.min, self.max.unwrap_or(u64::MAX));
        let mut sizes = Vec::new();
        for size in family.sizes().take_while(|&size| size <= max) {
            if let Err(cause) = check(size) {
                console::remark("note", format!("the sweep ends before size {size}, as {cause}"));
                break;
            }
            sizes.extend((size >= min).then_some(size));
        }
        if sizes.is_empty() {
            return Err(Error::in_option("max")(format!(
                "{family} has no valid size from {min} to {max}"
            )));
        }
        Ok(sizes)
    }

    /// The members of this shard, made as they are needed.
    fn members(&self, sizes: &[u64]) -> impl Iterator<Item = Member> + Send + use<> {
        let Self { family, all_parameters, shard: Shard { index, count }, .. } = *self;
        let at_size = move |size| -> Box<dyn Iterator<Item = Member> + Send> {
            match all_parameters {
                true => Box::new(family.members(size).expect("the size is valid")),
                false => Box::new(std::iter::once(family.member(size).expect("the size is valid"))),
            }
        };
        let first = index.checked_sub(1).unwrap_or(count - 1);
        Vec::from(sizes).into_iter().flat_map(at_size).skip(first).step_by(count)
    }

    fn sweep(&self, sizes: &[u64], done: HashSet<Key>, out: &mut dyn Write) -> Result<()> {
        let bar = console::progress(self.family.to_string(), 0);
        if !bar.is_hidden() {
            // There may be billions of members, so they are counted while the work goes on.
            let (bar, members) = (bar.downgrade(), self.members(sizes));
            std::thread::spawn(move || {
                members.map_while(|_| bar.upgrade()).for_each(|bar| bar.inc_length(1))
            });
        }
        let (solving, format) = (self.solving, self.format());
        let row = move |member| match done.contains(&Key::of(&member)) {
            true => Ok(String::new()),
            false => Ok(Record::measure(member, &solving.solver())?.row(format)),
        };
        let outcome = in_parallel(self.members(sizes), row).try_for_each(|row| {
            let row = row?;
            bar.inc(1);
            match self.output {
                Some(_) => Ok(out.write_all(row.as_bytes())?),
                None => Ok(bar.suspend(|| out.write_all(row.as_bytes()))?),
            }
        });
        bar.finish_and_clear();
        outcome
    }
}
