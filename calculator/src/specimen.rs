//! An array to be measured, wherever it came from.

use lincomp_ff::Gf;
use lincomp_sequences::PeriodicArray;

use crate::error::{Error, Result};
use crate::read::Table;

#[derive(Clone, Debug)]
pub struct Specimen {
    /// The name of a construction, or the label that a batch gives.
    pub label: Option<String>,
    pub array: PeriodicArray<Gf>,
}

impl TryFrom<Table> for Specimen {
    type Error = Error;

    fn try_from(Table { label, shape, entries }: Table) -> Result<Self> {
        Ok(Self { label, array: PeriodicArray::from_vector(entries, &shape)? })
    }
}
