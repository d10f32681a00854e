//! Whether the windows of one shape in a periodic array all differ.
//!
//! Each window gets a *name*, an integer that equal windows share. The name of a window is made of
//! those of two that cover it, so windows double along one axis after another. This is from Karp,
//! Miller and Rosenberg, "Rapid identification of repeated patterns in strings, trees and arrays" (1972).

use lincomp_ff::{Field, Memory};

use crate::error::check_countable;
use crate::period::index_at;
use crate::{Error, PeriodicArray, Result};

/// How the windows of one shape occur in one period of an array; see [`window_property`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "snake_case"))]
#[non_exhaustive]
pub enum WindowProperty {
    /// The windows that start at these two indices are equal. No earlier index than the second
    /// repeats a window.
    Repeated(Vec<usize>, Vec<usize>),
    /// No window occurs twice, so each tells its position, but some non-zero window does not occur.
    Distinct,
    /// Each window but the zero one occurs once, as in an m-sequence or a pseudo-random array.
    EachNonZeroOnce,
    /// Each window occurs once, as in a de Bruijn sequence or a perfect map.
    EachOnce,
}

impl WindowProperty {
    /// Whether no window occurs twice.
    #[must_use]
    pub fn is_distinct(&self) -> bool {
        !matches!(self, Self::Repeated(..))
    }
}

/// Tests the [windows](PeriodicArray::window) of `shape` that start in one period of `array`. They
/// wrap around its edges.
///
/// It takes a pass over the entries for each doubling of a side of the window, a few sorts, and 20
/// bytes for each entry. See MacWilliams and Sloane, "Pseudo-random sequences and arrays" (1976).
///
/// ```
/// use lincomp_sequences::{PeriodicArray, WindowProperty, ff::Gf, window_property};
///
/// let sequence = PeriodicArray::sequence(&Gf::binary(), &[1, 0, 1, 1, 1, 0, 0])?;
/// assert_eq!(window_property(&sequence, &[3])?, WindowProperty::EachNonZeroOnce);
/// assert_eq!(window_property(&sequence, &[2])?, WindowProperty::Repeated(vec![2], vec![3]));
/// # Ok::<(), lincomp_sequences::Error>(())
/// ```
///
/// # Errors
///
/// If the shape does not have one positive number for each axis, memory is short, or the array has
/// 2^32 − 1 entries or more.
pub fn window_property<F: Field>(
    array: &PeriodicArray<F>,
    shape: &[usize],
) -> Result<WindowProperty> {
    let (field, period, size) = (array.field(), array.period(), array.size());
    array.check_coordinates(shape.len())?;
    if let Some(axis) = shape.iter().position(|&side| side == 0) {
        return Err(Error::EmptyWindow { axis });
    }
    check_countable(size, "the test of windows")?;
    (Memory::from_bytes(20) * size).check_available(field, size)?;

    let mut names = Names::of_entries(array);
    for (axis, (&side, &n)) in shape.iter().zip(period).enumerate() {
        // What a window holds beyond one period only repeats.
        let (mut len, side, stride) = (1, side.min(n), array.stride(axis));
        while len < side {
            let step = len.min(side - len);
            names.join(n * stride, step * stride);
            len += step;
        }
    }
    if let Some(positions) = names.first_repeat() {
        let [first, second] = positions.map(|at| index_at(at, period));
        return Ok(WindowProperty::Repeated(first, second));
    }
    let area = shape.iter().try_fold(1u32, |area, &side| area.checked_mul(side.try_into().ok()?));
    let q = usize::try_from(field.size()).ok();
    Ok(match q.zip(area).and_then(|(q, area)| q.checked_pow(area)?.checked_sub(size)) {
        Some(0) => WindowProperty::EachOnce,
        Some(1) if !names.names.contains(&0) => WindowProperty::EachNonZeroOnce,
        _ => WindowProperty::Distinct,
    })
}

/// The name of the window at each position. That of the zero window is 0.
struct Names {
    names: Vec<u64>,
    /// No name is above this.
    largest: u64,
}

impl Names {
    fn of_entries<F: Field>(array: &PeriodicArray<F>) -> Self {
        let (zero, mut elements) = (array.field().zero(), array.balance().counts);
        elements.remove(&zero);
        let elements = Vec::from_iter(elements.into_keys());
        let name = |entry| elements.binary_search(&entry).map_or(0, |rank| rank as u64 + 1);
        Self { names: array.iter().map(name).collect(), largest: elements.len() as u64 }
    }

    /// Names each window together with the one `offset` positions on, within cycles of `cycle` positions.
    fn join(&mut self, cycle: usize, offset: usize) {
        if self.largest > u32::MAX.into() {
            self.rename_by_rank();
        }
        let base = self.largest + 1;
        for names in self.names.chunks_mut(cycle) {
            let wrapped = names[..offset].to_vec();
            for at in 0..cycle {
                let later =
                    *names.get(at + offset).unwrap_or_else(|| &wrapped[at + offset - cycle]);
                names[at] = names[at] * base + later;
            }
        }
        self.largest = self.largest * base + self.largest;
    }

    /// Each name with its position, ascending. The halves of the name keep the pair to 12 bytes.
    fn sorted(&self) -> Vec<([u32; 2], u32)> {
        let halves = self.names.iter().map(|&name| [(name >> 32) as u32, name as u32]);
        let mut sorted = Vec::from_iter(halves.zip(0..));
        sorted.sort_unstable_by_key(|&([high, low], at)| {
            (u64::from(high) << 32 | u64::from(low), at)
        });
        sorted
    }

    /// Brings the names down to at most their number.
    fn rename_by_rank(&mut self) {
        let (mut last, mut rank) = ([0; 2], 0);
        for (name, at) in self.sorted() {
            (rank, last) = (rank + u64::from(name != last), name);
            self.names[at as usize] = rank;
        }
        self.largest = rank;
    }

    /// The first position whose name occurred before, after the position where it did.
    fn first_repeat(&self) -> Option<[usize; 2]> {
        let sorted = self.sorted();
        let repeats = sorted.windows(2).filter(|pair| pair[0].0 == pair[1].0);
        repeats
            .map(|pair| [pair[0].1 as usize, pair[1].1 as usize])
            .min_by_key(|&[_, second]| second)
    }
}
