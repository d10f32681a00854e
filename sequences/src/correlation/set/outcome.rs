//! What the correlations of a set come to: their peaks, and the least that these could be.

use std::cmp::Ordering;

use crate::CyclotomicInteger;
use crate::correlation::value::magnitude_key;

/// One value of the correlation between two members of a set, and where it occurs.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Peak {
    pub(crate) pair: [usize; 2],
    pub(crate) shift: Vec<usize>,
    pub(crate) value: CyclotomicInteger,
}

impl Peak {
    /// The indices i ≤ j of the two members, which count from 0.
    #[must_use]
    pub fn pair(&self) -> [usize; 2] {
        self.pair
    }

    /// The shift, in the [`cross_correlation`](crate::cross_correlation) of member i with member j.
    #[must_use]
    pub fn shift(&self) -> &[usize] {
        &self.shift
    }

    /// The exact value.
    #[must_use]
    pub fn value(&self) -> &CyclotomicInteger {
        &self.value
    }

    /// Its absolute value, rounded.
    #[must_use]
    pub fn magnitude(&self) -> f64 {
        self.value.magnitude()
    }

    /// The order by magnitude, in which the earlier of two pairs wins a tie.
    pub(super) fn rank(&self, other: &Self) -> Ordering {
        let [a, b] = [self, other].map(|peak| peak.value.coefficients());
        let key = magnitude_key(a.len());
        key(a).cmp(&key(b)).then(other.pair.cmp(&self.pair))
    }
}

/// The largest periodic correlations within a set; see [`set_correlation`](crate::set_correlation).
///
/// Magnitudes are compared as by [`Correlation::peak`](crate::Correlation::peak). Of several peaks
/// of one magnitude it holds that of the first pair, at its first shift.
#[derive(Clone, Debug, PartialEq)]
pub struct SetCorrelation {
    pub(crate) members: usize,
    /// This or the next is there.
    pub(crate) auto_peak: Option<Peak>,
    pub(crate) cross_peak: Option<Peak>,
    pub(crate) welch_bound: f64,
}

impl SetCorrelation {
    /// The number of members.
    #[must_use]
    pub fn members(&self) -> usize {
        self.members
    }

    /// The largest of all correlations, but for those of a member with itself unshifted.
    #[must_use]
    pub fn peak(&self) -> &Peak {
        let peaks = self.auto_peak.iter().chain(&self.cross_peak);
        peaks.max_by(|a, b| a.rank(b)).expect("the set had something to compare")
    }

    /// The largest correlation of a member with a shift of itself. Members of one entry have none.
    #[must_use]
    pub fn auto_peak(&self) -> Option<&Peak> {
        self.auto_peak.as_ref()
    }

    /// The largest correlation of two different members. A set of one member has none.
    #[must_use]
    pub fn cross_peak(&self) -> Option<&Peak> {
        self.cross_peak.as_ref()
    }

    /// A magnitude that the peak of every such set reaches, rounded. For the phases of M members of
    /// N entries, its square is N²(M − 1)/(MN − 1).
    ///
    /// In general the square is Σ EᵢEⱼ/(M(MN − 1)), summed over i ≠ j, where Eᵢ is the correlation of
    /// member i with itself unshifted. See Welch, "Lower bounds on the maximum cross correlation of
    /// signals" (1974).
    #[must_use]
    pub fn welch_bound(&self) -> f64 {
        self.welch_bound
    }
}

/// [`SetCorrelation::welch_bound`] for members of `size` entries with these energies.
pub(super) fn welch_bound(energies: impl ExactSizeIterator<Item = u64>, size: usize) -> f64 {
    let (members, mut earlier, mut products) = (energies.len() as f64, 0., 0.);
    for energy in energies.map(|energy| energy as f64) {
        (products, earlier) = (products + 2. * energy * earlier, earlier + energy);
    }
    (products / (members * (members * size as f64 - 1.))).sqrt()
}
