//! Results as named values, which print as aligned text or as one line of JSON.

mod array;
mod basis;
mod correlation;
mod ideal;
mod listing;
mod ring;
mod script;
mod sequence;
mod spelling;

use std::io::{self, Write};

use lincomp_ff::{Field, Gf};
use lincomp_polys::Poly;
use lincomp_sequences::Complexity;
use serde_json::Value;

pub use self::basis::BasisReport;
pub use self::correlation::Signal;
pub use self::ideal::IdealReport;
pub use self::listing::{BasisFormat, Listing};
pub use self::ring::{Order, Ring};
pub use self::sequence::Terms;

/// The values of one result, in the order in which they are shown.
#[derive(Clone, Debug, Default)]
pub struct Report {
    rows: Vec<(&'static str, String)>,
    keys: Vec<(&'static str, Value)>,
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
        self.rows.push((name, text.to_string()));
    }

    /// A value for programs.
    fn key(&mut self, name: &'static str, value: impl Into<Value>) {
        self.keys.push((name, value.into()));
    }

    /// A value that both see under one name.
    fn add(&mut self, name: &'static str, value: impl ToString + Into<Value>) {
        self.row(name, value.to_string());
        self.key(name, value);
    }

    /// The names and texts that people see.
    pub fn rows(&self) -> &[(&'static str, String)] {
        &self.rows
    }

    pub fn write_text(&self, out: &mut dyn Write) -> io::Result<()> {
        let width = self.rows().iter().map(|(name, _)| name.len()).max().unwrap_or(0);
        self.rows().iter().try_for_each(|(name, text)| writeln!(out, "{name:width$}  {text}"))
    }

    pub fn write_json(&self, out: &mut dyn Write) -> io::Result<()> {
        self.open_json(out)?;
        writeln!(out, "}}")
    }

    /// The object without its closing brace.
    fn open_json(&self, out: &mut dyn Write) -> io::Result<()> {
        for (index, (name, value)) in self.keys.iter().enumerate() {
            write!(out, "{}\"{name}\":{value}", if index == 0 { '{' } else { ',' })?;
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
