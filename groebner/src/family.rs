//! Several arrays of one period, which are measured together.

use std::borrow::Cow;

use lincomp_ff::{Field, Vector};
use lincomp_polys::Poly;
use lincomp_sequences::{self as sequences, PeriodicArray, joint_minimal_polynomial};
use smallvec::SmallVec;

use crate::job::{Job, matrix_bytes};
use crate::{Error, Result};

/// A list with an item for each axis. For most arrays it takes no allocation.
pub(crate) type ByAxis<T> = SmallVec<[T; 4]>;

/// The slices of an array that extend along some of its axes. Each such axis has a variable, and the
/// other axes only count the slices. One array is the family over all its axes.
pub(crate) struct Family<'a, F: Field> {
    array: Cow<'a, PeriodicArray<F>>,
    /// The axis of each variable. One of period 1 may have none.
    axes: ByAxis<Option<usize>>,
    period: ByAxis<usize>,
}

impl<'a, F: Field> Family<'a, F> {
    pub(crate) fn whole(array: &'a PeriodicArray<F>) -> Self {
        let axes = (0..array.dimensions()).map(Some).collect();
        Self { array: Cow::Borrowed(array), axes, period: array.period().into() }
    }

    /// The slices along `axes`, which are checked. The variables follow them in ascending order.
    pub(crate) fn over(array: &'a PeriodicArray<F>, axes: &[usize]) -> Result<Self> {
        let (mut axes, dimensions) = (axes.to_vec(), array.dimensions());
        axes.sort_unstable();
        let &last = axes.last().ok_or(Error::NoAxes)?;
        if last >= dimensions {
            // The array words this mistake, as it does for a single axis.
            array.layer(last, 0)?;
        }
        if let Some(pair) = axes.windows(2).find(|pair| pair[0] == pair[1]) {
            return Err(Error::RepeatedAxis { axis: pair[0] });
        }
        let period = axes.iter().map(|&axis| array.period()[axis]).collect();
        Ok(Self { array: Cow::Borrowed(array), axes: axes.into_iter().map(Some).collect(), period })
    }

    /// One or more `slices` of a valid `period`, end to end.
    pub(crate) fn of_slices(slices: Vector<F>, period: &[usize]) -> Result<Self> {
        // Axes of period 1 are left out, which makes room for the one that counts.
        let mut shape = ByAxis::from_elem(slices.len() / period.iter().product::<usize>(), 1);
        let mut add_axis = |&n: &usize| {
            shape.extend((n > 1).then_some(n));
            (n > 1).then_some(shape.len() - 1)
        };
        let axes = period.iter().map(&mut add_axis).collect();
        let array = Cow::Owned(PeriodicArray::from_vector(slices, &shape)?);
        Ok(Self { array, axes, period: period.into() })
    }

    /// The family of all the `arrays`, which are checked to be alike.
    pub(crate) fn of_arrays(arrays: &[PeriodicArray<F>]) -> Result<Self> {
        let first = arrays.first().ok_or(Error::NoArrays)?;
        let mut slices = Vector::zeros(first.field(), 0);
        for (index, array) in arrays.iter().enumerate() {
            first.field().check_same(array.field())?;
            if array.period() != first.period() {
                let (expected, found) = (first.period().to_vec(), array.period().to_vec());
                return Err(Error::UnlikeArrays { index, expected, found });
            }
            slices.append(array.entries());
        }
        Self::of_slices(slices, first.period())
    }

    /// The slices of these slices, in which `variable` is fixed too.
    pub(crate) fn without(&self, variable: usize) -> Family<'_, F> {
        let (mut axes, mut period) = (self.axes.clone(), self.period.clone());
        axes.remove(variable);
        period.remove(variable);
        Family { array: Cow::Borrowed(&self.array), axes, period }
    }

    pub(crate) fn field(&self) -> &F {
        self.array.field()
    }

    /// The period of each variable.
    pub(crate) fn period(&self) -> &[usize] {
        &self.period
    }

    /// The entries of one slice.
    pub(crate) fn size(&self) -> usize {
        self.period.iter().product()
    }

    /// The number of slices.
    pub(crate) fn count(&self) -> usize {
        self.array.size() / self.size()
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.array.entries().is_zero()
    }

    /// The one slice, if there is only one.
    pub(crate) fn as_array(&self) -> Result<Option<PeriodicArray<F>>, sequences::Error> {
        let entries = (self.count() == 1).then(|| self.array.entries().to_vector());
        entries.map(|entries| PeriodicArray::from_vector(entries, &self.period)).transpose()
    }

    /// The monic polynomial in one `variable` of least degree that is valid on all the slices.
    pub(crate) fn minimal_polynomial(&self, variable: usize, job: &Job<'_>) -> Result<Poly<F>> {
        // A transposed copy of the entries, and the transforms of a gcd.
        let copy = matrix_bytes(self.field(), 1, self.array.size());
        job.require_memory(copy.saturating_add(matrix_bytes(
            self.field(),
            16,
            self.period[variable],
        )))?;
        job.advance(0)?;
        let one = || Poly::one(self.field());
        Ok(match self.axes[variable] {
            _ if self.is_zero() => one(),
            Some(axis) => joint_minimal_polynomial(&self.array, axis)?,
            None => Poly::x(self.field()) - one(),
        })
    }

    /// The first block of this `shape` in each slice.
    pub(crate) fn corner(&self, shape: &[usize]) -> Result<Family<'_, F>> {
        let mut lengths = ByAxis::from(self.array.period());
        for (&axis, &side) in self.axes.iter().zip(shape) {
            axis.into_iter().for_each(|axis| lengths[axis] = side);
        }
        let array = if *lengths == *self.array.period() {
            Cow::Borrowed(&*self.array)
        } else {
            Cow::Owned(self.array.window(&ByAxis::from_elem(0, lengths.len()), &lengths)?)
        };
        Ok(Family { array, axes: self.axes.clone(), period: shape.into() })
    }

    /// All the entries, as \[slice\]\[`variables`, in turn\].
    pub(crate) fn by_slices(&self, variables: &[usize]) -> Result<Cow<'_, PeriodicArray<F>>> {
        self.transposed(&ByAxis::from_iter(self.counting_axes().chain(self.axes_of(variables))))
    }

    /// All the entries, as \[`variables`, in turn\]\[slice\].
    pub(crate) fn by_variables(&self, variables: &[usize]) -> Result<Cow<'_, PeriodicArray<F>>> {
        self.transposed(&ByAxis::from_iter(self.axes_of(variables).chain(self.counting_axes())))
    }

    /// An array whose entries come in the sequence of these `axes`. Those of period 1 may be misplaced.
    fn transposed(&self, axes: &[usize]) -> Result<Cow<'_, PeriodicArray<F>>> {
        let is_in_place = axes.iter().filter(|&&axis| self.array.period()[axis] > 1).is_sorted();
        Ok(if is_in_place {
            Cow::Borrowed(&self.array)
        } else {
            Cow::Owned(self.array.transposed(axes)?)
        })
    }

    fn axes_of(&self, variables: &[usize]) -> impl Iterator<Item = usize> {
        variables.iter().filter_map(|&variable| self.axes[variable])
    }

    fn counting_axes(&self) -> impl Iterator<Item = usize> {
        (0..self.array.dimensions()).filter(|&axis| !self.axes.contains(&Some(axis)))
    }
}
