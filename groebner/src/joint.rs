//! Joint complexity and bases: over some axes of an array, and of several arrays.

use lincomp_ff::Field;
use lincomp_polys::MonomialOrder;
use lincomp_sequences::{Complexity, PeriodicArray};

use crate::family::Family;
use crate::{Basis, Error, Measures, Result, Solver, default_engine, order};

/// The most dimensions for which every set of axes is measured.
const MOST_DIMENSIONS: usize = 12;

/// The joint complexity of `array` over a set of `axes`, which count from 0 and may come in any order.
///
/// Read the array as a family of slices that extend along those axes. This is the dimension of the
/// quotient by the polynomials, in their variables, that are valid on every slice. For one axis it is
/// [`joint_complexity`](lincomp_sequences::joint_complexity), and for all it is
/// [`complexity`](crate::complexity). It costs about as much as that.
///
/// ```
/// use lincomp_groebner::{complexity_over, ff::Gf, sequences::PeriodicArray};
///
/// let array = PeriodicArray::from_fn(&Gf::new(3)?, &[3, 3, 3], |i| (i[0] * i[1] + i[2]) as u64 % 3)?;
/// assert_eq!(complexity_over(&array, &[2])?, 2);
/// assert_eq!(complexity_over(&array, &[0, 1])?, 4);
/// # Ok::<(), lincomp_groebner::Error>(())
/// ```
///
/// # Errors
///
/// If there are no axes, or one is unknown or repeated, and [`Error::MemoryLimit`] beyond
/// [`Solver::DEFAULT_MEMORY_LIMIT`].
pub fn complexity_over<F: Field>(array: &PeriodicArray<F>, axes: &[usize]) -> Result<usize> {
    Solver::new().by_splitting(&Family::over(array, axes)?)
}

/// The measures of [`compare`](crate::compare), with the joint complexity over a set of `axes`.
///
/// ```
/// use lincomp_groebner::{compare_over, ff::Gf, sequences::PeriodicArray};
///
/// let array = PeriodicArray::from_fn(&Gf::new(3)?, &[3, 3, 3], |i| (i[0] * i[1] + i[2]) as u64 % 3)?;
/// let measures = compare_over(&array, &[0, 1])?;
/// assert_eq!(format!("{} against {}", measures.multidimensional, measures.joint), "4/27 against 4/9");
/// # Ok::<(), lincomp_groebner::Error>(())
/// ```
///
/// # Errors
///
/// As for [`complexity_over`].
pub fn compare_over<F: Field>(array: &PeriodicArray<F>, axes: &[usize]) -> Result<Measures> {
    let joint = Solver::new().normalized(&Family::over(array, axes)?)?;
    Measures::new(array, joint, crate::complexity(array)?)
}

/// The joint complexity over each set of axes but the empty one, with the product of their periods.
///
/// The sets come by size, and then in dictionary order, so the last value is L. The normalized value
/// never rises as a set grows.
///
/// ```
/// use lincomp_groebner::{ff::Gf, joint_complexities, sequences::PeriodicArray};
///
/// let array = PeriodicArray::from_rows(&Gf::new(2)?, [[1, 0, 0], [1, 0, 0]])?;
/// let table = joint_complexities(&array)?.into_iter().map(|(axes, joint)| format!("{axes:?} {joint}"));
/// assert!(table.eq(["[0] 1/2", "[1] 1", "[0, 1] 1/2"]));
/// # Ok::<(), lincomp_groebner::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::TooManySetsOfAxes`] above 12 dimensions, and [`Error::MemoryLimit`].
pub fn joint_complexities<F: Field>(
    array: &PeriodicArray<F>,
) -> Result<Vec<(Vec<usize>, Complexity)>> {
    Solver::new().joint_complexities(array)
}

/// The reduced basis of the polynomials that are valid on every slice along `axes`; see
/// [`complexity_over`]. It has one variable for each of them, in ascending order of axis.
///
/// ```
/// use lincomp_groebner::{ff::Gf, polys::Grlex, recurrence_basis_over, sequences::PeriodicArray};
///
/// let array = PeriodicArray::from_fn(&Gf::new(3)?, &[3, 3, 3], |i| (i[0] * i[1] + i[2]) as u64 % 3)?;
/// assert_eq!(recurrence_basis_over(&array, &[0, 1], Grlex)?.to_string(), "y^2 + y + 1\nx^2 + x + 1");
/// # Ok::<(), lincomp_groebner::Error>(())
/// ```
///
/// # Errors
///
/// As for [`complexity_over`], and if the order does not fit that many variables.
pub fn recurrence_basis_over<F: Field>(
    array: &PeriodicArray<F>,
    axes: &[usize],
    order: impl MonomialOrder + 'static,
) -> Result<Basis<F>> {
    default_engine::basis(
        &Family::over(array, axes)?,
        order::checked(order, axes.len())?,
        &Solver::new(),
    )
}

