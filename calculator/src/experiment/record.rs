//! What is measured of one member of a family, as a row of CSV or a line of JSON.

use lincomp_constructions::Member;
use lincomp_groebner::Solver;
use lincomp_sequences::Complexity;
use serde_json::{Value, json};

use crate::error::Result;
use crate::notation::joined;

const COLUMNS: [&str; 14] = [
    "family",
    "p",
    "alpha",
    "constant",
    "coefficients",
    "field",
    "period",
    "complexity",
    "normalized",
    "column_or_floor_complexity",
    "column_or_floor_normalized",
    "joint",
    "joint_normalized",
    "formula",
];
/// The first columns name the member.
const KEY_COLUMNS: usize = 5;

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum RowFormat {
    Csv,
    /// One object a line
    Json,
}

impl RowFormat {
    /// What comes before the first row.
    pub fn header(self) -> String {
        match self {
            Self::Csv => joined(COLUMNS, ",") + "\n",
            Self::Json => String::new(),
        }
    }
}

/// What tells a member from all others.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Key(String);

impl Key {
    pub fn of(member: &Member) -> Self {
        Self::from_values(&key_values(member))
    }

    /// The key of a row that was written earlier, or `None` if the line is no such row.
    pub fn of_row(line: &str, format: RowFormat) -> Option<Self> {
        match format {
            RowFormat::Csv => {
                let cells: Vec<_> = line.split(',').collect();
                (cells.len() == COLUMNS.len()).then(|| Self(cells[..KEY_COLUMNS].join(",")))
            }
            RowFormat::Json => {
                let object: Value = serde_json::from_str(line).ok()?;
                let values: Vec<_> =
                    COLUMNS.iter().map(|name| object.get(name).cloned()).collect::<Option<_>>()?;
                Some(Self::from_values(&values[..KEY_COLUMNS]))
            }
        }
    }

    fn from_values(values: &[Value]) -> Self {
        Self(csv(values))
    }
}

fn key_values(member: &Member) -> [Value; KEY_COLUMNS] {
    [
        json!(member.family().to_string()),
        json!(member.size()),
        json!(member.primitive_element().map(|alpha| alpha.value())),
        json!(member.constant()),
        json!(member.quadratic()),
    ]
}

/// The cells of the first columns. None holds a comma, so none needs quotes.
fn csv(values: &[Value]) -> String {
    let cells = COLUMNS.iter().zip(values).map(|(&name, value)| match value {
        Value::Null => String::new(),
        Value::String(text) => text.clone(),
        Value::Array(items) => joined(items, if name == "period" { "x" } else { " " }),
        _ => value.to_string(),
    });
    joined(cells, ",")
}

#[derive(Clone, Debug)]
pub struct Record {
    pub member: Member,
    pub period: Vec<usize>,
    pub complexity: Complexity,
    pub column_or_floor: Option<Complexity>,
    pub joint: Complexity,
    pub formula: Option<usize>,
}

impl Record {
    pub fn measure(member: Member, solver: &Solver<'_>) -> Result<Self> {
        let array = member.array()?;
        let measures = solver.compare(&array, array.dimensions() - 1)?;
        let column_or_floor = match member.column_or_floor()? {
            Some(part) => Some(Complexity::new(solver.complexity(&part)?, part.size())?),
            None => None,
        };
        Ok(Self {
            period: array.period().to_vec(),
            complexity: measures.multidimensional,
            column_or_floor,
            joint: measures.joint,
            formula: member.formula()?,
            member,
        })
    }

    /// The row, with its line end.
    pub fn row(&self, format: RowFormat) -> String {
        let mut values = Vec::from(key_values(&self.member));
        values.extend([json!(self.member.family().field().q()), json!(self.period)]);
        for measure in [Some(self.complexity), self.column_or_floor, Some(self.joint)] {
            values.extend([
                json!(measure.map(Complexity::value)),
                json!(measure.map(|m| m.to_string())),
            ]);
        }
        values.push(json!(self.formula));
        match format {
            RowFormat::Csv => csv(&values) + "\n",
            RowFormat::Json => {
                let pairs =
                    COLUMNS.iter().zip(values).map(|(name, value)| format!("\"{name}\":{value}"));
                format!("{{{}}}\n", joined(pairs, ","))
            }
        }
    }
}
