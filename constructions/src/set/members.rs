//! A numbered set of arrays, held as the rule that makes each.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use lincomp_ff::{Field, Gf, Memory, Vector};
use lincomp_sequences::PeriodicArray;
use lincomp_sequences::period::entry_count;

use crate::composition::check_room;
use crate::{Error, Result};

/// Sequences or arrays of one field and period, from a function of the module [`set`](crate::set).
///
/// A member is made only when it is asked for, in linear time. So a set may be far larger than the
/// memory, as long as one member fits, and is cheap to clone.
///
/// ```
/// use lincomp_constructions::{ff::Gf, set};
///
/// let gold = set::gold(&Gf::new(32)?)?;
/// assert_eq!((gold.len(), gold.period()), (33, &[31][..]));
/// for member in gold.iter().take(3) {
///     println!("{member}");
/// }
/// assert_eq!(gold.stack()?.layer(0, 7)?, gold.get(7)?);
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
#[derive(Clone)]
pub struct Set<F: Field = Gf> {
    field: F,
    period: Vec<usize>,
    len: usize,
    member: Arc<dyn Fn(usize) -> Result<PeriodicArray<F>> + Send + Sync>,
}

impl<F: Field> Set<F> {
    /// The set whose member k, for k below `len`, is `member(k)`, of this field and period.
    pub(super) fn new(
        field: &F,
        period: &[usize],
        len: usize,
        member: impl Fn(usize) -> Result<PeriodicArray<F>> + Send + Sync + 'static,
    ) -> Result<Self> {
        // A member is the sum of two parts, or the transpose of one.
        check_room(field, period, 3)?;
        Ok(Self { field: field.clone(), period: period.to_vec(), len, member: Arc::new(member) })
    }

    /// The field of the entries.
    #[must_use]
    pub fn field(&self) -> &F {
        &self.field
    }

    /// The period of each member.
    #[must_use]
    pub fn period(&self) -> &[usize] {
        &self.period
    }

    /// The number of members.
    #[must_use]
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether there are no members.
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The member with this index, counted from 0.
    ///
    /// # Errors
    ///
    /// If the index is not below [`Set::len`], or the memory no longer holds one member.
    pub fn get(&self, index: usize) -> Result<PeriodicArray<F>> {
        if index >= self.len {
            return Err(Error::NoSuchMember { index, len: self.len });
        }
        let member = (self.member)(index)?;
        debug_assert!(member.period() == self.period && *member.field() == self.field);
        Ok(member)
    }

    /// The members in turn. Those that are skipped are not made.
    ///
    /// # Panics
    ///
    /// If the memory no longer holds one member, as it did when the set was made. [`Set::get`] is
    /// the checked twin.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = PeriodicArray<F>> + Clone {
        Members { set: self, indices: 0..self.len }
    }

    /// All members as one array, whose axis 0 runs over them.
    ///
    /// # Errors
    ///
    /// If that array has too many dimensions, or is too large for the memory. No member is made
    /// before this is known.
    pub fn stack(&self) -> Result<PeriodicArray<F>> {
        let Self { field, period, len, .. } = self;
        let size = entry_count(period)?;
        if !len.checked_mul(size).is_some_and(|all| Memory::of_entries(field, all).is_available()) {
            let what = format!("a set of {len} members of period {period:?} over {field}");
            return Err(Error::TooLarge { what });
        }
        let stacked = [&[*len], &period[..]].concat();
        let mut entries = Vector::try_zeros(field, entry_count(&stacked)?)?;
        for index in 0..*len {
            entries.copy_from(index * size, self.get(index)?.entries());
        }
        Ok(PeriodicArray::from_vector(entries, &stacked)?)
    }
}

/// A mapped range would make each member that it skips.
#[derive(Clone)]
struct Members<'a, F: Field> {
    set: &'a Set<F>,
    indices: Range<usize>,
}

impl<F: Field> Iterator for Members<'_, F> {
    type Item = PeriodicArray<F>;

    fn next(&mut self) -> Option<Self::Item> {
        self.nth(0)
    }

    fn nth(&mut self, skipped: usize) -> Option<Self::Item> {
        Some(self.set.get(self.indices.nth(skipped)?).expect("there was room for a member"))
    }

    fn last(mut self) -> Option<Self::Item> {
        self.nth(self.len().checked_sub(1)?)
    }

    fn count(self) -> usize {
        self.len()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.indices.size_hint()
    }
}

impl<F: Field> ExactSizeIterator for Members<'_, F> {}

impl<F: Field> fmt::Debug for Set<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} members of period {:?} over {}", self.len, self.period, self.field)
    }
}
