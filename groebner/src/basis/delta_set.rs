//! Delta sets, stored as the heights of their lines along the last axis.

use std::fmt;
use std::ops::Range;

use lincomp_polys::Monomial;
use lincomp_sequences::period::index_at;

use crate::validity::check_dimensions;
use crate::{Error, Result};

/// The monomials outside the leading ideal of a [`Basis`](crate::Basis): a staircase of L points.
///
/// It is closed under division, lies within one period, and is a basis of the quotient ring. The
/// entries of the array at these points determine all the others.
///
/// ```
/// # use lincomp_groebner::{ff::Gf, polys::Grlex, recurrence_basis, sequences::PeriodicArray};
/// let array = PeriodicArray::from_rows(&Gf::new(2)?, [[1, 0, 1], [0, 1, 1], [1, 1, 0]])?;
/// let basis = recurrence_basis(&array, Grlex)?;
/// assert!(basis.delta_set().iter().eq([[0, 0].into(), [0, 1].into()]));
/// # Ok::<(), lincomp_groebner::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct DeltaSet {
    period: Vec<usize>,
    /// For each line of the period in row-major order, the number of points before it; then L.
    starts: Vec<usize>,
}

impl DeltaSet {
    /// The set of these distinct points. An order that breaks its laws can give points that are no
    /// staircase, which is an error.
    pub(crate) fn from_points<P: AsRef<[usize]>>(
        period: &[usize],
        points: impl IntoIterator<Item = P>,
    ) -> Result<Self> {
        let (lines, last) = (period.iter().rev().skip(1).product(), period.len() - 1);
        let (mut heights, mut count) = (vec![0; lines], 0);
        for point in points {
            let point = point.as_ref();
            if point.iter().zip(period).any(|(i, n)| i >= n) {
                return Err(Error::NotAMonomialOrder);
            }
            let height = &mut heights[position(&point[..last], period)];
            (*height, count) = ((*height).max(point[last] + 1), count + 1);
        }
        let set = Self::from_heights(period, &heights);
        let is_closed = set
            .lines()
            .all(|(line, run)| set.neighbours(&line, -1).all(|height| height >= run.len()));
        if is_closed && set.len() == count { Ok(set) } else { Err(Error::NotAMonomialOrder) }
    }

    /// The monomials of one period that none of `leading` divides.
    pub(crate) fn from_leading(period: &[usize], leading: &[Monomial]) -> Result<Self> {
        let (shape, last) = (&period[..period.len() - 1], period.len() - 1);
        let mut heights = vec![period[last]; shape.iter().product()];
        for monomial in leading {
            check_dimensions(period.len(), monomial.variables())?;
            let (line, height) = (&monomial.exponents()[..last], monomial.exponents()[last]);
            if line.iter().zip(shape).all(|(i, n)| i < n) {
                let at = position(line, shape);
                heights[at] = heights[at].min(height);
            }
        }
        // No line is higher than the one before it along any axis.
        let mut stride = 1;
        for &n in shape.iter().rev() {
            for block in heights.chunks_mut(n * stride) {
                (stride..block.len()).for_each(|at| block[at] = block[at].min(block[at - stride]));
            }
            stride *= n;
        }
        Ok(Self::from_heights(period, &heights))
    }

    fn from_heights(period: &[usize], heights: &[usize]) -> Self {
        let mut starts = vec![0];
        heights.iter().for_each(|height| starts.push(starts[starts.len() - 1] + height));
        Self { period: period.to_vec(), starts }
    }

    /// The number of points, L.
    #[must_use]
    pub fn len(&self) -> usize {
        self.starts[self.starts.len() - 1]
    }

    /// Whether there are no points, as for the zero array.
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Whether the monomial with these exponents is in the set.
    #[must_use]
    pub fn contains(&self, exponents: &[usize]) -> bool {
        self.index_of(exponents).is_some()
    }

    /// The points in row-major order, whatever the monomial order: the last exponent runs fastest.
    pub fn iter(&self) -> impl Iterator<Item = Monomial> {
        self.lines().flat_map(|(line, run)| {
            let mut point = line;
            point.push(0);
            (0..run.len()).map(move |k| {
                *point.last_mut().expect("there is an axis") = k;
                Monomial::new(&point)
            })
        })
    }

    /// The corners of the staircase, in row-major order: the points that divide no other.
    pub fn corners(&self) -> impl Iterator<Item = Monomial> {
        self.lines()
            .filter(|(line, run)| self.neighbours(line, 1).all(|height| height < run.len()))
            .map(|(line, run)| Monomial::new(&[&line[..], &[run.len() - 1]].concat()))
    }

    pub(crate) fn period(&self) -> &[usize] {
        &self.period
    }

    /// The place of a point in [`DeltaSet::iter`].
    pub(crate) fn index_of(&self, exponents: &[usize]) -> Option<usize> {
        let (&k, line) = exponents.split_last().filter(|_| exponents.len() == self.period.len())?;
        self.run(line)?.nth(k)
    }

    /// The places of a point and of those after it on its line. There are none if it is outside.
    pub(crate) fn run_from(&self, exponents: &[usize]) -> Range<usize> {
        let (line, k) = (&exponents[..exponents.len() - 1], exponents[exponents.len() - 1]);
        self.run(line).map_or(0..0, |run| run.end.min(run.start + k)..run.end)
    }

    /// The places of the points of a line, if it is within the period.
    fn run(&self, line: &[usize]) -> Option<Range<usize>> {
        let at = line
            .iter()
            .zip(&self.period)
            .all(|(i, n)| i < n)
            .then(|| position(line, &self.period))?;
        Some(self.starts[at]..self.starts[at + 1])
    }

    /// The lines that have points: all coordinates but the last, and the places of the points.
    pub(crate) fn lines(&self) -> impl Iterator<Item = (Vec<usize>, Range<usize>)> {
        let shape = &self.period[..self.period.len() - 1];
        let runs = self.starts.windows(2).map(|pair| pair[0]..pair[1]).enumerate();
        runs.filter(|(_, run)| !run.is_empty()).map(|(at, run)| (index_at(at, shape), run))
    }

    /// The heights of the lines one `step` away along each axis.
    fn neighbours(&self, line: &[usize], step: isize) -> impl Iterator<Item = usize> {
        (0..line.len()).filter_map(move |axis| {
            let mut neighbour = line.to_vec();
            neighbour[axis] = line[axis].checked_add_signed(step)?;
            Some(self.run(&neighbour)?.len())
        })
    }
}

impl fmt::Debug for DeltaSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let corners = Vec::from_iter(self.corners());
        f.debug_struct("DeltaSet").field("len", &self.len()).field("corners", &corners).finish()
    }
}

/// The row-major position of an index within `shape`, or within its first axes.
pub(crate) fn position(index: &[usize], shape: &[usize]) -> usize {
    index.iter().zip(shape).fold(0, |at, (i, n)| at * n + i)
}
