//! The files that a result offers.

use std::io::{self, Write};

use serde::{Deserialize, Serialize};

use super::message::BatchRow;
use crate::report::BasisFormat;
use crate::write::Format;

/// A file, by its place in [`FILES`].
#[derive(Clone, Copy, Debug, Deserialize, Serialize)]
pub struct Download(usize);

#[derive(Clone, Copy, Debug)]
pub enum Content {
    Measures,
    Array(Format),
    Picture,
    Basis(BasisFormat),
    Staircase,
    Correlation,
}

const TEXT: &str = "text/plain; charset=utf-8";
const CSV: &str = "text/csv; charset=utf-8";
const JSON: &str = "application/json";
const SVG: &str = "image/svg+xml";

/// The name, the label of the link, the media type and the content of each file.
const FILES: [(&str, &str, &str, Content); 12] = [
    ("measures.csv", "CSV", CSV, Content::Measures),
    ("array.csv", "CSV", CSV, Content::Array(Format::Csv)),
    ("array.json", "JSON", JSON, Content::Array(Format::Json)),
    ("array.npy", "NumPy", "application/octet-stream", Content::Array(Format::Npy)),
    ("array.svg", "SVG", SVG, Content::Picture),
    ("staircase.svg", "SVG", SVG, Content::Staircase),
    ("correlation.svg", "SVG", SVG, Content::Correlation),
    ("basis.txt", "Text", TEXT, Content::Basis(BasisFormat::Text)),
    ("basis.json", "JSON", JSON, Content::Basis(BasisFormat::Json)),
    ("basis.tex", "LaTeX", TEXT, Content::Basis(BasisFormat::Latex)),
    ("basis.sing", "Singular", TEXT, Content::Basis(BasisFormat::Singular)),
    ("basis.sage", "Sage", TEXT, Content::Basis(BasisFormat::Sage)),
];

impl Download {
    pub fn all() -> impl Iterator<Item = Self> {
        (0..FILES.len()).map(Self)
    }

    pub fn name(self) -> &'static str {
        FILES[self.0].0
    }

    pub fn label(self) -> &'static str {
        FILES[self.0].1
    }

    pub fn media_type(self) -> &'static str {
        FILES[self.0].2
    }

    pub fn content(self) -> Content {
        FILES[self.0].3
    }
}

/// Writes a line of CSV for each array.
pub fn write_measures(out: &mut dyn Write, rows: &[BatchRow]) -> io::Result<()> {
    writeln!(out, "item,label,entries,complexity,normalized,joint,joint_normalized,unfolded")?;
    for BatchRow { item, label, scores } in rows {
        let (all, joint) = (&scores.multidimensional, &scores.joint);
        let unfolded = scores.unfolded.map(|value| value.to_string()).unwrap_or_default();
        write!(out, "{item},{},{},", text_cell(label), all.size)?;
        writeln!(
            out,
            "{},{},{},{},{unfolded}",
            all.value, all.normalized, joint.value, joint.normalized
        )?;
    }
    Ok(())
}

/// A quoted cell. An apostrophe keeps a spreadsheet from taking it for a formula.
fn text_cell(text: &str) -> String {
    let mark = if text.trim_start().starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    format!("\"{mark}{}\"", text.replace('"', "\"\""))
}
