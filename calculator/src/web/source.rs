//! The arrays that a query names, from the constructions and readers of the command line.

use std::error::Error as _;

use clap::Parser;
use clap::error::{ContextKind, ContextValue};

use super::limits::EXPANDED_BYTES;
use super::message::Problem;
use super::query::{DATA, ITEM, Query};
use crate::construction::{Frame, Recipe};
use crate::specimen::Specimen;
use crate::{field, notation, read};

#[derive(Debug)]
pub struct Source {
    /// One array, or those of a batch.
    pub specimens: Vec<Specimen>,
    /// The index of the one to show.
    pub chosen: usize,
    pub notes: Vec<String>,
}

impl Source {
    pub fn load(query: &Query, data: &[u8], max_entries: u64) -> Result<Self, Problem> {
        if !query.input.is_own() {
            return Ok(Self {
                specimens: vec![construct(query, max_entries)?],
                chosen: 0,
                notes: Vec::new(),
            });
        }
        let read::Reading { tables, notes } =
            read::read(data, &reading_options(query, max_entries)?)
                .map_err(|error| Problem::at(DATA, error))?;
        let specimens: Vec<_> =
            tables.into_iter().map(Specimen::try_from).collect::<Result<_, _>>()?;
        let (item, count) = (query.number(ITEM)?.unwrap_or(1), specimens.len());
        if !(1..=count).contains(&item) {
            return Err(Problem::general(format!(
                "there is no array {item}, as the file holds {count}"
            )));
        }
        Ok(Self { specimens, chosen: item - 1, notes })
    }

    pub fn specimen(&self) -> &Specimen {
        &self.specimens[self.chosen]
    }
}

#[derive(Debug, Parser)]
#[command(no_binary_name = true)]
struct Construction {
    #[command(flatten)]
    recipe: Recipe,
    #[command(flatten)]
    frame: Frame,
}

/// Parses the very words that the page shows as a command, so the two cannot disagree.
fn construct(query: &Query, max_entries: u64) -> Result<Specimen, Problem> {
    let Construction { recipe, frame } =
        Construction::try_parse_from(query.words()).map_err(|error| {
            match (
                error.get(ContextKind::InvalidArg),
                error.get(ContextKind::InvalidValue),
                error.source(),
            ) {
                (Some(ContextValue::String(usage)), Some(value), Some(cause)) => {
                    let option =
                        usage.trim_start_matches('-').split(' ').next().unwrap_or_default();
                    Problem::at(option, format!("“{value}” cannot be used: {cause}"))
                }
                _ => Problem::general(error.kind()),
            }
        })?;
    Ok(recipe.build(&frame, max_entries)?)
}

fn reading_options(query: &Query, max_entries: u64) -> Result<read::Options, Problem> {
    let (size, modulus) = (query.parsed("field", field::parse_size)?, query.get("modulus"));
    let field = size.map(|q| field::named("field", q, modulus)).transpose()?;
    let shape = query.parsed("shape", |text| {
        let period = notation::parse_period(text)?;
        read::checked_size(&period, max_entries).map(|_| period)
    })?;
    let (form, bit_order) = (query.choice("form")?, query.choice("bit-order")?);
    if bit_order.is_some() && form.is_some_and(|form| form != read::Form::Bits) {
        return Err(Problem::at("bit-order", "an order of bits goes only with the form “bits”"));
    }
    Ok(read::Options {
        form,
        field,
        modulus: modulus.map(Into::into),
        shape,
        map: query.parsed("map", str::parse)?,
        bit_order,
        array: query.get("array").map(Into::into),
        count_from: query.parsed("count-from", notation::parse_origin)?.unwrap_or(0),
        skip_lines: query.number("skip-lines")?.unwrap_or(0),
        skip_columns: query.number("skip-columns")?.unwrap_or(0),
        max_entries,
        max_expanded_bytes: EXPANDED_BYTES,
        ..read::Options::default()
    })
}
