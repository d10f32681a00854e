//! The three measures of complexity, side by side.

use lincomp_ff::Field;
use lincomp_sequences::{
    self as sequences, Complexity, PeriodicArray, joint_complexity, periodic_complexity, unfold,
};

use crate::Result;
use crate::precompiled::precompiled;

/// The measures of one array, from [`compare`](crate::compare). Each prints as its exact
/// normalized value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(deny_unknown_fields))]
#[non_exhaustive]
pub struct Measures {
    /// The multidimensional linear complexity, out of the number of entries.
    pub multidimensional: Complexity,
    /// The joint complexity over one axis or several, out of the product of their periods. Its
    /// normalized value is never the smaller.
    pub joint: Complexity,
    /// The complexity of the sequence that the array unfolds to, if its periods are pairwise
    /// coprime. It then equals the multidimensional one.
    pub unfolded: Option<Complexity>,
}

impl Measures {
    /// The measures of an array whose `joint` complexity and `complexity` are known.
    pub(crate) fn new<F: Field>(
        array: &PeriodicArray<F>,
        joint: Complexity,
        complexity: usize,
    ) -> Result<Self> {
        let multidimensional = Complexity::new(complexity, array.size())?;
        let unfolded = match array.dimensions() {
            1 => Some(multidimensional),
            _ => precompiled!(unfolded(array: &PeriodicArray<F>) -> Result<Option<Complexity>>)?,
        };
        Ok(Self { multidimensional, joint, unfolded })
    }
}

fn unfolded<F: Field>(array: &PeriodicArray<F>) -> Result<Option<Complexity>> {
    match unfold(array) {
        Ok(sequence) => Ok(Some(Complexity::new(periodic_complexity(&sequence)?, array.size())?)),
        Err(sequences::Error::PeriodsNotCoprime { .. }) => Ok(None),
        Err(other) => Err(other.into()),
    }
}

/// The joint complexity of the lines along one `axis`.
pub(crate) fn along<F: Field>(array: &PeriodicArray<F>, axis: usize) -> Result<Complexity> {
    let value = precompiled!(joint_complexity(array: &PeriodicArray<F>, axis: usize) -> sequences::Result<usize>)?;
    Ok(Complexity::new(value, array.period()[axis])?)
}