/// The joint complexity of several `arrays` of one period: the dimension of the span of all their
/// shifts. It is [`complexity_over`] all but the first axis of their stack.
///
/// ```
/// use lincomp_groebner::{common_complexity, ff::Gf, sequences::PeriodicArray};
///
/// let stripes = PeriodicArray::from_rows(&Gf::new(2)?, [[0, 1], [0, 1]])?;
/// assert_eq!(common_complexity(&[stripes.transposed(&[1, 0])?, stripes])?, 3);
/// # Ok::<(), lincomp_groebner::Error>(())
/// ```
///
/// # Errors
///
/// If there are no arrays, or they differ in field or period, and [`Error::MemoryLimit`].
pub fn common_complexity<F: Field>(arrays: &[PeriodicArray<F>]) -> Result<usize> {
    Solver::new().by_splitting(&Family::of_arrays(arrays)?)
}

/// The reduced basis of the polynomials that are valid on all the `arrays`; see [`common_complexity`].
///
/// # Errors
///
/// As for [`common_complexity`], and if the order does not fit the arrays.
pub fn common_basis<F: Field>(
    arrays: &[PeriodicArray<F>],
    order: impl MonomialOrder + 'static,
) -> Result<Basis<F>> {
    let family = Family::of_arrays(arrays)?;
    default_engine::basis(&family, order::checked(order, family.period().len())?, &Solver::new())
}

/// Each of these gives [`Error::Cancelled`] when the observer asks. Sakata's algorithm reads one array,
/// so where there are several slices [`Engine::Sakata`](crate::Engine::Sakata) gives an error.
impl Solver<'_> {
    /// The joint complexity over a set of axes.
    ///
    /// # Errors
    ///
    /// As for [`complexity_over`].
    pub fn complexity_over<F: Field>(
        &self,
        array: &PeriodicArray<F>,
        axes: &[usize],
    ) -> Result<usize> {
        self.complexity_of(&Family::over(array, axes)?)
    }

    /// The three measures, with the joint complexity over a set of axes. The engine finds only L.
    ///
    /// # Errors
    ///
    /// As for [`compare_over`].
    pub fn compare_over<F: Field>(
        &self,
        array: &PeriodicArray<F>,
        axes: &[usize],
    ) -> Result<Measures> {
        Measures::new(array, self.normalized(&Family::over(array, axes)?)?, self.complexity(array)?)
    }

    /// The joint complexity over each set of axes. The engine plays no part.
    ///
    /// # Errors
    ///
    /// As for [`joint_complexities`].
    pub fn joint_complexities<F: Field>(
        &self,
        array: &PeriodicArray<F>,
    ) -> Result<Vec<(Vec<usize>, Complexity)>> {
        let dimensions = array.dimensions();
        if dimensions > MOST_DIMENSIONS {
            return Err(Error::TooManySetsOfAxes { dimensions, limit: MOST_DIMENSIONS });
        }
        let members =
            |set: usize| Vec::from_iter((0..dimensions).filter(|axis| set >> axis & 1 == 1));
        let mut sets: Vec<_> = (1..1 << dimensions).map(members).collect();
        sets.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
        let measured =
            |axes: Vec<_>| self.normalized(&Family::over(array, &axes)?).map(|joint| (axes, joint));
        sets.into_iter().map(measured).collect()
    }

    /// The reduced basis over a set of axes.
    ///
    /// # Errors
    ///
    /// As for [`recurrence_basis_over`].
    pub fn recurrence_basis_over<F: Field>(
        &self,
        array: &PeriodicArray<F>,
        axes: &[usize],
        order: impl MonomialOrder + 'static,
    ) -> Result<Basis<F>> {
        self.basis_of(&Family::over(array, axes)?, order::checked(order, axes.len())?)
    }

    /// The joint complexity of several arrays.
    ///
    /// # Errors
    ///
    /// As for [`common_complexity`].
    pub fn common_complexity<F: Field>(&self, arrays: &[PeriodicArray<F>]) -> Result<usize> {
        self.complexity_of(&Family::of_arrays(arrays)?)
    }

    /// The reduced basis of several arrays.
    ///
    /// # Errors
    ///
    /// As for [`common_basis`].
    pub fn common_basis<F: Field>(
        &self,
        arrays: &[PeriodicArray<F>],
        order: impl MonomialOrder + 'static,
    ) -> Result<Basis<F>> {
        let family = Family::of_arrays(arrays)?;
        self.basis_of(&family, order::checked(order, family.period().len())?)
    }

    fn normalized<F: Field>(&self, family: &Family<'_, F>) -> Result<Complexity> {
        // Along one axis, most lines can be checked in batches, and need no gcd.
        let value = match family.period() {
            [_] => family.minimal_polynomial(0, &self.job(0))?.degree().unwrap_or(0),
            _ => self.by_splitting(family)?,
        };
        Ok(Complexity::new(value, family.size())?)
    }
}
