//! How evenly an array uses the elements of its field.

use std::borrow::Borrow;
use std::collections::BTreeMap;

use lincomp_ff::Field;

use crate::PeriodicArray;

/// How often each element of the field occurs in one period of an array.
///
/// ```
/// use lincomp_sequences::{PeriodicArray, ff::Gf};
///
/// let balance = PeriodicArray::sequence(&Gf::new(3)?, &[1, 1, 2, 1])?.balance();
/// assert_eq!([0, 1, 2].map(|element| balance.count(element)), [0, 3, 1]);
/// assert_eq!((balance.imbalance(), balance.is_balanced()), (3, false));
/// # Ok::<(), lincomp_sequences::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Balance<F: Field> {
    pub(crate) field: F,
    /// For the elements that occur.
    pub(crate) counts: BTreeMap<F::Elem, usize>,
}

impl<F: Field> PeriodicArray<F> {
    /// Counts the elements in one period, in one pass.
    #[must_use]
    pub fn balance(&self) -> Balance<F> {
        let (field, entries) = (self.field(), self.entries());
        let mut counts = BTreeMap::new();
        if field.size() == 2u8.into() {
            let ones = entries.weight();
            counts.extend([(field.zero(), self.size() - ones), (field.one(), ones)]);
            counts.retain(|_, count| *count > 0);
        } else {
            entries.iter().for_each(|entry| *counts.entry(entry).or_default() += 1);
        }
        Balance { field: field.clone(), counts }
    }
}

impl<F: Field> Balance<F> {
    /// The number of entries equal to `element`.
    #[must_use]
    pub fn count(&self, element: impl Borrow<F::Elem>) -> usize {
        self.counts.get(element.borrow()).copied().unwrap_or(0)
    }

    /// The elements that occur, ascending, each with its count.
    pub fn counts(&self) -> impl ExactSizeIterator<Item = (F::Elem, usize)> + Clone {
        self.counts.iter().map(|(element, &count)| (element.clone(), count))
    }

    /// The count of the commonest element of the field less that of the rarest, which may be 0.
    #[must_use]
    pub fn imbalance(&self) -> usize {
        let all_occur = self.field.size() == self.counts.len().into();
        let least = self.counts.values().min().filter(|_| all_occur);
        self.counts.values().max().unwrap_or(&0) - least.unwrap_or(&0)
    }

    /// Whether the counts are as even as the size allows: no two differ by more than 1.
    #[must_use]
    pub fn is_balanced(&self) -> bool {
        self.imbalance() <= 1
    }
}
