//! Results as named values, which print as aligned text or as one line of JSON.

mod array;
mod basis;
mod correlation;
mod ideal;
mod listing;
mod numbers;
mod ring;
mod script;
mod sequence;
mod set;
mod spelling;

use std::io::{self, Write};

use lincomp_ff::{Field, Gf};
use lincomp_polys::Poly;
use lincomp_sequences::Complexity;
use serde_json::Value;

pub use self::basis::BasisReport;
pub use self::correlation::{Signal, spell_peak};
pub use self::ideal::IdealReport;
pub use self::listing::{BasisFormat, Listing};
use self::numbers::Numbers;
pub use self::ring::{Order, Ring};
pub use self::sequence::Terms;
pub use self::set::{Members, spell_place};

/// The values of one result, in the order in which they are shown.
#[derive(Clone, Debug, Default)]
pub struct Report {
    rows: Vec<(&'static str, Cell<String>)>,
    keys: Vec<(&'static str, Cell<Value>)>,
}

/// A value that is ready to print, or a list that is too long to hold in that form.
#[derive(Clone, Debug)]
enum Cell<T> {
    Short(T),
    Long(Numbers),
}

impl Report {
    /// The label and the field, with which every report opens.
    fn over(label: Option<&str>, field: &Gf) -> Self {
        let mut report = Self::default();
        if let Some(label) = label {
            report.add("label", label);
        }
        report.row("field", field);
        report.key("field", field.q());
        if let Some(modulus) = field.modulus() {
            report.key("modulus", modulus);
        }
        report
    }

    /// A line for people.
    fn row(&mut self, name: &'static str, text: impl ToString) {
        self.rows.push((name, Cell::Short(text.to_string())));
    }

    /// A value for programs.
    fn key(&mut self, name: &'static str, value: impl Into<Value>) {
        self.keys.push((name, Cell::Short(value.into())));
    }

    /// A value that both see under one name.
    fn add(&mut self, name: &'static str, value: impl ToString + Into<Value>) {
        self.row(name, value.to_string());
        self.key(name, value);
    }

    /// A line for people that lists numbers.
    fn long_row(&mut self, name: &'static str, numbers: Numbers) {
        self.rows.push((name, Cell::Long(numbers)));
    }

    /// A list of numbers for programs.
    fn long_key(&mut self, name: &'static str, numbers: Numbers) {
        self.keys.push((name, Cell::Long(numbers)));
    }

    /// The names and texts that people see, but for long lists.
    fn short_rows(&self) -> impl Iterator<Item = (&'static str, &str)> {
        self.rows.iter().filter_map(|(name, cell)| match cell {
            Cell::Short(text) => Some((*name, text.as_str())),
            Cell::Long(_) => None,
        })
    }

    pub fn write_text(&self, out: &mut dyn Write) -> io::Result<()> {
        let width = self.rows.iter().map(|(name, _)| name.len()).max().unwrap_or(0);
        for (name, cell) in &self.rows {
            write!(out, "{name:width$}  ")?;
            match cell {
                Cell::Short(text) => write!(out, "{text}")?,
                Cell::Long(numbers) => numbers.write(out, b' ')?,
            }
            writeln!(out)?;
        }
        Ok(())
    }

    pub fn write_json(&self, out: &mut dyn Write) -> io::Result<()> {
        self.open_json(out)?;
        writeln!(out, "}}")
    }

    /// The object without its closing brace.
    fn open_json(&self, out: &mut dyn Write) -> io::Result<()> {
        for (index, (name, cell)) in self.keys.iter().enumerate() {
            write!(out, "{}\"{name}\":", if index == 0 { '{' } else { ',' })?;
            match cell {
                Cell::Short(value) => write!(out, "{value}")?,
                Cell::Long(numbers) => {
                    write!(out, "[")?;
                    numbers.write(out, b',')?;
                    write!(out, "]")?;
                }
            }
        }
        Ok(())
    }
}

/// A normalized complexity, exact and then rounded.
fn fraction(complexity: Complexity) -> String {
    format!("{complexity} ({complexity:.6})")
}

/// A polynomial, or its size if it would fill the screen.
fn abridged(polynomial: &Poly<Gf>) -> String {
    match (polynomial.coefficients().weight(), polynomial.degree()) {
        (terms @ 201.., Some(degree)) => {
            format!("of degree {degree}, with {terms} terms; --json gives them")
        }
        _ => polynomial.to_string(),
    }
}
