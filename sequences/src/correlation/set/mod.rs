//! The correlations of all pairs in a set of arrays.
//!
//! The transform of each member's reflection is made once and kept. A *row* of pairs then transforms
//! one member, and meets the kept transforms of that member and all later ones. So a pair costs a
//! product of values and one transform back. The rows are shared among threads.

mod outcome;

use std::borrow::Borrow;
use std::fmt;
use std::ops::ControlFlow;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicUsize};

use lincomp_ff::{Field, Memory};
pub use outcome::{Peak, SetCorrelation};

use super::cyclic::{Correlator, Spectrum};
use super::{Encoding, Signal};
use crate::{Error, PeriodicArray, Result, cutoffs};

/// The peak of the periodic correlations within a set of arrays of one period, with the pair and
/// shift where it occurs, and the Welch bound. A [`SetCorrelator`] adds progress and a memory limit.
///
/// It is exact. The members are transformed before any is compared, so each of the M(M + 1)/2 pairs
/// costs a third of a [`cross_correlation`](crate::cross_correlation). A member takes about 8 to 16
/// bytes for each entry, and p times that for phases in odd characteristic p.
///
/// ```
/// use lincomp_sequences::{PeriodicArray, Signal, set_correlation, ff::Gf};
///
/// // A Gold set: two m-sequences, and their sums at each relative shift.
/// let u = PeriodicArray::sequence(&Gf::binary(), &[1, 0, 0, 1, 0, 1, 1])?;
/// let v = PeriodicArray::sequence(&Gf::binary(), &[1, 1, 1, 0, 1, 0, 0])?;
/// let mut members = vec![u.clone(), v.clone()];
/// for shift in 0..7 {
///     members.push(&u + &v.shifted(&[shift])?);
/// }
/// let found = set_correlation(&members, Signal::Phases)?;
/// assert_eq!((found.peak().magnitude(), found.peak().pair()), (5., [0, 1]));
/// assert_eq!(format!("{:.2}", found.welch_bound()), "2.51");
/// # Ok::<(), lincomp_sequences::Error>(())
/// ```
///
/// # Errors
///
/// As for [`SetCorrelator::correlation`].
pub fn set_correlation<F: Field>(
    members: impl IntoIterator<Item: Borrow<PeriodicArray<F>>, IntoIter: ExactSizeIterator>,
    signal: Signal,
) -> Result<SetCorrelation> {
    SetCorrelator::new(signal).correlation(members)
}

type Observer<'a> = &'a (dyn Fn(usize, usize) -> ControlFlow<()> + Sync);

/// The settings of a [`set_correlation`]: its signal, its observer and its memory limit.
///
/// ```
/// use std::ops::ControlFlow::{Break, Continue};
///
/// use lincomp_sequences::{Error, PeriodicArray, SetCorrelator, Signal, ff::Gf};
///
/// let members = vec![PeriodicArray::sequence(&Gf::binary(), &[1, 0, 0])?; 10];
/// let impatient = |done, total| if done < total / 2 { Continue(()) } else { Break(()) };
/// let correlator = SetCorrelator::new(Signal::Phases).observer(&impatient);
/// assert_eq!(correlator.correlation(&members), Err(Error::Cancelled));
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct SetCorrelator<'a> {
    signal: Signal,
    observer: Option<Observer<'a>>,
    memory_limit: u64,
}

impl<'a> SetCorrelator<'a> {
    /// The memory limit of a new correlator, in bytes: 4 GiB.
    pub const DEFAULT_MEMORY_LIMIT: u64 = 4 << 30;

    /// No observer, and the default memory limit.
    pub fn new(signal: Signal) -> Self {
        Self { signal, observer: None, memory_limit: Self::DEFAULT_MEMORY_LIMIT }
    }

    /// Tells `observer` the number of pairs done and the number of all pairs. It may return `Break` to
    /// cancel. It is called after each member and each pair, from every thread, so it should be quick.
    pub fn observer(self, observer: &'a (dyn Fn(usize, usize) -> ControlFlow<()> + Sync)) -> Self {
        Self { observer: Some(observer), ..self }
    }

    /// Refuses, before it allocates, a set whose estimated memory is above `bytes`.
    pub fn memory_limit(self, bytes: u64) -> Self {
        Self { memory_limit: bytes, ..self }
    }

    /// Checks that `count` members like this one are not too many to compare, without making them.
    ///
    /// # Errors
    ///
    /// If such a set is too large, and those of [`autocorrelation`](crate::autocorrelation).
    pub fn check<F: Field>(&self, member: &PeriodicArray<F>, count: usize) -> Result<()> {
        self.plan(&[member], count).map(drop)
    }

