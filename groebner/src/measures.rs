//! The three measures of complexity, side by side.

use lincomp_ff::Field;
use lincomp_sequences::{
    self as sequences, Complexity, PeriodicArray, joint_complexity, periodic_complexity, unfold,
};

use crate::Result;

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
        let of_all = |value| Complexity::new(value, array.size());
        let multidimensional = of_all(complexity)?;
        let unfolded = match unfold(array) {
            Ok(_) if array.dimensions() == 1 => Some(multidimensional),
            Ok(sequence) => Some(of_all(periodic_complexity(&sequence)?)?),
            Err(sequences::Error::PeriodsNotCoprime { .. }) => None,
            Err(other) => return Err(other.into()),
        };
        Ok(Self { multidimensional, joint, unfolded })
    }
}

/// The joint complexity of the lines along one `axis`.
pub(crate) fn along<F: Field>(array: &PeriodicArray<F>, axis: usize) -> Result<Complexity> {
    Ok(Complexity::new(joint_complexity(array, axis)?, array.period()[axis])?)
}
