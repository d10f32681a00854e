//! What the server and a worker tell each other, as one line of JSON each.

use lincomp_ff::Memory;
use serde::{Deserialize, Serialize};

use super::download::Download;
use super::limits::{Limits, MEMORY};
use crate::error::Error;

/// The work of one job. The bytes of the user's text or file follow it.
#[derive(Debug, Deserialize, Serialize)]
pub struct Task {
    /// As in an address.
    pub query: String,
    /// The file to write, in place of the parts of a page.
    pub download: Option<Download>,
    pub limits: Limits,
    pub data_bytes: usize,
}

#[derive(Debug, Deserialize, Serialize)]
pub enum Message {
    /// Sent before the basis is begun, so that it survives if the basis runs out of time.
    Measured(Box<Measured>),
    /// The joint complexity over each set of axes, or the reason for its absence.
    Sets(Result<Sets, String>),
    /// The correlation, or the reason for its absence.
    Correlation(Result<Correlated, String>),
    Basis(Abridgement),
    /// The basis is beyond a limit, for this reason.
    NoBasis(String),
    /// The basis is left to the downloads, for this reason.
    BasisOnRequest(String),
    /// The rest of the output is the download.
    File,
    Refused(Problem),
}

/// Each set of axes, with the joint complexity over it.
pub type Sets = Vec<(Vec<usize>, Score)>;

/// An array and its measures, ready to be shown.
#[derive(Debug, Deserialize, Serialize)]
pub struct Measured {
    /// Names and values that describe the array.
    pub facts: Vec<(String, String)>,
    /// What the reader skipped or assumed.
    pub notes: Vec<String>,
    pub scores: Scores,
    pub dimensions: usize,
    /// The axis of the joint complexity.
    pub axis: usize,
    pub picture: String,
    /// The number of arrays in the file.
    pub count: usize,
    /// The place of this array in the file, from 1.
    pub item: usize,
    /// This array and its neighbours, if the file is a batch.
    pub batch: Vec<BatchRow>,
}

#[derive(Clone, Debug, Deserialize, Serialize)]
pub struct Scores {
    pub multidimensional: Score,
    pub joint: Score,
    pub unfolded: Option<usize>,
}

/// A complexity, out of the most that it could be.
#[derive(Clone, Debug, Deserialize, Serialize)]
pub struct Score {
    pub value: usize,
    pub size: usize,
    pub normalized: String,
    pub rounded: String,
}

#[derive(Debug, Deserialize, Serialize)]
pub struct BatchRow {
    pub item: usize,
    pub label: String,
    pub scores: Scores,
}

/// A correlation, ready to be shown.
#[derive(Debug, Deserialize, Serialize)]
pub struct Correlated {
    /// Names and values that sum it up.
    pub facts: Vec<(String, String)>,
    pub picture: String,
}

/// As much of a basis as a page can show.
#[derive(Debug, Deserialize, Serialize)]
pub struct Abridgement {
    /// The order and the size of the whole basis.
    pub summary: String,
    pub staircase: String,
    pub first: Vec<Excerpt>,
    /// The number of polynomials between the first and the last.
    pub omitted: usize,
    pub last: Vec<Excerpt>,
}

/// The greatest terms of a polynomial.
#[derive(Debug, Deserialize, Serialize)]
pub struct Excerpt {
    /// Its place in the basis, from 1.
    pub number: usize,
    pub terms: Vec<String>,
    pub omitted: usize,
}

/// A mistake in a request, with the key of the field that it belongs beside.
#[derive(Clone, Debug, Deserialize, Serialize)]
pub struct Problem {
    pub key: Option<String>,
    pub message: String,
}

impl Problem {
    pub fn at(key: &str, message: impl ToString) -> Self {
        Self { key: Some(key.into()), message: message.to_string() }
    }

    pub fn general(message: impl ToString) -> Self {
        Self { key: None, message: message.to_string() }
    }
}

impl From<Error> for Problem {
    fn from(error: Error) -> Self {
        match error {
            Error::Option { option, message } => Self::at(option, message),
            // Such a message names the flag that is missing.
            Error::Usage(message) => {
                let key = message.split(' ').find_map(|word| match word {
                    "-p" => Some("size"),
                    _ => word.strip_prefix("--").map(|option| option.trim_end_matches(',')),
                });
                Self { key: key.map(Into::into), message }
            }
            Error::Solver(lincomp_groebner::Error::MemoryLimit { needed, .. }) => {
                Self::general(format!(
                    "this needs about {:.1} of memory, and the page allows {MEMORY}; use the command \
                     line, with --memory-limit",
                    Memory::from_bytes(needed)
                ))
            }
            other => Self::general(other),
        }
    }
}