    /// The [`set_correlation`] of `members`. A set that is too large is refused once its first member
    /// is known, so they may be made on demand.
    ///
    /// # Errors
    ///
    /// If there is nothing to compare, the members differ in field or period, the set is too large,
    /// or the observer cancels; and those of [`cross_correlation`](crate::cross_correlation).
    pub fn correlation<F: Field>(
        &self,
        members: impl IntoIterator<Item: Borrow<PeriodicArray<F>>, IntoIter: ExactSizeIterator>,
    ) -> Result<SetCorrelation> {
        let members = members.into_iter();
        let job = Job::new(self.observer, members.len());
        let members = self.gather(members, &job)?;
        let members = Vec::from_iter(members.iter().map(Borrow::borrow));
        let (encoding, correlator) = self.plan(&members, members.len())?;
        let (count, period, size) = (members.len(), members[0].period(), members[0].size());

        let convolver = correlator.convolver();
        let spectrum = |i: usize| correlator.spectrum(encoding.integers(members[i], period));
        let values = job.pairs.saturating_mul(size);
        let reflections = try_map(count, values, &|j| {
            job.advance(0)?;
            Ok(convolver.prepare(&correlator.reflected(&spectrum(j)?).0))
        })?;
        let rows = try_map(count, values, &|i| {
            let member = convolver.prepare(&spectrum(i)?.0);
            let peak_with = |j: usize| -> Result<_> {
                let sums =
                    correlator.integers(Spectrum(convolver.convolve(&member, &reflections[j])))?;
                let peak = encoding.correlation(period, sums).peak_from(usize::from(i == j));
                job.advance(1)?;
                Ok(peak.map(|(shift, value)| Peak { pair: [i, j], shift, value }))
            };
            let auto_peak = peak_with(i)?;
            let cross_peak = (i + 1..count)
                .try_fold(None, |peak, j| peak_with(j).map(|next| higher(peak, next)))?;
            Ok([auto_peak, cross_peak])
        })?;
        let [auto_peak, cross_peak] =
            rows.into_iter().fold([None, None], |[a, b], [c, d]| [higher(a, c), higher(b, d)]);
        let energies = members.iter().map(|member| encoding.energy(member));
        let welch_bound = outcome::welch_bound(energies, size);
        Ok(SetCorrelation { members: count, auto_peak, cross_peak, welch_bound })
    }

    /// The members, if they are alike and the first shows that they are not too many.
    fn gather<F: Field, M: Borrow<PeriodicArray<F>>>(
        &self,
        mut rest: impl ExactSizeIterator<Item = M>,
        job: &Job<'_>,
    ) -> Result<Vec<M>> {
        let count = rest.len();
        let first = rest.next().filter(|first| count > 1 || first.borrow().size() > 1);
        let mut members = vec![first.ok_or(Error::NothingToCompare)?];
        self.check(members[0].borrow(), count)?;
        for next in rest {
            let (first, other) = (members[0].borrow(), next.borrow());
            first.field().check_same(other.field())?;
            if first.period() != other.period() {
                let (expected, found) = (first.period().to_vec(), other.period().to_vec());
                return Err(Error::UnlikeMembers { member: members.len(), expected, found });
            }
            members.push(next);
            job.advance(0)?;
        }
        Ok(members)
    }

    /// The arithmetic for `count` members like the `known` ones, if they fit the memory.
    fn plan<F: Field>(
        &self,
        known: &[&PeriodicArray<F>],
        count: usize,
    ) -> Result<(Encoding<F>, Correlator)> {
        /// A bound on what a member takes whatever its size: its handles, and its row's peaks.
        const OVERHEAD: Memory = Memory::from_bytes(1 << 10);
        let (first, encoding) = (known[0], Encoding::new(known, self.signal)?);
        let correlator = Correlator::new(&encoding.period(first.period()), encoding.bound())?;
        let operand = correlator.memory_of_operand();
        let member = Memory::of_entries(first.field(), first.size()) + operand + OVERHEAD;
        let rows_at_once = threads(pairs(count).saturating_mul(first.size())).min(count);
        let needed = member * count + (operand + correlator.memory_of_pair()) * rows_at_once;
        let limit = Some(Memory::from_bytes(self.memory_limit)).filter(|&limit| needed > limit);
        if limit.is_some() || !needed.is_available() {
            let period = first.period().to_vec();
            return Err(Error::SetTooLarge { members: count, period, needed, limit });
        }
        Ok((encoding, correlator))
    }
}

impl fmt::Debug for SetCorrelator<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SetCorrelator")
            .field("signal", &self.signal)
            .field("memory_limit", &self.memory_limit)
            .finish_non_exhaustive()
    }
}

fn higher(a: Option<Peak>, b: Option<Peak>) -> Option<Peak> {
    a.into_iter().chain(b).max_by(Peak::rank)
}

/// The pairs i ≤ j among `members`.
fn pairs(members: usize) -> usize {
    members.saturating_mul(members.saturating_add(1)) / 2
}

/// The progress of one comparison, shared by its threads.
struct Job<'a> {
    observer: Option<Observer<'a>>,
    pairs: usize,
    done: AtomicUsize,
    is_cancelled: AtomicBool,
}

impl<'a> Job<'a> {
    fn new(observer: Option<Observer<'a>>, members: usize) -> Self {
        Self { observer, pairs: pairs(members), done: 0.into(), is_cancelled: false.into() }
    }

    /// Reports `pairs` more pairs done, which may be none.
    fn advance(&self, pairs: usize) -> Result<()> {
        let Some(observer) = self.observer else { return Ok(()) };
        let done = self.done.fetch_add(pairs, Relaxed) + pairs;
        if self.is_cancelled.load(Relaxed) || observer(done, self.pairs).is_break() {
            self.is_cancelled.store(true, Relaxed);
            return Err(Error::Cancelled);
        }
        Ok(())
    }
}

/// The threads worth using for this many values of correlations. Few do not even start the pool.
fn threads(values: usize) -> usize {
    if values >= cutoffs::PARALLEL_VALUES {
        #[cfg(feature = "parallel")]
        return rayon::current_num_threads();
    }
    1
}

/// The results of `work` on 0..`count` in order, or an error, in a job of so many `values`.
fn try_map<T: Send>(
    count: usize,
    values: usize,
    work: &(dyn Fn(usize) -> Result<T> + Sync),
) -> Result<Vec<T>> {
    if threads(values) > 1 {
        // The rows differ in length, so each is a task of its own.
        #[cfg(feature = "parallel")]
        return {
            use rayon::prelude::*;
            (0..count).into_par_iter().with_max_len(1).map(work).collect()
        };
    }
    (0..count).map(work).collect()
}
